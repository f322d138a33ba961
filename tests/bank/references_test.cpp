#include "model/bank/sqlite/connection.h"
#include "tests/support/support.h"

#include <cmath>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

double valueOf(const Run& run) {
    return run.json["values"][0]["value"].toDouble(NAN);
}

/// The same pool, for someone with a work folder of their own.
void sharePool(const Workspace& from, const Workspace& to) {
    for (const QFileInfo& file : QDir(from.path("pool")).entryInfoList(QDir::Files)) {
        to.write("pool/" + file.fileName(), bytesOf(file.filePath()));
    }
}

void takeJob(const Workspace& from, const Workspace& to) {
    QCOMPARE(from.run({"export-job", to.path("job")}).status, 0);
}

} // namespace

/// A record means the same to whoever reads it, in whichever folders.
class ReferencesTest : public QObject {
    Q_OBJECT

private slots:
    void twoPeopleWithTheirOwnEquation1001GetOneNumber() {
        const Workspace hers;
        const Workspace his;
        hers.write("work/UsrEqn1001.uf", "X = exp(A - B / (T + C));");
        his.write("work/UsrEqn1001.uf", "X = exp(A - B / T) + 0 * C;");
        hers.run({"new", "Solvent"});
        hers.run({"curve", "Solvent", "vaporPressure", "--equation", "1001", "23.8", "3800", "-42"});
        QCOMPARE(hers.run({"publish", "Solvent"}).status, 0);
        sharePool(hers, his);
        const double expected = std::exp(23.8 - 3800 / (350.0 - 42));
        for (const Workspace* space : {&hers, &his}) {
            const Run run = space->json({"eval", "6000", "vaporPressure", "350"});
            CHECK_CLOSE(valueOf(run), expected, 1e-12);
            QCOMPARE(run.errors, "");
        }
        // His template is no update for his copy of her component, and he can publish his own 1001 beside hers.
        his.run({"copy", "6000"});
        QCOMPARE(his.json({"equations", "--update"}).json["outdated"], QJsonArray());
        CHECK_CLOSE(valueOf(his.json({"eval", "8000", "vaporPressure", "350"})), expected, 1e-12);
        his.run({"new", "Other"});
        his.run({"curve", "Other", "vaporPressure", "--equation", "1001", "23.8", "3800", "1"});
        QCOMPARE(his.json({"publish", "Other"}).json["id"], 6001);
        QCOMPARE(his.json({"equations", "--bank", "pool"}).json["outdated"], QJsonArray());
        sharePool(his, hers);
        CHECK_CLOSE(valueOf(hers.json({"eval", "6001", "vaporPressure", "350"})), std::exp(23.8 - 3800 / 350.0), 1e-12);
    }

    void aChangedTemplateIsOfferedAndNotImposed() {
        const Workspace space;
        space.write("work/UsrEqn1001.uf", "X = A + B * T;");
        space.run({"new", "Typed"});
        space.run({"curve", "Typed", "liquidHeatCapacity", "--equation", "1001", "1e5", "100", "--t-min", "300",
                   "--t-max", "400"});
        space.run({"new", "Fitted"});
        const QString points = space.write(
            "cp.csv",
            "T [K],liquidHeatCapacity [J/(mol*K)]\n300,109\n325,110.5625\n350,112.25\n375,114.0625\n400,116\n");
        QCOMPARE(space.run({"fit", points, "--equation", "1001", "--component", "Fitted", "--save"}).status, 0);
        space.write("work/UsrEqn1001.uf", "X = A + B*T; // Only the comment is new.");
        QCOMPARE(space.run({"eval", "Typed", "liquidHeatCapacity", "350"}).errors, "");

        space.write("work/UsrEqn1001.uf", "X = A + B * T * T;");
        const Run kept = space.json({"eval", "Typed", "liquidHeatCapacity", "350"});
        CHECK_CLOSE(valueOf(kept), 135, 1e-12);
        CHECK_CONTAINS(kept.errors, "equations 8000 --update");
        QCOMPARE(space.json({"equations"}).json["outdated"].toArray().size(), 2);
        CHECK_CONTAINS(space.run({"equations", "--update"}).errors, "Fitted, liquid heat capacity: fitted again");
        CHECK_CLOSE(valueOf(space.json({"eval", "Typed", "liquidHeatCapacity", "350"})), 100 + 0.1 * 350 * 350, 1e-12);
        CHECK_CLOSE(valueOf(space.json({"eval", "Fitted", "liquidHeatCapacity", "310"})), 100 + 1e-4 * 310 * 310, 1e-6);
        QCOMPARE(space.json({"equations"}).json["outdated"], QJsonArray());
    }

