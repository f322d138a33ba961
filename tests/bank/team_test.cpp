#include "model/bank/sqlite/connection.h"
#include "model/data/json.h"
#include "model/properties/readiness.h"

#include "tests/bank/own_component.h"

#include <QProcess>

#include <thread>
#include <unistd.h>

using namespace thermobank;
using namespace thermobank::testing;

class TeamTest : public QObject {
    Q_OBJECT

private slots:
    void aLargeBankIsWholeThoughItsComponentsFollowItsList() {
        const Workspace space;
        Collection many;
        for (int i = 1; i <= 600; ++i) {
            many.components.push_back({.id = i, .name = formatted("Batch %1", i), .notes = QString(9000, 'x')});
        }
        Databank(space.folders()).add(many);
        QVERIFY(QFileInfo(space.path("work/user.tbank")).size() > 4000000);
        QCOMPARE(Databank(space.folders()).load(8599).name, "Batch 600");
        QCOMPARE(space.run({"eval", "water", "vaporPressure", "350"}).errors, "");
        QCOMPARE(space.run({"set", "8599", "criticalTemperature=500"}).status, 0);
        QCOMPARE(Databank(space.folders()).load(8599).constant(key::criticalTemperature), 500.0);
    }

    void aThreadWithALimitStopsWaitingForLateComponents() {
        LateDocuments late;
        QString said;
        std::thread([&] {
            LateDocuments::limitWaitsOfThisThread(std::chrono::milliseconds(1));
            said = refusalOf([&] { late.await("pool"); });
        }).join();
        CHECK_CONTAINS(said, "still being read");
        QVERIFY(late.wereMissed());
        late.deliverFrom([] { return DocumentsById{{6000, {}}}; });
        QVERIFY(late.await("pool").contains(6000));
    }

    void aReadOnlyPoolSaysSoAndKeepsWhatItHas() {
        const Workspace space;
        space.run({"copy", "water", "--bank", "pool", "--name", "Team water"});
        const QString pool = space.folders().fileOf(Bank::Pool);
        const QByteArray before = bytesOf(pool);
        const QString own =
            space.write("bin/thermobank-cli", bytesOf(QCoreApplication::applicationDirPath() + "/thermobank-cli"));
        space.write("share/thermobank/standard.tbank", bytesOf(space.folders().fileOf(Bank::Standard)));
        for (const QString& path : {space.path({}), own}) {
            QFile::setPermissions(path, QFile::Permissions(0x7777));
        }
        QFile::setPermissions(pool, QFile::Permissions(0x4444));
        const auto run = [&](const QStringList& words) {
            QProcess process;
            process.setChildProcessModifier([] { // Root may write anything.
                if (getuid() == 0 && setuid(65534) != 0) {
                    _exit(99);
                }
            });
            process.start(own, QStringList{"--work-dir", space.path("mine"), "--pool-dir", space.path("pool")} + words);
            process.waitForFinished();
            return formatted("%1 %2", process.exitCode(), QString(process.readAllStandardError()));
        };
        QCOMPARE(run({"copy", "Team water"}), "0 ");
        for (const QStringList& words :
             {QStringList{"set", "6000", "parachor=1"}, {"delete", "6000"}, {"publish", "8000"}}) {
            CHECK_CONTAINS(run(words), "The pool bank is read-only");
        }
        QCOMPARE(bytesOf(pool), before);
    }

    void aLockedOrLostPoolLeavesTheRestUsable() {
        const Workspace space;
        Databank databank(space.folders());
        databank.copy(62, "Team water", {Bank::Pool});
        databank.finishBackups();
        {
            Connection other(space.folders().fileOf(Bank::Pool), Connection::Access::Write);
            other.run("BEGIN EXCLUSIVE");
            const Run run = space.run({"copy", "ethanol"});
            QCOMPARE(run.status, 0);
            CHECK_CONTAINS(run.errors, "warning: Another program keeps the pool locked");
            QVERIFY(databank.refresh());
            QCOMPARE(databank.resolve("Team water"), 6000);
            CHECK_CONTAINS(databank.problems().toText(), "locked. It is shown as it was");
        }
        QVERIFY(databank.refresh() && databank.contains(6000));
        QDir().rename(space.path("pool"), space.path("away"));
        QVERIFY(databank.refresh() && !databank.contains(6000));
        CHECK_CONTAINS(databank.problems().toText(), "cannot be reached");
    }

