#include "model/properties/checks.h"
#include "model/properties/twins.h"
#include "tests/support/support.h"

#include "model/estimation/structure_checks.h"
#include <cmath>
#include <numbers>
#include <random>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// n-Heptane from the handbooks, with the Antoine constants for ln and mmHg.
Component heptane() {
    Component component = with({{key::molecularWeight, 100.204},
                                {key::criticalTemperature, 540.2},
                                {key::criticalPressure, 2.74e6},
                                {key::criticalVolume, 428e-6},
                                {key::acentricFactor, 0.35},
                                {key::normalBoilingPoint, 371.57},
                                {key::normalFreezingPoint, 182.59},
                                {key::specificGravity, 0.6882},
                                {key::heatOfFormation, -187800},
                                {key::gibbsEnergyOfFormation, 8200},
                                {"standardEntropyGas", 428}});
    component.name = "Heptane";
    component.casRegistryNumber = "142-82-5";
    component.chemicalFormula = "C7H16";
    component.correlations = {{key::vaporPressure, "antoine", {15.8771, 2910.258, -56.718}, 277, 397},
                              {"heatOfVaporization", "106", {5.0014e7, 0.38795}, 183, 540.2, {}, 540.2},
                              {key::liquidDensity, "105", {0.61259, 0.26211, 540.2, 0.28141}, 183, 540.2}};
    return component;
}

using Fault = std::function<void(Component&)>;

Fault setting(ConstantKey name, double value) {
    return [=](Component& component) { component.constants[name].value = value; };
}

Fault withOnly(const Correlation& curve) {
    return [=](Component& component) {
        std::erase_if(component.correlations, [&](const Correlation& old) { return old.property == curve.property; });
        component.correlations.push_back(curve);
    };
}

/// A line for each finding: "error casNumber: ...".
QString findingsOf(const Component& component, const UnitSet& units = UnitSet()) {
    QString text;
    for (const Finding& finding : checkComponent(component, units)) {
        text += formatted("%1 %2: %3\n", severityKey(finding.severity), finding.check, finding.message);
    }
    return text;
}

/// The number with one of its first three digits replaced by another.
double withWrongDigit(double number, int place, std::mt19937& random) {
    QString digits = QString::number(std::abs(number), 'e', 8);
    const int at = place == 0 ? 0 : place + 1;
    const int lowest = place == 0 ? 1 : 0;
    digits[at] =
        QChar('0' + lowest + (digits[at].digitValue() - lowest + 1 + int(random() % (9 - lowest))) % (10 - lowest));
    return std::copysign(digits.toDouble(), number);
}

/// Multiplies a curve's values, as a wrong unit does. Returns false for a form that is not handled here.
bool scale(Correlation& curve, double factor) {
    std::vector<double>& c = curve.coefficients;
    if (curve.equation == "100" || curve.equation == "116") {
        std::ranges::for_each(c, [&](double& one) { one *= factor; });
    } else if (curve.equation == "101" || curve.equation == "antoine") {
        c[0] += std::log(factor);
    } else if (curve.equation == "chemsep16") {
        c[0] *= factor;
        c[2] += std::log(factor);
    } else if (curve.equation == "102" || curve.equation == "105" || curve.equation == "106") {
        c[0] *= factor;
    } else {
        return false;
    }
    return true;
}

/// Seeds one fault at a time into components without findings, and counts how often there is one then.
class Seeder {
public:
    void seed(const Component& sound) {
        static const QMap<ConstantKey, double> constantUnits{{key::molecularWeight, 1e-3},
                                                             {key::criticalPressure, 1e-5},
                                                             {key::criticalVolume, 1e3},
                                                             {key::specificGravity, 1e3},
                                                             {key::heatOfFormation, 1 / 4.184}};
        for (const ConstantKey name :
             {key::molecularWeight, key::criticalTemperature, key::criticalPressure, key::criticalVolume,
              key::normalBoilingPoint, key::acentricFactor, key::specificGravity, key::heatOfFormation}) {
            const double value = sound.constant(name).value_or(0);
            if (value == 0) {
                continue;
            }
            if (constantInfo(name).sign == ConstantInfo::Sign::Any) {
                attemptFault("sign", sound, setting(name, -value));
            }
            if (name != key::acentricFactor) { // A temperature is given in °F.
                attemptFault("unit", sound,
                             setting(name, constantUnits.contains(name) ? value * constantUnits[name]
                                                                        : std::abs(1.8 * value - 459.67)));
            }
            for (int place = 0; place < 3; ++place) {
                attemptFault(formatted("digit %1", place + 1), sound,
                             setting(name, withWrongDigit(value, place, m_random)));
            }
        }
        for (const Correlation& curve : sound.correlations) {
            seedCurve(sound, curve);
        }
    }

