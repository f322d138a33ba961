#include "model/petroleum/cuts.h"

#include "model/petroleum/conversions.h"
#include "model/petroleum/cut_component.h"
#include "model/petroleum/viscosity_calibration.h"

#include <span>

namespace thermobank {
namespace {

constexpr int mostCuts = 1000; // The IDs of the curve bank.

/// A slice of a stream, as a flow.
struct Part {
    double t;
    Amount flow;
    size_t assay;
    bool extrapolated = false;
};

Amount totalOf(std::span<const Part> parts) {
    Amount sum;
    for (const Part& part : parts) {
        sum += part.flow;
    }
    return sum;
}

/// The parts are sorted by boiling point.
Specimen specimenOf(std::span<const Part> parts) {
    const Amount total = totalOf(parts);
    AverageBoiling averages;
    double share = 0;
    double ten = 0;
    double ninety = 0;
    for (const auto& [t, flow, assay, extrapolated] : parts) {
        averages.volume += t * flow.volume / total.volume;
        averages.weight += t * flow.mass / total.mass;
        averages.molal += t * flow.moles / total.moles;
        averages.cubic += std::cbrt(t) * flow.volume / total.volume;
        if (share <= 0.1) {
            ten = t;
        }
        if (share <= 0.9) {
            ninety = t;
        }
        share += flow.volume / total.volume;
    }
    averages.cubic = std::pow(averages.cubic, 3);
    averages.mean = std::midpoint(averages.molal, averages.cubic);
    return {averages, total.mass / total.volume / waterAtSixtyFahrenheit, 1000 * total.mass / total.moles,
            d86TenPercentPoint(ten), ninety - ten};
}

void setAmounts(Portion& portion, std::span<const Part> parts, size_t assays) {
    portion.flow = totalOf(parts);
    portion.molesByAssay.resize(assays);
    for (const Part& part : parts) {
        portion.molesByAssay[part.assay] +=
            1000 * part.flow.mass / *portion.component.molarMass(); // Each keeps its mass.
    }
}

double flowOf(const Assay& assay) {
    return assay.flow ? *assay.flow * amountUnit(flowUnits(), assay.flowUnit).factor : 1;
}

/// Beside an assay that has a flow, the 1 m³/s that stands in for a missing one would be taken at its word.
void requireFlow(const Assay& assay) {
    if (!assay.flow) {
        assay.refuse(Tr::tr("Its share of the blend is unknown. Give a total flow for every assay, or for none."));
    }
}

Part partOf(const Slice& slice, const Stream& stream, size_t assay, double molarMass) {
    const double flow = flowOf(stream.assays[assay]);
    const double mass = flow * slice.mass * waterAtSixtyFahrenheit;
    return {slice.t, {flow * slice.volume, mass, 1000 * mass / molarMass}, assay, slice.extrapolated};
}

/// Returns the parts, with the moles that their cuts' molecular weights give them.
std::vector<Part> makeCuts(Stream& stream, const AssayJob& job, std::vector<double> limits, Diagnostics& diagnostics) {
    constexpr double leastShare = 1e-9;
    std::vector<Part> parts;
    for (size_t assay = 0; assay < stream.oils.size(); ++assay) {
        for (const Slice& slice : stream.oils[assay].slices) {
            parts.push_back(partOf(slice, stream, assay, smoothWeight(slice.t, slice.mass / slice.volume)));
        }
    }
    std::ranges::stable_sort(parts, {}, &Part::t);
    const double whole = totalOf(parts).volume;
    const double highest = std::ranges::max(stream.oils, {}, &Oil::highest).highest;
    double low = std::ranges::min(stream.oils, {}, &Oil::lowest).lowest;
    for (const double point : job.cutPoints) {
        if (point <= low || point >= highest) {
            diagnostics.warning(formatted(Tr::tr("%1 boils from %2 to %3, so the cut point %4 cuts nothing."),
                                          excerpt(stream.name), temperatureText(low, job.nameUnit),
                                          temperatureText(highest, job.nameUnit),
                                          temperatureText(point, job.nameUnit)));
        }
    }
    std::erase_if(limits, [&](double t) { return t <= low || t >= highest; });
    limits.push_back(highest);

    CutMaker maker(job, stream);
    for (auto first = parts.begin(); const double limit : limits) {
        const auto end = std::ranges::upper_bound(parts, limit, {}, &Part::t);
        const std::span<Part> own(first, end);
        // A stretch without material joins the next cut.
        if (limit < highest && std::min(totalOf(own).volume, totalOf({end, parts.end()}).volume) < leastShare * whole) {
            continue;
        }
        Portion cut{.tLow = std::exchange(low, limit), .tHigh = limit};
        const Amount smooth = totalOf(own);
        for (const Part& part : own) {
            cut.extrapolated += part.extrapolated ? part.flow.volume / smooth.volume : 0;
        }
        Specimen specimen = specimenOf(own);
        maker.make(cut, specimen.averages.mean, specimen.specificGravity);
        for (Part& part : own) {
            part.flow.moles *= specimen.molecularWeight / *cut.component.molarMass();
        }
        specimen.molecularWeight = *cut.component.molarMass();
        cut.properties = inspect(specimen);
        CutMaker::keepHeatingValues(cut);
        setAmounts(cut, own, stream.assays.size());
        stream.cuts.push_back(std::move(cut));
        first = end;
    }
    maker.report(diagnostics);
    return parts;
}

/// Adds the pure components, and returns all but water as parts.
std::vector<Part> addLightEnds(Stream& stream, const LightEndData& pure) {
    std::map<std::tuple<bool, double, int>, std::vector<Part>> byComponent;
    std::vector<Part> dry;
    for (size_t assay = 0; assay < stream.oils.size(); ++assay) {
        std::vector<Slice> slices = stream.oils[assay].lightEnds;
        if (stream.oils[assay].water.volume > 0) {
            slices.push_back(stream.oils[assay].water);
        }
        for (const Slice& slice : slices) {
            const Part part = partOf(slice, stream, assay, *pure.at(slice.id).molarMass());
            byComponent[{slice.id == waterId, slice.t, slice.id}].push_back(part);
            if (slice.id != waterId) {
                dry.push_back(part);
            }
        }
    }
    for (const auto& [order, parts] : byComponent) {
        setAmounts(stream.lightEnds.emplace_back(Portion{pure.at(std::get<int>(order))}), parts, stream.assays.size());
    }
    return dry;
}

void inspectWhole(Stream& stream, std::vector<Part> dry) {
    std::ranges::stable_sort(dry, {}, &Part::t);
    Specimen specimen = specimenOf(dry);
    if (const auto& d86 = stream.oils.front().curve.d86; d86 && stream.oils.size() == 1) {
        specimen.d86Ten = d86->temperatureAt(10);
    }
    if (std::ranges::all_of(stream.assays, [](const Assay& assay) { return assay.sulfur.has_value(); })) {
        double sulfur = 0;
        for (const Part& part : dry) {
            sulfur += *stream.assays[part.assay].sulfur * part.flow.mass;
        }
        specimen.impurities.sulfur = sulfur / totalOf(dry).mass;
    }
    stream.properties = inspect(specimen);
}

Stream makeStream(const std::vector<Assay>& assays, const AssayJob& job, const LightEndData& pure,
                  Diagnostics& diagnostics) {
    const std::vector<double> limits = cutLimits(job);
    Stream stream{assays.size() == 1 ? assays.front().name : Tr::tr("Blend"), assays};
    stream.hasFlow = std::ranges::any_of(assays, [](const Assay& assay) { return assay.flow.has_value(); });
    for (const Assay& assay : assays) {
        stream.oils.push_back(resolveOil(assay, job, limits, pure, diagnostics));
        if (stream.hasFlow) {
            requireFlow(assay);
        }
    }
    if (assays.size() > 1 && !stream.hasFlow) {
        diagnostics.warning(Tr::tr("No assay has a total flow, so they are blended in equal volumes."));
    }
    std::vector<Part> dry = makeCuts(stream, job, limits, diagnostics);
    std::ranges::move(addLightEnds(stream, pure), std::back_inserter(dry));
    inspectWhole(stream, std::move(dry));
    calibrateViscosity(stream, diagnostics);
    Amount& total = stream.flow;
    for (const Portion* one : stream.portions()) {
        total += one->flow;
    }
    for (auto* list : {&stream.lightEnds, &stream.cuts}) {
        for (Portion& one : *list) {
            one.fraction = {one.flow.volume / total.volume, one.flow.mass / total.mass, one.flow.moles / total.moles};
        }
    }
    return stream;
}

} // namespace

std::vector<const Portion*> Stream::portions() const {
    std::vector<const Portion*> all;
    for (const auto* list : {&lightEnds, &cuts}) {
        std::ranges::transform(*list, std::back_inserter(all), [](const Portion& one) { return &one; });
    }
    return all;
}

std::vector<double> cutLimits(const AssayJob& job) {
    constexpr double sameLimit = 0.01; // K. Ranges typed in rounded degrees still meet.
    const auto text = [&job](double t) { return temperatureText(t, job.nameUnit); };
    std::vector<CutRange> ranges = job.ranges;
    std::ranges::sort(ranges, {}, &CutRange::from);
    std::vector<double> limits = job.cutPoints;
    for (double reached = 0; const CutRange& range : ranges) {
        if (!(range.to > range.from) || range.count < 1 || range.from < reached - sameLimit) {
            throw Refusal(
                formatted(Tr::tr("The range from %1 to %2 must rise, hold at least one cut, and overlap no other."),
                          text(range.from), text(range.to)));
        }
        for (int i = 0; i <= std::min(range.count, mostCuts); ++i) {
            limits.push_back(std::lerp(range.from, range.to, double(i) / range.count));
        }
        reached = range.to;
    }
    for (const double limit : limits) {
        if (!(limit >= 100 && limit <= 2000)) {
            throw Refusal(formatted(Tr::tr("%1 is no limit for a cut. Check its unit."), text(limit)));
        }
    }
    const bool tooMany = std::ranges::any_of(ranges, [](const CutRange& range) { return range.count >= mostCuts; });
    std::ranges::sort(limits);
    limits.erase(std::ranges::unique(limits, [](double a, double b) { return b - a < sameLimit; }).begin(),
                 limits.end());
    if (tooMany || limits.size() >= mostCuts) {
        throw Refusal(formatted(Tr::tr("A job has room for %1 cuts. Choose fewer."), mostCuts));
    }
    return limits;
}

std::vector<Stream> cutAssays(const AssayJob& job, const LightEndData& pure, Diagnostics& diagnostics) {
    constexpr size_t mostAssays = 200;
    std::vector<Assay> assays;
    std::ranges::copy_if(job.assays, std::back_inserter(assays), &Assay::included);
    if (assays.empty()) {
        throw Refusal(Tr::tr("There is no assay to cut."));
    }
    if (job.assays.size() > mostAssays) {
        throw Refusal(formatted(Tr::tr("A job holds at most %1 assays. Start another job."), mostAssays));
    }
    if (job.blend) {
        return {makeStream(assays, job, pure, diagnostics)};
    }
    std::vector<Stream> streams;
    std::ranges::transform(assays, std::back_inserter(streams),
                           [&](const Assay& assay) { return makeStream({assay}, job, pure, diagnostics); });
    return streams;
}

LightEndData lightEndData(const AssayJob& job, const std::function<std::optional<Component>(int)>& find) {
    QSet<int> wanted{waterId};
    for (const Assay& assay : job.assays) {
        for (const LightEnd& one : assay.lightEnds) {
            wanted << one.id;
        }
    }
    LightEndData data;
    for (const int id : wanted) {
        if (auto component = find(id)) {
            data[id] = std::move(*component);
        }
    }
    return data;
}

std::vector<Package::Member> feedOf(const AssayJob& job, int firstId,
                                    const std::function<std::optional<Component>(int)>& stored) {
    Diagnostics known; // They were shown when the job was cut.
    const std::vector<Stream> streams = cutAssays(job, lightEndData(job, stored), known);
    if (std::ranges::any_of(streams, &Stream::hasFlow)) {
        for (const Stream& stream : streams) {
            std::ranges::for_each(stream.assays, requireFlow);
        }
    }
    std::vector<Package::Member> members;
    double whole = 0;
    for (int next = firstId; const Stream& stream : streams) {
        stopIfCancelled();
        whole += stream.flow.moles;
        for (const Portion* one : stream.portions()) {
            const bool isCut = !one->properties.empty();
            const int id = isCut ? next++ : one->component.id;
            const auto component = stored(id);
            if (!component) {
                throw Refusal(Tr::tr("The job's cuts are no longer those of its assays. Store the cuts again."));
            }
            const auto same = std::ranges::find(members, id, &Package::Member::id);
            if (same == members.end()) {
                members.push_back({id, component->name, one->flow.moles});
            } else {
                same->amount += one->flow.moles;
            }
        }
    }
    std::ranges::for_each(members, [whole](Package::Member& member) { member.amount /= whole; });
    return members;
}

std::vector<Component> cutComponents(const std::vector<Stream>& streams) {
    std::vector<Component> components;
    for (const Stream& stream : streams) {
        std::ranges::transform(stream.cuts, std::back_inserter(components), &Portion::component);
    }
    return components;
}

} // namespace thermobank
