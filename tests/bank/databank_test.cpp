#include "model/bank/clashes.h"
#include "model/bank/search.h"
#include "model/bank/sqlite/connection.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Collection blanks(int count) {
    Collection collection;
    for (int i = 1; i <= count; ++i) {
        collection.components.push_back({i, formatted("C%1", i)});
    }
    return collection;
}

void spoil(const Workspace& space, const QString& fault) {
    const QString name = "work/user.tbank";
    QByteArray bytes = bytesOf(space.path(name));
    if (fault == "foreign" || fault == "newer") {
        Connection(space.path(name), Connection::Access::Write)
            .run(fault == "newer" ? "PRAGMA user_version = 99" : "PRAGMA application_id = 0");
    } else if (fault == "other kind") {
        Databank(space.folders()).copy(62, {}, {Bank::Pool});
        space.write(name, bytesOf(space.path("pool/pool.tbank")));
    } else {
        if (fault == "text") {
            bytes = "My notes";
        } else if (fault == "truncated") {
            bytes.truncate(bytes.size() / 2);
        } else {
            bytes.replace(8192, 8192, QByteArray(8192, 'x'));
        }
        space.write(name, bytes);
    }
}

} // namespace

class DatabankTest : public QObject {
    Q_OBJECT

private slots:
    void aBankOfTheFirstFormatIsMigratedByItsFirstChange() {
        const Workspace space;
        const QString path = space.write("work/user.tbank", bytesOf(sourceFile("tests/data/format-1.tbank")));
        const Component old = Databank(space.folders()).load(8000);
        QCOMPARE(old.name, "My ethanol");
        QCOMPARE(Connection(path, Connection::Access::Read).integer("PRAGMA user_version"), 1);
        Databank(space.folders()).copy(62);
        QCOMPARE(Connection(path, Connection::Access::Read).integer("PRAGMA user_version"), 3);
        QVERIFY(Databank(space.folders()).load(8000) == old);
    }

    void theListSurvivesAnyCharacterInAName() {
        const Workspace space;
        Databank databank(space.folders());
        const QStringList names{"Plain", QString("Unit") + QChar(0x1F) + "separator", "ÿ and \uFFFD", "Last"};
        Collection collection;
        for (const QString& name : names) {
            collection.components.push_back({.id = int(collection.components.size()) + 1, .name = name});
        }
        databank.add(collection);
        for (int i = 0; i < names.size(); ++i) {
            QCOMPARE(databank.summary(8000 + i).name, names[i]);
        }
    }

    void aSnapshotStaysAsItWas() {
        const Workspace space;
        Databank databank(space.folders());
        databank.copy(62, "First");
        const DatabankView earlier = databank.snapshot();
        databank.remove({8000});
        Databank(space.folders()).copy(62, "Foreign");
        QVERIFY(databank.refresh() && !databank.contains(8000));
        QCOMPARE(databank.summary(8001).name, "Foreign");
        QDir(space.path("work")).removeRecursively();
        QCOMPARE(earlier.loadNamed("first").id, 8000);
        QVERIFY(!earlier.contains(8001));
    }

    void readingCreatesNothing() {
        const Workspace space;
        const Databank databank(space.folders());
        QCOMPARE(search(databank, "water").front().id, 62);
        QVERIFY(databank.problems().empty());
        QVERIFY(!QFile::exists(space.path("work")));
    }

    void deletedIdsAreNotHandedOutAgain() {
        const Workspace space;
        Databank databank(space.folders());
        QCOMPARE(databank.add(blanks(2)).ids(), (std::vector{8000, 8001}));
        databank.remove({8001});
        QCOMPARE(databank.copy(62).ids(), std::vector{8002});
        QCOMPARE(databank.add(blanks(1), {Bank::Pool}).ids(), std::vector{6000});
        QCOMPARE(databank.add(blanks(1), {Bank::Curve}).ids(), std::vector{5000});
        QVERIFY(QFile::exists(space.path("job/curve.tbank")));
        QVERIFY(Databank(space.folders()).load(8002).constants == standard("water").constants);
    }

    void undoGivesIdsBackAndRedoTakesThem() {
        const Workspace space;
        Databank databank(space.folders());
        const Change added = databank.add(blanks(3));
        databank.apply(added.inverse());
        QVERIFY(databank.summaries(Bank::User).empty());
        databank.apply(added);
        QCOMPARE(databank.load(8002).name, "C3");
        databank.apply(added.inverse());
        QCOMPARE(databank.add(blanks(1)).ids(), std::vector{8000});
        CHECK_REFUSED(databank.apply(added), "changed by someone else");
    }

    void standardComponentsAreReadOnly() {
        const Workspace space;
        Databank databank(space.folders());
        Component changed = standard("water");
        changed.name = "Other";
        CHECK_REFUSED(databank.update(standard("water"), changed), "read-only");
        CHECK_REFUSED(databank.remove({62}), "read-only");
        QCOMPARE(databank.load(62).name, "Water");
    }

    void aFullRangeIsRefused() {
        const Workspace space;
        Databank databank(space.folders());
        CHECK_REFUSED(databank.add(blanks(2001)), "2000 unused, 2001 needed");
        QVERIFY(!QFile::exists(space.path("work")));
        databank.add(blanks(2000));
        databank.remove({8005});
        const QByteArray before = bytesOf(space.path("work/user.tbank"));
        CHECK_REFUSED(databank.add(blanks(1)), "--reuse-ids");
        CHECK_REFUSED(databank.add(blanks(2), {.reuseIds = true}), "is full");
        QCOMPARE(bytesOf(space.path("work/user.tbank")), before);
        QCOMPARE(databank.add(blanks(1), {.reuseIds = true}).ids(), std::vector{8005});
    }

