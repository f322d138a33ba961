#include "views/main_window.h"

#include "views/common/grid.h"
#include "views/common/widgets.h"
#include "views/editor/component_editor.h"
#include "views/editor/start_page.h"
#include "views/list/component_list.h"
#include "views/regression/regression_dialog.h"

#include <QCloseEvent>
#include <QDir>
#include <QMimeData>
#include <QSettings>
#include <QShortcut>
#include <QSplitter>
#include <QStatusBar>

// The layout and state of the window. Its menus and tool bar are in main_window_menus.cpp, and what they do in
// main_window_commands.cpp and main_window_sharing.cpp.

namespace thermobank {
namespace {

QStringList localFiles(const QMimeData* data) {
    QStringList paths;
    std::ranges::transform(data->urls(), std::back_inserter(paths), &QUrl::toLocalFile);
    paths.removeAll(QString());
    return paths;
}

} // namespace

MainWindow::MainWindow(const Folders& folders)
    : m_session(folders), m_list(new ComponentList(m_session)), m_splitter(new QSplitter),
      m_bankProblems(new Notice("bankProblems")), m_complaint(new Notice("complaint")), m_status(plainLabel("status")) {
    setWindowIcon(QPixmap(":/icons/thermobank.png", "PNG"));
    setAcceptDrops(true);
    makeActions();
    makeMenus();
    makeToolBar();
    auto* start =
        new StartPage(m_session, {action("new"), action("import"), action("regression"), action("pairRegression"),
                                  action("assays"), action("mixture"), action("openJob"), action("manual")});
    connect(start, &StartPage::componentWanted, m_list, &ComponentList::reveal, Qt::QueuedConnection);
    connect(m_list, &ComponentList::currentChanged, start, &StartPage::noteShown);
    connect(start, &StartPage::jobWanted, this, &MainWindow::openJobAt, Qt::QueuedConnection);
    m_editor = new ComponentEditor(m_session, start, action("copy"), action("fill"));
    m_list->grid()->addActions({action("copy"), action("delete"), action("plot"), action("compare"), action("bips"),
                                action("regression"), action("export"), action("publish")});
    connect(new QShortcut(QKeySequence::Delete, m_list->grid(), nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, action("delete"), &QAction::trigger);
    m_splitter->addWidget(m_list);
    auto* pane = new Pane({640, 480});
    pane->setContent(m_editor);
    m_splitter->addWidget(pane);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    m_restore = button("offerRestore", Tr::tr("Restore a Backup…"), this, [this] { action("restore")->trigger(); });
    m_connect = button("offerServer", Tr::tr("Pool Server…"), this, [this] { chooseServer(); });
    m_bankProblems->setMargin(8);
    m_complaint->setMargin(8);
    setCentralWidget(holder(
        column({row({std::pair(m_bankProblems, 1), m_restore, m_connect}), m_complaint, std::pair(m_splitter, 1)})));
    m_status->setWordWrap(false);
    m_status->setIndent(8);
    statusBar()->addWidget(m_status, 1);

    connect(m_list, &ComponentList::currentChanged, this, [this](int id) {
        complain({});
        m_editor->showComponent(id);
    });
    connect(m_list, &ComponentList::selectionChanged, this, &MainWindow::updateActions);
    connect(m_list, &ComponentList::newWanted, this, &MainWindow::newComponent);
    connect(m_list, &ComponentList::activated, m_editor, &ComponentEditor::focusPage);
    connect(m_editor, &ComponentEditor::fitWanted, this, [this](PropertyKey property, int position) {
        openRegression()->start(m_list->currentId(), property, position);
    });

    connect(&m_session, &Session::failed, this, &MainWindow::complain);

    connect(&m_session, &Session::changed, this, [this](const std::vector<int>& ids) {
        showStatus();
        // An undo shows what it has undone.
        if (ids.size() == 1 && ids.front() != m_list->currentId() && m_session.databank().contains(ids.front())) {
            m_list->reveal(ids.front());
        }
    });

    const QSettings settings;
    resize(1270, 770);
    m_splitter->setSizes({440, 830});
    restoreGeometry(settings.value("geometry").toByteArray());
    m_splitter->restoreState(settings.value("splitter").toByteArray());
    showStatus();
    updateActions();
    m_list->focusSearch();
}

MainWindow::~MainWindow() {
    // The widgets use the session, which as a member would go before them.
    m_session.blockSignals(true);
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    m_list->disconnect(this);
    delete centralWidget();
}

void MainWindow::open(const QString& componentOrFile) {
    if (QFileInfo(componentOrFile).isFile()) {
        importFiles({componentOrFile});
        return;
    }
    const auto id = attempt([&](Diagnostics&) { return m_session.databank().resolve(componentOrFile); });
    if (id) {
        m_list->reveal(*id);
    }
    complain(id.diagnostics.firstError());
}

void MainWindow::showStatus() {
    const Diagnostics problems = m_session.databank().problems();
    m_bankProblems->say(problems.toText(), problems.has(Severity::Error) ? Severity::Error : Severity::Warning);
    m_restore->setVisible(problems.has(Severity::Error));
    const Folders& folders = m_session.databank().folders();

    m_connect->setVisible(!folders.poolServer.isEmpty() && m_session.databank().isMissing(Bank::Pool));
    StartPage::noteJob(folders.job);
    setWindowTitle(formatted("%1 - Thermobank", QDir(folders.job).dirName()));
    QString pool = folders.poolServer.isEmpty() ? QDir::toNativeSeparators(folders.pool)
                                                : m_session.databank().locationOf(Bank::Pool);
    if (pool.isEmpty()) {
        pool = Tr::tr("none");
    } else if (!m_session.databank().whyReadOnly(Bank::Pool).isEmpty()) {
        pool = formatted(Tr::tr("%1 (read-only)"), pool);
    }
    m_status->setText(formatted(Tr::tr("User bank: %1   |   Job: %2   |   Pool: %3"),
                                QDir::toNativeSeparators(QFileInfo(m_session.databank().locationOf(Bank::User)).path()),
                                QDir(folders.job).dirName(), pool));
}

void MainWindow::complain(const QString& message) {
    m_complaint->say(message);
}

bool MainWindow::closeToolWindows() {
    if (QWidget* typing = focusWidget()) { // An entry is stored when its field loses the focus.
        typing->clearFocus();
    }
    return std::ranges::all_of(findChildren<QDialog*>(Qt::FindDirectChildrenOnly), &QDialog::close);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!closeToolWindows()) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("splitter", m_splitter->saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFiles(event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    importFiles(localFiles(event->mimeData()));
}

} // namespace thermobank
