#include "model/data/unifac_groups.h"

#include "model/text/resource_table.h"

#include <algorithm>

namespace thermobank {

const std::vector<UnifacSubgroup>& unifacSubgroups() {
    static const auto table = [] {
        std::vector<UnifacSubgroup> all;
        for (const ResourceRow& row : readResourceTable(":/groups/unifac.tsv")) {
            all.push_back({row["id"].toInt(), row["name"], row["main"].toInt(), row["mainName"], row["r"].toDouble(),
                           row["q"].toDouble(), parseFormula(row["formula"])});
        }
        return all;
    }();
    return table;
}

const UnifacSubgroup* findUnifacSubgroup(int id) {
    const auto found = std::ranges::find(unifacSubgroups(), id, &UnifacSubgroup::id);
    return found == unifacSubgroups().end() ? nullptr : &*found;
}

} // namespace thermobank
