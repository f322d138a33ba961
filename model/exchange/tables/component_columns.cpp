#include "model/exchange/tables/component_columns.h"

#include "model/data/component.h"
#include "model/exchange/tables/headings.h"
#include "model/exchange/tables/structure_lists.h"

#include <QRegularExpression>

#include <cmath>

namespace thermobank::csv {
namespace {

/// A heading such as "vaporPressure2.tMin", "criticalTemperature.source" or "Tc_error".
std::optional<Column> columnWithPart(const QString& name, const QString& unit) {
    static const QRegularExpression dotted(
        R"(^(.+?)(\d*)[. _](equation|user[ _]?Equation|[A-U]|t[ _]?Min|t[ _]?Max|tc|pc|source|uncertainty|error)$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QStringList words{"equation", "userEquation", "tMin", "tMax", "tc", "pc", "source", "uncertainty"};
    const auto match = dotted.match(name);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const QString folded = foldedHeading(match.captured(3)).replace("error", "uncertainty");
    const auto word = std::ranges::find(words, folded, foldedHeading);
    const QString part = word != words.end() ? *word : match.captured(3).toUpper();
    const QString subject = foldedHeading(match.captured(1) + match.captured(2));
    const ConstantInfo* constant = findConstant(headingNames(Vocabulary::Components).value(subject).key);
    if (constant != nullptr && (part == "source" || part == "uncertainty")) {
        return Column{constant->key, {}, part, unit};
    }
    if (const PropertyInfo* property = findProperty(foldedHeading(match.captured(1)))) {
        return Column{property->key, match.captured(2), part, unit};
    }
    return std::nullopt;
}

bool tellsComponentsApart(const QString& cell, TableKind kind) {
    if (cell.size() > 40 || cell.isEmpty() || cell[0].isDigit()) {
        return false;
    }
    const Heading heading = parseHeading(QString(cell).remove('"'), Vocabulary::Components);
    const QString& key = heading.key;
    if (key == "name" || key == "casRegistryNumber" || key == "iupacName" || key == "chemicalFormula") {
        return heading.unit.isEmpty();
    }
    return kind == TableKind::Estimates && (key == "smiles" || key == "inchi" || key == key::normalBoilingPoint);
}

/// Takes "10^3" or "1e3" off a heading, and returns that number.
double takeScale(QString& heading) {
    static const QString power = R"((?:10\^\(?([-+]?\d{1,2})\)?|1[eE]([-+]?\d{1,2})))";
    static const QRegularExpression before("^" + power + " ?[x×*·]? ?(?=[A-Za-z])");
    static const QRegularExpression behind("(?<=\\w) ?[x×*·] ?" + power + "$");
    static const QRegularExpression raised("10(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])");
    heading = heading.replace(raised, "10^").normalized(QString::NormalizationForm_KC).replace(u'−', '-');
    for (const QRegularExpression& shape : {before, behind}) {
        if (const auto match = shape.match(heading); match.hasMatch()) {
            heading.remove(match.capturedStart(), match.capturedLength());
            return std::pow(10.0, match.captured(match.lastCapturedIndex()).toInt());
        }
    }
    return 1;
}

} // namespace

bool Column::holdsNumbers() const {
    const bool hasValues =
        findConstant(key) != nullptr || findProperty(key) != nullptr || key == "tMin" || key == "tMax";
    return hasValues && part != "source" && part != "equation" && part != "userEquation";
}

std::optional<Column> parseColumn(const QString& text, const QString& unitBelow) {
    if (text.startsWith(groupsPrefix, Qt::CaseInsensitive)) {
        const QString key = groupsPrefix + text.mid(groupsPrefix.size());
        return key.endsWith(".source", Qt::CaseInsensitive) ? Column{key.chopped(7), {}, "source"} : Column{key};
    }
    if (text == molFileHeading) {
        return Column{molFileHeading};
    }
    const Heading heading = parseHeading(text, Vocabulary::Components);
    const QString below = isBlankCell(bareUnit(unitBelow)) ? QString() : bareUnit(unitBelow);
    const QString unit = heading.unit.isEmpty() ? below : heading.unit;
    if (auto column = columnWithPart(heading.name, unit)) {
        return column;
    }
    if (heading.key.isEmpty()) {
        return std::nullopt;
    }
    return Column{heading.key, {}, {}, findTextField(heading.key) == nullptr ? unit : QString(), heading.isLoose};
}

QMap<QString, std::vector<CoefficientColumn>> coefficientGroups(const QStringList& headings) {
    static const QRegularExpression lettered(R"(^(?|([A-Za-z]*?)[ _.-]?([A-J])|()([A-J])[ _]\w{3,})$)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression numbered(R"(^([A-Za-z]+)[ _]?(\d)$)");
    QMap<QString, QMultiMap<int, CoefficientColumn>> found;
    for (int i = 0; i < headings.size(); ++i) {
        QString text = headings[i].left(60);
        const double scale = takeScale(text);
        const Heading heading = parseHeading(text, Vocabulary::Components);
        if (parseColumn(text) || heading.unit.contains("10") || heading.unit.contains("1e", Qt::CaseInsensitive)) {
            continue;
        }
        if (const auto match = lettered.match(heading.name); match.hasMatch()) {
            const QString around = QString(heading.name).remove(match.capturedStart(2), 1);
            found[foldedHeading(around)].insert(match.captured(2).toUpper()[0].unicode() - 'A', {i, scale});
        } else if (const auto other = numbered.match(heading.name); other.hasMatch()) {
            found[foldedHeading(other.captured(1)) + '1'].insert(other.captured(2).toInt(), {i, scale});
        }
    }
    QMap<QString, std::vector<CoefficientColumn>> groups;
    for (const auto& [name, columns] : found.asKeyValueRange()) {
        std::vector<CoefficientColumn> run;
        for (int place = name.endsWith('1') && !columns.contains(0) ? 1 : 0; columns.count(place) == 1; ++place) {
            run.push_back(columns.value(place));
        }
        if (run.size() >= 2) {
            groups[name] = run;
        }
    }
    return groups;
}

int knownHeadings(const Row& row) {
    auto count = std::ranges::count_if(row.cells, [](const QString& cell) { return parseColumn(cell).has_value(); });
    for (const auto& group : coefficientGroups(row.cells)) {
        count += std::ssize(group);
    }
    return int(count);
}

std::optional<size_t> componentHeadingRow(const CellTable& table, TableKind kind) {
    constexpr size_t rowsTried = 60;
    std::optional<size_t> best;
    int most = 0;
    for (size_t i = 0; i < std::min(table.rows.size(), rowsTried); ++i) {
        const Row& row = table.rows[i];
        const bool named =
            std::ranges::any_of(row.cells, [kind](const QString& cell) { return tellsComponentsApart(cell, kind); });
        // The coefficients of one substance need no names.
        const bool ofOneSubstance = !named && kind == TableKind::Components && row.cells.size() < 20 &&
                                    !looksNumeric(row.cells.last()) && !coefficientGroups(row.cells).isEmpty();
        if (const int known = named || ofOneSubstance ? knownHeadings(row) : 0; known > most) {
            best = i;
            most = known;
        }
    }
    return best;
}

QChar separatorOfHeadings(const QString& text, TableKind kind) {
    QChar found;
    qsizetype mostKnown = 0;
    for (const QString& line : text.left(1 << 18).split('\n').mid(0, 30)) {
        for (const QChar separator : {u'\t', u';', u',', u'|'}) {
            const QStringList cells = QString(line).remove('"').split(separator).mid(0, mostColumns);
            if (line.trimmed().startsWith('#') || std::ranges::none_of(cells, [kind](const QString& cell) {
                    return tellsComponentsApart(cell.trimmed(), kind);
                })) {
                continue;
            }
            // A lone heading may be that of a list of names, which hold commas.
            if (const qsizetype known = 2 * knownHeadings({0, cells}) + (cells.size() > 1 ? 1 : 0); known > mostKnown) {
                found = separator;
                mostKnown = known;
            }
        }
    }
    return found;
}

} // namespace thermobank::csv
