#include "app/cape_open/cape_open.h"
#include "tests/bank/own_component.h"
#include "tests/bank/pool_contents.h"
#include "tests/support/server.h"

#include <QProcess>

#include <random>

using namespace thermobank;
using namespace thermobank::testing;

/// What every kind of pool must do. It is run on a folder, and on a server.
class PoolTest : public QObject {
    Q_OBJECT

private slots:
    /// Twenty add a component. Thirty change one of three components, each a constant of its own.
    void fiftyWritersLoseNoChangeAndShareNoId() {
        const Workspace space;
        Databank(space.folders())
            .add({{{.id = 1, .name = "A"}, {.id = 2, .name = "B"}, {.id = 3, .name = "C"}}}, {Bank::Pool});
        const QStringList constants{"parachor",         "uniquacR",       "uniquacQ",           "criticalTemperature",
                                    "criticalPressure", "criticalVolume", "normalBoilingPoint", "solubilityParameter",
                                    "acentricFactor",   "dipoleMoment"};
        std::array<QProcess, 50> writers;
        for (int i = 0; QProcess & writer : writers) {
            const QString user = formatted("user%1", i);
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("USER", space.database().isEmpty() ? user : "not heeded");
            writer.setProcessEnvironment(environment);
            writer.setProgram(QCoreApplication::applicationDirPath() + "/thermobank-cli");
            writer.setArguments(Workspace::optionsFor(space.foldersOf(user)) +
                                (i < 30 ? QStringList{"set", QString::number(6000 + i % 3), constants[i / 3] + "=0.5"}
                                        : QStringList{"new", user, "--bank", "pool"}));
            ++i;
        }
        std::ranges::for_each(writers, [](QProcess& writer) { writer.start(); });
        std::ranges::for_each(writers, [](QProcess& writer) { writer.waitForFinished(-1); });

        Databank databank(space.folders());
        const std::vector<LogEntry> log = databank.log(Bank::Pool, 0);
        size_t added = 0;
        size_t changed = 0;
        for (int i = 0; i < 50; ++i) {
            const QString user = formatted("user%1", i);
            const bool accepted = writers.at(i).exitCode() == 0;
            const QString errors = writers.at(i).readAllStandardError();
            QVERIFY2(accepted || errors.contains("changed by someone else") || errors.contains("locked"),
                     qPrintable(errors));
            QCOMPARE(std::ranges::count(log, user, &LogEntry::who), accepted ? 1 : 0);
            if (i < 30) {
                QCOMPARE(databank.load(6000 + i % 3).constant(constantNamed(constants[i / 3]).key) == 0.5, accepted);
            } else {
                QCOMPARE(databank.named(user).size(), accepted ? 1 : 0);
            }
            (i < 30 ? changed : added) += accepted ? 1 : 0;
        }
        QVERIFY(changed >= 3 && added >= (space.database().isEmpty() ? 1 : 20));
        QCOMPARE(databank.summaries(Bank::Pool).size(), 3 + added);
        QCOMPARE(databank.summaries(Bank::Pool).back().id, 6002 + int(added));
        QVERIFY(std::abs(log.front().when.secsTo(QDateTime::currentDateTime())) < 600);
    }

    void theLaterOfTwoChangesIsRefusedAndNamesTheFirst() {
        const Workspace space;
        Databank mine(space.folders());
        mine.copy(62, "Team water", {Bank::Pool});
        const Component seen = mine.load(6000);
        QCOMPARE(space.runOn(space.foldersOf("ann"), {"set", "6000", "notes=Hers"}).status, 0);
        Component changed = seen;
        changed.notes = "Mine";
        CHECK_REFUSED(mine.update(seen, changed),
                      "changed by someone else in the meantime (" + mine.log(Bank::Pool, 6000).at(0).who);
        QCOMPARE(mine.load(6000).notes, "Hers");
    }

