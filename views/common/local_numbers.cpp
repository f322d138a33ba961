#include "views/common/local_numbers.h"

#include <QLocale>
#include <QRegularExpression>

namespace thermobank {

QString localNumbers(const QString& text) {
    static const QRegularExpression number(
        R"re((?:"[^"]*"|„[^“]*“|(?<![^\s(])(?:[A-Za-z]:)?[/\\](?:[^/\\\n:]+[/\\])+[^/\\\n:]*?(?=[.,]?(?:$|\n)|\. |:)|(?:ChemSep|CHEMCAD|Tables?|License) [\d.]+)(*SKIP)(*FAIL)|(?<![^\s(=±])([-+]?\d+)\.(\d+(?:e[-+]?\d+)?)(?=[.,;:)*]*(?:\s|$)))re");
    return QLocale().decimalPoint() == "," ? QString(text).replace(number, "\\1,\\2") : text;
}

QString localEntry(const QString& text) {
    static const QRegularExpression ambiguous(R"(^([-+]?[1-9]\d{0,2},\d{3})(?=\s|$))");
    QString local = localNumbers(text);
    const auto match = ambiguous.match(local);
    return match.hasMatch() && local != text ? local.insert(match.capturedEnd(), '0') : local;
}

} // namespace thermobank
