#include "tests/support/relay.h"
#include "tests/support/server.h"
#include "tests/support/support.h"

#include <QScopeGuard>
#include <QThread>

using namespace thermobank;
using namespace thermobank::testing;
using Fate = Relay::Fate;

namespace {

/// The change that is interrupted: it adds components with the binary parameters between them.
QStringList importWords() {
    return {"import", sourceFile("tests/data/mixture.ikc"), "--bank", "pool"};
}

/// The number of rows in each table, and the next ID.
std::vector<int> countsOf(const Workspace& space) {
    QStringList counts{"SELECT max(next_id) FROM thermobank.revision"};
    for (const QString table : {"revision", "document", "summary", "shared", "member", "log"}) {
        counts << "SELECT count(*) FROM thermobank." + table;
    }
    std::vector<int> numbers;
    // Under the lock, so that no transaction is still open.
    TestServer::instance().query(space.database(), "admin", "SELECT thermobank.lock()");
    for (const QString& line :
         TestServer::instance().query(space.database(), "admin", counts.join(" UNION ALL ")).split('\n')) {
        numbers.push_back(line.toInt());
    }
    return numbers;
}

void startImport(QProcess& process, const Workspace& space, const Relay& relay) {
    process.start(QCoreApplication::applicationDirPath() + "/thermobank-cli",
                  QStringList{"--work-dir", space.path("work"), "--pool", relay.uri(space.database(), "writer")} +
                      importWords());
    process.waitForStarted();
}

bool isLoneCommit(const QByteArray& sent) {
    return sent.contains("COMMIT") && !sent.contains("BEGIN");
}

Folders through(const Relay& relay, const Workspace& space) {
    return {.work = space.path("work"), .poolServer = relay.uri(space.database(), "writer")};
}

} // namespace

/// A server, a client or the network fails in the middle of a change.
class ServerFailureTest : public QObject {
    Q_OBJECT

private slots:
    void aKillLeavesTheOldStateOrTheNew_data() {
        QTest::addColumn<bool>("ofServer");
        QTest::newRow("the client") << false;
        QTest::newRow("the server") << true;
    }

    /// The kill comes before each message of the client, and at several moments after those that write.
    void aKillLeavesTheOldStateOrTheNew() {
        QFETCH(bool, ofServer);
        TestServer& server = TestServer::instance();
        const Workspace whole(PoolKind::Server);
        const std::vector<int> before = countsOf(whole);
        Relay relay;
        std::vector<std::pair<int, int>> points; // A message, and microseconds after it.
        int messages = 0;
        relay.setJudge([&](const QByteArray& sent) {
            points.emplace_back(++messages, 0);
            if (sent.contains("thermobank.store($1)") || isLoneCommit(sent)) {
                for (const int microseconds : {100, 500, 2000, 6000}) {
                    points.emplace_back(messages, microseconds);
                }
            }
            return Fate::Pass;
        });
        QProcess first;
        startImport(first, whole, relay);
        QVERIFY(first.waitForFinished(-1) && first.exitCode() == 0);
        relay.setJudge({});
        const std::vector<int> after = countsOf(whole);
        QVERIFY(std::ranges::equal(before, after, std::less()));

        int old = 0;
        for (const auto& [message, microseconds] : points) {
            const Workspace space(PoolKind::Server);
            Relay own;
            std::atomic<int> seen = 0;
            std::atomic<bool> killed = false;
            own.setJudge([&, message = message, microseconds = microseconds](const QByteArray&) {
                if (++seen == message && microseconds == 0) {
                    while (!killed) {
                        QThread::usleep(100);
                    }
                    return Fate::Cut;
                }
                return Fate::Pass;
            });
            QProcess client;
            startImport(client, space, own);
            while (seen < message && !client.waitForFinished(0)) {
                QThread::usleep(20);
            }
            QThread::usleep(microseconds);
            if (ofServer) {
                server.kill();
                killed = true;
                server.start();
            } else {
                client.kill();
                killed = true;
            }
            client.waitForFinished(-1);
            const std::vector<int> now = countsOf(space);
            const QString said =
                formatted("Message %1 + %2 µs: %3", message, microseconds, QString(client.readAllStandardError()));
            QVERIFY2(now == before || now == after, qPrintable(said));
            QVERIFY2(!ofServer || (client.exitCode() == 0) == (now == after), qPrintable(said)); // It knows which.
            old += now == before ? 1 : 0;
        }
        QVERIFY(old >= 5 && old < std::ssize(points));
    }

    void aCommitWhoseAnswerIsLostIsFoundOut_data() {
        QTest::addColumn<int>("fate");
        QTest::newRow("it arrives") << int(Fate::PassAndCut);
        QTest::newRow("it does not arrive") << int(Fate::Cut);
        QTest::newRow("the server goes on waiting for it, with the lock") << int(Fate::Swallow);
    }

