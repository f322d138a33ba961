#include "views/common/widgets.h"

#include "model/core/catalogue.h"
#include "model/core/numbers.h"
#include "views/common/local_numbers.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QKeyEvent>
#include <QSettings>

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

QLabel* plainLabel(const QString& objectName, const QString& text) {
    auto* label = named(new QLabel, objectName);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setMinimumWidth(40); // A long word in a user's text must not widen the window.
    label->setText(text);
    return label;
}

QLabel* labelFor(const QString& text, QWidget* control) {
    auto* label = new QLabel(text);
    label->setBuddy(control);
    return label;
}

QPushButton* button(const QString& objectName, const QString& text, QObject* receiver,
                    const std::function<void()>& action) {
    auto* result = named(new QPushButton(text), objectName);
    result->setAutoDefault(false);
    QObject::connect(result, &QPushButton::clicked, receiver, action);
    return result;
}

QComboBox* comboBox(const QString& objectName, const QString& accessibleName) {
    auto* result = named(new QComboBox, objectName, accessibleName);
    result->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    result->setMaxVisibleItems(24);
    return result;
}

QComboBox* propertyBox(bool onlyFittable) {
    QComboBox* result = comboBox("property", Tr::tr("Property"));
    for (const PropertyInfo& property : propertyCatalogue()) {
        if (!onlyFittable || !property.canBeNegative) {
            result->addItem(property.name, property.key);
        }
    }
    return result;
}

void selectData(QComboBox* box, const QVariant& data) {
    const QSignalBlocker quiet(box);
    box->setCurrentIndex(std::max(box->findData(data), 0));
}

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

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QColor severityColour(Severity severity, const QPalette& palette) {
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    if (severity == Severity::Note) {
        return palette.color(QPalette::Text);
    }
    return severity == Severity::Error ? QColor(dark ? 0xFF8A80 : 0xB3261E) : QColor(dark ? 0xFFCC66 : 0x8A5300);
}

Notice::Notice(const QString& objectName) {
    setObjectName(objectName);
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setWordWrap(true);
    setMinimumWidth(40);
    hide();
}

void Notice::say(const QString& text, Severity severity) {
    QPalette colours;
    colours.setColor(QPalette::WindowText, severityColour(severity, palette()));
    setPalette(colours);
    setText(localNumbers(text));
    setHidden(text.isEmpty());
}

Field::Field(const QString& objectName, const QString& accessibleName, std::function<void(const QString&)> accept)
    : m_edit(named(new QLineEdit, objectName, accessibleName)), m_problem(new Notice(objectName + "Problem")) {
    setLayout(column({m_edit, m_problem}));
    layout()->setContentsMargins({});
    layout()->setSpacing(2);
    setFocusProxy(m_edit);
    connect(m_edit, &QLineEdit::editingFinished, this, [this, accept = std::move(accept)] {
        if (m_edit->isModified()) {
            m_edit->setModified(false);
            const TypedByHand typed;
            m_problem->say(attempt([&](Diagnostics&) { accept(m_edit->text().trimmed()); }).diagnostics.firstError());
        }
    });
}

void Field::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(event->key() == Qt::Key_Escape && m_edit->isModified());
    while (event->isAccepted() && m_edit->isModified() && m_edit->isUndoAvailable()) {
        m_edit->undo();
    }
    m_edit->setModified(m_edit->isModified() && !event->isAccepted());
}

void Field::setNumber(const QString& text) {
    setText(localEntry(text));
}

void Field::setText(const QString& text) {
    m_edit->setText(text);
    m_edit->setCursorPosition(0);
    m_problem->say({});
}

MessageList::MessageList() {
    named(this, "messages", Tr::tr("Messages"));
    setReadOnly(true);
    setTabChangesFocus(true);
}

void MessageList::setDiagnostics(const Diagnostics& diagnostics) {
    constexpr size_t mostShown = 500;
    std::vector<Diagnostic> sorted(diagnostics.begin(), diagnostics.end());
    std::ranges::stable_sort(sorted, {}, &Diagnostic::severity);
    if (sorted.size() > mostShown) {
        sorted[mostShown] = {Severity::Note,
                             fill(Tr::tr("%1 more messages are not shown. The command line lists them all."),
                                  sorted.size() - mostShown)};
        sorted.resize(mostShown + 1);
    }
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    for (Diagnostic& diagnostic : sorted) {
        QTextCharFormat format;
        format.setForeground(severityColour(diagnostic.severity, palette()));
        diagnostic.place.file = QFileInfo(diagnostic.place.file).fileName();
        cursor.insertText((cursor.atStart() ? "• " : "\n• ") + localNumbers(diagnostic.toText()), format);
    }
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
}

ToolWindow::ToolWindow(QWidget* parent, const QString& objectName, const QString& title, QSize firstSize)
    : QDialog(parent) {
    setObjectName(objectName);
    setWindowTitle(title);
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSettings().value("sizes/" + objectName, firstSize).toSize());
}

void ToolWindow::done(int result) {
    QSettings().setValue("sizes/" + objectName(), size());
    QDialog::done(result);
}

QPushButton* ToolWindow::closeButton(const QString& text) {
    return button("close", text, this, [this] { reject(); });
}

} // namespace thermobank
