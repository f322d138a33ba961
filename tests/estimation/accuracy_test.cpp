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

/// Errors are in %, but for a constant that can have either sign they are differences: in kJ/mol or without a unit.
QString unitOf(const QString& item) {
    const auto constant = ConstantKey::fromText(item);
    if (!constant || constantInfo(*constant).sign != ConstantInfo::Sign::Any) {
        return "%";
    }
    return constantInfo(*constant).quantity == Quantity::MolarEnergy ? "kJ/mol" : "";
}

/// How far a value is above a reference, in the item's unit.
double deviation(const QString& item, double value, double reference) {
    const QString unit = unitOf(item);
    if (unit == "%") {
        return 100 * (value - reference) / reference;
    }
    return unit == "kJ/mol" ? (value - reference) / 1000 : value - reference;
}

/// The table's first six columns, from absolute errors.
QStringList summary(const QString& method, const QString& item, std::vector<double> errors) {
    std::ranges::sort(errors);
    return {method,
            item,
            QString::number(errors.size()),
            roundedText(std::accumulate(errors.begin(), errors.end(), 0.0) / double(errors.size()), 3),
            roundedText(errors[errors.size() / 2], 3),
            unitOf(item)};
}

const QStringList columns{"method", "item", "count",  "mean",     "median",   "unit",
                          "low",    "high", "kelvin", "lightest", "heaviest", "route"};

/// Absolute errors by method and item.
class Tally {
public:
    void add(const QString& method, const QString& item, std::optional<double> value, std::optional<double> truth) {
        if (value && truth) {
            m_errors[{method, item}].push_back(std::abs(deviation(item, *value, *truth)));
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
        return summary(method, item, m_errors.at({method, item}));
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
            if (stated["route"].isEmpty() && m_errors.contains({stated["method"], stated["item"]})) {
                const QStringList measured = row(stated["method"], stated["item"]);
                QVERIFY2(isClose(measured[3].toDouble(), stated["mean"].toDouble(), 0.02),
                         qPrintable(measured.join(' ')));
                ++found;
            }
        }
        QCOMPARE(found, m_errors.size());
    }

private:
    std::map<std::pair<QString, QString>, std::vector<double>> m_errors;
};

/// The true values about their estimates, by the method and the route that made each. Their quantiles go into users'
/// banks, so only the standard bank may be added here.
class RouteTally {
public:
    void add(const Component& estimate, const Component& known) {
        for (const auto& [name, constant] : estimate.constants.asKeyValueRange()) {
            if (const auto truth = known.constant(name); truth && constant.provenance.origin == Origin::Estimated) {
                m_samples[{constant.provenance.method, name, routeOf(estimate, constant.provenance), 0}][known.id] = {
                    constant.value, *truth, estimate.molarMass().value()};
            }
        }
        for (const Correlation& curve : estimate.correlations) {
            const PropertyFunction truth(known, curve.property);
            for (const double t : {curve.tMin.value(), 300.0, 400.0, 600.0, 800.0, curve.tMax.value()}) {
                if (const PropertyValue point = truth(t); point.value && !point.extrapolated && !truth.isEstimate()) {
                    m_samples[{curve.provenance.method, curve.property, routeOf(estimate, curve.provenance), t}]
                             [known.id] = {Curve(curve)(t), *point.value, estimate.molarMass().value()};
                }
            }
        }
    }

    std::vector<QStringList> rows() const {
        constexpr size_t fewestCompounds = 100; // Five then lie in each tail.
        std::vector<QStringList> all;
        for (const auto& [situation, samples] : m_samples) {
            if (samples.size() >= fewestCompounds) {
                all.push_back(row(situation, samples));
            }
        }
        return all;
    }

private:
    struct Situation {
        QString method;
        QString item;
        QString route;
        double t; ///< Zero for a constant.

        bool operator<(const Situation& other) const {
            return std::tie(method, item, route, t) < std::tie(other.method, other.item, other.route, other.t);
        }
    };

    struct Sample {
        double estimate;
        double truth;
        double weight;
    };

