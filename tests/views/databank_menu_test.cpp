#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"

#include <QTextBrowser>

using namespace thermobank;
using namespace thermobank::testing;

class DatabankMenuTest : public QObject {
    Q_OBJECT

private slots:
    void binaryParametersAreTypedAsEnergies() {
        const Bench bench;
        const Driver main = bench.driver();
        bench.window->open("ethanol");
        main.trigger("bips");
        const Driver dialog = main.dialog("bipDialog");
        dialog.type("secondPicker", "water");
        main.activate(); // Without a window manager, the focus does not come back from the list of matches.
        dialog.activate();
        dialog.choose("energyUnit", "b as an energy in cal");
        dialog.paste("pairParameters", 1, 3, "-109.6\t1332.3");
        CHECK_CONTAINS(dialog.label("pairNotice"), "Not stored yet. NRTL needs its α");
        dialog.typeInCell("pairParameters", 2, 3, "0,3031");
        QCOMPARE(dialog.cell("pairModels", 0, 1), "User");
        QCOMPARE(dialog.cell("pairParameters", 2, 4), "0.3031");
        CHECK_CLOSE(bench.space.json({"bips", "water", "ethanol"}).json["sets"][0]["parameters"]["b"][0].toDouble(),
                    1332.3 / 1.987204, 1e-6);
        dialog.click("swap");
        QCOMPARE(dialog.cell("pairParameters", 1, 3), "1332.3");
        QVERIFY(!(dialog.find<Grid>("pairParameters")->model()->index(1, 1).flags() & Qt::ItemIsEditable));
        main.trigger("undo");
        QCOMPARE(dialog.cell("pairParameters", 1, 3), "");
    }

    void anOwnGroupIsOfferedOnTheGroupsPage() {
        const Bench bench([](const Workspace& space) { space.run({"new", "Mine"}); });
        const Driver main = bench.driver();
        bench.window->open("Mine");
        main.page("Identity and groups");
        main.trigger("unifac");
        const Driver dialog = main.dialog("unifacDialog");
        QCOMPARE(dialog.cell("unifacInteractions", 6, 1), "1318");
        dialog.click("addGroup");
        dialog.paste("unifacGroups", 0, 1, "Sulfone\tSO2x\tSO2\t1.6\t1.4");
        dialog.typeInCell("unifacInteractions", 6, 1, "250");
        QCOMPARE(Databank(bench.space.folders()).unifacTable().interaction("SO2x", "7"), 250);
        dialog.click("close");
        main.activate();
        main.typeInCell("groups", main.find<Grid>("groups")->model()->rowCount() - 1, 3, "2");
        CHECK_CONTAINS(main.label("groupSummary"), "r = 3.2");
    }

    void anEstimateIsComparedWithItsInterval() {
        const Workspace space;
        space.run({"estimate", "--smiles", "CC(C)CCOC(=O)CCCl", "--name", "Ester", "--save"});
        const QStringList lines = space.run({"compare", "Ester", "water"}).output.split('\n');
        const QString row = lines.filter("Liquid viscosity").value(0);
        QVERIFY2(row.contains(QRegularExpression(" 0\\.00\\d{2,3} +estimated, [0-9.]+ to [0-9.]+ ")), qPrintable(row));
    }

    void comparesTwoComponents() {
        const Bench bench;
        const Driver main = bench.driver();
        bench.window->open("water");
        main.trigger("compare");
        const Driver dialog = main.dialog("compareDialog");
        dialog.type("secondPicker", "methanol");
        dialog.type("compareAt", "100");
        CHECK_CLOSE(dialog.cell("comparison", 0, 2).toDouble(), 1.0142, 5e-3); // bar
        CHECK_CLOSE(dialog.cell("comparison", 0, 6).chopped(2).toDouble(), 100 * (3.537 / 1.0142 - 1), 0.02);
        dialog.select("comparison", 1, 0);
        CHECK_CONTAINS(dialog.find<Chart>("comparisonChart")->data().yLabel, "Heat of vaporization");
    }

    void checksFollowTheTyping() {
        const Bench bench([](const Workspace& space) { space.run({"copy", "ethanol"}); });
        const Driver main = bench.driver();
        bench.window->open("8000");
        main.page("Constants");
        main.choose("constantFilter", "The minimum");
        bench.window->session().edit(bench.stored(8000), "slip",
                                     [](Component& one) { one.casRegistryNumber = "64-17-6"; });
        CHECK_CONTAINS(main.label("missingData"), "64-17-6");
        auto* pages = main.find<QTabWidget>("pages");
        CHECK_CONTAINS(pages->tabText(4), "Checks (");
        main.page(pages->tabText(4));
        CHECK_CONTAINS(main.find<QPlainTextEdit>("findings")->toPlainText(), "64-17-6");
        QCOMPARE(main.cell("models", 0, 2), "complete");
    }

    void sharesThroughThePoolAndByJob() {
        const Bench bench([](const Workspace& space) { space.run({"copy", "ethanol"}); });
        const Driver main = bench.driver();
        QDir().mkpath(bench.space.path("team"));
        main.trigger("folders");
        const Driver folders = main.dialog("foldersDialog");
        folders.type("poolFolder", bench.space.path("nowhere"));
        folders.click("applyFolders");
        CHECK_CONTAINS(folders.label("foldersNotice"), "There is no folder");
        folders.type("poolFolder", bench.space.path("team"));
        folders.click("applyFolders");
        main.activate();
        bench.window->open("8000");
        main.trigger("publish");
        CHECK_CONTAINS(main.label("componentDetails"), "Pool bank  ·  changed by");

        Databank colleague({bench.space.path("other"), bench.space.path("team")});
        Component renamed = colleague.load(6000);
        renamed.name = "Team ethanol";
        colleague.update(colleague.load(6000), renamed);
        QTRY_COMPARE(main.label("componentName"), "Team ethanol");
        main.trigger("history");
        QCOMPARE(main.dialog("historyDialog").cell("entries", 0, 2), "Name");
        main.dialog("historyDialog").click("close");
        main.trigger("listUser");
        CHECK_CONTAINS(main.dialog("reportDialog").find<QTextBrowser>("reportView")->toPlainText(), "Team ethanol");
        main.dialog("reportDialog").click("close");
        for (const char* command : {"exportJob", "openJob"}) {
            prompts::preset(bench.space.path("sent"));
            main.trigger(command);
        }
        CHECK_CONTAINS(main.label("bankProblems"), "hide those of the work folder");
    }
};

QTEST_MAIN(DatabankMenuTest)
#include "databank_menu_test.moc"