    /// In %, and the number of faults.
    std::pair<double, int> rate(const QString& kind) const {
        return {100.0 * m_caught[kind] / m_seeded[kind], m_seeded[kind]};
    }

private:
    void seedCurve(const Component& sound, const Correlation& curve) {
        static const QMap<QString, std::vector<double>> units{{key::vaporPressure, {1e-3, 1e-5, 1 / 133.322}},
                                                              {"heatOfVaporization", {1e-3, 1 / 4.184}},
                                                              {key::idealGasHeatCapacity, {1e-3, 1 / 4.184}},
                                                              {"liquidHeatCapacity", {1e-3, 1 / 4.184}},
                                                              {key::liquidDensity, {1e3, 1e-3}},
                                                              {"liquidViscosity", {1e3, 10}},
                                                              {"vaporViscosity", {1e3, 10}},
                                                              {"liquidThermalConductivity", {1e3, 1 / 418.4}},
                                                              {"vaporThermalConductivity", {1e3, 1 / 418.4}},
                                                              {"surfaceTension", {1e3}}};
        if (!units.contains(curve.property)) {
            return;
        }
        if (Correlation wrong = curve; scale(wrong, units[curve.property][m_random() % units[curve.property].size()])) {
            attemptFault("unit", sound, withOnly(wrong));
        }
        size_t i = m_random() % curve.coefficients.size();
        i = curve.coefficients[i] == 0 ? 0 : i;
        const auto change = [&](const QString& kind, double value) {
            Correlation wrong = curve;
            wrong.coefficients[i] = value;
            attemptFault(kind, sound, withOnly(wrong));
        };
        if (curve.coefficients[i] != 0) {
            change("sign", -curve.coefficients[i]);
            for (int place = 0; place < 3; ++place) {
                change(formatted("digit %1", place + 1), withWrongDigit(curve.coefficients[i], place, m_random));
            }
        }
        if (curve.equation == "101") {
            Correlation wrong = curve;
            std::for_each_n(wrong.coefficients.begin(), std::min<size_t>(4, wrong.coefficients.size()),
                            [](double& one) { one *= std::numbers::log10e; });
            attemptFault("log base", sound, withOnly(wrong));
        }
    }

    void attemptFault(const QString& kind, Component component, const Fault& fault) {
        fault(component);
        ++m_seeded[kind];
        m_caught[kind] += checkComponent(component).empty() ? 0 : 1;
    }

    std::mt19937 m_random{1};
    QMap<QString, int> m_seeded;
    QMap<QString, int> m_caught;
};

} // namespace

class ChecksTest : public QObject {
    Q_OBJECT

private slots:
    void soundComponentsHaveNoFindings() {
        for (const Component& component :
             {heptane(), Component(), standard("water"), standard("ethanol"), standard("acetic acid"),
              standard("carbon dioxide"), standard("hydrogen"), standard("Na+")}) {
            QCOMPARE(findingsOf(component), "");
        }
    }

