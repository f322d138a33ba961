#include "model/petroleum/crudes.h"

#include "model/text/numbers.h"
#include "model/text/resource_table.h"
#include "model/units/units.h"

namespace thermobank {

std::vector<Crude> findCrudes(const QString& query) {
    static const std::vector<ResourceRow> table = readResourceTable(":/petroleum/crudes.tsv");
    const Conversion psia = conversion("psia", Quantity::Pressure);
    const QStringList words = query.simplified().split(' ');
    std::vector<Crude> found;
    for (const ResourceRow& row : table) {
        const QString text = row["name"] + ' ' + row["origin"];
        if (std::ranges::all_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); })) {
            const auto pressure = plainNumber(row.value("rvp").remove('<'));
            found.push_back({row["name"], row["origin"], plainNumber(row["year"]), row["api"].toDouble(),
                             row["sulfur"].toDouble(), pressure ? std::optional(psia.toInternal(*pressure)) : pressure,
                             row["rvp"].startsWith('<')});
        }
    }
    return found;
}

Crude crudeNamed(const QString& name) {
    const std::vector<Crude> found = findCrudes(name);
    QStringList candidates;
    for (const Crude& crude : found) {
        if (found.size() == 1 || crude.name.compare(name.simplified(), Qt::CaseInsensitive) == 0) {
            return crude;
        }
        candidates << crude.name;
    }
    throw Refusal(
        found.empty()
            ? formatted(Tr::tr("No crude is called \"%1\". Search the list of crudes for a part of it."), excerpt(name))
            : formatted(Tr::tr("\"%1\" is ambiguous. Give one of: %2."), excerpt(name),
                        candidates.mid(0, 20).join("; ")));
}

Assay typicalAssay(const Crude& crude, const QString& temperatureUnit) {
    // TBP/K = a + b API at a volume percentage: straight lines through 394 assays of NOAA's ADIOS oil data, 11 to 55
    // API.
    static constexpr std::array<std::array<double, 3>, 10> lines{{{5, 485.6, -3.815},
                                                                  {10, 540.6, -4.459},
                                                                  {20, 638.5, -5.728},
                                                                  {30, 719.0, -6.678},
                                                                  {40, 785.9, -7.307},
                                                                  {50, 853.8, -7.955},
                                                                  {60, 922.6, -8.543},
                                                                  {70, 994.4, -9.073},
                                                                  {80, 1053.2, -9.155},
                                                                  {90, 1157.5, -9.889}}};
    Assay assay{.name = crude.name,
                .source = Tr::tr("Crude databank"),
                .temperatureUnit = temperatureUnit,
                .bulkGravity = crude.api,
                .sulfur = crude.sulfur};
    const Conversion unit = conversion(temperatureUnit, Quantity::Temperature);
    for (const auto& [percent, a, b] : lines) {
        assay.curve.push_back({percent, std::round(unit.fromInternal(a + b * crude.api)), 0, true});
    }
    assay.detach();
    return assay;
}

} // namespace thermobank