    /// Another program's reading holds up the commit, so it is still open when it is cancelled.
    void aCancelledCommitStoresNothing() {
        const Workspace space;
        space.run({"copy", "water"});
        const QString path = space.folders().fileOf(Bank::User);
        Databank databank(space.folders());
        Connection reader(path, Connection::Access::Read);
        reader.run("BEGIN");
        QCOMPARE(reader.integer("SELECT next_id FROM bank"), 8001);
        const CancelFlag flag;
        auto writing = std::async(std::launch::async, [&] {
            const CancelScope scope(flag);
            databank.copy(62);
        });
        QTRY_VERIFY(QFile::exists(path + "-journal"));
        flag.raise();
        QVERIFY_THROWS_EXCEPTION(Cancelled, writing.get());
        reader.rollBack();
        QCOMPARE(databank.copy(62, "Next").ids(), std::vector{8001});
    }

    void typedParametersGoIntoFilesAndComeBack() {
        for (const QString name : {"pair.ikc", "pair.cmp"}) {
            const Workspace space;
            space.run({"copy", "ethanol"});
            QCOMPARE(space.run({"bips", "8000", "water", "--model", "nrtl", "b=-55.2:670.4", "c=0.3"}).status, 0);
            space.run({"export", "--output", space.path(name), "water", "8000"});
            space.run({"import", space.path(name)});
            QCOMPARE(space.json({"bips", "8002", "8001", "--model", "nrtl"}).json["sets"][0]["parameters"]["b"],
                     (QJsonArray{-55.2, 670.4}));
        }
        // CMP's plain NRTL has energies, taken as cal/mol: 904.77 × 4.184 / R.
        const Workspace space;
        space.run({"import", sourceFile("tests/data/pair.cmp")});
        const Run run = space.json({"bips", "1,2-solvent", "8000"});
        CHECK_CLOSE(run.json["sets"][0]["parameters"]["b"][0].toDouble(), 455.298, 1e-5);
        CHECK_CONTAINS(run.errors, "cal/mol");
    }

    void anExportedJobOpensWholeElsewhere() {
        const Workspace space;
        prepareOwnComponent(space);
        space.run({"assay", "--crude", "Maya", "--save"});
        QCOMPARE(space.run({"export-job", space.path("sent")}).status, 0);
        CHECK_CONTAINS(space.run({"export-job", space.path("sent")}).errors, "exists already");
        Databank({space.path("colleague")}).copy(62);
        const Folders there{space.path("colleague"), {}, space.path("sent")};
        requireWhole(there, 8000);
        const Databank databank(there);
        QCOMPARE(databank.assays().assays.at(0).name, "Maya");
        QVERIFY(databank.load(5005) == Databank(space.folders()).load(5005));
        CHECK_CONTAINS(databank.problems().toText(), "They hide those of the work folder");
    }

    void openingABankAgainKeepsThisProgramsLock() {
        const Workspace space;
        space.run({"copy", "water", "--bank", "pool"});
        Connection writer(space.folders().fileOf(Bank::Pool), Connection::Access::Write);
        writer.run("BEGIN EXCLUSIVE");
        CHECK_CONTAINS(Databank(space.folders()).problems().toText(), "locked");
        CHECK_CONTAINS(space.run({"list", "water"}).errors, "locked");
    }

    void ownGroupsCannotTouchThePublishedOnes() {
        // Hansen and others (1991): CH2 with H2O.
        QCOMPARE(UnifacTable().interaction("1", "7"), 1318);
        QCOMPARE(UnifacTable().interaction("7", "1"), 300);
        CHECK_REFUSED(UnifacTable({{}, {{{"1", "7"}, 5}}}).validate(), "read-only");
        CHECK_REFUSED(UnifacTable({{{"ch3", "ch3", "1", 1, 1, {{"C", 1}}}}}).validate(), "a name that no other has");
        const Workspace space;
        prepareOwnComponent(space);
        Databank databank(space.folders());
        CHECK_REFUSED(databank.setOwnGroups(databank.ownGroups(Bank::User), {}), "Mine has this group");
    }

    void saysWhichModelsLackData() {
        const std::vector<Readiness> rows = readinessOf(
            with({{key::criticalTemperature, 500}, {key::criticalPressure, 3e6}, {key::acentricFactor, 0.3}}));
        const auto row = [&](const QString& model) {
            return *std::ranges::find_if(rows, [&](const Readiness& one) { return one.model.startsWith(model); });
        };
        QVERIFY(row("SRK").lacking.isEmpty() && row("SRK").estimated.isEmpty());
        QCOMPARE(row("NRTL").estimated, QStringList{"Vapor pressure"});
        QCOMPARE(row("Equations of state").lacking, QStringList{"Ideal gas heat capacity"});
        QCOMPARE(row("PSRK").lacking, QStringList{"UNIFAC groups"});
    }
};

QTEST_GUILESS_MAIN(TeamTest)
#include "team_test.moc"
