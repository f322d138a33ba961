#include "app/cape_open/identifiers.h"
#include "app/cape_open/own_material.h"
#include "model/mixture/mixing_rules.h"

#include <cmath>
#include <numeric>

namespace thermobank::cape_open {
namespace {

const QString overallPhase = "overall";

/// Keeps each value on the basis that it was set on, and converts it when it is read.
class MaterialObject : public ICapeThermoMaterialObject, public OwnMaterial {
public:
    explicit MaterialObject(std::shared_ptr<ICapeThermoPropertyPackage> package)
        : m_package(std::move(package)), m_list(m_package->GetComponentList()) {}

    CapeArrayString ComponentIds() const override { return m_list.compIds; }
    long GetNumComponents() const override { return long(m_list.compIds.size()); }
    CapeArrayString GetPropList() const override { return m_package->GetPropList(); }
    CapeArrayBoolean PropCheck(const CapeArrayString& props) const override {
        return m_package->PropCheck(*this, props);
    }
    CapeArrayVariant GetUniversalConstant(const CapeArrayString& props) const override {
        return m_package->GetUniversalConstant(*this, props);
    }
    void CalcProp(const CapeArrayString& props, const CapeArrayString& phases, const CapeString& calcType) override {
        m_package->CalcProp(*this, props, phases, calcType);
    }
    void CalcEquilibrium(const CapeString& flashType, const CapeArrayString& props) override {
        m_package->CalcEquilibrium(*this, flashType, props);
    }
    std::shared_ptr<ICapeThermoMaterialObject> Duplicate() const override {
        return std::make_shared<MaterialObject>(*this);
    }
    std::shared_ptr<ICapeThermoMaterialObject> CreateMaterialObject() const override {
        return std::make_shared<MaterialObject>(m_package);
    }

    CapeArrayString PhaseIds() const override {
        CapeArrayString phases{"Vapor", "Liquid", "Liquid2"};
        std::erase_if(phases, [this](const CapeString& phase) {
            return !m_entries.contains({"fraction", folded(phase), false});
        });
        return phases;
    }

    CapeArrayVariant GetComponentConstant(const CapeArrayString& props, const CapeArrayString& compIds) const override {
        const CapeArrayVariant all = m_package->GetComponentConstant(*this, props);
        CapeArrayVariant chosen;
        for (size_t k = 0; k < props.size(); ++k) {
            std::ranges::transform(positions(compIds), std::back_inserter(chosen),
                                   [&](size_t i) { return all[k * m_list.compIds.size() + i]; });
        }
        return chosen;
    }

    CapeArrayString AvailableProps() const override {
        CapeArrayString names;
        for (const auto& [key, entry] : m_entries) {
            if (entry.age != Age::Outdated && std::ranges::count(names, key.property, folded) == 0) {
                names.push_back(entry.spelling);
            }
        }
        return names;
    }

    void RemoveResults(const CapeArrayString& props) override {
        const bool phases = std::ranges::count(props, "phasefraction", folded) > 0;
        std::erase_if(m_entries, [&](const auto& entry) {
            return props.empty() || std::ranges::count(props, entry.first.property, folded) > 0 ||
                   (phases && entry.first.phase != overallPhase);
        });
    }

    void SetProp(const CapeString& property, const CapeString& phase, const CapeArrayString& compIds,
                 const CapeString& calcType, const CapeString& basis, const CapeArrayDouble& values) override {
        const Key key = keyOf(property, phase, calcType, basis);
        const bool byMass = folded(basis) == "mass";
        checkValues(key, compIds, basis, values);
        Entry entry{property, values, byMass};
        if (!compIds.empty()) {
            entry.values = valuesSoFar(key, byMass);
            for (size_t k = 0; const size_t i : positions(compIds)) {
                entry.values[i] = values[k++];
            }
        }
        if (isState(key) && key.property != "totalflow") {
            dropResults(key);
        }
        if (key.phase == overallPhase && (key.property == "flow" || key.property == "totalflow")) {
            dropPhaseFlows();
        }
        m_entries[key] = entry;
        m_knowsSecondLiquid = m_knowsSecondLiquid || key.phase == "liquid2";
        if (key.property == "flow") {
            followFlows(key.phase);
            if (key.phase != overallPhase) {
                addUpPhaseFlows();
            }
        } else if (key.property == "fraction" || key.property == "totalflow") {
            m_entries.erase({"flow", key.phase, false});
        }
    }