    void eachCheckSaysWhatDisagrees() {
        const auto antoine = [](double a, double b, double c) {
            return withOnly({key::vaporPressure, "antoine", {a, b, c}, 277, 397});
        };
        const std::vector<std::tuple<Fault, QString, QString>> cases{
            {[](Component& c) { c.casRegistryNumber = "142-82-6"; }, "error casNumber", "check digit"},
            {[](Component& c) { c.chemicalFormula = "C7Hh16"; }, "warning formula", "Hh"},
            {[](Component& c) { c.chemicalFormula = "C6H14"; }, "error molecularWeight", "16 % higher"},
            {[](Component& c) { c.groups = {{"UNIFAC", {{"1", 2}, {"2", 6}}}}; }, "warning groups", "12 % lower"},
            {setting(key::normalBoilingPoint, 571.57), "error temperatureOrder", "571.57 K, is not below the critical"},
            {setting(key::normalFreezingPoint, 382), "warning temperatureOrder", "sublimes"},
            {setting(key::triplePointTemperature, 128.59), "warning triplePoint", "30 % lower"},
            {setting(key::criticalPressure, 27.4), "error size", "27.4 Pa"},
            {setting(key::criticalVolume, 824e-6), "warning criticalCompressibility", "0.503"},
            {setting(key::criticalCompressibility, 0.216), "warning criticalCompressibility", "17 % lower"},
            {setting(key::acentricFactor, 0.53), "warning acentricFactor", "0.53"},
            {setting(key::acentricFactor, -0.35), "error acentricPressure", "difference of 0.7"},
            {setting(key::heatOfVaporizationAtBoiling, 7593), "error boilingHeat", "J and cal"},
            {setting(key::heatOfFormation, 187800), "warning formation", "8200 J/mol"},
            {setting(key::specificGravity, 0.6282), "warning density", "% higher"},
            {setting(key::apiGravity, 47.1), "error gravity", "API gravity"},
            {[](Component& c) {
                 c.constants.insert({{"lengthLennardJones", {2.4e-10}}, {"energyLennardJones", {400}}});
             },
             "warning lennardJones", "higher by a factor"},
            {antoine(6.895327, 1263.909, -56.718), "error boilingPressure", "those of log10, but"},
            {antoine(15.8771, 2910.258, 216.432), "error boilingPressure", "T in °C"},
            {antoine(6.895327, 1263.909, 216.432), "error boilingPressure", "log10 with T in °C"},
            {antoine(20.769847, 2910.258, -56.718), "error boilingPressure", "Pa and mmHg"},
            {antoine(15.8771, -2910.258, -56.718), "error shape", "where it should rise"},
            {antoine(15.8771, 2910.258, -300), "error shape", "pole"},
            {withOnly({key::vaporPressure, "101", {87.829, -6996.4, -9.8802, 7.2099e-6, 0}, 183, 540.2}), "error shape",
             "exponent E"},
            {[](Component& c) {
                 withOnly({key::vaporPressure, "101", {87.829, -6996.4, -9.8802, 7.2099e-6, 2}, 183, 540.2})(c);
                 setting(key::criticalPressure, 2.47e6)(c);
             },
             "warning criticalPressure", "10 % higher"},
            {withOnly({"heatOfVaporization", "106", {5.9014e7, 0.38795}, 183, 540.2, {}, 540.2}), "warning clapeyron",
             "% higher"},
            {withOnly({key::liquidDensity, "100", {4, 0.01}, 200, 400}), "warning shape", "where it should fall"},
            {withOnly({"surfaceTension", "100", {0.049, -1e-4}, 200, 540}), "error shape", "negative"},
            {withOnly({"surfaceTension", "106", {54.143, 1.2512}, 183, 540.2, {}, 540.2}), "error shape",
             "impossible value"},
            {withOnly({"liquidViscosity", "101", {-7.8, 970}, 250, 370}), "warning estimate", "at most"},
            {withOnly({"liquidThermalConductivity", "100", {0.215, -3.03e-4}, 183, 600}), "warning range", "540.2 K"},
            {withOnly({"vaporViscosity", "102", {6.672e-7, 0.82837, 85.752}, 183, 1000}), "warning estimate",
             "Pa s and P:"},
            {withOnly({key::idealGasHeatCapacity, "100", {1e4, 100}, 298, 1000}), "error gasHeatCapacity", "at least"},
            {[](Component& c) {
                 c.correlations.push_back({key::vaporPressure, "antoine", {15.9771, 2910.258, -56.718}, 397, 450});
             },
             "warning jump", "11 % higher"}};
        for (const auto& [fault, check, words] : cases) {
            Component component = heptane();
            fault(component);
            const QString all = findingsOf(component);
            CHECK_CONTAINS(all, check + ':');
            CHECK_CONTAINS(all.split('\n').filter(check + ':').join('\n'), words);
        }
    }

    void impossibleMagnitudesAreErrors() {
        Component phosphate = with({{key::molecularWeight, 326.28}, {key::specificGravity, 10.06}});
        phosphate.chemicalFormula = "C18H15O4P";
        CHECK_CONTAINS(findingsOf(phosphate), "error magnitude");
        phosphate.constants[key::specificGravity].value = 1.2;
        QCOMPARE(findingsOf(phosphate), "");

        Component solid = heptane();
        solid.correlations.push_back({"solidDensity", "100", {8.0, 0.008}, 80, 182});
        CHECK_CONTAINS(findingsOf(solid), "shape");
    }

