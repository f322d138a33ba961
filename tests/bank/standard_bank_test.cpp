#include "model/estimation/molecule.h"
#include "model/properties/checks.h"
#include "model/text/resource_table.h"
#include "model/units/formula.h"
#include "tests/support/support.h"

#include <cmath>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

const QList<PropertyKey> fluidProperties{
    "vaporPressure",   "heatOfVaporization", "idealGasHeatCapacity",      "liquidHeatCapacity",       "liquidDensity",
    "liquidViscosity", "vaporViscosity",     "liquidThermalConductivity", "vaporThermalConductivity", "surfaceTension"};

bool hasCurve(const Component& component, PropertyKey property, const std::vector<Origin>& origins) {
    const auto curves = component.correlationsOf(property);
    return !curves.empty() && std::ranges::count(origins, curves.front()->provenance.origin) > 0;
}

/// gE/RT by the textbook equations, with the first member's mole fraction x.
double excessEnergy(const SharedData& pair, const std::array<Component, 2>& members, double x, double t) {
    const double y = 1 - x;
    const double ij = pair.matrices.value("a").first + pair.matrices["b"].first / t;
    const double ji = pair.matrices.value("a").second + pair.matrices["b"].second / t;
    if (pair.model == "Wilson") {
        return -x * std::log(x + y * std::exp(ij)) - y * std::log(y + x * std::exp(ji));
    }
    if (pair.model == "NRTL") {
        const double gij = std::exp(-pair.matrices["c"].first * ij);
        const double gji = std::exp(-pair.matrices["c"].second * ji);
        return x * y * (ji * gji / (x + y * gji) + ij * gij / (y + x * gij));
    }
    double sum = 0;
    for (const auto& [i, own, exponent] : {std::tuple{0, x, ji}, {1, y, ij}}) {
        const auto size = [&](int member, ConstantKey name) { return members.at(member).constant(name).value_or(NAN); };
        const double volume = own * size(i, "uniquacR") / (x * size(0, "uniquacR") + y * size(1, "uniquacR"));
        const double area = own * size(i, "uniquacQ") / (x * size(0, "uniquacQ") + y * size(1, "uniquacQ"));
        sum += own *
               (std::log(volume / own) +
                size(i, "uniquacQ") * (5 * std::log(area / volume) - std::log(area + (1 - area) * std::exp(exponent))));
    }
    return sum;
}

} // namespace

class StandardBankTest : public QObject {
    Q_OBJECT

private slots:
    void hasTheStatedCounts() {
        const auto count = [&](const auto& has) { return std::ranges::count_if(m_all, has); };
        const auto withAllTen = [&](const std::vector<Origin>& origins) {
            return count([&](const Component& one) {
                return std::ranges::all_of(fluidProperties,
                                           [&](PropertyKey name) { return hasCurve(one, name, origins); });
            });
        };
        QVERIFY(count([](const Component& one) {
                    return one.molarMass() && one.constant(key::criticalTemperature) &&
                           one.constant(key::criticalPressure) && one.constant(key::acentricFactor);
                }) >= 3500);
        QVERIFY(count([](const Component& one) { return hasCurve(one, key::vaporPressure, {Origin::Published}); }) >=
                2800);
        QVERIFY(withAllTen({Origin::Published, Origin::Derived}) >= 380);
    }

    void noComponentHasAnError() {
        for (const Component& component : m_all) {
            for (const Finding& finding : checkComponent(component)) {
                QVERIFY2(finding.severity != Severity::Error, qPrintable(component.name + ": " + finding.message));
            }
        }
    }

    void idsAreFixed() {
        const auto ids = readResourceTable(sourceFile("resources/standard/ids.tsv"));
        QCOMPARE(m_all.size(), ids.size());
        for (size_t i = 0; i < m_all.size(); ++i) {
            QCOMPARE(m_all[i].id, ids[i]["id"].toInt());
            QCOMPARE(m_all[i].casRegistryNumber, ids[i]["cas"]);
        }
        for (const auto& [name, id] :
             {std::pair{"air", 1}, {"ethanol", 51}, {"steam", 62}, {"decane", 173}, {"dibutyl carbonate", 431}}) {
            QCOMPARE(standard(name).id, id);
        }
    }

    void everyValueCitesItsSource() {
        const auto cited = [](const auto& value) {
            const Provenance& from = value.provenance;
            return !from.text().isEmpty() && from.origin != Origin::Entered &&
                   (!from.text().startsWith("Yaws") || from.origin == Origin::Estimated);
        };
        for (const Component& one : m_all) {
            QVERIFY2(std::ranges::all_of(one.constants, cited) && std::ranges::all_of(one.correlations, cited) &&
                         std::ranges::all_of(one.groups, cited),
                     qPrintable(one.name));
        }
    }

