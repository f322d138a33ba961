#pragma once

#include <QTimer>
#include <QWidget>

class QAction;
class QListWidget;

namespace thermobank {

class Notice;
class Session;

/// What is shown while no component is: the main tasks, and the components and jobs last worked with.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// Each task is an action, and is explained by its tooltip.
    StartPage(Session& session, const QList<QAction*>& tasks);

    /// With the reason why a component cannot be shown, if that is so.
    void display(const QString& problem);
    /// A component counts as recent once it has been looked at for a moment.
    void noteShown(int id);
    static void noteJob(const QString& folder);

signals:
    void componentWanted(int id);
    void jobWanted(const QString& folder);

private:
    Session& m_session;
    Notice* m_problem;
    QListWidget* m_components;
    QListWidget* m_jobs;
    QTimer m_dwell;
    int m_shown = 0;
};

} // namespace thermobank
