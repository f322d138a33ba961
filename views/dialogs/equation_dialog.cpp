#include "views/dialogs/equation_dialog.h"

#include "model/equations/user_equations.h"
#include "model/text/text_file.h"
#include "views/common/prompts.h"
#include "views/common/session.h"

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
    setLayout(
        column({row({labelFor(Tr::tr("&Equation"), m_choice), m_choice, std::pair(m_file, 1)}),
                plainLabel("equationHelp",
                           Tr::tr("Give X, in SI units with kmol, from T and Tc in K, P and Pc in Pa, and the "
                                  "coefficients A to E. A change acts on every component that uses the equation.")),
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
    const QMap<int, QString> files = userEquationFiles();
    m_choice->clear();
    for (const int number : files.keys()) {
        m_choice->addItem(QString::number(number), number);
    }
    // Not a gap below the highest: components may still name an equation whose file is gone.
    if (const int next = files.isEmpty() ? 1001 : files.lastKey() + 1; isUserEquationNumber(next)) {
        m_choice->addItem(formatted(Tr::tr("%1 (new)"), next), next);
    }
    selectData(m_choice, chosen);
    load();
}

void EquationDialog::load() {
    m_number = m_choice->currentData().toInt();
    m_path = userEquationFiles().value(
        m_number, QDir(m_session.databank().folders().work).filePath(formatted("UsrEqn%1.uf", m_number)));
    m_file->setText(QDir::toNativeSeparators(m_path));
    const auto read = attempt([this](Diagnostics&) {
        return QFile::exists(m_path) ? readTextFile(m_path) : QString("X = exp(A + B / T + C * log(T));\n");
    });
    m_text->setPlainText(read.value.value_or(QString()));
    m_text->setReadOnly(!read);
    m_loaded = m_text->toPlainText();
    if (read) {
        check();
    } else {
        m_notice->say(read.diagnostics.toText());
    }
}

void EquationDialog::check() {
    const auto form = attempt([this](Diagnostics&) { return makeUserForm(m_number, m_text->toPlainText()); });
    m_notice->say(form.diagnostics.toText());
    m_save->setEnabled(form && (m_text->toPlainText() != m_loaded || !QFile::exists(m_path)));
}

void EquationDialog::save() {
    const auto saved = attempt([this](Diagnostics&) {
        QDir().mkpath(QFileInfo(m_path).path());
        writeFileAtomically(m_path, m_text->toPlainText().toUtf8());
    });
    if (!saved) {
        m_notice->say(saved.diagnostics.toText());
        return;
    }
    refreshUserEquations();
    emit m_session.equationsChanged();
    listEquations(m_number);
    m_notice->say(Tr::tr("Saved. It is now among the forms to enter and to fit."), Severity::Note);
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
