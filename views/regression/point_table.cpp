#include "views/regression/point_table.h"

#include "views/common/grid.h"
#include "views/common/widgets.h"

namespace thermobank {
namespace {

enum Column { Temperature, Value, Weight, Uncertainty, Use, Deviation, SetName };

void chooseUnit(QComboBox* box, const QString& unit) {
    const QSignalBlocker quiet(box);
    const QString known = box->findData(QString(u'°' + unit)) >= 0 ? u'°' + unit : unit;
    if (!known.isEmpty() && box->findData(known) < 0) {
        addUnits(box, {known});
    }
    box->setCurrentIndex(box->findData(known));
}

} // namespace

PointTable::PointTable()
    : m_temperatureUnit(comboBox("temperatureUnit", Tr::tr("Unit of the temperatures"))),
      m_valueUnit(comboBox("valueUnit", Tr::tr("Unit of the values"))),
      m_grid(new Grid("points", Tr::tr("Data points"))) {
    m_source = new Field("dataSource", Tr::tr("Source of the data set"), [this](const QString& text) {
        m_sets.resize(std::max<size_t>(m_sets.size(), 1), {{}, Tr::tr("typed data")});
        m_sets[currentSet()].source = text.simplified();
        emit changed();
    });
    m_source->edit()->setPlaceholderText(Tr::tr("Where these points come from"));
    for (QComboBox* box : {m_temperatureUnit, m_valueUnit}) {
        box->setPlaceholderText(Tr::tr("choose"));
        box->setMinimumContentsLength(6);
        box->setToolTip(Tr::tr("The unit that the numbers in the table are in. Changing it does not convert them."));
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            refresh();
            emit changed();
        });
    }
    chooseUnit(m_temperatureUnit, {});
    addUnits(m_temperatureUnit, info(Quantity::Temperature).choices());
    m_grid->setWidths({8, 10, 6, 7, 3, 7, 0});
    m_grid->setGrowing(true);
    m_grid->setEditor([this](const auto& edits) { editCells(edits); });
    m_grid->setPasteFilter([this](const QString& text) {
        const bool whole = takesWholeTable(text);
        if (whole) {
            emit tablePasted(text);
        }
        return whole;
    });
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this] { m_source->setText(m_sets.empty() ? QString() : m_sets[currentSet()].source); });
    setLayout(column({row({labelFor(Tr::tr("&T is in"), m_temperatureUnit), m_temperatureUnit,
                           labelFor(Tr::tr("&values are in"), m_valueUnit), m_valueUnit, 1}),
                      std::pair(m_grid, 1), row({labelFor(Tr::tr("Source"), m_source), m_source})}));
    layout()->setContentsMargins({});
}

void PointTable::setMeasuredProperty(PropertyKey property) {
    const Quantity quantity = propertyInfo(property).quantity;
    if (m_property.isEmpty() || propertyInfo(m_property).quantity != quantity) {
        const QSignalBlocker quiet(m_valueUnit);
        m_valueUnit->clear();
        addUnits(m_valueUnit, info(quantity).choices());
        m_valueUnit->setCurrentIndex(m_valueUnit->count() == 1 ? 0 : -1);
    }
    m_property = property;
    refresh();
}

Conversion PointTable::conversionOf(const QComboBox* box) const {
    if (box->currentIndex() < 0) {
        throw Refusal(box == m_temperatureUnit
                          ? Tr::tr("Which unit are the temperatures in? Choose it above the table.")
                          : Tr::tr("Which unit are the values in? Choose it above the table."));
    }
    return conversion(box->currentData().toString(),
                      box == m_temperatureUnit ? Quantity::Temperature : propertyInfo(m_property).quantity,
                      m_molarMass);
}

