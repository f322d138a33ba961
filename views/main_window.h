#pragma once

#include "views/common/session.h"

#include <QMainWindow>

class QLabel;
class QPushButton;
class QSplitter;

namespace thermobank {

class ComponentEditor;
class ComponentList;
class Notice;
class RegressionDialog;

/// The component list beside the editor, with the menus that lead to everything else.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Folders& folders);
    ~MainWindow() override;
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;

    Session& session() { return m_session; }
    /// Offers to import a file, or shows a component.
    void open(const QString& componentOrFile);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    static constexpr int statusTime = 10000; // ms

    QAction* makeAction(const QString& name, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& run);
    QAction* action(const QString& name) const;
    void makeActions();
    void makeMenus();
    void makeToolBar();
    void makeUnitsMenu(QMenu* menu);
    void updateActions();
    void showStatus();
    void complain(const QString& message);

    bool closeToolWindows();
    void openFolders(const Folders& folders);
    void newJob();
    void openJob();
    void openJobAt(const QString& folder);
    void exportJob();
    void chooseFolders();
    void chooseServer();
    void publishCurrent();
    void showHistory();
    void showDeleted();
    void restoreBank();
    void openAssays();
    void newComponent(const QString& name = {});
    void fillCurrent();
    Collection selection() const;
    void copySelected();
    void deleteSelected();
    void importFiles(const QStringList& paths);
    void exportSelected();
    void printCurrent();
    void listUserComponents();
    RegressionDialog* openRegression();

    Session m_session;
    ComponentList* m_list;
    ComponentEditor* m_editor = nullptr;
    QSplitter* m_splitter;
    Notice* m_bankProblems;
    QPushButton* m_restore = nullptr;
    QPushButton* m_connect = nullptr;
    Notice* m_complaint;
    QLabel* m_status;
};

} // namespace thermobank
