#include "tests/support/server.h"

#include "model/bank/postgres/server_admin.h"
#include "model/bank/postgres/server_connection.h"

#include <QDeadlineTimer>
#include <QThread>

#include <csignal>
#include <sys/prctl.h>
#include <unistd.h>

namespace thermobank::testing {
namespace {

const QString serverPrograms = "/usr/lib/postgresql/15/bin/";
constexpr uid_t nobody = 65534;

/// PostgreSQL does not run as root. The server ends if this program is killed.
void prepareServerProcess(QProcess& process, const QString& folder) {
    process.setWorkingDirectory(folder);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setChildProcessModifier([] {
        if (getuid() == 0 && (setgid(nobody) != 0 || setuid(nobody) != 0)) {
            _exit(99);
        }
        prctl(PR_SET_PDEATHSIG, SIGQUIT);
    });
}

QString quotedName(QString name) {
    return '"' + name.replace('"', "\"\"") + '"';
}

} // namespace

TestServer& TestServer::instance() {
    static TestServer server;
    return server;
}

TestServer::TestServer() {
    for (const QString& name : QProcessEnvironment::systemEnvironment().keys()) { // They could name another server.
        if (name.startsWith("PG")) {
            qunsetenv(qPrintable(name));
        }
    }
    if (getuid() == 0 && chown(qPrintable(m_folder.path()), nobody, nobody) != 0) {
        qFatal("The server's folder cannot be given away.");
    }
    QProcess init;
    prepareServerProcess(init, m_folder.path());
    init.start(serverPrograms + "initdb",
               {"--pgdata=data", "--username=admin", "--encoding=UTF8", "--locale=C", "--no-sync"});
    if (!init.waitForFinished(-1) || init.exitCode() != 0) {
        qFatal("initdb failed; packaging/setup.sh test installs it. %s", init.readAll().constData());
    }
    QFile rules(m_folder.filePath("data/pg_hba.conf"));
    rules.open(QIODevice::WriteOnly);
    rules.write("local all guarded scram-sha-256\nlocal all all trust\nhost all guarded 127.0.0.1/32 scram-sha-256\n");
    rules.close();
    start();
    query("postgres", "admin", "CREATE ROLE owner LOGIN");
}

TestServer::~TestServer() {
    kill();
}

void TestServer::start(const QStringList& options, int port) {
    m_process = std::make_unique<QProcess>();
    prepareServerProcess(*m_process, m_folder.path());
    m_process->setStandardOutputFile(m_folder.filePath("log"), QIODevice::Append);
    m_process->start(serverPrograms + "postgres",
                     QStringList{"-D", "data", "-k", socketFolder(), "-h", "", "-p", QString::number(port), "-c",
                                 "shared_buffers=32MB", "-c", "max_connections=200", "-c", "fsync=off"} +
                         options);
    const QDeadlineTimer deadline(120000);
    ServerAddress address = ServerAddress::parse(uri("postgres"));
    address.settings["port"] = QString::number(port);
    while (!attempt([&](Diagnostics&) { const ServerConnection tried(address); })) {
        if (deadline.hasExpired() || m_process->waitForFinished(20)) {
            QFile log(m_folder.filePath("log"));
            log.open(QIODevice::ReadOnly);
            qFatal("The server does not start. %s", log.readAll().right(2000).constData());
        }
    }
}

void TestServer::kill() {
    if (m_process) {
        ::kill(pid_t(m_process->processId()), SIGQUIT); // Nothing is written any more; the next start recovers.
        m_process->waitForFinished(-1);
        m_process.reset();
    }
}

QString TestServer::socketPath() const {
    return formatted("%1/.s.PGSQL.%2", socketFolder(), usualPort);
}

QString TestServer::uri(const QString& database, const QString& role) const {
    return ServerAddress{{{"host", socketFolder()}, {"dbname", database}, {"user", role}}}.shown();
}

QString TestServer::query(const QString& database, const QString& role, const QString& sql) const {
    QStringList lines;
    ServerConnection(ServerAddress::parse(uri(database, role)))
        .run({{.sql = sql.toUtf8(),
               .takeRow = [&](const ServerConnection::Row& row) { lines << row.text(0); },
               .maySpendLong = true}});
    return lines.join('\n');
}

QString TestServer::newDatabase(const QString& options) {
    QString name = formatted("pool%1", ++m_databases);
    query("postgres", "admin", formatted("CREATE DATABASE %1 OWNER owner %2", name, options));
    return name;
}

QString TestServer::newPool() {
    QString name = newDatabase();
    createServerPool(ServerAddress::parse(uri(name, "owner")));
    return name;
}

void TestServer::grant(const QString& database, const QString& role, const QString& access) {
    attempt([&](Diagnostics&) { query(database, "admin", formatted("CREATE ROLE %1 LOGIN", quotedName(role))); });
    Diagnostics unheard;
    grantPoolAccess(ServerAddress::parse(uri(database, "owner")), role, access, unheard);
}

QString TestServer::runTool(const QString& name, const QStringList& arguments) {
    QProcess tool;
    tool.start(serverPrograms + name, arguments);
    const bool succeeded = tool.waitForFinished(-1) && tool.exitCode() == 0;
    return succeeded ? QString() : tool.errorString() + ' ' + tool.readAllStandardError();
}

} // namespace thermobank::testing