    static QStringList row(const Situation& situation, const std::map<int, Sample>& samples) {
        std::vector<double> errors;
        std::vector<double> offsets;
        std::vector<double> weights;
        for (const auto& [id, sample] : samples) {
            errors.push_back(std::abs(deviation(situation.item, sample.estimate, sample.truth)));
            offsets.push_back(deviation(situation.item, sample.truth, sample.estimate));
            weights.push_back(sample.weight);
        }
        std::ranges::sort(offsets);
        // One more compound falls below the k-th of n with a chance of k/(n + 1).
        const size_t rank = (offsets.size() + 1) / 20;
        return summary(situation.method, situation.item, errors) +
               QStringList{roundedText(offsets[rank - 1], 3),
                           roundedText(offsets[offsets.size() - rank], 3),
                           situation.t > 0 ? QString::number(situation.t) : QString(),
                           QString::number(std::floor(std::ranges::min(weights))),
                           QString::number(std::ceil(std::ranges::max(weights))),
                           situation.route};
    }

    std::map<Situation, std::map<int, Sample>> m_samples; ///< By the compound's ID, so that each counts once.
};

/// How many of the true values lie within their estimates' intervals.
struct Coverage {
    int inside = 0;
    int count = 0;

    void add(const Constant& estimate, std::optional<double> truth) {
        if (estimate.interval && truth) {
            inside += *truth >= estimate.interval->low && *truth <= estimate.interval->high ? 1 : 0;
            ++count;
        }
    }
    double percent() const { return 100.0 * inside / count; }
};

/// The hydrocarbons on which the methods for pseudocomponents are tried.
bool standsForACut(const Component& known) {
    return isHydrocarbon(known) && known.constant(key::specificGravity) &&
           known.constant(key::normalBoilingPoint) >= 300.0;
}

/// From the boiling point and the gravity alone. A refused one is empty.
Component estimatedAsCut(const Component& known, PseudoMethods pseudoMethods) {
    const Component given{.constants = {{key::specificGravity, known.constants[key::specificGravity]},
                                        {key::normalBoilingPoint, known.constants[key::normalBoilingPoint]}}};
    return attempt([&](Diagnostics& diagnostics) { return estimatePseudocomponent(given, pseudoMethods, diagnostics); })
        .value.value_or(Component());
}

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

