#include "model/exchange/pairs/pair_columns.h"

#include "model/exchange/tables/headings.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

using PairRole = PairColumn::Role;

/// A heading as lower-case words, from which those that have been understood are taken out.
class HeadingWords {
public:
    explicit HeadingWords(const QString& heading) {
        static const QRegularExpression symbol(
            R"((?<![\p{L}\d])(?:(ln)|100 ?)?(x|y|w|γ|gamma)_?([12ab])?(?=$|[^\p{L}\d]|inf|exp|cal|az))");
        static const QRegularExpression gaps(R"([\s_()\[\]{}/:;=^*]+|[,.](?!\d))");
        QString text = heading.left(200).replace(u'″', "''").replace('"', "''").replace(u'′', '\'').replace(u'’', '\'');
        text = text.normalized(QString::NormalizationForm_KC).toLower().replace('_', ' ');
        text.replace(symbol, R"( \1 \2 \3 )").replace("''", " second ").replace('\'', " first ");
        text.replace('%', " % ").replace(u'∞', " inf ").replace("mole-", "mole ").replace("mol-", "mol ");
        m_words = text.split(gaps, Qt::SkipEmptyParts);
    }

    /// Takes out these words, and returns whether there was any.
    bool take(const char* choices) {
        const QStringList wanted = QString(choices).split(' ');
        return m_words.removeIf([&](const QString& word) { return wanted.contains(word); }) > 0;
    }

    /// Takes out the number or letter that follows one of these words, as 1 or 2. It is 0 if there is none.
    int takeNumberAfter(const char* choices) {
        const QStringList leaders = QString(choices).split(' ');
        for (qsizetype i = 1; i < m_words.size(); ++i) {
            const qsizetype found = QStringList{"1", "2", "a", "b"}.indexOf(m_words[i]);
            if (found >= 0 && leaders.contains(m_words[i - 1])) {
                m_words.removeAt(i);
                return int(found % 2) + 1;
            }
        }
        return 0;
    }

    QString rest() const { return m_words.join(' '); }

private:
    QStringList m_words;
};

/// Which of two liquids a heading names, or 0.
int takeLiquidNumber(HeadingWords& words) {
    const int numbered = words.takeNumberAfter("phase liquid liq layer");
    const bool first = words.take("first i l1 alpha α organic org upper top light");
    const bool second = words.take("second ii l2 beta β aqueous aq lower bottom heavy");
    if (first || second) {
        return first ? 1 : 2;
    }
    return numbered;
}

PairColumn compositionColumn(const QString& heading) {
    HeadingWords words(heading);
    PairColumn column{.heading = heading};
    if (words.take("calc cal calcd calculated pred predicted model fit fitted nrtl wilson uniquac unifac u σ dev error "
                   "err uncertainty") ||
        heading.contains(u'Δ') || heading.contains(u'δ')) {
        return column;
    }
    column.component = words.takeNumberAfter("x y w γ gamma fraction component %");
    const int liquidNumber = takeLiquidNumber(words);
    column.isLogarithm = words.take("ln");
    column.inPercent = words.take("% percent") || heading.startsWith("100");
    column.byMass = words.take("w wt weight mass gew massenanteil");
    const bool isFraction =
        words.take("mol mole molar fraction frac fractions molanteil molenbruch") || column.inPercent || column.byMass;
    const bool x = words.take("x");
    const bool y = words.take("y");
    const bool liquid = words.take("liquid liq l flüssigkeit flüssig");
    const bool vapor = words.take("vapor vapour vap gas v dampf");
    if (words.take("γ gamma activity")) {
        column.role = words.take("inf infinite infinity infty") ? PairRole::Gamma : PairRole::Other;
    } else if ((words.take("az azeo azeotrope azeotropic") || (x && y)) && (x || y || isFraction)) {
        column.role = PairRole::Azeotrope;
    } else if (y || (vapor && (x || isFraction))) {
        column.role = PairRole::Vapor;
    } else if (liquidNumber > 0 && (x || isFraction)) {
        column.role = liquidNumber == 1 ? PairRole::FirstLiquid : PairRole::SecondLiquid;
    } else if (x || (isFraction && (liquid || column.component > 0))) {
        column.role = PairRole::Liquid;
    }
    words.take(
        "of in the phase layer exp expt exptl experimental measured coefficient at dilution composition - − 1 2");
    column.subject = words.rest();
    return column;
}

