#include "model/bank/postgres/server_connection.h"
#include "tests/support/relay.h"
#include "tests/support/server.h"
#include "tests/views/driver.h"
#include "views/dialogs/folders_dialog.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

constexpr int longestServerWait = 30000; // ms

/// Turns the window to a pool by the dialog.
void connectTo(const Bench& bench, const QString& uri) {
    const Driver main = bench.driver();
    main.trigger("poolServer");
    const Driver dialog = main.dialog("serverDialog");
    dialog.type("host", uri);
    dialog.click("useServer");
    main.activate();
}

} // namespace

class ServerWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theDialogTestsAConnectionAndKeepsNoPassword() {
        TestServer& server = TestServer::instance();
        const Workspace company(PoolKind::Server);
        server.grant(company.database(), "guarded", "write");
        server.query("postgres", "admin", "ALTER ROLE guarded PASSWORD 'open sesame'");
        const Bench bench([](const Workspace& space) { space.run({"copy", "ethanol"}); });
        const Driver main = bench.driver();
        main.trigger("poolServer");
        const Driver dialog = main.dialog("serverDialog");
        dialog.type("host", server.socketFolder());
        dialog.type("dbname", company.database());
        dialog.type("user", "guarded");
        for (const auto& [password, answer] :
             {std::pair("", "it asks for a password"),
              {"wrong", "password authentication failed"},
              {"open sesame", "as guarded. Components in the pool: 0. You may change it."}}) {
            dialog.type("password", password);
            dialog.click("testServer");
            CHECK_CONTAINS(dialog.label("serverNotice"), answer);
        }
        dialog.click("useServer");
        main.activate();
        QTRY_COMPARE_WITH_TIMEOUT(main.label("bankProblems"), "", longestServerWait);
        bench.window->open("8000");
        main.trigger("publish");
        CHECK_CONTAINS(main.label("componentDetails"), "Pool bank  ·  changed by guarded");
        const QString shown = server.uri(company.database(), "guarded");
        QVERIFY(main.label("status").endsWith("Pool: " + shown));

        main.trigger("folders"); // Other folders leave the server as it is.
        main.dialog("foldersDialog").click("applyFolders");
        main.activate();
        QTRY_VERIFY_WITH_TIMEOUT(bench.window->session().find(6000), longestServerWait);
        QCOMPARE(withRememberedFolders({}).poolServer, shown);
        QSettings().sync();
        QVERIFY(!bytesOf(QSettings().fileName()).contains("sesame"));

        bench.window->session().open(withRememberedFolders({bench.space.path("work")})); // As at the next start.
        QTRY_VERIFY_WITH_TIMEOUT(main.label("bankProblems").contains("it asks for a password"), longestServerWait);
        main.click("offerServer");
        main.dialog("serverDialog").click("leaveServer");
        main.activate();
        QVERIFY(main.label("status").endsWith("Pool: none"));
        QCOMPARE(withRememberedFolders({}).poolServer, "");
    }

    void anotherWritersChangeComesByNotification() {
        const Workspace company(PoolKind::Server);
        company.run({"copy", "ethanol", "--bank", "pool", "--name", "First"});
        const Bench bench;
        connectTo(bench, company.folders().poolServer);
        QTRY_VERIFY_WITH_TIMEOUT(bench.window->session().find(6000), longestServerWait);
        bench.window->open("6000");
        QCOMPARE(company.run({"set", "6000", "name=Second"}).status, 0);
        QTRY_COMPARE_WITH_TIMEOUT(bench.driver().label("componentName"), "Second", longestServerWait);

        ServerConnection listener(ServerAddress::parse(company.folders().poolServer));
        listener.run({{"LISTEN thermobank_pool"}});
        QVERIFY(!listener.hasNews());
        bench.window->session().edit(bench.window->session().find(6000).value(), "Rename",
                                     [](Component& one) { one.name = "Third"; });
        QVERIFY(QTest::qWaitFor([&] { return listener.hasNews(); }, longestServerWait));
        bench.driver().trigger("undo");
        QCOMPARE(Databank(company.folders()).load(6000).name, "Second");
    }

    void theWindowSaysThatTheServerIsAwayAndReconnects() {
        TestServer& server = TestServer::instance();
        const Workspace company(PoolKind::Server);
        company.run({"copy", "ethanol", "--bank", "pool", "--name", "Team ethanol"});
        Relay relay;
        Bench bench;
        connectTo(bench, relay.uri(company.database(), "writer"));
        const Driver main = bench.driver();
        QTRY_VERIFY_WITH_TIMEOUT(bench.window->session().find(6000), longestServerWait);
        server.kill();
        QTRY_VERIFY_WITH_TIMEOUT(main.label("bankProblems").contains("cannot be reached"), longestServerWait);
        bench.window->open("Team ethanol");
        CHECK_CONTAINS(main.label("componentDetails"), "Pool bank, read-only");
        main.trigger("copy");
        QVERIFY(bench.window->session().find(8000));
        server.start();
        company.run({"set", "6000", "notes=Meanwhile"});
        QTRY_COMPARE_WITH_TIMEOUT(bench.window->session().find(6000).value().notes, "Meanwhile", longestServerWait);
        QCOMPARE(main.label("bankProblems"), "");

        relay.setFrozen(true); // A cable that is pulled ends no connection.
        QTRY_VERIFY_WITH_TIMEOUT(main.label("bankProblems").contains("shown as it was"), longestServerWait);
        relay.setFrozen(false);
        QTRY_COMPARE_WITH_TIMEOUT(main.label("bankProblems"), "", longestServerWait);
        relay.setFrozen(true);
        bench.window.reset();
    }

    /// The components are held back on their way, so the list cannot have waited for them.
    void theListOfAFullPoolNeedsOneRoundTripAfterTheLogin() {
        const Workspace company(PoolKind::Server);
        Collection many;
        for (int i = 1; i <= 2000; ++i) {
            many.components.push_back({.id = i, .name = formatted("Batch %1", i)});
        }
        Databank(company.folders()).add(many, {Bank::Pool});
        Relay relay(std::chrono::milliseconds(50));
        std::atomic<int> tripsBeforeDocuments = 0;
        relay.setJudge([&](const QByteArray& sent) {
            if (sent.contains("id >= $1") && tripsBeforeDocuments == 0) {
                tripsBeforeDocuments = relay.roundTrips();
                relay.setFrozen(true);
            }
            return Relay::Fate::Pass;
        });
        const Bench bench;
        connectTo(bench, relay.uri(company.database(), "writer") + "?sslmode=disable&gssencmode=disable");
        QTRY_VERIFY_WITH_TIMEOUT(tripsBeforeDocuments > 0 && bench.window->session().databank().contains(7999),
                                 longestServerWait);
        QCOMPARE(tripsBeforeDocuments.load(), 2);
        bench.window->open("Batch 2000");
        bench.window->grab(); // The list's rows are painted.
        QVERIFY(!bench.window->session().find(7999));
        relay.setFrozen(false);
        QTRY_COMPARE_WITH_TIMEOUT(bench.driver().label("componentName"), "Batch 2000", longestServerWait);
    }
};

QTEST_MAIN(ServerWindowTest)
#include "server_window_test.moc"
