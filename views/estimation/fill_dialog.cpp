#include "views/estimation/fill_dialog.h"

#include "model/estimation/fill_in.h"
#include "model/report/estimate_report.h"
#include "views/common/grid.h"
#include "views/common/session.h"

#include <QCheckBox>

namespace thermobank {

FillDialog::FillDialog(Session& session, Component component, QWidget* parent)
    : ToolWindow(parent, "fillDialog", Tr::tr("Fill In What Is Missing"), {940, 600}), m_session(session),
      m_before(std::move(component)), m_summary(plainLabel("fillSummary")),
      m_grid(new Grid("offers", Tr::tr("Values to add"))), m_messages(new MessageList),
      m_store(button("storeOffers", Tr::tr("&Store the Ticked Values"), this, [this] { store(); })) {
    setWindowModality(Qt::WindowModal);
    m_grid->setEditor([this](const std::vector<CellEdit>& edits) {
        for (const CellEdit& edit : edits) {
            m_declined.removeAll(m_offered[edit.row]);
            if (edit.text != "1") {
                m_declined << m_offered[edit.row];
            }
        }
        showOffers();
    });
    auto* redo = named(new QCheckBox(Tr::tr("&Redo the estimated and derived values")), "redoEstimates");
    setLayout(column({m_summary, std::pair(m_grid, 5), std::pair(m_messages, 1),
                      row({redo, 1, m_store, closeButton(Tr::tr("Cancel"))})}));
    connect(redo, &QCheckBox::toggled, this, &FillDialog::makeOffers);
    m_store->setDefault(true);
    makeOffers(false);
    m_grid->setWidths({5, 34, 10, 13, 18, 0});
}

void FillDialog::makeOffers(bool redo) {
    const auto filled = attempt(
        [&](Diagnostics& diagnostics) { return redo ? refill(m_before, diagnostics) : fillIn(m_before, diagnostics); });
    m_filled = filled.value.value_or(m_before);
    m_offered = additions(m_before, m_filled);
    m_declined.clear();
    m_messages->setDiagnostics(filled.diagnostics);
    m_messages->setVisible(!filled.diagnostics.empty());
    m_summary->setText(formatted(m_offered.isEmpty()
                                     ? Tr::tr("Nothing more can be derived or estimated for %1.")
                                     : Tr::tr("These values can be stored in %1. Given values stay as they are."),
                                 excerpt(m_before.name)));
    showOffers();
}

void FillDialog::showOffers() {
    const auto table = valueTable(m_filled, m_offered, m_session.units());
    m_grid->setContent(QStringList{Tr::tr("Take")} + table.front(), int(m_offered.size()),
                       [this, table](int row, int column) {
                           return column == 0 ? Cell{.editable = true, .checked = !m_declined.contains(m_offered[row])}
                                              : Cell{.text = table[row + 1][column - 1],
                                                     .isNumber = column == 2,
                                                     .toolTip = table[row + 1].last()};
                       });
    m_store->setEnabled(m_declined.size() < m_offered.size());
}

void FillDialog::store() {
    QStringList chosen = m_offered;
    chosen.removeIf([this](const QString& key) { return m_declined.contains(key); });
    const QString problem = m_session.edit(m_before, Tr::tr("Fill in what is missing"), [&](Component& changed) {
        changed = withAdditions(changed, m_filled, chosen);
    });
    if (problem.isEmpty()) {
        accept();
        return;
    }
    m_messages->setPlainText(problem);
    m_messages->show();
}

} // namespace thermobank
