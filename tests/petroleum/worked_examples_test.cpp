#include "model/estimation/pseudocomponent.h"
#include "model/petroleum/conversions.h"
#include "model/petroleum/crudes.h"
#include "model/petroleum/inspection.h"
#include "model/petroleum/true_boiling.h"
#include "model/properties/corresponding_states.h"
#include "model/properties/maxwell_bonnell.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

const std::vector<double> middle{10, 30, 50, 70, 90};
constexpr double millimetre = atmosphere / 760;

double kelvin(double t, const QString& unit) {
    return conversion(unit, Quantity::Temperature).toInternal(t);
}

BoilingCurve curveOf(const std::vector<double>& percents, const std::vector<double>& temperatures,
                     const QString& unit) {
    std::vector<BoilingPoint> points(percents.size());
    for (size_t i = 0; i < percents.size(); ++i) {
        points[i] = {percents[i], kelvin(temperatures[i], unit)};
    }
    return {points, 231, 1175};
}

/// The first point that is off by more than the tolerance, or nothing.
QString miss(const BoilingCurve& curve, const std::vector<double>& percents, const std::vector<double>& expected,
             const QString& unit, double tolerance) {
    for (size_t i = 0; i < percents.size(); ++i) {
        const double found = conversion(unit, Quantity::Temperature).fromInternal(curve.temperatureAt(percents[i]));
        if (!(std::abs(found - expected[i]) <= tolerance)) {
            return formatted("%1 %: %2, not %3", percents[i], found, expected[i]);
        }
    }
    return {};
}

Inspected inspected(const QString& name, const Specimen& specimen) {
    const std::vector<Inspected> all = inspect(specimen);
    return *std::ranges::find(all, name, &Inspected::key);
}

} // namespace

class WorkedExamplesTest : public QObject {
    Q_OBJECT

private slots:
    /// The expected values are the published examples of the API Technical Data Book and of Riazi's handbook.
    void d86ToTbp() {
        const BoilingCurve d86 = curveOf({0, 10, 30, 50, 70, 90}, {165.6, 173.7, 193.3, 206.7, 222.8, 242.8}, "C");
        QCOMPARE(miss(d86ToTbpByRiaziDaubert(d86, m_said), {0, 10, 30, 50, 70, 90},
                      {134.2, 157.4, 188.2, 209.0, 230.2, 254.7}, "C", 0.1),
                 "");
        QCOMPARE(miss(d86ToTbpByDaubert(curveOf(middle, {350, 380, 404, 433, 469}, "F"), m_said), middle,
                      {316.5, 372.6, 411.2, 451.2, 496.7}, "F", 0.1),
                 "");
        CHECK_CLOSE(d86TenPercentPoint(157.4 + 273.15), 173.7 + 273.15, 2e-4);
    }

    void aConversionThatRunsBackwardsIsMended() {
        Diagnostics said;
        const BoilingCurve tbp =
            d86ToTbpByRiaziDaubert(curveOf({10, 30, 50, 70, 90, 95}, {870, 880, 885, 890, 900, 902}, "R"), said);
        QCOMPARE(miss(tbp, {90, 95}, {920.5, 922.5}, "R", 0.1), ""); // The equation alone gives 919.7 at 95 %.
        CHECK_CONTAINS(said.toText(), "backwards between 90 and 95 %");
    }

    void d2887ToD86AndTbp() {
        QCOMPARE(miss(d2887ToD86ByRiazi(curveOf(middle, {33.9, 64.4, 101.7, 140.6, 182.2}, "C"), m_said), middle,
                      {53.2, 70.9, 96.0, 131.3, 168.3}, "C", 0.15),
                 "");
        const std::vector<double> percents{5, 10, 30, 50, 70, 90, 95};
        QCOMPARE(miss(d2887ToTbpByDaubert(curveOf(percents, {293, 305, 324, 336, 344, 359, 369}, "F"), m_said),
                      percents, {322.2, 327.7, 332.4, 336.0, 339.6, 350.1, 357.4}, "F", 0.1),
                 "");
    }

    void d1160AsInTheChemcadGuide() {
        const std::vector<double> given{300, 400, 475, 550, 650};
        const BoilingCurve tbp = d1160ToTbp(curveOf(middle, given, "F"), m_said);
        QCOMPARE(miss(tbp, middle, {286.4, 392.4, 475, 550, 650}, "F", 0.1), "");
        QCOMPARE(miss(tbp, middle, {287, 393, 475, 550, 650}, "F", 1), ""); // As read from the chart.

        Assay assay{.type = CurveType::D1160, .temperatureUnit = "°F"};
        Assay atOneMillimetre = assay;
        atOneMillimetre.pressure = millimetre;
        for (size_t i = 0; i < middle.size(); ++i) {
            const double tb = maxwellBonnellBoilingPoint(kelvin(given[i], "F"), 10 * millimetre);
            assay.curve.push_back({middle[i], given[i]});
            atOneMillimetre.curve.push_back({middle[i], 1.8 * maxwellBonnellTemperature(tb, millimetre) - 459.67});
        }
        const double ten = maxwellBonnellBoilingPoint(kelvin(286.4, "F"), 10 * millimetre);
        CHECK_CLOSE(trueBoilingCurve(assay, {}, m_said).tbp.temperatureAt(10), ten, 1e-4);
        CHECK_CLOSE(trueBoilingCurve(atOneMillimetre, {}, m_said).tbp.temperatureAt(10), ten, 1e-4);
    }