/// "T exp [K]", "Tb (°C)" and "P total, kPa" are read without the word that qualifies them.
Heading conditionHeading(const QString& text) {
    static const QRegularExpression qualifier(
        R"([ _,]*\b(?:exp(?:erimental|tl?)?|measured|total|bubble(?: point)?|azeotrop(?:e|ic))\b\.?|(?<=^[TtPp])_?(?:exp|b|bp|az|tot)(?![a-z]))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression boilingPoint("^boiling (?:point|temperature)",
                                                 QRegularExpression::CaseInsensitiveOption);
    return parseHeading(QString(text).remove(qualifier).replace(boilingPoint, "T"));
}

PairColumn parsedPairColumn(const QString& heading) {
    const Heading known = conditionHeading(heading);
    if (known.role == Heading::Role::Temperature) {
        return {PairRole::Temperature, heading, known.unit};
    }
    if (known.isPlainPressure || known.properties == QList<PropertyKey>{key::vaporPressure}) {
        return {PairRole::Pressure, heading, known.unit};
    }
    return known.role == Heading::Role::Exclude ? PairColumn{PairRole::Exclude, heading} : compositionColumn(heading);
}

bool isRowOfNumbers(const Row& row) {
    return std::ranges::any_of(row.cells, looksNumeric);
}

/// Where blanks separate the columns, they also cut "T [K]" and "T / K" apart.
QStringList headingsOf(const CellTable& table, size_t row) {
    QStringList headings;
    for (const QString& piece : table.rows[row].cells) {
        const QString last = headings.value(headings.size() - 1);
        const bool isOpen = last.count('(') + last.count('[') > last.count(')') + last.count(']');
        const bool goesOn = last.endsWith('/') || last.endsWith(',') || piece.startsWith('(') ||
                            piece.startsWith('[') || piece.startsWith('/') || piece.startsWith(u'°');
        if (!headings.isEmpty() && (isOpen || (table.separator == ' ' && goesOn))) {
            headings.last() += table.separator + piece;
        } else {
            headings << piece;
        }
    }
    return headings;
}

} // namespace

PairColumn parsePairColumn(const QString& heading) {
    thread_local QHash<QString, PairColumn> known; // A batch of files has the same ones.
    if (known.size() > 1000) {
        known.clear();
    }
    const auto found = known.constFind(heading);
    return found != known.constEnd() ? *found : *known.insert(heading, parsedPairColumn(heading.left(200)));
}

std::vector<PairColumn> pairColumnsAt(const CellTable& table, size_t row) {
    const bool hasUnitsRow = row + 1 < table.rows.size() && !isRowOfNumbers(table.rows[row + 1]) &&
                             !table.rows[row + 1].cells.join(' ').contains('=');
    std::vector<PairColumn> columns;
    for (const QString& heading : headingsOf(table, row)) {
        const QString unit = hasUnitsRow ? bareUnit(table.rows[row + 1].cells.value(std::ssize(columns))) : QString();
        columns.push_back(parsePairColumn(isBlankCell(unit) ? heading : formatted("%1 [%2]", heading, unit)));
    }
    return columns;
}

std::optional<size_t> pairHeadingRow(const CellTable& table) {
    constexpr size_t rowsTried = 60;
    for (size_t row = 0; row + 1 < std::min(table.rows.size(), rowsTried); ++row) {
        const qsizetype width = table.rows[row].cells.size();
        if (width < 2 || width > 100 || isRowOfNumbers(table.rows[row])) {
            continue;
        }
        const std::vector<PairColumn> columns = pairColumnsAt(table, row);
        const auto isOfMixture = [](const PairColumn& one) { return one.isFraction() || one.role == PairRole::Gamma; };
        const auto isKnown = [](const PairColumn& one) { return one.role != PairRole::Other; };
        const auto known = std::ranges::count_if(columns, isKnown);
        // A title with commas in it would pass for headings, with the real ones below as their units.
        const bool isTitle = !isRowOfNumbers(table.rows[row + 1]) && table.rows[row + 1].cells.size() <= 100 &&
                             std::ranges::count_if(pairColumnsAt(table, row + 1), isKnown) > known;
        if (known >= 2 && !isTitle && std::ranges::any_of(columns, isOfMixture)) {
            return row;
        }
    }
    return std::nullopt;
}

} // namespace thermobank
