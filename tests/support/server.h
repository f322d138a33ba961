#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace thermobank::testing {

/// A PostgreSQL server of this program's own, from Debian's package. It listens on a private socket and nowhere else,
/// and ends with the program. The role "guarded" needs a password; all others are trusted.
class TestServer {
public:
    /// It is started when it is first asked for.
    static TestServer& instance();
    ~TestServer();
    TestServer(const TestServer&) = delete;
    TestServer& operator=(const TestServer&) = delete;

    static constexpr int usualPort = 5432; ///< Only a part of the socket's name.
    QString socketFolder() const { return m_folder.path(); }
    QString socketPath() const;
    /// "admin" is the superuser.
    QString uri(const QString& database, const QString& role = "admin") const;

    /// An empty database that belongs to the role "owner". Returns its name.
    QString newDatabase(const QString& options = {});
    /// The same with a pool in it.
    QString newPool();
    /// Makes a role, unless it is there, and gives it access to a pool.
    void grant(const QString& database, const QString& role, const QString& access);
    /// Runs one statement, and returns the first column of its rows, one to a line. Refuses as the server does.
    QString query(const QString& database, const QString& role, const QString& sql) const;
    /// Runs one of PostgreSQL's programs. Returns what it said if it failed, and else nothing.
    static QString runTool(const QString& name, const QStringList& arguments);

    /// Waits until it answers. `options` go to the server. It does not wait for the disk, since no test cuts the power.
    void start(const QStringList& options = {}, int port = usualPort);
    /// Ends all its processes at once, as a crash does.
    void kill();

private:
    TestServer();

    QTemporaryDir m_folder;
    std::unique_ptr<QProcess> m_process;
    int m_databases = 0;
};

} // namespace thermobank::testing
