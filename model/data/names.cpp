#include "model/data/names.h"

#include "model/text/diagnostics.h"
#include "model/text/resource_table.h"

#include <numeric>

namespace thermobank {

/// resources/derive/name_index.py sorts by the same.
QString foldedName(const QString& name) {
    static const QHash<QChar, QString> greek{
        {u'α', "alpha"}, {u'β', "beta"}, {u'γ', "gamma"}, {u'δ', "delta"}, {u'ε', "epsilon"}};
    QString folded;
    for (const QChar letter : name.toLower()) {
        if (letter.unicode() > 127 && greek.contains(letter)) {
            folded += greek[letter];
        } else if (letter.isLetterOrNumber() || letter == ',' || letter == '+' || letter == '\'') {
            folded += letter;
        }
    }
    folded.replace(u"sulph"_qs, u"sulf"_qs)
        .replace(u"aluminium"_qs, u"aluminum"_qs)
        .replace(u"caesium"_qs, u"cesium"_qs);
    return name.endsWith('-') ? folded + '-' : folded; // That is an ion's charge.
}

void refuseMisleadingName(const QString& name) {
    static const QHash<QString, ResourceRow> table = [] {
        QHash<QString, ResourceRow> all;
        for (const ResourceRow& row : readResourceTable(":/names/misleading.tsv")) {
            all[foldedName(row["name"])] = row;
        }
        return all;
    }();
    if (const auto row = table.constFind(foldedName(name)); row != table.cend()) {
        throw Refusal(
            formatted((*row)["kind"] == "solution"
                          ? Tr::tr("\"%1\" is a solution in water, and no pure component. Take \"%2\" and \"water\".")
                          : Tr::tr("\"%1\" is used for several compounds. Give one of these names: %2."),
                      excerpt(name), (*row)["meanings"]));
    }
}

/// Damerau and Levenshtein's, by three rows of their table.
qsizetype editDistance(QStringView a, QStringView b) {
    std::vector<qsizetype> beforeLast(b.size() + 1);
    std::vector<qsizetype> last(b.size() + 1);
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (qsizetype i = 1; i <= a.size(); ++i) {
        std::swap(beforeLast, last);
        std::swap(last, row);
        row[0] = i;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + int(a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], beforeLast[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace thermobank
