#include "model/report/component_report.h"
#include "model/report/fit_report.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void usersTextStaysText() {
        Component component = standard("water");
        component.name = "<img src=x>&%1";
        component.notes = "<script>\x1b[2J";
        const Report report = componentReport(component, UnitSet());
        QVERIFY(!report.toHtml().contains("<img") && !report.toHtml().contains("<script"));
        CHECK_CONTAINS(report.toHtml(), "&lt;img src=x&gt;&amp;%1");
        QVERIFY(!report.toText().contains('\x1b'));
    }

    void showsUnitsAndSources() {
        const QString text =
            componentReport(standard("water"), UnitSet(UnitSet::Preset::English)).toText().simplified();
        CHECK_CONTAINS(text, "Normal boiling point 212 °F published [1]");
        CHECK_CONTAINS(text, "[1] ChemSep");
    }

    void listsMeasuredAgainstCalculated() {
        Diagnostics said;
        const FitResult result = fit(
            requestFor("liquidThermalConductivity", {300, 0.1, 310, 0.4, 320, 0.2}, {.equation = "100", .terms = 1}),
            said);
        const QString text = fitReport("Test", result, said, UnitSet(), {}).toText().simplified();
        // The best constant is the geometric mean.
        CHECK_CONTAINS(text, "converged. 3 points, mean deviation 50 %, largest 100 %.");
        CHECK_CONTAINS(text, "310 0.4 0.2 -50.000 1");
    }
};

QTEST_GUILESS_MAIN(ReportTest)
#include "report_test.moc"
