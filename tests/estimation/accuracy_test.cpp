#include "model/data/method_errors.h"
#include "model/estimation/derived.h"
#include "model/estimation/fill_in.h"
#include "model/exchange/tables/cells.h"
#include "model/properties/intervals.h"
#include "model/properties/methods.h"
#include "model/text/numbers.h"
#include "model/text/resource_table.h"
#include "model/text/text_file.h"
#include "tests/support/support.h"

#include <cmath>
#include <numeric>

// The classical methods' errors, which are the limits of their intervals. They go into users' banks, so they are
// measured on the project's own tables. Other people's files only test them.

using namespace thermobank;
using namespace thermobank::testing;

namespace {

const std::vector<std::pair<QString, std::optional<GroupMethod>>> methods{
    {"joback", GroupMethod::Joback}, {"elliott", GroupMethod::Elliott}, {"groups", std::nullopt}};
const QList<ConstantKey> measuredKeys{key::normalBoilingPoint, key::criticalTemperature, key::criticalPressure,
                                      key::criticalVolume,     key::normalFreezingPoint, key::heatOfFormation};
const QList<ConstantKey> fromCriticalPoint{key::acentricFactor, key::heatOfVaporizationAtBoiling, key::specificGravity,
                                           key::solubilityParameter, key::rackettConstant};

/// Errors are in %, but for a constant that can have either sign they are differences: in kJ/mol or without a unit.
QString unitOf(const QString& item) {
    const auto constant = ConstantKey::fromText(item);
    if (!constant || constantInfo(*constant).sign != ConstantInfo::Sign::Any) {
        return "%";
    }
    return constantInfo(*constant).quantity == Quantity::MolarEnergy ? "kJ/mol" : "";
}

/// Absolute errors by method and item.
class Tally {
public:
    void add(const QString& method, const QString& item, double value, double truth) {
        if (std::isnan(value * truth)) {
            return;
        }
        Errors& errors = m_errors[{method, item}];
        if (const QString unit = unitOf(item); unit == "%") {
            errors.sizes.push_back(100 * std::abs(value / truth - 1));
            errors.limits.push_back(100 * (std::max(value / truth, truth / value) - 1));
        } else {
            errors.sizes.push_back(std::abs(value - truth) / (unit.isEmpty() ? 1 : 1000));
            errors.limits.push_back(errors.sizes.back());
        }
    }

    void addConstants(const QString& method, const Component& estimate, const Component& known,
                      const QList<ConstantKey>& keys) {
        for (const ConstantKey key : keys) {
            if (estimate.constants.value(key).provenance.origin == Origin::Estimated) {
                add(method, key, estimate.constant(key).value_or(NAN), known.constant(key).value_or(NAN));
            }
        }
    }

    /// At five temperatures in both ranges, for a liquid up to 0.95 Tc.
    void addCurve(const QString& method, const PropertyFunction& estimate, const Component& known) {
        const PropertyInfo& property = estimate.property();
        const PropertyFunction truth(known, property.key);
        const double top =
            property.endsAtCritical() ? 0.95 * known.constant(key::criticalTemperature).value_or(0) : 1000;
        const TemperatureRange range{std::max(estimate.range().low, truth.range().low),
                                     std::min({estimate.range().high, truth.range().high, top})};
        for (int i = 1; i < 10 && !truth.isEstimated() && range.low < range.high; i += 2) {
            const double t = range.step(i, 11);
            add(method, property.key, estimate(t).value.value_or(NAN), truth(t).value.value_or(NAN));
        }
    }