    CapeArrayDouble GetProp(const CapeString& property, const CapeString& phase, const CapeArrayString& compIds,
                            const CapeString& calcType, const CapeString& basis) const override {
        const Key key = keyOf(property, phase, calcType, basis);
        if (const auto found = m_entries.find(key); found != m_entries.end() && found->second.age == Age::Outdated) {
            refuseAbsent(key);
        }
        Numbers values = isState(key) ? stateValue(key, folded(basis) == "mass")
                                      : propertyValue(key, Identifier(property), folded(basis));
        if (!compIds.empty()) {
            if (values.size() % m_list.compIds.size() != 0 ||
                (!isVector(key) && !Identifier(property).byComposition())) {
                fail<ECapeInvalidArgument>(formatted(Tr::tr("%1 has no value for each compound."), key.property));
            }
            Numbers chosen;
            for (const size_t j : values.size() > m_list.compIds.size() ? positions(compIds) : std::vector<size_t>{0}) {
                std::ranges::transform(positions(compIds), std::back_inserter(chosen),
                                       [&](size_t i) { return values[j * m_list.compIds.size() + i]; });
            }
            values = chosen;
        }
        if (std::ranges::any_of(values, [](double value) { return std::isnan(value); })) {
            refuseAbsent(key);
        }
        return values;
    }

    void tieToState(const CapeString& property) override {
        m_entries.at({folded(property), overallPhase, false}).age = Age::OfThisState;
    }

    double flashCondition(const CapeString& property) const override {
        return propertyValue({folded(property), overallPhase, false}, Identifier(property), "mole").at(0);
    }

    bool knowsSecondLiquid() const override { return m_knowsSecondLiquid; }

    std::optional<double> vaporFractionByMass() const override {
        const Entry& entry = entryOf({"phasefraction", "vapor", false});
        return entry.byMass ? std::optional(entry.values.at(0)) : std::nullopt;
    }

private:
    /// Of the Overall enthalpy and entropy.
    enum class Age : std::uint8_t { SetByCaller, OfThisState, Outdated };

    struct Key {
        QString property;
        QString phase;
        bool pure;

        bool operator<(const Key& other) const {
            return std::tie(property, phase, pure) < std::tie(other.property, other.phase, other.pure);
        }
    };

    struct Entry {
        CapeString spelling;
        Numbers values;
        bool byMass = false;
        Age age = Age::SetByCaller;
    };

    static bool isAmount(const Key& key) {
        return QStringList{"fraction", "flow", "totalflow", "phasefraction"}.contains(key.property);
    }
    static bool isState(const Key& key) {
        return isAmount(key) || key.property == "temperature" || key.property == "pressure";
    }
    static bool isVector(const Key& key) {
        return key.pure || key.property == "fraction" || key.property == "flow" ||
               Identifier(key.property.toStdString()).isVector();
    }

    [[noreturn]] static void refuseAbsent(const Key& key) {
        fail<ECapeThrmPropertyNotAvailable>(
            formatted(Tr::tr("%1 has not been set or calculated for %2, or that phase does not exist."),
                      excerpt(key.property), key.phase));
    }

    static Key keyOf(const CapeString& property, const CapeString& phase, const CapeString& calcType,
                     const CapeString& basis) {
        Key key{folded(property), folded(phase), folded(calcType) == "pure"};
        key.pure = key.pure && !isState(key);
        const bool ofWhole = key.property == "temperature" || key.property == "pressure";
        if (key.property.isEmpty() ||
            !QStringList{"vapor", "liquid", "liquid2", "vaporliquid", overallPhase}.contains(key.phase) ||
            (ofWhole && key.phase != overallPhase)) {
            fail<ECapeInvalidArgument>(
                Tr::tr("Name a property, and the phase Vapor, Liquid, Liquid2, VaporLiquid or Overall. "
                       "Temperature and pressure are Overall."));
        }
        if (!QStringList{"", "mixture", "pure"}.contains(folded(calcType)) ||
            !QStringList{"", "mole", "mass"}.contains(folded(basis)) || (isAmount(key) && basis.empty())) {
            fail<ECapeInvalidArgument>(Tr::tr("The calculation type is Mixture or Pure. The basis is mole or mass, and "
                                              "fractions and flows need one."));
        }
        return key;
    }

    /// A caller's own property may have any number of values, unless they are read by compound or converted.
    void checkValues(const Key& key, const CapeArrayString& compIds, const CapeString& basis,
                     const Numbers& values) const {
        const Identifier identifier(key.property.toStdString());
        const bool hasBasis = identifier.basis() != Identifier::Basis::None;
        const bool known = isState(key) || identifier.isSupported();
        const size_t count = m_list.compIds.size();
        size_t expected = 1;
        if (isVector(key)) {
            expected = compIds.empty() ? count : compIds.size();
        }
        if (identifier.byComposition() && !key.pure) {
            expected *= count;
        }
        const bool counted = known || isVector(key) || hasBasis;
        const bool takesCompounds = isVector(key) && !identifier.byComposition();
        if (values.empty() || (counted && values.size() != expected) || (!compIds.empty() && !takesCompounds)) {
            fail<ECapeInvalidArgument>(formatted(Tr::tr("%1 takes %2 values here."), key.property, expected));
        }
        if (known && hasBasis && basis.empty()) {
            fail<ECapeInvalidArgument>(formatted(Tr::tr("%1 needs the basis mole or mass."), key.property));
        }
    }

