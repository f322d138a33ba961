#include "model/data/method_errors.h"

#include "model/text/language.h"
#include "model/text/numbers.h"
#include "model/text/resource_table.h"

#include <cmath>

namespace thermobank {
namespace {

bool hasEitherSign(ConstantKey key) {
    return constantInfo(key).sign == ConstantInfo::Sign::Any;
}

/// For an estimate whose method is not known: twice the limit of the group methods, or else a factor of 1.5.
double limitOfAnyMethod(const QString& item) {
    return std::fmax(errorLimit("any", item), 2 * errorLimit("groups", item));
}

constexpr double widestGuess = 0.4;

} // namespace

double errorLimit(const QString& method, const QString& item) {
    static const auto table = [] {
        QHash<std::pair<QString, QString>, double> all;
        for (const char* name : {":/estimation/errors.tsv", ":/estimation/assumed-errors.tsv"}) {
            for (const ResourceRow& row : readResourceTable(name)) {
                const double limit = row["limit"].toDouble();
                double& stored = all[{row["method"], row["item"]}] = limit;
                if (row["unit"] == "%") {
                    stored = std::log1p(limit / 100);
                } else if (row["unit"] == "kJ/mol") {
                    stored = 1000 * limit;
                }
            }
        }
        return all;
    }();
    return table.value({method, item}, NAN);
}

Interval intervalAround(ConstantKey key, double value, double limit) {
    if (hasEitherSign(key)) {
        return {tidy(value - limit), tidy(value + limit)};
    }
    return {tidy(value * std::exp(-limit)), tidy(value * std::exp(limit))};
}

double limitOf(ConstantKey key, double value, const Interval& interval) {
    if (hasEitherSign(key) || !(interval.low > 0)) {
        const double half = (interval.high - interval.low) / 2;
        return hasEitherSign(key) ? half : half / value;
    }
    return std::log(interval.high / interval.low) / 2;
}

std::vector<BandPoint> evenBand(const Correlation& curve, double limit) {
    const Interval factors{roundedText(std::exp(-limit), 4).toDouble(), roundedText(std::exp(limit), 4).toDouble()};
    const double low = curve.tMin.value_or(std::min(curve.tMax.value_or(500) / 2, 250.0));
    return {{low, factors}, {curve.tMax.value_or(std::max(2 * low, 1000.0)), factors}};
}

std::optional<Interval> intervalOf(ConstantKey key, const Constant& constant) {
    if (constant.interval || constant.provenance.origin != Origin::Estimated) {
        return constant.interval;
    }
    const double guess = hasEitherSign(key) ? widestGuess * std::abs(constant.value) : widestGuess;
    const double limit = limitOfAnyMethod(key);
    return intervalAround(key, constant.value, std::isnan(limit) ? guess : limit);
}

std::vector<BandPoint> bandOf(const Correlation& curve) {
    if (!curve.band.empty() || curve.provenance.origin != Origin::Estimated) {
        return curve.band;
    }
    const double limit = limitOfAnyMethod(curve.property);
    return evenBand(curve, std::isnan(limit) ? widestGuess : limit);
}

Component withAllIntervals(Component component) {
    for (auto&& [key, constant] : component.constants.asKeyValueRange()) {
        constant.interval = intervalOf(key, constant);
    }
    for (Correlation& curve : component.correlations) {
        curve.band = bandOf(curve);
    }
    return component;
}

Provenance estimatedBy(const EstimateLabel& label) {
    return {
        .origin = Origin::Estimated, .steps = {{StepKind::Estimated, {inEnglish(label.name)}}}, .method = label.key};
}

} // namespace thermobank
