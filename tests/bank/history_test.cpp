#include "model/bank/sqlite/connection.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

class HistoryTest : public QObject {
    Q_OBJECT

private slots:
    void aDeletedComponentComesBackEvenAfterTheBackupHasLostIt() {
        const Workspace space;
        space.run({"copy", "ethanol"});
        space.run({"bips", "8000", "water", "--model", "nrtl", "b=-55.2:670.4", "c=0.3"});
        const QJsonValue before = space.json({"show", "8000"}).json["components"];
        space.run({"delete", "8000"});
        CHECK_CONTAINS(space.run({"restore", "latest"}).output, "\"undelete\" brings them back");
        QCOMPARE(space.json({"undelete"}).json["deleted"][0]["name"], "Ethanol (copy)");
        QCOMPARE(space.json({"undelete", "8000"}).json["ids"], QJsonArray{8000});
        QCOMPARE(space.json({"show", "8000"}).json["components"], before);
        QCOMPARE(space.json({"undelete"}).json["deleted"], QJsonArray());
        QCOMPARE(space.json({"new", "Next"}).json["id"], 8001);
    }

    void undeleteTakesAllOrNothing() {
        const Workspace space;
        space.run({"import", sourceFile("tests/data/mixture.ikc")});
        const QJsonValue before = space.json({"show", "--all", "--bank", "user"}).json["components"];
        const std::vector<SharedData> shared = Databank(space.folders()).sharedWith({8000, 8001, 8002});
        space.run({"delete", "8001"});
        space.run({"delete", "8000", "8002"});
        for (const auto& [word, cause] : {std::pair{"8003", "No deleted component"},
                                          {"water", "is not an ID"},
                                          {"62", "read-only"},
                                          {"6000", "different banks"}}) {
            CHECK_CONTAINS(space.run({"undelete", "8000", word}).errors, cause);
        }
        QVERIFY(Databank(space.folders()).summaries(Bank::User).empty());
        QCOMPARE(space.run({"undelete", "8002"}).status, 0);
        CHECK_CONTAINS(space.run({"undelete", "8002"}).errors, "is not deleted");
        QCOMPARE(space.run({"undelete", "8001", "8000"}).status, 0);
        QCOMPARE(space.json({"show", "--all", "--bank", "user"}).json["components"], before);
        QVERIFY(!shared.empty() && Databank(space.folders()).sharedWith({8000, 8001, 8002}) == shared);
    }

    void anEditedCutSurvivesCuttingAgain() {
        const Workspace space;
        space.run({"assay", "--crude", "Maya", "--save"});
        space.run({"set", "5003", "criticalTemperature=561"});
        const QString version = space.json({"history", "5003"}).json["changes"][0]["version"].toVariant().toString();
        space.run({"assay", "--save"});
        QVERIFY(Databank(space.folders()).load(5003).constant(key::criticalTemperature) != 561.0);
        QCOMPARE(space.run({"history", "5003", "--restore", version}).status, 0);
        QCOMPARE(Databank(space.folders()).load(5003).constant(key::criticalTemperature), 561.0);
    }

    void aJobIsBackedUpAndRestored() {
        const Workspace space;
        space.run({"assay", "--crude", "Maya", "--save"});
        const QJsonValue cuts = space.json({"show", "--all", "--bank", "curve"}).json["components"];
        space.write("job/curve.tbank", "Overwritten");
        QCOMPARE(space.run({"restore", "latest", "--bank", "curve"}).status, 0);
        QVERIFY(cuts.toArray().size() > 20);
        QCOMPARE(space.json({"show", "--all", "--bank", "curve"}).json["components"], cuts);
    }

    void restoreRefusesWhileAnotherProgramWrites() {
        const Workspace space;
        space.run({"copy", "water", "--bank", "pool"});
        const QString pool = space.path("pool/pool.tbank");
        Connection other(pool, Connection::Access::Write);
        other.run("BEGIN IMMEDIATE");
        other.run("UPDATE bank SET next_id = 6100");
        const Run refused = space.run({"restore", "latest", "--bank", "pool"});
        QCOMPARE(refused.status, 1);
        CHECK_CONTAINS(refused.errors, "keeps this bank locked");
        QCOMPARE(QDir(space.path("pool")).entryList(QDir::Files), (QStringList{"pool.tbank", "pool.tbank-journal"}));
        other.run("COMMIT");
        QCOMPARE(space.json({"new", "Next", "--bank", "pool"}).json["id"], 6100);
    }

    /// A file with a damaged header is replaced and not rewritten, so it needs a lock of its own.
    void restoreWaitsForTheLockOfADamagedFileToo() {
        const Workspace space;
        space.run({"copy", "water"});
        const QString path =
            space.write("work/user.tbank", bytesOf(space.path("work/user.tbank")).replace(0, 6, "Broken"));
        {
            Connection other(path, Connection::Access::Write);
            other.lockFile();
            CHECK_CONTAINS(space.run({"restore", "latest"}).errors, "keeps this bank locked");
        }
        QCOMPARE(space.run({"restore", "latest"}).status, 0);
    }

    void aBankWithDamagedPagesIsRestored() {
        const Workspace space;
        space.run({"copy", "water"});
        const QByteArray whole = bytesOf(space.path("work/user.tbank"));
        for (qsizetype page = 0; page * 4096 < whole.size(); ++page) {
            for (const QByteArray& damaged : {QByteArray(whole).replace(page * 4096 + 100, 3996, QByteArray(3996, 'x')),
                                              whole.left(page * 4096 + 200)}) {
                space.write("work/user.tbank", damaged);
                const Run restored = space.json({"restore", "latest"});
                QVERIFY2(restored.status == 0, qPrintable(formatted("Page %1: %2", page, restored.errors)));
                QCOMPARE(bytesOf(restored.json["replaced"].toString()), damaged);
                QCOMPARE(Databank(space.folders()).load(8000).name, "Water (copy)");
            }
        }
    }
};

QTEST_GUILESS_MAIN(HistoryTest)
#include "history_test.moc"
