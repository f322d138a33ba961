#pragma once

#include "model/data/package.h"
#include "model/petroleum/inspection.h"
#include "model/petroleum/oil.h"

namespace thermobank {

/// An amount of liquid at 60 °F: a flow in m³/s, kg/s and mol/s, or a fraction of each.
struct Amount {
    double volume = 0;
    double mass = 0;
    double moles = 0;

    Amount& operator+=(const Amount& other) {
        volume += other.volume;
        mass += other.mass;
        moles += other.moles;
        return *this;
    }
};

/// A cut or a pure component of a stream.
struct Portion {
    Component component;
    Amount flow;
    Amount fraction;                  ///< Of the whole stream, light ends and water included.
    std::vector<double> molesByAssay; ///< The molar flow that each of the stream's assays brings.
    // These are for cuts.
    double tLow = 0;
    double tHigh = 0;
    double extrapolated = 0; ///< The share of its volume that lies beyond a curve's points.
    std::vector<Inspected> properties;
};

/// One assay, or a blend of several, as components.
struct Stream {
    QString name;
    std::vector<Assay> assays;
    std::vector<Oil> oils;
    bool hasFlow = false;           ///< If not, the flows are those of 1 m³/s of each assay.
    std::vector<Portion> lightEnds; ///< Water is the last.
    std::vector<Portion> cuts;
    Amount flow;
    std::vector<Inspected> properties; ///< Of the dry oil.

    std::vector<const Portion*> portions() const;
};

/// The temperatures between cuts, sorted. Refuses ranges that overlap or fall, and more than 1,000 cuts.
std::vector<double> cutLimits(const AssayJob& job);

/// Cuts the included assays: one stream if they are blended, and else one for each. `pure` must hold water.
std::vector<Stream> cutAssays(const AssayJob& job, const LightEndData& pure, Diagnostics& diagnostics);

/// The components that `cutAssays` needs. `find` returns none for an ID that is in no bank.
LightEndData lightEndData(const AssayJob& job, const std::function<std::optional<Component>(int)>& find);

/// A stored job's streams together, as the feed of a mixture. `stored` finds its light ends, and its cuts from
/// `firstId` on. Refuses if only some of the assays have a flow.
std::vector<Package::Member> feedOf(const AssayJob& job, int firstId,
                                    const std::function<std::optional<Component>(int)>& stored);

std::vector<Component> cutComponents(const std::vector<Stream>& streams);

} // namespace thermobank
