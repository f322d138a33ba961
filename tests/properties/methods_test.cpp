#include "model/properties/methods.h"
#include "model/properties/pressure.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Component hexane() {
    Component c = with({{key::molecularWeight, 86.175},
                        {key::normalBoilingPoint, 341.88},
                        {key::criticalTemperature, 507.6},
                        {key::criticalPressure, 30.25e5},
                        {key::acentricFactor, 0.3013},
                        {key::specificGravity, 0.664},
                        {key::heatOfVaporizationAtBoiling, 28850},
                        {key::liquidVolumeConstant, 17.562e-6},
                        {key::rackettConstant, 0.2635}});
    c.chemicalFormula = "C6H14";
    c.smiles = "CCCCCC";
    return c;
}

} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    /// Worked by hand from the published equations; handbook values agree within the methods' errors.
    void methodsGiveTheWorkedValues() {
        Component c = hexane();
        c.correlations.push_back({key::idealGasHeatCapacity, "100", {180840}});
        for (const auto& [property, id, t, value] :
             {std::tuple{"vaporPressure", "curl-pitzer", 298.15, 19467.0},
              {"heatOfVaporization", "watson", 298.15, 31540},
              {"heatOfVaporization", "riedel", 341.88, 29030},
              {"liquidDensity", "api", 298.15, 654.8 / 0.086175},
              {"liquidDensity", "cavett", 298.15, 1 / 131.05e-6},
              {"liquidDensity", "rackett", 298.15, 1 / 130.5e-6},
              {"vaporViscosity", "thodos", 400, 86.2e-7},
              {"liquidViscosity", "letsou-stiel", 400, 0.1255e-3},
              {"vaporThermalConductivity", "misic-thodos", 400, 0.02328},
              {"liquidThermalConductivity", "pachaiyappan", 298.15, 0.1187 * 130.47 / 130.65},
              {"liquidThermalConductivity", "sato-riedel", 298.15, 0.1344},
              {"surfaceTension", "miller", 298.15, 17.81e-3},
              {"surfaceTension", "api", 298.15, 17.67e-3}}) {
            CHECK_CLOSE(PropertyFunction(c, methodInfo(propertyNamed(property).key, id))(t).value, value, 2e-3);
        }
        c.correlations.push_back({"vaporViscosity", "100", {87.1e-7}});
        CHECK_CLOSE(PropertyFunction(c, methodInfo("vaporThermalConductivity", "eucken"))(400).value, 0.02451, 2e-3);
        c.classes << pseudocomponentClass;
        CHECK_CLOSE(valueAt(c, "liquidThermalConductivity", 298.15), 0.1257, 1e-3);

        const Component ammonia = with({{key::molecularWeight, 17.031},
                                        {"energyLennardJones", 358},
                                        {"lengthLennardJones", 3.15e-10},
                                        {"polarParameter", 0.7}});
        CHECK_CLOSE(valueAt(ammonia, "vaporViscosity", 400), 139.3e-7, 1e-3);
        const Component methanol = with({{key::criticalTemperature, 512.6},
                                         {key::criticalPressure, 79.9 * atmosphere},
                                         {key::acentricFactor, 0.556},
                                         {"stielPolarFactor", 0.037}});
        CHECK_CLOSE(valueAt(methanol, "surfaceTension", 313.15), 20.56e-3, 1e-3);
    }

    /// The examples of the Python package chemicals, for Rowlinson_Poling and Twu_1985, and API's for heptane.
    void methodsGiveOtherPeoplesExamples() {
        Component butene = with({{key::criticalTemperature, 435.5}, {key::acentricFactor, 0.203}});
        butene.correlations.push_back({key::idealGasHeatCapacity, "100", {91210}});
        CHECK_CLOSE(valueAt(butene, "liquidHeatCapacity", 350), 143.802, 1e-5);

        Component oil = with({{key::normalBoilingPoint, 672.3166},
                              {key::specificGravity, 0.8964},
                              {key::molecularWeight, 1000},
                              {key::criticalTemperature, 850}});
        oil.classes << pseudocomponentClass;
        oil.correlations.push_back({key::liquidDensity, "100", {0.8955189}});
        CHECK_CLOSE(valueAt(oil, "liquidViscosity", 338.7055), 8.2350e-3, 1e-3);

        Component heptane = with({{key::criticalTemperature, 540.2},
                                  {key::criticalPressure, 27.04 * atmosphere},
                                  {key::molecularWeight, 100.2},
                                  {key::criticalVolume, 1e-3}});
        heptane.chemicalFormula = "C7H16";
        heptane.correlations = {{key::liquidDensity, "100", {2.594}},
                                {key::vaporPressure, "100", {7.30 * 27.04 * atmosphere}}};
        const EstimationMethod& kanitkar = methodInfo("liquidThermalConductivity", "kanitkar-thodos");
        CHECK_CLOSE(PropertyFunction(heptane, kanitkar)(433).value, 0.1204, 1e-3);
    }

    /// n-Decane's measured vapor pressure is 9.56 kPa at 100 °C.
    void maxwellAndBonnellMeetAMeasurement() {
        Component decane =
            with({{key::normalBoilingPoint, 447.3}, {key::specificGravity, 0.7342}, {key::criticalTemperature, 617.7}});
        decane.chemicalFormula = "C10H22";
        CHECK_CLOSE(PropertyFunction(decane, methodInfo(key::vaporPressure, "maxwell-bonnell"))(373.15).value, 9560,
                    0.04);
    }

    void theCorrelationComesFirstUnlessAMethodIsChosen() {
        Component c = standard("n-hexane");
        CHECK_CONTAINS(PropertyFunction(c, key::liquidDensity)(300).method, "DIPPR 116, derived");
        c.methods[key::liquidDensity] = "rackett";
        CHECK_CONTAINS(PropertyFunction(c, key::liquidDensity)(300).method, "Rackett, estimated");
        QVERIFY(PropertyFunction(hexane(), "liquidViscosity")(298.15).extrapolated);
        QVERIFY(!valueAt(hexane(), key::liquidDensity, 520));
        CHECK_CONTAINS(PropertyFunction(standard("water"), methodInfo("surfaceTension", "api"))(300).reason,
                       "only for hydrocarbons");
    }

    void aClassCountsInAnyCase() {
        Component c = hexane();
        QVERIFY(!hasHydrogenBonds(c));
        c.classes = QStringList{"Alcohol"};
        QVERIFY(hasHydrogenBonds(c));
    }

    void pressureIsCorrectedFor() {
        const auto at = [](const Component& c, PropertyKey property, double t, double bar) {
            return atPressure(c, PropertyFunction(c, property), t, 1e5 * bar);
        };
        CHECK_CLOSE(at(hexane(), key::liquidDensity, 298.15, 100).value, 667.8 / 0.086175, 1e-3);
        Component toluene = standard("toluene");
        toluene.useCorrelation({"liquidThermalConductivity", "100", {0.1285}});
        CHECK_CLOSE(at(toluene, "liquidThermalConductivity", 304, 1520).value, 0.1570, 2e-3);
        // Measured values for air.
        CHECK_CLOSE(at(standard("air"), "vaporViscosity", 300, 100).value, 206.4e-7, 0.04);
        CHECK_CLOSE(at(standard("air"), "vaporThermalConductivity", 300, 100).value, 0.0311, 0.08);
        CHECK_CONTAINS(at(hexane(), "vaporViscosity", 300, 10).reason, "at or below its vapor pressure");
        CHECK_CONTAINS(at(hexane(), "surfaceTension", 300, 10).reason, "no pressure correction");
    }
};

QTEST_GUILESS_MAIN(MethodsTest)
#include "methods_test.moc"
