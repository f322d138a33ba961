#include "model/bank/postgres/server_admin.h"
#include "model/bank/postgres/server_connection.h"
#include "tests/support/relay.h"
#include "tests/support/server.h"
#include "tests/support/support.h"

#include <QScopeGuard>

#include <unistd.h>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

TestServer& server() {
    return TestServer::instance();
}

Run runAt(const Workspace& space, const QString& uri, const QStringList& words) {
    return space.runOn({.work = space.path("work"), .poolServer = uri}, words);
}

Run runAs(const Workspace& space, const QString& role, const QStringList& words) {
    return runAt(space, server().uri(space.database(), role), words);
}

/// Sets a variable of the environment until the result is destroyed.
auto withVariable(const char* name, const QString& value) {
    qputenv(name, value.toUtf8());
    return qScopeGuard([name] { qunsetenv(name); });
}

const QString password = "s3cr@t/Xyz";

void admitGuarded(const Workspace& space) {
    server().grant(space.database(), "guarded", "write");
    server().query("postgres", "admin", formatted("ALTER ROLE guarded PASSWORD '%1'", password));
}

} // namespace

/// Who gets into a pool on a server, and what they may do there.
class ServerAccessTest : public QObject {
    Q_OBJECT

private slots:
    void anOwnerMakesThePoolAndGivesAccess() {
        const Workspace space;
        const QString database = server().newDatabase();
        const QString owner = server().uri(database, "owner");
        const QString odd = "Ann \"O'Neil\"; DROP";
        server().query(database, "admin", "CREATE ROLE \"Ann \"\"O'Neil\"\"; DROP\" LOGIN");
        const QString ann = server().uri(database, odd);
        CHECK_CONTAINS(runAt(space, owner, {"list", "water"}).errors, "holds no pool");
        CHECK_CONTAINS(runAt(space, owner, {"pool-grant", odd, "read"}).errors, "holds no pool");
        CHECK_CONTAINS(runAt(space, ann, {"pool-create"}).errors, "may not create tables");
        const Run made = runAt(space, owner, {"--json", "pool-create"});
        QCOMPARE(made.errors, "");
        QCOMPARE(made.json["created"], true);
        QCOMPARE(runAt(space, owner, {"new", "First", "--bank", "pool"}).status, 0);
        QCOMPARE(runAt(space, owner, {"--json", "pool-create"}).json["created"], false);

        CHECK_CONTAINS(runAt(space, ann, {"show", "6000"}).errors, "pool-grant");
        QCOMPARE(runAt(space, owner, {"pool-grant", odd, "read"}).errors, "");
        CHECK_CONTAINS(runAt(space, ann, {"show", "6000"}).output, "First");
        CHECK_CONTAINS(runAt(space, ann, {"delete", "6000"}).errors, "read-only for the role Ann");
        CHECK_CONTAINS(runAt(space, ann, {"pool-grant", odd, "write"}).errors, "Only the pool's owner");
        QCOMPARE(runAt(space, owner, {"--json", "pool-grant", odd, "write"}).json["roles"][0],
                 (QJsonObject{{"role", odd}, {"access", "write"}}));
        QCOMPARE(runAt(space, ann, {"set", "6000", "notes=Hers"}).status, 0);
        QCOMPARE(runAt(space, ann, {"--json", "history", "6000"}).json["changes"][0]["who"], odd);
        QCOMPARE(runAt(space, owner, {"pool-grant", odd, "none"}).status, 0);
        QCOMPARE(runAt(space, ann, {"show", "6000"}).status, 1);

        for (const char* role : {"nobody at all", "public"}) {
            CHECK_CONTAINS(runAt(space, owner, {"pool-grant", role, "write"}).errors, "has no role");
        }
        CHECK_CONTAINS(runAt(space, owner, {"pool-grant", "owner", "read"}).errors, "keeps them");
        QCOMPARE(runAt(space, owner, {"pool-grant", odd}).status, 2);
        QCOMPARE(space.run({"pool-create"}).status, 2);
        QCOMPARE(space.run({"--pool", owner, "list"}).status, 2);
    }

