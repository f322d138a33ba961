#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"

#include <QTextBrowser>

using namespace thermobank;
using namespace thermobank::testing;

class AssayWindowTest : public QObject {
    Q_OBJECT

private slots:
    void fromAPastedCurveToStoredCuts() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("assays");
        const Driver dialog = main.dialog("assayDialog");
        dialog.click("newAssay");
        QTest::keyClicks(dialog.select("curve", 0, 1), "5");
        for (const char* next : {"172", "10"}) { // Tab passes over the column of row numbers.
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            dialog.settle();
            QTest::keyClicks(QApplication::focusWidget(), next);
        }
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        dialog.settle();
        QCOMPARE(dialog.cell("curve", 1, 1), "10");
        dialog.choose("curveType", "ASTM D86");
        dialog.paste("curve", 0, 1, "Vol %\tT, °F\r\n90\t469\r\n10\t350\r\n30\t380\r\n50\t404\r\n70\t433\r\n");
        CHECK_CONTAINS(dialog.messages(), "The gravity is missing");
        dialog.type("bulkGravity", "45,5");
        QCOMPARE(dialog.cell("balance", 1, 2), "45.5");
        dialog.typeInCell("curve", 3, 2, "370");
        CHECK_CONTAINS(dialog.messages(), "Assay, row 4 of the curve: The curve falls");
        QVERIFY(!dialog.find("storeCuts")->isEnabled());
        dialog.typeInCell("curve", 3, 2, "404");

        dialog.page("Cuts");
        dialog.choose("d86Method", "Daubert");
        dialog.click("singleCut");
        dialog.typeInCell("cutPoints", 0, 0, "411.2 F"); // The published TBP 50 % point of this curve.
        CHECK_CLOSE(dialog.cell("cuts", 0, 4).toDouble(), 50, 1e-3);
        dialog.page("Flow and light ends");
        dialog.type("flow", "100");
        dialog.paste("lightEnds", 0, 1, "water\t10");
        CHECK_CLOSE(dialog.cell("cuts", 0, 13).toDouble(), 10 * 999.016 / 18.015, 1e-4);

        prompts::preset(bench.space.path("cuts.csv"));
        dialog.click("exportCuts");
        QCOMPARE(bytesOf(bench.space.path("cuts.csv")).count('\n'), 4);
        dialog.click("assayReport");
        CHECK_CONTAINS(dialog.dialog("reportDialog").find<QTextBrowser>("reportView")->toPlainText(), "Cetane index");
        dialog.dialog("reportDialog").click("close");
        dialog.activate();
        dialog.click("storeCuts");
        QCOMPARE(bench.stored(5001).name.right(7), "C Assay");
        main.trigger("undo");
        QVERIFY(Databank(bench.space.folders()).assays().assays.empty());
        dialog.click("storeCuts");
        dialog.click("close");

        main.trigger("assays");
        QCOMPARE(main.dialog("assayDialog").cell("curve", 3, 2), "404");
        QCOMPARE(main.dialog("assayDialog").find<Grid>("cuts")->model()->rowCount(), 3);
    }

    void crudesBlendAndJobsKeepTheirOwnCuts() {
        const Bench bench;
        const Driver main = bench.driver();
        prompts::preset(bench.space.path("Refinery"));
        main.trigger("newJob");
        main.trigger("assays");
        const Driver dialog = main.dialog("assayDialog");
        dialog.click("exampleAssay");
        dialog.click("chooseCrude");
        const Driver crudes = dialog.dialog("crudeDialog");
        crudes.type("crudeSearch", "maya");
        crudes.click("startFromCrude");
        dialog.activate();
        CHECK_CONTAINS(dialog.label("curveNotice"), "estimates");
        dialog.click("blend");
        CHECK_CONTAINS(dialog.messages(), "Maya: Its share of the blend is unknown");
        dialog.page("Flow and light ends");
        dialog.choose("flowUnit", "BPSD");
        dialog.type("flow", "50000");
        CHECK_CLOSE(dialog.cell("balance", 0, 2).toDouble(), (141.5 / 165.5 + 141.5 / 153.7) / 2, 1e-4);
        QCOMPARE(dialog.find<Chart>("assayChart")->data().series.front().name, "Cuts of the blend");

        prompts::preset({}); // Changes that are not stored keep the window, and so the job.
        main.trigger("quit");
        dialog.click("storeCuts");
        QVERIFY(QFile::exists(bench.space.path("Refinery/curve.tbank")));
        prompts::preset(bench.space.path("Refinery"));
        main.trigger("newJob");
        CHECK_CONTAINS(main.label("complaint"), "exists already");
        for (const QString job : {"Other", "Refinery"}) {
            prompts::preset(bench.space.path(job));
            main.trigger(job == "Other" ? "newJob" : "openJob");
            QCOMPARE(bench.window->session().databank().contains(5010), job == "Refinery");
            CHECK_CONTAINS(bench.window->windowTitle(), job);
        }
    }
};

QTEST_MAIN(AssayWindowTest)
#include "assay_window_test.moc"
