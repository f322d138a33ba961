#include "model/estimation/group_estimate.h"

#include "model/data/method_errors.h"
#include "model/estimation/assignment.h"
#include "model/estimation/derived.h"
#include "model/estimation/doubts.h"
#include "model/estimation/filler.h"
#include "model/properties/corresponding_states.h"
#include "model/text/numbers.h"

#include "model/data/unifac_groups.h"
#include <numeric>

// Σ is the sum of a constant's increments over the molecule's groups; resources/groups has the tables and their
// sources.

namespace thermobank {
namespace {

using namespace key;

/// Stands among a method's values for Tc/Tb, since Tc is to follow whichever boiling point is used.
const QString tcOverTb = QStringLiteral("Tc/Tb");
const QString heatAt25C = QStringLiteral("Hv");

/// One method's sums, in internal units. A value that an increment is missing for is NaN.
struct Sums {
    GroupCounts groups;
    QHash<QString, double> values;
    std::optional<GroupCounts> forHeatCapacity;
    QString source; ///< What the groups were taken from, as an input of the provenance.
};

int heavyAtoms(const Atoms& atoms) {
    return int(std::accumulate(atoms.begin(), atoms.end(), 0.0) - atoms.value("H"));
}

/// Joback's method, as in the CHEMCAD guide:
///   Tb = 198 + Σ and Tm = 122.5 + Σ, in K
///   Tc/Tb = 1/(0.584 + 0.965 Σ − Σ²)
///   Pc = (0.113 + 0.0032 n − Σ)⁻², in bar, for n atoms with hydrogen
///   Vc = 17.5 + Σ, in cm³/mol
///   ΔHf = 68.29 + Σ and ΔGf = 53.88 + Σ, in kJ/mol, for the ideal gas at 25 °C
/// For organic molecules of up to about 20 atoms other than hydrogen. Tc/Tb has a minimum at Σ = 0.4825 and a pole
/// at 1.386.
Sums jobackSums(const GroupCounts& groups, Diagnostics& diagnostics) {
    constexpr double turningPoint = 0.4825;
    constexpr int mostAtomsForTb = 20;
    const auto sum = [&](const char* name) { return groups.sum(name).value_or(NAN); };
    const Atoms atoms = groups.atoms();
    const double denominator = 0.584 + 0.965 * sum("Tc") - sum("Tc") * sum("Tc");
    const double pressureRoot = 0.113 + 0.0032 * std::accumulate(atoms.begin(), atoms.end(), 0.0) - sum("Pc");
    if (denominator <= 0 || pressureRoot <= 0) {
        throw Refusal(Tr::tr("This molecule is too large for Joback's method, whose equation for the critical point "
                             "has passed its pole. Use Elliott's."));
    }
    if (sum("Tc") > turningPoint) {
        diagnostics.warning(Tr::tr("This molecule is beyond the range of Joback's method, which ends at about 26 "
                                   "carbon atoms: its Tc is too high. Use Elliott's."));
    } else if (heavyAtoms(atoms) > mostAtomsForTb) {
        diagnostics.warning(formatted(
            Tr::tr("Above %1 atoms other than hydrogen, Joback's boiling point is off by over 20 % on average."),
            mostAtomsForTb));
    }
    return {groups,
            {{normalBoilingPoint, 198 + sum("Tb")},
             {normalFreezingPoint, 122.5 + sum("Tf")},
             {tcOverTb, 1 / denominator},
             {criticalPressure, 1e5 / (pressureRoot * pressureRoot)},
             {criticalVolume, 1e-6 * (17.5 + sum("Vc"))},
             {heatOfFormation, 1e3 * (68.29 + sum("Hf"))},
             {gibbsEnergyOfFormation, 1e3 * (53.88 + sum("Gf"))}},
            groups};
}

/// Fedors' addition for the rings that are not aromatic, in cm³/mol: 16 for each, or 18 if it has three or four atoms.
double ringVolume(const GroupCounts& groups, const std::optional<Molecule>& molecule) {
    if (molecule) {
        const std::vector<int> sizes = molecule->saturatedRings();
        return double(16 * std::ssize(sizes) + 2 * std::ranges::count_if(sizes, [](int size) { return size <= 4; }));
    }
    // Groups alone do not tell which rings are aromatic, unless there is only one kind.
    const auto has = [&](char mark) {
        return std::ranges::any_of(groups.counts,
                                   [mark](const auto& entry) { return entry.first->marks.contains(mark); });
    };
    if (!has('r')) {
        return 0;
    }
    return has('a') ? NAN : 16.0 * groups.rings();
}

/// Elliott's method on UNIFAC groups, as in the CHEMCAD guide:
///   Tb = 1000/(0.5 + 35.7/√Σ + 1000/(142 + Σ)), in K
///   Tc/Tb = 1 + 1/(1.28 + Σ)
///   Pc = M/(0.346 + Σ)², in bar, with M in g/mol
///   Vc = 172 + Σ, in cm³/mol
/// The rest are Constantinou and Gani's first-order equations (1994), and Fedors' volume (1974):
///   Tm = 102.425 ln Σ, in K
///   ΔHf = 10.835 + Σ, ΔGf = −14.828 + Σ and ΔHvap = 6.829 + Σ, in kJ/mol at 25 °C
///   V = Σ + the rings' addition, in cm³/mol, for the liquid at 25 °C
/// For organic molecules; tested up to 40 atoms other than hydrogen.
Sums elliottSums(const GroupCounts& groups, const std::optional<Molecule>& molecule, Diagnostics& diagnostics) {
    constexpr int mostAtomsTested = 40;
    const auto sum = [&](const char* name) { return groups.sum(name).value_or(NAN); };
    static const QStringList poorForTb{"87", "89", "90", "94", "95"};
    for (const auto& [group, count] : groups.counts) {
        if (poorForTb.contains(group->id)) {
            diagnostics.warning(
                formatted(Tr::tr("With the group %1, Elliott's boiling point is off by about 15 %."), group->name));
        }
    }
    if (heavyAtoms(groups.atoms()) > mostAtomsTested) {
        diagnostics.warning(
            formatted(Tr::tr("Elliott's method is untested above %1 atoms other than hydrogen."), mostAtomsTested));
    }
    return {groups,
            {{normalBoilingPoint, 1000 / (0.5 + 35.7 / std::sqrt(sum("Tb")) + 1000 / (142 + sum("Tb")))},
             {normalFreezingPoint, 102.425 * std::log(sum("Tf"))},
             {tcOverTb, 1 + 1 / (1.28 + sum("Tc"))},
             {criticalPressure, 1e5 * molarMassOf(groups.atoms()) / std::pow(0.346 + sum("Pc"), 2)},
             {criticalVolume, 1e-6 * (172 + sum("Vc"))},
             {heatOfFormation, 1e3 * (10.835 + sum("Hf"))},
             {gibbsEnergyOfFormation, 1e3 * (-14.828 + sum("Gf"))},
             {heatAt25C, 1e3 * (6.829 + sum("Hv"))},
             {liquidVolumeAt25C, 1e-6 * (sum("VL") + ringVolume(groups, molecule))}},
            asJobackGroups(groups)};
}

Sums sumsOf(const Makeup& makeup, GroupMethod method, Diagnostics& diagnostics) {
    GroupCounts groups{method};
    if (const auto entered = makeup.entered.find(method); entered != makeup.entered.end()) {
        groups = entered->second;
        checkMolecule(groups);
        if (makeup.molecule && groups.atoms() != makeup.molecule->atoms()) {
            diagnostics.warning(formatted(Tr::tr("%1's groups add up to %2, not to the molecule's %3."),
                                          methodName(method), hillFormula(groups.atoms()),
                                          hillFormula(makeup.molecule->atoms())));
        }
    } else if (makeup.molecule) {
        Assignment assignment = assignGroups(*makeup.molecule, method);
        if (!assignment.problem.isEmpty()) {
            throw Refusal(assignment.problem);
        }
        groups = std::move(assignment.groups);
    } else {
        throw Refusal(formatted(Tr::tr("%1's method needs a structure, or its groups."), methodName(method)));
    }
    if (method == GroupMethod::Joback) {
        return jobackSums(groups, diagnostics);
    }
    Sums sums = elliottSums(groups, makeup.molecule, diagnostics);
    if (makeup.molecule && !makeup.entered.contains(method)) { // The structure knows which atoms are in rings.
        const Assignment joback = assignGroups(*makeup.molecule, GroupMethod::Joback);
        if (joback.problem.isEmpty()) {
            sums.forHeatCapacity = joback.groups;
        }
    }
    return sums;
}

/// The structure; or for groups that were entered by count, the set in which the component keeps them.
QString sourceOfGroups(const Makeup& makeup, const GroupCounts& groups) {
    if (!makeup.entered.contains(groups.method)) {
        return smilesInput;
    }
    const auto set = asGroupSet(groups, {});
    return set ? set->method : methodName(groups.method);
}

EstimateLabel labelOf(GroupMethod method, const QString& errorItem = {}) {
    return {
        .key = methodKey(method), .name = methodName(method), .errorMethod = methodKey(method), .errorItem = errorItem};
}

void storeGroups(Component& component, const GroupCounts& groups) {
    const auto set = asGroupSet(
        groups, Provenance::byStep(Origin::Derived, {StepKind::GroupsOfEstimate, {methodName(groups.method)}}));
    if (set && component.groupsBy(set->method) == nullptr) {
        component.groups.push_back(*set);
    }
}

/// The errors of the group methods grow with the molecule, and more so where they were warned of.
double wideningFor(const Atoms& atoms, bool isDoubtful) {
    constexpr double usualSize = 11;
    return std::max(1.0, heavyAtoms(atoms) / usualSize) * (isDoubtful ? 1.6 : 1);
}

class Assembler {
public:
    Assembler(Component& component, std::vector<Sums> sums, QString errorMethod, double widening)
        : m_component(component), m_known(component, widening), m_sums(std::move(sums)),
          m_errorMethod(std::move(errorMethod)) {}

