#include "model/bank/sqlite/connection.h"
#include "model/data/json.h"
#include "model/properties/readiness.h"

#include "tests/support/support.h"

#include <QProcess>

#include <thread>
#include <unistd.h>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

void start(QProcess& process, const Workspace& space, const QString& user, const QStringList& words) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("USER", user);
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationDirPath() + "/thermobank-cli",
                  QStringList{"--work-dir", space.path(user), "--pool-dir", space.path("pool")} + words);
}

/// A user component with an equation, a UNIFAC group and binary parameters of its own.
void prepareOwnComponent(const Workspace& space) {
    space.write("work/UsrEqn1001.uf", "X = A * T;");
    Databank databank(space.folders());
    databank.setOwnGroups({}, {{{"Odd", "Odd", "OddMain", 1.5, 1.2, {{"C", 1}}}}, {{{"OddMain", "7"}, 120}}});
    databank.add({{{.id = 1,
                    .name = "Mine",
                    .correlations = {{.property = "surfaceTension",
                                      .equation = "1001",
                                      .coefficients = {1e-4},
                                      .userEquation = "X = A * T;"}},
                    .groups = {{"UNIFAC", {{"Odd", 1}}}}}}});
    databank.setBinary(Bank::User, 8000, 62, {}, Binary{PairModel::PengRobinson, {{"k", {0.1, 0.1}}}});
}

