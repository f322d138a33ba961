#include "model/exchange/pairs/pair_table.h"

#include "model/exchange/pairs/pair_columns.h"
#include "model/exchange/tables/headings.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace thermobank {
namespace {

using ColumnRole = PairColumn::Role;

std::optional<double> PairPoint::* fieldOf(const PairColumn& column) {
    switch (column.role) {
    case ColumnRole::Temperature:
        return &PairPoint::t;
    case ColumnRole::Pressure:
        return &PairPoint::p;
    case ColumnRole::Vapor:
        return &PairPoint::y;
    case ColumnRole::FirstLiquid:
        return &PairPoint::liquid1;
    case ColumnRole::SecondLiquid:
        return &PairPoint::liquid2;
    case ColumnRole::Gamma:
        return column.component == 2 ? &PairPoint::gamma2 : &PairPoint::gamma1;
    default:
        return &PairPoint::x;
    }
}

class PairTableReader {
public:
    PairTableReader(const Input& input, const PairOptions& options, Diagnostics& diagnostics)
        : m_options(options), m_diagnostics(diagnostics),
          m_table(tableOf(input, options.table, TableKind::Pairs, diagnostics)),
          m_series{input.path().isEmpty() ? QString("pasted data") : QFileInfo(input.path()).fileName()},
          m_mark(options.table.decimalMark) {}

    PairFile read() {
        for (const Remark& remark : m_table.remarks) {
            if (m_table.rows.empty() || remark.line < m_table.rows.front().line) {
                withPlace({{}, remark.line}, [&] { takeRemark(remark); });
            }
        }
        findPair();
        const size_t first = findColumns();
        const NumberReader number(m_table, m_mark, [this](int column) {
            return column < std::ssize(m_columns) && m_columns[column].role != ColumnRole::Other;
        });
        auto remark = m_table.remarks.begin();
        for (size_t i = 0; i < m_table.rows.size(); ++i) {
            stopIfCancelled();
            const Row& row = m_table.rows[i];
            for (; remark != m_table.remarks.end() && remark->line < row.line;
                 ++remark) { // Isotherms may follow each other.
                withPlace({{}, remark->line}, [&] { takeCondition(remark->key + " = " + remark->value); });
            }
            withPlace({{}, row.line}, [&] { takeRow(row, i < first, number); });
        }
        if (m_series.points.empty()) {
            throw Refusal(Tr::tr("The table has no points under its headings."), {{}, m_headingLine});
        }
        return {m_options.pair.empty() ? m_pair : m_options.pair,
                m_isReversed ? mirrored({m_series}) : PairData{m_series}};
    }

private:
    void takeRemark(const Remark& remark) {
        const QString key = foldedHeading(remark.key);
        if (key == "cas1" || key == "cas2") {
            m_described.at(key.endsWith('2') ? 1 : 0).casRegistryNumber = remark.value;
        } else if (key == "component1" || key == "component2") {
            m_described.at(key.endsWith('2') ? 1 : 0).name = remark.value;
        } else if (key == "source" && !remark.value.isEmpty()) {
            m_series.source = remark.value.simplified().left(300);
        } else if (key == "decimal" && m_mark == DecimalMark::Unknown) {
            m_mark = parseDecimalMark(remark.value);
        } else if (key == "kind") {
            m_isAzeotropic = foldedHeading(remark.value).startsWith("azeotrop");
        }
        m_lineOfPair = key.startsWith("cas") || key.startsWith("component") ? remark.line : m_lineOfPair;
    }

