#include "model/bank/folders.h"

#include "model/bank/postgres/server_address.h"
#include "model/text/installed_file.h"

#include <QDir>
#include <QStandardPaths>

namespace thermobank {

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
        return installedFile(name.mid(1));
    case Bank::Curve:
        return job + name;
    case Bank::Pool:
        return pool.isEmpty() ? QString() : pool + name;
    case Bank::User:
        break;
    }
    return QFile::exists(job + name) ? job + name : work + name;
}

} // namespace thermobank
