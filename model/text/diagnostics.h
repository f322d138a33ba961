#pragma once

#include "model/text/cancel.h"
#include "model/text/text.h"

#include <exception>
#include <optional>
#include <type_traits>
#include <variant>
#include <vector>

namespace thermobank {

enum class Severity { Error, Warning, Note };

/// "error", "warning" or "note", as in JSON.
QString severityKey(Severity severity);

/// Where in the input something stands. Line 0 means the file as a whole.
struct Place {
    QString file;
    int line = 0;
};

struct Diagnostic {
    Severity severity = Severity::Error;
    QString message;
    Place place;

    /// "file:line: severity: message"
    QString toText() const;
};

/// What an operation has to say beside its result. The window and the command line show the same list.
class Diagnostics {
public:
    void error(const QString& message, const Place& place = {}) { add({Severity::Error, message, place}); }
    void warning(const QString& message, const Place& place = {}) { add({Severity::Warning, message, place}); }
    void note(const QString& message, const Place& place = {}) { add({Severity::Note, message, place}); }
    void add(Diagnostic diagnostic) { m_items.push_back(std::move(diagnostic)); }
    /// Adds the others' entries; those that name no file are given `file`.
    void append(const Diagnostics& others, const QString& file = {});

    bool has(Severity severity) const;
    bool empty() const { return m_items.empty(); }
    auto begin() const { return m_items.begin(); }
    auto end() const { return m_items.end(); }
    /// One entry to a line.
    QString toText() const;
    /// The message of the first error, or nothing.
    QString firstError() const;

private:
    std::vector<Diagnostic> m_items;
};

/// Thrown when an operation cannot go on. The message gives the cause and, where there is one, the remedy.
class Refusal : public std::exception {
public:
    explicit Refusal(QString text, Place where = {})
        : message(std::move(text)), place(std::move(where)), m_what(message.toUtf8()) {}
    const char* what() const noexcept override { return m_what.constData(); }

    QString message;
    Place place;

private:
    QByteArray m_what;
};

/// Within a `catch`: the exception as an error. One that is no Refusal is a fault of the program, and says so.
Diagnostic caughtError();

template <class Value>
struct Result {
    std::optional<Value> value;
    Diagnostics diagnostics;

    explicit operator bool() const { return value.has_value(); }
    const Value& operator*() const { return value.value(); }
    const Value* operator->() const { return &value.value(); }
};

/// Runs `operation(Diagnostics&)` and returns its result with all it had to say; an exception becomes the last
/// error. Only Cancelled passes.
template <class Operation>
auto attempt(const Operation& operation) {
    using Value = std::invoke_result_t<Operation, Diagnostics&>;
    Result<std::conditional_t<std::is_void_v<Value>, std::monostate, Value>> result;
    try {
        if constexpr (std::is_void_v<Value>) {
            operation(result.diagnostics);
            result.value.emplace();
        } else {
            result.value = operation(result.diagnostics);
        }
    } catch (const Cancelled&) {
        throw;
    } catch (...) {
        result.diagnostics.add(caughtError());
    }
    return result;
}

/// Runs `operation()`, and gives `place` to a Refusal that does not name a file yet.
template <class Operation>
auto withPlace(const Place& place, const Operation& operation) {
    try {
        return operation();
    } catch (Refusal& refusal) {
        if (refusal.place.file.isEmpty()) {
            refusal.place = {place.file, refusal.place.line > 0 ? refusal.place.line : place.line};
        }
        throw;
    }
}

} // namespace thermobank