void requireWhole(const Folders& folders, int id) {
    const Databank databank(folders);
    CHECK_CLOSE(valueAt(databank.load(id), "surfaceTension", 300), 0.03, 1e-12);
    QCOMPARE(databank.unifacTable().interaction("OddMain", "7"), 120);
    QVERIFY(databank.unifacTable().find("Odd") != nullptr);
    QCOMPARE(databank.pairSets({databank.load(62), databank.load(id)}).size(), 1);
}

} // namespace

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
        late.deliver({{6000, {}}});
        QVERIFY(late.await("pool").contains(6000));
    }

    void twoProcessesLoseNoEdit() {
        const Workspace space;
        space.run({"new", "Shared", "--bank", "pool"});
        QMap<QString, double> accepted;
        QSet<QString> added;
        for (int round = 1; round <= 12; ++round) {
            const std::array<QString, 2> keys{"parachor", "uniquacR"};
            std::array<QProcess, 4> processes;
            for (const size_t i : {0, 1}) {
                start(processes.at(i), space, keys.at(i), {"set", "6000", formatted("%1=%2", keys.at(i), round)});
                start(processes.at(2 + i), space, keys.at(i),
                      {"new", formatted("%1 %2", keys.at(i), round), "--bank", "pool"});
            }
            for (size_t i = 0; i < processes.size(); ++i) {
                QProcess& process = processes.at(i);
                QVERIFY(process.waitForFinished());
                if (process.exitCode() != 0) { // Only an edit may fail, and it must say so.
                    QVERIFY(i < 2);
                    CHECK_CONTAINS(process.readAllStandardError(), "changed by someone else");
                } else {
                    if (i < 2) {
                        accepted[keys.at(i)] = round;
                    } else {
                        added << formatted("%1 %2", keys.at(i - 2), round);
                    }
                }
            }
            const Component now = Databank(space.folders()).load(6000);
            for (const auto& [name, value] : accepted.asKeyValueRange()) {
                QCOMPARE(now.constant(constantNamed(name).key), value);
            }
        }
        Databank databank(space.folders());
        QCOMPARE(databank.summaries(Bank::Pool).size(), 25);
        for (const QString& name : added) {
            QCOMPARE(databank.log(Bank::Pool, databank.resolve(name)).at(0).who, name.section(' ', 0, 0));
        }
        const LogEntry last = databank.log(Bank::Pool, 6000).front();
        QCOMPARE(last.what, QStringList{last.who});
        QVERIFY(std::abs(last.when.secsTo(QDateTime::currentDateTime())) < 600);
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

    void binaryParametersHaveAnOrderOfPrecedence() {
        const Workspace space;
        Databank databank(space.folders());
        const Component water = standard("water");
        const Component ethanol = standard("ethanol");
        const Binary team{PairModel::Nrtl, {{"b", {-50, 600}}, {"c", {0.3, 0.3}}}, "team"};
        const Binary own{PairModel::Nrtl, {{"b", {700, -60}}, {"c", {0.3, 0.3}}}, "own"};
        const auto inUse = [&](const Component& i, const Component& j) {
            const std::vector<PairSet> sets = databank.pairSets({i, j})[{0, 1}];
            return std::ranges::find(sets, "NRTL", [](const PairSet& set) { return set.stored.model; })->binary.value();
        };
        databank.setBinary(Bank::Pool, ethanol.id, water.id, {}, team);
        QVERIFY(inUse(water, ethanol) == team.swapped());
        const Change change = databank.setBinary(Bank::User, water.id, ethanol.id, {}, own);
        QVERIFY(inUse(water, ethanol) == own);
        CHECK_REFUSED(databank.setBinary(Bank::User, ethanol.id, water.id, {}, team), "Someone else has changed");
        databank.apply(change.inverse());
        CHECK_REFUSED(databank.apply(change.inverse()), "Someone else has changed");
        QCOMPARE(inUse(databank.load(databank.copy(ethanol.id).ids()[0]), water).matrices, team.matrices);
        CHECK_REFUSED(databank.setBinary(Bank::Pool, 8000, water.id, {}, team), "Publish the component first");
        CHECK_REFUSED(databank.setBinary(Bank::User, 8000, water.id, {}, Binary{PairModel::Nrtl, {{"b", {1, 2}}}}),
                      "needs its α");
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

    void publishingTakesAlongWhatTheComponentNeeds() {
        const Workspace space;
        prepareOwnComponent(space);
        QCOMPARE(space.json({"publish", "8000"}).json["id"], 6000);
        CHECK_CONTAINS(space.run({"publish", "8000"}).errors, "Give --replace");
        QCOMPARE(space.json({"publish", "8000", "--replace"}).json["id"], 6000);
        requireWhole({space.path("colleague"), space.path("pool")}, 6000);
        space.write("work/UsrEqn1001.uf", "X = 2 * A * T;");
        space.run({"equations", "--update"});
        CHECK_CONTAINS(space.run({"publish", "8000", "--replace"}).errors, "keeps its own text");
        CHECK_CLOSE(valueAt(Databank({space.path("colleague"), space.path("pool")}).load(6000), "surfaceTension", 300),
                    0.06, 1e-12);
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

    void publishingAgainNamesTheParametersThatStay() {
        const Workspace space;
        space.run({"copy", "toluene", "--name", "Mine"});
        space.run({"bips", "8000", "ethanol", "--model", "nrtl", "b=500:300", "c=0.4"});
        space.run({"publish", "8000"});
        QCOMPARE(space.run({"publish", "8000", "--replace"}).errors, "");
        space.run({"bips", "8000", "ethanol", "--model", "nrtl", "--remove"});
        CHECK_CONTAINS(space.run({"publish", "8000", "--replace"}).errors, "They stay in use");
    }

    void openingABankAgainKeepsThisProgramsLock() {
        const Workspace space;
        space.run({"copy", "water", "--bank", "pool"});
        Connection writer(space.folders().fileOf(Bank::Pool), Connection::Access::Write);
        writer.run("BEGIN EXCLUSIVE");
        CHECK_CONTAINS(Databank(space.folders()).problems().toText(), "locked");
        CHECK_CONTAINS(space.run({"list", "water"}).errors, "locked");
    }

    void anExportedJobNamesThePoolComponentsThatItNeeds() {
        const Workspace space;
        space.run({"copy", "toluene", "--name", "Plant toluene", "--bank", "pool"});
        QCOMPARE(space.run({"export-job", space.path("before")}).errors, "");
        space.run(
            {"flash", "--model", "pr", "Plant toluene=1", "benzene=1", "--T", "350", "--vf", "0", "--save", "It"});
        CHECK_CONTAINS(space.run({"export-job", space.path("after")}).errors, "not exported: Plant toluene.");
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
