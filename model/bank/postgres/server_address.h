#pragma once

#include <QMap>
#include <QString>

namespace thermobank {

/// Whether a text is meant for a server, well written or not, and so must not be shown as a folder would be. This does
/// not load libpq.
bool isServerAddress(const QString& text);

/// A connection URI without its passwords, and a stand-in for one that cannot be read.
QString shownServer(const QString& uri);

/// Where a server is, and as whom to log in. What it leaves open, libpq takes from its service file, its password file
/// and the PG variables.
struct ServerAddress {
    QMap<QString, QString> settings; ///< By libpq's keywords, such as "host" and "sslmode".

    /// Reads a connection URI, or libpq's "keyword=value" pairs. A refusal never quotes the text.
    static ServerAddress parse(const QString& text);

    /// As a URI, without passwords. Only this may be shown or stored.
    QString shown() const;
    /// As a URI, to connect with.
    QString withPasswords() const;
};

} // namespace thermobank
