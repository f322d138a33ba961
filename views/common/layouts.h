#pragma once

#include <QBoxLayout>
#include <QLabel>

#include <variant>

namespace thermobank {

/// A widget, a layout, or a number for a stretch. A pair gives a widget a stretch of its own.
using LayoutItem = std::variant<QWidget*, QLayout*, int, std::pair<QWidget*, int>>;
QBoxLayout* row(std::initializer_list<LayoutItem> items);
QBoxLayout* column(std::initializer_list<LayoutItem> items);
/// A widget around a layout, without margins.
QWidget* holder(QLayout* layout);
/// The same with margins, as a page of tabs.
QWidget* pageOf(QLayout* layout);
/// Labels, each with a line of controls. The first of a line gets the mnemonic and the spare room.
QLayout* formOf(std::initializer_list<std::pair<QString, QList<QWidget*>>> rows);
/// A label whose mnemonic moves to a control.
QLabel* labelFor(const QString& text, QWidget* control);

/// Takes the room that it is given, whatever it holds. Without it, a new text in one wrapping label has Qt measure
/// every label of the window, those on hidden pages too.
class Pane : public QWidget {
public:
    explicit Pane(QSize least = {0, 0}) : m_least(least) {}

    void setContent(QWidget* content);
    QSize minimumSizeHint() const override { return m_least; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QSize m_least;
    QWidget* m_content = nullptr;
};

} // namespace thermobank
