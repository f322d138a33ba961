#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"

#include <QTextBrowser>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Driver opened(const Bench& bench) {
    bench.driver().trigger("regression");
    return bench.driver().dialog("regression");
}

} // namespace

class RegressionWindowTest : public QObject {
    Q_OBJECT

private slots:
    void asksForUnitsAndTheDecimalMark() {
        const Bench bench;
        const Driver dialog = opened(bench);
        dialog.paste("points", 0, 0, "20\t2,339\n40\t7,385\n");
        CHECK_CONTAINS(dialog.label("regressionNotice"), "ambiguous");
        dialog.click("decimalComma");
        CHECK_CONTAINS(dialog.label("fitSummary"), "Which unit are the temperatures in?");
        dialog.choose("temperatureUnit", "°C");
        CHECK_CONTAINS(dialog.label("fitSummary"), "Which unit are the values in?");
        QVERIFY(!dialog.find("save")->isEnabled());
        dialog.choose("valueUnit", "kPa");
        dialog.typeInCell("points", 2, 0, "60");
        dialog.typeInCell("points", 2, 1, "199.46 mbar");
        QCOMPARE(dialog.cell("points", 2, 1), "19.946");
        dialog.click("save");
        CHECK_CLOSE(valueAt(bench.stored(8000), "vaporPressure", 303.15), 4247, 0.005); // Water, by IAPWS.
    }

    void aClickExcludesAPointAndTheFitCanBeReopened() {
        const Bench bench;
        const Driver dialog = opened(bench);
        dialog.paste("points", 0, 0, "T [C]\tP [Pa]\n-0.2\t100\n23.0\t1000\n71.5\t10000\n145.5\t100000\n");
        CHECK_CONTAINS(dialog.messages(), "-0.2 °C is suspect");
        const Chart* chart = dialog.find<Chart>("fitChart");
        QMouseEvent hover(QEvent::MouseMove, chart->positionOf({23, 0.01}), QPointF(), Qt::NoButton, {}, {});
        QCoreApplication::sendEvent(chart->canvas(), &hover);
        CHECK_CONTAINS(chart->findChild<QLabel*>("readOut")->text(), "23;  0.01");
        QTest::mouseClick(chart->canvas(), Qt::LeftButton, {}, chart->positionOf({-0.2, 1e-3}));
        QTRY_VERIFY(dialog.label("fitSummary").contains("3 points"));
        dialog.choose("equation", "Antoine");
        dialog.click("save");
        dialog.click("close");
        const Component saved = bench.stored(8000);
        CHECK_CLOSE(valueAt(saved, "vaporPressure", 380), 34300, 0.005);

        bench.driver().click("fitCorrelation");
        const Driver again = bench.driver().dialog("regression");
        QCOMPARE(again.cell("points", 0, 0), "-0.2");
        CHECK_CONTAINS(again.label("fitSummary"), "Antoine, 3 terms: converged. 3 points");
        again.click("save");
        QVERIFY(bench.stored(8000) == saved);
    }

    void fitsSeveralSetsAndOffersAlternatives() {
        const Bench bench;
        const Driver dialog = opened(bench);
        prompts::preset(bench.space.write(
            "first.csv", "T [K],liquidThermalConductivity [W/(m*K)]\n280,0.1402\n300,0.1341\n320,0.1281\n"));
        dialog.click("openData");
        prompts::preset(bench.space.write("second.csv", "T [C],k [mW/(m K)]\n16.85,136.9\n36.85,130.8\n56.85,125\n"));
        dialog.click("openData");
        QCOMPARE(dialog.cell("points", 3, 1), "0.1369");
        const auto& series = dialog.find<Chart>("fitChart")->data().series;
        QVERIFY(std::ranges::count(series, "first", &Series::name) == 1 &&
                std::ranges::count(series, "second", &Series::name) == 1);
        CHECK_CONTAINS(dialog.label("fitSummary"), "DIPPR 100, 2 terms: converged. 6 points");

        dialog.find<QTabWidget>("fitTables")->setCurrentIndex(1);
        const QString second = dialog.cell("alternatives", 1, 0);
        QTest::keyClick(dialog.select("alternatives", 1, 0), Qt::Key_Return);
        dialog.settle();
        CHECK_CONTAINS(dialog.label("fitSummary"), second);

        dialog.choose("equation", "DIPPR 100");
        dialog.choose("terms", "2");
        dialog.click("advanced");
        dialog.typeInCell("coefficientSettings", 0, 3, "0.2");
        QCOMPARE(dialog.cell("fitCoefficients", 0, 1), "0.2");
        dialog.click("report");
        CHECK_CONTAINS(dialog.dialog("reportDialog").find<QTextBrowser>("reportView")->toPlainText(),
                       "Source of second: second.csv");
    }

    void fittingAStandardComponentOffersACopy() {
        const Bench bench;
        bench.driver().click("regressionTask");
        bench.driver().dialog("regression").click("exampleData");
        const Driver dialog = bench.driver().dialog("regression");
        CHECK_CONTAINS(dialog.find<QAbstractButton>("save")->text(), "Copy to User Bank");
        CHECK_CONTAINS(dialog.messages(), "passes through the critical point");
        dialog.click("throughCriticalPoint");
        QVERIFY(!dialog.messages().contains("passes through the critical point"));
        dialog.click("save");
        QCOMPARE(bench.stored(8000).name, "Ethanol (copy)");
        bench.driver().trigger("undo");
        CHECK_REFUSED(bench.stored(8000), "No component");
    }

    void anImportedTableOpensForFitting() {
        const Bench bench([](const Workspace& space) { space.run({"import", sourceFile("tests/data/mixture.ikc")}); });
        bench.window->open("8000");
        const Driver dialog = opened(bench);
        CHECK_CONTAINS(dialog.label("fitSummary"), "3 points");
        dialog.click("save");
        QVERIFY(bench.stored(8000).dataSets.empty());
        CHECK_CONTAINS(bench.stored(8000).correlations.at(0).provenance.englishText(), "Pilot plant laboratory");
    }

    void unsavedPointsAreNotLostUnasked() {
        const Bench bench;
        const Driver dialog = opened(bench);
        dialog.typeInCell("points", 0, 0, "300");
        prompts::preset({});
        dialog.click("close");
        QVERIFY(dialog.find("points")->isVisible());
    }
};

QTEST_MAIN(RegressionWindowTest)
#include "regression_window_test.moc"