    std::vector<QStringList> rows() {
        constexpr size_t fewest = 30;
        std::vector<QStringList> all;
        for (auto& [name, errors] : m_errors) {
            std::ranges::sort(errors.sizes);
            std::ranges::sort(errors.limits);
            if (const size_t count = errors.sizes.size(); count >= fewest) {
                all.push_back({name.first, name.second, QString::number(count),
                               roundedText(std::reduce(errors.sizes.begin(), errors.sizes.end()) / double(count), 3),
                               roundedText(errors.sizes[count / 2], 3), roundedText(errors.limits[count * 9 / 10], 3),
                               unitOf(name.second)});
            }
        }
        return all;
    }

private:
    struct Errors {
        std::vector<double> sizes;
        std::vector<double> limits; ///< As factors, in whichever direction.
    };
    std::map<std::pair<QString, QString>, Errors> m_errors;
};

/// With only these of its constants, and its SMILES.
Component reducedTo(const Component& known, const QList<ConstantKey>& keys) {
    Component given{.chemicalFormula = known.chemicalFormula, .smiles = known.smiles, .constants = known.constants};
    given.constants.removeIf([&](const auto& entry) { return !keys.contains(entry.key()); });
    return given;
}

/// A refused one is empty.
std::vector<Component> byGroups(const std::vector<Component>& known, std::optional<GroupMethod> method,
                                const QList<ConstantKey>& givenKeys = {}) {
    std::vector<Component> estimates(known.size());
    forEachInParallel(known.size(), [&](size_t i) {
        const auto made = attempt([&](Diagnostics& said) {
            return estimateFromGroups(reducedTo(known[i], givenKeys), {Molecule::fromSmiles(known[i].smiles)}, method,
                                      said);
        });
        estimates[i] = made.value.value_or(Component());
    });
    return estimates;
}

std::vector<Component> standardWithoutEstimates() {
    std::vector<Component> all = chemSepComponents();
    for (Component& one : all) { // An estimate is no yardstick.
        one.constants.removeIf([](const auto& entry) { return entry.value().provenance.origin == Origin::Estimated; });
        std::erase_if(one.correlations,
                      [](const Correlation& curve) { return curve.provenance.origin == Origin::Estimated; });
        deriveConstants(one);
    }
    return all;
}

/// The learned estimator's compounds that have a measured Tc, and every fourth of the rest.
std::vector<Component> handbookCompounds() {
    std::vector<Component> all;
    for (const ResourceRow& row : readResourceTable(sourceFile("resources/learned/compounds.tsv"))) {
        all.push_back({.id = int(all.size()), .smiles = row["smiles"]});
    }
    for (const ResourceRow& row : readResourceTable(sourceFile("resources/learned/measured.tsv"))) {
        if (const auto key = ConstantKey::fromText(row["key"])) {
            all.at(row["compound"].toInt()).constants[*key] = {row["value"].toDouble()};
        }
    }
    std::erase_if(all, [](const Component& one) {
        return !one.constant(key::criticalTemperature) && !(one.constant(key::normalBoilingPoint) && one.id % 4 == 0);
    });
    return all;
}

/// Other people's: all boiling points, and the critical constants of the IUPAC reviews.
std::vector<Component> sampleCompounds() {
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

void tallyPropertyMethods(Tally& tally, const Component& known) {
    Component cut = known; // The methods for pseudocomponents are tried on pure hydrocarbons.
    cut.classes << (isHydrocarbon(known) ? pseudocomponentClass : QString());
    for (const EstimationMethod& method : estimationMethods()) {
        tally.addCurve(errorMethodOf(method, known), PropertyFunction(cut, method), known);
    }
    Component critical = reducedTo(
        known, {key::molecularWeight, key::normalBoilingPoint, key::criticalTemperature, key::criticalPressure});
    Filler filler(critical);
    Diagnostics said;
    estimateFromCriticalPoint(filler, "critical point", said);
    tally.addConstants("critical point", critical, known, fromCriticalPoint);
}

void tallyAsCut(Tally& tally, const Component& known) {
    const auto by = [&](PseudoMethods pseudo) {
        const Component given = reducedTo(known, {key::specificGravity, key::normalBoilingPoint});
        return attempt([&](Diagnostics& said) {
                   return estimatePseudocomponent({.constants = given.constants}, pseudo, said);
               })
            .value.value_or(Component());
    };
    for (int i = 0; i < weightMethodKeys().size(); ++i) {
        tally.addConstants("pseudo " + weightMethodKeys()[i], by({WeightMethod(i)}), known, {key::molecularWeight});
    }
    for (int i = 0; i < criticalMethodKeys().size(); ++i) {
        tally.addConstants("pseudo " + criticalMethodKeys()[i], by({{}, CriticalMethod(i)}), known,
                           {key::criticalTemperature, key::criticalPressure, key::criticalVolume, key::acentricFactor,
                            key::heatOfVaporizationAtBoiling, key::solubilityParameter});
    }
    tally.addCurve("pseudo cavett", PropertyFunction(by({WeightMethod::Chemstations}), key::idealGasHeatCapacity),
                   known);
    for (const auto& [other, found] :
         {std::pair{key::specificGravity, key::normalBoilingPoint}, {key::normalBoilingPoint, key::specificGravity}}) {
        const auto made = attempt([&, other = other](Diagnostics& said) {
            return estimatePseudocomponent({.constants = reducedTo(known, {key::molecularWeight, other}).constants}, {},
                                           said);
        });
        tally.addConstants("pseudo from weight", made.value.value_or(Component()), known, {found});
    }
}

void tallyGroupMethods(Tally& tally, const std::vector<Component>& bank) {
    const std::vector<Component> handbook = handbookCompounds();
    for (const auto& [name, method] : methods) {
        const std::vector<Component> ofBank = byGroups(bank, method);
        for (size_t i = 0; i < bank.size(); ++i) {
            tally.addConstants(name, ofBank[i], bank[i], fromCriticalPoint + QList{key::gibbsEnergyOfFormation});
            tally.addCurve(name, PropertyFunction(ofBank[i], key::idealGasHeatCapacity), bank[i]);
        }
        const std::vector<Component> alone = byGroups(handbook, method);
        const std::vector<Component> fromBoiling = byGroups(handbook, method, {key::normalBoilingPoint});
        for (size_t i = 0; i < handbook.size(); ++i) {
            tally.addConstants(name, alone[i], handbook[i], measuredKeys);
            if (handbook[i].constant(key::normalBoilingPoint)) {
                tally.add(name, "criticalTemperature from a known Tb",
                          fromBoiling[i].constant(key::criticalTemperature).value_or(NAN),
                          handbook[i].constant(key::criticalTemperature).value_or(NAN));
            }
        }
    }
}

} // namespace

class AccuracyTest : public QObject {
    Q_OBJECT

private slots:
    /// With THERMOBANK_NEW_ERRORS naming a file, this also writes resources/estimation/errors.tsv anew.
    void theStatedLimitsAreTheMeasuredOnes() {
        const std::vector<Component> bank = standardWithoutEstimates();
        Tally tally;
        for (const Component& known : bank) {
            tallyPropertyMethods(tally, known);
            if (isHydrocarbon(known) && known.constant(key::specificGravity) &&
                known.constant(key::normalBoilingPoint) >= 300.0) {
                tallyAsCut(tally, known);
            }
        }
        tallyGroupMethods(tally, bank);
        const std::vector<QStringList> measured = tally.rows();
        if (const QString path = qEnvironmentVariable("THERMOBANK_NEW_ERRORS"); !path.isEmpty()) {
            QString text = "# Written by accuracy_test. Nine errors in ten are within the limit; in %, that is a "
                           "factor either way.\n"
                           "method\titem\tcount\tmean\tmedian\tlimit\tunit\n";
            std::ranges::for_each(measured, [&](const QStringList& row) { text += row.join('\t') + '\n'; });
            writeFileAtomically(path, text.toUtf8());
        }
        const std::vector<ResourceRow> stated = readResourceTable(":/estimation/errors.tsv");
        QCOMPARE(stated.size(), measured.size());
        for (size_t i = 0; i < stated.size(); ++i) {
            QVERIFY2(isClose(stated[i]["limit"].toDouble(), measured[i][5].toDouble(), 0.05),
                     qPrintable(measured[i].join(' ')));
        }
    }

