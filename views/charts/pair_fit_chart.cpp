#include "views/charts/pair_fit_chart.h"

#include "model/pairs/pair_liquid.h"
#include "views/charts/mixture_chart.h"

#include <cmath>

namespace thermobank {
namespace {

using ViewKind = PairView::Kind;

/// One kind of measured point, with crosses for those that are excluded and rings around suspects.
void addMeasured(ChartData& chart, const PairFit& fit, const PairView& view, Series points,
                 const std::function<std::optional<QPointF>(const FittedPairPoint&)>& place) {
    Series excluded{{}, Series::Style::Crosses};
    Series suspects{{}, Series::Style::Rings};
    for (const size_t i : view.points) {
        if (const auto where = place(fit.points[i])) {
            Series& series = fit.points[i].point.excluded ? excluded : points;
            series.points << *where;
            series.ids << int(i);
            if (fit.points[i].suspect) {
                suspects.points << *where;
            }
        }
    }
    for (const Series& series : {points, excluded, suspects}) {
        if (!series.points.isEmpty()) {
            chart.series.push_back(series);
        }
    }
}

std::optional<QPointF> pointAt(std::optional<double> x, std::optional<double> y) {
    return x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
}

Package packageOf(const PairFit& fit) {
    Package package{.henry = false};
    package.setModel(info(fit.binary.model).key);
    return package;
}

/// The temperatures of a view's points and somewhat beyond.
std::vector<double> temperaturesOf(const PairFit& fit, const PairView& view) {
    constexpr int steps = 80;
    const auto t = [&](size_t i) { return fit.points[i].point.t.value_or(roomTemperature); };
    const auto [coldest, hottest] = std::ranges::minmax(view.points, {}, t);
    std::vector<double> all;
    for (int i = 0; i <= steps; ++i) {
        all.push_back(std::lerp(t(coldest) - 10, t(hottest) + 10, double(i) / steps));
    }
    return all;
}

LogGammas liquidOf(const Mixture& mixture, double t, double p) {
    return [&mixture, t, p](double x) {
        const Numbers values = mixture.at(t).logActivityCoefficients(Phase::Liquid, p, {x, 1 - x});
        return Both{values[0], values[1]};
    };
}

ChartData chartOverTemperature(const Mixture& mixture, const PairFit& fit, const PairView& view, const UnitSet& units) {
    const DisplayUnit unit = units.display(Quantity::Temperature);
    const auto shown = [&](const PairPoint& point) {
        return point.t ? std::optional(unit.conversion.fromInternal(*point.t)) : std::nullopt;
    };
    const auto nameOf = [&](size_t i) { return excerpt(mixture.fluids()[i].component().name); };
    const bool isGap = view.kind == ViewKind::TieLines;
    ChartData chart =
        isGap ? ChartData{formatted(Tr::tr("Mole fraction of %1"), nameOf(0)), unit.heading(Tr::tr("Temperature"))}
              : ChartData{unit.heading(Tr::tr("Temperature")), "γ∞", true};
    for (const size_t side : {0, 1}) {
        Series curve{isGap ? QString() : nameOf(side), Series::Style::Path, isGap ? 2 : int(side)};
        for (const double t : temperaturesOf(fit, view)) {
            const LogGammas liquid = liquidOf(mixture, t, fit.points[view.points.front()].point.p.value_or(atmosphere));
            if (!isGap) {
                curve.points << QPointF(unit.conversion.fromInternal(t), std::exp(liquid(double(side)).at(side)));
            } else if (const auto ends = tieLine(liquid)) {
                curve.points << QPointF(fractionOfLogit(ends->at(side)), unit.conversion.fromInternal(t));
            }
        }
        chart.series.push_back(curve);
        addMeasured(chart, fit, view, {{}, Series::Style::Points, curve.colour}, [&](const FittedPairPoint& one) {
            const PairPoint& point = one.point;
            return isGap ? pointAt(side == 0 ? point.liquid1 : point.liquid2, shown(point))
                         : pointAt(shown(point), side == 0 ? point.gamma1 : point.gamma2);
        });
    }
    return chart;
}

/// Takes the positions that share a T or a P, if there are enough of them.
std::optional<PairView> takeSeries(const PairFit& fit, std::vector<size_t>& left, size_t fewest) {
    const auto sharing = [&](ViewKind kind, size_t leader) {
        const auto member = kind == ViewKind::Isotherm ? &PairPoint::t : &PairPoint::p;
        PairView view{kind, *(fit.points[leader].point.*member)};
        std::ranges::copy_if(left, std::back_inserter(view.points), [&](size_t i) {
            return std::abs(*(fit.points[i].point.*member) / view.fixed - 1) <
                   (kind == ViewKind::Isotherm ? 4e-4 : 8e-3);
        });
        return view;
    };
    for (const size_t leader : left) {
        PairView best = std::ranges::max({sharing(ViewKind::Isobar, leader), sharing(ViewKind::Isotherm, leader)}, {},
                                         [](const PairView& one) { return one.points.size(); });
        if (best.points.size() >= fewest) {
            std::erase_if(left, [&](size_t i) { return std::ranges::binary_search(best.points, i); });
            return best;
        }
    }
    return std::nullopt;
}

} // namespace

QString PairView::name(const UnitSet& units) const {
    switch (kind) {
    case Kind::Isobar:
        return formatted(Tr::tr("T-xy at %1"), units.display(Quantity::Pressure).text(fixed));
    case Kind::Isotherm:
        return formatted(Tr::tr("P-xy at %1"), units.display(Quantity::Temperature).text(fixed));
    case Kind::TieLines:
        return Tr::tr("Two liquids");
    case Kind::Dilution:
        return Tr::tr("Infinite dilution");
    default:
        return Tr::tr("Other boiling points");
    }
}

std::vector<PairView> viewsOf(const PairFit& fit) {
    constexpr size_t mostSeries = 40;
    PairView boiling{ViewKind::Scattered};
    PairView tieLines{ViewKind::TieLines};
    PairView dilution{ViewKind::Dilution};
    for (size_t i = 0; i < fit.points.size(); ++i) {
        const auto has = [&](Compared a, Compared b) {
            return fit.points[i].deviation(a) || fit.points[i].deviation(b);
        };
        for (const auto& [view, belongs] : {std::pair{&boiling, has(Compared::Pressure, Compared::Vapor)},
                                            {&tieLines, has(Compared::Liquid1, Compared::Liquid2)},
                                            {&dilution, has(Compared::Gamma1, Compared::Gamma2)}}) {
            if (belongs) {
                view->points.push_back(i);
            }
        }
    }
    std::vector<PairView> views;
    const size_t fewest = boiling.points.size() <= 6 ? 1 : 3;
    while (const auto series = views.size() < mostSeries ? takeSeries(fit, boiling.points, fewest) : std::nullopt) {
        views.push_back(*series);
    }
    std::ranges::copy_if(std::array{tieLines, dilution, boiling}, std::back_inserter(views),
                         [](const PairView& one) { return !one.points.empty(); });
    return views;
}

ChartData pairFitChart(const std::vector<Component>& pair, const PairFit& fit, const PairView& view,
                       const UnitSet& units, Diagnostics& diagnostics) {
    Diagnostics ofModel; // The fit has said what matters of it.
    const Mixture mixture(packageOf(fit), {pair, {{{0, 1}, {fit.binary}}}}, ofModel);
    if (view.kind == ViewKind::TieLines || view.kind == ViewKind::Dilution) {
        return chartOverTemperature(mixture, fit, view, units);
    }
    const bool isobaric = view.kind == ViewKind::Isobar;
    const DisplayUnit unit = units.display(isobaric ? Quantity::Temperature : Quantity::Pressure);
    ChartData chart{formatted(Tr::tr("Mole fraction of %1"), excerpt(pair[0].name)), unit.heading(Tr::tr("Pressure"))};
    if (view.kind != ViewKind::Scattered) {
        Diagnostics ofDiagram;
        const DiagramRequest request = isobaric ? DiagramRequest{DiagramRequest::Kind::TemperatureXY, {.p = view.fixed}}
                                                : DiagramRequest{DiagramRequest::Kind::PressureXY, {.t = view.fixed}};
        chart = mixtureChart(mixture, request, units, ofDiagram);
        for (const Diagnostic& one : ofDiagram) {
            if (one.severity == Severity::Note) {
                diagnostics.add(one);
            }
        }
    }
    for (const int side : {0, 1}) {
        addMeasured(chart, fit, view, {{}, Series::Style::Points, side}, [&](const FittedPairPoint& one) {
            return pointAt(side == 0 ? one.point.x : one.point.y,
                           unit.conversion.fromInternal(isobaric ? *one.point.t : *one.point.p));
        });
    }
    return chart;
}

ChartData pairResidualChart(const PairFit& fit, const PairView& view, const UnitSet& units) {
    ChartData chart{{}, Tr::tr("Deviation [%]")};
    const bool isBoiling = view.kind != ViewKind::TieLines && view.kind != ViewKind::Dilution;
    const auto first = view.kind == ViewKind::TieLines ? Compared::Liquid1 : Compared::Gamma1;
    for (const int side : {0, 1}) {
        const auto kind = Compared(int(isBoiling ? Compared::Pressure : first) + side);
        const QString name = isBoiling ? QStringList{"P", "y"}[side] : QString();
        addMeasured(chart, fit, view, {name, Series::Style::Points, view.kind == ViewKind::TieLines ? 2 : side},
                    [&](const FittedPairPoint& one) {
                        const PairPoint& point = one.point;
                        const std::optional t =
                            units.display(Quantity::Temperature).conversion.fromInternal(point.t.value_or(0));
                        const std::optional<double> along =
                            std::array{point.x ? point.x : point.y, point.x, point.liquid1, point.liquid2, t, t}.at(
                                size_t(kind));
                        return pointAt(along,
                                       one.deviation(kind) ? std::optional(100 * *one.deviation(kind)) : std::nullopt);
                    });
    }
    if (view.kind != ViewKind::Dilution) {
        chart.series.push_back({{}, Series::Style::Line, 7, {{0, 0}, {1, 0}}});
    }
    return chart;
}

} // namespace thermobank
