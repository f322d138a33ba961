#include "views/dialogs/equation_dialog.h"

#include "model/equations/user_equations.h"

#include "views/common/prompts.h"
#include "views/common/session.h"
#include "views/common/template_update.h"

#include <QDir>
#include <QFontDatabase>

namespace thermobank {

EquationDialog::EquationDialog(Session& session, QWidget* parent)
    : ToolWindow(parent, "equationDialog", Tr::tr("User Equations"), {760, 480}), m_session(session),
      m_choice(comboBox("userEquation", Tr::tr("Equation"))), m_file(plainLabel("equationFile")),
      m_text(named(new QPlainTextEdit, "equationSource", Tr::tr("The equation's text"))),
      m_notice(new Notice("equationNotice")),
      m_save(button("saveEquation", Tr::tr("&Save"), this, [this] { save(); })) {
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setTabChangesFocus(true);
    setLayout(column(
        {row({labelFor(Tr::tr("&Equation"), m_choice), m_choice, std::pair(m_file, 1)}),
         plainLabel(
             "equationHelp",
             Tr::tr("Give X, in SI units with kmol, from T and Tc in K, P and Pc in Pa, and the "
                    "coefficients A to E. Each curve keeps the text that it was made with, until you update it.")),
         std::pair(m_text, 1), m_notice, row({1, m_save, closeButton()})}));
    connect(m_choice, &QComboBox::activated, this, [this] {
        if (mayDiscard()) {
            load();
        } else {
            selectData(m_choice, m_number);
        }
    });
    connect(m_text, &QPlainTextEdit::textChanged, this, &EquationDialog::check);
    listEquations(0);
    m_text->setFocus();
}

void EquationDialog::listEquations(int chosen) {
    const EquationTemplates files = m_session.databank().templatesFor(Bank::User);
    m_choice->clear();
    for (const int number : files.keys()) {
        m_choice->addItem(QString::number(number), number);
    }
    // Not a gap below the highest: curves may still have the number of a template that is gone.
    if (const int next = files.isEmpty() ? 1001 : files.lastKey() + 1; isUserEquationNumber(next)) {
        m_choice->addItem(formatted(Tr::tr("%1 (new)"), next), next);
    }
    selectData(m_choice, chosen);
    load();
}

void EquationDialog::load() {
    m_number = m_choice->currentData().toInt();
    const EquationTemplates all = m_session.databank().templatesFor(Bank::User);
    const EquationTemplate shown =
        all.value(m_number, {QDir(m_session.databank().folders().work).filePath(formatted("UsrEqn%1.uf", m_number)),
                             "X = exp(A + B / T + C * log(T));\n"});
    m_isNew = !all.contains(m_number);
    m_file->setText(QDir::toNativeSeparators(shown.path));
    m_text->setPlainText(shown.text);
    m_text->setReadOnly(!shown.problem.isEmpty());
    m_loaded = m_text->toPlainText();
    if (shown.problem.isEmpty()) {
        check();
    } else {
        m_notice->say(shown.problem);
    }
}

void EquationDialog::check() {
    const auto form = attempt([this](Diagnostics&) { return makeUserForm(m_number, m_text->toPlainText()); });
    m_notice->say(form.diagnostics.toText());
    m_save->setEnabled(form && (m_text->toPlainText() != m_loaded || m_isNew));
}

void EquationDialog::save() {
    const QString earlierText = m_isNew ? QString() : m_loaded;
    const auto saved = attempt([this](Diagnostics&) { m_session.saveTemplate(m_number, m_text->toPlainText()); });
    if (!saved) {
        m_notice->say(saved.diagnostics.toText());
        return;
    }
    listEquations(m_number);
    const auto updated = attempt([&](Diagnostics&) {
        return earlierText.isEmpty() ? 0 : offerTemplateUpdate(m_session, this, madeWith(earlierText));
    });
    if (!updated) {
        m_notice->say(formatted(Tr::tr("The template is saved. %1"), updated.diagnostics.firstError()),
                      Severity::Warning);
    } else if (*updated > 0) {
        m_notice->say(formatted(Tr::tr("Saved. Components whose curves were updated: %1."), *updated), Severity::Note);
    } else {
        m_notice->say(Tr::tr("Saved. It is now among the forms to enter and to fit."), Severity::Note);
    }
}

std::vector<Component> EquationDialog::madeWith(const QString& text) const {
    return m_session.read([text, number = m_number](const DatabankView& databank) {
        const auto hasText = [&](const Correlation& curve) {
            return curve.equation.toInt() == number && !differInFormula(curve.userEquation, text);
        };
        std::vector<Component> found;
        for (const Bank bank : {Bank::User, Bank::Curve, Bank::Pool}) {
            if (databank.whyReadOnly(bank).isEmpty()) {
                std::ranges::copy_if(
                    databank.withOutdatedEquations(bank), std::back_inserter(found),
                    [&](const Component& one) { return std::ranges::any_of(one.correlations, hasText); });
            }
        }
        return found;
    });
}

bool EquationDialog::mayDiscard() {
    return m_text->toPlainText() == m_loaded ||
           prompts::confirm(this, Tr::tr("The equation is not saved. Discard the changes?"), Tr::tr("Discard"));
}

void EquationDialog::reject() {
    if (mayDiscard()) {
        ToolWindow::reject();
    }
}

} // namespace thermobank
