#include "model/regression/fit.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// From IAPWS-95.
const std::vector<double> water{293.15, 2339.3, 303.15, 4247.0, 313.15, 7384.9,
                                333.15, 19946,  353.15, 47414,  373.15, 101418};

FitResult fitted(const FitRequest& request) {
    Diagnostics ignored;
    return fit(request, ignored);
}

} // namespace

class FitTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTextbookRegression() {
        // ln P against 1/T is a straight line, whose coefficients and standard errors have a closed form.
        const FitRequest request = requestFor("vaporPressure", water, {.equation = "101", .terms = 2});
        double n = 0, sx = 0, sy = 0, sxx = 0, sxy = 0, syy = 0;
        for (const DataPoint& point : request.data[0].points) {
            const double x = 1 / point.t, y = std::log(point.value);
            n += 1, sx += x, sy += y, sxx += x * x, sxy += x * y, syy += y * y;
        }
        const double slope = (sxy - sx * sy / n) / (sxx - sx * sx / n);
        const double squares = syy - sy * sy / n - slope * (sxy - sx * sy / n);
        const FitResult result = fitted(request);
        CHECK_CLOSE(result.coefficients[1].value, slope, 1e-9);
        CHECK_CLOSE(result.coefficients[1].standardError, std::sqrt(squares / (n - 2) / (sxx - sx * sx / n)), 1e-6);
        CHECK_CLOSE(result.rmsLn, std::sqrt(squares / n), 1e-6);
        CHECK_CLOSE(result.band(n / sx), 2.776445 * std::sqrt(squares / (n - 2) / n),
                    1e-5); // Student's t for 4 degrees.
    }

    void aWeightCountsLikeRepeatedPoints() {
        FitRequest weighted = requestFor("vaporPressure", water, {.equation = "101", .terms = 2});
        FitRequest repeated = weighted;
        FitRequest uncertain = weighted;
        weighted.data[0].points[0].weight = 4;
        repeated.data[0].points.insert(repeated.data[0].points.end(), 3, repeated.data[0].points[0]);
        for (DataPoint& point : uncertain.data[0].points) {
            point.uncertainty = point.value * (point.line == 1 ? 0.005 : 0.01);
        }
        CHECK_CLOSE(fitted(weighted).coefficients[1].value, fitted(repeated).coefficients[1].value, 1e-10);
        CHECK_CLOSE(fitted(uncertain).coefficients[1].value, fitted(repeated).coefficients[1].value, 1e-10);
    }

    void keepsBoundsAndFixedCoefficients() {
        const auto with = [](int index, const CoefficientSetting& setting) {
            return fitted(requestFor("vaporPressure", water,
                                     {.equation = "antoine", .terms = 3, .coefficients = {{index, setting}}}));
        };
        QCOMPARE(with(2, {.start = -46.13, .fixed = true}).correlation.coefficients[2], -46.13);
        CHECK_CLOSE(with(2, {.start = -46.13, .fixed = true}).coefficients[1].value, 3816.44,
                    0.003); // As published with that C.
        CHECK_CLOSE(with(2, {.lower = -20, .upper = 0}).coefficients[2].value, -20, 1e-9);
        QCOMPARE(with(1, {.upper = 3500}).correlation.coefficients[1], 3500);
        CHECK_CLOSE(with(2, {.start = 100}).rmsLn, with(2, {}).rmsLn, 1e-4);
        CHECK_REFUSED(with(2, {.lower = 1, .upper = 0}), "bounds of coefficient C");
        CHECK_REFUSED(with(4, {.start = 1}), "no coefficient E");
    }

    void stopsAtTheIterationLimit() {
        Diagnostics said;
        const FitResult result =
            fit(requestFor("vaporPressure", water,
                           {.equation = "antoine", .terms = 3, .maxIterations = 1, .relativeTolerance = 1e-15}),
                said);
        QVERIFY(!result.converged);
        CHECK_CONTAINS(said.toText(), "iteration limit");
    }

    void usesOnlyTheTermsThatTheDataSupport() {
        const FitResult line =
            fitted(requestFor("liquidThermalConductivity", {280, 0.1402, 290, 0.1369, 300, 0.1341, 310, 0.1308, 320,
                                                            0.1281, 330, 0.1250, 340, 0.1219}));
        QCOMPARE(line.correlation.coefficients.size(), 2);
        QCOMPARE(line.alternatives.size(), 4);
        QVERIFY(std::ranges::is_sorted(line.alternatives, {}, &Alternative::scoreAboveBest));

        FitRequest quartic = line.correlation.fit.value_or(FitRequest());
        quartic.settings.alternative = "100/5";
        Diagnostics said;
        QVERIFY(!fit(quartic, said).coefficients[4].determined);
        CHECK_CONTAINS(said.toText(), "do not determine");
    }

    // IAPWS-95: 1.5549 MPa at 473.15 K and 8.5879 MPa at 573.15 K; the critical point is 647.096 K and 22.064 MPa.
    void extrapolatesToTheCriticalPoint() {
        FitSettings settings{.criticalTemperature = 647.096, .criticalPressure = 22.064e6, .normalBoilingPoint = 373.5};
        const Curve tied(fitted(requestFor("vaporPressure", water, settings)).correlation);
        CHECK_CLOSE(tied(647.096), 22.064e6, 1e-6);
        CHECK_CLOSE(tied(473.15), 1.5549e6, 0.01);
        CHECK_CLOSE(tied(573.15), 8.5879e6, 0.01);
        CHECK_CLOSE(tied(313.15), 7384.9, 0.001);

        settings.throughBoilingPoint = true;
        CHECK_CLOSE(Curve(fitted(requestFor("vaporPressure", water, settings)).correlation)(373.5), 101325, 1e-6);
        settings = {.criticalTemperature = 647.096, .criticalPressure = 22.064e6, .throughCriticalPoint = false};
        QVERIFY(fitted(requestFor("vaporPressure", water, settings)).anchors.empty());
        settings = {.equation = "101", .terms = 3, .criticalTemperature = 647.096, .criticalPressure = 22.064e6};
        QVERIFY(fitted(requestFor("vaporPressure", water, settings)).anchors.empty());
    }

    void warnsOfAWrongCriticalPoint() {
        Diagnostics said;
        fit(requestFor("vaporPressure", water, {.criticalTemperature = 420, .criticalPressure = 22e6}), said);
        CHECK_CONTAINS(said.toText(), "Check those constants");
    }

    // The CHEMCAD guide's example, whose first point is wrong. The literature has 34.3 kPa at 380 K.
    void theGuidesExampleGivesAUsableCurve() {
        FitRequest request = requestFor("vaporPressure", {272.95, 100, 296.15, 1000, 344.65, 10000, 418.65, 100000});
        Diagnostics said;
        const FitResult result = fit(request, said);
        CHECK_CLOSE(Curve(result.correlation)(380), 34300, 0.15);
        QVERIFY(result.largestDeviation < 0.2);
        QCOMPARE(result.pointsUsed, 4);
        QVERIFY(result.points[0].suspect && !result.points[1].suspect);
        CHECK_CONTAINS(
            said.toText(),
            "test:1: warning: The point at 272.95 K is suspect: it implies a heat of vaporization of 66.7 kJ/mol");

        request.data[0].points[0].excluded = true;
        request.settings.equation = "antoine";
        CHECK_CLOSE(Curve(fitted(request).correlation)(380), 34300, 0.005);
        request.settings = {.equation = "101", .terms = 5};
        CHECK_REFUSED(fitted(request), "Too few points");
    }

    void marksAnOutlier() {
        std::vector<double> pairs;
        for (int i = 0; i < 15; ++i) {
            pairs.insert(pairs.end(),
                         {280.0 + 5 * i, (0.14 - 0.0015 * i) * (i == 6 ? 1.05 : 1 + 0.002 * std::sin(i * i))});
        }
        const FitResult result = fitted(requestFor("liquidThermalConductivity", pairs));
        QVERIFY(result.points[6].suspect);
        QCOMPARE(std::ranges::count_if(result.points, &FittedPoint::suspect), 1);
    }

    void warnsOfATurn() {
        Diagnostics said;
        fit(requestFor("vaporPressure", {300, 1000, 310, 2000, 320, 3400, 330, 4700, 340, 5500},
                       {.equation = "101", .terms = 3}),
            said);
        CHECK_CONTAINS(said.toText(), "where it should rise");
    }

    void namesTheCauseOfBadData() {
        CHECK_REFUSED(fitted(requestFor("vaporPressure", {300, 1000})), "Too few points");
        CHECK_REFUSED(fitted(requestFor("vaporPressure", {300, 1000, 300, 1010, 300, 990})), "same temperature");
        CHECK_REFUSED(
            fitted(requestFor("vaporPressure", {300, 1000, 300, 1010, 310, 1800}, {.equation = "antoine", .terms = 3})),
            "equal temperatures");
        CHECK_REFUSED(fitted(requestFor("vaporPressure", {300, 1000, 310, 0, 320, 3000})),
                      "test:2: error: The value at 310 K is zero or negative");
        CHECK_REFUSED(fitted(requestFor("vaporPressure", {-5, 1000, 310, 2000})),
                      "test:1: error: The temperature -5 K");
        CHECK_REFUSED(fitted(requestFor("vaporPressure", water, {.criticalTemperature = 360})),
                      "test:6: error: The point at 373.15 K is not below the critical");
        CHECK_REFUSED(fitted(requestFor("vaporPressure", {58.7, 293, 105, 303, 179, 313, 294, 323})),
                      "columns are not mixed up");
        CHECK_REFUSED(fitted(requestFor("liquidViscosity", {1e-3, 293, 8e-4, 303})), "columns are not mixed up");
        CHECK_REFUSED(fitted(requestFor("heatOfVaporization", {300, 4e7, 310, 3.9e7})),
                      "not a plausible heat of vaporization");
        CHECK_REFUSED(fitted(requestFor("heatOfVaporization", {300, 4e4, 310, 3.9e4}, {.equation = "106"})),
                      "needs the critical temperature");
    }

    void aStoredFitRepeats() {
        const FitResult first =
            fitted(requestFor("vaporPressure", water, {.criticalTemperature = 647.096, .criticalPressure = 22.064e6}));
        QVERIFY(fitted(first.correlation.fit.value_or(FitRequest())).correlation == first.correlation);
        CHECK_CONTAINS(first.correlation.provenance.englishText(), "test data");
    }

    /// Dodecane by CoolProp, with 0.3 % of scatter. A line follows these points as well, and is 130 % high at 650 K.
    void aHeatOfVaporizationFallsToZero() {
        Diagnostics diagnostics;
        const FitResult result =
            fit(requestFor("heatOfVaporization",
                           {342.2120, 57595.1, 357.2543, 55855.4, 372.2966, 54298.9, 387.3389, 53452.4, 402.3812,
                            51798.6, 417.4234, 50579.6, 432.4657, 49077.4, 447.5080, 47992.1},
                           {.criticalTemperature = 658.1}),
                diagnostics);
        CHECK_CLOSE(Curve(result.correlation)(592), 29469, 0.04);
        CHECK_CLOSE(Curve(result.correlation)(650), 12758, 0.2);
    }

    void pointsOfAnotherSubstanceOrUnitAreNoticed() {
        Diagnostics diagnostics;
        fit(requestFor("vaporPressure", {293.15, 5876, 313.15, 17900, 333.15, 46900, 351.4, 101325},
                       {.normalBoilingPoint = 373.15}),
            diagnostics);
        CHECK_CONTAINS(diagnostics.toText(), "atm at the normal boiling point");
        CHECK_REFUSED(fit(requestFor("liquidDensity", {293, 17.1, 303, 16.9, 313, 16.7}), diagnostics),
                      "not a plausible liquid density");
    }
};

QTEST_GUILESS_MAIN(FitTest)
#include "fit_test.moc"
