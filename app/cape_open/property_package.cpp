#include "app/cape_open/property_package.h"

#include "app/cape_open/calculation.h"
#include "app/cape_open/constants.h"
#include "app/cape_open/own_material.h"
#include "model/mixture/cautions.h"

#include <cmath>
#include <numeric>

namespace thermobank::cape_open {
namespace {

using Material = ICapeThermoMaterialObject;

/// It needs only the standard's methods of a material object, so the object may be the caller's own, and may
/// have only some of the compounds, in any order.
class PropertyPackage : public ICapeThermoPropertyPackage {
public:
    PropertyPackage(const Package& package, const MixtureData& data) : m_mixture(package, data, m_assumptions) {
        for (const Component& component : data.components) {
            const bool shared = std::ranges::count(data.components, component.name.toLower(),
                                                   [](const Component& one) { return one.name.toLower(); }) > 1;
            m_ids.push_back(
                (shared ? formatted("%1 (%2)", component.name, component.id) : component.name).toStdString());
        }
    }

    ComponentList GetComponentList() const override {
        ComponentList list{m_ids};
        for (const PureFluid& fluid : m_mixture.fluids()) {
            const Component& one = fluid.component();
            list.formulae.push_back(one.chemicalFormula.toStdString());
            list.names.push_back((one.iupacName.isEmpty() ? one.name : one.iupacName).toStdString());
            list.boilTemps.push_back(one.constant(key::normalBoilingPoint).value_or(NAN));
            list.molwt.push_back(one.molarMass().value_or(NAN));
            list.casno.push_back(one.casRegistryNumber.toStdString());
        }
        return list;
    }

    CapeArrayString GetPhaseList() const override { return {"Vapor", "Liquid", "VaporLiquid", "Overall"}; }
    CapeArrayString GetPropList() const override { return supportedProperties(); }

    CapeArrayVariant GetUniversalConstant(const Material& /*materialObject*/,
                                          const CapeArrayString& props) const override {
        static const QHash<QString, double> constants{{"standardaccelerationofgravity", 9.80665},
                                                      {"avogadroconstant", 6.02214076e23},
                                                      {"boltzmannconstant", 1.380649e-23},
                                                      {"molargasconstant", gasConstant}};
        CapeArrayVariant values;
        for (const CapeString& name : props) {
            if (constants.contains(folded(name))) {
                values.emplace_back(constants[folded(name)]);
            } else {
                unknown(name);
            }
        }
        return values;
    }

    CapeArrayVariant GetComponentConstant(const Material& materialObject, const CapeArrayString& props) const override {
        CapeArrayVariant values;
        for (const CapeString& name : props) {
            for (const size_t i : positionsOf(materialObject)) {
                const std::optional<CapeVariant> value = constantOf(m_mixture.fluids()[i].component(), name);
                if (!value) {
                    unknown(name);
                }
                values.push_back(*value);
            }
        }
        return values;
    }

    void CalcProp(Material& materialObject, const CapeArrayString& props, const CapeArrayString& phases,
                  const CapeString& calcType) override {
        if (props.empty() || phases.empty() || (folded(calcType) != "mixture" && folded(calcType) != "pure")) {
            fail<ECapeInvalidArgument>(
                Tr::tr("CalcProp needs properties, phases, and the calculation type Mixture or Pure."));
        }
        const bool pure = folded(calcType) == "pure";
        std::vector<Result> results;
        std::map<CapeString, std::vector<Equilibrium>> calculated;
        for (const CapeString& phase : phases) {
            for (const CapeString& name : props) {
                results.push_back(resultOf(materialObject, name, phase, calcType, [&] {
                    Phases read = phasesOf(materialObject, folded(phase), Identifier(name), pure);
                    if (Identifier(name).pureProperty() == nullptr && !calculated.contains(phase)) {
                        calculated[phase] = statesOf(materialObject, read, pure);
                    }
                    return read;
                }));
            }
        }
        store(materialObject, results);
        m_calculated = std::move(calculated);
    }

