#pragma once

#include "model/data/component.h"
#include "model/estimation/learned/constants.h"

namespace thermobank::learned {

/// The `Provenance::method` of a measured constant that was taken from the model's table for this very compound.
inline const QString measuredMethod = QStringLiteral("measured");

/// The model's record of this very compound, or null.
const CompoundRecord* findCompound(const ModelFile& model, const Molecule& molecule);

/// Adds the measured constants that the component lacks, unless its own contradict them.
void addMeasuredConstants(Component& component, const ModelFile& model, const CompoundRecord& compound,
                          Diagnostics& diagnostics);

/// All that is known of a fluid beside its structure.
class Evidence {
public:
    /// `expected` is the belief from the structure alone. In an acid whose vapor pairs up, the heat of vaporization
    /// tells nothing of the vapor pressure.
    Evidence(const Belief& expected, bool vaporPairsUp) : m_expected(expected), m_vaporPairsUp(vaporPairsUp) {}

    /// Its constants, curves and points. Warns of what is far from the expected, and refuses what cannot be right.
    void addOwn(const Component& component, const std::vector<FluidConstant>& constants, Diagnostics& diagnostics);
    /// The table's points, for the properties of which the component has no data of its own.
    void addMeasured(const ModelFile& model, const CompoundRecord& compound);

    /// Where an observation came from: a key of the component's, or a citation.
    struct Source {
        QString key;
        QString citation;
    };
    const std::vector<Observation>& observations() const { return m_observations; }
    /// Of the observation with this place among them. Empty for one that is a rule of all fluids.
    Source source(size_t place) const { return place < m_sources.size() ? m_sources[place] : Source(); }

private:
    void addConstant(const FluidConstant& constant, const Constant& given, Diagnostics& diagnostics);
    void addCurve(const Component& component, PropertyKey property);
    void addPoints(PropertyKey property, std::vector<DataPoint> points, Diagnostics& diagnostics);
    bool counts(PropertyKey property) const { return property != "heatOfVaporization" || !m_vaporPairsUp; }

    const Belief& m_expected;
    bool m_vaporPairsUp;
    std::vector<Observation> m_observations;
    std::vector<Source> m_sources;
};

} // namespace thermobank::learned
