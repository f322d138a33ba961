#include "model/mixture/mixture.h"

#include "model/mixture/gamma_phi.h"
#include "model/properties/later_release.h"
#include "model/properties/methods.h"

#include <cmath>

namespace thermobank {
namespace {

/// Søreide and Whitson's kij (1992) of water with pentane and heavier, for the phases other than the water.
constexpr double waterWithOil = 0.5;

bool isWaterAndOil(const Component& a, const Component& b) {
    return (isWater(a) && isHydrocarbon(b)) || (isWater(b) && isHydrocarbon(a));
}

/// No table has a kij for such a pair, and zero is usual.
bool isCutInOil(const Component& a, const Component& b) {
    return isHydrocarbon(a) && isHydrocarbon(b) && (isPseudocomponent(a) || isPseudocomponent(b));
}

std::unique_ptr<CubicModel> makeCubic(const Package& package, const MixtureData& data, const Fluids& fluids,
                                      Diagnostics& diagnostics) {
    std::vector<CubicModel::Interaction> interactions;
    QStringList missing;
    QStringList withWater;
    for (size_t j = 0; j < fluids.size() && package.missing != MissingBinaries::IgnoreAll; ++j) {
        for (size_t i = 0; i < j; ++i) {
            if (const auto binary = data.binary(package.pairModelsInUse().back(), i, j)) {
                interactions.push_back({i, j, binary->matrices.value("k").first});
                if (!binary->caution.isEmpty()) {
                    diagnostics.warning(binary->caution);
                }
            } else if (isWaterAndOil(data.components[i], data.components[j])) {
                interactions.push_back({i, j, waterWithOil});
                withWater << data.components[isWater(data.components[i]) ? j : i].name;
            } else if (!isCutInOil(data.components[i], data.components[j])) {
                missing << data.components[i].name + " + " + data.components[j].name;
            }
        }
    }
    if (!missing.isEmpty()) {
        diagnostics.add({package.isCubic() ? Severity::Warning : Severity::Note,
                         formatted(Tr::tr("%1 has no binary parameter kij for %2. It is taken as zero."),
                                   stateEquationNames().at(int(package.equation)), listOfPairs(missing))});
    }
    if (!withWater.isEmpty()) {
        diagnostics.note(formatted(Tr::tr("The usual kij of %1 is taken for water with %2."), waterWithOil,
                                   excerpt(withWater.join(", "))));
    }
    return std::make_unique<CubicModel>(package.equation, fluids, interactions);
}

} // namespace

Mixture::Mixture(Package package, const MixtureData& data, Diagnostics& diagnostics)
    : m_package(std::move(package)), m_fluids(data.components.begin(), data.components.end()), m_henry(size()) {
    if (m_package.equation == StateEquation::GraysonStreed) {
        throw Refusal(Tr::tr("Grayson-Streed cannot be calculated, since the CMP format does not define it. Choose "
                             "Peng-Robinson or SRK."));
    }
    if (size() == 0 || size() > mostComponents) {
        throw Refusal(formatted(Tr::tr("A mixture has 1 to %1 components."), mostComponents));
    }
    for (const QString& notice : data.notices) {
        diagnostics.warning(notice);
    }
    for (size_t i = 0; i < size(); ++i) {
        const Component& component = data.components[i];
        for (const QString& warning : recordWarnings(component)) {
            diagnostics.warning(warning);
        }
        if (std::ranges::count(data.components, component.id, &Component::id) > 1) {
            throw Refusal(formatted(Tr::tr("%1 is in the mixture twice. Keep one."), component.name));
        }
        if (isWater(component)) {
            m_water = i;
        }
    }
    if (m_package.missing == MissingBinaries::IgnoreAll && !m_package.pairModelsInUse().empty() && size() > 1) {
        diagnostics.note(Tr::tr("All binary parameters are taken as zero, as asked."));
    }
    auto cubic =
        m_package.equation == StateEquation::Ideal ? nullptr : makeCubic(m_package, data, m_fluids, diagnostics);
    if (m_package.isCubic()) {
        m_model = std::move(cubic);
        return;
    }
    std::vector<size_t> solvents;
    QStringList gases;
    for (size_t i = 0; i < size(); ++i) {
        m_henry[i] = m_package.henry && m_water && i != m_water && m_fluids[i].function("henryConstant").exists();
        if (m_henry[i]) {
            gases << data.components[i].name;
        } else {
            solvents.push_back(i);
        }
        m_fluids[i].pressureRange(m_henry[i]); // It refuses here, and not in the middle of a flash.
    }
    if (!gases.isEmpty()) {
        diagnostics.note(formatted(Tr::tr("Henry's law in water is used for %1."), gases.join(", ")));
    }
    auto excess = makeExcessModel(m_package, data, solvents, diagnostics);
    m_model = std::make_unique<GammaPhiModel>(m_fluids, solvents, std::move(excess), std::move(cubic),
                                              m_package.activity != ActivityModel::Wilson);
}

PhaseModel& Mixture::at(double t) const {
    m_model->setTemperature(t);
    return *m_model;
}

double Mixture::enthalpy(const PhaseState& state) const {
    double sum = at(state.t).residualEnthalpy(state.phase, state.p, state.x);
    for (size_t i = 0; i < size(); ++i) {
        sum += state.x[i] > 0 ? state.x[i] * m_fluids[i].idealGas(state.t).enthalpy : 0;
    }
    return sum;
}

double Mixture::entropy(const PhaseState& state) const {
    const auto& [phase, t, p, x] = state;
    Numbers logPhi;
    at(t).logFugacityCoefficients(phase, p, x, logPhi);
    double sum = (at(t).residualEnthalpy(phase, p, x) - at(t).gibbsBeyondFugacities(phase, p, x)) / t -
                 gasConstant * std::log(p / atmosphere);
    for (size_t i = 0; i < size(); ++i) {
        sum += x[i] > 0 ? x[i] * (m_fluids[i].idealGas(t).entropy - gasConstant * (std::log(x[i]) + logPhi[i])) : 0;
    }
    return sum;
}

double Mixture::molarMass(const Numbers& x) const {
    double sum = 0;
    for (size_t i = 0; i < size(); ++i) {
        sum += x[i] * m_fluids[i].constant(key::molecularWeight);
    }
    return sum;
}

} // namespace thermobank
