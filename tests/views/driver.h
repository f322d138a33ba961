#pragma once

#include "tests/support/support.h"
#include "views/common/background_task.h"
#include "views/common/grid.h"
#include "views/common/prompts.h"
#include "views/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTabWidget>
#include <QtTestGui>
#include <QtTestWidgets>

namespace thermobank::testing {

/// Works a window by its widgets' names, with the keys and clicks that a user would give.
class Driver {
public:
    explicit Driver(QWidget* window) : m_window(window) { activate(); }

    /// The visible widget of this name, or else a hidden one.
    template <class Widget = QWidget>
    Widget* find(const QString& name) const {
        const auto all = m_window->findChildren<Widget*>(name);
        if (all.isEmpty()) {
            qFatal("There is no widget %s.", qPrintable(name));
        }
        const auto visible = std::ranges::find_if(all, [](const Widget* one) { return one->isVisible(); });
        return visible != all.end() ? *visible : all.first();
    }

    void activate() const {
        m_window->activateWindow();
        if (!QTest::qWaitForWindowActive(m_window)) {
            qFatal("A window does not become active.");
        }
        settle();
    }

    /// Waits for queued events and background work.
    void settle() const {
        const QPointer<QWidget> window = m_window;
        QCoreApplication::processEvents();
        const auto idle = [&] {
            return !window || std::ranges::none_of(window->findChildren<BackgroundTask*>(), &BackgroundTask::isBusy);
        };
        if (!QTest::qWaitFor(idle, 60000)) {
            qFatal("Background work does not end.");
        }
        QCoreApplication::processEvents();
    }

    QWidget* window() const { return m_window; }
    Driver dialog(const QString& name) const { return Driver(find<QDialog>(name)); }

    void trigger(const QString& action) const {
        m_window->findChild<QAction*>(action)->trigger();
        settle();
    }

    void click(const QString& name) const {
        auto* button = find<QAbstractButton>(name);
        QVERIFY2(button->isVisible() && button->isEnabled(), qPrintable(name));
        QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
        settle();
    }

    void choose(const QString& name, const QString& entry) const {
        auto* box = find<QComboBox>(name);
        const int index = box->findText(entry, Qt::MatchStartsWith | Qt::MatchCaseSensitive);
        QVERIFY2(index >= 0, qPrintable(entry));
        box->setCurrentIndex(index);
        emit box->activated(index);
        settle();
    }

    void page(const QString& title, const QString& tabs = "pages") const {
        auto* pages = find<QTabWidget>(tabs);
        for (int i = 0; i < pages->count(); ++i) {
            if (pages->tabText(i) == title) {
                QTest::mouseClick(pages->tabBar(), Qt::LeftButton, {}, pages->tabBar()->tabRect(i).center());
            }
        }
    }

    /// Replaces a line's text, and presses Return.
    void type(const QString& name, const QString& text) const { enter(find<QLineEdit>(name), text); }

    Grid* select(const QString& name, int row, int column) const {
        auto* grid = find<Grid>(name);
        grid->setFocus();
        grid->selectionModel()->clear();
        grid->setCurrentIndex(grid->model()->index(row, column));
        return grid;
    }

    void clickCell(const QString& name, int row, int column) const {
        auto* grid = find<Grid>(name);
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {},
                          grid->visualRect(grid->model()->index(row, column)).center());
        settle();
    }

    void typeInCell(const QString& name, int row, int column, const QString& text) const {
        Grid* grid = select(name, row, column);
        QTest::keyClick(grid, Qt::Key_F2);
        auto* editor = qobject_cast<QLineEdit*>(QApplication::focusWidget());
        QVERIFY2(editor != nullptr, "The cell cannot be edited.");
        enter(editor, text);
    }

    void paste(const QString& name, int row, int column, const QString& text) const {
        QApplication::clipboard()->setText(text);
        QTest::keySequence(select(name, row, column), QKeySequence::Paste);
        settle();
    }

    QString cell(const QString& name, int row, int column) const {
        return find<Grid>(name)->model()->index(row, column).data().toString();
    }
    /// A label's text, or nothing while it is hidden.
    QString label(const QString& name) const {
        return find<QLabel>(name)->isVisible() ? find<QLabel>(name)->text() : QString();
    }
    QString messages() const { return find<QPlainTextEdit>("messages")->toPlainText(); }

private:
    void enter(QLineEdit* edit, const QString& text) const {
        edit->setFocus();
        edit->selectAll();
        QTest::keyClick(edit, Qt::Key_Backspace);
        QTest::keyClicks(edit, text);
        QTest::keyClick(edit, Qt::Key_Return);
        settle();
    }

    QWidget* m_window;
};

/// The real main window, on empty folders and with fresh settings.
class Bench {
public:
    explicit Bench(const std::function<void(const Workspace&)>& prepare = {}) {
        QCoreApplication::setOrganizationName("Test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, space.path("settings"));
        if (prepare) {
            prepare(space);
        }
        window = std::make_unique<MainWindow>(space.folders());
        window->show();
    }

    Driver driver() const { return Driver(window.get()); }
    /// As it is in the file.
    Component stored(int id) const { return Databank(space.folders()).load(id); }

    Workspace space;
    std::unique_ptr<MainWindow> window;
};

} // namespace thermobank::testing
