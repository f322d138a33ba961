#include "model/data/json.h"
#include "tests/support/support.h"

#include <QJsonDocument>

using namespace thermobank;
using namespace thermobank::testing;

class FormsTest : public QObject {
    Q_OBJECT

private slots:
    // Worked values for n-hexane unless named, computed independently of this code; in internal units.
    void givesWorkedValues_data() {
        QTest::addColumn<Correlation>("correlation");
        QTest::addColumn<double>("t");
        QTest::addColumn<double>("expected");
        const auto add = [](const char* equation, PropertyKey property, const std::vector<double>& coefficients,
                            double t, double expected, double tc = 507.6) {
            QTest::newRow(equation) << Correlation{.property = property,
                                                   .equation = equation,
                                                   .coefficients = coefficients,
                                                   .reducingTemperature = tc}
                                    << t << expected;
        };
        add("100", "liquidHeatCapacity", {172120, -183.78, 0.88734}, 298.15, 196.205);
        add("101", "vaporPressure", {104.65, -6995.5, -12.702, 1.2381e-5, 2}, 298.15, 20265.9);
        add("102", "vaporViscosity", {1.7514e-7, 0.70737, 157.14}, 400, 8.71165e-6);
        add("103", "liquidViscosity", {0.1, 2, 500, 1}, 300, 0.477751);
        add("104", "secondVirialCoefficient", {0.02222, -26.38, -1.675e7, -3.894e19, 3.133e21}, 300,
            -1.12042e-3); // Water
        add("105", "liquidDensity", {0.70824, 0.26411, 507.6, 0.27537}, 298.15, 7612.53);
        add("106", "heatOfVaporization", {4.4544e7, 0.39002}, 298.15, 31539.1);
        add("107", "idealGasHeatCapacity", {104400, 352300, 1694.6, 236900, 761.6}, 298.15, 141.844);
        add("114", "liquidHeatCapacity", {62.983, 113630, 633.21, -873.46}, 300, 120.955, 369.83); // Propane
        add("antoine", "vaporPressure", {15.8337, 2696.04, -48.833}, 298.15, 151.4 * 101325 / 760);
        add("polynomial", "idealGasHeatCapacity", {1, 0.01}, 300, 4 * 4.184);
        add("twoTermViscosity", "liquidViscosity", {362.79, 207.09}, 298.15, 0.2917e-3);
        add("twoTermSurfaceTension", "surfaceTension", {0.05, 2}, 253.8, 0.0125);
        add("henry", "henryConstant", {-65864.7, -215.127, 0.185874, 1384.15}, 298.15, 8257 * 6894.757); // H2S in water
        add("wagner36", "vaporPressure", {-6.72219, 1.33236, -2.13868, -1.38551, 42.5e5}, 300, 9.998e5,
            369.8);                                                                                       // Propane
        add("watson", "liquidDensity", {0.767892188, 0.401053449, 562.15997, 3.86100401}, 298.15, 11047); // Benzene
        add("extendedAntoine", "vaporPressure", {83.107, -6486.2, 0, 0, -9.2194, 6.9844e-6, 2}, 353.24,
            101205); // Benzene
        // From the Python package chemicals, for water and hexane.
        add("116", "liquidDensity", {17.863, 58.606, -95.396, 213.89, -141.26}, 300, 55176.15, 647.096);
        add("wagner25", "vaporPressure", {-7.53998, 1.83759, -2.5438, -3.163, 3.035e6}, 300, 21852.08, 507.9);
        // By hand.
        // Carbon dioxide in the NIST WebBook, whose table has 44.61 at 500 K.
        add("shomate", "idealGasHeatCapacity", {24.99735, 55.18696, -33.69137, 7.948387, -0.136638}, 500, 44.6150);
        // Methane of GRI-Mech 3.0, and nitrogen of NASA/TP-2002-211556, whose table has 29.124.
        add("nasa7", "idealGasHeatCapacity",
            {5.14987613, -1.36709788e-2, 4.91800599e-5, -4.84743026e-8, 1.66693956e-11}, 298.15, 35.6910);
        add("nasa9", "idealGasHeatCapacity",
            {22103.715, -381.846182, 6.08273836, -8.53091441e-3, 1.384646189e-5, -9.62579362e-9, 2.519705809e-12},
            298.15, 29.1243);
        add("cpl1", "liquidHeatCapacity", {1000, 10, 0.1, 0.001, 1e7}, 100, 5);
        add("cpl2", "liquidHeatCapacity", {1000, 10, 0.1, 0.001, 1e-5, 1e5}, 100, 6);
        add("powerSeries", "liquidHeatCapacity", {1000, 0, 0, 0, 0, 0, 0, 0, 0, 1e-15}, 100, 2);
        add("expPolynomial", "liquidViscosity", {-2, 0.01, 1e-4}, 100, 1);
        add("vis1", "liquidViscosity", {1, 100, 1}, 100, 3.718282);
        add("chemsep10", "liquidViscosity", {1, 100, -50}, 100, 0.367879);
        add("chemsep16", "liquidViscosity", {1, 100, -2, 0.01, 1e-4}, 100, 3.718282);
        add("chemsep118", "liquidViscosity", {-2, 1e4, 1, 1e-4, 2}, 100, 100);
        add("chemsep120", "relativePermittivity", {3, 100, 100}, 100, 2.5);
        add("chemsep121", "relativePermittivity", {1, 100, 1, 0.01}, 100, 7.605170);
        add("linearFraction", "idealGasHeatCapacity", {1000, 10, 2e5, 100}, 100, 3);
        add("einstein", "idealGasHeatCapacity", {2.5, 1, 100}, 100, 8.314463 * (2.5 + 0.920674));
        add("sublimationCurve", "sublimationPressure",
            {517950, 3, 0, 3, 0, -14.740846, 1, 2.4327015, 1.9, -5.3061778, 2.9}, 194.6855, 101325,
            216.592); // CO2, by Span and Wagner
    }

