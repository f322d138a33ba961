#include "model/estimation/installed_file.h"

#include "model/text/diagnostics.h"

#include <QCoreApplication>
#include <QDir>

namespace thermobank {

QString installedFile(const QString& name) {
    // The build tree has the same layout as an installation.
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/thermobank/" + name);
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
