#include "views/editor/correlation_form.h"

#include "model/properties/shape.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"
#include "views/common/entries.h"
#include "views/common/grid.h"
#include "views/common/session.h"
#include "views/common/widgets.h"

namespace thermobank {
namespace {

enum LimitRow { Low, High, Reducing };

/// What the user has changed is no longer what the source published.
void markEdited(Provenance& provenance) {
    if (provenance.origin != Origin::Entered) {
        provenance = provenance.followedBy(Origin::Entered, StepKind::Edited);
    }
}

} // namespace

CorrelationForm::CorrelationForm(std::function<void(const Correlation&)> store)
    : m_store(std::move(store)), m_equation(new WideLabel("equationText")),
      m_base(comboBox("antoineBase", Tr::tr("Logarithm"))),
      m_pressureUnit(comboBox("antoinePressure", Tr::tr("Pressure unit"))),
      m_temperatureUnit(comboBox("antoineTemperature", Tr::tr("Temperature unit"))),
      m_coefficients(new Grid("coefficients", Tr::tr("Coefficients"))), m_limits(new Grid("limits", Tr::tr("Range"))),
      m_origin(new QLabel), m_notice(new Notice("correlationNotice")),
      m_finish(button("finishCorrelation", Tr::tr("Store"), this, [this] { submit(true); })) {
    m_source = new Field("correlationSource", Tr::tr("Source"), [this](const QString& text) {
        m_draft.provenance.setText(text);
        submit();
    });
    m_equation->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_base->addItems({"ln", "log10"});
    m_pressureUnit->addItems({"mmHg", "Pa", "kPa", "MPa", "mbar", "bar", "atm", "psia"});
    m_temperatureUnit->addItems(info(Quantity::Temperature).choices());
    m_conventionRow =
        holder(row({labelFor(Tr::tr("Show and enter as"), m_base), m_base, m_pressureUnit, m_temperatureUnit, 1}));
    for (QComboBox* box : {m_base, m_pressureUnit, m_temperatureUnit}) {
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            if (!m_coefficientsEdited) { // Numbers that are typed but not stored yet stay, and take the new meaning.
                showCoefficients();
            }
            refresh();
        });
    }
    m_coefficients->setWidths({3, 0});
    m_limits->setWidths({5, 0, 0});
    m_coefficients->setEditor([this](const auto& edits) { editCoefficients(edits); });
    m_limits->setEditor([this](const auto& edits) { editLimits(edits); });
    setLayout(column({m_equation, m_conventionRow, row({std::pair(m_coefficients, 2), std::pair(m_limits, 3)}),
                      m_notice, row({m_origin, std::pair(m_source, 1), m_finish})}));
    layout()->setContentsMargins({});
}

AntoineConvention CorrelationForm::convention() const {
    return {m_base->currentIndex() == 1, m_pressureUnit->currentText(), m_temperatureUnit->currentText()};
}

void CorrelationForm::setCorrelation(const Component& component, const Correlation& correlation, const UnitSet& units,
                                     const QString& whyReadOnly) {
    m_component = component;
    m_draft = correlation;
    m_units = units;
    m_editable = whyReadOnly.isEmpty();
    m_finish->setVisible(correlation.coefficients.empty());
    for (Grid* grid : {m_coefficients, m_limits}) {
        grid->clearProblem();
        grid->setReadOnlyReason(whyReadOnly);
    }
    showCoefficients();
    refresh();
    if (correlation.coefficients.empty()) {
        m_notice->say(
            formatted(
                Tr::tr(
                    "Type or paste %1 coefficients. They are stored when all cells are filled, or you choose Store."),
                correlation.form().termCountsText()),
            Severity::Note);
    } else if (const QString problem = doubtAbout(component, correlation); !problem.isEmpty()) {
        m_notice->say(formatted(Tr::tr("The curve %1."), problem), Severity::Warning);
    } else {
        m_notice->say(correlation.tMin || correlation.tMax
                          ? QString()
                          : Tr::tr("No range is stated, so nothing can be marked as extrapolated."),
                      Severity::Warning);
    }
}

void CorrelationForm::focusFirstCoefficient() {
    m_coefficients->setCurrentIndex(m_coefficients->model()->index(0, 1));
    m_coefficients->setFocus();
}

void CorrelationForm::showCoefficients() {
    const AntoineConvention chosen = convention();
    const bool converted =
        isAntoine() && !m_draft.coefficients.empty() && chosen.formula() != AntoineConvention().formula();
    m_typed.clear();
    for (const double value : converted ? chosen.fromStored(m_draft.coefficients) : m_draft.coefficients) {
        m_typed.emplace_back(converted ? roundedText(value, 13).toDouble() : value);
    }
    m_typed.resize(m_draft.form().termCounts.back());
    m_coefficientsEdited = false;
}

