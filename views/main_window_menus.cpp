#include "model/exchange/formats.h"
#include "views/common/icons.h"
#include "views/common/prompts.h"
#include "views/dialogs/equation_dialog.h"
#include "views/dialogs/help_dialog.h"
#include "views/dialogs/plot_dialog.h"
#include "views/dialogs/unifac_dialog.h"
#include "views/dialogs/units_dialog.h"
#include "views/editor/component_editor.h"
#include "views/list/component_list.h"
#include "views/main_window.h"
#include "views/mixture/mixture_dialog.h"
#include "views/pairs/bip_dialog.h"
#include "views/pairs/compare_dialog.h"
#include "views/pairs/pair_fit_dialog.h"
#include "views/regression/regression_dialog.h"

#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace thermobank {

QAction* MainWindow::makeAction(const QString& name, const QString& text, const QKeySequence& keys,
                                const std::function<void()>& run) {
    auto* result = new QAction(text, this);
    result->setObjectName(name);
    result->setIcon(iconOf(name));
    result->setShortcut(keys);
    connect(result, &QAction::triggered, this, [this, run] {
        m_list->announceCurrent();
        complain({});
        if (const auto done = attempt([&](Diagnostics&) { run(); }); !done) {
            complain(done.diagnostics.toText());
        }
    });
    return result;
}