    void CalcEquilibrium(Material& materialObject, const CapeString& flashType, const CapeArrayString& props) override {
        const QString type = folded(flashType);
        if (std::ranges::count(supportedFlashes(), type, folded) == 0) {
            unknown(flashType);
        }
        m_last = flashOf(materialObject, type);
        m_calculated.clear();
        std::vector<Result> results;
        if (!type.contains('t')) {
            results.push_back({"temperature", "Overall", {}, {}, {m_last->t}});
        } else if (!type.contains('p')) {
            results.push_back({"pressure", "Overall", {}, {}, {m_last->p}});
        }
        for (size_t position = 0; const auto& phase : m_last->phases()) {
            const CapeString liquid = position++ == 0 ? "Liquid" : "Liquid2";
            const CapeString name = phase.first.phase == Phase::Liquid ? liquid : "Vapor";
            results.push_back({"fraction", name, {}, "mole", picked(phase.first.x, positionsOf(materialObject))});
            results.push_back({"phaseFraction", name, {}, "mole", {phase.second}});
            for (const CapeString& property : props) {
                results.push_back(resultOf(materialObject, property, name, "Mixture", [&] { return Phases{phase}; }));
            }
        }
        // An Overall enthalpy or entropy that was no condition of this flash belongs to an earlier state.
        CapeArrayString outdated{"phaseFraction"};
        if (!type.endsWith('h')) {
            outdated.emplace_back("enthalpy");
        }
        if (!type.endsWith('s')) {
            outdated.emplace_back("entropy");
        }
        materialObject.RemoveResults(outdated);
        store(materialObject, results);
        if (type.endsWith('h') || type.endsWith('s')) {
            tieToState(materialObject, type.endsWith('h') ? "enthalpy" : "entropy");
        }
    }

    CapeArrayBoolean PropCheck(const Material& /*materialObject*/, const CapeArrayString& props) const override {
        CapeArrayBoolean answers;
        std::ranges::transform(props, std::back_inserter(answers),
                               [](const CapeString& name) { return Identifier(name).isSupported(); });
        return answers;
    }

    CapeArrayString GetWarnings() const override {
        Diagnostics all = m_assumptions;
        if (m_last) {
            doubtEquilibrium(m_mixture, *m_last, all);
            doubtProperties(m_mixture, *m_last, all);
        }
        for (const auto& [phase, states] : m_calculated) {
            for (const Equilibrium& state : states) {
                translated<ECapeComputation>([&] { doubtProperties(m_mixture, state, all); });
            }
        }
        CapeArrayString texts;
        for (const Diagnostic& one : all) {
            if (std::ranges::count(texts, one.message.toStdString()) == 0) {
                texts.push_back(one.message.toStdString());
            }
        }
        return texts;
    }

private:
    struct Result {
        CapeString property;
        CapeString phase;
        CapeString calcType;
        CapeString basis;
        Numbers values;
    };

    [[noreturn]] static void unknown(const CapeString& name) {
        fail<ECapeInvalidArgument>(formatted(Tr::tr("\"%1\" is not an identifier that this package supports here."),
                                             excerpt(QString::fromStdString(name))));
    }

    /// Only when all has been calculated, so that a call stores all or nothing.
    static void store(Material& material, const std::vector<Result>& results) {
        for (const Result& one : results) {
            material.SetProp(one.property, one.phase, {}, one.calcType, one.basis, one.values);
            const bool isCaloric = folded(one.property) == "enthalpy" || folded(one.property) == "entropy";
            if (isCaloric && folded(one.phase) == "overall") {
                tieToState(material, one.property);
            }
        }
    }

    static void tieToState(Material& material, const CapeString& property) {
        if (auto* own = dynamic_cast<OwnMaterial*>(&material)) {
            own->tieToState(property);
        }
    }

