#include "views/common/component_picker.h"

#include "model/bank/search.h"
#include "views/common/session.h"
#include "views/common/widgets.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStringListModel>
#include <QTimer>

namespace thermobank {

ComponentPicker::ComponentPicker(const Session& session, const QString& placeholder)
    : m_session(session), m_entries(new QStringListModel(this)) {
    named(this, "picker", placeholder);
    setPlaceholderText(placeholder);
    auto* popup = new QCompleter(m_entries, this);
    popup->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    popup->setMaxVisibleItems(12);
    setCompleter(popup);
    connect(this, &QLineEdit::textEdited, this, &ComponentPicker::offer);
    connect(popup, qOverload<const QString&>(&QCompleter::activated), this, &ComponentPicker::pick);
    connect(this, &QLineEdit::returnPressed, this,
            [this] { pick(m_entries->stringList().contains(text()) ? text() : m_entries->stringList().value(0)); });
}

void ComponentPicker::offer() {
    constexpr int mostOffered = 50;
    QStringList entries;
    const auto found =
        attempt([this](Diagnostics&) { return search(m_session.databank(), text(), {}, m_session.units()); });
    for (const Summary& one : found.value.value_or(std::vector<Summary>())) {
        if (entries.size() < mostOffered && !text().trimmed().isEmpty()) {
            entries << formatted("%1   %2   #%3", one.name, one.chemicalFormula, one.id);
        }
    }
    m_entries->setStringList(entries);
}

void ComponentPicker::pick(const QString& entry) {
    const int id = entry.section('#', -1).toInt();
    if (id == 0 || m_entries->rowCount() == 0) { // Return on an offer arrives by both signals.
        return;
    }
    completer()->popup()->hide();
    m_entries->setStringList({});
    QTimer::singleShot(0, this, &QLineEdit::clear); // The completer writes its entry in after this.
    clear();
    emit picked(id);
}

} // namespace thermobank