    void maxwellBonnell() {
        CHECK_CLOSE(maxwellBonnellPressure(kelvin(302, "F"), kelvin(405.7, "F"), 9.78), 3.1 * 6894.757,
                    0.02); // Tetralin.
        CHECK_CLOSE(maxwellBonnellBoilingPoint(kelvin(365, "F"), 10 * millimetre), kelvin(627.9, "F"), 1e-4);
        CHECK_CLOSE(maxwellBonnellBoilingPoint(kelvin(365, "F"), 10 * millimetre, 12.5), kelvin(625.5, "F"), 1e-4);
        CHECK_CLOSE(maxwellBonnellTemperature(kelvin(627.9, "F"), 10 * millimetre), kelvin(365, "F"), 1e-4);
        CHECK_CLOSE(maxwellBonnellPressure(500, 500), 763 * millimetre, 3e-3);
        const Assay vacuum{.pressure = 10 * millimetre,
                           .temperatureUnit = "°F",
                           .curve = {{10, 300}, {30, 340}, {50, 365}, {70, 400}, {90, 450}}};
        CHECK_CLOSE(trueBoilingCurve(vacuum, {}, m_said).tbp.temperatureAt(50), kelvin(627.9, "F"), 1e-4);
    }

    void averageBoilingPointsOfD86() {
        const AverageBoiling found = averagesOfD86(curveOf(middle, {149, 230, 282, 325, 371}, "F"));
        for (const auto& [value, fahrenheit] : {std::pair{found.volume, 271},
                                                {found.weight, 279},
                                                {found.molal, 241},
                                                {found.cubic, 264},
                                                {found.mean, 253}}) {
            CHECK_CLOSE(value, kelvin(fahrenheit, "F"), 1e-3);
        }
    }

    void inspectionProperties() {
        CHECK_CLOSE(
            inspected("flashPoint", {.averages = {.mean = 480}, .specificGravity = 0.8, .d86Ten = 466.45}).value,
            65.9 + 273.15, 2e-4);
        CHECK_CLOSE(pourPoint(0.839, smoothWeight(540, 0.839), 3e-6), 456.5 / 1.8, 2e-4);
        CHECK_CLOSE(laterPourPoint(0.839, 540, 3e-6), 458 / 1.8, 1.2e-3);
        for (const auto& [name, rankine, gravity, expected, tolerance] :
             {std::tuple{"anilinePoint", 1029.87, 0.8304, 635.5 / 1.8, 2e-4},
              {"smokePoint", 874.17, 0.853, 0.0167, 3e-3},
              {"freezePoint", 874.5, 0.799, 416.5 / 1.8, 2e-4},
              {"cloudPoint", 811.5, 0.787, 383.4 / 1.8, 2e-4},
              {"cetaneIndex", 1076.67, specificGravityOfApi(32.3), 57.1, 1e-3},
              {"refractiveIndex", 1.8 * 447.3, 0.7342, 1.4112, 1e-4},
              {"watsonFactor", 657.67, 0.7365, 11.81, 5e-4},
              {"viscosityAt100F", 1210.17, 0.8964, 24.26e-6, 1e-3},
              {"viscosityAt210F", 1210.17, 0.8964, 4.155e-6, 1e-3}}) {
            const Inspected found = inspected(name, {{.mean = rankine / 1.8}, gravity});
            CHECK_CLOSE(found.value, expected, tolerance);
            QVERIFY2(!found.outsideRange, name);
        }
        const Specimen fuelOil{
            .averages = {.mean = 700}, .specificGravity = specificGravityOfApi(11.3), .impurities = {1.49, 1.67, 0.3}};
        CHECK_CLOSE(inspected("grossHeatingValue", fuelOil).value, 18218 * 2326.0, 3e-4);
        CHECK_CLOSE(inspected("netHeatingValue", fuelOil).value, 17222 * 2326.0, 3e-4);
        QVERIFY(inspected("smokePoint", fuelOil).outsideRange);
        QVERIFY(
            inspected("freezePoint", {.averages = {.mean = 480}, .specificGravity = 0.8, .spread = 400}).outsideRange);
        QVERIFY(!inspected("viscosityAt100F", {{.mean = 1100}, 1.05}).value);
    }