    void assemble(Diagnostics& diagnostics) {
        takeIdentity(diagnostics);
        checkGravity(m_component);
        // Elliott's sums, if they are there, hold better for large molecules.
        const QHash<QString, double>& usual = m_sums.back().values;
        checkGiven(m_component, normalBoilingPoint, usual[normalBoilingPoint], diagnostics);
        checkGiven(m_component, criticalTemperature,
                   usual[tcOverTb] * m_component.constant(normalBoilingPoint).value_or(usual[normalBoilingPoint]),
                   diagnostics);
        checkGiven(m_component, criticalPressure, usual[criticalPressure], diagnostics);
        deriveConstants(m_component);
        const bool boilingGiven = m_known.has(normalBoilingPoint);
        using enum GroupMethod;
        // The method that is better at each, by the measurements in docs/estimation.md.
        for (const auto& [name, better] : {std::pair{normalBoilingPoint, Elliott},
                                           {normalFreezingPoint, Elliott},
                                           {criticalPressure, Joback},
                                           {criticalVolume, Joback},
                                           {heatOfFormation, Elliott},
                                           {gibbsEnergyOfFormation, Elliott}}) {
            inOrder(better, [&, name = name](const Sums& sums, GroupMethod method) {
                m_known.estimate(name, sums.values[name], labelOf(method), {sums.source});
            });
        }
        inOrder(Elliott, [&](const Sums& sums, GroupMethod method) {
            m_known.estimate(criticalTemperature, sums.values[tcOverTb] * m_known[normalBoilingPoint],
                             labelOf(method, boilingGiven ? "criticalTemperature from a known Tb" : ""),
                             {sums.source, normalBoilingPoint});
        });
        inOrder(Joback, [&](const Sums& sums, GroupMethod) { takeHeatCapacity(sums); });
        deriveConstants(m_component);
        inOrder(Elliott, [&](const Sums& sums, GroupMethod) { takeLiquid(sums); });
        estimateFromCriticalPoint(m_known, m_errorMethod, diagnostics);
        deriveConstants(m_component);
        reportGaps(diagnostics);
    }

private:
    /// Calls `take` for the sums of the method `first`, and then for the other's, which can only fill what is left.
    void inOrder(GroupMethod first, const std::function<void(const Sums&, GroupMethod)>& take) const {
        for (const bool wanted : {true, false}) {
            for (const Sums& sums : m_sums) {
                if ((sums.groups.method == first) == wanted) {
                    take(sums, sums.groups.method);
                }
            }
        }
    }

