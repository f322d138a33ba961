#pragma once

#include <QJsonObject>
#include <QVarLengthArray>

namespace thermobank {

/// Reads the fields of a stored object, and then tells which were not asked for: those are a later release's.
class JsonFields {
public:
    explicit JsonFields(const QJsonValue& json) : m_json(json.toObject()) {}

    /// The name must outlive this.
    QJsonValue operator[](QLatin1String name) {
        QJsonValue value = m_json.value(name);
        if (!value.isUndefined() && !m_read.contains(name)) {
            m_read.append(name);
        }
        return value;
    }
    QJsonValue operator[](const char* name) { return (*this)[QLatin1String(name)]; }

    QJsonObject unread() const {
        if (m_read.size() == m_json.size()) {
            return {};
        }
        QJsonObject rest = m_json;
        for (const QLatin1String name : m_read) {
            rest.remove(name);
        }
        return rest;
    }

private:
    QJsonObject m_json;
    QVarLengthArray<QLatin1String, 24> m_read;
};

/// An object with what a later release had written beside its fields.
inline QJsonObject withLater(QJsonObject json, const QJsonObject& later) {
    for (auto field = later.begin(); field != later.end(); ++field) {
        if (!json.contains(field.key())) {
            json.insert(field.key(), field.value());
        }
    }
    return json;
}

} // namespace thermobank
