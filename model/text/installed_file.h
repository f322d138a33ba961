#pragma once

#include <QFile>

#include <span>

// The read-only files that are installed with the programs.

namespace thermobank {

/// The path of a file or folder, such as "examples".
QString installedFile(const QString& name);
/// The folder beside which they are installed, if it is not that of the running program.
void setProgramFolder(const QString& folder);
/// Maps a large one into memory. The bytes last as long as the file object. Refuses a file that cannot be read.
std::span<const char> mappedContent(QFile& file);
[[noreturn]] void refuseInstalledFile(const QString& path);

} // namespace thermobank