void PointTable::append(const DataFile& file) {
    // Numbers without a unit stay as they are, and so come under the unit of their column.
    const auto toColumn = [&](QComboBox* box, const QString& unit) {
        if (m_rows.empty() && (!unit.isEmpty() || box->count() > 1)) {
            chooseUnit(box, unit.isEmpty() && m_sets.empty() ? box->currentData().toString() : unit);
        }
        return unit.isEmpty() ? Conversion() : conversionOf(box);
    };
    const Conversion temperature = toColumn(m_temperatureUnit, file.temperatureUnit);
    const Conversion value = toColumn(m_valueUnit, file.valueUnit);
    if (m_rows.empty()) {
        m_sets.clear();
    }
    for (const DataSet& set : file.request.data) {
        for (const DataPoint& point : set.points) {
            m_rows.push_back({temperature.fromInternal(point.t), value.fromInternal(point.value), point.weight,
                              tidy(point.uncertainty / value.factor), point.excluded, int(m_sets.size())});
        }
        const bool repeated = std::ranges::count(m_sets, set.name, &DataSet::name) > 0;
        m_sets.push_back({{}, repeated ? formatted("%1 %2", set.name, m_sets.size() + 1) : set.name, set.source});
    }
    refresh();
    emit changed();
}

void PointTable::clear() {
    m_grid->selectionModel()->clear();
    m_rows.clear();
    m_sets.clear();
    chooseUnit(m_temperatureUnit, {});
    chooseUnit(m_valueUnit, m_valueUnit->count() == 1 ? m_valueUnit->itemData(0).toString() : QString());
    refresh();
    emit changed();
}

std::vector<DataSet> PointTable::dataSets() const {
    const Conversion temperature = conversionOf(m_temperatureUnit);
    const Conversion value = conversionOf(m_valueUnit);
    std::vector<DataSet> sets = m_sets;
    for (int number = 0; const Row& row : m_rows) {
        ++number;
        sets[row.set].property = m_property;
        if (row.t && row.value) {
            sets[row.set].points.push_back({temperature.toInternal(*row.t), value.toInternal(*row.value), row.weight,
                                            tidy(row.uncertainty * value.factor), row.excluded, number});
        }
    }
    std::erase_if(sets, [](const DataSet& set) { return set.points.empty(); });
    return sets;
}

void PointTable::showDeviations(const FitResult* result) {
    for (Row& row : m_rows) {
        row.deviation.reset();
        row.suspect = false;
    }
    for (size_t i = 0; result != nullptr && i < result->points.size(); ++i) {
        const FittedPoint& fitted = result->points[i];
        m_rows[fitted.point.line - 1].deviation = fitted.deviation();
        m_rows[fitted.point.line - 1].suspect = fitted.suspect;
    }
    m_grid->viewport()->update();
}

void PointTable::toggleExcluded(int rowNumber) {
    if (rowNumber >= 1 && rowNumber <= std::ssize(m_rows)) {
        m_rows[rowNumber - 1].excluded = !m_rows[rowNumber - 1].excluded;
        m_grid->scrollTo(m_grid->model()->index(rowNumber - 1, Use));
        emit changed();
    }
}

void PointTable::excludeSuspects() {
    for (Row& row : m_rows) {
        row.excluded = row.excluded || row.suspect;
    }
    emit changed();
}

Cell PointTable::cell(int row, int column) const {
    if (row >= std::ssize(m_rows)) {
        return {.isNumber = true, .editable = column <= Uncertainty};
    }
    const Row& one = m_rows[row];
    Cell result;
    if (column == Temperature || column == Value) {
        const auto number = column == Temperature ? one.t : one.value;
        result = number ? Cell::number(number, true)
                        : Cell{.text = "?",
                               .isNumber = true,
                               .editable = true,
                               .warning = true,
                               .toolTip = Tr::tr("A row takes part once it has both numbers.")};
    } else if (column == Weight || column == Uncertainty) {
        if (column == Weight) {
            result = Cell::number(one.weight, true, 3);
        } else {
            result = Cell::number(one.uncertainty > 0 ? std::optional(one.uncertainty) : std::nullopt, true, 3);
        }
    } else if (column == Use) {
        result = {.exact = one.excluded ? "0" : "1", .editable = true, .checked = !one.excluded};
    } else if (column == Deviation) {
        result = Cell::number(one.deviation ? std::optional(100 * *one.deviation) : std::nullopt);
        result.text = one.deviation ? QString::number(100 * *one.deviation, 'f', 2) : QString();
        result.toolTip = one.suspect ? Tr::tr("This point is suspect.") : QString();
    } else {
        result = {.text = m_sets[one.set].name, .editable = true, .toolTip = m_sets[one.set].source};
    }
    result.muted = one.excluded;
    result.warning = result.warning || one.suspect;
    return result;
}

