#include "model/report/component_report.h"
#include "plots/chart.h"
#include "views/assay/assay_dialog.h"
#include "views/charts/property_chart.h"
#include "views/common/long_work.h"
#include "views/common/prompts.h"
#include "views/dialogs/export_dialog.h"
#include "views/dialogs/import_dialog.h"
#include "views/dialogs/report_dialog.h"
#include "views/editor/component_editor.h"
#include "views/estimation/fill_dialog.h"
#include "views/estimation/new_component_dialog.h"
#include "views/estimation/structure_view.h"
#include "views/list/component_list.h"
#include "views/main_window.h"
#include "views/regression/regression_dialog.h"

#include <QStatusBar>

// A command may throw a Refusal, which the window shows above its panes.

namespace thermobank {
namespace {

void require(const Result<std::vector<int>>& result) {
    if (!result) {
        throw Refusal(result.diagnostics.firstError());
    }
}

} // namespace

void MainWindow::openAssays() {
    auto* dialog = findChild<AssayDialog*>();
    if (dialog == nullptr || dialog->isHidden()) {
        dialog = new AssayDialog(m_session, this);
        connect(dialog, &AssayDialog::stored, m_list, [this] { m_list->showBank(Bank::Curve); });
    }
    dialog->show();
    dialog->activateWindow();
}

void MainWindow::newComponent(const QString& name) {
    auto* dialog = new NewComponentDialog(m_session, this);
    connect(dialog, &NewComponentDialog::created, m_editor, &ComponentEditor::showNewComponent);
    dialog->show();
    if (!name.isEmpty()) {
        dialog->lookUp(name);
    }
}

void MainWindow::fillCurrent() {
    Component component = m_session.databank().load(m_list->currentId());
    if (const QString reason = m_session.databank().whyReadOnly(component); !reason.isEmpty()) {
        throw Refusal(reason);
    }
    (new FillDialog(m_session, std::move(component), this))->show();
}

Collection MainWindow::selection() const {
    return m_session.read(
        [ids = m_list->selectedIds()](const DatabankView& databank) { return databank.collect(ids); });
}

void MainWindow::copySelected() {
    Collection copies{selection().components};
    for (Component& component : copies.components) {
        component.name = copyName(component.name);
    }
    const auto result = m_session.add(this,
                                      copies.components.size() == 1
                                          ? formatted(Tr::tr("Add %1"), excerpt(copies.components.front().name))
                                          : Tr::tr("Copy components"),
                                      copies, {});
    require(result);
    m_list->reveal(result->front());
}

void MainWindow::deleteSelected() {
    const std::vector<int> ids = m_list->selectedIds();
    for (const Bank bank : allBanks) {
        if (const QString reason = m_session.databank().whyReadOnly(bank);
            !reason.isEmpty() && std::ranges::count(ids, bank, bankOf) > 0) {
            throw Refusal(reason);
        }
    }
    const QString what = ids.size() == 1 ? excerpt(m_session.databank().load(ids.front()).name)
                                         : formatted(Tr::tr("%1 components"), ids.size());
    if (prompts::confirm(this, formatted(Tr::tr("Delete %1? Databank > Deleted Components can bring it back."), what),
                         Tr::tr("Delete"))) {
        require(m_session.commit(formatted(Tr::tr("Delete %1"), what),
                                 [&](Databank& databank) { return databank.remove(ids); }));
        statusBar()->showMessage(formatted(Tr::tr("Deleted %1. Undo brings it back."), what), statusTime);
    }
}

void MainWindow::importFiles(const QStringList& paths) {
    if (paths.isEmpty()) {
        return;
    }
    auto* dialog = new ImportDialog(m_session, paths, this);
    connect(dialog, &ImportDialog::imported, this, [this](const std::vector<int>& ids) {
        m_list->showBank(bankHolding(ids.front()));
        m_list->reveal(ids.front());
        statusBar()->showMessage(formatted(Tr::tr("Components imported: %1."), ids.size()), statusTime);
    });
    dialog->show();
}

void MainWindow::exportSelected() {
    auto* dialog = new ExportDialog(selection(), m_session.units(), this);
    connect(dialog, &ExportDialog::exported, this, [this](const QStringList& paths) {
        statusBar()->showMessage(formatted(Tr::tr("Wrote %1."), paths.join(", ")), statusTime);
    });
    dialog->show();
}

void MainWindow::printCurrent() {
    const Component component = m_session.databank().load(m_list->currentId());
    LongWork work(Tr::tr("Drawing the plots"));
    QList<QImage> pictures;
    const auto keep = [&pictures](const QImage& picture) {
        pictures << picture;
        return ReportDialog::pictureAddress(int(pictures.size()) - 1);
    };
    Chart chart;
    const auto plot = [&](PropertyKey property) {
        work.nextStep();
        Diagnostics unheard;
        chart.setData(propertyChart({component}, {property, usualScale(property)}, m_session.units(), unheard));
        return keep(chart.toImage({750, 260}, 1.6));
    };
    const QImage structure = StructureView::pictureOf(component.smiles);
    const Report report = dataSheet(component, m_editor->temperature(), m_session.units(),
                                    {structure.isNull() ? QString() : keep(structure), plot});
    auto* dialog = new ReportDialog(report, pictures, this);
    work.nextStep(); // Laying out the report takes a while too.
    dialog->show();
}

RegressionDialog* MainWindow::openRegression() {
    auto* dialog = new RegressionDialog(m_session, this);
    connect(dialog, &RegressionDialog::saved, m_editor,
            [this](int /*id*/, PropertyKey property) { m_editor->showCorrelations(property); });
    dialog->show();
    return dialog;
}

} // namespace thermobank
