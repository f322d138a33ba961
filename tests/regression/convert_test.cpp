#include "model/regression/algebra.h"
#include "model/regression/convert.h"
#include "model/regression/triple_point.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

class ConvertTest : public QObject {
    Q_OBJECT

private slots:
    void antoineInAnyConvention() {
        // Heptane, which gives 101.38 kPa at 371.57 K.
        const std::vector<std::pair<QString, std::vector<double>>> cases{
            {"log10,Pa,K", {9.02023, 1263.909, -56.718}},
            {"log10/bar/K", {4.02023, 1263.909, -56.718}},
            {"ln,Pa,K", {20.769847, 2910.2580, -56.718}},
            {"log10,mmHg,C", {6.895327, 1263.909, 216.432}},
            {"log10,psia,F", {5.181717, 2275.0362, 357.5776}}};
        for (const auto& [text, abc] : cases) {
            const AntoineConvention convention = AntoineConvention::parse(text);
            CHECK_CLOSE(Curve({"vaporPressure", "antoine", convention.toStored(abc)})(371.57), 101380, 1e-4);
            CHECK_CLOSE(convention.fromStored(convention.toStored(abc))[2], abc[2], 1e-13);
        }
        CHECK_REFUSED(AntoineConvention::parse("log,bar,K"), "ln or log10");
        CHECK_REFUSED(AntoineConvention::parse("ln,barg,K"), "absolute pressure");
    }

    void exactConversionsAndScalingKeepTheFunction() {
        const std::vector<Correlation> originals{
            {"vaporPressure", "101", {20, -3000}},
            {"vaporPressure", "101", {83.107, -6486.2, -9.2194, 6.9844e-6, 2}},
            {"vaporPressure", "antoine", {15.8, 2696, -48.8}},
            {"liquidViscosity", "twoTermViscosity", {362.79, 207.09}},
            {"liquidViscosity", "expPolynomial", {-1.5, -0.03, 3e-5}},
            {"liquidViscosity", "vis1", {1e-6, 1900}},
            {"henryConstant", "henry", {-65864.7, -215.127, 0.185874, 1384.15}},
            {"idealGasHeatCapacity", "polynomial", {-1.054, 0.139, -7.449e-5, 1.551e-8}},
            {"surfaceTension", "106", {0.055, 1.26}, {}, {}, {}, 507.6},
            {"heatOfVaporization", "watson", {4e6, 0.38, 507.6}}};
        int conversions = 0;
        for (const Correlation& original : originals) {
            for (const Form& form : forms()) {
                auto converted = convertExactly(original, form.id);
                if (!converted) {
                    continue;
                }
                ++conversions;
                validate(*converted);
                const double factor = scaleValue(*converted, 3) ? 3 : 1;
                CHECK_CLOSE(Curve(*converted)(280), factor * Curve(original)(280), 1e-10);
                CHECK_CLOSE(Curve(*converted)(390), factor * Curve(original)(390), 1e-10);
            }
        }
        QVERIFY(conversions >= 35);
        QVERIFY(!convertExactly(originals[1], "antoine"));
    }

    void takesOtherTemperatureScalesToKelvin() {
        Correlation inFahrenheit{"liquidDensity", "100", {10, -0.01, 1e-5}};
        adoptTemperatureUnit(inFahrenheit, "F");
        QVERIFY(inFahrenheit.temperatureUnit.isEmpty());
        CHECK_CLOSE(Curve(inFahrenheit)(373.15), 1000 * (10 - 2.12 + 1e-5 * 212 * 212), 1e-12);

        Correlation inCelsius{"vaporViscosity", "102", {1e-6, 0.5}};
        adoptTemperatureUnit(inCelsius, "C");
        CHECK_CLOSE(Curve(inCelsius)(373.15), 1e-5, 1e-12);
    }

    void aRefitStatesItsLargestError() {
        const Component ethanol = standard("ethanol");
        for (const auto& [property, equation] : {std::pair{"vaporPressure", "antoine"},
                                                 {"vaporPressure", "wagner36"},
                                                 {"idealGasHeatCapacity", "107"},
                                                 {"surfaceTension", "100"}}) {
            const Correlation& original = *ethanol.correlationsOf(propertyNamed(property).key).at(0);
            const Converted converted = convertForm(ethanol, original, {equation});
            double largest = 0;
            for (int i = 0; i < 3000; ++i) {
                const double t = converted.range.step(i, 3000);
                largest = std::max(largest, std::abs(Curve(converted.correlation)(t) / Curve(original)(t) - 1));
            }
            QVERIFY(!converted.exact && largest <= converted.largestError);
            CHECK_CLOSE(converted.largestError, largest, 0.02);
            QCOMPARE(converted.correlation.provenance.origin, Origin::Derived);
        }
    }

    void scalesToTheTriplePoint() {
        // Methane's melting curve, by Setzmann and Wagner.
        const Correlation melting{"meltingPressure",
                                  "meltingCurve",
                                  {11696, 1, 1, 0, 0, 1, 0, 24756.8, 1.85, -7366.02, 2.1},
                                  90.6941,
                                  625,
                                  {},
                                  90.6941};
        CHECK_CLOSE(Curve(melting)(100), 37.7462e6, 1e-5); // By hand: 11696 Pa times 3227.28.
        const Component methane = standard("methane");
        Diagnostics said;
        CHECK_CLOSE(Curve(scaledToTriplePoint(methane, melting, said))(90.6941),
                    valueAt(methane, "vaporPressure", 90.6941).value_or(0), 1e-12);
        CHECK_REFUSED(scaledToTriplePoint(standard("nitrogen"), melting, said), "too far off");
    }
};

QTEST_GUILESS_MAIN(ConvertTest)
#include "convert_test.moc"
