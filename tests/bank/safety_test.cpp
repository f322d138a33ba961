#include "model/bank/sqlite/backups.h"
#include "model/bank/sqlite/connection.h"
#include "tests/support/support.h"

#include <QProcess>
#include <QThread>

#include <csignal>
#include <sys/resource.h>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

struct Limits {
    qint64 size = 0;         ///< Of any file that it writes.
    bool survives = false;   ///< Then a write beyond that fails, as on a full disk.
    qint64 microseconds = 0; ///< Until it is killed.
};

/// Banks of an earlier format and an earlier export, for the command line to be killed on.
class Victim {
public:
    explicit Victim(int format = 1) {
        if (format == 1) {
            space.write("work/user.tbank", bytesOf(sourceFile("tests/data/format-1.tbank")));
        } else {
            space.takeRelease("0.1");
        }
        // No copy can be made before the migration, so the kills come within it.
        space.write("work/backups", {});
        space.write("job/backups", {});
        space.write("out.csv", "An earlier export");
    }

    /// The exit status, or -1 if it was killed.
    int run(const QStringList& words, Limits limits = {}) {
        QProcess process;
        process.setWorkingDirectory(space.path({}));
        process.setChildProcessModifier([limits] {
            const rlimit size{rlim_t(limits.size), rlim_t(limits.size)};
            const rlimit noCore{0, 0};
            setrlimit(RLIMIT_CORE, &noCore);
            if (limits.size > 0 && (setrlimit(RLIMIT_FSIZE, &size) != 0 ||
                                    signal(SIGXFSZ, limits.survives ? SIG_IGN : SIG_DFL) == SIG_ERR)) {
                _exit(99);
            }
        });
        process.start(QCoreApplication::applicationDirPath() + "/thermobank-cli",
                      QStringList{"--work-dir", "work", "--job-dir", "job", "--pool-dir", "pool"} + words);
        if (limits.microseconds > 0) {
            QThread::usleep(limits.microseconds);
            process.kill();
        }
        process.waitForFinished(-1);
        errors = process.readAllStandardError();
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    qint64 largestWritten() const {
        const QFileInfo exported(space.path("out.csv"));
        return exported.size() > 100 ? exported.size()
                                     : std::max(QFileInfo(space.path("work/user.tbank")).size(),
                                                QFileInfo(space.path("job/curve.tbank")).size());
    }

    Workspace space;
    QString errors;
};

/// All that the next program finds.
QString stateOf(const Victim& victim) {
    const Databank databank(victim.space.folders());
    QString state = databank.problems().toText() + QString::number(databank.assays().assays.size());
    for (const Bank bank : {Bank::User, Bank::Curve}) {
        for (const Summary& one : databank.summaries(bank)) {
            state += formatted(" %1 %2 %3 %4;", one.id, one.name, databank.load(one.id).constants.size(),
                               databank.sharedWith({one.id}).size());
        }
    }
    for (const Bank bank : {Bank::User, Bank::Curve}) { // A migration is there with its change, or neither is.
        if (!databank.summaries(bank).empty()) {
            Connection sql(databank.locationOf(bank), Connection::Access::Read);
            state += formatted(" format %1, %2 with equations, %3 tied;", sql.integer("PRAGMA user_version"),
                               sql.integer("SELECT count(*) FROM document WHERE json LIKE '%userEquation%'"),
                               sql.integer("SELECT count(*) FROM shared WHERE json LIKE '%references%'"));
        }
    }
    return state + bytesOf(victim.space.path("out.csv"));
}

} // namespace

class SafetyTest : public QObject {
    Q_OBJECT

private slots:
    void aKillLeavesTheOldStateOrTheNew_data() {
        QTest::addColumn<int>("format");
        QTest::addColumn<QStringList>("words");
        QTest::newRow("the migration of a user bank of format 2") << 2 << QStringList{"set", "8006", "name=Renamed"};
        QTest::newRow("the migration of a job of format 2") << 2 << QStringList{"delete", "5001"};
        QTest::newRow("an edit, with the migration")
            << 1 << QStringList{"set", "8000", "name=Renamed", "parachor=0.02"};
        QTest::newRow("an import") << 1 << QStringList{"import", sourceFile("tests/data/mixture.ikc")};
        QTest::newRow("a new bank") << 1 << QStringList{"assay", "--crude", "Maya", "--save"};
        QTest::newRow("an export") << 1 << QStringList{"export", "--output", "out.csv", "8000", "8001"};
    }

    /// The system kills the program at its first write beyond each of many offsets; and then it is killed at many
    /// moments.
    void aKillLeavesTheOldStateOrTheNew() {
        QFETCH(int, format);
        QFETCH(QStringList, words);
        const QString before = stateOf(Victim(format));
        Victim whole(format);
        QElapsedTimer timer;
        timer.start();
        QCOMPARE(whole.run(words), 0);
        const qint64 duration = timer.nsecsElapsed() / 1000;
        const QString after = stateOf(whole);
        QVERIFY(before != after);
        const qint64 largest = whole.largestWritten();
        int killed = 0;
        int withJournal = 0;
        for (int step = 0; step < 40; ++step) {
            Victim victim(format);
            const Limits limits = step < 24 ? Limits{.size = 1 + largest * step / 24}
                                            : Limits{.microseconds = duration * (step - 23) / 16};
            killed += victim.run(words, limits) < 0 ? 1 : 0;
            withJournal += QFile::exists(victim.space.path("work/user.tbank-journal")) ||
                                   QFile::exists(victim.space.path("job/curve.tbank-journal"))
                               ? 1
                               : 0;
            const QString state = stateOf(victim);
            QVERIFY2(state == before || state == after, qPrintable(formatted("Step %1: %2", step, state.left(300))));
        }
        QVERIFY2(killed >= 20, qPrintable(QString::number(killed)));
        QVERIFY2(withJournal > 0 || words[0] == "export", "No kill fell inside the transaction.");
    }

