#include "model/text/diagnostics.h"

#include <QStringList>

#include <algorithm>

namespace thermobank {

QString severityKey(Severity severity) {
    return QStringList{"error", "warning", "note"}.at(int(severity));
}

Diagnostic caughtError() {
    const auto fault = [](const QString& detail) {
        return Diagnostic{
            Severity::Error,
            formatted(
                Tr::tr(
                    "Thermobank met a fault of its own (%1), and gave up this step. Please report it with the input."),
                excerpt(detail))};
    };
    try {
        throw;
    } catch (const Refusal& refusal) {
        return {Severity::Error, refusal.message, refusal.place};
    } catch (const Cancelled&) {
        return {Severity::Error, Tr::tr("Cancelled. Nothing was changed.")};
    } catch (const std::bad_alloc&) {
        return {Severity::Error, Tr::tr("The memory is used up. Close other programs, or work on less at a time.")};
    } catch (const std::exception& other) {
        return fault(QString::fromLocal8Bit(other.what()));
    } catch (...) {
        return fault("?");
    }
}

QString Diagnostic::toText() const {
    QStringList parts;
    if (!place.file.isEmpty()) {
        parts << (place.line > 0 ? formatted("%1:%2", place.file, place.line) : place.file);
    } else if (place.line > 0) {
        parts << formatted(Tr::tr("line %1"), place.line);
    }
    parts << QStringList{Tr::tr("error"), Tr::tr("warning"), Tr::tr("note")}.at(int(severity));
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
