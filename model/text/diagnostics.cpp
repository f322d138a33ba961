#include "model/text/diagnostics.h"

#include <QStringList>

#include <algorithm>

namespace thermobank {

QString severityKey(Severity severity) {
    return severity == Severity::Error ? "error" : severity == Severity::Warning ? "warning" : "note";
}

QString Diagnostic::toText() const {
    QStringList parts;
    if (!place.file.isEmpty()) {
        parts << (place.line > 0 ? formatted("%1:%2", place.file, place.line) : place.file);
    } else if (place.line > 0) {
        parts << formatted(Tr::tr("line %1"), place.line);
    }
    parts << (severity == Severity::Error     ? Tr::tr("error")
              : severity == Severity::Warning ? Tr::tr("warning")
                                              : Tr::tr("note"));
    parts << message;
    return parts.join(": ");
}

void Diagnostics::append(const Diagnostics& others, const QString& file) {
    for (Diagnostic item : others) {
        if (item.place.file.isEmpty()) {
            item.place.file = file;
        }
        add(std::move(item));
    }
}

bool Diagnostics::has(Severity severity) const {
    return std::ranges::find(m_items, severity, &Diagnostic::severity) != m_items.end();
}

QString Diagnostics::toText() const {
    QStringList lines;
    for (const Diagnostic& item : m_items) {
        lines << item.toText();
    }
    return lines.join('\n');
}

QString Diagnostics::firstError() const {
    const auto found = std::ranges::find(m_items, Severity::Error, &Diagnostic::severity);
    return found == m_items.end() ? QString() : found->message;
}

} // namespace thermobank
