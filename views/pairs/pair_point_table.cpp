#include "views/pairs/pair_point_table.h"

#include "model/exchange/pairs/pair_columns.h"
#include "model/exchange/tables/table_input.h"
#include "views/common/entries.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"

namespace thermobank {
namespace {

enum PointKind { IsobaricPoints, IsothermalPoints, BoilingPoints, TieLinePoints, DilutePoints, AllPoints };

} // namespace

PairPointTable::PairPointTable(const UnitSet& units)
    : m_units(units), m_kind(comboBox("pointKind", Tr::tr("Kind of data"))),
      m_common(new Field("commonCondition", Tr::tr("Pressure or temperature of all points"),
                         [this](const QString& text) { takeCommon(text); })),
      m_grid(new Grid("pairPoints", Tr::tr("Measurements"))) {
    m_kind->addItems({Tr::tr("T-xy at one pressure"), Tr::tr("P-xy at one temperature"),
                      Tr::tr("Boiling points and azeotropes"), Tr::tr("Tie lines of two liquids"),
                      Tr::tr("γ at infinite dilution"), Tr::tr("All kinds")});
    m_grid->setGrowing(true);
    m_grid->setEditor([this](const std::vector<CellEdit>& edits) { edit(edits); });
    m_grid->setPasteFilter([this](const QString& text) {
        const auto table =
            attempt([&](Diagnostics& unheard) { return tableOf(Input::ofText(text), {}, TableKind::Pairs, unheard); });
        const bool hasHeadings = table && pairHeadingRow(*table);
        if (hasHeadings) {
            emit tablePasted(text);
        }
        return hasHeadings;
    });
    setLayout(column({row({std::pair(m_kind, 3), std::pair(m_common, 2)}), std::pair(m_grid, 1)}));
    layout()->setContentsMargins({});
    connect(m_kind, &QComboBox::currentIndexChanged, this, &PairPointTable::display);
    display();
}

std::vector<size_t> PairPointTable::fields() const {
    return std::array<std::vector<size_t>, 6>{
        {{0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3}, {0, 4, 5}, {0, 6, 7}, {0, 1, 2, 3, 4, 5, 6, 7}}}
        .at(m_kind->currentIndex());
}

DisplayUnit PairPointTable::unitOf(size_t field) const {
    return field < 2 ? m_units.display(field == 0 ? Quantity::Temperature : Quantity::Pressure) : DisplayUnit();
}

void PairPointTable::takeCommon(const QString& text) {
    const bool isPressure = m_kind->currentIndex() == IsobaricPoints;
    const Quantity quantity = isPressure ? Quantity::Pressure : Quantity::Temperature;
    (isPressure ? m_p : m_t) = valueOrNone(text, quantity, m_units.unit(quantity));
    announce();
}

PairData PairPointTable::data() const {
    PairData data;
    for (int line = 0; const PointRow& one : m_rows) {
        if (data.empty() || data.back().source != one.source) {
            data.push_back({one.source});
        }
        PairPoint& point = data.back().points.emplace_back(one.point);
        point.t = point.t ? point.t : m_t;
        point.p = point.p || !point.boils() ? point.p : m_p;
        point.line = ++line;
    }
    return data;
}

void PairPointTable::append(const PairData& data) {
    for (const PairSeries& series : data) {
        for (const PairPoint& point : series.points) {
            m_rows.push_back({series.source, point});
        }
    }
    const auto any = [this](const auto& test) { return std::ranges::any_of(m_rows, test, &PointRow::point); };
    const bool boils = any(&PairPoint::boils);
    const bool splits = any(&PairPoint::isTieLine);
    const bool dilute = any([](const PairPoint& point) { return point.gamma1 || point.gamma2; });
    PointKind kind = splits ? TieLinePoints : DilutePoints;
    if (int(boils) + int(splits) + int(dilute) > 1) {
        kind = AllPoints;
    } else if (boils && !any([](const PairPoint& point) { return point.p.has_value(); })) {
        kind = IsobaricPoints;
    } else if (boils) {
        kind = any([](const PairPoint& point) { return point.t.has_value(); }) ? BoilingPoints : IsothermalPoints;
    }
    m_kind->setCurrentIndex(kind);
    announce();
}

void PairPointTable::clear() {
    m_rows.clear();
    announce();
}

void PairPointTable::toggleExcluded(int position) {
    if (position < std::ssize(m_rows)) {
        m_rows[position].point.excluded = !m_rows[position].point.excluded;
        announce();
    }
}

void PairPointTable::excludeSuspects() {
    std::ranges::for_each(m_rows, [](PointRow& one) { one.point.excluded = one.point.excluded || one.suspect; });
    announce();
}

void PairPointTable::showFit(const PairFit* fit) {
    bool differs = false;
    for (size_t i = 0; i < m_rows.size(); ++i) {
        const bool suspect = fit != nullptr && i < fit->points.size() && fit->points[i].suspect;
        differs = std::exchange(m_rows[i].suspect, suspect) != suspect || differs;
    }
    if (differs) {
        display();
    }
}

void PairPointTable::edit(const std::vector<CellEdit>& edits) {
    std::vector<PointRow> rows = m_rows;
    const std::vector<size_t> shown = fields();
    for (const CellEdit& one : edits) {
        if (size_t(one.row) >= mostPairPoints) {
            throw Refusal(formatted(Tr::tr("A pair is fitted to at most %1 points. Thin them out."), mostPairPoints));
        }
        rows.resize(std::max<size_t>(rows.size(), one.row + 1));
        PairPoint& point = rows[one.row].point;
        if (size_t(one.column) == shown.size()) {
            point.excluded = one.text == "0";
        } else if (const size_t field = shown.at(one.column); field < 2) {
            point.*pairPointFields.at(field) =
                valueOrNone(one.text, field == 0 ? Quantity::Temperature : Quantity::Pressure, unitOf(field).name);
        } else {
            point.*pairPointFields.at(field) = numberOrNone(one.text);
        }
    }
    std::erase_if(rows, [](const PointRow& one) {
        return std::ranges::none_of(pairPointFields, [&](auto field) { return (one.point.*field).has_value(); });
    });
    m_rows = rows;
    announce();
}

void PairPointTable::announce() {
    display();
    emit changed();
}

void PairPointTable::display() {
    const QStringList titles{"T", "P", "x₁", "y₁", "x₁ (I)", "x₁ (II)", "γ₁∞", "γ₂∞"};
    const std::vector<size_t> shown = fields();
    QStringList headings;
    std::vector<DisplayUnit> units;
    for (const size_t field : shown) {
        headings << (field < 2 ? unitOf(field).heading(titles[int(field)]) : titles[int(field)]);
        units.push_back(unitOf(field));
    }
    m_grid->setWidths(QList<int>(headings.size(), 0) << 6);
    m_grid->setContent(
        headings << Tr::tr("Use"), int(m_rows.size()) + 1, [rows = m_rows, shown, units](int row, int column) {
            if (row == std::ssize(rows)) {
                return Cell{.editable = size_t(column) < shown.size()};
            }
            const PointRow& one = rows[row];
            Cell cell{.editable = true, .checked = !one.point.excluded};
            if (size_t(column) < shown.size()) {
                const std::optional<double> value = one.point.*pairPointFields.at(shown[column]);
                cell = Cell::number(value ? std::optional(tidy(units[column].conversion.fromInternal(*value))) : value,
                                    true);
            }
            cell.muted = one.point.excluded;
            cell.warning = one.suspect;
            cell.toolTip =
                formatted(Tr::tr("Row %1"), row + 1) + (one.source.isEmpty() ? QString() : ": " + one.source);
            return cell;
        });
    const int kind = m_kind->currentIndex();
    const std::optional<double> common = kind == IsobaricPoints ? m_p : m_t;
    m_common->setVisible(kind <= IsothermalPoints);
    m_common->edit()->setPlaceholderText(kind == IsobaricPoints ? Tr::tr("P, such as 1 atm")
                                                                : Tr::tr("T, such as 40 C"));
    m_common->setNumber(common ? unitOf(kind == IsobaricPoints ? 1 : 0).text(*common) : QString());
}

} // namespace thermobank
