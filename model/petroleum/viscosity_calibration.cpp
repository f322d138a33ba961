#include "model/petroleum/viscosity_calibration.h"

#include "model/properties/methods.h"
#include "model/properties/oil_viscosity.h"
#include "model/text/numbers.h"

#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

/// The share of an assay's shift that a cut takes. The light cuts are the best known.
double shareOfShift(const Component& cut) {
    return std::pow(std::min(cut.constant(key::normalBoilingPoint).value_or(0) / 850, 1.0), 3);
}

/// One assay's dry oil at the temperature of its measurement.
class MeasuredOil {
public:
    MeasuredOil(const Stream& stream, size_t assay, OilViscosity measured) : m_measured(measured) {
        for (const Portion* portion : stream.portions()) {
            const Component& one = portion->component;
            if (portion->molesByAssay[assay] > 0 && !isWater(one)) {
                m_parts.push_back(&one);
                m_masses.push_back(portion->molesByAssay[assay] * one.molarMass().value_or(NAN));
                m_densities.push_back(ofLiquid(one, key::liquidDensity) * one.molarMass().value_or(NAN) / 1000);
            }
        }
        const double total = std::reduce(m_masses.begin(), m_masses.end());
        std::ranges::for_each(m_masses, [total](double& mass) { mass /= total; });
    }

    /// The calculated viscosity over the measured one.
    double ratioAt(double shift) const {
        std::vector<double> viscosities;
        double volume = 0;
        for (size_t i = 0; i < m_parts.size(); ++i) {
            Component shifted = *m_parts[i];
            shifted.constants["viscosityShift"] = {shift * shareOfShift(shifted)};
            viscosities.push_back(ofLiquid(shifted, "liquidViscosity"));
            volume += m_masses[i] / m_densities[i];
        }
        return oilViscosity(m_masses, viscosities, m_densities) * (m_measured.isKinematic ? volume : 1) /
               m_measured.value;
    }

private:
    /// A dissolved gas counts as its own liquid at 0.9 Tc, as in a flash.
    double ofLiquid(const Component& one, PropertyKey property) const {
        const double tc = one.constant(key::criticalTemperature).value_or(INFINITY);
        const PropertyValue point = PropertyFunction(one, property)(m_measured.t < 0.99 * tc ? m_measured.t : 0.9 * tc);
        if (!point.value) {
            throw Refusal(formatted(Tr::tr("The viscosity cannot be calibrated. %1: %2"), one.name, point.reason));
        }
        return *point.value;
    }

    OilViscosity m_measured;
    std::vector<const Component*> m_parts;
    std::vector<double> m_masses;
    std::vector<double> m_densities;
};

double shiftOf(const Assay& assay, const MeasuredOil& oil, Diagnostics& diagnostics) {
    double low = -1.5;
    double high = 1.5;
    const QString factor = roundedText(1 / oil.ratioAt(0), 2);
    if (!(oil.ratioAt(low) < 1 && oil.ratioAt(high) > 1)) {
        assay.refuse(
            formatted(Tr::tr("The measured viscosity is %1 times that of the cuts, which no calibration reaches. "
                             "Check its units, and that the oil was above its pour point."),
                      factor));
    }
    while (high - low > 1e-6) {
        stopIfCancelled();
        const double middle = std::midpoint(low, high);
        (oil.ratioAt(middle) < 1 ? low : high) = middle;
    }
    if (std::abs(low) > 0.5) {
        diagnostics.add(
            assay.about(Severity::Warning,
                        formatted(Tr::tr("The measured viscosity is %1 times that of the cuts. They are calibrated to "
                                         "it, but check its units, and that the oil was above its pour point."),
                                  factor)));
    }
    return low;
}

} // namespace

void calibrateViscosity(Stream& stream, Diagnostics& diagnostics) {
    std::vector<double> shifts(stream.assays.size());
    QStringList names;
    for (size_t i = 0; i < shifts.size(); ++i) {
        if (const Assay& assay = stream.assays[i]; assay.viscosity) {
            shifts[i] = shiftOf(assay, MeasuredOil(stream, i, *assay.viscosity), diagnostics);
            names << assay.name;
        }
    }
    if (names.isEmpty()) {
        return;
    }
    const Step step{StepKind::CalibratedViscosity, {excerpt(names.join(", "))}};
    for (Portion& cut : stream.cuts) {
        const double moles = std::reduce(cut.molesByAssay.begin(), cut.molesByAssay.end());
        const double shift = std::inner_product(shifts.begin(), shifts.end(), cut.molesByAssay.begin(), 0.0) / moles;
        cut.component.constants["viscosityShift"] = {tidy(shift * shareOfShift(cut.component)),
                                                     Provenance::byStep(Origin::Fitted, step)};
    }
}

} // namespace thermobank
