#include "model/bank/sqlite/connection.h"
#include "tests/support/server.h"
#include "tests/support/support.h"

#include <QJsonDocument>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// Where `now` lacks or contradicts something of `then`; empty if it only adds keys.
QString departure(const QJsonValue& then, const QJsonValue& now, const QString& path) {
    // These have standard components in them, whose data a release may correct.
    const double tolerance = path.startsWith("flash") || path.startsWith("assay") ? 0.02 : 1e-9;
    QString found;
    if (then.isObject() && now.isObject()) {
        for (const QString& key : then.toObject().keys()) {
            // Cuts that are made now have their intervals, in place of a typical error in the source.
            const bool isWording = key == "diagnostics" || (key == "source" && path.startsWith("assay"));
            const bool isOfStandardComponent = key == "constants" && path.contains("lightEnds");
            // That release mixed an oil's viscosity by moles, which made it too thin.
            const bool isCorrected = key == "viscosity" && path.endsWith("Drum/liquid");
            found += isWording || isOfStandardComponent || isCorrected
                         ? QString()
                         : departure(then[key], now[key], path + '/' + key);
        }
    } else if (then.isArray() && then.toArray().size() == now.toArray().size()) {
        for (qsizetype i = 0; i < then.toArray().size(); ++i) {
            found += departure(then[i], now[i], formatted("%1/%2", path, i));
        }
    } else if (then.isDouble() ? !isClose(now.toDouble(), then.toDouble(), tolerance) && then != now : then != now) {
        found = path + ' ';
    }
    return found;
}

/// Asks what a release was asked about its own files.
QString departuresFrom(const QString& release, const Workspace& space) {
    const QString folder = sourceFile("tests/data/release-" + release);
    const QByteArrayList questions = bytesOf(folder + "/questions.txt").trimmed().split('\n');
    const QByteArrayList answers = bytesOf(folder + "/answers.jsonl").trimmed().split('\n');
    QString found;
    for (qsizetype i = 0; i < questions.size(); ++i) {
        const Run run = space.json(QString(questions[i]).split(' '));
        found += run.status != 0 ? run.errors
                                 : departure(QJsonDocument::fromJson(answers.at(i)).object(), run.json, questions[i]);
    }
    return found;
}

qint64 formatOf(const QString& path) {
    return Connection(path, Connection::Access::Read).integer("PRAGMA user_version");
}

/// A change to each bank that none of the questions notices.
void changeEachBank(const Workspace& space) {
    for (const char* bank : {"pool", "user"}) {
        QCOMPARE(space.run({"bips", "toluene", "acetone", "--model", "srk", "k=0.01", "--bank", bank}).status, 0);
    }
    Databank databank(space.folders());
    databank.apply(databank.setPackage("Passing", {}).inverse());
}

} // namespace

class MigrationTest : public QObject {
    Q_OBJECT

private slots:
    void filesOfTheSecondReleaseGiveItsAnswers() {
        const Workspace space;
        space.takeRelease("0.2");
        QCOMPARE(departuresFrom("0.2", space), "");
        QCOMPARE(space.json({"undelete", "6001"}).json["ids"], QJsonArray{6001});
    }

    void aServerOfTheSecondReleaseGivesItsAnswers() {
        TestServer& server = TestServer::instance();
        const Workspace space(PoolKind::Server);
        space.takeRelease("0.2");
        server.query(space.database(), "owner", "DROP SCHEMA thermobank CASCADE");
        QCOMPARE(TestServer::runTool("pg_restore",
                                     {"--no-owner", "--no-acl", "--dbname=" + server.uri(space.database(), "owner"),
                                      sourceFile("tests/data/release-0.2/pool.dump")}),
                 "");
        server.grant(space.database(), "writer", "read");
        QCOMPARE(departuresFrom("0.2", space), "");
        CHECK_REFUSED(server.query(space.database(), "writer", "SELECT thermobank.lock()"), "permission denied");
        server.grant(space.database(), "writer", "write");
        QCOMPARE(space.json({"undelete", "6001"}).json["ids"], QJsonArray{6001});
    }

    void aPoolOfTheFirstReleaseGivesItsAnswersFromAServer() {
        const Workspace space(PoolKind::Server);
        space.takeRelease("0.1");
        QCOMPARE(departuresFrom("0.1", space), "");
    }