/// From the structure, and those of `givenKeys` that are known. A refused one is empty.
std::vector<Component> estimated(const std::vector<Component>& known, std::optional<GroupMethod> method,
                                 const QList<ConstantKey>& givenKeys = {}) {
    std::vector<ComponentRow> rows;
    for (const Component& one : known) {
        Component given{.smiles = one.smiles};
        for (const ConstantKey name : givenKeys) {
            if (one.constants.contains(name)) {
                given.constants[name] = one.constants[name];
            }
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
            if (!standsForACut(known)) {
                continue;
            }
            const auto by = [&](PseudoMethods pseudoMethods) { return estimatedAsCut(known, pseudoMethods); };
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
            const std::vector<Component> estimates = estimated(m_bank, method);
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
            const std::vector<Component> estimates = estimated(measured, method);
            for (size_t i = 0; i < measured.size(); ++i) {
                m_tally.addConstants(
                    name, estimates[i], measured[i],
                    {key::normalBoilingPoint, key::criticalTemperature, key::criticalPressure, key::criticalVolume});
            }
            const std::vector<Component> fromBoiling = estimated(withBoth, method, {key::normalBoilingPoint});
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

    void theQuantilesAreThoseOfTheStandardBank() {
        const std::vector<QList<ConstantKey>> givenSets{
            {}, {key::normalBoilingPoint}, {key::normalBoilingPoint, key::criticalTemperature, key::criticalPressure}};
        for (const auto& [name, method] : methods) {
            for (const QList<ConstantKey>& givenKeys : givenSets) {
                const std::vector<Component> estimates = estimated(m_bank, method, givenKeys);
                for (size_t i = 0; i < m_bank.size(); ++i) {
                    m_routes.add(estimates[i], m_bank[i]);
                }
            }
        }
        for (const Component& known : m_bank) {
            for (int weight = 0; weight < weightMethodKeys().size() && standsForACut(known); ++weight) {
                for (int critical = 0; critical < criticalMethodKeys().size(); ++critical) {
                    m_routes.add(estimatedAsCut(known, {WeightMethod(weight), CriticalMethod(critical)}), known);
                }
            }
        }
        std::vector<ResourceRow> stated = readResourceTable(":/estimation/errors.tsv");
        std::erase_if(stated, [](const ResourceRow& row) { return row["route"].isEmpty(); });
        const std::vector<QStringList> measured = m_routes.rows();
        QCOMPARE(stated.size(), measured.size());
        for (size_t i = 0; i < measured.size(); ++i) {
            for (qsizetype column = 0; column < columns.size(); ++column) {
                const QString cell = stated[i][columns[column]];
                const QString expected = measured[i][column];
                const bool closeNumber =
                    expected.toDouble() != 0 && isClose(cell.toDouble(), expected.toDouble(), 0.02);
                QVERIFY2(cell == expected || closeNumber, qPrintable(measured[i].join(' ')));
            }
        }
    }

    void intervalsHoldTheirValueAndNineInTenOfTheBank() {
        QMap<ConstantKey, Coverage> coverage;
        const std::vector<Component> estimates = estimated(m_bank, std::nullopt);
        for (size_t i = 0; i < m_bank.size(); ++i) {
            for (const auto& [name, constant] : estimates[i].constants.asKeyValueRange()) {
                if (constant.interval) {
                    QVERIFY(constant.interval->low <= constant.value && constant.value <= constant.interval->high);
                    coverage[name].add(constant, m_bank[i].constant(name));
                }
            }
        }
        QVERIFY(coverage.size() >= 15);
        for (const auto& [name, one] : coverage.asKeyValueRange()) {
            QVERIFY2(one.percent() > 86 && one.percent() < 98,
                     qPrintable(formatted("%1: %2 %", name.text(), one.percent())));
        }
    }

    /// These compounds only test the intervals. Most are larger or more polar than the bank's.
    void intervalsHoldMostOfTheMeasuredData() {
        if (sampleFolder().isEmpty()) {
            QSKIP("THERMOBANK_SAMPLE_DATA names no folder of sample files.");
        }
        const std::vector<Component> measured = measuredCompounds();
        const std::vector<Component> estimates = estimated(measured, std::nullopt);
        const std::vector<Component> fromBoiling = estimated(measured, std::nullopt, {key::normalBoilingPoint});
        QMap<QString, Coverage> coverage;
        for (size_t i = 0; i < measured.size(); ++i) {
            for (const auto& [name, truth] : measured[i].constants.asKeyValueRange()) {
                coverage[name].add(estimates[i].constants.value(name), truth.value);
            }
            if (measured[i].constant(key::normalBoilingPoint)) {
                coverage["criticalTemperature from a known Tb"].add(
                    fromBoiling[i].constants.value(key::criticalTemperature),
                    measured[i].constant(key::criticalTemperature));
            }
        }
        for (const auto& [name, one] : coverage.asKeyValueRange()) {
            qInfo("%s: %.1f %% of %d", qPrintable(name), one.percent(), one.count);
        }
        QVERIFY(std::ranges::all_of(coverage, [](const Coverage& one) { return one.percent() > 75; }));
    }

    /// With THERMOBANK_NEW_ERRORS naming a file, this writes the rows for resources/estimation/errors.tsv.
    void cleanupTestCase() {
        if (const QString path = qEnvironmentVariable("THERMOBANK_NEW_ERRORS"); !path.isEmpty()) {
            QString text = columns.join('\t') + '\n' + m_tally.text();
            for (const QStringList& row : m_routes.rows()) {
                text += row.join('\t') + '\n';
            }
            writeFileAtomically(path, text.toUtf8());
        }
    }

private:
    std::vector<Component> m_bank = standardWithDerivedConstants();
    Tally m_tally;
    RouteTally m_routes;
};

QTEST_GUILESS_MAIN(AccuracyTest)
#include "accuracy_test.moc"
