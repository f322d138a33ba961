#include "model/exchange/assay/assay_columns.h"

#include "model/exchange/assay/assay_file.h"
#include "model/exchange/tables/data_layout.h"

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
    if (const auto match = unit.match(text); match.hasMatch()) {
        return match.captured(1).toUpper();
    }
    // Those that only the general reader of units knows, such as "kelvin" and "degrees Fahrenheit".
    const Heading heading = text.size() < 60 ? parseHeading(text) : Heading();
    if (heading.role != Heading::Role::Temperature || heading.unit.isEmpty() ||
        !isUnitOf(heading.unit, Quantity::Temperature)) {
        return {};
    }
    const double one = conversion(heading.unit, Quantity::Temperature).toInternal(1);
    for (const QString letter : {"K", "C", "F", "R"}) {
        if (conversion(letter, Quantity::Temperature).toInternal(1) == one) {
            return letter;
        }
    }
    return {};
}

/// The pressure that a temperature's heading names, with all of its number, or nothing.
QString pressureIn(QString text) {
    static const QRegularExpression method("d.?(86|1160|2887)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression pressure(R"(((?<= )\.)?\d([\d.,]| (?=\d))* ?)"
                                             R"((mm ?hg|torr|mbar|hpa|kpa[ag]?|((bar|psi)[ag]?|pa|atm)(?![a-z])))",
                                             QRegularExpression::CaseInsensitiveOption);
    return mentions(text, "\\baet\\b|atmospheric") ? "1 atm" : pressure.match(text.remove(method)).captured();
}

QString curveIn(const QString& text) {
    QString curve;
    for (const QString& name : curveTypeNames()) {
        curve = foldedHeading(text).contains(name.toLower()) ? name : curve;
    }
    return curve;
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
        if (const QString unit = table.rows[row + 1].cells.value(column); !isBlankCell(bareUnit(unit))) {
            texts[column] += ' ' + unit;
        }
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
        throw UnclearTable(formatted(Tr::tr("The columns \"%1\" and \"%2\" are of one kind, and either may be meant."),
                                     excerpt(texts[found[0]]), excerpt(texts[found[1]])));
    }
    return best.empty() ? -1 : best.front();
}

/// Blanks the headings of columns that only repeat the temperatures in another unit.
QStringList withOneTemperature(QStringList texts, const CellTable& table, size_t firstDataRow) {
    std::vector<std::pair<int, QString>> temperatures;
    for (int column = 0; column < texts.size(); ++column) {
        if (roleOf(texts[column]) == AssayRole::Temperature) {
            temperatures.emplace_back(column, temperatureUnitIn(texts[column]));
        }
    }
    const int best = bestOfEqualColumns(table, firstDataRow, temperatures, Quantity::Temperature);
    for (const auto& [column, unit] : temperatures) {
        if (best >= 0 && column != best) {
            texts[column].clear();
        }
    }
    return texts;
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
        throw UnclearTable(
            Tr::tr("A curve has one pressure. Leave its column out, and give it as a setting, such as 10 mmHg."));
    }
    columns.curve = curveIn(temperature);
}

AssayColumns givenColumns(const CellTable& table, const QString& basis, QStringList given) {
    AssayColumns columns;
    std::ranges::replace_if(given, isBlankCell, QString());
    takeHeadings(columns, given, basis);
    if (columns.percent < 0 || columns.temperature < 0) {
        throw UnclearTable(Tr::tr("One column must be the percentages, and one the temperatures."));
    }
    const auto first = std::ranges::find_if(table.rows, [&](const Row& row) {
        return looksNumeric(barePercent(row.cells.value(columns.percent))) &&
               looksNumeric(row.cells.value(columns.temperature));
    });
    columns.firstDataRow = first - table.rows.begin();
    const Row* above = first == table.rows.begin() ? nullptr : &*std::prev(first);
    columns.headingLine = above != nullptr ? above->line : 0;
    if (const auto own = assayHeadingRow(table)) { // The file's heading may say more than a unit.
        const QString heading = headingsAt(table, *own, columns.firstDataRow, mostColumns).value(columns.temperature);
        columns.pressure = columns.pressure.isEmpty() ? pressureIn(heading) : columns.pressure;
        columns.curve = columns.curve.isEmpty() ? curveIn(heading) : columns.curve;
    }
    const bool mayCutNumbers = table.separator == ',' && above != nullptr && above->cells.size() > 1;
    columns.width = mayCutNumbers ? int(std::max(given.size(), above->cells.size())) : mostColumns;
    return columns;
}

} // namespace

std::optional<size_t> assayHeadingRow(const CellTable& table) {
    for (size_t i = 0; i + 1 < std::min<size_t>(table.rows.size(), 100); ++i) {
        const int width = int(table.rows[std::min(i + 2, table.rows.size() - 1)].cells.size());
        const size_t firstData = holdsAssayData(table.rows[i + 1]) ? i + 1 : i + 2;
        if (!holdsAssayData(table.rows[i]) &&
            (isHeadingRow(table.rows[i]) || isHeadingRow({0, headingsAt(table, i, firstData, width)}))) {
            return i;
        }
    }
    return std::nullopt;
}

QString assayMeaningOf(const QString& heading) {
    const QString unit = temperatureUnitIn(heading);
    const QString basis = basisIn(heading);
    switch (roleOf(heading)) {
    case AssayRole::Percent:
        return basis.isEmpty() ? "percent" : basis + '%';
    case AssayRole::Temperature:
        return unit.isEmpty() ? "T" : formatted("T [%1]", unit == "K" ? unit : "°" + unit);
    case AssayRole::Gravity:
        return QString(mentions(heading, "cut") ? "cut " : "") + (mentions(heading, "api") ? "api" : "specificGravity");
    case AssayRole::CutPercent:
        return "cutPercent";
    case AssayRole::MidPercent:
        return "midPercent";
    default:
        return {};
    }
}

CellTable standingUp(CellTable table) {
    const size_t count = table.rows.size();
    if (count < 2 || count > 3 ||
        std::ranges::any_of(table.rows, [](const Row& row) { return row.cells.size() < 6; })) {
        return table;
    }
    return transposed(std::move(table));
}

AssayColumns findAssayColumns(const CellTable& table, const QString& basis, const QStringList& given,
                              Diagnostics& diagnostics) {
    if (!given.isEmpty()) {
        return givenColumns(table, basis, given);
    }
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
            const auto read = attempt([&](Diagnostics&) {
                takeHeadings(tried, withOneTemperature(headingsAt(table, row, first, width), table, first), basis);
            });
            if (!read && row + 1 == first) {
                throw UnclearTable(read.diagnostics.firstError(), {{}, tried.headingLine});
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
            throw UnclearTable(Tr::tr("It is not clear which column is which."), {{}, columns.headingLine});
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