    void aFullDiskIsReportedAndLosesNothing() {
        const QString before = stateOf(Victim());
        for (const QStringList& words :
             {QStringList{"import", sourceFile("tests/data/mixture.ikc")}, {"export", "--output", "out.csv", "8000"}}) {
            Victim victim;
            QCOMPARE(victim.run(words, {.size = words[0] == "export" ? 100 : 28000, .survives = true}), 1);
            CHECK_CONTAINS(victim.errors, words[0] == "export" ? "out.csv: error" : "The disk is full");
            QCOMPARE(stateOf(victim), before);
        }
    }

    void aDamagedBankIsRestoredFromItsBackup() {
        for (const QByteArray& damage : {QByteArray(), QByteArray("SQLite format 3 and then nonsense")}) {
            const Workspace space;
            space.run({"copy", "water"});
            space.run({"copy", "ethanol"});
            const QString path = space.write("work/user.tbank", damage);
            QCOMPARE(space.run({"new", "More"}).status, 1);
            QCOMPARE(bytesOf(path), damage);
            const Run restored = space.json({"restore", "latest"});
            QCOMPARE(restored.status, 0);
            QCOMPARE(bytesOf(restored.json["replaced"].toString()), damage);
            QCOMPARE(Databank(space.folders()).load(8001).name, "Ethanol (copy)");
        }
    }

    void aChangedDigitNeverReachesTheBackups() {
        const Workspace space;
        space.run({"new", "Sound name"});
        const QString path = space.folders().fileOf(Bank::User);
        space.write("work/user.tbank", bytesOf(path).replace("\"Sound name\"", "\"Round name\""));
        CHECK_CONTAINS(space.run({"new", "More"}).errors, "no backup could be made");
        QCOMPARE(space.run({"restore", "latest"}).status, 0);
        QCOMPARE(Databank(space.folders()).load(8000).name, "Sound name");
        QCOMPARE(space.json({"new", "Later"}).json["id"], 8002); // The lost component's ID stays used.
    }

    void aFewGenerationsAreKept() {
        const Workspace space;
        for (int hour = 0; hour < 8 * 24; hour += 6) {
            const QDateTime when = QDate(2020, 3, 1).startOfDay().addSecs(3600 * hour);
            QFile file(space.write(formatted("work/backups/user-%1.tbank", when.toString("yyyy-MM-dd'T'HH")), "old"));
            QVERIFY(file.open(QIODevice::Append) && file.setFileTime(when, QFile::FileModificationTime));
        }
        space.run({"copy", "water"});
        QStringList kept;
        for (const Backup& backup : backupsOf(space.folders().fileOf(Bank::User))) {
            kept << backup.when.toString("dd HH");
        }
        QCOMPARE(kept.mid(1), (QStringList{"08 18", "08 12", "07 18", "06 18"}));
    }

    void othersNoticeARestoredPool() {
        const Workspace space;
        Databank colleague(space.folders());
        colleague.copy(62, "First", {Bank::Pool});
        colleague.finishBackups();
        QFile::copy(backupsOf(space.folders().fileOf(Bank::Pool)).at(0).path, space.path("early.tbank"));
        colleague.copy(62, "Second", {Bank::Pool});
        colleague.finishBackups();
        QCOMPARE(space.run({"restore", "--bank", "pool", space.path("early.tbank")}).status, 0);
        QCOMPARE(colleague.copy(62, "Third", {Bank::Pool}).ids(), std::vector{6002});
        QVERIFY(!colleague.contains(6001));
        QCOMPARE(Databank(space.folders()).load(6002).name, "Third");
    }

    /// tests/data has a bank of each format, written by the program of its time.
    void banksOfEachFormatOpenWhole() {
        const Workspace space;
        space.write("work/user.tbank", bytesOf(sourceFile("tests/data/format-2.tbank")));
        space.write("job/curve.tbank", bytesOf(sourceFile("tests/data/format-2-job.tbank")));
        Databank databank(space.folders());
        QCOMPARE(databank.load(8000).correlationsOf(key::vaporPressure).at(0)->fit->data.at(0).points.size(), 13);
        QCOMPARE(databank.log(Bank::User, 8000).size(), 3);
        QCOMPARE(databank.assays().assays.at(0).lightEnds.size(), 5);
        QCOMPARE(databank.summaries(Bank::Curve).size(), 3);
        QCOMPARE(databank.mixtureData(databank.package("Still")).binary(PairModel::Nrtl, 0, 1)->matrices["b"].second,
                 670.4);
    }
};

QTEST_GUILESS_MAIN(SafetyTest)
#include "safety_test.moc"