    std::vector<size_t> positions(const CapeArrayString& compIds) const {
        std::vector<size_t> found;
        for (const CapeString& id : compIds.empty() ? m_list.compIds : compIds) {
            found.push_back(std::ranges::find(m_list.compIds, folded(id), folded) - m_list.compIds.begin());
            if (found.back() == m_list.compIds.size()) {
                fail<ECapeInvalidArgument>(
                    formatted(Tr::tr("This material has no compound \"%1\"."), excerpt(QString::fromStdString(id))));
            }
        }
        return found;
    }

    /// What a call that sets only some compounds leaves for the others. NaN stands for no value.
    Numbers valuesSoFar(const Key& key, bool byMass) const {
        const auto old = m_entries.find(key);
        if (old != m_entries.end() && old->second.byMass == byMass) {
            return old->second.values;
        }
        if (key.property == "flow" && hasFlows(key.phase)) {
            return stateValue(key, byMass);
        }
        Numbers none(m_list.compIds.size(), NAN);
        return none;
    }

    bool hasFlows(const QString& phase) const {
        const auto has = [this](const char* property, const QString& where) {
            return m_entries.contains({property, where, false});
        };
        if (has("flow", phase)) {
            return true;
        }
        return has("fraction", phase) &&
               (has("totalflow", phase) || (has("phasefraction", phase) && has("totalflow", overallPhase)));
    }

    /// Sets a phase's total and fractions from its flows. A stream that has stopped keeps its composition.
    void followFlows(const QString& phase) {
        const Entry flows = entryOf({"flow", phase, false});
        const double total = std::reduce(flows.values.begin(), flows.values.end());
        m_entries[{"totalflow", phase, false}] = {"totalFlow", {total}, flows.byMass};
        if (total != 0) {
            m_entries[{"fraction", phase, false}] = {
                "fraction", weightedFractions(flows.values, Numbers(flows.values.size(), 1)), flows.byMass};
        }
    }

    /// Once the flows of both phases are set, they decide the Overall flows and the phase fractions.
    void addUpPhaseFlows() {
        const Key vaporKey{"flow", "vapor", false};
        const Key liquidKey{"flow", "liquid", false};
        if (!m_entries.contains(vaporKey) || !m_entries.contains(liquidKey) ||
            m_entries.contains({"fraction", "liquid2", false})) {
            return;
        }
        const Numbers vapor = stateValue(vaporKey, false);
        Numbers both = stateValue(liquidKey, false);
        std::ranges::transform(both, vapor, both.begin(), std::plus());
        const double total = std::reduce(both.begin(), both.end());
        if (std::isnan(total)) {
            return;
        }
        m_entries[{"flow", overallPhase, false}] = {"flow", both};
        followFlows(overallPhase);
        if (total != 0) {
            const double share = std::reduce(vapor.begin(), vapor.end()) / total;
            m_entries[{"phasefraction", "vapor", false}] = {"phaseFraction", {share}};
            m_entries[{"phasefraction", "liquid", false}] = {"phaseFraction", {1 - share}};
        }
    }

    /// A phase whose share is known follows a new Overall flow.
    void dropPhaseFlows() {
        for (const QString phase : {"vapor", "liquid", "liquid2"}) {
            if (m_entries.contains({"phasefraction", phase, false})) {
                m_entries.erase({"flow", phase, false});
                m_entries.erase({"totalflow", phase, false});
            }
        }
    }

    /// What was calculated for another state must not be read as this one's. The Overall enthalpy and entropy stay for
    /// a flash to start from.
    void dropResults(const Key& changed) {
        for (auto& [key, entry] : m_entries) {
            entry.age = entry.age == Age::OfThisState ? Age::Outdated : entry.age;
        }
        std::erase_if(m_entries, [&](const auto& entry) {
            const Key& key = entry.first;
            const bool affected =
                key.phase == overallPhase || key.phase == "vaporliquid" ||
                (changed.property != "phasefraction" && (changed.phase == overallPhase || key.phase == changed.phase));
            const bool specification =
                key.phase == overallPhase && (key.property == "enthalpy" || key.property == "entropy");
            return affected && !specification && Identifier(key.property.toStdString()).isSupported();
        });
    }