    void anUnfitDatabaseIsLeftAlone() {
        const Workspace space;
        const QString latin = server().newDatabase("ENCODING 'LATIN1' TEMPLATE template0");
        CHECK_CONTAINS(runAt(space, server().uri(latin), {"pool-create"}).errors, "encoding LATIN1");
        const QString foreign = server().newDatabase();
        server().query(foreign, "admin", "CREATE SCHEMA thermobank");
        CHECK_CONTAINS(runAt(space, server().uri(foreign), {"pool-create"}).errors, "Rename that schema");
        const QString later = server().newPool();
        server().query(later, "admin", "UPDATE thermobank.bank SET format = 4");
        CHECK_CONTAINS(runAt(space, server().uri(later), {"new", "X", "--bank", "pool"}).errors,
                       "from a newer Thermobank");
        CHECK_CONTAINS(runAt(space, server().uri("missing"), {"list", "water"}).errors,
                       "(database \"missing\" does not exist)");
    }

    void theServerItselfRefusesAReadersWrite() {
        const Workspace space(PoolKind::Server);
        server().grant(space.database(), "demoted", "write");
        Databank databank({.work = space.path("work"), .poolServer = server().uri(space.database(), "demoted")});
        databank.copy(62, "Team water", {Bank::Pool});
        databank.finishBackups();
        server().grant(space.database(), "demoted", "read");
        QCOMPARE(databank.whyReadOnly(Bank::Pool), ""); // The program has not noticed.
        CHECK_REFUSED(databank.remove({6000}), "permission denied for function lock");
        CHECK_REFUSED(server().query(space.database(), "demoted", "SELECT thermobank.store('{}')"),
                      "permission denied for function store");
        databank.refresh();
        QVERIFY(databank.contains(6000));
        CHECK_CONTAINS(databank.whyReadOnly(Bank::Pool), "read-only");
    }

    void aWriterCannotTouchTheLogOrGetRoundIt() {
        const QString database = server().newDatabase();
        server().query(database, "admin", "CREATE ROLE generous LOGIN");
        for (const QString kind : {"TABLES", "FUNCTIONS", "SCHEMAS"}) {
            server().query(database, "owner",
                           formatted("ALTER DEFAULT PRIVILEGES GRANT ALL ON %1 TO generous, PUBLIC", kind));
        }
        createServerPool(ServerAddress::parse(server().uri(database, "owner")));
        server().grant(database, "writer", "write");
        const Workspace space;
        QCOMPARE(runAt(space, server().uri(database, "writer"), {"new", "Kept", "--bank", "pool"}).status, 0);
        for (const char* role : {"writer", "generous"}) {
            for (const char* sql : {"UPDATE thermobank.log SET changed_by = 'other'", "DELETE FROM thermobank.log",
                                    "TRUNCATE thermobank.log", "INSERT INTO thermobank.log (number) VALUES (9)",
                                    "DELETE FROM thermobank.version", "UPDATE thermobank.document SET json = ''",
                                    "DELETE FROM thermobank.revision", "CREATE TABLE thermobank.more ()",
                                    "SELECT thermobank.give_access('generous', 'write')"}) {
                CHECK_REFUSED(server().query(database, role, sql), "permission denied");
            }
        }
        const auto store = [&](const QString& rest) {
            server().query(database, "writer",
                           formatted("SELECT thermobank.store('{\"token\": \"t\", \"next_id\": 6001, %1}'::jsonb || "
                                     "jsonb_build_object('base', token)) FROM thermobank.revision WHERE number = 1",
                                     rest));
        };
        CHECK_REFUSED(store("\"removed_ids\": [6000]"), "needs its entries");
        CHECK_REFUSED(store("\"removed_ids\": [6000], \"log\": [{\"id\": 6000, \"what\": \"deleted\"}]"),
                      "needs its entries");
        CHECK_REFUSED(store("\"records\": [{\"key\": \"unifac\"}]"), "needs its entries");
        store("\"log\": [{\"number\": 1, \"changed_by\": \"other\", \"id\": 6000, \"what\": \"notes\"}]");
        QCOMPARE(server().query(database, "admin",
                                "SELECT number || changed_by || what FROM thermobank.log ORDER BY number"),
                 "1writeradded\n2writernotes");
    }