    void namesFullOfQuotesAndSqlStayText() {
        const Workspace space;
        const QStringList names{"O'Brien's \"oil\"",
                                "x'); DROP TABLE thermobank.log; --",
                                "$$; DROP SCHEMA thermobank CASCADE; $script$",
                                "$1 %1 %I ? :name",
                                R"(back\slash \u0000 \x27 \)",
                                "{1,2} NULL",
                                "null",
                                "α-Pinen 水 🧪"};
        Databank databank(space.folders());
        for (const QString& name : names) {
            const int id =
                databank
                    .add({{{.id = 1, .name = name, .notes = name + QChar::Null + "\n\t", .synonyms = {name + " too"}}}},
                         {Bank::Pool})
                    .ids()
                    .at(0);
            databank.setBinary(Bank::Pool, id, 62, {}, Binary{PairModel::PengRobinson, {{"k", {0.1, 0.1}}}, name});
            databank.remove({id});
            QCOMPARE(databank.deletions(Bank::Pool).at(0).earlierName, name);
            databank.undelete({id});
        }
        const Databank other(space.foldersOf("rob'); \"ert"));
        for (int id = 6000; const QString& name : names) {
            QCOMPARE(other.summary(id).name, name);
            QCOMPARE(other.resolve(name + " too"), id);
            QCOMPARE(other.load(id).notes, name + QChar::Null + "\n\t");
            QCOMPARE(other.sharedWith({id++}).size(), 1);
        }
    }

    /// The reference is a program that opens the pool afresh.
    void aProgramThatFollowsChangesSeesWhatANewOneSees() {
        const Workspace space;
        Databank writer(space.folders());
        Databank follower(space.foldersOf("follower"));
        std::mt19937 random(7);
        int stored = 0;
        for (int step = 0; step < 150; ++step) {
            const int id = 6000 + int(random() % 6);
            const Binary binary{PairModel::PengRobinson, {{"k", {0.01 * step, 0.01 * step}}}};
            const std::array<std::function<Change()>, 6> changes{
                [&] { return writer.add({{{.id = 1, .name = formatted("Step %1", step)}}}, {Bank::Pool}); },
                [&] { return writer.remove({id}); },
                [&] { return writer.undelete({id}); },
                [&] { return writer.setBinary(Bank::Pool, id, 1 + step % 9, {}, binary); },
                [&] { return writer.restoreVersion(id, writer.log(Bank::Pool, id).at(1).number); },
                [&] {
                    Component after = writer.load(id);
                    after.name = formatted("Renamed in %1", step);
                    return writer.update(writer.load(id), after);
                }};
            if (const auto made = attempt([&](Diagnostics&) { return changes.at(random() % changes.size())(); })) {
                ++stored;
                if (step % 7 == 0) {
                    writer.apply(made->inverse());
                }
            }
            if (step % 10 == 9) {
                follower.refresh();
                Databank fresh(space.folders());
                QCOMPARE(contentsOfPool(follower), contentsOfPool(fresh));
                QCOMPARE(contentsOfPool(writer), contentsOfPool(fresh));
            }
        }
        QVERIFY(stored > 60);
    }

    void undoGivesAnIdBackAndADeletionDoesNot() {
        const Workspace space;
        Databank databank(space.folders());
        databank.apply(databank.copy(62, "First", {Bank::Pool}).inverse());
        QCOMPARE(databank.copy(62, "Second", {Bank::Pool}).ids(), std::vector{6000});
        databank.remove({6000});
        QCOMPARE(space.json({"new", "Third", "--bank", "pool"}).json["id"], 6001);
        QCOMPARE(space.json({"undelete", "6000"}).json["ids"], QJsonArray{6000});
    }

    void aFullPoolIsWholeThoughItsComponentsFollowItsList() {
        const Workspace space;
        Collection many;
        for (int i = 1; i <= 2000; ++i) {
            many.components.push_back({.id = i, .name = formatted("Batch %1", i), .notes = QString(2500, 'x')});
        }
        Databank(space.folders()).add(many, {Bank::Pool});
        const Databank databank(space.folders());
        for (int id = 6000; id <= 7999; ++id) {
            QCOMPARE(databank.load(id).name, formatted("Batch %1", id - 5999));
        }
        QCOMPARE(space.run({"eval", "water", "vaporPressure", "350"}).errors, "");
        QCOMPARE(space.run({"set", "7999", "criticalTemperature=500"}).status, 0);
        QCOMPARE(space.run({"new", "More", "--bank", "pool"}).status, 1);
    }

    void aTemplateOfThePoolIsSharedAndChanged() {
        const Workspace space;
        prepareOwnComponent(space);
        space.run({"publish", "8000"});
        Databank colleague(space.foldersOf("colleague"));
        QCOMPARE(colleague.templatesFor(Bank::User).value(1001).text, "X = A * T;");
        colleague.saveTemplate(1001, "X = 2 * A * T; // It's new.");
        QCOMPARE(space.run({"equations", "--bank", "pool", "--update"}).status, 0);
        CHECK_CLOSE(valueAt(Databank(space.folders()).load(6000), "surfaceTension", 300), 0.06, 1e-12);
    }