    const Entry& entryOf(const Key& key) const {
        const auto found = m_entries.find(key);
        if (found == m_entries.end()) {
            refuseAbsent(key);
        }
        return found->second;
    }

    /// In kg/mol.
    double molarMassOf(const QString& phase) const {
        return dot(stateValue({"fraction", phase, false}, false), m_list.molwt) / 1000;
    }

    Numbers stateValue(const Key& key, bool byMass) const {
        const auto scaled = [](Numbers values, double factor) {
            std::ranges::for_each(values, [factor](double& value) { value *= factor; });
            return values;
        };
        const auto other = [&](const char* property, const QString& phase) {
            return stateValue({property, phase, false}, byMass);
        };
        if (key.property == "flow" && !m_entries.contains(key)) {
            return scaled(other("fraction", key.phase), other("totalflow", key.phase)[0]);
        }
        if (key.property == "totalflow" && key.phase != overallPhase && !m_entries.contains(key)) {
            return scaled(other("phasefraction", key.phase), other("totalflow", overallPhase)[0]);
        }
        const Entry& entry = entryOf(key);
        if (entry.byMass == byMass || !isAmount(key)) {
            return entry.values;
        }
        if (key.property == "flow") {
            Numbers flows = entry.values;
            std::ranges::transform(flows, m_list.molwt, flows.begin(), [byMass](double flow, double weight) {
                return byMass ? flow * weight / 1000 : flow * 1000 / weight;
            });
            return flows;
        }
        if (key.property == "fraction") {
            Numbers sizes = m_list.molwt;
            std::ranges::for_each(sizes, [byMass](double& size) { size = byMass ? size : 1 / size; });
            return weightedFractions(entry.values, sizes);
        }
        return scaled(entry.values, std::pow(molarMassOf(key.phase) /
                                                 (key.property == "phasefraction" ? molarMassOf(overallPhase) : 1),
                                             byMass ? 1 : -1));
    }

    Numbers propertyValue(const Key& key, const Identifier& identifier, const QString& basis) const {
        using enum Identifier::Basis;
        const Entry& entry = entryOf(key);
        Numbers values = entry.values;
        if (identifier.basis() == None || (!basis.isEmpty() && entry.byMass == (basis == "mass"))) {
            return values;
        }
        const bool extensive = identifier.basis() == PerAmount && !key.pure &&
                               !identifier.name.contains("heatcapacity") && !identifier.byComposition();
        if ((basis.isEmpty() && !extensive) ||
            (identifier.byComposition() && (identifier.basis() == PerAmount || entry.byMass))) {
            fail<ECapeInvalidArgument>(formatted(Tr::tr("%1 is not defined on this basis. Use mole."), key.property));
        }
        if (basis.isEmpty()) { // The total for the phase's flow.
            return {values[0] * stateValue({"totalflow", key.phase, false}, entry.byMass)[0]};
        }
        double density = 0;
        if (identifier.byComposition()) { // The molar mass changes with the composition too.
            MaterialObject copy = *this;
            copy.CalcProp({"density"}, {key.phase.toStdString()}, "Mixture");
            density = copy.entryOf({"density", key.phase, false}).values[0];
        }
        for (size_t i = 0; i < values.size(); ++i) {
            const double weight = key.pure ? m_list.molwt[i] / 1000 : molarMassOf(key.phase);
            values[i] *= (identifier.basis() == Density) == (basis == "mass") ? weight : 1 / weight;
            values[i] += density == 0 ? 0 : density * (m_list.molwt[i] / 1000 - weight);
        }
        return values;
    }

    std::shared_ptr<ICapeThermoPropertyPackage> m_package;
    ComponentList m_list;
    std::map<Key, Entry> m_entries;
    bool m_knowsSecondLiquid = false;
};

class MaterialTemplate : public ICapeThermoMaterialTemplate {
public:
    explicit MaterialTemplate(std::shared_ptr<ICapeThermoPropertyPackage> package) : m_blank(std::move(package)) {}

    std::shared_ptr<ICapeThermoMaterialObject> CreateMaterialObject() const override { return m_blank.Duplicate(); }
    void SetProp(const CapeString& property, const CapeArrayDouble& values) override {
        m_blank.SetProp(property, "Overall", {}, {}, "mole", values);
    }

private:
    MaterialObject m_blank;
};

} // namespace

std::shared_ptr<ICapeThermoMaterialTemplate>
CreateMaterialTemplate(std::shared_ptr<ICapeThermoPropertyPackage> package) {
    return std::make_shared<MaterialTemplate>(std::move(package));
}

} // namespace thermobank::cape_open
