#include "model/data/unifac_groups.h"
#include "model/properties/readiness.h"
#include "model/properties/shape.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

class EvaluateTest : public QObject {
    Q_OBJECT

private slots:
    // Measured values: IAPWS for water, and the CRC Handbook for the others.
    void standardBankAgreesWithMeasurements_data() {
        QTest::addColumn<double>("t");
        QTest::addColumn<double>("expected");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("water vaporPressure") << 373.124 << 101325.0 << 0.003;
        QTest::newRow("water liquidDensity") << 298.15 << 55345.0 << 0.003;
        QTest::newRow("water heatOfVaporization") << 373.124 << 40650.0 << 0.01;
        QTest::newRow("water liquidHeatCapacity") << 298.15 << 75.33 << 0.01;
        QTest::newRow("water liquidViscosity") << 298.15 << 0.890e-3 << 0.03;
        QTest::newRow("water liquidThermalConductivity") << 298.15 << 0.6065 << 0.02;
        QTest::newRow("water surfaceTension") << 298.15 << 0.07197 << 0.02;
        QTest::newRow("water solidDensity") << 273.0 << 916.7 / 0.018015 << 0.01;
        QTest::newRow("water solidHeatCapacity") << 273.0 << 37.8 << 0.03;
        QTest::newRow("nitrogen vaporViscosity") << 300.0 << 17.9e-6 << 0.02;
        QTest::newRow("nitrogen vaporThermalConductivity") << 300.0 << 0.0260 << 0.02;
        QTest::newRow("helium idealGasHeatCapacity") << 300.0 << 20.786 << 1e-4;
        QTest::newRow("propane secondVirialCoefficient") << 300.0 << -382e-6 << 0.02;
        QTest::newRow("ethanol vaporPressure") << 351.44 << 101325.0 << 0.02;
    }

    void standardBankAgreesWithMeasurements() {
        QFETCH(double, t);
        QFETCH(double, expected);
        QFETCH(double, tolerance);
        const QStringList subject = QString(QTest::currentDataTag()).split(' ');
        CHECK_CLOSE(valueAt(standard(subject[0]), propertyNamed(subject[1]).key, t), expected, tolerance);
    }

    void standardGroupsHavePublishedNumbers() {
        const GroupSet groups = standard("acetaldehyde").groups.at(0);
        QVERIFY((groups.counts == decltype(groups.counts){{"1", 1}, {"20", 1}}));
        CHECK_CLOSE(findUnifacSubgroup(1)->r + findUnifacSubgroup(20)->r, 1.8991, 1e-9);
        CHECK_CLOSE(findUnifacSubgroup(1)->q + findUnifacSubgroup(20)->q, 1.796, 1e-9);
    }

    void marksExtrapolation() {
        const PropertyFunction density(withCurve({"liquidDensity", "100", {20, -0.01}, 600, 800}), "liquidDensity");
        QVERIFY(density(298).extrapolated);
        CHECK_CLOSE(density(298).value, 17020, 1e-12);
        QVERIFY(!density(600).extrapolated);
    }

    void givesReasonsInsteadOfWrongNumbers() {
        const auto reason = [](const Component& component, PropertyKey property, double t) {
            const PropertyValue point = PropertyFunction(component, property)(t);
            return point.value ? "a value" : point.reason;
        };
        CHECK_CONTAINS(reason(standard("water"), "vaporPressure", 700), "above the critical temperature");
        CHECK_CONTAINS(reason(standard("water"), "henryConstant", 300), "no correlation");
        CHECK_CONTAINS(reason(standard("water"), "idealGasHeatCapacity", 0), "above 0 K");
        CHECK_CONTAINS(reason(withCurve({"vaporPressure", "antoine", {15.8, 2696, -48.8}}), "vaporPressure", 40),
                       "not defined");
        CHECK_CONTAINS(reason(withCurve({"liquidDensity", "100", {20, -0.05}}), "liquidDensity", 500), "negative");
        // Positive again at 500 K, after dipping below zero.
        CHECK_CONTAINS(reason(withCurve({"liquidDensity", "100", {120, -0.7, 0.001}, 100, 200}), "liquidDensity", 500),
                       "falls below zero");
    }

    void usesPiecesButNotAlternatives() {
        Component component = withCurve({"liquidDensity", "100", {10}, 200, 300, {Origin::Published, "A"}});
        component.correlations.push_back({"liquidDensity", "100", {9}, 300, 400, {Origin::Published, "A"}});
        component.correlations.push_back({"liquidDensity", "100", {8}, 400, 500, {Origin::Published, "B"}});
        QCOMPARE(valueAt(component, "liquidDensity", 250), 10000);
        QCOMPARE(valueAt(component, "liquidDensity", 350), 9000);
        QCOMPARE(valueAt(component, "liquidDensity", 450), 9000);
        QVERIFY(PropertyFunction(component, "liquidDensity")(450).extrapolated);
    }

    void findsUnsoundShapes() {
        CHECK_CONTAINS(shapeProblem({"vaporPressure", "101", {100, -6000, -14}}, {300, 600}), "falls near 43");
        CHECK_CONTAINS(shapeProblem({"vaporPressure", "antoine", {15, 2000, -310}}, {300, 600}), "pole");
        QVERIFY(shapeProblem(*standard("water").correlationsOf("vaporPressure").at(0), {280, 640}).isEmpty());
    }

    void namesMissingMinimumData() {
        Component component = standard("water");
        QVERIFY(missingMinimumData(component).isEmpty());
        component.constants.remove("acentricFactor");
        QCOMPARE(missingMinimumData(component), QStringList{"Acentric factor"});
        QCOMPARE(missingMinimumData({}).size(), 6);
    }

    void handbookRangesThatOverlapAreJoined() {
        Component component = withCurve({"idealGasHeatCapacity", "100", {30000}, 216, 353});
        component.correlations.push_back({"idealGasHeatCapacity", "100", {40000}, 350, 513});
        CHECK_CLOSE(valueAt(component, "idealGasHeatCapacity", 450), 40, 1e-12);
        component.correlations.back().tMin = 250;
        QVERIFY(PropertyFunction(component, "idealGasHeatCapacity")(450).extrapolated);
    }

    /// No liquid is less viscous than its vapor.
    void noStandardViscosityCollapses() {
        for (const Component& component : chemSepComponents()) {
            const PropertyFunction liquid(component, "liquidViscosity");
            const double t =
                std::min(liquid.range().high, 0.9 * component.constant(key::criticalTemperature).value_or(0));
            QVERIFY2(liquid(t).value.value_or(1) > valueAt(component, "vaporViscosity", t).value_or(0),
                     qPrintable(component.name));
        }
    }
};

QTEST_GUILESS_MAIN(EvaluateTest)
#include "evaluate_test.moc"