    /// Settles the pair in the file's order, and whether that is the reverse of the user's.
    void findPair() {
        const auto isNamed = [](const Component& one) {
            return !one.name.isEmpty() || !one.casRegistryNumber.isEmpty();
        };
        m_pair = m_options.pair;
        if (!std::ranges::all_of(m_described, isNamed)) {
            return;
        }
        if (m_pair.empty()) {
            withPlace({{}, m_lineOfPair},
                      [&] { m_pair = {m_options.find(m_described[0]), m_options.find(m_described[1])}; });
            return;
        }
        const auto isChosen = [&](size_t ofFile, size_t chosen) {
            const auto found = attempt([&](Diagnostics&) { return m_options.find(m_described.at(ofFile)); });
            return found && isSameSubstance(*found, m_options.pair[chosen]);
        };
        m_isReversed = isChosen(0, 1) || isChosen(1, 0);
        if (m_isReversed) {
            std::swap(m_pair[0], m_pair[1]);
        }
        if (!isChosen(0, m_isReversed ? 1 : 0) || !isChosen(1, m_isReversed ? 0 : 1)) {
            const auto nameOf = [](const Component& one) {
                return excerpt(one.name.isEmpty() ? one.casRegistryNumber : one.name);
            };
            m_diagnostics.warning(formatted(Tr::tr("The file is about %1 and %2. They are taken to be %3 and %4."),
                                            nameOf(m_described[0]), nameOf(m_described[1]), m_pair[0].name,
                                            m_pair[1].name),
                                  {{}, m_lineOfPair});
        }
    }

    /// Returns the position of the first row that may be a point.
    size_t findColumns() {
        const std::optional<size_t> headings = pairHeadingRow(m_table);
        const auto hasNumbers = [](const Row& row) { return std::ranges::count_if(row.cells, looksNumeric) >= 2; };
        const auto first =
            std::find_if(m_table.rows.begin() + qsizetype(headings.value_or(0)), m_table.rows.end(), hasNumbers);
        if (headings) {
            m_columns = pairColumnsAt(m_table, *headings);
            m_headingCells = m_table.rows[*headings].cells;
        }
        m_headingLine = m_table.rows.empty() ? 0 : m_table.rows[headings.value_or(0)].line;
        m_width = int(m_columns.size());
        if (!m_options.table.columns.isEmpty()) {
            m_columns.clear();
            std::ranges::transform(m_options.table.columns, std::back_inserter(m_columns), parsePairColumn);
            m_width = mostColumns;
        } else if (!headings) {
            throw UnclearTable(Tr::tr("No row has headings such as \"T [°C]\", \"P [kPa]\", \"x1\" and \"y1\". Add "
                                      "them above the numbers."),
                               {{}, m_headingLine});
        }
        withPlace({{}, m_headingLine}, [&] { settleColumns(size_t(first - m_table.rows.begin())); });
        return size_t(first - m_table.rows.begin());
    }

    void settleColumns(size_t firstRow) {
        m_conversions.resize(m_columns.size());
        QStringList unknown;
        for (size_t i = 0; i < m_columns.size(); ++i) {
            PairColumn& column = m_columns[i];
            if (column.role == ColumnRole::Temperature || column.role == ColumnRole::Pressure) {
                if (column.unit.isEmpty()) {
                    throw UnclearTable(formatted(
                        Tr::tr(
                            "The column \"%1\" has no unit. Put it in the heading, as in \"T [°C]\" or \"P [kPa]\"."),
                        excerpt(column.heading)));
                }
                m_conversions[i] = conversion(column.unit, column.role == ColumnRole::Pressure ? Quantity::Pressure
                                                                                               : Quantity::Temperature);
            } else if (column.role == ColumnRole::Other && !isBlankCell(column.heading)) {
                unknown << column.heading;
            } else if (column.component == 0 && !column.subject.isEmpty()) {
                column.component = componentNamed(column);
            }
            if (column.isFraction() && !column.inPercent && medianIn(int(i), firstRow) > 5) {
                column.inPercent = true;
                m_diagnostics.note(
                    formatted(Tr::tr("The column \"%1\" is read as percentages."), excerpt(column.heading)),
                    {{}, m_headingLine});
            }
        }
        if (!unknown.isEmpty()) {
            m_diagnostics.note(formatted(Tr::tr("These columns are passed over: %1."), excerpt(unknown.join(", "))),
                               {{}, m_headingLine});
        }
        refuseRepeatedColumns();
    }

