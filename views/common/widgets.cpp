#include "views/common/widgets.h"

#include "model/text/numbers.h"
#include "model/text/typeset.h"
#include "model/units/catalogue.h"
#include "views/common/local_numbers.h"
#include "views/common/window_text.h"

#include <QAction>
#include <QFileInfo>
#include <QKeyEvent>
#include <QPainter>
#include <QSettings>

namespace thermobank {

QLabel* plainLabel(const QString& objectName, const QString& text) {
    auto* label = named(new QLabel, objectName);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setMinimumWidth(40); // A long word in a user's text must not widen the window.
    label->setText(text);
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
            result->addItem(property.name, property.key.text());
        }
    }
    return result;
}

void addUnits(QComboBox* box, const QStringList& units) {
    for (const QString& unit : units) {
        box->addItem(typesetUnits(unit), unit);
    }
}

void selectData(QComboBox* box, const QVariant& data) {
    const QSignalBlocker quiet(box);
    box->setCurrentIndex(std::max(box->findData(data), 0));
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QColor severityColour(Severity severity, const QPalette& palette) {
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    if (severity == Severity::Note) {
        return palette.color(QPalette::Text);
    }
    if (severity == Severity::Error) {
        return QColor::fromRgb(dark ? 0xFF8A80 : 0xB3261E);
    }
    return QColor::fromRgb(dark ? 0xFFCC66 : 0x8A5300);
}

void addClearButton(QLineEdit* edit) {
    QPixmap cross(32, 32);
    cross.fill(Qt::transparent);
    QPainter painter(&cross);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(edit->palette().placeholderText(), 3.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(9, 9, 23, 23);
    painter.drawLine(9, 23, 23, 9);
    painter.end();
    QAction* clear = edit->addAction(cross, QLineEdit::TrailingPosition);
    clear->setText(Tr::tr("C&lear"));
    clear->setVisible(false);
    QObject::connect(clear, &QAction::triggered, edit, &QLineEdit::clear);
    QObject::connect(edit, &QLineEdit::textChanged, clear,
                     [clear](const QString& text) { clear->setVisible(!text.isEmpty()); });
}

WideLabel::WideLabel(const QString& objectName) {
    setObjectName(objectName);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
}

void setEquation(QLabel* label, const QString& text) {
    label->setTextFormat(Qt::RichText);
    label->setText(equationHtml(text));
}

Notice::Notice(const QString& objectName) : WideLabel(objectName) {
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    hide();
}

void Notice::say(const QString& text, Severity severity) {
    QPalette colours;
    colours.setColor(QPalette::WindowText, severityColour(severity, palette()));
    setPalette(colours);
    setText(forWindow(text));
    setHidden(text.isEmpty());
}

void Notice::sayWritten(const QString& path, const std::function<void()>& write) {
    if (const auto written = attempt([&](Diagnostics&) { write(); })) {
        say(formatted(Tr::tr("Wrote %1."), path), Severity::Note);
    } else {
        say(written.diagnostics.toText());
    }
}

Field::Field(const QString& objectName, const QString& accessibleName, std::function<void(const QString&)> accept)
    : m_edit(named(new QLineEdit, objectName, accessibleName)), m_problem(new Notice(objectName + "Problem")) {
    setLayout(column({m_edit, m_problem}));
    layout()->setContentsMargins({});
    layout()->setSpacing(2);
    setFocusPolicy(Qt::StrongFocus); // Without one, the mnemonic of its label does nothing.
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