    void groupMethodsMatchOtherImplementationsAndHoldTheirIntervals() {
        if (sampleFolder().isEmpty()) {
            QSKIP("THERMOBANK_SAMPLE_DATA names no folder of sample files.");
        }
        const std::vector<Component> measured = sampleCompounds();
        const std::map<GroupMethod, std::vector<Component>> estimates{
            {GroupMethod::Joback, byGroups(measured, GroupMethod::Joback)},
            {GroupMethod::Elliott, byGroups(measured, GroupMethod::Elliott)}};
        using enum GroupMethod;
        // The number of compounds and the median error in % that other implementations reach on these data.
        for (const auto& [method, item, count, median] : {std::tuple{Joback, key::normalBoilingPoint, 4422, 3.63},
                                                          {Joback, key::criticalTemperature, 740, 2.84},
                                                          {Joback, key::criticalPressure, 548, 4.56},
                                                          {Joback, key::criticalVolume, 442, 2.80},
                                                          {Elliott, key::normalBoilingPoint, 3549, 2.63},
                                                          {Elliott, key::criticalTemperature, 610, 2.45},
                                                          {Elliott, key::criticalPressure, 430, 3.99},
                                                          {Elliott, key::criticalVolume, 338, 10.84}}) {
            std::vector<double> errors;
            double inside = 0;
            for (size_t i = 0; i < measured.size(); ++i) {
                const Constant estimate = estimates.at(method)[i].constants.value(item);
                if (const auto truth = measured[i].constant(item); truth && estimate.interval) {
                    errors.push_back(100 * std::abs(estimate.value / *truth - 1));
                    inside += int(estimate.interval->low <= *truth && *truth <= estimate.interval->high);
                }
            }
            std::ranges::sort(errors);
            const double share = inside / double(errors.size());
            QVERIFY2(std::ssize(errors) >= count && errors[errors.size() / 2] < 1.2 * median && share > 0.85 &&
                         share < 0.97,
                     qPrintable(formatted("%1 %2: %3 compounds, %4 inside", methodName(method), item.text(),
                                          errors.size(), share)));
        }
    }
};

QTEST_GUILESS_MAIN(AccuracyTest)
#include "accuracy_test.moc"
