#include "model/estimation/derived.h"
#include "model/estimation/fill_in.h"
#include "model/exchange/tables/cells.h"
#include "model/properties/methods.h"
#include "model/text/numbers.h"
#include "model/text/resource_table.h"
#include "model/text/text_file.h"
#include "tests/support/support.h"

#include <cmath>
#include <numeric>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

const std::vector<std::pair<QString, std::optional<GroupMethod>>> methods{
    {"joback", GroupMethod::Joback}, {"elliott", GroupMethod::Elliott}, {"best", std::nullopt}};

/// Absolute errors by method and item: in kJ/mol for energies of formation, plain for ω, and else in %.
class Tally {
public:
    void add(const QString& method, const QString& item, std::optional<double> value, std::optional<double> truth) {
        if (value && truth) {
            const double scale = unitOf(item) == "%" ? *truth / 100 : unitOf(item).isEmpty() ? 1 : 1000;
            m_errors[{method, item}].push_back(std::abs((*value - *truth) / scale));
        }
    }

    void addConstants(const QString& method, const Component& estimate, const Component& known,
                      const QList<ConstantKey>& keys) {
        for (const ConstantKey key : keys) {
            add(method, key, estimate.constant(key), known.constant(key));
        }
    }

    /// The mean over eleven temperatures in both ranges, for a liquid up to 0.95 Tc.
    void addCurve(const QString& method, const PropertyFunction& estimate, const Component& known) {
        const PropertyInfo& property = estimate.property();
        const PropertyFunction truth(known, property.key);
        const double top =
            property.endsAtCritical() ? 0.95 * known.constant(key::criticalTemperature).value_or(0) : 1000;
        const TemperatureRange range{std::max(estimate.range().low, truth.range().low),
                                     std::min({estimate.range().high, truth.range().high, top})};
        double sum = 0;
        for (int i = 0; i < 11; ++i) {
            sum += std::abs(
                estimate(range.step(i, 11)).value.value_or(NAN) / truth(range.step(i, 11)).value.value_or(NAN) - 1);
        }
        if (!truth.isEstimate() && range.low < range.high && std::isfinite(sum)) {
            m_errors[{method, property.key}].push_back(100 * sum / 11);
        }
    }

    QStringList row(const QString& method, const QString& item) const {
        std::vector<double> errors = m_errors.at({method, item});
        std::ranges::sort(errors);
        return {method,
                item,
                QString::number(errors.size()),
                roundedText(std::accumulate(errors.begin(), errors.end(), 0.0) / double(errors.size()), 3),
                roundedText(errors[errors.size() / 2], 3),
                unitOf(item)};
    }

    QString text() const {
        QString all;
        for (const auto& [name, errors] : m_errors) {
            all += row(name.first, name.second).join('\t') + '\n';
        }
        return all;
    }

    /// The program shows the errors of its table, so these must be the measured ones.
    void compare() const {
        size_t found = 0;
        for (const ResourceRow& stated : readResourceTable(":/estimation/errors.tsv")) {
            if (m_errors.contains({stated["method"], stated["item"]})) {
                const QStringList measured = row(stated["method"], stated["item"]);
                QVERIFY2(isClose(measured[3].toDouble(), stated["mean"].toDouble(), 0.02),
                         qPrintable(measured.join(' ')));
                ++found;
            }
        }
        QCOMPARE(found, m_errors.size());
    }

private:
    static QString unitOf(const QString& item) {
        return item == key::acentricFactor                                           ? ""
               : item == key::heatOfFormation || item == key::gibbsEnergyOfFormation ? "kJ/mol"
                                                                                     : "%";
    }

    std::map<std::pair<QString, QString>, std::vector<double>> m_errors;
};

std::vector<Component> standardWithDerivedConstants() {
    std::vector<Component> all = chemSepComponents();
    for (Component& one : all) { // An estimate is no yardstick.
        one.constants.removeIf([](const auto& entry) { return entry.value().provenance.origin == Origin::Estimated; });
        std::erase_if(one.correlations,
                      [](const Correlation& curve) { return curve.provenance.origin == Origin::Estimated; });
        deriveConstants(one);
    }
    return all;
}

/// From the structure alone, or with the boiling point. A refused one is empty.
std::vector<Component> estimated(const std::vector<Component>& known, std::optional<GroupMethod> method,
                                 bool withBoilingPoint) {
    std::vector<ComponentRow> rows;
    for (const Component& one : known) {
        Component given{.smiles = one.smiles};
        if (withBoilingPoint) {
            given.constants[key::normalBoilingPoint] = one.constants[key::normalBoilingPoint];
        }
        rows.push_back({.result = {given}});
    }
    estimateRows(rows, {method});
    std::vector<Component> estimates;
    std::ranges::transform(rows, std::back_inserter(estimates),
                           [](const ComponentRow& row) { return row.result.value.value_or(Component()); });
    return estimates;
}

/// All boiling points, and the critical constants of the IUPAC reviews; the others may be predictions.
std::vector<Component> measuredCompounds() {
    const CellTable table = splitCells(readTextFile(sampleFolder() + "/critical-experimental.csv"), ',');
    std::vector<Component> all;
    for (size_t i = 1; i < table.rows.size(); ++i) {
        const QStringList& cells = table.rows[i].cells;
        Component& one = all.emplace_back(Component{.smiles = cells[2]});
        for (const auto& [column, name, tag, factor] : {std::tuple{3, key::normalBoilingPoint, "Tb:", 1.0},
                                                        {4, key::criticalTemperature, "Tc:IUPAC", 1},
                                                        {5, key::criticalPressure, "Pc:IUPAC", 1e5},
                                                        {6, key::criticalVolume, "Vc:IUPAC", 1e-6}}) {
            if (cells[7].contains(tag) && !cells[column].isEmpty()) {
                one.constants[name] = {factor * cells[column].toDouble()};
            }
        }
    }
    return all;
}

} // namespace

