#include "model/bank/search.h"

#include <QRegularExpression>

#include "model/data/names.h"
#include "model/units/formula.h"
#include <limits>

namespace thermobank {
namespace {

using Filter = std::function<bool(const Summary&)>;

const ConstantInfo* searchedConstant(const QString& name) {
    static const QHash<QString, QString> shortNames{
        {"mw", key::molecularWeight},         {"tb", key::normalBoilingPoint}, {"tm", key::normalFreezingPoint},
        {"tc", key::criticalTemperature},     {"pc", key::criticalPressure},   {"vc", key::criticalVolume},
        {"zc", key::criticalCompressibility}, {"omega", key::acentricFactor},  {"sg", key::specificGravity}};
    return findConstant(shortNames.value(name.toLower(), name));
}

Filter rangeFilter(const DatabankView& databank, const QString& name, const QString& low, const QString& high,
                   const UnitSet& units) {
    const ConstantInfo* constant = searchedConstant(name);
    if (constant == nullptr) {
        throw Refusal(formatted(Tr::tr("\"%1\" is not a constant. Use MW, Tb, Tm, Tc, Pc, Vc, Zc, omega, SG or a key."),
                                excerpt(name)));
    }
    // In "20..80C" the one unit holds for both limits.
    static const QRegularExpression trailingUnit(R"((?<=[0-9.])(?![eE][-+]?[0-9])[^-+0-9.,].*$)");
    const QString typed = trailingUnit.match(high).captured();
    const QString unit = typed.isEmpty() ? units.display(constant->quantity).name : typed;
    const double open = std::numeric_limits<double>::max();
    const QSet<int> ids =
        databank.withConstant(constant->key, low.isEmpty() ? -open : readValue(low, constant->quantity, unit),
                              high.isEmpty() ? open : readValue(high, constant->quantity, unit));
    return [ids](const Summary& summary) { return ids.contains(summary.id); };
}

/// Also as it is spelt in America, without its hyphens, and as a formula in Hill's order.
Filter wordFilter(const QString& word) {
    const QString folded = word.toCaseFolded();
    const QString respelt = foldedName(word);
    const QString hill = hillFormula(atomsOf(word));
    return [=, id = word.toInt()](const Summary& summary) {
        return summary.id == id || summary.aliases.contains(folded) || summary.casRegistryNumber.startsWith(word) ||
               summary.chemicalFormula.startsWith(word, Qt::CaseInsensitive) ||
               (respelt != folded && respelt.size() > 2 && summary.aliases.contains(respelt)) ||
               (!hill.isEmpty() && summary.chemicalFormula == hill);
    };
}

/// The words of a query, in each form that they are compared in.
struct Wanted {
    QString folded;
    QString asAlias = '\n' + folded + '\n';
    QString respelt = '\n' + foldedName(folded) + '\n';
    int id = folded.toInt();
};

int distance(const Summary& summary, const Wanted& wanted) {
    const QStringView name = QStringView(summary.aliases).left(summary.name.size());
    if (wanted.folded.isEmpty() || name == wanted.folded || summary.casRegistryNumber == wanted.folded ||
        summary.id == wanted.id) {
        return 0;
    }
    if (summary.chemicalFormula.compare(wanted.folded, Qt::CaseInsensitive) == 0 ||
        summary.aliases.contains(wanted.asAlias) || summary.aliases.contains(wanted.respelt)) {
        return 1;
    }
    if (name.startsWith(wanted.folded)) {
        return 2;
    }
    return name.contains(wanted.folded) ? 3 : 4;
}

std::vector<Summary> inOrder(std::vector<std::pair<int, const Summary*>> ranked) {
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    std::vector<Summary> found;
    found.reserve(ranked.size());
    std::ranges::transform(ranked, std::back_inserter(found), [](const auto& entry) { return *entry.second; });
    return found;
}

} // namespace

std::vector<Summary> search(const DatabankView& databank, const QString& query, std::optional<Bank> only,
                            const UnitSet& units, const std::function<QSet<int>(const QString&)>& byStructure) {
    static const QRegularExpression range(R"(^(\w+)=(.*?)\.\.(.*)$)");
    std::vector<Filter> filters;
    QStringList words;
    QSet<int> structures;
    for (const QString& word : query.simplified().split(' ', Qt::SkipEmptyParts)) {
        const QString argument = word.section(':', 1);
        if (const auto match = range.match(word); match.hasMatch()) {
            filters.push_back(rangeFilter(databank, match.captured(1), match.captured(2), match.captured(3), units));
        } else if (word.startsWith("class:", Qt::CaseInsensitive)) {
            filters.emplace_back(
                [argument](const Summary& summary) { return summary.classes.contains(argument, Qt::CaseInsensitive); });
        } else if (word.startsWith("element:", Qt::CaseInsensitive)) {
            const QRegularExpression symbol(
                QRegularExpression::escape(argument.left(1).toUpper() + argument.mid(1).toLower()) + "(?![a-z])");
            filters.emplace_back([symbol](const Summary& summary) { return summary.chemicalFormula.contains(symbol); });
        } else {
            const QSet<int> ids = byStructure ? byStructure(word) : QSet<int>();
            filters.emplace_back([ids, byName = wordFilter(word)](const Summary& summary) {
                return ids.contains(summary.id) || byName(summary);
            });
            structures |= ids;
            words << word;
        }
    }

    const Wanted wanted{words.join(' ').toCaseFolded()};
    std::vector<std::pair<int, const Summary*>> ranked;
    for (const Bank bank : allBanks) {
        if (bank != only.value_or(bank)) {
            continue;
        }
        for (const Summary& summary : databank.summaries(bank)) {
            if (std::ranges::all_of(filters, [&](const Filter& filter) { return filter(summary); })) {
                // "CO" is carbon monoxide before it is methanol.
                const int byName = 2 * distance(summary, wanted);
                const bool isItsFormula = summary.chemicalFormula == words.value(0);
                ranked.emplace_back(structures.contains(summary.id)
                                        ? std::min(byName, 1)
                                        : byName - 2 * int(isItsFormula && !structures.isEmpty()),
                                    &summary);
            }
        }
    }
    return inOrder(std::move(ranked));
}

std::vector<Summary> nearMisses(const DatabankView& databank, const QString& text, std::optional<Bank> only) {
    const QString wanted = text.simplified().toCaseFolded();
    const qsizetype allowed = 1 + wanted.size() / 9;
    std::vector<std::pair<int, const Summary*>> ranked;
    for (const Bank bank : allBanks) {
        if (bank != only.value_or(bank) || wanted.size() < 5 || wanted.size() > 60 || wanted.contains('=') ||
            wanted.contains(':')) {
            continue;
        }
        for (const Summary& summary : databank.summaries(bank)) {
            qsizetype least = allowed + 1;
            for (const QStringView alias : QStringView(summary.aliases).tokenize(u'\n', Qt::SkipEmptyParts)) {
                // One of the first two letters is nearly always right, and that spares most comparisons.
                if (std::abs(alias.size() - wanted.size()) <= allowed &&
                    (alias[0] == wanted[0] || alias[1] == wanted[1] || alias[1] == wanted[0] ||
                     alias[0] == wanted[1])) {
                    least = std::min<qsizetype>(least, editDistance(alias.toString(), wanted));
                }
            }
            if (least <= allowed) {
                ranked.emplace_back(int(least), &summary);
            }
        }
    }
    return inOrder(std::move(ranked));
}

} // namespace thermobank