QAction* MainWindow::action(const QString& name) const {
    return findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

void MainWindow::makeActions() {
    const QString importFilter = formatted(Tr::tr("Component files (%1);;All files (*)"), importPatterns());
    makeAction("newJob", Tr::tr("&New Job…"), {}, [this] { newJob(); });
    makeAction("openJob", Tr::tr("&Open Job…"), Qt::CTRL | Qt::Key_J, [this] { openJob(); });
    makeAction("assays", Tr::tr("Di&stillation Curves…"), Qt::CTRL | Qt::Key_T, [this] { openAssays(); });
    makeAction("exportJob", Tr::tr("Export &Job…"), {}, [this] { exportJob(); });
    makeAction("folders", Tr::tr("&Folders…"), {}, [this] { chooseFolders(); });
    makeAction("poolServer", Tr::tr("Pool &Server…"), {}, [this] { chooseServer(); });
    makeAction("publish", Tr::tr("Publish to the P&ool"), {}, [this] { publishCurrent(); });
    makeAction("history", Tr::tr("&History of Changes…"), {}, [this] { showHistory(); });
    makeAction("deleted", Tr::tr("De&leted Components…"), {}, [this] { showDeleted(); });
    makeAction("bips", Tr::tr("&BIPs…"), Qt::CTRL | Qt::Key_B,
               [this] { (new BipDialog(m_session, m_list->selectedIds(), this))->show(); });
    makeAction("pairRegression", Tr::tr("&Binary Regression…"), Qt::CTRL | Qt::SHIFT | Qt::Key_R,
               [this] { (new PairFitDialog(m_session, m_list->selectedIds(), this))->show(); });
    makeAction("unifac", Tr::tr("UNIF&AC BIPs…"), {}, [this] { (new UnifacDialog(m_session, this))->show(); });
    makeAction("compare", Tr::tr("Co&mpare…"), Qt::CTRL | Qt::Key_K,
               [this] { (new CompareDialog(m_session, m_list->selectedIds(), this))->show(); });
    makeAction("mixture", Tr::tr("&Mixture Calculator…"), Qt::CTRL | Qt::Key_I, [this] {
        auto* dialog = new MixtureDialog(m_session, this);
        dialog->start(m_list->selectedIds());
        dialog->show();
    });
    makeAction("restore", Tr::tr("&Restore a Backup…"), {}, [this] { restoreBank(); });
    makeAction("manual", Tr::tr("&Manual"), QKeySequence::HelpContents, [this] { (new HelpDialog(this))->show(); });
    makeAction("view", Tr::tr("&View/Edit"), Qt::Key_F6, [this] { m_editor->focusPage(); });
    makeAction("new", Tr::tr("&New Component…"), QKeySequence::New, [this] { newComponent(); });
    makeAction("fill", Tr::tr("&Fill In What Is Missing…"), Qt::CTRL | Qt::Key_M, [this] { fillCurrent(); });
    makeAction("equations", Tr::tr("&User Equations…"), {}, [this] { (new EquationDialog(m_session, this))->show(); });
    makeAction("copy", Tr::tr("&Copy Component"), Qt::CTRL | Qt::Key_D, [this] { copySelected(); });
    makeAction("delete", Tr::tr("&Delete Component…"), Qt::CTRL | Qt::Key_Delete, [this] { deleteSelected(); });
    makeAction("plot", Tr::tr("&Plot Properties…"), Qt::CTRL | Qt::Key_L, [this] {
        (new PlotDialog(m_session, m_list->selectedIds(), m_editor->chosenProperty(), this))->show();
    });
    makeAction("import", Tr::tr("&Import…"), QKeySequence::Open,
               [this, importFilter] { importFiles(prompts::openFiles(this, Tr::tr("Import"), importFilter)); });
    makeAction("export", Tr::tr("&Export…"), Qt::CTRL | Qt::Key_E, [this] { exportSelected(); });
    makeAction("listUser", Tr::tr("List &User Components…"), {}, [this] { listUserComponents(); });
    makeAction("print", Tr::tr("Da&ta Sheet…"), QKeySequence::Print, [this] { printCurrent(); });
    makeAction("regression", Tr::tr("Pure &Regression…"), Qt::CTRL | Qt::Key_R,
               [this] { openRegression()->start(m_list->currentId(), m_editor->chosenProperty()); });
    makeAction("listColumns", Tr::tr("&Columns of the List…"), {}, [this] { m_list->chooseColumns(); });
    makeAction("find", Tr::tr("&Find Component"), QKeySequence::Find, [this] { m_list->focusSearch(); });
    makeAction("quit", Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
    makeAction("about", Tr::tr("&About Thermobank"), {}, [this] {
        QMessageBox::about(
            this, Tr::tr("About Thermobank"),
            formatted(
                Tr::tr("Thermobank %1, a databank editor for chemical components.\n\nFree software under the GNU "
                       "General Public License, version 3 or later, without any warranty.\n\nThe standard bank is "
                       "derived from ChemSep's, © Harry Kooijman and Ross Taylor, under the Artistic License 2.0, and "
                       "from the other publications that the file NOTICE credits."),
                QString(THERMOBANK_VERSION)));
    });
}

void MainWindow::makeMenus() {
    const auto addMenu = [this](const QString& title, const QStringList& names) {
        QMenu* menu = menuBar()->addMenu(title);
        for (const QString& name : names) {
            if (name.isEmpty()) {
                menu->addSeparator();
            } else {
                menu->addAction(action(name));
            }
        }
        return menu;
    };
    QAction* undo = m_session.undoStack().createUndoAction(this, Tr::tr("&Undo"));
    QAction* redo = m_session.undoStack().createRedoAction(this, Tr::tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setIcon(iconOf("undo"));
    redo->setIcon(iconOf("redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});

    addMenu(Tr::tr("&File"), {"newJob", "openJob", "exportJob", "folders", "poolServer", "restore", "", "import",
                              "export", "print", "", "quit"});
    addMenu(Tr::tr("&Edit"), {"undo", "redo", "", "find"});
    addMenu(Tr::tr("&Databank"),
            {"view",  "new", "fill",   "copy",   "delete",   "",        "bips",    "unifac",  "", "plot",  "compare",
             "print", "",    "import", "export", "listUser", "publish", "history", "deleted", "", "assays"});
    addMenu(Tr::tr("&Tools"), {"regression", "pairRegression", "mixture", "equations"});
    makeUnitsMenu(addMenu(Tr::tr("&View"), {"listColumns", ""}));
    addMenu(Tr::tr("&Help"), {"manual", "about"});
}

void MainWindow::makeToolBar() {
    auto* bar = named(addToolBar(Tr::tr("Tools")), "toolBar");
    bar->setMovable(false);
    bar->setIconSize({22, 22});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->toggleViewAction()->setVisible(false);
    const std::vector<QStringList> entries{
        {"new", Tr::tr("New"), Tr::tr("Estimate a component from its name or structure.")},
        {"import", Tr::tr("Import"), Tr::tr("Bring in a table, a workbook or a simulator's file.")},
        {"export", Tr::tr("Export"), Tr::tr("Write the selected components for another program.")},
        {},
        {"regression", Tr::tr("Fit"), Tr::tr("Fit a property to measurements, pasted or in a file.")},
        {"pairRegression", Tr::tr("Fit Pair"), Tr::tr("Fit binary parameters to phase equilibria.")},
        {"plot", Tr::tr("Plot"), Tr::tr("Plot a property of the selected components.")},
        {"compare", Tr::tr("Compare"), Tr::tr("Set two components side by side.")},
        {"print", Tr::tr("Data Sheet"), Tr::tr("All about this component, to print or save.")},
        {},
        {"assays", Tr::tr("Assay"), Tr::tr("Cut a crude into pseudocomponents.")},
        {"mixture", Tr::tr("Mixture"), Tr::tr("Flash a mixture, and draw its diagrams.")},
        {},
        {"undo"},
        {"redo"}};
    for (const QStringList& entry : entries) {
        if (entry.isEmpty()) {
            bar->addSeparator();
            continue;
        }
        QAction* one = action(entry[0]);
        bar->addAction(one);
        if (entry.size() > 1) {
            one->setIconText(entry[1]);
            one->setToolTip(entry[2]);
        } else { // Its text names the step, and would move the others about.
            dynamic_cast<QToolButton&>(*bar->widgetForAction(one)).setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
    }
    action("openJob")->setToolTip(Tr::tr("Turn to the folder of another project."));
    action("manual")->setToolTip(Tr::tr("See the main tasks, with pictures."));
    QComboBox* units = comboBox("unitSet", Tr::tr("Units"));
    const QStringList unitActions{"unitsSi", "unitsMetric", "unitsEnglish", "units"};
    units->addItems({"K, Pa", "°C, bar", "°F, psia", Tr::tr("Own units…")});
    const auto showUnits = [=, this] {
        const auto chosen = std::ranges::find_if(unitActions.begin(), unitActions.end() - 1,
                                                 [this](const QString& name) { return action(name)->isChecked(); });
        units->setCurrentIndex(int(chosen - unitActions.begin()));
    };
    connect(units, &QComboBox::activated, this, [=, this](int index) {
        action(unitActions[index])->trigger();
        showUnits();
    });
    connect(&m_session, &Session::unitsChanged, units, showUnits);
    showUnits();
    QWidget* right = holder(row({1, units}));
    right->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(right);
}

void MainWindow::makeUnitsMenu(QMenu* menu) {
    using Preset = UnitSet::Preset;
    for (const auto& [name, text, preset] : {std::tuple{"unitsSi", Tr::tr("&SI Units"), Preset::Si},
                                             {"unitsMetric", Tr::tr("&Metric Engineering Units"), Preset::Metric},
                                             {"unitsEnglish", Tr::tr("&English Units"), Preset::English}}) {
        const UnitSet units(preset);
        QAction* entry = makeAction(name, text, {}, [this, units] { m_session.setUnits(units); });
        entry->setCheckable(true);
        entry->setChecked(m_session.units() == units);
        connect(&m_session, &Session::unitsChanged, entry,
                [this, entry, units] { entry->setChecked(m_session.units() == units); });
        menu->addAction(entry);
    }
    menu->addSeparator();
    menu->addAction(makeAction("units", Tr::tr("&Units…"), {}, [this] { (new UnitsDialog(m_session, this))->show(); }));
}

void MainWindow::updateActions() {
    const std::vector<int> ids = m_list->selectedIds();
    for (const char* name : {"view", "fill", "copy", "export", "print", "delete", "history"}) {
        action(name)->setEnabled(!ids.empty());
    }
    action("publish")->setEnabled(bankOf(m_list->currentId()) == Bank::User);
}

} // namespace thermobank