    void oneFindingDoesNotSwitchOffAnother() {
        Component slip = heptane();
        withOnly({key::vaporPressure, "antoine", {15.8771, 2310.258, -56.718}, 277, 397})(slip);
        for (const QString check : {"boilingPressure", "acentricPressure", "clapeyron"}) {
            CHECK_CONTAINS(findingsOf(slip), check);
        }
        withOnly({key::vaporPressure, "antoine", {15.8771, 2910.258, -300}, 277, 397})(slip);
        CHECK_CONTAINS(findingsOf(slip), "error shape");
        CHECK_CONTAINS(findingsOf(slip), "error boilingPressure");
    }

    void theStructureIsAWitness() {
        const Workspace space;
        const Databank databank(space.folders());
        const auto checksOf = [&](const Component& component) {
            QStringList checks;
            const auto lookUp = [&](const QString& formula) { return databank.loadWithFormula(formula); };
            for (const Finding& finding : checkByStructure(component, lookUp, UnitSet())) {
                checks << finding.check;
            }
            return checks;
        };
        Component diol = with({{key::normalBoilingPoint, 522}});
        diol.smiles = "OCCCCCCO";
        QCOMPARE(checksOf(diol), QStringList());
        diol.constants[key::normalBoilingPoint].value = 461;
        QVERIFY(checksOf(diol).contains("learned"));

        Component alkane = standard("tetradecane");
        QCOMPARE(checksOf(alkane), QStringList());
        alkane.constants[key::criticalPressure].value *= 1.25;
        QVERIFY(checksOf(alkane).contains("series"));
        alkane.chemicalFormula = "C14H28";
        QVERIFY(checksOf(alkane).contains("structure"));
    }

    void messagesAreInTheUsersUnits() {
        Component component = heptane();
        component.constants[key::normalBoilingPoint].value = 573.15;
        CHECK_CONTAINS(findingsOf(component, UnitSet(UnitSet::Preset::English)), "572 °F");
    }

    void aCurveThatCannotBeEvaluatedIsAFinding() {
        CHECK_CONTAINS(findingsOf(withCurve({key::vaporPressure, "1234", {1, 2}})), "error unreadable");
    }

    void sameCoefficientsAreListedExceptOnIsomers() {
        TwinFinder twins;
        Component other = heptane();
        QVERIFY(twins.add(heptane()).empty());
        QVERIFY(twins.add(other).empty());
        other.chemicalFormula = "C7H8";
        QCOMPARE(twins.add(other).size(), 3);
    }

    void importWarnsOnceAndTheCommandLeavesStatusZero() {
        const Workspace space;
        Component wrong = heptane();
        wrong.id = 1;
        wrong.casRegistryNumber = "142-82-6";
        wrong.chemicalFormula = "C6H14";
        wrong.correlations[0].coefficients[0] = 20.769847;
        const Run import = space.run({"import", space.write("wrong.ikc", writeText("ikc", {{wrong}}).toUtf8())});
        QCOMPARE(import.status, 0);
        for (const char* words : {"check digit", "boiling point", "molecular weight is"}) {
            QVERIFY2(import.errors.count(words) == 1, qPrintable(import.errors));
        }
        const Run check = space.json({"check", "--all", "--bank", "user"});
        QCOMPARE(check.status, 0);
        QCOMPARE(check.json["findings"][0].toObject().keys(), (QStringList{"check", "id", "message", "severity"}));
        QCOMPARE(check.json["findings"][0]["id"], 8000);
        QCOMPARE(check.json["findings"][0]["severity"], "error");
        QCOMPARE(space.json({"check", "water"}).json["findings"], QJsonArray());
        QCOMPARE(space.run({"check"}).status, 2);
    }

    /// docs/checks.md states these rates.
    void seededFaultsAreCaught() {
        Seeder seeder;
        int used = 0;
        for (Component component : chemSepComponents()) {
            QSet<QString> seen; // A spare curve would be a second chance.
            std::erase_if(component.correlations, [&](const Correlation& curve) {
                const bool spare = seen.contains(curve.property);
                seen << curve.property;
                return spare;
            });
            if (component.id % 3 == 0 && checkComponent(component).empty()) {
                seeder.seed(component);
                ++used;
            }
        }
        for (const auto& [kind, least] : {std::pair{"unit", 98},
                                          {"log base", 99},
                                          {"sign", 80},
                                          {"digit 1", 77},
                                          {"digit 2", 52},
                                          {"digit 3", 18}}) {
            const auto [rate, count] = seeder.rate(kind);
            qInfo("%s: %.1f %% of %d faults in %d components", kind, rate, count, used);
            QVERIFY(rate >= least);
        }
    }
};

QTEST_GUILESS_MAIN(ChecksTest)
#include "checks_test.moc"