    /// Unlike the largest value, it does not let one mistyped fraction turn the rest into percentages.
    double medianIn(int column, size_t firstRow) const {
        std::vector<double> values;
        for (size_t i = firstRow; i < std::min(m_table.rows.size(), firstRow + mostPairPoints); ++i) {
            if (const auto value = roughNumber(m_table.rows[i].cells.value(column))) {
                values.push_back(*value);
            }
        }
        std::ranges::sort(values);
        return values.empty() ? 0 : values[values.size() / 2];
    }

    /// x1 beside x2, or T in two units, say the same. Two columns of one kind would be two series side by side.
    void refuseRepeatedColumns() const {
        for (size_t i = 0; i < m_columns.size(); ++i) {
            const PairColumn& one = m_columns[i];
            const auto isSame = [&](const PairColumn& other) {
                return std::tie(one.role, one.component, one.unit, one.byMass) ==
                       std::tie(other.role, other.component, other.unit, other.byMass);
            };
            if (one.role != ColumnRole::Other &&
                std::any_of(m_columns.begin(), m_columns.begin() + qsizetype(i), isSame)) {
                throw UnclearTable(formatted(
                    Tr::tr("There are two columns like \"%1\". Put series that stand side by side under each other."),
                    excerpt(one.heading)));
            }
        }
    }

    int componentNamed(const PairColumn& column) {
        const auto found = attempt([&](Diagnostics&) { return m_options.find({.name = column.subject}); });
        for (size_t i = 0; i < m_pair.size(); ++i) {
            const auto isSubject = [&](const QString& name) {
                return foldedHeading(name) == foldedHeading(column.subject);
            };
            if ((found && isSameSubstance(*found, m_pair[i])) || isSubject(m_pair[i].name) ||
                isSubject(m_pair[i].chemicalFormula)) {
                return int(i) + 1;
            }
        }
        const auto holdsSubject = [&](const Component& one) {
            return foldedHeading(one.name).contains(foldedHeading(column.subject));
        };
        if (column.subject.size() > 3 && std::ranges::count_if(m_pair, holdsSubject) == 1) { // "butanol" for 1-butanol
            return holdsSubject(m_pair[0]) ? 1 : 2;
        }
        m_diagnostics.warning(
            m_pair.empty() ? formatted(Tr::tr("\"%1\" is taken to be of the first component."), excerpt(column.heading))
                           : formatted(Tr::tr("\"%1\" names neither component, and is taken to be of %2."),
                                       excerpt(column.heading), m_pair[0].name),
            {{}, m_headingLine});
        return 1;
    }

    /// Takes "P = 101.3 kPa", "T/K = 313.15" or "at 1 atm" for the points below. Returns whether the text has any.
    bool takeCondition(const QString& text) {
        static const QRegularExpression shape(
            R"((?:\b(?:[TtPp]|[Tt]emperature?|[Pp]ressure|Druck) ?(?:[/\[(] ?([^\s=:\])]+)[\])]?)? ?[=:]|\b(?:at|bei) ) ?([-−]?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?) ?(°? ?[A-Za-z]+(?: Hg)?)?)");
        bool found = false;
        for (const QRegularExpressionMatch& match : shape.globalMatch(text.left(400).simplified())) {
            const QString unit = match.captured(match.capturedLength(1) > 0 ? 1 : 3).remove(' ');
            for (const auto& [quantity, target] :
                 {std::pair{Quantity::Temperature, &m_t}, {Quantity::Pressure, &m_p}}) {
                if (!unit.isEmpty() && isUnitOf(unit, quantity)) {
                    const auto stated =
                        m_mark == DecimalMark::Unknown ? std::nullopt : numberWith(m_mark, match.captured(2));
                    *target = conversion(unit, quantity).toInternal(stated ? *stated : readNumber(match.captured(2)));
                    found = true;
                }
            }
        }
        return found;
    }

