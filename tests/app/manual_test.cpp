#include "tests/support/server.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// Gives the manual's example server a database of the test server, and its roles.
QString onTestServer(QString page) {
    TestServer& server = TestServer::instance();
    const QString database = server.newDatabase();
    for (const QString role : {"owner", "ann", "bob"}) {
        if (role != "owner") {
            server.query(database, "admin", formatted("CREATE ROLE %1 LOGIN", role));
        }
        page.replace(formatted("postgresql://%1@db.example.com/plant", role), server.uri(database, role));
    }
    return page;
}

/// Runs each line that begins with one of the programs, in one empty workspace. Returns how many there were.
int runCommandsOf(const QString& page, QStringList& failures) {
    const Workspace space;
    int count = 0;
    for (QString line : page.split('\n')) {
        if (line.startsWith("thermobank-cli ") || line.startsWith("thermobank --plot ")) {
            QStringList words = QProcess::splitCommand(line.replace("resources/", sourceFile("resources/")));
            const QString program = words.takeFirst();
            Folders folders = space.folders();
            if (words.contains("--pool")) {
                folders.pool.clear();
            }
            if (const Run run = space.runOn(folders, words, program); run.status != 0) {
                failures << line + '\n' + run.errors;
            }
            ++count;
        }
    }
    return count;
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void itsCommandsWork() {
        QStringList pages{"README.md"};
        pages += QDir(sourceFile("docs")).entryList({"*.md"}).replaceInStrings(QRegularExpression("^"), "docs/");
        QStringList failures;
        int count = 0;
        for (const QString& name : pages) {
            const QString page = QString::fromUtf8(bytesOf(sourceFile(name)));
            count += runCommandsOf(page.contains("@db.example.com") ? onTestServer(page) : page, failures);
        }
        QVERIFY2(failures.isEmpty(), qPrintable(failures.join('\n')));
        QVERIFY(count >= 50);
    }

    void theCommandsOfTheFirstReleasesManualStillWork() {
        QStringList failures;
        int count = 0;
        for (const QString& page :
             QString::fromUtf8(bytesOf(sourceFile("tests/data/release-0.1/commands.txt"))).split("\n\n")) {
            count += runCommandsOf(page, failures);
        }
        QVERIFY2(failures.isEmpty(), qPrintable(failures.join('\n')));
        QVERIFY(count >= 30);
    }
};

QTEST_GUILESS_MAIN(ManualTest)
#include "manual_test.moc"
