#include "model/exchange/assay/assay_columns.h"

#include "model/exchange/assay/assay_file.h"
#include "model/exchange/tables/headings.h"

#include <QHash>
#include <QRegularExpression>

namespace thermobank {
namespace {

enum class AssayRole { Other, Percent, Temperature, Gravity, CutPercent, MidPercent, Typical };

/// Each pattern is compiled once, since every cell of a table is tried against several.
bool mentions(const QString& text, const QString& pattern) {
    thread_local QHash<QString, QRegularExpression> compiled;
    if (!compiled.contains(pattern)) {
        compiled.insert(pattern, QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
    }
    return text.contains(compiled.value(pattern));
}

QString temperatureUnitIn(const QString& text) {
    static const QRegularExpression unit(R"((?:°|º|deg\.?|\W|_)\s*([CFKR])[\s\])]*$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return unit.match(text).captured(1).toUpper();
}

/// The pressure that a temperature's heading names, with all of its number, or nothing.
QString pressureIn(QString text) {
    static const QRegularExpression method("d.?(86|1160|2887)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression pressure(R"(((?<= )\.)?\d([\d.,]| (?=\d))* ?)"
                                             R"((mm ?hg|torr|mbar|hpa|kpa[ag]?|((bar|psi)[ag]?|pa|atm)(?![a-z])))",
                                             QRegularExpression::CaseInsensitiveOption);
    return mentions(text, "\\baet\\b|atmospheric") ? "1 atm" : pressure.match(text.remove(method)).captured();
}

QString basisIn(const QString& text) {
    if (mentions(text, "vol|\\blv\\b|v/v")) {
        return "volume";
    }
    return mentions(text, "mass|wt|weight|gew|m/m|w/w") ? "mass" : "";
}

AssayRole roleOf(const QString& text) {
    const bool share = mentions(text, "%|percent|pct|prozent|yield");
    if (mentions(text,
                 "^p\\b|^pressure|density.*(kg|g/"
                 ")|sul(f|ph)ur|nitrogen|wax|asphalt|aromat|paraffin|naphthen|visc|pour|flash|freez|cloud|anilin")) {
        return AssayRole::Other;
    }
    if (mentions(text, "api|gravity|\\bsg\\b|cutsg|relative.?density")) {
        return AssayRole::Gravity;
    }
    if (!share && (!temperatureUnitIn(text).isEmpty() ||
                   mentions(text, "^t\\b|temp|boiling|^(astm.?)?(tbp|bp|aet|d.?86|d.?1160|d.?2887)"))) {
        return AssayRole::Temperature;
    }
    if (share && mentions(text, "mid")) {
        return AssayRole::MidPercent;
    }
    if (share && mentions(text, "cut") && !mentions(text, "cum")) {
        return AssayRole::CutPercent;
    }
    if (share || mentions(text, "distilled|recover|evaporated|cum|^(vol|wt|mass)")) {
        return AssayRole::Percent;
    }
    return text.trimmed() == "typical" ? AssayRole::Typical : AssayRole::Other;
}

bool holdsAssayData(const Row& row) {
    const auto numbers =
        std::ranges::count_if(row.cells, [](const QString& cell) { return looksNumeric(barePercent(cell)); });
    const bool heading = std::ranges::any_of(row.cells, [](const QString& cell) {
        return !cell.isEmpty() && !cell[0].isDigit() && roleOf(cell) != AssayRole::Other;
    });
    return !heading && numbers > 0 &&
           (numbers > 1 || row.cells.size() == 1 || looksNumeric(barePercent(row.cells.first())));
}

bool isHeadingRow(const Row& row) {
    return std::ranges::count(row.cells, AssayRole::Percent, roleOf) > 0 &&
           std::ranges::count(row.cells, AssayRole::Temperature, roleOf) > 0;
}

/// The headings of a row, with the units of the row below it if that is not data yet.
QStringList headingsAt(const CellTable& table, size_t row, size_t firstData, int width) {
    QStringList texts = table.rows[row].cells;
    if (texts.size() > width) {
        texts.clear();
        for (const Heading& heading : parseHeadings(table.rows[row], table.separator, width)) {
            const QString text = (heading.name + ' ' + heading.unit).trimmed();
            const bool unitAlone = text == "%" || (text.size() <= 4 && heading.role != Heading::Role::Temperature &&
                                                   !temperatureUnitIn(' ' + text).isEmpty());
            if (unitAlone && !texts.isEmpty()) {
                texts.last() += ' ' + text;
            } else {
                texts.append(text);
            }
        }
    }
    for (int column = 0; row + 1 < firstData && column < texts.size(); ++column) {
        texts[column] += ' ' + table.rows[row + 1].cells.value(column);
    }
    return texts;
}

/// The one column with this role. Among several, those that `preferred` takes.
int onlyColumn(const QStringList& texts, AssayRole role, const std::function<bool(const QString&)>& preferred = {}) {
    std::vector<int> found;
    for (int column = 0; column < texts.size(); ++column) {
        if (roleOf(texts[column]) == role) {
            found.push_back(column);
        }
    }
    std::vector<int> best = found;
    std::erase_if(best, [&](int column) { return found.size() > 1 && preferred && !preferred(texts[column]); });
    if (found.size() > 1 && best.size() != 1) {
        throw Refusal(
            formatted(Tr::tr("The columns \"%1\" and \"%2\" are of one kind, and either may be meant. Remove one."),
                      excerpt(texts[found[0]]), excerpt(texts[found[1]])));
    }
    return best.empty() ? -1 : best.front();
}

void takeHeadings(AssayColumns& columns, const QStringList& texts, const QString& basis) {
    const bool anyCumulative = mentions(texts.join(' '), "cum");
    columns.percent = onlyColumn(texts, AssayRole::Percent, [&](const QString& text) {
        return (!anyCumulative || mentions(text, "cum")) &&
               (basis.isEmpty() || basisIn(text).isEmpty() || basisIn(text) == basis);
    });
    columns.temperature = onlyColumn(texts, AssayRole::Temperature,
                                     [](const QString& text) { return mentions(text, "^to\\b|end|final|upper"); });
    columns.gravity = onlyColumn(texts, AssayRole::Gravity, [](const QString& text) { return !mentions(text, "api"); });
    columns.cutPercent = onlyColumn(texts, AssayRole::CutPercent);
    columns.midPercent = onlyColumn(texts, AssayRole::MidPercent);
    columns.typical = onlyColumn(texts, AssayRole::Typical);
    columns.width = int(texts.size());
    columns.gravityIsApi = mentions(texts.value(columns.gravity), "api");
    columns.gravityIsOfCut = columns.cutPercent >= 0 || mentions(texts.value(columns.gravity), "cut");
    columns.temperatureUnit = temperatureUnitIn(texts.value(columns.temperature));
    columns.basis = basisIn(texts.value(columns.percent));
    const QString temperature = texts.value(columns.temperature);
    columns.pressure = pressureIn(temperature);
    columns.perCut = mentions(texts.value(columns.percent), "yield") && !mentions(texts.value(columns.percent), "cum");
    for (const QString& text : texts) {
        if (roleOf(text) == AssayRole::Other && !text.trimmed().isEmpty()) {
            columns.unused << text.trimmed();
        }
    }
    if (mentions(columns.unused.join('\n'), "(?m)^p\\b|^pressure")) {
        throw Refusal(
            Tr::tr("A curve has one pressure. Remove its column, and put \"# pressure: 10 mmHg\" above the table."));
    }
    for (const QString& name : curveTypeNames()) {
        if (foldedHeading(temperature).contains(name.toLower())) {
            columns.curve = name;
        }
    }
}

} // namespace

CellTable standingUp(CellTable table) {
    const size_t count = table.rows.size();
    if (count < 2 || count > 3 ||
        std::ranges::any_of(table.rows, [](const Row& row) { return row.cells.size() < 6; })) {
        return table;
    }
    std::vector<Row> rows(
        std::ranges::max(table.rows, {}, [](const Row& row) { return row.cells.size(); }).cells.size(),
        Row{table.rows[1].line});
    for (size_t i = 0; i < rows.size(); ++i) {
        std::ranges::transform(table.rows, std::back_inserter(rows[i].cells),
                               [i](const Row& row) { return row.cells.value(qsizetype(i)); });
    }
    table.rows = rows;
    return table;
}

AssayColumns findAssayColumns(const CellTable& table, const QString& basis, Diagnostics& diagnostics) {
    constexpr size_t mostLeadingRows = 50;
    AssayColumns columns;
    size_t& first = columns.firstDataRow;
    while (first < std::min(table.rows.size(), mostLeadingRows) && !holdsAssayData(table.rows[first]) &&
           !(first > 0 && isHeadingRow(table.rows[first - 1]) &&
             std::ranges::any_of(table.rows[first].cells, looksNumeric))) {
        ++first;
    }
    if (first == table.rows.size() || first == mostLeadingRows) {
        throw Refusal(
            Tr::tr(
                "There is no curve here. It is a table with the headings percent and T [°C], and five rows or more."),
            {{}, table.rows.empty() ? 0 : table.rows.front().line});
    }
    int width = 0;
    for (size_t row = first; row < table.rows.size(); ++row) {
        width = std::max(width, holdsAssayData(table.rows[row]) ? int(table.rows[row].cells.size()) : 0);
    }
    size_t headingRow = first;
    for (size_t row = first - std::min<size_t>(first, 2); row < first && headingRow == first; ++row) {
        AssayColumns tried = columns;
        tried.headingLine = table.rows[row].line;
        if (table.rows[row].cells.size() > 1) {
            const auto read =
                attempt([&](Diagnostics&) { takeHeadings(tried, headingsAt(table, row, first, width), basis); });
            if (!read && row + 1 == first) {
                throw Refusal(read.diagnostics.firstError(), {{}, tried.headingLine});
            }
        }
        if (tried.percent >= 0 && tried.temperature >= 0 && tried.width >= std::min(width, 2)) {
            columns = tried;
            headingRow = row;
        }
    }
    if (headingRow == first) {
        columns.headingLine = table.rows[first > 0 ? first - 1 : 0].line;
        if (width != 2 || (first > 0 && table.rows[first - 1].cells.size() == 2)) {
            throw Refusal(
                Tr::tr("It is not clear which column is which. Give them headings such as percent and T [°C]."),
                {{}, columns.headingLine});
        }
        columns.percent = 0;
        columns.temperature = 1;
        columns.width = 2;
    }
    if (!columns.unused.isEmpty()) {
        diagnostics.warning(
            formatted(Tr::tr("These columns are not used: %1. A gravity is headed specificGravity or api."),
                      excerpt(columns.unused.join(", "))),
            {{}, columns.headingLine});
    }
    if (columns.perCut) {
        diagnostics.warning(
            Tr::tr(
                "The yields are taken as the total distilled so far. If they are those of single cuts, add them up."),
            {{}, columns.headingLine});
    }
    for (size_t row = 0; row < headingRow; ++row) {
        const QString text = table.rows[row].cells.join(' ');
        if (mentions(text, "pressure|mmhg|torr|mbar|kpa|vacuum|api|gravity")) {
            diagnostics.warning(
                formatted(Tr::tr("\"%1\" is passed over. A setting is written as \"# key: value\"."), excerpt(text)),
                {{}, table.rows[row].line});
        }
    }
    return columns;
}

} // namespace thermobank
