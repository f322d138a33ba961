#include "model/mixture/model_choice.h"

#include "model/mixture/mixture.h"
#include "model/properties/methods.h"
#include "model/units/formula.h"

#include <cmath>

namespace thermobank {
namespace {

bool boilsBelow(const Component& component, double t) {
    if (const auto boiling = component.constant(key::normalBoilingPoint)) {
        return *boiling < t;
    }
    return 0.65 * component.constant(key::criticalTemperature).value_or(INFINITY) < t;
}

/// A hydrocarbon, a permanent or acid gas, or a halogenated refrigerant: what cubic equations were made for.
bool suitsCubic(const Component& component) {
    static const QStringList gases{"H2", "D2", "He", "Ne",  "Ar",  "Kr",  "Xe",
                                   "N2", "O2", "CO", "CO2", "H2S", "COS", "N2O"};
    const Atoms atoms = atomsOf(component.chemicalFormula);
    const bool isRefrigerant = atoms.contains("F") && atoms.size() > 1 && boilsBelow(component, 290);
    return isHydrocarbon(component) || isRefrigerant ||
           std::ranges::any_of(gases, [&](const QString& gas) { return atomsOf(gas) == atoms; });
}

/// It has a Henry's constant, and would not be stored as a liquid.
bool isGasInWater(const Component& component) {
    return PropertyFunction(component, "henryConstant").exists() &&
           boilsBelow(component, isHydrocarbon(component) ? 150 : 270);
}

class ModelChooser {
public:
    ModelChooser(Package& package, const MixtureData& data) : m_package(package), m_data(data) {
        for (const Component& component : data.components) {
            if (isWater(component)) {
                m_hasWater = true;
            } else {
                m_others.push_back(&component);
            }
        }
    }

    QString choose() {
        if (!m_hasWater && allOthers(suitsCubic) && takes("pr")) {
            return Tr::tr("Peng-Robinson is used, since the components are hydrocarbons or gases.");
        }
        if (m_data.components.size() == 1 && takes("nrtl", true)) {
            return Tr::tr("A polar fluid is calculated from its own curves, with a Peng-Robinson vapor.");
        }
        if (m_hasWater && m_package.henry && allOthers(isGasInWater) && takes("nrtl", true)) {
            return Tr::tr("Henry's law with a Peng-Robinson vapor is used, since these are gases in water.");
        }
        const bool hasGasOrCut =
            !allOthers([](const Component& one) { return !boilsBelow(one, 280) && !isPseudocomponent(one); });
        if (allOthers(suitsCubic) && hasGasOrCut && takes("pr")) {
            return Tr::tr("Peng-Robinson is used, since these are hydrocarbons or gases with free water.");
        }
        const bool hasPermanentGas = !allOthers([](const Component& one) { return !boilsBelow(one, 200); });
        if (hasPermanentGas && !m_hasWater && takes("pr")) {
            return Tr::tr("Peng-Robinson is used, since an activity model cannot dissolve gases in these liquids.");
        }
        return chooseActivityModel();
    }

private:
    QString chooseActivityModel() {
        const bool dense = m_package.conditions.p > realVaporAbove;
        for (const ActivityModel model :
             {ActivityModel::Nrtl, ActivityModel::Uniquac, ActivityModel::Unifac, ActivityModel::Wilson}) {
            const QString key = activityModelKeys().at(int(model));
            if (!(dense && takes(key, true)) && !takes(key)) {
                continue;
            }
            return model == ActivityModel::Unifac
                       ? Tr::tr("UNIFAC is used, since the liquid is polar and some pairs have no parameters. It is an "
                                "estimate.")
                       : formatted(Tr::tr("%1 is used, since the liquid is polar and every pair has parameters."),
                                   activityModelNames().at(int(model)));
        }
        m_package.setModel("nrtl");
        return Tr::tr("The liquid needs an activity model, and none has all the parameters. NRTL is tried.");
    }

    template <class Test>
    bool allOthers(const Test& test) const {
        return std::ranges::all_of(m_others, [&](const Component* one) { return test(*one); });
    }

    /// Takes this model if the data have all that it needs.
    bool takes(const QString& model, bool realVapor = false) {
        m_package.setModel(model);
        if (realVapor) {
            m_package.equation = StateEquation::PengRobinson;
        }
        Package strict = m_package;
        strict.missing = MissingBinaries::Refuse;
        return bool(attempt([&](Diagnostics& unheard) { Mixture(strict, m_data, unheard).at(roomTemperature); }));
    }

    Package& m_package;
    const MixtureData& m_data;
    bool m_hasWater = false;
    std::vector<const Component*> m_others;
};

} // namespace

QString chooseModel(Package& package, const MixtureData& data) {
    return ModelChooser(package, data).choose();
}

} // namespace thermobank