    /// Measured: ethanol boils at 351.4 K.
    void theCapeOpenLibraryReadsThePool() {
        const Workspace space;
        space.run({"copy", "ethanol", "--bank", "pool", "--name", "Team ethanol"});
        const auto system =
            cape_open::CreateThermoSystem(space.path("work").toStdString(), space.path("job").toStdString(),
                                          space.folders().poolPlace().toStdString());
        const auto material =
            CreateMaterialTemplate(system->CreatePropertyPackage({"Team ethanol"}, "pr"))->CreateMaterialObject();
        material->SetProp("fraction", "Overall", {}, {}, "mole", {1});
        material->SetProp("pressure", "Overall", {}, {}, {}, {101325});
        material->SetProp("phaseFraction", "Vapor", {}, {}, "mole", {0});
        material->CalcEquilibrium("PVF", {});
        CHECK_CLOSE(material->GetProp("temperature", "Overall", {}, {}, {}).at(0), 351.4, 0.005);

        // A simulator shows no warning, so it must not calculate without the pool's present parameters.
        const QString asOwner =
            space.database().isEmpty() ? space.path("pool") : TestServer::instance().uri(space.database(), "owner");
        Databank({space.path("work"), asOwner}).movePool({.pool = space.path("elsewhere")});
        QVERIFY_THROWS_EXCEPTION(cape_open::ECapeRoot, system->CreatePropertyPackage({"water", "ethanol"}, "nrtl"));
        const auto lost = cape_open::CreateThermoSystem(
            space.path("work").toStdString(), {},
            space.database().isEmpty() ? space.path("none").toStdString()
                                       : "postgresql:///?host=" + space.path("none").toStdString());
        QVERIFY_THROWS_EXCEPTION(cape_open::ECapeRoot, lost->CreatePropertyPackage({"water", "ethanol"}, "nrtl"));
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

    void publishingTakesAlongWhatTheComponentNeeds() {
        const Workspace space;
        prepareOwnComponent(space);
        QCOMPARE(space.json({"publish", "8000"}).json["id"], 6000);
        CHECK_CONTAINS(space.run({"publish", "8000"}).errors, "Give --replace");
        QCOMPARE(space.json({"publish", "8000", "--replace"}).json["id"], 6000);
        requireWhole(space.foldersOf("colleague"), 6000);
        space.write("work/UsrEqn1001.uf", "X = 2 * A * T;");
        space.run({"equations", "--update"});
        CHECK_CONTAINS(space.run({"publish", "8000", "--replace"}).errors, "keeps its own text");
        CHECK_CLOSE(valueAt(Databank(space.foldersOf("colleague")).load(6000), "surfaceTension", 300), 0.06, 1e-12);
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

    void anExportedJobNamesThePoolComponentsThatItNeeds() {
        const Workspace space;
        space.run({"copy", "toluene", "--name", "Plant toluene", "--bank", "pool"});
        QCOMPARE(space.run({"export-job", space.path("before")}).errors, "");
        space.run(
            {"flash", "--model", "pr", "Plant toluene=1", "benzene=1", "--T", "350", "--vf", "0", "--save", "It"});
        CHECK_CONTAINS(space.run({"export-job", space.path("after")}).errors, "not exported: Plant toluene.");
    }

    void anEarlierVersionIsSeenAndRestored() {
        const Workspace space;
        space.run({"new", "Mine", "--bank", "pool"});
        for (const char* value : {"criticalTemperature=500", "criticalTemperature=50"}) {
            space.run({"set", "6000", value});
        }
        const auto criticalIn = [&](const QStringList& words) {
            return space.json(words).json["components"][0]["constants"]["criticalTemperature"]["value"];
        };
        QCOMPARE(space.json({"history", "6000"}).json["changes"][1]["version"], 2);
        QCOMPARE(criticalIn({"history", "6000", "--show", "2"}), 500);
        QCOMPARE(criticalIn({"show", "6000"}), 50);
        QCOMPARE(space.run({"history", "Mine", "--restore", "2"}).status, 0);
        QCOMPARE(criticalIn({"show", "6000"}), 500);
        QCOMPARE(criticalIn({"history", "6000", "--show", "3"}), 50); // Restoring loses nothing either.
        CHECK_CONTAINS(space.run({"history", "6000", "--restore", "9"}).errors, "has no version 9");
        QCOMPARE(space.run({"history", "--restore", "2"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(PoolTest)
#include "pool_test.moc"
