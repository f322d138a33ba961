// The standard bank against what engineers look up first, and against values that its sources get wrong.

#include "model/estimation/molecule.h"
#include "model/properties/intervals.h"
#include "model/properties/readiness.h"
#include "model/text/resource_table.h"
#include "model/units/formula.h"
#include "tests/support/support.h"

#include <cmath>
#include <numeric>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

constexpr double room = 298.15;

QList<PropertyKey> propertiesOfPhase(const Component& component) {
    const double melting = component.constant(key::normalFreezingPoint).value_or(NAN);
    const double boiling = component.constant(key::normalBoilingPoint).value_or(NAN);
    if (boiling < room || component.constant(key::criticalTemperature).value_or(NAN) < 320) {
        return {"idealGasHeatCapacity", "vaporViscosity", "vaporThermalConductivity"};
    }
    if (melting > room || std::isnan(boiling)) {
        return {"solidDensity", "solidHeatCapacity"};
    }
    return {"vaporPressure",   "heatOfVaporization",        "liquidDensity", "liquidHeatCapacity",
            "liquidViscosity", "liquidThermalConductivity", "surfaceTension"};
}

/// What no liquid, vapor or solid exceeds, for a compound of carbon and hydrogen and for any other.
bool isPossible(const Component& component, PropertyKey property, double value) {
    const Atoms atoms = atomsOf(component.chemicalFormula);
    const bool isOrganic = atoms.contains("C") && atoms.contains("H");
    const double weight = component.molarMass().value_or(NAN) / 1000;
    if (property == key::liquidDensity || property == "solidDensity") {
        const bool isHeavy = !isOrganic || weight > 0.011 * std::accumulate(atoms.begin(), atoms.end(), 0.0);
        return value * weight > 20 && value * weight < (isHeavy ? 14500 : 2300);
    }
    if (property == key::vaporPressure) {
        return value >= 0 && !(value > 1.12 * component.constant(key::criticalPressure).value_or(NAN));
    }
    static const std::map<QString, double> highest{{"surfaceTension", 0.1},
                                                   {"liquidThermalConductivity", 0.5},
                                                   {"vaporThermalConductivity", 0.4},
                                                   {"vaporViscosity", 1e-4},
                                                   {"heatOfVaporization", 4e5}};
    const auto limit = highest.find(property);
    const bool mayBeNegative = property.text().contains("virial", Qt::CaseInsensitive);
    return std::isfinite(value) && (value >= 0 || mayBeNegative) &&
           (limit == highest.end() || !isOrganic || value < limit->second);
}

} // namespace

class StandardBankValuesTest : public QObject {
    Q_OBJECT

private slots:
    void hasTheMeasuredValue_data() {
        QTest::addColumn<double>("t");
        QTest::addColumn<double>("expected");
        QTest::addColumn<double>("tolerance");
        // One wrong boiling point must not outvote the curves.
        QTest::newRow("1,6-hexanediol/vaporPressure") << 456.93 << 10.0e3 << 0.15;
        QTest::newRow("1835/vaporPressure") << 443.15 << 320.0 << 0.3;
        QTest::newRow("3707/vaporPressure") << 390.0 << 2.2 << 0.4;
        // Nor ChemSep the other sources.
        QTest::newRow("glycerol/liquidViscosity") << 323.15 << 0.140 << 0.12;
        QTest::newRow("373/liquidHeatCapacity") << 343.15 << 274.0 << 0.05;
        QTest::newRow("426/vaporPressure") << 441.0 << 7000.0 << 0.15;
        QTest::newRow("1437/liquidDensity") << 293.15 << 883 / 0.117146 << 0.02;
        // The tables of IAPWS, and of Span and Wagner.
        QTest::newRow("water/liquidDensity") << room << 997.0 / 0.01801528 << 1.5e-4;
        QTest::newRow("water/liquidViscosity") << room << 0.890e-3 << 0.002;
        QTest::newRow("water/vaporPressure") << room << 3169.9 << 0.001;
        QTest::newRow("CO2/vaporPressure") << 273.15 << 3.4851e6 << 0.001;
        // The makers' data sheets. The first two are estimates in the bank.
        QTest::newRow("NMP/liquidViscosity") << room << 1.66e-3 << 0.3;
        QTest::newRow("2-butoxyethanol/liquidViscosity") << room << 2.9e-3 << 0.3;
        QTest::newRow("morpholine/liquidViscosity") << room << 2.02e-3 << 0.15;
        QTest::newRow("epichlorohydrin/liquidViscosity") << room << 1.03e-3 << 0.15;
        QTest::newRow("R-1234yf/vaporPressure") << room << 682.6e3 << 0.003;
        QTest::newRow("sulfuric acid/liquidDensity") << room << 1830 / 0.098079 << 0.01;
        QTest::newRow("sodium hydroxide/solidHeatCapacity") << room << 59.5 << 0.02;
    }

    void hasTheMeasuredValue() {
        QFETCH(double, t);
        QFETCH(double, expected);
        QFETCH(double, tolerance);
        const QStringList subject = QString(QTest::currentDataTag()).split('/');
        CHECK_CLOSE(valueAt(standard(subject[0]), propertyNamed(subject[1]).key, t), expected, tolerance);
    }

    void triphenylPhosphateHasAPossibleGravity() {
        CHECK_CLOSE(standard("3742").constant(key::specificGravity), 1.23, 0.05);
    }

