#include "model/bank/postgres/server_address.h"

#include "model/bank/postgres/libpq.h"
#include "model/text/diagnostics.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QUrl>

namespace thermobank {
namespace {

[[noreturn]] void refuseAddress() {
    throw Refusal(Tr::tr("The address of the pool's server cannot be read. Write it as "
                         "postgresql://USER@HOST:PORT/DATABASE?sslmode=verify-full, where each part may be left out. "
                         "Within a part, write %40 for @ and %2F for /. A password belongs in ~/.pgpass."));
}

/// A password with a bare @ or / is cut there by libpq, which takes the rest for the host or database, and prints it.
bool hasStrayAtSign(const QString& uri) {
    static const QRegularExpression upToHost("^[a-z]+://([^/@]*@)?");
    return QString(uri).remove(upToHost).section('?', 0, 0).contains('@');
}

QString uriOf(QMap<QString, QString> settings) {
    static const QRegularExpression plainHost("^[A-Za-z0-9._-]+\\z");
    const auto encoded = [](const QString& part, const QByteArray& spared = {}) {
        return QString::fromLatin1(QUrl::toPercentEncoding(part, spared));
    };
    QString uri = "postgresql://";
    if (settings.contains("user")) {
        uri += encoded(settings.take("user")) + '@';
    }
    if (plainHost.match(settings.value("host")).hasMatch()) { // A socket's folder or a list goes after the ?.
        uri += settings.take("host");
        if (settings.value("port").toUInt() > 0) {
            uri += ':' + encoded(settings.take("port"));
        }
    }
    uri += '/' + encoded(settings.take("dbname"));
    QStringList query;
    for (const auto& [keyword, value] : settings.asKeyValueRange()) {
        query << keyword + '=' + encoded(value, "/,:");
    }
    return query.isEmpty() ? uri : uri + '?' + query.join('&');
}

} // namespace

bool isServerAddress(const QString& text) {
    // A scheme, a first keyword, or anywhere a password: after its keyword, or before the @ of what is no absolute
    // path.
    static const QRegularExpression signs("^postgres(ql)?(:|//)|^(service|host|hostaddr|port|dbname|user) *=|password "
                                          "*=|^(?![A-Za-z]:[/\\\\])[^/].*:.*@");
    return signs.match(text).hasMatch();
}

QString shownServer(const QString& uri) {
    return attempt([&](Diagnostics&) { return ServerAddress::parse(uri).shown(); }).value.value_or("postgresql://…");
}

ServerAddress ServerAddress::parse(const QString& text) {
    if (text.startsWith("postgres") && hasStrayAtSign(text)) {
        refuseAddress();
    }
    // libpq's own message is not asked for, since it repeats the text with its password.
    PQconninfoOption* options = libpq().PQconninfoParse(text.toUtf8().constData(), nullptr);
    if (options == nullptr) {
        refuseAddress();
    }
    const auto release = qScopeGuard([options] { libpq().PQconninfoFree(options); });
    ServerAddress address;
    for (const PQconninfoOption* option = options; option->keyword != nullptr; ++option) {
        if (const QString value = QString::fromUtf8(option->val); !value.isEmpty()) {
            const bool hidesPassword = value.contains("password=") && !QByteArray(option->keyword).endsWith("password");
            if (hidesPassword) {
                refuseAddress();
            } // The ? before it was forgotten.
            address.settings[option->keyword] = value;
        }
    }
    static const QRegularExpression ports("^[0-9,]*\\z"); // With the @ forgotten, the password stands here.
    if (!ports.match(address.settings.value("port")).hasMatch()) {
        refuseAddress();
    }
    return address;
}

QString ServerAddress::shown() const {
    QMap<QString, QString> open = settings;
    open.remove("password");
    open.remove("sslpassword");
    return uriOf(open);
}

QString ServerAddress::withPasswords() const {
    return uriOf(settings);
}

} // namespace thermobank
