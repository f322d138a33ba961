#include "model/text/installed_file.h"

#include "model/text/diagnostics.h"

#include <QCoreApplication>
#include <QDir>

namespace thermobank {
namespace {

QString& programFolder() {
    static QString folder;
    return folder;
}

} // namespace

void setProgramFolder(const QString& folder) {
    programFolder() = folder;
}

QString installedFile(const QString& name) {
    const QString folder = programFolder().isEmpty() ? QCoreApplication::applicationDirPath() : programFolder();
    // The build tree has the same layout as an installation.
    return QDir::cleanPath(folder + "/../share/thermobank/" + name);
}

std::span<const char> mappedContent(QFile& file) {
    const uchar* bytes = file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    if (bytes == nullptr) {
        refuseInstalledFile(file.fileName());
    }
    return {reinterpret_cast<const char*>(bytes), size_t(file.size())};
}

void refuseInstalledFile(const QString& path) {
    throw Refusal(Tr::tr("This part of the program is missing or damaged. Install Thermobank again."), {path});
}

} // namespace thermobank
