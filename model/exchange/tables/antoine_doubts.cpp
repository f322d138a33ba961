#include "model/exchange/tables/antoine_doubts.h"

#include "model/text/numbers.h"

#include <cmath>

namespace thermobank::csv {
namespace {

/// In ln P. It is about 3 K at a boiling point, by which handbooks differ for heavy compounds.
constexpr double allowedMiss = 0.1;

/// ln(P / 1 atm) at the row's boiling point. Infinite beyond the pole.
double missOf(const AntoineRow& row, const AntoineConvention& convention) {
    const std::vector<double> k = convention.toStored(row.constants);
    const double shifted = row.boilingPoint.value_or(0) + k[2];
    return shifted > 0 ? k[0] - k[1] / shifted - std::log(760.0) : INFINITY;
}

double medianOf(std::vector<double> values) {
    const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

double medianConstant(const std::vector<AntoineRow>& rows, size_t index) {
    std::vector<double> values;
    std::ranges::transform(rows, std::back_inserter(values),
                           [index](const AntoineRow& row) { return row.constants[index]; });
    return medianOf(values);
}

} // namespace

QString conventionMeetingBoilingPoints(const std::vector<AntoineRow>& rows) {
    constexpr size_t mostRowsTried = 300;
    QString best;
    double smallest = allowedMiss;
    for (const QString logarithm : {"log10", "ln"}) {
        for (const QString pressure : {"mmHg", "bar", "kPa", "Pa", "MPa", "psia", "atm", "mbar"}) {
            for (const QString temperature : {"C", "K", "F", "R"}) {
                const AntoineConvention convention{logarithm == "log10", pressure, temperature};
                std::vector<double> misses;
                for (const AntoineRow& row : rows) {
                    if (row.boilingPoint && misses.size() < mostRowsTried) {
                        misses.push_back(std::abs(missOf(row, convention)));
                    }
                }
                if (!misses.empty() && medianOf(misses) < smallest) {
                    smallest = medianOf(misses);
                    best = formatted("%1,%2,%3", logarithm, pressure, temperature);
                }
            }
        }
    }
    return best;
}

/// Real fluids have ln(P/mmHg) near 16 at infinite T, and C near -50 K.
QString usualConventionOf(const std::vector<AntoineRow>& rows) {
    const double a = rows.empty() ? 7 : medianConstant(rows, 0);
    const double c = rows.empty() ? 220 : medianConstant(rows, 2);
    static const std::vector<std::pair<double, QString>> byLargestA{
        {5.5, "log10,bar"}, {6.6, "log10,kPa"}, {8.8, "log10,mmHg"}, {11.5, "log10,Pa"},
        {15, "ln,kPa"},     {19.5, "ln,mmHg"},  {INFINITY, "ln,Pa"}};
    const auto found = std::ranges::find_if(byLargestA, [a](const auto& entry) { return a <= entry.first; });
    if (c > 320) {
        return found->second.section(',', 0, 0) + ",psia,F";
    }
    return found->second + (c > 60 ? ",C" : ",K");
}

void doubtConvention(const std::vector<AntoineRow>& rows, const AntoineConvention& convention,
                     Diagnostics& diagnostics) {
    std::vector<AntoineRow> missing;
    std::vector<AntoineRow> odd;
    qsizetype known = 0;
    for (const AntoineRow& row : rows) {
        const std::vector<double> stored = convention.toStored(row.constants);
        known += row.boilingPoint ? 1 : 0;
        if (const double miss = missOf(row, convention); row.boilingPoint && std::abs(miss) > allowedMiss) {
            missing.push_back(row);
            const QString pressure = std::isfinite(std::exp(miss)) ? roundedText(101.325 * std::exp(miss), 3) : "?";
            diagnostics.warning(
                formatted(Tr::tr("%1: these constants give %2 kPa at the boiling point, %3 K, where 101.3 "
                                 "belong. Check the row."),
                          row.name, pressure, *row.boilingPoint),
                {{}, row.line});
        } else if (!row.boilingPoint && (stored[2] > 60 || stored[2] < -260 || stored[0] < 11.5 || stored[0] > 26)) {
            odd.push_back(row);
        }
    }
    const bool mostMiss = 2 * std::ssize(missing) > known;
    if (!mostMiss && 2 * odd.size() <= rows.size()) {
        return;
    }
    const QString meeting = conventionMeetingBoilingPoints(rows);
    diagnostics.warning(
        formatted(Tr::tr("The Antoine constants are read as %1, but look like those of another convention, such as %2. "
                         "If so, give --antoine %2, or put \"# antoine: %2\" above the table."),
                  convention.formula(), meeting.isEmpty() ? usualConventionOf(rows) : meeting),
        {{}, (mostMiss ? missing : odd).front().line});
}

} // namespace thermobank::csv