    void takeRow(const Row& row, bool isAbove, const NumberReader& number) {
        qsizetype numbers = 0;
        for (size_t i = 0; i < m_columns.size(); ++i) {
            numbers +=
                m_columns[i].role != ColumnRole::Other && startsLikeNumber(row.cells.value(qsizetype(i))) ? 1 : 0;
        }
        const QString text = numbers < 2 || isAbove ? row.cells.join(m_table.separator == ',' ? ',' : ' ') : QString();
        if (row.cells == m_headingCells || takeCondition(text) || isAbove) {
            return;
        }
        if (numbers == 0) {
            const auto isHeading = [](const QString& cell) { return parsePairColumn(cell).role != ColumnRole::Other; };
            if (std::ranges::count_if(row.cells, isHeading) >= 2) {
                throw Refusal(Tr::tr("A second row of headings starts here. Put each table in a file of its own, or "
                                     "remove the row if the units are the same."));
            }
            warnNotAPoint(row, m_diagnostics);
            return;
        }
        refuseExtraNumbers(m_table, row, m_width);
        if (m_series.points.size() == mostPairPoints) {
            throw Refusal(formatted(Tr::tr("A pair is fitted to at most %1 points. Thin them out."), mostPairPoints));
        }
        const PairPoint point = pointOf(row, number);
        const auto lacks = [&](ColumnRole role, const std::optional<double>& value) {
            return !value && std::ranges::count(m_columns, role, &PairColumn::role) > 0;
        };
        const bool isOfMixture = point.boils() || point.isTieLine() || point.gamma1 || point.gamma2;
        if (!isOfMixture || (lacks(ColumnRole::Temperature, point.t) && !m_options.t) ||
            (point.boils() && lacks(ColumnRole::Pressure, point.p) && !m_options.p)) {
            m_diagnostics.warning(
                Tr::tr("This line lacks its temperature, pressure or composition, and is passed over."),
                {{}, row.line});
            return;
        }
        m_series.points.push_back(point);
    }

    PairPoint pointOf(const Row& row, const NumberReader& number) const {
        PairPoint point{.line = row.line};
        for (size_t i = 0; i < m_columns.size(); ++i) {
            const PairColumn& column = m_columns[i];
            const QString cell = row.cells.value(qsizetype(i)).section(u'±', 0, 0).trimmed();
            if (column.role == ColumnRole::Other || isBlankCell(cell)) {
                continue;
            }
            if (column.role == ColumnRole::Exclude) {
                point.excluded = !QStringList{"0", "no", "n", "false"}.contains(cell, Qt::CaseInsensitive);
            } else if (std::optional<double>& field = point.*fieldOf(column); !field) {
                field = valueOf(column, m_conversions[i].toInternal(number(cell, row.line)));
                point.y = column.role == ColumnRole::Azeotrope ? field : point.y;
            }
        }
        point.t = point.t ? point.t : m_t;
        point.p = point.p ? point.p : m_p;
        point.y = m_isAzeotropic && !point.y ? point.x : point.y;
        if (point.isTieLine() && !point.x && point.y) { // Three phases: either liquid boils.
            point.x = point.liquid1 ? point.liquid1 : point.liquid2;
        }
        return point;
    }

    double valueOf(const PairColumn& column, double value) const {
        if (!column.isFraction()) {
            return column.isLogarithm ? std::exp(value) : value;
        }
        value /= column.inPercent ? 100 : 1;
        value = tidy(column.component == 2 ? 1 - value : value);
        return column.byMass ? moleFractionOfMass(value, m_pair) : value;
    }

    const PairOptions& m_options;
    Diagnostics& m_diagnostics;
    CellTable m_table;
    PairSeries m_series;
    DecimalMark m_mark;
    std::array<Component, 2> m_described; ///< As the file names them.
    int m_lineOfPair = 0;
    std::vector<Component> m_pair; ///< In the file's order.
    bool m_isReversed = false;
    bool m_isAzeotropic = false;
    std::vector<PairColumn> m_columns;
    std::vector<Conversion> m_conversions;
    QStringList m_headingCells;
    int m_headingLine = 0;
    int m_width = 0;
    std::optional<double> m_t; ///< Of the points that follow.
    std::optional<double> m_p;
};

} // namespace

PairFile readPairTable(const Input& input, const PairOptions& options, Diagnostics& diagnostics) {
    return PairTableReader(input, options, diagnostics).read();
}

} // namespace thermobank
