#include "views/editor/start_page.h"

#include "views/common/session.h"
#include "views/common/widgets.h"

#include <QAction>
#include <QCommandLinkButton>
#include <QDir>
#include <QListWidget>
#include <QSettings>

namespace thermobank {
namespace {

void remember(const QString& list, const QString& entry) {
    constexpr int most = 8;
    QStringList entries = QSettings().value(list).toStringList();
    if (entries.value(0) != entry) {
        entries.removeAll(entry);
        QSettings().setValue(list, (QStringList{entry} + entries).mid(0, most));
    }
}

} // namespace

StartPage::StartPage(Session& session, const QList<QAction*>& tasks)
    : m_session(session), m_problem(new Notice("startProblem")),
      m_components(named(new QListWidget, "recentComponents", Tr::tr("Recent components"))),
      m_jobs(named(new QListWidget, "recentJobs", Tr::tr("Recent jobs"))) {
    auto* title = new WideLabel("welcome");
    QFont large = title->font();
    large.setPointSizeF(1.4 * large.pointSizeF());
    title->setFont(large);
    title->setText(Tr::tr("Type a name at the left, for its properties at any temperature."));
    auto* tiles = new QGridLayout;
    for (QAction* task : tasks) {
        auto* tile =
            named(new QCommandLinkButton(task->text().remove('&'), task->toolTip()), task->objectName() + "Task");
        tile->setIcon(task->icon());
        tile->setIconSize({28, 28});
        connect(tile, &QAbstractButton::clicked, task, &QAction::trigger);
        tiles->addWidget(tile, tiles->count() / 2, tiles->count() % 2);
    }
    const auto titled = [](QListWidget* list) { return holder(column({new QLabel(list->accessibleName()), list})); };
    QBoxLayout* all = column({m_problem, title, tiles, row({titled(m_components), titled(m_jobs)}), 1});
    all->setContentsMargins(20, 20, 20, 12);
    all->setSpacing(14);
    setLayout(all);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(m_components, signal, this,
                [this](const QListWidgetItem* item) { emit componentWanted(item->data(Qt::UserRole).toInt()); });
        connect(m_jobs, signal, this,
                [this](const QListWidgetItem* item) { emit jobWanted(item->data(Qt::UserRole).toString()); });
    }
    m_dwell.setSingleShot(true);
    connect(&m_dwell, &QTimer::timeout, this, [this] {
        if (const Summary one = m_session.databank().summary(m_shown); one.id != 0) {
            remember("recentComponents", formatted("%1 %2", one.id, one.name));
        }
    });
}

void StartPage::noteShown(int id) {
    constexpr int moment = 1500; // ms
    m_shown = id;
    m_dwell.start(moment);
}

void StartPage::display(const QString& problem) {
    m_problem->say(problem);
    m_components->clear();
    for (const QString& entry : QSettings().value("recentComponents").toStringList()) {
        // In other folders the ID may be another component's.
        if (const Summary one = m_session.databank().summary(entry.section(' ', 0, 0).toInt());
            one.name == entry.section(' ', 1)) {
            (new QListWidgetItem(one.name, m_components))->setData(Qt::UserRole, one.id);
        }
    }
    m_jobs->clear();
    for (const QString& folder : QSettings().value("recentJobs").toStringList()) {
        auto* item = new QListWidgetItem(QDir(folder).dirName(), m_jobs);
        item->setData(Qt::UserRole, folder);
        item->setToolTip(plainToolTip(QDir::toNativeSeparators(folder)));
    }
    for (const QListWidget* list : {m_components, m_jobs}) {
        list->parentWidget()->setVisible(list->count() > 0);
    }
}

void StartPage::noteJob(const QString& folder) {
    remember("recentJobs", folder);
}

} // namespace thermobank
