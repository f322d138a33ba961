#pragma once

#include "model/text/diagnostics.h"
#include "views/common/layouts.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include <functional>

// Small building blocks. Every control has an object name, for tests, and an accessible name.

namespace thermobank {

template <class Widget>
Widget* named(Widget* widget, const QString& objectName, const QString& accessibleName = {}) {
    widget->setObjectName(objectName);
    widget->setAccessibleName(accessibleName);
    return widget;
}

/// A label that shows its text as it is, never as markup, and wraps.
QLabel* plainLabel(const QString& objectName, const QString& text = {});
QPushButton* button(const QString& objectName, const QString& text, QObject* receiver,
                    const std::function<void()>& action);
QComboBox* comboBox(const QString& objectName, const QString& accessibleName);
/// A choice among the temperature-dependent properties, with their keys as data.
QComboBox* propertyBox(bool onlyFittable);
/// Chooses the entry with this data, or else the first, without a signal.
void selectData(QComboBox* box, const QVariant& data);
/// Each is shown typeset, and has its plain name as its data.
void addUnits(QComboBox* box, const QStringList& units);

/// Text for a tooltip, which Qt would otherwise take for markup.
QString plainToolTip(const QString& text);
QColor severityColour(Severity severity, const QPalette& palette);

/// The icon of Qt's own clear button would have the icon theme loaded, a tenth of the program's start.
void addClearButton(QLineEdit* edit);

/// A plain label for a place whose width it has no say in. Qt's own lays out a new text many times to find a good
/// width.
class WideLabel : public QLabel {
public:
    explicit WideLabel(const QString& objectName);
    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override { return {40, fontMetrics().height()}; }
};

/// Shows plain text with its powers raised.
void setEquation(QLabel* label, const QString& text);

/// A line of explanation that takes up room only while it has a text.
class Notice : public WideLabel {
public:
    explicit Notice(const QString& objectName);
    void say(const QString& text, Severity severity = Severity::Error);
    /// Writes a file, and says that it has or why it could not.
    void sayWritten(const QString& path, const std::function<void()>& write);
};

/// A line to type in, with the reason beneath it when an entry is refused.
class Field : public QWidget {
public:
    /// `accept` gets what the user typed, and throws a Refusal if that will not do.
    Field(const QString& objectName, const QString& accessibleName, std::function<void(const QString&)> accept);

    QLineEdit* edit() const { return m_edit; }
    /// Shows a stored value, and drops any refused entry.
    void setText(const QString& text);
    /// The same for a number, perhaps with its unit.
    void setNumber(const QString& text);

protected:
    /// Escape takes back what is being typed, before it closes a window.
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLineEdit* m_edit;
    Notice* m_problem;
};

/// The diagnostics of an operation, errors first. Of many that are alike, the first stand for the rest.
class MessageList : public QPlainTextEdit {
public:
    MessageList();
    void setDiagnostics(const Diagnostics& diagnostics);

protected:
    /// A click on a folded line unfolds them all.
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void display(bool folded);

    std::vector<Diagnostic> m_messages;
};

/// A window beside the main one. It deletes itself when closed, remembers its size, and Return does not close it.
class ToolWindow : public QDialog {
public:
    ToolWindow(QWidget* parent, const QString& objectName, const QString& title, QSize firstSize);
    void done(int result) override;

protected:
    QPushButton* closeButton(const QString& text = Tr::tr("Close"));
};

} // namespace thermobank
