#include "model/exchange/text/json_text.h"

#include <QJsonDocument>

namespace thermobank {
namespace {

constexpr size_t deepestLevel = 16;

/// The position just after the string that starts here.
qsizetype endOfString(const QString& text, qsizetype start) {
    qsizetype i = start + 1;
    while (i < text.size() && text[i] != '"') {
        i += text[i] == '\\' ? 2 : 1;
    }
    return std::min(i + 1, text.size());
}

} // namespace

JsonObjectText parseJsonObject(const QString& text, Diagnostics& diagnostics) {
    JsonObjectText json;
    QString unique;
    std::vector<QHash<QString, int>> keysByLevel;
    int line = 1;
    for (qsizetype i = 0; i < text.size();) {
        const qsizetype end = text[i] == '"' ? endOfString(text, i) : i + 1;
        QString token = text.mid(i, end - i);
        i = end;
        if (token == "{" || token == "[") {
            keysByLevel.emplace_back();
        } else if ((token == "}" || token == "]") && !keysByLevel.empty()) {
            keysByLevel.pop_back();
        } else if (token.size() > 1 && !keysByLevel.empty() &&
                   QStringView(text).mid(i, 100).trimmed().startsWith(':')) {
            QString key = token.mid(1, token.size() - 2);
            if (const int count = ++keysByLevel.back()[key]; count > 1) {
                diagnostics.warning(
                    formatted(Tr::tr("The key \"%1\" occurs twice in one block. This one is kept as \"%1-%2\"."),
                              excerpt(key), count),
                    {{}, line});
                key += formatted("-%1", count);
                token = '"' + key + '"';
            }
            if (keysByLevel.size() == 1) {
                json.lines[key] = line;
            }
        }
        if (keysByLevel.size() > deepestLevel) {
            throw Refusal(
                formatted(Tr::tr("The JSON is nested more than %1 levels deep, which no file of components is."),
                          deepestLevel),
                {{}, line});
        }
        line += int(token.count('\n'));
        unique += token;
    }
    const QByteArray bytes = unique.toUtf8();
    QJsonParseError error;
    json.root = QJsonDocument::fromJson(bytes, &error).object();
    if (error.error != QJsonParseError::NoError) {
        throw Refusal(
            formatted(Tr::tr("The JSON cannot be read: %1. Correct it, or save the file again from its source."),
                      error.errorString()),
            {{}, int(bytes.left(error.offset).count('\n')) + 1});
    }
    return json;
}

} // namespace thermobank
