#include "views/common/layouts.h"

#include <QFormLayout>

namespace thermobank {
namespace {

QBoxLayout* box(QBoxLayout::Direction direction, std::initializer_list<LayoutItem> items) {
    auto* layout = new QBoxLayout(direction);
    for (const LayoutItem& item : items) {
        if (const auto* widget = std::get_if<QWidget*>(&item)) {
            layout->addWidget(*widget);
        } else if (const auto* inner = std::get_if<QLayout*>(&item)) {
            layout->addLayout(*inner);
        } else if (const auto* stretch = std::get_if<int>(&item)) {
            layout->addStretch(*stretch);
        } else if (const auto* stretched = std::get_if<std::pair<QWidget*, int>>(&item)) {
            layout->addWidget(stretched->first, stretched->second);
        }
    }
    return layout;
}

} // namespace

QBoxLayout* row(std::initializer_list<LayoutItem> items) {
    return box(QBoxLayout::LeftToRight, items);
}

QBoxLayout* column(std::initializer_list<LayoutItem> items) {
    return box(QBoxLayout::TopToBottom, items);
}

QWidget* holder(QLayout* layout) {
    auto* widget = new QWidget;
    layout->setContentsMargins({});
    widget->setLayout(layout);
    return widget;
}

QLayout* formOf(std::initializer_list<std::pair<QString, QList<QWidget*>>> rows) {
    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    for (const auto& [label, controls] : rows) {
        QBoxLayout* line = row({});
        for (QWidget* control : controls) {
            line->addWidget(control, control == controls.first() ? 1 : 0, Qt::AlignTop);
        }
        form->addRow(labelFor(label, controls.first()), line);
    }
    return form;
}

QWidget* pageOf(QLayout* layout) {
    auto* page = new QWidget;
    page->setLayout(layout);
    return page;
}

QLabel* labelFor(const QString& text, QWidget* control) {
    auto* label = new QLabel(text);
    label->setBuddy(control);
    return label;
}

void Pane::setContent(QWidget* content) {
    m_content = content;
    content->setParent(this);
    content->setGeometry(rect());
    content->show();
    setFocusProxy(content);
}

void Pane::resizeEvent(QResizeEvent* /*event*/) {
    if (m_content != nullptr) {
        m_content->setGeometry(rect());
    }
}

} // namespace thermobank
