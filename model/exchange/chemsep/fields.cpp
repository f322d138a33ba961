#include "model/exchange/chemsep/fields.h"

#include "model/text/resource_table.h"

namespace thermobank::chemsep {
namespace {

const std::vector<ResourceRow>& families() {
    static const auto table = readResourceTable(":/formats/chemsep-families.tsv");
    return table;
}

} // namespace

const std::vector<Field>& fields() {
    static const auto table = [] {
        const QStringList kinds{"constant", "correlation", "second", "groups"};
        std::vector<Field> all;
        for (const ResourceRow& row : readResourceTable(":/formats/chemsep-fields.tsv")) {
            all.push_back({row["element"], Field::Kind(kinds.indexOf(row["kind"])), row["key"], row["units"],
                           row["factor"].toDouble(), row["zero"] == "yes", row["label"]});
        }
        return all;
    }();
    return table;
}

const std::vector<Equation>& equations() {
    static const std::vector<Equation> table{{100, "100", 5},
                                             {101, "101", 5},
                                             {10, "chemsep10", 3},
                                             {16, "chemsep16", 5},
                                             {102, "102", 4},
                                             {104, "104", 5},
                                             {105, "105", 4},
                                             {106, "106", 5},
                                             {107, "107", 5},
                                             {116, "116", 5},
                                             {13, "expPolynomial", 3},
                                             {118, "chemsep118", 5},
                                             {120, "chemsep120", 3},
                                             {121, "chemsep121", 4},
                                             {200, "wagner25", 5},
                                             {1, "100", 1},
                                             {2, "100", 2},
                                             {3, "100", 3},
                                             {4, "100", 4},
                                             {5, "100", 5},
                                             {12, "expPolynomial", 2},
                                             {6, "cpl1", 5},
                                             {11, "expPolynomial", 1},
                                             {14, "expPolynomial", 4},
                                             {15, "expPolynomial", 5},
                                             {103, "103", 4}};
    return table;
}

QStringList classesOfFamily(int family) {
    const auto found = std::ranges::find_if(families(), [&](const ResourceRow& row) {
        return row["families"].split(' ').contains(QString::number(family));
    });
    return found == families().end() ? QStringList() : (*found)["classes"].split("; ");
}

int familyOfClasses(const QStringList& classes) {
    const auto found =
        std::ranges::find_if(families(), [&](const ResourceRow& row) { return row["classes"] == classes.join("; "); });
    return found == families().end() ? 0 : (*found)["families"].section(' ', 0, 0).toInt();
}

int publishedUnifacNumber(int chemsepNumber) {
    if (chemsepNumber == 9) {
        return 70;
    }
    return chemsepNumber > 9 && chemsepNumber <= 70 ? chemsepNumber - 1 : chemsepNumber;
}

int chemsepUnifacNumber(int publishedNumber) {
    if (publishedNumber == 70) {
        return 9;
    }
    return publishedNumber >= 9 && publishedNumber < 70 ? publishedNumber + 1 : publishedNumber;
}

} // namespace thermobank::chemsep