    void binaryParametersStayWithTheirSubstance() {
        const Workspace ours;
        ours.run({"copy", "ethanol", "--bank", "pool", "--name", "Ours"});
        ours.run({"bips", "6000", "water", "--model", "nrtl", "b=-55.2:670.4", "c=0.3"});
        ours.run({"flash", "--model", "nrtl", "6000=0.3", "water=0.7", "--P", "1atm", "--vf", "0", "--save", "Still"});
        const QStringList bubble{"flash", "--model", "nrtl", "6000=0.3", "water=0.7", "--P", "1atm", "--vf", "0"};

        const Workspace theirs;
        theirs.run({"copy", "acetone", "--bank", "pool", "--name", "Theirs"});
        const QJsonValue ofAcetone = theirs.json(bubble).json["T"];
        QVERIFY(ofAcetone.isDouble());
        takeJob(ours, theirs);
        const Run withJob = theirs.json(bubble);
        QCOMPARE(withJob.json["T"], ofAcetone);
        CHECK_CONTAINS(withJob.errors, "stored for Ours are not used: its ID, 6000, is Theirs here");
        QCOMPARE(theirs.json({"show", "6000"}).json["components"][0]["binaryParameters"], QJsonArray());
        CHECK_CONTAINS(theirs.run({"flash", "--package", "Still"}).errors, "belongs to another pool");

        sharePool(ours, theirs);
        QCOMPARE(theirs.json({"flash", "--package", "Still"}).json["T"], ours.json(bubble).json["T"]);
    }

    void aReusedIdInheritsNothing() {
        const Workspace space;
        Databank databank(space.folders());
        databank.copy(62, "First", {Bank::Pool});
        databank.setBinary(Bank::User, 6000, 1, {}, Binary{PairModel::PengRobinson, {{"k", {0.1, 0.1}}}});
        databank.setPackage("Drum", {.members = {{6000, "First", 1}}});
        databank.remove({6000});
        Connection(space.path("pool/pool.tbank"), Connection::Access::Write).run("UPDATE bank SET next_id = 8000");
        QCOMPARE(databank.copy(62, "First", {.bank = Bank::Pool, .reuseIds = true}).ids(), std::vector{6000});
        QVERIFY(databank.sharedWith({6000}).empty());
        CHECK_REFUSED(databank.mixtureData(databank.package("Drum")), "no longer component 6000");

        // Back under another ID, it has all that was its own.
        QCOMPARE(databank.log(Bank::Pool, 6000).back().number, 1);
        Connection(space.path("pool/pool.tbank"), Connection::Access::Write).run("UPDATE bank SET next_id = 6001");
        QCOMPARE(databank.restoreVersion(6000, 1).ids(), std::vector{6001});
        QCOMPARE(databank.sharedWith({6001}).at(0).members, (std::vector{6001, 1}));
        QCOMPARE(databank.mixtureData(databank.package("Drum")).components.at(0).id, 6001);
    }

    void packagesAndLightEndsFollowARenamedComponent() {
        const Workspace space;
        space.run({"copy", "n-butane", "--name", "Plant gas"});
        const QByteArray assay =
            bytesOf(sourceFile("resources/examples/crude-assay.csv")).replace("n-butane =", "Plant gas =");
        QCOMPARE(space.run({"assay", space.write("crude.csv", assay), "--save"}).status, 0);
        const QJsonValue pressure =
            space.json({"flash", "--model", "pr", "8000=1", "5005=1", "--T", "350", "--vf", "0", "--save", "Drum"})
                .json["P"];
        space.run({"set", "8000", "name=Field gas"});
        QCOMPARE(space.run({"assay", "--save"}).status, 0);
        QVERIFY(pressure.isDouble());
        QCOMPARE(space.json({"flash", "--package", "Drum"}).json["P"], pressure);
        QCOMPARE(Databank(space.folders()).assays().assays.at(0).lightEnds.at(2).name, "Field gas");

        QFile::remove(space.path("work/user.tbank")); // Another bank, with another gas of that ID and name.
        space.run({"copy", "isobutane", "--name", "Field gas"});
        CHECK_CONTAINS(space.run({"assay"}).errors, "not in the banks");
        CHECK_CONTAINS(space.run({"flash", "--package", "Drum"}).errors, "no longer component 8000");
    }

    void aMemberThatCannotBeReadGetsItsRealCause() {
        const Workspace space;
        space.run({"copy", "ethanol", "--bank", "pool", "--name", "Team ethanol"});
        space.run({"flash", "--model", "ideal", "6000=1", "--T", "350", "--vf", "0", "--save", "Drum"});
        const QString pool = space.path("pool/pool.tbank");
        const auto causeIn = [](const Folders& folders) {
            const Databank databank(folders);
            return refusalOf([&] { databank.mixtureData(databank.package("Drum")); });
        };
        CHECK_CONTAINS(causeIn({space.path("work"), {}, space.path("job")}),
                       "component 6000, cannot be read. There is no pool");
        CHECK_CONTAINS(causeIn({space.path("work"), space.path("away"), space.path("job")}),
                       "cannot be read. The pool folder cannot be reached");
        {
            Connection other(pool, Connection::Access::Write);
            other.run("BEGIN EXCLUSIVE");
            CHECK_CONTAINS(causeIn(space.folders()), "cannot be read. Another program keeps the pool locked");
        }
        space.write("pool/pool.tbank", bytesOf(pool).replace("\"value\":46.", "\"value\":47."));
        CHECK_CONTAINS(causeIn(space.folders()), "cannot be read. This bank file is damaged (a record does not match");
    }
};

QTEST_GUILESS_MAIN(ReferencesTest)
#include "references_test.moc"
