#include "model/bank/sqlite/connection.h"
#include "tests/bank/own_component.h"
#include "tests/bank/pool_contents.h"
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