    void everyNameMeansOneComponent() {
        QHash<QString, int> owners;
        for (const Component& one : m_all) {
            for (const QString& name : QStringList{one.name, one.iupacName, one.casRegistryNumber} + one.synonyms) {
                QVERIFY2(name.isEmpty() || owners.value(name.toCaseFolded(), one.id) == one.id, qPrintable(name));
                owners[name.toCaseFolded()] = one.id;
            }
        }
    }

    void structuresHaveTheirFormulas() {
        for (const Component& one : m_all) {
            const Atoms atoms = atomsOf(one.chemicalFormula);
            if (!one.smiles.isEmpty() && atoms.contains("C") && !atoms.contains("D")) {
                const auto molecule = attempt([&](Diagnostics&) { return Molecule::fromSmiles(one.smiles); });
                QVERIFY2(!molecule || molecule->atoms() == atoms, qPrintable(one.name));
            }
        }
    }

    void hasKnownConstants_data() {
        QTest::addColumn<double>("expected");
        QTest::addColumn<double>("tolerance");
        // The faults of the IUPAC table: two swapped CAS numbers, 611.7 K and 0.869 K.
        QTest::newRow("110-82-7/criticalTemperature") << 553.6 << 0.001;
        QTest::newRow("96-37-7/criticalTemperature") << 532.7 << 0.001;
        QTest::newRow("decane/criticalTemperature") << 617.7 << 0.001;
        QTest::newRow("phenanthrene/criticalTemperature") << 869.0 << 0.005;
        QTest::newRow("water/specificGravity") << 1.0 << 1e-6;
        QTest::newRow("heavy water/specificGravity") << 1.106 << 0.005;
        QTest::newRow("R134a/criticalTemperature") << 374.21 << 0.001;
        QTest::newRow("R134a/criticalPressure") << 4.059e6 << 0.005;
        QTest::newRow("R134a/acentricFactor") << 0.327 << 0.02;
        QTest::newRow("dichloromethane/normalBoilingPoint") << 312.9 << 0.002;
        QTest::newRow("benzyl alcohol/specificGravity") << 1.05 << 0.01;
        // CODATA's key values.
        QTest::newRow("Na+/StandardEnthalpyAqueousDilution") << -240340.0 << 0.002;
        QTest::newRow("Cl-/standardEntropyAqueousDilution") << 56.6 << 0.005;
        QTest::newRow("sulfate ion/charge") << -2.0 << 0.0;
    }

    void hasKnownConstants() {
        QFETCH(double, expected);
        QFETCH(double, tolerance);
        const QStringList subject = QString(QTest::currentDataTag()).split('/');
        CHECK_CLOSE(standard(subject[0]).constant(constantNamed(subject[1]).key), expected, tolerance);
    }

    /// One for each way in which a table's coefficients are converted.
    void hasKnownProperties_data() {
        QTest::addColumn<double>("t");
        QTest::addColumn<double>("expected");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("ethanol/vaporPressure") << 351.44 << 101325.0 << 0.005;
        QTest::newRow("decane/vaporPressure") << 600.0 << 1.70e6 << 0.04;
        QTest::newRow("R22/vaporPressure") << 298.15 << 1043.9e3 << 0.005;
        QTest::newRow("R22/liquidDensity") << 298.15 << 1190.7 / 0.086468 << 0.005;
        QTest::newRow("R12/heatOfVaporization") << 243.4 << 166.2 * 120.91 << 0.01;
        QTest::newRow("R11/liquidViscosity") << 298.15 << 4.2e-4 << 0.05;
        QTest::newRow("R134a/idealGasHeatCapacity") << 298.15 << 85.0 << 0.03;
        QTest::newRow("dichloromethane/liquidDensity") << 293.15 << 1326 / 0.084933 << 0.005;
        QTest::newRow("dichloromethane/liquidHeatCapacity") << 298.15 << 101.2 << 0.02;
        QTest::newRow("dichloromethane/surfaceTension") << 298.15 << 0.0272 << 0.03;
        QTest::newRow("bromoform/liquidViscosity") << 298.15 << 1.86e-3 << 0.05;
        QTest::newRow("quinoline/surfaceTension") << 298.15 << 0.0426 << 0.03;
        QTest::newRow("quinoline/liquidHeatCapacity") << 298.15 << 194.9 << 0.05;
        QTest::newRow("diisopropylamine/vaporViscosity") << 400.0 << 8.5e-6 << 0.1;
    }

