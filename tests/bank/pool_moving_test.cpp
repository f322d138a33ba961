#include "model/bank/sqlite/connection.h"
#include "tests/bank/own_component.h"
#include "tests/bank/pool_contents.h"
#include "tests/support/relay.h"
#include "tests/support/server.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// Gives the pool something in each of its tables, and a template.
void fillPool(const Workspace& space) {
    prepareOwnComponent(space);
    for (const QStringList& words :
         {QStringList{"publish", "8000"},
          {"copy", "ethanol", "--bank", "pool", "--name", "O'Neil's \"α\""},
          {"import", sourceFile("tests/data/mixture.ikc"), "--bank", "pool"},
          {"set", "6001", "criticalTemperature=515"},
          {"bips", "6001", "62", "--model", "nrtl", "b=-55.2:670.4", "c=0.3", "--bank", "pool"},
          {"new", "Mistake", "--bank", "pool"},
          {"delete", "Mistake"}}) {
        const Run run = space.run(words);
        QVERIFY2(run.status == 0, qPrintable(run.errors));
    }
}

QString contentsAt(const Workspace& space, const QString& place) {
    Databank databank({space.path("visitor"), place});
    return databank.problems().toText() + contentsOfPool(databank);
}

/// Every cell of a bank file, in SQLite's own words.
QStringList cellsOf(const QString& path) {
    Connection sql(path, Connection::Access::Read);
    QStringList tables;
    QStringList cells;
    sql.run("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name", {},
            [&](const Connection::Row& row) { tables << row.text(0); });
    for (const QString& table : tables) {
        const QString columns =
            sql.text("SELECT group_concat('quote(' || name || ')', ' || ') FROM pragma_table_info(?)", {table});
        sql.run(formatted("SELECT %1 FROM %2 ORDER BY 1", columns, table), {},
                [&](const Connection::Row& row) { cells << table + row.text(0); });
    }
    return cells;
}

} // namespace

class PoolMovingTest : public QObject {
    Q_OBJECT

private slots:
    void aPoolGoesToTheServerAndBackWithEveryCell() {
        const Workspace space;
        fillPool(space);
        const QString before = contentsAt(space, space.path("pool"));
        const QStringList cells = cellsOf(space.path("pool/pool.tbank"));
        Databank colleague(space.foldersOf("colleague"));
        const QString uri = TestServer::instance().uri(TestServer::instance().newDatabase(), "owner");
        const Run moved = space.run({"pool-move", uri});
        QCOMPARE(moved.errors, "");
        QCOMPARE(contentsAt(space, uri), before);

        // Nobody goes on in the old place, not even with a program that was open.
        CHECK_REFUSED(colleague.copy(62, "Too late", {Bank::Pool}), "has moved to " + uri);
        CHECK_CONTAINS(space.run({"list", "water"}).errors, "has moved to " + uri);

        const Folders onServer{.work = space.path("work"), .poolServer = uri};
        QCOMPARE(space.runOn(onServer, {"pool-move", "copy", "--copy"}).errors, "");
        QCOMPARE(cellsOf(space.path("copy/pool.tbank")), cells);
        QCOMPARE(bytesOf(space.path("copy/UsrEqn1001.pf")), bytesOf(space.path("pool/UsrEqn1001.pf")));

        const QString deleted =
            space.runOn(onServer, {"--json", "undelete"}).json["deleted"][0]["id"].toVariant().toString();
        QCOMPARE(space.runOn(onServer, {"undelete", deleted}).status, 0);
        const QString later = contentsAt(space, uri);
        QCOMPARE(space.runOn(onServer, {"pool-move", "pool"}).errors, "");
        QCOMPARE(contentsAt(space, space.path("pool")), later);
        CHECK_CONTAINS(space.runOn(onServer, {"delete", "6000"}).errors, "has moved to " + space.path("pool"));
        colleague.refresh();
        QCOMPARE(colleague.copy(62, "In time", {Bank::Pool}).ids(), std::vector{deleted.toInt() + 1});

        QCOMPARE(space.run({"pool-move", uri}).errors, "");
        CHECK_CONTAINS(contentsAt(space, uri), "In time");
    }

    void anInterruptedMoveLeavesOneOpenPoolAtMostAndIsRepeated_data() {
        QTest::addColumn<int>("fate");
        QTest::newRow("the copy arrives") << int(Relay::Fate::PassAndCut);
        QTest::newRow("it does not") << int(Relay::Fate::Cut);
    }

    void anInterruptedMoveLeavesOneOpenPoolAtMostAndIsRepeated() {
        QFETCH(int, fate);
        const Workspace space;
        fillPool(space);
        const QString before = contentsAt(space, space.path("pool"));
        Relay relay;
        const QString uri = relay.uri(TestServer::instance().newDatabase(), "owner");
        bool isFilled = false;
        relay.setJudge([&](const QByteArray& sent) {
            const bool isItsCommit = isFilled && sent.contains("COMMIT");
            isFilled = sent.contains("NOTIFY thermobank_pool") && !sent.contains("END $$");
            return isItsCommit ? Relay::Fate(fate) : Relay::Fate::Pass;
        });
        CHECK_CONTAINS(space.run({"pool-move", uri}).errors, "The move is unfinished");
        relay.setJudge({});
        CHECK_CONTAINS(space.run({"delete", "6000"}).errors, "is being moved to " + uri);
        CHECK_CONTAINS(space.run({"pool-move", "elsewhere"}).errors, "is being moved to " + uri);
        const Workspace other; // The closed pool may be the only copy.
        other.run({"new", "Other", "--bank", "pool"});
        CHECK_CONTAINS(other.run({"pool-move", space.path("pool")}).errors, "pools are not merged");
        QCOMPARE(space.run({"pool-move", uri}).errors, "");
        QCOMPARE(contentsAt(space, uri), before);
        CHECK_CONTAINS(space.run({"delete", "6000"}).errors, "has moved to " + uri);
    }