    void theAuthorIsTheRoleThatLoggedIn() {
        const Workspace space(PoolKind::Server);
        server().query("postgres", "admin", "CREATE ROLE member LOGIN IN ROLE writer");
        const auto asGroup = withVariable(
            "PGOPTIONS",
            "-c role=writer -c default_transaction_isolation=serializable -c search_path= -c extra_float_digits=-10");
        QCOMPARE(runAs(space, "member", {"copy", "water", "--bank", "pool"}).errors, "");
        QCOMPARE(Databank(space.folders()).lastChange(6000).value().who, "member");
        QCOMPARE(Databank(space.folders()).summary(6000).molecularWeight, standard("water").molarMass());
        qunsetenv("PGOPTIONS");
        CHECK_CONTAINS(runAs(space, "owner", {"pool-grant", "member", "read"}).errors,
                       "still has the access \"write\"");
    }

    void libpqsFilesAndVariablesAreHeeded() {
        const Workspace space(PoolKind::Server);
        admitGuarded(space);
        const auto file = withVariable("PGPASSFILE", space.path("pgpass"));
        CHECK_CONTAINS(runAs(space, "guarded", {"list", "water"}).errors, "refuses the login (it asks for a password)");
        QFile::setPermissions(space.write("pgpass", "*:*:*:guarded:" + password.toUtf8() + '\n'), QFile::ReadOwner);
        QCOMPARE(runAs(space, "guarded", {"new", "By file", "--bank", "pool"}).errors, "");

        const auto services = withVariable(
            "PGSERVICEFILE", space.write("services", formatted("[plant]\nhost=%1\ndbname=%2\nuser=guarded\n",
                                                               server().socketFolder(), space.database())
                                                         .toUtf8()));
        for (const char* address : {"postgresql://?service=plant", "service=plant"}) {
            CHECK_CONTAINS(runAt(space, address, {"show", "6000"}).output, "By file");
        }
        CHECK_CONTAINS(runAt(space, "service=other", {"show", "6000"}).errors, "service \"other\" not found");
        const auto host = withVariable("PGHOST", server().socketFolder());
        const auto database = withVariable("PGDATABASE", space.database());
        const auto user = withVariable("PGUSER", "writer");
        CHECK_CONTAINS(runAt(space, "postgresql://", {"show", "6000"}).output, "By file");
        CHECK_CONTAINS(
            runAt(space, formatted("host=%1,%2", space.path("none"), server().socketFolder()), {"show", "6000"}).output,
            "By file");
    }