    void hasKnownProperties() {
        QFETCH(double, t);
        QFETCH(double, expected);
        QFETCH(double, tolerance);
        const QStringList subject = QString(QTest::currentDataTag()).split('/');
        CHECK_CLOSE(valueAt(standard(subject[0]), propertyNamed(subject[1]).key, t), expected, tolerance);
    }

    /// Mole fractions in water under 1 atm of the gas at 25 °C; for the last five, from the solubility in mol/(L atm).
    void gasesHaveTheirSolubilities() {
        constexpr double water = 55.3; // mol/L
        const std::vector<std::pair<QString, double>> solubilities{{"hydrogen", 1.41e-5},
                                                                   {"helium", 7.0e-6},
                                                                   {"neon", 8.15e-6},
                                                                   {"argon", 2.52e-5},
                                                                   {"krypton", 4.51e-5},
                                                                   {"xenon", 7.89e-5},
                                                                   {"oxygen", 2.29e-5},
                                                                   {"nitrogen", 1.18e-5},
                                                                   {"hydrogen sulfide", 1.85e-3},
                                                                   {"carbon monoxide", 1.77e-5},
                                                                   {"carbon dioxide", 6.15e-4},
                                                                   {"nitrous oxide", 4.37e-4},
                                                                   {"methane", 2.55e-5},
                                                                   {"ethane", 3.40e-5},
                                                                   {"propane", 2.70e-5},
                                                                   {"ethylene", 8.6e-5},
                                                                   {"sulfur dioxide", 1.35 / water},
                                                                   {"chlorine", 0.093 / water},
                                                                   {"bromine", 0.73 / water},
                                                                   {"iodine", 2.9 / water},
                                                                   {"ammonia", 59 / water}};
        for (const auto& [name, fraction] : solubilities) {
            QVERIFY2(isClose(valueAt(standard(name), "henryConstant", 298.15), atmosphere / fraction, 0.07),
                     qPrintable(name + ": " + lastMismatch()));
        }
    }

    void binariesGiveKnownAzeotropes_data() {
        QTest::addColumn<double>("x");
        QTest::addColumn<double>("t");
        QTest::newRow("ethanol/water") << 0.894 << 351.3;
        QTest::newRow("water/1-propanol") << 0.568 << 360.9;
        QTest::newRow("ethanol/benzene") << 0.448 << 341.2;
        QTest::newRow("chloroform/methanol") << 0.65 << 326.6;
        QTest::newRow("chloroform/acetone") << 0.65 << 337.7;
    }

    /// At an azeotrope under 1 atm, each γ Psat is 1 atm.
    void binariesGiveKnownAzeotropes() {
        QFETCH(double, x);
        QFETCH(double, t);
        const QStringList names = QString(QTest::currentDataTag()).split('/');
        const std::array members{standard(names[0]), standard(names[1])};
        QStringList models;
        for (const SharedData& pair : m_databank.sharedWith({members[0].id})) {
            if (pair.members != std::vector{members[0].id, members[1].id} || pair.model == "PR") {
                continue;
            }
            models << pair.model;
            const auto energy = [&](double at) { return excessEnergy(pair, members, at, t); };
            const double slope = (energy(x + 1e-5) - energy(x - 1e-5)) / 2e-5;
            for (const auto& [i, lnGamma] : {std::pair{0, energy(x) + (1 - x) * slope}, {1, energy(x) - x * slope}}) {
                CHECK_CLOSE(std::exp(lnGamma) * valueAt(members.at(i), key::vaporPressure, t).value_or(0), atmosphere,
                            0.05);
            }
        }
        QVERIFY(models.size() >= 2);
        QCOMPARE(models.removeDuplicates(), 0);
    }

    void methaneAndCarbonDioxideHaveTheUsualK() {
        const int other = standard("carbon dioxide").id;
        const auto pairs = m_databank.sharedWith({standard("methane").id});
        const auto pair = std::ranges::find_if(
            pairs, [&](const SharedData& one) { return std::ranges::count(one.members, other) > 0; });
        QVERIFY(pair != pairs.end());
        QCOMPARE(pair->model, "PR");
        CHECK_CLOSE(pair->matrices["k"].first, 0.095, 0.1);
    }

private:
    Workspace m_space;
    Databank m_databank{m_space.folders()};
    std::vector<Component> m_all = allStandard();
};

QTEST_GUILESS_MAIN(StandardBankTest)
#include "standard_bank_test.moc"
