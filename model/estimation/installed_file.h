#pragma once

#include <QFile>

#include <span>

// The large read-only files that are installed with the programs, and mapped into memory when first needed.

namespace thermobank {

QString installedFile(const QString& name);
/// The bytes last as long as the file object. Refuses a file that cannot be read.
std::span<const char> mappedContent(QFile& file);
[[noreturn]] void refuseInstalledFile(const QString& path);

} // namespace thermobank