    void givesWorkedValues() {
        QFETCH(Correlation, correlation);
        QFETCH(double, t);
        QFETCH(double, expected);
        validate(correlation);
        CHECK_CLOSE(Curve(correlation)(t), expected, 2e-4);
    }

    void aZeroTermDoesNotEndAnEinsteinSum() {
        // f(1) = e/(e - 1)² = 0.920674
        CHECK_CLOSE(Curve({"idealGasHeatCapacity", "einstein", {2.5, 0, 50, 1, 100}})(100), 8.314463 * 3.420674, 1e-6);
    }

    void solvesTheImplicitForm() {
        // Propane, fitted within 0.19 % to the Wagner curve that gives 9.998 bar at 300 K.
        CHECK_CLOSE(Curve({"vaporPressure", "frostKalkwarf", {36.441365, 3257.3641, -4.1067005, 1280.476}})(300),
                    9.998e5, 0.002);
    }

    void refusesAMissingExponent() {
        Correlation isopentane{"vaporPressure", "101", {71.308, -4976, -7.7169, 8.7271e-6, 2}};
        CHECK_CLOSE(Curve(isopentane)(298.15), 91712, 1e-5);
        isopentane.coefficients.pop_back();
        CHECK_REFUSED(validate(isopentane), "takes 2, 3 or 5 coefficients, not 4");
    }

    void refusesWhatCannotBeEvaluated() {
        CHECK_REFUSED(validate({"heatOfVaporization", "106", {4e7, 0.38}}), "needs the critical temperature");
        CHECK_REFUSED(validate({"liquidDensity", "antoine", {1, 2, 3}}), "not an equation for liquid density");
        CHECK_REFUSED(validate({"liquidDensity", "100", {0, 0}}), "All coefficients are zero");
        CHECK_REFUSED(validate({"liquidDensity", "100", {1}, 400, 300}), "range");
        CHECK_REFUSED(Component().setConstant("criticalTemperature", {-5}), "above zero");
    }

    void catalogueNamesOnlyFormsThatFit() {
        for (const PropertyInfo& property : propertyCatalogue()) {
            for (const QString& id : property.forms) {
                QVERIFY2(formInfo(id).isFittable() && isUnitOf(formInfo(id).unitFor(property), property.quantity),
                         qPrintable(id));
            }
        }
    }

    void jsonKeepsEverything() {
        Component component = standard("ethanol");
        Correlation& correlation = component.correlations.front();
        correlation.fit = requestFor(correlation.property, {300, 1.0 / 3, 310, 8.7271e-6},
                                     {.equation = "101",
                                      .terms = 5,
                                      .alternative = "x",
                                      .coefficients = {{4, {2, 1, 3, true}}},
                                      .criticalTemperature = 500});
        correlation.fit->data[0].points[0].excluded = true;
        correlation.temperatureUnit = "C";
        correlation.set = "Set-1";
        component.constants["criticalTemperature"].uncertainty = 0.2;
        component.kept = {{"ikc", "CID", "X \"y\"\n"}};
        component.dataSets = correlation.fit->data;
        QVERIFY(componentFromJson(QJsonDocument::fromJson(QJsonDocument(toJson(component)).toJson()).object()) ==
                component);
    }
};

QTEST_GUILESS_MAIN(FormsTest)
#include "forms_test.moc"