void PointTable::editRow(Row& row, const CellEdit& edit) const {
    const bool blank = edit.text.isEmpty() || edit.text == "?";
    if (edit.column == Temperature || edit.column == Value) {
        const QComboBox* box = edit.column == Temperature ? m_temperatureUnit : m_valueUnit;
        const Quantity quantity =
            edit.column == Temperature ? Quantity::Temperature : propertyInfo(m_property).quantity;
        auto& number = edit.column == Temperature ? row.t : row.value;
        const bool bare =
            std::ranges::none_of(edit.text, [](QChar letter) { return letter.isLetter() && letter.toLower() != 'e'; });
        if (blank) {
            number.reset();
        } else if (bare) {
            number = readNumber(edit.text);
        } else {
            number = conversionOf(box).fromInternal(
                readValue(edit.text, quantity, box->currentData().toString(), m_molarMass));
        }
    } else if (edit.column == Weight) {
        row.weight = blank ? 1 : readNumber(edit.text);
    } else if (edit.column == Uncertainty) {
        if (edit.text.endsWith('%')) {
            row.uncertainty = readNumber(edit.text.chopped(1)) * row.value.value_or(0) / 100;
        } else {
            row.uncertainty = blank ? 0 : readNumber(edit.text);
        }
    } else if (edit.column == Use) {
        row.excluded = edit.text == "0";
    }
}

void PointTable::editCells(const std::vector<CellEdit>& edits) {
    std::vector<Row> rows = m_rows;
    std::vector<DataSet> sets =
        m_sets.empty() ? std::vector<DataSet>{{{}, Tr::tr("typed data"), Tr::tr("typed data")}} : m_sets;
    for (const CellEdit& edit : edits) {
        rows.resize(std::max<size_t>(rows.size(), edit.row + 1), {.set = rows.empty() ? 0 : rows.back().set});
        editRow(rows[edit.row], edit);
        if (edit.column == SetName && !edit.text.isEmpty()) { // A new name moves the point to a new data set.
            rows[edit.row].set = int(std::ranges::find(sets, edit.text, &DataSet::name) - sets.begin());
            sets.resize(std::max<size_t>(sets.size(), rows[edit.row].set + 1), {{}, edit.text, edit.text});
        }
    }
    std::erase_if(rows, [](const Row& row) { return !row.t && !row.value; });
    m_rows = std::move(rows);
    m_sets = std::move(sets);
    refresh();
    emit changed();
}

/// Text that lands on the empty last row, or that has headings, is a table. Other text overwrites cells.
bool PointTable::takesWholeTable(const QString& text) const {
    const QModelIndex current = m_grid->currentIndex();
    const QString trimmed = text.trimmed();
    const QString firstLine = trimmed.section('\n', 0, 0).trimmed();
    const bool oneColumn = numberWith(DecimalMark::Point, firstLine) ||
                           (numberWith(DecimalMark::Comma, firstLine) && !firstLine.contains('.'));
    const bool onLastRow =
        !current.isValid() || (current.row() == std::ssize(m_rows) && current.column() == Temperature);
    return trimmed.contains('\n') && !oneColumn &&
           (onLastRow || m_rows.empty() || !(firstLine[0].isDigit() || firstLine[0] == '-' || firstLine[0] == '.'));
}

int PointTable::currentSet() const {
    const int row = m_grid->currentIndex().row();
    return row >= 0 && row < std::ssize(m_rows) ? m_rows[row].set : int(m_sets.size()) - 1;
}

void PointTable::refresh() {
    const auto heading = [](const QString& name, const QComboBox* box) {
        return formatted("%1 [%2]", name, box->currentIndex() < 0 ? "?" : box->currentData().toString());
    };
    m_grid->setContent({heading("T", m_temperatureUnit), heading(Tr::tr("Value"), m_valueUnit), Tr::tr("Weight"),
                        Tr::tr("Error"), Tr::tr("Use"), Tr::tr("Dev. [%]"), Tr::tr("Set")},
                       int(m_rows.size()) + 1, [this](int row, int column) { return cell(row, column); });
    m_source->setText(m_sets.empty() ? QString() : m_sets[currentSet()].source);
}

} // namespace thermobank
