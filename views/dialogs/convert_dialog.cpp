#include "views/dialogs/convert_dialog.h"

#include "model/equations/user_equations.h"
#include "model/report/component_report.h"
#include "model/text/numbers.h"
#include "plots/chart.h"
#include "views/common/grid.h"
#include "views/common/session.h"

#include <cmath>

namespace thermobank {

ConvertDialog::ConvertDialog(Session& session, Component component, Correlation correlation, QWidget* parent)
    : ToolWindow(parent, "convertDialog", Tr::tr("Convert to Another Form"), {760, 560}), m_session(session),
      m_component(std::move(component)), m_original(std::move(correlation)),
      m_range(PropertyFunction(m_component, m_original).range()),
      m_equation(comboBox("targetEquation", Tr::tr("Equation"))), m_notice(new Notice("conversionNotice")),
      m_formula(plainLabel("convertedFormula")),
      m_coefficients(new Grid("convertedCoefficients", Tr::tr("Coefficients"))),
      m_chart(named(new Chart, "conversionChart", Tr::tr("Error of the conversion"))),
      m_store(button("useConverted", Tr::tr("&Use the Converted Form"), this, [this] { store(); })) {
    setWindowModality(Qt::WindowModal);
    for (const QString& id : offeredForms(propertyInfo(m_original.property))) {
        if (id != m_original.equation) {
            m_equation->addItem(formInfo(id).name, id);
        }
    }
    if (m_equation->count() == 0) {
        m_equation->addItem(formInfo("powerSeries").name, "powerSeries");
    }
    Field* low = limitField("convertFrom", Tr::tr("Lowest temperature"), m_range.low);
    Field* high = limitField("convertTo", Tr::tr("Highest temperature"), m_range.high);
    m_coefficients->setWidths({3, 0});
    m_coefficients->setFixedWidth(240);
    setLayout(column(
        {plainLabel("conversionSubject", formatted("%1: %2, %3", m_component.name,
                                                   propertyInfo(m_original.property).name, m_original.form().name)),
         row({labelFor(Tr::tr("&Convert to"), m_equation), m_equation, labelFor(Tr::tr("&from"), low), low,
              labelFor(Tr::tr("&to"), high), high}),
         m_formula, m_notice, std::pair(holder(row({m_coefficients, std::pair(m_chart, 1)})), 1),
         row({1, m_store, closeButton()})}));
    connect(m_equation, &QComboBox::currentIndexChanged, this, [this] { convert(); });
    convert();
}

Field* ConvertDialog::limitField(const QString& name, const QString& title, double& limit) {
    const DisplayUnit unit = m_session.units().display(Quantity::Temperature);
    auto* field = new Field(name, title, [this, &limit, unit](const QString& text) {
        limit = readValue(text, Quantity::Temperature, unit.name);
        convert();
    });
    field->setText(unit.text(limit));
    return field;
}

void ConvertDialog::convert() {
    const auto result = attempt([this](Diagnostics&) {
        return convertForm(m_component, m_original, {m_equation->currentData().toString()}, m_range);
    });
    const QString whyReadOnly = m_session.databank().whyReadOnly(m_component);
    m_converted = result.value;
    m_store->setEnabled(result && whyReadOnly.isEmpty());
    m_store->setToolTip(plainToolTip(whyReadOnly));
    setEquation(m_formula, result ? equationText(result->correlation) : QString());
    if (result) {
        m_notice->say(formatted(Tr::tr("Converted %1."), result->accuracyText()),
                      result->largestError > 0.01 ? Severity::Warning : Severity::Note);
    } else {
        m_notice->say(result.diagnostics.firstError());
    }

    const DisplayUnit unit = m_session.units().display(Quantity::Temperature);
    std::vector<QStringList> rows{{QString(), Tr::tr("Coefficient")}};
    ChartData chart{unit.heading(Tr::tr("Temperature")),
                    Tr::tr("Error [%]"),
                    false,
                    {Series()},
                    result ? Tr::tr("The two forms are the same function.") : QString()};
    if (result) {
        for (const double coefficient : result->correlation.coefficients) {
            rows.push_back({coefficientName(int(rows.size()) - 1), exactText(coefficient)});
        }
        constexpr int count = 200;
        const Curve original(m_original);
        const Curve converted(result->correlation);
        for (int i = 0; i < count && !result->exact; ++i) {
            const double t = result->range.step(i, count);
            chart.series.front().points << QPointF(unit.conversion.fromInternal(t),
                                                   100 * (converted(t) / original(t) - 1));
        }
    }
    m_coefficients->setRows(rows);
    m_chart->setData(std::move(chart));
}

void ConvertDialog::store() {
    const QString problem = m_session.edit(
        m_component,
        formatted(Tr::tr("Convert %1 of %2"), propertyInfo(m_original.property).name, excerpt(m_component.name)),
        [this](Component& changed) { changed.useCorrelation(m_converted.value_or(Converted()).correlation); });
    m_notice->say(problem);
    if (problem.isEmpty()) {
        accept();
    }
}

} // namespace thermobank