    void noValueIsImpossible() {
        QStringList impossible;
        for (const Component& one : m_all) {
            for (const PropertyInfo& property : propertyCatalogue()) {
                const PropertyFunction function(one, property.key);
                for (int i = 0; function.exists() && i < 5; ++i) {
                    const double t = function.range().step(i, 5);
                    const auto value = function(t).value;
                    if (value && !isPossible(one, property.key, *value)) {
                        impossible << formatted("%1: %2 at %3 K is %4", one.name, property.name, t, *value);
                    }
                }
            }
        }
        QVERIFY2(impossible.isEmpty(), qPrintable(impossible.join('\n')));
        QVERIFY(!(valueAt(standard("3800"), key::liquidDensity, room).value_or(0) * 0.41084 > 5000));
        QVERIFY(!(valueAt(standard("3784"), "surfaceTension", 350).value_or(0) > 0.1));
    }

    void noSolidGrowsDenserAsItWarms() {
        for (const Component& one : m_all) {
            if (const PropertyFunction density(one, PropertyKey("solidDensity")); density.exists()) {
                QVERIFY2(!(density(density.range().high).value > density(density.range().low).value),
                         qPrintable(one.name));
            }
        }
    }

    void theLongAlkanesAreASmoothSeries() {
        const QStringList names{"heptacosane", "octacosane", "nonacosane", "triacontane", "dotriacontane"};
        for (qsizetype i = 1; i < names.size(); ++i) {
            for (const auto& [key, step] : {std::pair{key::criticalTemperature, 0.016},
                                            {key::criticalPressure, 0.07},
                                            {key::acentricFactor, 0.1}}) {
                CHECK_CLOSE(standard(names[i]).constant(key), standard(names[i - 1]).constant(key).value_or(NAN), step);
            }
        }
    }

    void aContinuationHasAWideningInterval() {
        const Component diol = standard("1,6-hexanediol");
        const PropertyFunction pressure(diol, key::vaporPressure);
        const PropertyIntervals intervals(diol, pressure);
        const auto widthAt = [&](double t) {
            const Interval interval = intervals(pressure(t)).value_or(Interval{NAN, NAN});
            return interval.high / interval.low;
        };
        const double end = pressure.range().low;
        QVERIFY(pressure(end - 10).extrapolated);
        QVERIFY(widthAt(end - 50) > widthAt(end - 10));
        CHECK_CLOSE(pressure(end - 0.01).value, pressure(end).value.value_or(NAN), 0.002);
    }

    void aConstantThatFollowsFromACurveIsNotLacking() {
        for (const Readiness& row : readinessOf(standard("methanol"))) {
            QVERIFY2(!row.model.contains("Wilson") || row.lacking.isEmpty(), qPrintable(row.lacking.join(", ")));
        }
    }

    void structuresAreTheRightOnes() {
        QCOMPARE(Molecule::fromSmiles(standard("1887").smiles).canonicalSmiles(),
                 Molecule::fromSmiles("CC(O)COCC(C)O").canonicalSmiles());
        QCOMPARE(standard("ethanol").inchiKey, "LFQSCWFLJHTTHZ-UHFFFAOYSA-N");
        QCOMPARE(standard("ethanol").inchi, "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3");
    }

    /// The estimator is for organic compounds, so an inorganic one has only what a table has.
    void plantChemicalsAreFoundAndHaveTheirPhase() {
        const auto rows = readResourceTable(sourceFile("resources/standard/plant-chemicals.tsv"));
        QVERIFY(rows.size() >= 400);
        QStringList gaps;
        for (const auto& row : rows) {
            for (const QString& name : row["names"].split("; ")) {
                QCOMPARE(m_databank.load(m_databank.resolve(name)).casRegistryNumber, row["cas"]);
            }
            const Component one = m_databank.load(m_databank.resolve(row["cas"]));
            const bool isOrganic =
                !one.smiles.isEmpty() && !one.classes.contains("inorganic") && !one.classes.contains("element");
            for (const PropertyKey property : propertiesOfPhase(one)) {
                if (isOrganic && !valueAt(one, property, room)) {
                    gaps << one.name + ": " + propertyInfo(property).name;
                }
            }
        }
        QCOMPARE(gaps.join("; "), "");
        QVERIFY(m_all.back().id <= 4999 - 300);
    }

    void everydayNamesResolve() {
        for (const auto& [typed, cas] : {std::pair{"CO2", "124-38-9"},
                                         {"H2O", "7732-18-5"},
                                         {"NH3", "7664-41-7"},
                                         {"R-134a", "811-97-2"},
                                         {"propylene glycol", "57-55-6"},
                                         {"hydrogen sulphide", "7783-06-4"},
                                         {"urea", "57-13-6"},
                                         {"methyl palmitate", "112-39-0"}}) {
            QCOMPARE(m_databank.load(m_databank.resolve(typed)).casRegistryNumber, cas);
        }
    }

    void doubtfulNamesGetCandidates() {
        CHECK_REFUSED(m_databank.resolve("tolune"), "Toluene");
        CHECK_REFUSED(m_databank.resolve("xylene"), "p-xylene");
        CHECK_REFUSED(m_databank.resolve("C2H6O"), "Dimethyl ether");
        CHECK_REFUSED(m_databank.resolve("dioctyl phthalate"), "bis(2-ethylhexyl) phthalate");
        CHECK_REFUSED(m_databank.resolve("hydrochloric acid"), "hydrogen chloride");
    }

private:
    Workspace m_space;
    Databank m_databank{m_space.folders()};
    std::vector<Component> m_all = allStandard();
};

QTEST_GUILESS_MAIN(StandardBankValuesTest)
#include "standard_bank_values_test.moc"