    void filesOfTheFirstReleaseGiveItsAnswersBeforeAndAfterMigration() {
        const Workspace space;
        space.takeRelease("0.1");
        const QStringList banks{"work/user.tbank", "pool/pool.tbank", "job/curve.tbank"};
        QCOMPARE(departuresFrom("0.1", space), "");
        const QJsonValue shown = space.json({"show", "8000", "8001", "6000", "5000"}).json["components"];
        const QJsonValue log = space.json({"history", "8000"}).json["changes"];
        const QStringList editedCuts = Databank(space.folders()).editedCuts();
        QCOMPARE(editedCuts.size(), 1); // The one with binary parameters.
        for (const QString& bank : banks) {
            QCOMPARE(bytesOf(space.path(bank)), bytesOf(sourceFile("tests/data/release-0.1/" + bank)));
        }

        changeEachBank(space);
        for (const QString& bank : banks) {
            QCOMPARE(formatOf(space.path(bank)), 3);
            QCOMPARE(formatOf(space.path(QString(bank).replace("/", "/backups/").replace(".", "-format-2."))), 2);
        }
        for (const char* name : {"work/UsrEqn1001.uf", "pool/UsrEqn1001.pf", "job/UsrEqn1002.uf"}) {
            QVERIFY(QFile::remove(space.path(name)));
        }
        QCOMPARE(departuresFrom("0.1", space), "");
        QCOMPARE(space.json({"show", "8000", "8001", "6000", "5000"}).json["components"], shown);
        QCOMPARE(space.json({"history", "8000"}).json["changes"], log);
        QCOMPARE(Databank(space.folders()).editedCuts(), editedCuts);
        QCOMPARE(space.json({"new", "Next"}).json["id"], 8007);
    }

    void aRefusedChangeDoesNotMigrate() {
        const Workspace space;
        space.takeRelease("0.1");
        QCOMPARE(space.run({"undelete", "8005"}).status, 1);
        QCOMPARE(space.run({"delete", "8000", "8005"}).status, 1);
        QCOMPARE(space.run({"set", "8000", "name=My ethanol"}).status, 0);
        QCOMPARE(bytesOf(space.path("work/user.tbank")), bytesOf(sourceFile("tests/data/release-0.1/work/user.tbank")));
    }

    void theChangeThatMigratesCanBeUndoneAndKeepsTheOldVersion() {
        const Workspace space;
        space.takeRelease("0.1");
        Databank databank(space.folders());
        const Component old = databank.load(8000);
        const Change deletion = databank.remove({8000});
        QVERIFY(databank.deletedComponent(databank.deletions(Bank::User).at(0)) == old);
        databank.apply(deletion.inverse());
        QCOMPARE(departuresFrom("0.1", space), "");
    }

    void anOldPoolCurveTakesThePoolsEquationAndNotTheReaders() {
        const Workspace space;
        space.takeRelease("0.1");
        const QStringList question{"eval", "6000", "vaporPressure", "350"};
        const QJsonValue hers = space.json(question).json["values"];
        space.write("work/UsrEqn1001.uf", "X = exp(A - B / T) + 0 * C;");
        QCOMPARE(space.json(question).json["values"], hers);
        QFile::remove(space.path("pool/UsrEqn1001.pf"));
        changeEachBank(space);
        CHECK_CONTAINS(space.run(question).errors, "Your own is used, which may not be its author's");
    }

    void oldParametersForAPoolIdAreTiedAndFlaggedUntilConfirmed() {
        const Workspace space;
        space.takeRelease("0.1");
        const QStringList question{"bips", "6000", "benzene", "--model", "nrtl"};
        CHECK_CONTAINS(space.run(question).errors, "for the ID 6000 alone, which is now Team ethanol");
        QCOMPARE(space.run({"bips", "8000", "62", "--model", "nrtl"}).errors, "");

        const Workspace other; // The export ties them, though the bank itself is not migrated yet.
        other.run({"copy", "acetone", "--bank", "pool"});
        QCOMPARE(space.run({"export-job", other.path("job")}).status, 0);
        QCOMPARE(formatOf(space.path("work/user.tbank")), 2);
        QVERIFY(other.json(question).json["sets"][0]["bank"] != "user");

        changeEachBank(space);
        CHECK_CONTAINS(space.run({"flash", "--package", "Still"}).errors, "for the ID 6000 alone");
        QCOMPARE(space.run(question + QStringList{"b=250:500", "c=0.47"}).errors, "");
    }

    void anOldJobFollowsAComponentThatThisReleaseRenames() {
        const Workspace space;
        space.takeRelease("0.1");
        const QJsonValue temperature = space.json({"flash", "--package", "Still"}).json["T"];
        space.run({"set", "6000", "name=Spirit"});
        QCOMPARE(space.json({"flash", "--package", "Still"}).json["T"], temperature);
    }
};

QTEST_GUILESS_MAIN(MigrationTest)
#include "migration_test.moc"
