#include "views/common/widgets.h"
#include "views/common/window_text.h"

#include <QFileInfo>
#include <QMouseEvent>
#include <QRegularExpression>

namespace thermobank {
namespace {

/// What is left of a message without its subject, numbers and quotations.
QString kindOf(const Diagnostic& diagnostic) {
    static const QRegularExpression particulars(R"(^[^:.]{1,120}: |"[^"]*"|„[^“]*“|[-+\d.,]+)");
    return severityKey(diagnostic.severity) + diagnostic.message.left(400).remove(particulars);
}

QString lineOf(const Diagnostic& diagnostic) {
    QString place = QFileInfo(diagnostic.place.file).fileName();
    if (diagnostic.place.line > 0) {
        place = place.isEmpty() ? formatted(Tr::tr("Line %1"), diagnostic.place.line)
                                : formatted("%1:%2", place, diagnostic.place.line);
    }
    return (place.isEmpty() ? place : place + ": ") + forWindow(diagnostic.message);
}

} // namespace

MessageList::MessageList() {
    named(this, "messages", Tr::tr("Messages"));
    setReadOnly(true);
    setTabChangesFocus(true);
}

void MessageList::setDiagnostics(const Diagnostics& diagnostics) {
    m_messages.assign(diagnostics.begin(), diagnostics.end());
    std::ranges::stable_sort(m_messages, {}, &Diagnostic::severity);
    display(true);
}

void MessageList::display(bool folded) {
    constexpr int mostLines = 500;
    const qsizetype mostAlike = folded ? 2 : mostLines;
    QStringList kinds;
    QHash<QString, QList<const Diagnostic*>> alike;
    for (const Diagnostic& one : m_messages) {
        const QString kind = kindOf(one);
        if (!alike.contains(kind)) {
            kinds << kind;
        }
        alike[kind] << &one;
    }
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    const auto add = [&](const QString& mark, const QString& text, const QTextCharFormat& format) {
        QTextCharFormat bold = format;
        bold.setFontWeight(QFont::Bold);
        cursor.insertText((cursor.atStart() ? "" : "\n") + mark, bold);
        cursor.insertText(text, format);
    };
    QTextCharFormat link;
    link.setAnchor(true);
    link.setAnchorHref("unfold");
    link.setFontUnderline(true);
    qsizetype left = std::ssize(m_messages);
    for (const QString& kind : kinds) {
        const QList<const Diagnostic*>& all = alike[kind];
        const qsizetype shown = all.size() == mostAlike + 1 ? all.size() : std::min(all.size(), mostAlike);
        if (blockCount() >= mostLines) {
            add({}, formatted(Tr::tr("%1 more messages are not shown. The command line lists them all."), left), {});
            break;
        }
        QTextCharFormat format;
        format.setForeground(severityColour(all.front()->severity, palette()));
        for (const Diagnostic* one : all.first(shown)) {
            add(QStringList{"✖ ", "▲ ", "• "}.at(int(one->severity)), lineOf(*one), format);
        }
        if (shown < all.size()) {
            add("    ", formatted(Tr::tr("and %1 more like this"), all.size() - shown),
                folded ? link : QTextCharFormat());
        }
        left -= all.size();
    }
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
}

void MessageList::mouseReleaseEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseReleaseEvent(event);
    if (!anchorAt(event->pos()).isEmpty()) {
        display(false);
    }
}

} // namespace thermobank
