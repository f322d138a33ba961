#include "views/estimation/new_page.h"

#include "model/estimation/fill_in.h"
#include "model/estimation/known_point.h"
#include "model/report/estimate_report.h"
#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/common/session.h"

#include <QFormLayout>

namespace thermobank {
namespace {

enum Part { Name, Value, UnitName, Limits, Source };

/// One row for each value that any of the estimates has, with a cell for each of them. The first has its interval too.
std::vector<std::vector<Cell>> comparison(const std::vector<Component>& estimates, const UnitSet& units) {
    Component all;
    for (const Component& estimate : estimates) {
        all = withAdditions(all, estimate, additions(all, estimate));
    }
    all.groups.clear();
    QStringList keys = additions({}, all);
    // What an engineer looks at first stands first.
    const QStringList leading{key::molecularWeight,     key::normalBoilingPoint, key::normalFreezingPoint,
                              key::vaporPressure,       key::liquidDensity,      PropertyKey("liquidViscosity"),
                              key::criticalTemperature, key::criticalPressure,   key::acentricFactor};
    std::ranges::stable_sort(keys, {}, [&](const QString& key) { return size_t(leading.indexOf(key)); });
    std::vector<std::vector<Cell>> rows;
    const auto headings = valueTable(all, keys, units);
    for (size_t i = 1; i < headings.size(); ++i) {
        rows.push_back({{.text = headings[i][Name], .toolTip = headings[i][Name]}, {headings[i][UnitName]}});
    }
    for (const Component& estimate : estimates) {
        const auto table = valueTable(estimate, keys, units);
        for (size_t i = 1; i < table.size(); ++i) {
            const bool isFirst = &estimate == estimates.data();
            const QString limits = localNumbers(table[i][Limits]);
            const QString source = table[i][Source];
            rows[i - 1].push_back(
                {.text = table[i][Value],
                 .isNumber = true,
                 .muted = !isFirst,
                 .toolTip = limits.isEmpty() ? source : formatted(Tr::tr("%1; 90 % interval %2"), source, limits)});
            if (isFirst) { // A value without an interval is no estimate, and its origin says what it is.
                rows[i - 1].push_back(
                    {.text = limits.isEmpty() ? source.section(':', 0, 0) : limits, .muted = true, .toolTip = source});
            }
        }
    }
    return rows;
}

} // namespace

EstimatePage::EstimatePage(const UnitSet& units)
    : NewPage(units), m_grid(new Grid("estimates", Tr::tr("Estimates"))), m_messages(new MessageList) {
    m_messages->setFixedHeight(5 * fontMetrics().lineSpacing());
}

void EstimatePage::arrange(QLayout* entries, QLayout* choices, const QString& hint) {
    m_hint = hint;
    QWidget* left = holder(entries);
    left->setFixedWidth(48 * fontMetrics().horizontalAdvance('0'));
    setLayout(row({left, column({choices, std::pair(m_grid, 1), m_messages})}));
    recompute();
}

QLineEdit* EstimatePage::addLine(QFormLayout* form, const QString& name, const QString& title,
                                 const QString& placeholder) {
    auto* edit = named(new QLineEdit, name, title);
    edit->setPlaceholderText(placeholder);
    form->addRow(title, edit);
    connect(edit, &QLineEdit::textEdited, this, &EstimatePage::recompute);
    return edit;
}

void EstimatePage::addConstant(QFormLayout* form, ConstantKey key, const QString& placeholder) {
    const ConstantInfo* constant = &constantInfo(key);
    m_constants[key] = addLine(form, key, units().display(constant->quantity).heading(constant->name), placeholder);
}

void EstimatePage::addPoint(QFormLayout* form, PropertyKey property, const QString& example) {
    m_points[property] = addLine(form, property, propertyInfo(property).name, formatted(Tr::tr("such as %1"), example));
}

QComboBox* EstimatePage::choice(const QString& name, const QString& title, const QStringList& entries) {
    QComboBox* box = comboBox(name, title);
    box->addItems(entries);
    connect(box, &QComboBox::currentIndexChanged, this, &EstimatePage::recompute);
    return box;
}

Component EstimatePage::given(std::optional<double> molarMass) const {
    const TypedByHand typed;
    Component component;
    for (const auto& [key, edit] : m_constants.asKeyValueRange()) {
        if (const Quantity quantity = constantInfo(key).quantity; !edit->text().trimmed().isEmpty()) {
            component.setConstant(key,
                                  {readValue(edit->text(), quantity, units().unit(quantity)), Provenance::entered()});
        }
    }
    for (const auto& [property, edit] : m_points.asKeyValueRange()) {
        if (!edit->text().trimmed().isEmpty()) {
            component.dataSets.push_back(readKnownPoint(property, edit->text(), units(), molarMass));
        }
    }
    return component;
}

void EstimatePage::recompute() {
    QStringList headings{Tr::tr("Property"), Tr::tr("Unit")};
    QList<int> widths{0, 10};
    std::vector<Component> estimates;
    m_result = {};
    const std::vector<Column> all = columns();
    for (const Column& one : all) {
        const Result<Component> result = attempt(one.estimator);
        m_result = estimates.empty() ? result : m_result;
        estimates.push_back(result.value.value_or(Component()));
        headings << one.title;
        widths << 9;
        if (estimates.size() == 1) {
            headings << Tr::tr("90 % interval");
            widths << 17;
        }
    }
    const auto rows = comparison(estimates, units());
    m_grid->setContent(headings, int(rows.size()), [rows](int row, int column) { return rows[row][column]; });
    m_grid->setWidths(widths);
    m_messages->setPlaceholderText(
        estimates.empty()
            ? m_hint
            : Tr::tr("Nine true values in ten lie within the interval. Point at a value to see its source."));
    m_messages->setDiagnostics(m_result.diagnostics);
}

std::vector<Component> EstimatePage::components() const {
    if (!m_result) {
        throw Refusal(m_result.diagnostics.empty() ? m_hint : m_result.diagnostics.firstError());
    }
    return {*m_result};
}

} // namespace thermobank