    void onlyTheOwnerMovesOrReopensAServersPool() {
        const Workspace space(PoolKind::Server);
        space.run({"new", "Here", "--bank", "pool"});
        const Folders asOwner{.work = space.path("work"),
                              .poolServer = TestServer::instance().uri(space.database(), "owner")};
        CHECK_CONTAINS(space.run({"pool-move", "mine"}).errors, "only the owner may move");
        QCOMPARE(space.run({"pool-move", "mine", "--copy"}).errors, "");
        for (const char* typo :
             {"postgresql//owner:Xyz@host/db", "owner:Xyz@host/db", "postgresq:/owner@host/db", "owner@host"}) {
            const Run run = space.runOn(asOwner, {"pool-move", typo});
            QVERIFY2(run.status != 0 && !run.errors.contains("Xyz"), typo);
        }
        QCOMPARE(space.runOn(asOwner, {"pool-move", "away"}).errors, "");
        CHECK_CONTAINS(space.run({"pool-move", "stale", "--copy"}).errors, "may be out of date");
        CHECK_CONTAINS(space.run({"pool-reopen"}).errors, "only the owner may move or reopen");
        CHECK_CONTAINS(space.runOn(asOwner, {"pool-reopen"}).errors,
                       "It lacks whatever was changed in " + space.path("away"));
        QCOMPARE(space.run({"set", "6000", "notes=Open again"}).errors, "");
    }

    void aRestoreWithoutGrantsLetsNobodyWrite() {
        TestServer& server = TestServer::instance();
        const QString database = server.newDatabase();
        QCOMPARE(
            TestServer::runTool("pg_restore", {"--no-owner", "--no-acl", "--dbname=" + server.uri(database, "owner"),
                                               sourceFile("tests/data/release-0.2/pool.dump")}),
            "");
        server.query(database, "admin", "CREATE ROLE auditor LOGIN IN ROLE pg_read_all_data");
        CHECK_REFUSED(server.query(database, "auditor", "SELECT thermobank.store('{}')"),
                      "restored without its grants");
    }

    void aPoolInUseIsNeverReplaced() {
        const Workspace folder;
        const Workspace onServer(PoolKind::Server);
        const QString uri = TestServer::instance().uri(onServer.database(), "owner");
        folder.run({"new", "Here", "--bank", "pool"});
        CHECK_CONTAINS(folder.run({"pool-move", onServer.folders().poolServer}).errors, "Only the pool's owner");
        onServer.run({"new", "There", "--bank", "pool"});
        const auto both = [&] { return contentsAt(folder, folder.path("pool")) + contentsAt(folder, uri); };
        const QString before = both();
        for (const Workspace* space : {&folder, &onServer}) {
            for (const QString& target : {uri, folder.path("pool")}) {
                CHECK_CONTAINS(space->run({"pool-move", target}).errors, "pools are not merged");
            }
        }
        QCOMPARE(both(), before);
        CHECK_CONTAINS(Workspace().run({"pool-move", uri}).errors, "holds no pool");
    }

    void whatALaterReleaseAddedIsNotDropped() {
        for (const char* sql : {"ALTER TABLE log ADD COLUMN reason TEXT", "CREATE TABLE approval (id INTEGER)"}) {
            const Workspace space;
            space.run({"new", "Here", "--bank", "pool"});
            Connection(space.path("pool/pool.tbank"), Connection::Access::Write).run(sql);
            CHECK_CONTAINS(space.run({"pool-move", "elsewhere"}).errors,
                           "from a later release, which a copy would lose");
            QCOMPARE(space.run({"new", "Still open", "--bank", "pool"}).status, 0);
        }
    }

    /// The commands are those of docs/server.md.
    void aDumpIsRestoredWithItsHistoryAndRights() {
        TestServer& server = TestServer::instance();
        const Workspace space(PoolKind::Server);
        server.grant(space.database(), "reader", "read");
        fillPool(space);
        const QString owner = server.uri(space.database(), "owner");
        const QString before = contentsAt(space, owner);
        const QString dump = space.path("pool.dump");
        QCOMPARE(TestServer::runTool("pg_dump", {"--format=custom", "--schema=thermobank", "--file=" + dump, owner}),
                 "");
        Databank open(space.folders());
        open.remove({6000, 6001});
        open.finishBackups();
        CHECK_CONTAINS(space.run({"restore", "latest", "--bank", "pool"}).errors, "pg_restore");

        const QString other = server.newDatabase();
        for (const QString& database : {space.database(), other}) {
            const QString uri = server.uri(database, "owner");
            QCOMPARE(TestServer::runTool("pg_restore",
                                         {"--clean", "--if-exists", "--single-transaction", "--dbname=" + uri, dump}),
                     "");
            QCOMPARE(contentsAt(space, server.uri(database, "reader")), before);
            CHECK_REFUSED(server.query(database, "reader", "SELECT thermobank.lock()"), "permission denied");
            // This gets the number that the deletion had, and the open program must not take it for that.
            Databank({space.path("work"), server.uri(database, "writer")}).copy(62, "After the restore", {Bank::Pool});
        }
        open.refresh();
        QCOMPARE(contentsOfPool(open), contentsAt(space, owner));
    }
};

QTEST_GUILESS_MAIN(PoolMovingTest)
#include "pool_moving_test.moc"