    Equilibrium flashOf(const Material& material, const QString& type) const {
        const auto* own = dynamic_cast<const OwnMaterial*>(&material);
        const auto caloric = [&](const char* name) {
            return own != nullptr ? own->flashCondition(name)
                                  : material.GetProp(name, "Overall", {}, "Mixture", "mole").at(0);
        };
        Conditions conditions;
        std::optional<double> vaporByMass;
        if (type.contains('t')) {
            conditions.t = material.GetProp("temperature", "Overall", {}, {}, {}).at(0);
        }
        if (type.contains('p')) {
            conditions.p = material.GetProp("pressure", "Overall", {}, {}, {}).at(0);
        }
        if (type.endsWith("vf")) {
            vaporByMass = own != nullptr ? own->vaporFractionByMass() : std::nullopt;
            conditions.vaporFraction =
                material.GetProp("phaseFraction", "Vapor", {}, {}, vaporByMass ? "mass" : "mole").at(0);
        } else if (type.endsWith('h')) {
            conditions.enthalpy = caloric("enthalpy");
        } else if (type.endsWith('s')) {
            conditions.entropy = caloric("entropy");
        }
        const Numbers feed = compositionOf(material, "Overall");
        Equilibrium state = translated<ECapeComputation>([&] {
            return vaporByMass ? flashToVaporMass(m_mixture, feed, conditions) : flash(m_mixture, feed, conditions);
        });
        // A caller that reads only Vapor and Liquid would lose the rest without notice.
        const bool takesTwo =
            own != nullptr ? own->knowsSecondLiquid() : std::ranges::count(material.PhaseIds(), "liquid2", folded) > 0;
        if (state.liquids().size() > (takesTwo ? 2 : 1)) {
            fail<ECapeComputation>(formatted(
                takesTwo
                    ? Tr::tr("At %1 K and %2 bar there are three liquid phases, and this package names only two.")
                    : Tr::tr("At %1 K and %2 bar the liquid splits into two liquid phases. To get them as Liquid and "
                             "Liquid2, set the phaseFraction of Liquid2 to 0 before the flash."),
                state.t, state.p / 1e5));
        }
        return state;
    }

    /// The phases may be left from a flash of another feed.
    void checkPhasesMakeUpFeed(const Material& material, const Phases& phases) const {
        Numbers missing;
        try {
            missing = compositionOf(material, "Overall");
        } catch (const ECapeRoot&) { // The caller has set the phases alone.
            return;
        }
        for (const auto& [state, share] : phases) {
            for (size_t i = 0; i < missing.size(); ++i) {
                missing[i] -= share * state.x[i];
            }
        }
        if (std::ranges::any_of(missing, [](double one) { return std::abs(one) > 1e-3; })) {
            fail<ECapeThrmPropertyNotAvailable>(
                Tr::tr("The phases do not add up to the Overall composition. Calculate the equilibrium again."));
        }
    }

    /// The states that a property was calculated for, as the cautions take them.
    std::vector<Equilibrium> statesOf(const Material& material, const Phases& phases, bool pure) const {
        std::vector<Equilibrium> states;
        for (const auto& [state, share] : phases) {
            const bool isVapor = state.phase == Phase::Vapor;
            std::vector<Numbers> compositions{state.x};
            if (pure) {
                compositions.clear();
                std::ranges::transform(positionsOf(material), std::back_inserter(compositions),
                                       [this](size_t i) { return pureComposition(m_ids.size(), i); });
            }
            for (const Numbers& x : compositions) {
                states.push_back(isVapor ? Equilibrium{state.t, state.p, 1, {}, x}
                                         : Equilibrium{state.t, state.p, 0, x, {}});
            }
        }
        return states;
    }

    std::vector<size_t> positionsOf(const Material& material) const {
        std::vector<size_t> positions;
        for (const CapeString& id : material.ComponentIds()) {
            auto found = std::ranges::find(m_ids, id);
            if (found == m_ids.end()) {
                found = std::ranges::find(m_ids, folded(id), folded);
            }
            if (found == m_ids.end()) {
                unknown(id);
            }
            positions.push_back(found - m_ids.begin());
        }
        return positions;
    }

    /// A vector or matrix of the package's compounds, for those of the material.
    Numbers picked(const Numbers& values, const std::vector<size_t>& positions, bool matrix = false) const {
        Numbers own;
        for (const size_t j : matrix ? positions : std::vector<size_t>{0}) {
            std::ranges::transform(positions, std::back_inserter(own),
                                   [&](size_t i) { return values[j * m_ids.size() + i]; });
        }
        return own;
    }