    void takeIdentity(Diagnostics& diagnostics) {
        takeFormula(m_component, m_sums.front().groups.atoms(), diagnostics);
        for (const Sums& sums : m_sums) {
            storeGroups(m_component, sums.groups);
        }
    }

    /// Joback's ideal gas, in J/(mol K) with T in K, for 273 to 1000 K:
    ///   Cp = (Σa − 37.93) + (Σb + 0.210) T + (Σc − 3.91e-4) T² + (Σd + 2.06e-7) T³
    /// The form "polynomial" takes its coefficients in cal/(mol K).
    void takeHeatCapacity(const Sums& sums) {
        constexpr double calorie = 4.184;
        if (const auto& groups = sums.forHeatCapacity; groups && groups->sum("a")) {
            const auto term = [&](const char* name, double offset) {
                return tidy((groups->sum(name).value_or(0) + offset) / calorie);
            };
            m_known.correlation({idealGasHeatCapacity,
                                 "polynomial",
                                 {term("a", -37.93), term("b", 0.210), term("c", -3.91e-4), term("d", 2.06e-7)},
                                 273.15,
                                 1000,
                                 m_known.withInputs(estimatedBy({"joback", "Joback"}), {sums.source})},
                                "joback");
        }
    }

    /// Elliott's method has its own liquid volume and heat of vaporization, both at 25 °C, for what boils above that.
    /// They give δ = √((ΔHvap − RT)/V). A volume that follows from a known gravity by Cavett's rule comes first.
    void takeLiquid(const Sums& sums) {
        if (sums.groups.method == GroupMethod::Elliott && m_known[normalBoilingPoint] > roomTemperature) {
            if (m_known.has(liquidVolumeConstant)) {
                m_known.estimate(liquidVolumeAt25C,
                                 m_known[liquidVolumeConstant] *
                                     cavettFactor(roomTemperature, m_known[criticalTemperature]),
                                 {"cavett", "Cavett"}, {liquidVolumeConstant, criticalTemperature});
            }
            m_known.estimate(liquidVolumeAt25C, sums.values[liquidVolumeAt25C],
                             {"fedors", "Fedors", "elliott", specificGravity}, {sums.source});
            if (m_sums.size() == 1) {
                m_known.estimate(
                    solubilityParameter,
                    std::sqrt((sums.values[heatAt25C] - gasConstant * roomTemperature) / m_known[liquidVolumeAt25C]),
                    labelOf(GroupMethod::Elliott), {sums.source, liquidVolumeAt25C});
            }
        }
    }