    void aCommitWhoseAnswerIsLostIsFoundOut() {
        QFETCH(int, fate);
        const Workspace space(PoolKind::Server);
        Relay relay(std::chrono::milliseconds(20));
        Databank databank(through(relay, space));
        databank.copy(62, "First", {Bank::Pool});
        databank.finishBackups();
        relay.setJudge([fate](const QByteArray& sent) { return isLoneCommit(sent) ? Fate(fate) : Fate::Pass; });
        const QString refusal = refusalOf([&] { databank.copy(62, "Second", {Bank::Pool}); });
        relay.setJudge({});
        const bool arrived = Databank(space.folders()).contains(6001);
        QCOMPARE(arrived, Fate(fate) == Fate::PassAndCut);
        QCOMPARE(databank.contains(6001), arrived);
        QVERIFY2(arrived ? refusal.isEmpty() : refusal.contains("the change was not stored"), qPrintable(refusal));
        QCOMPARE(databank.copy(62, "Third", {Bank::Pool}).ids(), std::vector{arrived ? 6002 : 6001});
        QCOMPARE(databank.log(Bank::Pool, 0).size(), arrived ? 3 : 2);
    }

    void whoeverStopsWaitingIsToldTheOutcomeLater() {
        for (const Fate fate : {Fate::PassAndCut, Fate::Swallow}) {
            const Workspace space(PoolKind::Server);
            Relay relay;
            Databank databank(through(relay, space));
            databank.refresh();
            const CancelFlag flag;
            relay.setJudge([&](const QByteArray& sent) {
                if (!isLoneCommit(sent)) {
                    return Fate::Pass;
                }
                relay.setClosed(true);
                flag.raise();
                return fate;
            });
            {
                const CancelScope scope(flag);
                CHECK_REFUSED(databank.copy(62, "Open", {Bank::Pool}), "It is stored whole or not at all");
            }
            relay.setJudge({});
            databank.refresh();
            CHECK_CONTAINS(databank.problems().toText(), "cannot be reached");
            relay.setClosed(false);
            databank.refresh();
            QCOMPARE(databank.contains(6000), fate == Fate::PassAndCut);
            CHECK_CONTAINS(databank.problems().toText(), fate == Fate::PassAndCut ? "was stored." : "was not stored.");
        }
    }

    void theOtherBanksWorkWhileTheServerIsAway() {
        TestServer& server = TestServer::instance();
        const Workspace space(PoolKind::Server);
        Databank databank(space.folders());
        databank.copy(62, "Team water", {Bank::Pool});
        databank.finishBackups();
        server.kill();
        auto restart = qScopeGuard([&] { server.start(); });
        const Run run = space.run({"copy", "ethanol"});
        QCOMPARE(run.status, 0);
        CHECK_CONTAINS(run.errors, "warning: The pool's server cannot be reached");
        QCOMPARE(space.run({"publish", "8000"}).status, 1);
        for (const QStringList& words :
             {QStringList{"history"}, {"equations"}, {"list"}, {"check", "--all"}, {"show", "--all"}}) {
            const Run asked = space.run(words + QStringList{"--bank", "pool"});
            QVERIFY2(asked.status == 1 && asked.output.isEmpty(), qPrintable(words.front()));
        }
        QCOMPARE(space.run({"undelete"}).output, "The pool's deleted components cannot be listed.\n");
        QVERIFY(databank.refresh());
        QCOMPARE(databank.load(6000).name, "Team water");
        CHECK_REFUSED(databank.remove({6000}), "shown as it was");
        restart.dismiss();
        server.start();
        QVERIFY(databank.refresh() && databank.problems().empty());

        server.kill(); // A connection that broke unnoticed costs no change.
        server.start();
        QCOMPARE(databank.remove({6000}).ids(), std::vector{6000});
    }

    void aSilentHostIsGivenUpAfterItsConnectTimeout() {
        const Workspace space(PoolKind::Server);
        Relay relay;
        relay.setFrozen(true);
        const Databank databank(
            {.work = space.path("work"), .poolServer = relay.uri(space.database(), "writer") + "?connect_timeout=1"});
        CHECK_CONTAINS(databank.problems().toText(), "cannot be reached (no answer for 1 s)");
    }

    void aChangedDigitOnTheServerIsNoticed() {
        const Workspace space(PoolKind::Server);
        space.run({"new", "Sound name", "--bank", "pool"});
        TestServer::instance().query(space.database(), "admin",
                                     "UPDATE thermobank.document SET json = replace(json, 'Sound', 'Round')");
        CHECK_CONTAINS(space.run({"show", "6000"}).errors, "This pool is damaged (a record does not match");
        CHECK_CONTAINS(space.run({"pool-move", "elsewhere"}).errors, "does not match its checksum");
    }
};

QTEST_GUILESS_MAIN(ServerFailureTest)
#include "server_failure_test.moc"
