#include "views/charts/mixture_chart.h"

#include "model/mixture/phase_properties.h"

namespace thermobank {
namespace {

using DiagramKind = DiagramRequest::Kind;

/// A state that is missing breaks the line.
Series stateSeries(const QString& name, int colour, const States& states,
                   const std::function<QPointF(const Equilibrium&)>& point) {
    Series series{name, Series::Style::Path, colour};
    for (const auto& state : states) {
        const QPointF gap(series.points.isEmpty() ? 0 : series.points.last().x(), NAN);
        series.points << (state ? point(*state) : gap);
    }
    while (!series.points.isEmpty() && std::isnan(series.points.first().y())) {
        series.points.removeFirst();
    }
    return series;
}

ChartData pairChart(const Mixture& mixture, const DiagramRequest& request, const UnitSet& units,
                    Diagnostics& diagnostics) {
    const bool isothermal = request.kind == DiagramKind::PressureXY;
    const Conditions held = isothermal ? Conditions{request.at.t} : Conditions{.p = request.at.p};
    const States states = pairDiagram(mixture, held, diagnostics);
    const DisplayUnit t = units.display(Quantity::Temperature);
    const DisplayUnit p = units.display(Quantity::Pressure);
    const QString first = excerpt(mixture.fluids()[0].component().name);
    const QString fixed = isothermal ? t.text(*request.at.t) : p.text(*request.at.p);
    const std::vector<Equilibrium> azeotropes = azeotropesOf(mixture, held, states);
    for (const Equilibrium& azeotrope : azeotropes) {
        diagnostics.note(azeotropeText(mixture, azeotrope, units));
    }
    if (request.kind == DiagramKind::XY) {
        return {formatted(Tr::tr("Mole fraction of %1 in the liquid, at %2"), first, fixed),
                Tr::tr("In the vapor"),
                false,
                {stateSeries({}, 0, states, [](const Equilibrium& state) { return QPointF(state.x[0], state.y[0]); }),
                 {{}, Series::Style::Dashed, 7, {{0, 0}, {1, 1}}}}};
    }
    const auto level = [&](const Equilibrium& state) {
        return isothermal ? p.conversion.fromInternal(state.p) : t.conversion.fromInternal(state.t);
    };
    ChartData chart{formatted(Tr::tr("Mole fraction of %1, at %2"), first, fixed),
                    isothermal ? p.heading(Tr::tr("Pressure")) : t.heading(Tr::tr("Temperature")),
                    false,
                    {stateSeries(Tr::tr("Liquid (bubble)"), 0, states,
                                 [&](const Equilibrium& state) { return QPointF(state.x[0], level(state)); }),
                     stateSeries(Tr::tr("Vapor (dew)"), 1, states,
                                 [&](const Equilibrium& state) { return QPointF(state.y[0], level(state)); })}};
    const States gap = miscibilityGap(mixture, held, states);
    for (size_t side = 0; side < 2 && !gap.empty(); ++side) {
        chart.series.push_back(
            stateSeries(side == 0 ? Tr::tr("Two liquids") : QString(), 2, gap, [&](const Equilibrium& state) {
                return QPointF(state.splitLiquids[side].x[0], level(state));
            }));
    }
    for (const Equilibrium& azeotrope : azeotropes) {
        chart.series.push_back({&azeotrope == &azeotropes.front() ? Tr::tr("Azeotrope") : QString(),
                                Series::Style::Stars,
                                6,
                                {{azeotrope.y[0], level(azeotrope)}}});
    }
    return chart;
}

ChartData envelopeChart(const Mixture& mixture, const UnitSet& units, Diagnostics& diagnostics) {
    Envelope envelope = phaseEnvelope(mixture, mixture.package().feed(), diagnostics);
    const DisplayUnit t = units.display(Quantity::Temperature);
    const DisplayUnit p = units.display(Quantity::Pressure);
    const auto point = [&](const Equilibrium& state) {
        return QPointF(t.conversion.fromInternal(state.t), p.conversion.fromInternal(state.p));
    };
    return {t.heading(Tr::tr("Temperature")),
            p.heading(Tr::tr("Pressure")),
            false,
            {stateSeries(Tr::tr("Bubble points"), 0, envelope.bubble, point),
             stateSeries(Tr::tr("Dew points"), 1, envelope.dew, point)}};
}

ChartData sweepChart(const Mixture& mixture, const DiagramRequest& request, const UnitSet& units,
                     Diagnostics& diagnostics) {
    const bool byT = request.kind == DiagramKind::AgainstTemperature;
    const auto [t, p] = std::pair(*request.at.t, *request.at.p);
    const double from = request.from.value_or(byT ? 0.85 * t : p / 4);
    const double to = request.to.value_or(byT ? 1.15 * t : 4 * p);
    const Numbers feed = mixture.package().feed();
    const States states =
        sweep(mixture, feed, {byT ? from : t, byT ? p : from}, {byT ? to : t, byT ? p : to}, 201, diagnostics);
    const DisplayUnit along = units.display(byT ? Quantity::Temperature : Quantity::Pressure);
    const DisplayUnit fixed = units.display(byT ? Quantity::Pressure : Quantity::Temperature);
    const auto x = [&](const Equilibrium& state) { return along.conversion.fromInternal(byT ? state.t : state.p); };
    ChartData chart{formatted(Tr::tr("%1, at %2"), along.heading(byT ? Tr::tr("Temperature") : Tr::tr("Pressure")),
                              fixed.text(byT ? p : t)),
                    Tr::tr("Vapor fraction")};
    const PhaseProperty* property = findPhaseProperty(request.property);
    if (property == nullptr) {
        chart.series = {stateSeries({}, 0, states,
                                    [&](const Equilibrium& state) { return QPointF(x(state), state.vaporFraction); })};
        return chart;
    }
    chart.yLabel = units.display(property->quantity, mixture.molarMass(feed)).heading(property->name);
    QString gap;
    for (int which = 0; const QString& name :
                        {Tr::tr("Liquid"), Tr::tr("Vapor"), Tr::tr("Whole"), formatted(Tr::tr("Liquid %1"), 2)}) {
        const auto valueOf = [&](const Equilibrium& state) -> double {
            const PhaseShares liquids = state.liquids();
            const auto liquid = [&liquids](size_t k) { return k < liquids.size() ? liquids[k].x : Numbers(); };
            const Numbers own = std::array{liquid(0), state.y, feed, liquid(1)}.at(which);
            const bool isLiquid = which == 0 || which == 3;
            if (own.empty() || (!isLiquid && property->key == "surfaceTension") ||
                (which == 2 && (property->key == "heatCapacity" || state.phases().size() < 2))) {
                return NAN;
            }
            const double value =
                which == 2
                    ? overallProperty(mixture, *property, state.phases()).value_or(NAN)
                    : property->calculate(mixture, {isLiquid ? Phase::Liquid : Phase::Vapor, state.t, state.p, own})
                          .front();
            return units.display(property->quantity, mixture.molarMass(own)).conversion.fromInternal(value);
        };
        Series series = stateSeries(name, which, states, [&](const Equilibrium& state) {
            const auto value = attempt([&](Diagnostics&) { return valueOf(state); });
            gap = gap.isEmpty() ? value.diagnostics.firstError() : gap;
            return QPointF(x(state), value.value.value_or(NAN));
        });
        if (!series.points.isEmpty()) {
            chart.series.push_back(std::move(series));
        }
        ++which;
    }
    if (!gap.isEmpty()) {
        diagnostics.warning(formatted(Tr::tr("The diagram has a gap. %1"), gap));
    }
    return chart;
}

} // namespace

QStringList diagramNames() {
    return {Tr::tr("T-xy of a pair"),        Tr::tr("P-xy of a pair"),      Tr::tr("x-y of a pair"),
            Tr::tr("Bubble and dew curves"), Tr::tr("Against temperature"), Tr::tr("Against pressure")};
}

ChartData mixtureChart(const Mixture& mixture, const DiagramRequest& request, const UnitSet& units,
                       Diagnostics& diagnostics) {
    if (request.kind == DiagramKind::Envelope) {
        return envelopeChart(mixture, units, diagnostics);
    }
    const bool needsT = request.isSweep() || request.kind == DiagramKind::PressureXY;
    if ((needsT && !request.at.t) || (request.kind != DiagramKind::PressureXY && !request.at.p)) {
        throw Refusal(needsT && !request.at.t
                          ? Tr::tr("This diagram needs a temperature. Give one, or a feed whose flash finds it.")
                          : Tr::tr("This diagram needs a pressure. Give one, or a feed whose flash finds it."));
    }
    return request.isSweep() ? sweepChart(mixture, request, units, diagnostics)
                             : pairChart(mixture, request, units, diagnostics);
}

} // namespace thermobank
