#include "model/text/typeset.h"

#include <QRegularExpression>

#include <functional>

namespace thermobank {
namespace {

QString replaced(const QString& text, const QRegularExpression& pattern,
                 const std::function<QString(const QRegularExpressionMatch&)>& by) {
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        result += text.sliced(done, match.capturedStart() - done) + by(match);
        done = match.capturedEnd();
    }
    return done == 0 ? text : result + text.sliced(done);
}

QString translated(QString text, QStringView from, QStringView to) {
    for (QChar& letter : text) {
        letter = from.contains(letter) ? to[from.indexOf(letter)] : letter;
    }
    return text;
}

} // namespace

QString superscript(const QString& digits) {
    return translated(digits, u"0123456789+-", u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻");
}

QString subscript(const QString& digits) {
    return translated(digits, u"0123456789", u"₀₁₂₃₄₅₆₇₈₉");
}

QString typesetUnits(const QString& text) {
    static const QRegularExpression product(R"((?<=[a-zA-Z23])\*(?=(?:°?[KCFR]|s|h|c?m|ft)[23]?(?![a-zA-Z])))");
    static const QRegularExpression power(R"((?<![\w.-])(?:[cdm]?m|ft)\K[23](?![\w-]))");
    if (!text.contains('*') && !text.contains("m2") && !text.contains("m3") && !text.contains("ft")) {
        return text;
    }
    return replaced(QString(text).replace(product, "·"), power,
                    [](const auto& match) { return superscript(match.captured()); });
}

QString typeset(const QString& text) {
    static const QRegularExpression exponent(R"((?<![\w.,/"])(\d+(?:[.,]\d+)?)e(?:\+|(-))0*(\d+)(?![\w"]))");
    if (!text.contains("e-") && !text.contains("e+")) {
        return typesetUnits(text);
    }
    return typesetUnits(replaced(text, exponent, [](const auto& match) {
        return match.captured(1) + QString("\u00A0×\u00A010") + superscript(match.captured(2) + match.captured(3));
    }));
}

QString equationHtml(const QString& text) {
    static const QRegularExpression power(R"(\^(?:\(((?:[^()]++|\((?1)\))*)\)|(-?[\w.]+)))");
    const std::function<QString(const QString&)> raise = [&raise](const QString& part) {
        return replaced(part, power, [&raise](const auto& match) {
            return "<sup>" + raise(match.captured(1) + match.captured(2)) + "</sup>";
        });
    };
    return raise(typesetUnits(text.left(2000)).toHtmlEscaped());
}

} // namespace thermobank