    void noPasswordIsPrinted() {
        const Workspace space(PoolKind::Server);
        admitGuarded(space);
        const Relay relay;
        const QString rest = formatted("127.0.0.1:%1/%2", relay.port(), space.database());
        const QString right = "postgresql://guarded:s3cr%40t%2FXyz@" + rest;
        QCOMPARE(runAt(space, right, {"new", "Let in", "--bank", "pool"}).errors, "");
        CHECK_CONTAINS(runAt(space, "postgresql://guarded:Xyz@" + rest, {"list", "water"}).errors,
                       "postgresql://guarded@" + rest +
                           ": warning: The pool's server refuses the login (password authentication failed");
        for (const QString& uri :
             QStringList{right, "postgresql://guarded:Xyz@" + rest, "postgresql://guarded:" + password + '@' + rest,
                         "postgresql://guarded:12/Xyz@" + rest, "postgresql://guarded:Xyz%zz@" + rest,
                         "postgresql://guarded:Xyz/pool", "postgresql://" + rest + "?password=Xyz&sslpassword=Xyz",
                         "postgresql://guarded:Xyz@" + rest + "?odd=1", "postgres:/guarded:Xyz@" + rest,
                         "postgresql//guarded:Xyz@" + rest, "guarded:Xyz@" + rest,
                         "postgresql://" + rest + "&password=Xyz", "host=" + space.path("none") + " password=Xyz"}) {
            for (const QStringList& words : {QStringList{"--pool", uri, "delete", "6001"},
                                             {"--pool", uri, "pool-create"},
                                             {"--pool", uri, "pool-move", "copy", "--copy"},
                                             {"--pool-dir", uri, "list", "water"},
                                             {"--poll", uri, "list"},
                                             {"--poll=" + uri, "list"},
                                             {"list", "--poll=" + uri},
                                             {"--pool", space.folders().poolServer, "pool-move", uri, "--copy"}}) {
                const Run run = space.runOn({space.path("work")}, QStringList{"--json"} + words);
                QVERIFY2(!(run.output + run.errors).contains("Xyz"), qPrintable(words.join(' ') + ": " + run.output));
            }
        }
    }

    void sslmodeIsHeeded() {
        const Workspace space(PoolKind::Server);
        admitGuarded(space);
        const auto secret = withVariable("PGPASSWORD", password);
        {
            const Relay plain;
            CHECK_REFUSED(
                describeServerPool(ServerAddress::parse(plain.uri(space.database(), "guarded") + "?sslmode=require")),
                "SSL was required");
            CHECK_CONTAINS(describeServerPool(ServerAddress::parse(plain.uri(space.database(), "guarded"))),
                           "is not encrypted");
        }
        const QString certificate = server().socketFolder() + "/data/server.crt";
        const QString key = server().socketFolder() + "/data/server.key";
        QProcess openssl;
        openssl.start("openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=localhost", "-out",
                                  certificate, "-keyout", key});
        QVERIFY(openssl.waitForFinished(-1) && openssl.exitCode() == 0);
        QCOMPARE(chown(qPrintable(key), QFileInfo(server().socketFolder()).ownerId(), -1), 0);
        const int port = Relay().port(); // It is free again.
        server().kill();
        server().start({"-h", "127.0.0.1", "-c", "ssl=on"}, port);
        const auto describe = [&](const QString& host) {
            return describeServerPool(ServerAddress::parse(formatted(
                "host=%1 hostaddr=127.0.0.1 port=%2 dbname=%3 user=guarded sslmode=verify-full sslrootcert=%4", host,
                port, space.database(), certificate)));
        };
        CHECK_CONTAINS(describe("localhost"), "The connection is encrypted");
        CHECK_REFUSED(describe("other.invalid"), "does not match host name");
        Databank databank(
            {.work = space.path("work"),
             .poolServer = formatted("postgresql://guarded@127.0.0.1:%1/%2?sslmode=require", port, space.database())});
        Collection many;
        for (int i = 1; i <= 300; ++i) {
            many.components.push_back({.id = i, .name = formatted("Batch %1", i), .notes = QString(9000, 'x')});
        }
        QCOMPARE(databank.add(many, {Bank::Pool}).ids().back(), 6299);
        server().kill();
        server().start();
    }

    void libpqIsLoadedOnlyForAServer() {
        const Workspace folder;
        const Workspace onServer(PoolKind::Server);
        const auto trace = withVariable("LD_DEBUG", "files");
        QVERIFY(!folder.run({"copy", "water", "--bank", "pool"}).errors.contains("libpq"));
        CHECK_CONTAINS(onServer.run({"copy", "water", "--bank", "pool"}).errors, "libpq");
    }
};

QTEST_GUILESS_MAIN(ServerAccessTest)
#include "server_access_test.moc"