    /// Pure hydrocarbons as cuts: the weights by the default, old API, new API, Lee-Kesler and Twu methods, then Tc in
    /// K and Pc in bar by Cavett, API, Lee-Kesler and Twu, then Zc, Vc in cm³/mol and the solubility parameter in
    /// (cal/cm³)^0.5 with the true weight.
    void pureHydrocarbonsAsCuts() {
        for (const std::vector<double>& row :
             std::vector<std::vector<double>>{{341.88, 0.6640, 86.18, 92.9, 100.6, 85.3, 91.0,  86.3, 506.9, 29.9,
                                               509.8,  29.6,   507.3, 29.1, 507.2, 30.2, 0.266, 376,  7.31,  34.0},
                                              {447.30, 0.7342, 142.28, 148.6, 152.9, 144.4, 153.6, 142.3, 617.5, 21.4,
                                               619.1,  20.0,   616.0,  20.4,  619.1, 21.2,  0.249, 597,   7.58,  55.2},
                                              {560.00, 0.7773, 226.44, 235.6, 238.3, 232.9, 244.3, 225.5, 724.7, 14.0,
                                               721.2,  13.6,   714.8,  13.2,  721.9, 14.1,  0.228, 980,   7.50,  90.2},
                                              {616.90, 0.7924, 282.55, 328.8, 298.3, 291.3, 303.5, 281.2, 774.8, 11.2,
                                               768.8,  11.4,   760.1,  10.4,  768.7, 11.3,  0.217, 1245,  7.37,  114.7},
                                              {383.78, 0.8718, 92.14, 100.9, 106.0, 95.9, 96.1,  93.5, 587.7, 40.5,
                                               601.8,  42.5,   593.6, 42.4,  596.5, 42.1, 0.260, 314,  8.88,  24.9},
                                              {353.87, 0.7834, 84.16, 94.7, 100.1, 89.2, 86.9,  85.4, 540.5, 37.4,
                                               552.1,  40.1,   543.3, 39.4, 548.4, 38.4, 0.265, 318,  8.25,  26.0}}) {
            Component given = with({{key::normalBoilingPoint, row[0]}, {key::specificGravity, row[1]}});
            for (int i = 0; i < 5; ++i) {
                CHECK_CLOSE(estimatePseudocomponent(given, {WeightMethod(i)}, m_said).molarMass(), row[3 + i], 8e-4);
            }
            for (int i = 0; i < 4; ++i) {
                const Component cut = estimatePseudocomponent(given, {{}, CriticalMethod(i)}, m_said);
                CHECK_CLOSE(cut.constant(key::criticalTemperature), row[8 + 2 * i], 2e-4);
                CHECK_CLOSE(cut.constant(key::criticalPressure), 1e5 * row[9 + 2 * i], 5e-3);
            }
            given.setConstant(key::molecularWeight, {row[2]});
            const Component cut = estimatePseudocomponent(given, {{}, CriticalMethod::Cavett}, m_said);
            CHECK_CLOSE(cut.constant(key::criticalCompressibility), row[16], 3e-3);
            CHECK_CLOSE(cut.constant(key::criticalVolume), 1e-6 * row[17], 2e-3);
            CHECK_CLOSE(cut.constant(key::solubilityParameter), row[18] * std::sqrt(4.184e6), 1e-3);
            CHECK_CLOSE(valueAt(cut, key::idealGasHeatCapacity, 298.15), 4.184 * row[19], 3e-3);
        }
        const Component cut =
            estimatePseudocomponent(with({{key::normalBoilingPoint, kelvin(198, "F")}, {key::specificGravity, 0.7365}}),
                                    {{}, CriticalMethod::Cavett}, m_said);
        CHECK_CLOSE(cut.constant(key::acentricFactor), 0.314, 2e-3);
        CHECK_CLOSE(cut.constant(key::heatOfVaporizationAtBoiling), 7481 * 4.184, 1e-4);
        CHECK_CLOSE(cut.constant(key::criticalVolume), 5.92 * 6.2428e-5, 1e-3);
        CHECK_CLOSE(cut.constant(key::liquidVolumeConstant), 19.11e-6, 5e-4);
    }

    void theCrudeDatabank() {
        QCOMPARE(findCrudes({}).size(), 247);
        QCOMPARE(findCrudes("heavy saudi").size(), 1);
        const Crude brent = crudeNamed("brent blend");
        QCOMPARE(std::tuple(brent.year, brent.api, brent.sulfur), std::tuple(1995.0, 38.3, 0.4));
        CHECK_CLOSE(brent.vaporPressure, 8.5 * 6894.757, 1e-6);
        CHECK_CLOSE(typicalAssay(brent, "K").curve[5].value, 853.8 - 7.955 * 38.3, 1e-3);
        CHECK_REFUSED(crudeNamed("arab"), "Arab Light");
    }

private:
    Diagnostics m_said;
};

QTEST_GUILESS_MAIN(WorkedExamplesTest)
#include "worked_examples_test.moc"
