#include "model/report/component_report.h"
#include "model/report/estimate_report.h"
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
        CHECK_CONTAINS(text, "Normal boiling point 211.9537 °F published [2]");
        CHECK_CONTAINS(text, "[2] Wagner and Pruß");
    }

    void showsIntervalsAndInputs() {
        Provenance provenance = Provenance::byStep(Origin::Estimated, {StepKind::Estimated, {"Joback"}});
        provenance.inputs = {{key::normalBoilingPoint, 373.15}, {key::vaporPressure, std::nullopt}};
        Component component{.name = "made up"};
        component.constants[key::criticalTemperature] = {
            .value = 513.15, .provenance = provenance, .interval = Interval{497.31, 530.62}};
        component.constants[key::acentricFactor] = {.value = 0.3, .interval = Interval{0.01234, 2.345}};
        const UnitSet english(UnitSet::Preset::English);
        // 497.31 K is 435.488 °F and 530.62 K is 495.446 °F.
        const QString text = componentReport(component, english).toText().simplified();
        CHECK_CONTAINS(text, "Critical temperature 464 435 to 496 °F estimated [1]");
        CHECK_CONTAINS(text, "[1] Joback (inputs: normal boiling point 212 °F, vapor pressure)");
        const auto table = valueTable(component, {key::criticalTemperature, key::acentricFactor}, english);
        QCOMPARE(table.at(1).mid(3),
                 (QStringList{"435 to 496", "estimated: Joback (inputs: normal boiling point, vapor pressure)"}));
        QCOMPARE(table.at(2).at(3), "0.012 to 2.4");
        QVERIFY(!componentReport(with({{key::criticalTemperature, 500}}), english).toText().contains("interval"));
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