class AccuracyTest : public QObject {
    Q_OBJECT

private slots:
    void fallbackMethodsHaveTheStatedErrors() {
        for (const EstimationMethod& method : estimationMethods()) {
            for (const Component& known : m_bank) {
                Component cut = known; // The methods for pseudocomponents are tried on pure hydrocarbons.
                cut.classes << (isHydrocarbon(known) ? pseudocomponentClass : QString());
                m_tally.addCurve(method.id, PropertyFunction(cut, method), known);
            }
        }
        m_tally.compare();
    }

    void pseudocomponentsHaveTheStatedErrors() {
        for (const Component& known : m_bank) {
            if (!isHydrocarbon(known) || !known.constant(key::specificGravity) ||
                known.constant(key::normalBoilingPoint) < 300.0) {
                continue;
            }
            const Component given{.constants = {{key::specificGravity, known.constants[key::specificGravity]},
                                                {key::normalBoilingPoint, known.constants[key::normalBoilingPoint]}}};
            const auto by = [&](PseudoMethods methods) {
                return attempt([&](Diagnostics& diagnostics) {
                           return estimatePseudocomponent(given, methods, diagnostics);
                       })
                    .value.value_or(Component());
            };
            for (int i = 0; i < weightMethodKeys().size(); ++i) {
                m_tally.addConstants("pseudo " + weightMethodKeys()[i], by({WeightMethod(i)}), known,
                                     {key::molecularWeight});
            }
            for (int i = 0; i < criticalMethodKeys().size(); ++i) {
                m_tally.addConstants("pseudo " + criticalMethodKeys()[i], by({{}, CriticalMethod(i)}), known,
                                     {key::criticalTemperature, key::criticalPressure, key::criticalVolume,
                                      key::acentricFactor, key::heatOfVaporizationAtBoiling, key::solubilityParameter});
            }
            m_tally.addCurve("pseudo cavett", PropertyFunction(by({}), key::idealGasHeatCapacity), known);
        }
        m_tally.compare();
    }

    void groupMethodsHaveTheStatedErrorsOnTheStandardBank() {
        for (const auto& [name, method] : methods) {
            const std::vector<Component> estimates = estimated(m_bank, method, false);
            for (size_t i = 0; i < m_bank.size(); ++i) {
                m_tally.addConstants(name, estimates[i], m_bank[i],
                                     {key::normalFreezingPoint, key::heatOfFormation, key::gibbsEnergyOfFormation,
                                      key::acentricFactor, key::heatOfVaporizationAtBoiling, key::specificGravity,
                                      key::solubilityParameter});
                m_tally.addCurve(name, PropertyFunction(estimates[i], key::idealGasHeatCapacity), m_bank[i]);
            }
        }
        m_tally.compare();
    }

    void groupMethodsHaveTheStatedErrorsOnMeasuredData() {
        if (sampleFolder().isEmpty()) {
            QSKIP("THERMOBANK_SAMPLE_DATA names no folder of sample files.");
        }
        const std::vector<Component> measured = measuredCompounds();
        std::vector<Component> withBoth;
        std::ranges::copy_if(measured, std::back_inserter(withBoth), [](const Component& one) {
            return one.constant(key::normalBoilingPoint) && one.constant(key::criticalTemperature);
        });
        for (const auto& [name, method] : methods) {
            const std::vector<Component> estimates = estimated(measured, method, false);
            for (size_t i = 0; i < measured.size(); ++i) {
                m_tally.addConstants(
                    name, estimates[i], measured[i],
                    {key::normalBoilingPoint, key::criticalTemperature, key::criticalPressure, key::criticalVolume});
            }
            const std::vector<Component> fromBoiling = estimated(withBoth, method, true);
            for (size_t i = 0; i < withBoth.size(); ++i) {
                m_tally.add(name, "criticalTemperature from a known Tb",
                            fromBoiling[i].constant(key::criticalTemperature),
                            withBoth[i].constant(key::criticalTemperature));
            }
        }
        // Coverage and median error in % that other implementations reach on these data.
        for (const auto& [method, item, count, median] : {std::tuple{"joback", key::normalBoilingPoint, 4422, 3.63},
                                                          {"joback", key::criticalTemperature, 740, 2.84},
                                                          {"joback", key::criticalPressure, 548, 4.56},
                                                          {"joback", key::criticalVolume, 442, 2.80},
                                                          {"elliott", key::normalBoilingPoint, 3549, 2.63},
                                                          {"elliott", key::criticalTemperature, 610, 2.45},
                                                          {"elliott", key::criticalPressure, 430, 3.99},
                                                          {"elliott", key::criticalVolume, 338, 10.84}}) {
            const QStringList row = m_tally.row(method, item);
            QVERIFY2(row[2].toInt() >= count && row[4].toDouble() < 1.2 * median, qPrintable(row.join(' ')));
        }
        m_tally.compare();
    }

    /// With THERMOBANK_NEW_ERRORS naming a file, this writes the rows for resources/estimation/errors.tsv.
    void cleanupTestCase() {
        if (const QString path = qEnvironmentVariable("THERMOBANK_NEW_ERRORS"); !path.isEmpty()) {
            writeFileAtomically(path, m_tally.text().toUtf8());
        }
    }

private:
    std::vector<Component> m_bank = standardWithDerivedConstants();
    Tally m_tally;
};

QTEST_GUILESS_MAIN(AccuracyTest)
#include "accuracy_test.moc"