void CorrelationForm::refresh() {
    setEquation(m_equation, isAntoine() ? convention().formula() : equationText(m_draft));
    m_conventionRow->setVisible(isAntoine());
    m_coefficients->setContent({QString(), Tr::tr("Coefficient")}, int(m_typed.size()), [this](int row, int column) {
        return column == 0 ? Cell{coefficientName(row)} : Cell::number(m_typed[row], m_editable, 10);
    });
    const DisplayUnit unit = m_units.display(propertyInfo(m_draft.property).quantity, m_component.molarMass());
    m_limits->setContent(
        {QString(), m_units.display(Quantity::Temperature).heading("T"), unit.heading(Tr::tr("Value"))},
        m_draft.form().reduced ? 3 : 2, [this](int row, int column) { return limitCell(row, column); });
    for (Grid* grid : {m_coefficients, m_limits}) {
        grid->fitHeight(std::clamp(int(m_typed.size()), 4, 6));
    }
    m_origin->setText(formatted(Tr::tr("Source (%1):"), originName(m_draft.provenance.origin)));
    m_source->setText(m_draft.provenance.text());
    m_source->edit()->setReadOnly(!m_editable);
    m_source->setToolTip(plainToolTip(provenanceText(m_draft.provenance)));
}

Cell CorrelationForm::limitCell(int row, int column) const {
    const auto t = std::array{m_draft.tMin, m_draft.tMax, m_draft.reducingTemperature}.at(row);
    if (column == 0) {
        return {QStringList{Tr::tr("Low"), Tr::tr("High"), "Tc"}.at(row)};
    }
    if (column == 1) {
        const bool inKelvin = row != Reducing || m_draft.temperatureUnit.isEmpty();
        return Cell::number(t && inKelvin
                                ? std::optional(m_units.display(Quantity::Temperature).conversion.fromInternal(*t))
                                : std::nullopt,
                            m_editable && inKelvin);
    }
    if (!t || row == Reducing || m_coefficientsEdited || m_draft.coefficients.empty()) {
        return {};
    }
    const PropertyValue point = PropertyFunction(m_component, m_draft)(*t);
    const DisplayUnit unit = m_units.display(propertyInfo(m_draft.property).quantity, m_component.molarMass());
    return point.value ? Cell::number(unit.conversion.fromInternal(*point.value))
                       : Cell{.text = Tr::tr("none"), .isNumber = true, .warning = true, .toolTip = point.reason};
}

void CorrelationForm::editCoefficients(const std::vector<CellEdit>& edits) {
    auto typed = m_typed;
    for (const CellEdit& edit : edits) {
        typed[edit.row] = numberOrNone(edit.text);
    }
    m_typed = typed;
    m_coefficientsEdited = true;
    markEdited(m_draft.provenance);
    submit();
}

void CorrelationForm::editLimits(const std::vector<CellEdit>& edits) {
    Correlation draft = m_draft;
    for (const CellEdit& edit : edits) {
        auto& limit = *std::array{&draft.tMin, &draft.tMax, &draft.reducingTemperature}.at(edit.row);
        limit = valueOrNone(edit.text, Quantity::Temperature, m_units.unit(Quantity::Temperature));
    }
    m_draft = draft;
    markEdited(m_draft.provenance);
    submit();
}

Correlation CorrelationForm::completed() const {
    Correlation correlation = m_draft;
    if (m_coefficientsEdited) {
        correlation.coefficients.clear();
        for (int i = 0; i < std::ssize(m_typed); ++i) {
            if (m_typed[i] && std::ssize(correlation.coefficients) < i) {
                throw Refusal(formatted(Tr::tr("%1 is blank, but %2 is given. Type 0 if that is meant."),
                                        coefficientName(int(correlation.coefficients.size())), coefficientName(i)));
            }
            if (const std::optional<double> typed = m_typed[i]) {
                correlation.coefficients.push_back(*typed);
            }
        }
    }
    validate(correlation);
    if (m_coefficientsEdited && isAntoine()) {
        correlation.coefficients = convention().toStored(correlation.coefficients);
    }
    return correlation;
}

void CorrelationForm::submit(bool finished) {
    refresh();
    if (const auto stored = attempt([&](Diagnostics&) {
            const Correlation correlation = completed();
            // The first three terms of five are a valid set too, and a wrong curve.
            if (m_draft.coefficients.empty() && !finished && !m_typed.back()) {
                throw Refusal(Tr::tr("Go on typing, or choose Store if these are all the coefficients."));
            }
            m_store(correlation);
        });
        !stored) {
        m_notice->say(formatted(Tr::tr("Not stored yet: %1"), stored.diagnostics.firstError()));
    }
}

} // namespace thermobank