    Numbers compositionOf(const Material& material, const CapeString& phase) const {
        const Numbers given = material.GetProp("fraction", phase, {}, {}, "mole");
        const double sum = std::reduce(given.begin(), given.end());
        if (!(std::abs(sum - 1) < 1e-3) || std::ranges::min(given) < 0) {
            fail<ECapeInvalidArgument>(
                formatted(Tr::tr("The fractions of %1 add up to %2, and must be positive and add up to 1."),
                          QString::fromStdString(phase), sum));
        }
        Numbers x(m_ids.size());
        for (size_t k = 0; const size_t i : positionsOf(material)) {
            x[i] = given.at(k++) / sum;
        }
        return x;
    }

    Phases phasesOf(const Material& material, const QString& phase, const Identifier& identifier, bool pure) const {
        const double t = material.GetProp("temperature", "Overall", {}, {}, {}).at(0);
        const double p = identifier.pureProperty() != nullptr
                             ? atmosphere
                             : material.GetProp("pressure", "Overall", {}, {}, {}).at(0);
        if (!(t > 0 && p > 0)) {
            fail<ECapeInvalidArgument>(Tr::tr("The temperature and the pressure must be above zero."));
        }
        const bool overall = phase == "overall" && identifier.pureProperty() == nullptr;
        const CapeString liquid = phase == "liquid2" ? "Liquid2" : "Liquid";
        CapeArrayString names{phase == "vapor" ? "Vapor" : liquid};
        if (overall) {
            names = material.PhaseIds();
        } else if (identifier.isKValues()) {
            names = CapeArrayString{"Vapor", "Liquid"};
        }
        Phases phases;
        double shares = 0;
        for (const CapeString& name : names) {
            const PhaseState state{folded(name) == "vapor" ? Phase::Vapor : Phase::Liquid, t, p,
                                   pure ? Numbers() : compositionOf(material, name)};
            phases.emplace_back(state, overall ? material.GetProp("phaseFraction", name, {}, {}, "mole").at(0) : 1);
            shares += phases.back().second;
        }
        if (overall && !(std::abs(shares - 1) < 1e-6)) {
            fail<ECapeThrmPropertyNotAvailable>(Tr::tr(
                "An Overall property needs the phases, whose fractions add up to 1. Calculate the equilibrium first."));
        }
        if (overall) {
            checkPhasesMakeUpFeed(material, phases);
        }
        return phases;
    }

    template <class ReadPhases>
    Result resultOf(const Material& material, const CapeString& name, const CapeString& phase,
                    const CapeString& calcType, const ReadPhases& read) const {
        const Identifier identifier(name);
        const QString where = folded(phase);
        const bool pure = folded(calcType) == "pure";
        const bool onlyPure = identifier.pureProperty() != nullptr;
        const bool overall = where == "overall" && !onlyPure;
        const bool betweenPhases =
            where == "vaporliquid" && (identifier.isKValues() || identifier.name == "surfacetension");
        if (!identifier.isSupported() || (pure ? identifier.byComposition() || identifier.isKValues() : onlyPure) ||
            (overall && (pure || !identifier.derivative.isEmpty()))) {
            unknown(name);
        }
        if (!betweenPhases &&
            (identifier.isKValues() || !QStringList{"vapor", "liquid", "liquid2", "overall"}.contains(where))) {
            unknown(phase);
        }
        Numbers values =
            translated<ECapeComputation>([&] { return calculate(m_mixture, identifier, read(), pure, overall); });
        if (pure || identifier.isVector() || identifier.byComposition()) {
            values = picked(values, positionsOf(material), identifier.isVector() && identifier.byComposition());
        }
        return {name, phase, calcType, identifier.basis() == Identifier::Basis::None ? "" : "mole", values};
    }

    Diagnostics m_assumptions;
    Mixture m_mixture;
    CapeArrayString m_ids;
    std::optional<Equilibrium> m_last;
    std::map<CapeString, std::vector<Equilibrium>> m_calculated; ///< By the last CalcProp, for each phase it named.
};

} // namespace

std::shared_ptr<ICapeThermoPropertyPackage> makePropertyPackage(const Package& package, const MixtureData& data) {
    return std::make_shared<PropertyPackage>(package, data);
}

} // namespace thermobank::cape_open