    void reportGaps(Diagnostics& diagnostics) const {
        const std::vector<std::pair<ConstantKey, QString>> increments{
            {normalBoilingPoint, "Tb"},    {normalFreezingPoint, "Tf"}, {criticalTemperature, "Tc"},
            {criticalPressure, "Pc"},      {criticalVolume, "Vc"},      {heatOfFormation, "Hf"},
            {gibbsEnergyOfFormation, "Gf"}};
        QStringList gaps;
        QStringList groups;
        for (const auto& [name, increment] : increments) {
            if (!m_known.has(name)) {
                gaps << constantInfo(name).name;
                groups += m_sums.front().groups.lacking(increment);
            }
        }
        if (m_component.correlationsOf(idealGasHeatCapacity).empty()) {
            gaps << propertyInfo(idealGasHeatCapacity).name;
        }
        groups.removeDuplicates();
        if (!gaps.isEmpty()) {
            diagnostics.warning(
                groups.isEmpty() ? formatted(Tr::tr("The groups give no estimate of: %1."), gaps.join(", "))
                                 : formatted(Tr::tr("Increments are missing for %2, so there is no estimate of: %1."),
                                             gaps.join(", "), groups.join(", ")));
        }
    }

    Component& m_component;
    Filler m_known;
    std::vector<Sums> m_sums;
    QString m_errorMethod;
};

} // namespace

Component estimateFromGroups(Component given, const Makeup& makeup, std::optional<GroupMethod> method,
                             Diagnostics& diagnostics) {
    std::vector<Sums> sums;
    QStringList failures;
    Diagnostics objections; // To using the methods on this molecule.
    for (const GroupMethod one : groupMethods) {
        const bool onlyOtherGroups = !makeup.molecule && !makeup.entered.empty() && !makeup.entered.contains(one);
        if (method ? one != *method : onlyOtherGroups) {
            continue;
        }
        auto result = attempt([&](Diagnostics& own) { return sumsOf(makeup, one, own); });
        if (result.value) {
            diagnostics.append(result.diagnostics);
            objections.append(result.diagnostics);
            result.value->source = sourceOfGroups(makeup, result.value->groups);
            sums.push_back(std::move(*result.value));
        } else {
            failures << result.diagnostics.firstError();
        }
    }
    if (sums.empty()) {
        throw Refusal(failures.join(' '));
    }
    if (!failures.isEmpty()) {
        diagnostics.note(failures.front());
    }
    if (makeup.molecule) {
        Diagnostics ofStructure;
        checkStructure(*makeup.molecule, ofStructure);
        diagnostics.append(ofStructure);
        objections.append(ofStructure);
        if (given.smiles.isEmpty()) {
            given.smiles = makeup.molecule->smiles();
        }
    }
    const QString errorMethod = sums.size() == 1 ? methodKey(sums.front().groups.method) : "groups";
    const double widening = wideningFor(sums.front().groups.atoms(), !objections.empty());
    Assembler(given, std::move(sums), errorMethod, widening).assemble(diagnostics);
    return given;
}

void addUnifacGroups(Component& component, const Molecule& molecule) {
    if (component.groupsBy(unifacMethod) != nullptr) {
        return;
    }
    if (const Assignment assignment = assignGroups(molecule, GroupMethod::Elliott); assignment.problem.isEmpty()) {
        storeGroups(component, assignment.groups);
    }
}

} // namespace thermobank
