#include "views/estimation/new_page.h"

#include "model/data/typical_errors.h"
#include "model/estimation/fill_in.h"
#include "model/report/estimate_report.h"
#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/local_numbers.h"
#include "views/common/session.h"

#include <QFormLayout>

namespace thermobank {
namespace {

/// Of a constant, or of a property's first correlation.
Provenance provenanceOf(const Component& component, const QString& key) {
    if (const auto constant = ConstantKey::fromText(key)) {
        return component.constants.value(*constant).provenance;
    }
    const auto all = component.correlationsOf(propertyNamed(key).key);
    return all.empty() ? Provenance() : all.front()->provenance;
}

enum Part { Name, Value, UnitName, Source };

/// One row for each value that any of the estimates has, with two cells for each of them.
std::vector<std::vector<Cell>> comparison(const std::vector<Component>& estimates, const UnitSet& units) {
    Component all;
    for (const Component& estimate : estimates) {
        all = withAdditions(all, estimate, additions(all, estimate));
    }
    all.groups.clear();
    const QStringList keys = additions({}, all);
    std::vector<std::vector<Cell>> rows;
    const auto headings = valueTable(all, keys, units);
    for (size_t i = 1; i < headings.size(); ++i) {
        rows.push_back({{.text = headings[i][Name], .toolTip = headings[i][Name]}, {headings[i][UnitName]}});
    }
    for (const Component& estimate : estimates) {
        const auto table = valueTable(estimate, keys, units);
        for (size_t i = 1; i < table.size(); ++i) {
            const QString error = localNumbers(typicalErrorOf(provenanceOf(estimate, keys[qsizetype(i) - 1])));
            rows[i - 1].push_back({.text = table[i][Value],
                                   .isNumber = true,
                                   .muted = &estimate != estimates.data(),
                                   .toolTip = table[i][Source]});
            rows[i - 1].push_back({.text = error, .muted = true, .toolTip = table[i][Source]});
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
    left->setFixedWidth(44 * fontMetrics().horizontalAdvance('0'));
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

QComboBox* EstimatePage::choice(const QString& name, const QString& title, const QStringList& entries) {
    QComboBox* box = comboBox(name, title);
    box->addItems(entries);
    connect(box, &QComboBox::currentIndexChanged, this, &EstimatePage::recompute);
    return box;
}

Component EstimatePage::given() const {
    const TypedByHand typed;
    Component component;
    for (const auto& [key, edit] : m_constants.asKeyValueRange()) {
        if (const Quantity quantity = constantInfo(key).quantity; !edit->text().trimmed().isEmpty()) {
            component.setConstant(key,
                                  {readValue(edit->text(), quantity, units().unit(quantity)), Provenance::entered()});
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
        headings << one.title << "±";
        widths << 8 << (all.size() > 3 ? 6 : 8);
    }
    const auto rows = comparison(estimates, units());
    m_grid->setContent(headings, int(rows.size()), [rows](int row, int column) { return rows[row][column]; });
    m_grid->setWidths(widths);
    m_messages->setPlaceholderText(estimates.empty()
                                       ? m_hint
                                       : Tr::tr("± is the method's mean error on measured data; for a temperature, in "
                                                "% of kelvin. Point at a value to see its source."));
    m_messages->setDiagnostics(m_result.diagnostics);
}

std::vector<Component> EstimatePage::components() const {
    if (!m_result) {
        throw Refusal(m_result.diagnostics.empty() ? m_hint : m_result.diagnostics.firstError());
    }
    return {*m_result};
}

} // namespace thermobank
