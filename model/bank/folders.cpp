#include "model/bank/folders.h"

#include "model/bank/postgres/server_address.h"

#include <QDir>
#include <QStandardPaths>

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

Folders Folders::resolved() const {
    const auto absolute = [](const QString& path) { return path.isEmpty() ? path : QDir(path).absolutePath(); };
    const QString workFolder =
        work.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/thermobank"
                       : absolute(work);
    const QString server = poolServer.isEmpty() && isServerAddress(pool) ? pool : poolServer;
    return {.work = workFolder,
            .pool = server.isEmpty() ? absolute(pool) : QString(),
            .job = job.isEmpty() ? workFolder + "/Default" : absolute(job),
            .poolServer = server};
}

QString Folders::poolPlace() const {
    return poolServer.isEmpty() ? pool : shownServer(poolServer);
}

QString Folders::fileOf(Bank bank) const {
    const QString name = '/' + info(bank).key + ".tbank";
    switch (bank) {
    case Bank::Standard:
        return installedData(name.mid(1));
    case Bank::Curve:
        return job + name;
    case Bank::Pool:
        return pool.isEmpty() ? QString() : pool + name;
    case Bank::User:
        break;
    }
    return QFile::exists(job + name) ? job + name : work + name;
}

QString installedData(const QString& name) {
    // The build tree has the same layout as an installation.
    return QDir::cleanPath((programFolder().isEmpty() ? QCoreApplication::applicationDirPath() : programFolder()) +
                           "/../share/thermobank/" + name);
}

} // namespace thermobank
