#include "model/data/pair_data.h"

#include "model/data/json.h"
#include "model/text/numbers.h"

namespace thermobank {

PairPoint PairPoint::mirrored() const {
    PairPoint other = *this;
    for (std::optional<double>* fraction : {&other.x, &other.y, &other.liquid1, &other.liquid2}) {
        if (*fraction) {
            // Fifteen decimals drop the binary noise, so that twice mirrored is the same again.
            *fraction = QString::number(1 - **fraction, 'f', 15).toDouble();
        }
    }
    std::swap(other.gamma1, other.gamma2);
    return other;
}

void PairPoint::validate() const {
    if (!boils() && !isTieLine() && !gamma1 && !gamma2) {
        throw Refusal(Tr::tr("This point has no composition. Give one, or remove the point."));
    }
    if (!t || (boils() && !p)) {
        throw Refusal(t ? Tr::tr("This point has no pressure. Give a column of them, or one for all points.")
                        : Tr::tr("This point has no temperature. Give a column of them, or one for all points."));
    }
    if (!(*t >= 10 && *t <= 1500 && p.value_or(1) > 0 && p.value_or(1) <= 1e9)) {
        throw Refusal(
            Tr::tr("A point needs 10 to 1500 K, and a pressure above zero and up to 10,000 bar. Check the units."));
    }
    for (const std::optional<double>& fraction : {x, y, liquid1, liquid2}) {
        if (fraction && !(*fraction >= 0 && *fraction <= 1)) {
            throw Refusal(formatted(
                Tr::tr("A mole fraction is from 0 to 1, not %1. For percentages, put % in the heading."), *fraction));
        }
    }
    if (liquid1 == 0.0 || liquid1 == 1.0 || liquid2 == 0.0 || liquid2 == 1.0) {
        throw Refusal(Tr::tr("No liquid of a tie line is quite pure. Leave a solubility that was not measured blank."));
    }
    if (!(gamma1.value_or(1) > 0 && gamma2.value_or(1) > 0)) {
        throw Refusal(Tr::tr("An activity coefficient is above zero. Give γ itself, and not its logarithm."));
    }
}

bool PairPoint::operator==(const PairPoint& other) const {
    return excluded == other.excluded &&
           std::ranges::all_of(pairPointFields, [&](auto field) { return this->*field == other.*field; });
}

PairData mirrored(PairData data) {
    for (PairSeries& series : data) {
        std::ranges::transform(series.points, series.points.begin(), &PairPoint::mirrored);
    }
    return data;
}

QJsonArray toJson(const PairData& data) {
    QJsonArray all;
    for (const PairSeries& series : data) {
        QJsonArray points;
        for (const PairPoint& point : series.points) {
            QJsonArray row;
            for (const auto field : pairPointFields) {
                row << toJson(point.*field);
            }
            points.append(row << point.excluded);
        }
        all << QJsonObject{{"source", series.source}, {"points", points}};
    }
    return all;
}

PairData pairDataFromJson(const QJsonArray& array) {
    PairData data;
    for (const QJsonValue json : array) {
        PairSeries& series = data.emplace_back(PairSeries{json["source"].toString()});
        for (const QJsonValue row : json["points"].toArray()) {
            PairPoint& point = series.points.emplace_back();
            qsizetype column = 0;
            for (const auto field : pairPointFields) {
                point.*field = optionalNumber(row[column++]);
            }
            point.excluded = row[column].toBool();
        }
    }
    return data;
}

} // namespace thermobank
