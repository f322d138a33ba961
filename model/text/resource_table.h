#pragma once

#include <QHash>
#include <QString>

#include <vector>

namespace thermobank {

/// A row of one of the project's own tables, by column heading.
using ResourceRow = QHash<QString, QString>;

/// Reads a tab-separated UTF-8 table with one row of headings. Lines that start with # are comments.
std::vector<ResourceRow> readResourceTable(const QString& path);

} // namespace thermobank
