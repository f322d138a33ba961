#include "model/mixture/compression.h"

#include <cmath>
#include <numbers>

namespace thermobank {

/// A density curve may have pieces, at whose joints its slope, and so the enthalpy, would jump. So the volume is taken
/// from one polynomial through Chebyshev's points, up to 0.9 Tc.
Compression::Compression(const PureFluid& fluid) : m_fluid(&fluid) {
    constexpr int count = 9;
    const PropertyFunction& density = fluid.function(key::liquidDensity);
    if (!density.exists()) {
        return;
    }
    const double critical = fluid.component().constant(key::criticalTemperature).value_or(INFINITY);
    m_range = {density.range().low, std::min(density.range().high, 0.9 * critical)};
    if (!(m_range.high > m_range.low + 1)) {
        m_range.high = density.range().high;
    }
    std::vector<double> nodes;
    std::vector<double> differences;
    for (int i = 0; i < count; ++i) {
        const double position = (1 - std::cos(std::numbers::pi * (i + 0.5) / count)) / 2;
        nodes.push_back(std::lerp(m_range.low, m_range.high, position));
        differences.push_back(1 / density(nodes.back()).value.value_or(NAN));
    }
    for (int order = 1; order < count; ++order) {
        for (int i = count - 1; i >= order; --i) {
            differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
        }
    }
    if (std::isfinite(differences.back())) {
        m_nodes = nodes;
        m_differences = differences;
    }
}

/// Beyond the range it goes on as a straight line.
Compression::Volume Compression::volumeAt(double t) const {
    const double inside = std::clamp(t, m_range.low, m_range.high);
    Volume volume;
    for (size_t i = m_nodes.size(); i-- > 0;) {
        volume.slope = volume.slope * (inside - m_nodes[i]) + volume.value;
        volume.value = volume.value * (inside - m_nodes[i]) + m_differences[i];
    }
    volume.value += volume.slope * (t - inside);
    return volume;
}

double Compression::vaporPressure(double t) const {
    return std::exp(m_fluid->logPressure(false, std::min(t, m_range.high)));
}

double Compression::gibbs(double t, double p) const {
    return m_nodes.empty() ? 0 : volumeAt(t).value * (p - vaporPressure(t));
}

double Compression::enthalpy(double anchor, double t, double p) const {
    if (m_nodes.empty()) {
        return 0;
    }
    const auto perPascal = [this](double at) {
        const Volume volume = volumeAt(at);
        return volume.value - at * volume.slope;
    };
    constexpr int steps = 8;
    const double start = std::min(anchor, m_range.high);
    const double end = std::min(t, m_range.high);
    double sum = 0;
    double reached = vaporPressure(start);
    for (int i = 1; i <= steps; ++i) {
        const double next = vaporPressure(std::lerp(start, end, double(i) / steps));
        sum += perPascal(std::lerp(start, end, (i - 0.5) / steps)) * (next - reached);
        reached = next;
    }
    return sum + perPascal(t) * (p - reached);
}

} // namespace thermobank
