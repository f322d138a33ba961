#include "model/text/resource_table.h"

#include "model/text/diagnostics.h"

#include <QFile>

namespace thermobank {

std::vector<ResourceRow> readResourceTable(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        throw Refusal(file.errorString(), {path});
    }
    QStringList headings;
    std::vector<ResourceRow> rows;
    for (const QString& line : QString::fromUtf8(file.readAll()).split('\n', Qt::SkipEmptyParts)) {
        if (line.startsWith('#')) {
            continue;
        }
        const QStringList cells = line.split('\t');
        if (headings.isEmpty()) {
            headings = cells;
            continue;
        }
        ResourceRow& row = rows.emplace_back();
        for (int i = 0; i < headings.size(); ++i) {
            row[headings[i]] = cells.value(i);
        }
    }
    return rows;
}

} // namespace thermobank