    void badFilesAreLeftUntouched_data() {
        QTest::addColumn<QString>("expected");
        QTest::newRow("text") << "not a Thermobank bank";
        QTest::newRow("foreign") << "not a Thermobank bank";
        QTest::newRow("newer") << "newer Thermobank";
        QTest::newRow("truncated") << "damaged";
        QTest::newRow("scrambled") << "damaged";
        QTest::newRow("other kind") << "where a user bank belongs";
    }

    void badFilesAreLeftUntouched() {
        QFETCH(QString, expected);
        const Workspace space;
        const QString path = space.path("work/user.tbank");
        Databank(space.folders()).copy(62);
        spoil(space, QTest::currentDataTag());
        const QByteArray before = bytesOf(path);

        Databank databank(space.folders());
        CHECK_CONTAINS(databank.problems().toText(), expected);
        CHECK_CONTAINS(databank.problems().toText(), path);
        CHECK_REFUSED(databank.add(blanks(1)), expected);
        CHECK_REFUSED(databank.load(8000), expected);
        QCOMPARE(databank.resolve("water"), 62);
        QCOMPARE(bytesOf(path), before);
        QCOMPARE(QDir(space.path("work")).entryList(QDir::Files), QStringList{"user.tbank"});
    }

    void aChangedDigitIsNoticed() {
        const Workspace space;
        Databank(space.folders()).copy(62);
        space.write("work/user.tbank",
                    bytesOf(space.path("work/user.tbank")).replace("\"value\":647.", "\"value\":547."));
        CHECK_REFUSED(Databank(space.folders()).load(8000), "checksum");
    }

    void anotherWritersChangeIsNotOverwritten() {
        const Workspace space;
        Databank mine(space.folders());
        mine.add(blanks(1));
        const Component seen = mine.load(8000);
        Component changed = seen;
        changed.name = "Theirs";
        Databank(space.folders()).update(seen, changed);
        changed.name = "Mine";
        CHECK_REFUSED(mine.update(seen, changed), "changed by someone else");

        QCOMPARE(mine.summaries(Bank::User).at(0).name, "Theirs");
    }

    void aJobsOwnUserBankComesFirst() {
        const Workspace space;
        Databank({space.path("job")}).copy(62, "In the job");
        Databank({space.path("work")}).copy(62, "In the work folder");
        QCOMPARE(Databank(space.folders()).load(8000).name, "In the job");
    }

    void resolvesNames() {
        const Workspace space;
        Databank databank(space.folders());
        const QString awkward = "x'); DROP TABLE document; -- %1 β";
        databank.copy(62, awkward);
        QCOMPARE(databank.resolve(awkward), 8000);
        QCOMPARE(databank.resolve("WATER"), 62);
        QCOMPARE(databank.resolve("mek"), databank.resolve("78-93-3"));
        CHECK_REFUSED(databank.resolve("7732-18-5"), "62 Water (standard); 8000 x'");
        CHECK_REFUSED(databank.resolve("wat"), "No component");
        CHECK_REFUSED(databank.resolve("9000"), "No component has the ID");
    }

    void searches() {
        const Workspace space;
        const Databank databank(space.folders());
        const auto names = [&](const QString& query) {
            QStringList found;
            std::ranges::transform(search(databank, query), std::back_inserter(found), &Summary::name);
            return found;
        };
        QCOMPARE(search(databank, "bromine").front().chemicalFormula, "Br2");
        QCOMPARE(names("ethanol").first(), "Ethanol");
        QCOMPARE(names("C2H6O").mid(0, 2), (QStringList{"Ethanol", "Dimethyl ether"}));
        QCOMPARE(names("class:alcohol Tb=60..70C"), QStringList{"Methanol"});
        QCOMPARE(names("element:Br").mid(0, 2), (QStringList{"Bromine", "Bromobenzene"}));
        QCOMPARE(names("Tc=..10"), QStringList{"Helium-4"});
        CHECK_REFUSED(names("Tx=1..2"), "not a constant");
    }

    void sharedDataFollowsItsComponents() {
        const Workspace space;
        Databank databank(space.folders());
        Collection pair = blanks(2);
        pair.shared = {{{1, 2}, "ikc", "NRTL", "VLE", {}, {{"A", {3.5, 4.3}}}},
                       {.members = {1, 2}, .format = "ikc", .text = "kept"}};
        databank.add(pair);
        QCOMPARE(databank.sharedWith({8000, 8001}).size(), 2);
        const Change removed = databank.remove({8001});
        QCOMPARE(databank.sharedWith({8000}).size(), 1);
        QCOMPARE(databank.sharedWith({8000})[0].members, (std::vector{8000, 0}));
        databank.apply(removed.inverse());
        QCOMPARE(databank.sharedWith({8001}).size(), 2);
    }

    void replacesOnlyWhatIsClearlyTheSame() {
        const Workspace space;
        Databank databank(space.folders());
        Collection hydrogens = blanks(3);
        std::ranges::for_each(hydrogens.components, [](Component& one) { one.casRegistryNumber = "1333-74-0"; });
        databank.add(hydrogens);
        hydrogens.components[0].name = "A fourth";
        hydrogens.components[1].notes = "newer";
        Diagnostics said;
        const AddOptions options = settleClashes(hydrogens, findClashes(databank, hydrogens, Bank::User),
                                                 std::vector(3, OnClash::Replace), {}, said);
        QCOMPARE(databank.add(hydrogens, options).ids(), (std::vector{8003, 8001, 8002}));
        QCOMPARE(databank.load(8000).name, "C1");
        QCOMPARE(databank.load(8001).notes, "newer");
    }
};

QTEST_GUILESS_MAIN(DatabankTest)
#include "databank_test.moc"
