#include "model/text/numbers.h"
#include "model/units/formula.h"
#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    // The factors are those of NIST Special Publication 811.
    void readsValues_data() {
        QTest::addColumn<int>("quantity");
        QTest::addColumn<double>("expected");
        const auto add = [](const char* text, Quantity quantity, double expected) {
            QTest::newRow(text) << int(quantity) << expected;
        };
        using enum Quantity;
        add("78.3 C", Temperature, 351.45);
        add("-40°F", Temperature, 233.15);
        add("351,44", Temperature, 351.44);
        add("491.67 R", Temperature, 273.15);
        add("20 deg C", Temperature, 293.15);
        add("−10 ℃", Temperature, 263.15);
        add("760 mmHg", Pressure, 101325);
        add("1 barg", Pressure, 201325);
        add("0 psig", Pressure, 101325);
        add("2 bar(g)", Pressure, 301325);
        add("1 psia", Pressure, 6894.757);
        add("1 KPA", Pressure, 1000);
        add("1 kgf/cm2", Pressure, 98066.5);
        add("1 mPa", Pressure, 1e-3);
        add("1,234.5 MPa", Pressure, 1.2345e9);
        add("101 325 Pa", Pressure, 101325);
        add("1.5 x 10^5 Pa", Pressure, 1.5e5);
        add("1 cP", Viscosity, 1e-3);
        add("1 mPa·s", Viscosity, 1e-3);
        add("1 µPa s", Viscosity, 1e-6);
        add("1 lb/(ft*h)", Viscosity, 4.133789e-4);
        add("1 W/mK", ThermalConductivity, 1);
        add("1 W/m-K", ThermalConductivity, 1);
        add("1 mW m⁻¹ K⁻¹", ThermalConductivity, 1e-3);
        add("1 Btu/(h*ft*°F)", ThermalConductivity, 1.730735);
        add("1 J/mol K", HeatCapacity, 1);
        add("1 cal/(mol*°C)", HeatCapacity, 4.184);
        add("2 kJ/kg/K", HeatCapacity, 100);
        add("1 Btu/lbmol", MolarEnergy, 2.326);
        add("1 g/cm³", Density, 20000);
        add("1 lb/ft3", Density, 16.01846 / 0.05);
        add("1 dyn/cm", SurfaceTension, 1e-3);
        add("1 debye", DipoleMoment, 3.335641e-30);
        add("1 (cal/cm3)^0.5", SolubilityParameter, 2045.483);
        add("100 R", EnergyOverK, 100 / 1.8);
    }

    void readsValues() {
        QFETCH(int, quantity);
        QFETCH(double, expected);
        CHECK_CLOSE(readValue(QString::fromUtf8(QTest::currentDataTag()), Quantity(quantity), {}, 50), expected, 1e-6);
    }

    void refusesWhatIsUnclear() {
        CHECK_REFUSED(readNumber("1,234"), "could mean 1.234 or 1234");
        CHECK_REFUSED(readNumber("nan"), "not a number");
        CHECK_REFUSED(readNumber("1e999"), "not a number");
        CHECK_REFUSED(readValue("12 5", Quantity::Temperature), "not a number");
        CHECK_REFUSED(readValue("1 mpa", Quantity::Pressure), "not a unit of pressure");
        CHECK_REFUSED(readValue("300 bar", Quantity::Temperature), "not a unit of temperature");
        CHECK_REFUSED(readValue("789 kg/m3", Quantity::Density), "needs the molecular weight");
        CHECK_REFUSED(conversion(QString(30, '(') + "Pa" + QString(30, ')'), Quantity::Pressure), "not a unit");
    }

    void takesNoRemarkForAFactor() {
        for (const char* text : {"513.9(6) K", "513.9(10) K", "78.3 C (1)", "300 K 2"}) {
            CHECK_REFUSED(readValue(text, Quantity::Temperature), "not a unit");
        }
        CHECK_REFUSED(readValue("0.345(2)", Quantity::Number), "not a unit");
        CHECK_REFUSED(readValue("10⁵ Pa", Quantity::Pressure), "not a number");
        CHECK_REFUSED(conversion("105 Pa", Quantity::Pressure), "not a unit");
        CHECK_REFUSED(conversion("15/4", Quantity::Number), "not a unit");
        QCOMPARE(conversion("60/60", Quantity::Number).factor, 1);
    }

    void readsPowersOfTenInUnits() {
        for (const char* unit : {"10⁵ Pa", "10^5 Pa", "1e5 Pa", "100 kPa", "0.1 MPa", "10⁻¹ MPa"}) {
            CHECK_CLOSE(conversion(unit, Quantity::Pressure).factor, 1e5, 1e-12);
        }
    }

    void followsIkCapeWhenStrict() {
        for (const char* unit : {"kg/m^3", "1/(kg^-1*m^3)", "(m^3/kg)^-1", "kg / m**3"}) {
            CHECK_CLOSE(conversion(unit, Quantity::Density, 50, UnitSyntax::Strict).factor, 20, 1e-12);
        }
        QCOMPARE(conversion("kg/(m*s^2)", Quantity::Pressure, {}, UnitSyntax::Strict).factor, 1);
        CHECK_REFUSED(conversion("kg/m*s^2", Quantity::Pressure, {}, UnitSyntax::Strict), "not a unit");
        QCOMPARE(conversion("mK", Quantity::Temperature, {}, UnitSyntax::Strict).factor, 1e-3);
    }

    void keepsTypedDigits() {
        const Conversion volume = conversion("m3/kmol", Quantity::MolarVolume);
        QCOMPARE(exactText(volume.fromInternal(volume.toInternal(0.0572))), "0.0572");
        const Conversion celsius = conversion("C", Quantity::Temperature);
        QCOMPARE(exactText(celsius.fromInternal(celsius.toInternal(0.01))), "0.01");
        QCOMPARE(exactText(8.7271e-6), "8.7271e-06");
        QCOMPARE(percentText(0.012301), "1.3 %");
    }

    void offersOnlyUnitsThatWork() {
        for (const QuantityInfo& quantity : quantities()) {
            QCOMPARE(&info(quantity.quantity), &quantity);
            for (const QString& unit : quantity.units) {
                QVERIFY2(isUnitOf(unit, quantity.quantity), qPrintable(unit));
            }
        }
        QCOMPARE(UnitSet(UnitSet::Preset::Metric).display(Quantity::Density).name, "mol/m3");
        QCOMPARE(UnitSet(UnitSet::Preset::Metric).display(Quantity::Density, 18).name, "kg/m3");
    }

    void readsFormulas() {
        QCOMPARE(hillFormula(parseFormula("CH3(CH2)4CH3")), "C6H14");
        QCOMPARE(hillFormula(parseFormula("C₂H₅OH")), "C2H6O");
        QCOMPARE(hillFormula(parseFormula("SO4-2")), "O4S");
        CHECK_CLOSE(molarMassOf(parseFormula("CuSO4·5H2O")), 249.685, 1e-5);
        CHECK_CLOSE(molarMassOf(parseFormula("SnCl4")), 260.52, 1e-4);
        CHECK_REFUSED(parseFormula("ETOH"), "E is not an element");
        CHECK_REFUSED(parseFormula("F3N0"), "out of place");
        CHECK_REFUSED(parseFormula("C(H"), "not closed");
        CHECK_REFUSED(parseFormula(QString(40, '(') + "C" + QString(40, ')')), "too deep");
    }

    void countsNeitherChargesNorHydrateDots() {
        CHECK_CLOSE(molarMassOf(parseFormula("Ca²⁺")), 40.078, 1e-5);
        QCOMPARE(hillFormula(parseFormula("SO₄²⁻")), "O4S");
        for (const char* clear : {"NH4+", "NO3-", "N3-", "O2-1", "Al(OH)4-", "Hg2+2", "-(CH2)12-", "C1.5H2O"}) {
            QVERIFY2(!atomsOf(clear).isEmpty(), clear);
        }
        for (const char* unclear : {"Ca2+", "S2-", "SO42-", "Fe(CN)63-", "[Fe(CN)6]3-"}) {
            CHECK_REFUSED(parseFormula(unclear), "a count or the charge");
        }
        CHECK_REFUSED(parseFormula("CuSO4.5H2O"), "hydrate");
        CHECK_REFUSED(parseFormula("C¹⁸O2"), "out of place");
    }

    void checksCasNumbers() {
        QVERIFY(casProblem("7732-18-5").isEmpty());
        CHECK_CONTAINS(casProblem("7732-18-4"), "check digit");
        CHECK_CONTAINS(casProblem("65-12-03"), "not a CAS number");
    }

    void readsThePressureUnitsOfPlants() {
        CHECK_CLOSE(readValue("2 kPa abs", Quantity::Pressure), 2000, 1e-12);
        CHECK_CLOSE(readValue("1 bar gauge", Quantity::Pressure), 201325, 1e-12);
        CHECK_CLOSE(readValue("1 kg/cm2", Quantity::Pressure), 98066.5, 1e-12);
        CHECK_CLOSE(readValue("1 kgf/cm²(g)", Quantity::Pressure), 199391.5, 1e-12);
    }
};

QTEST_GUILESS_MAIN(UnitsTest)
#include "units_test.moc"
