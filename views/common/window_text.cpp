#include "views/common/window_text.h"

#include "model/text/numbers.h"
#include "model/text/text.h"
#include "model/text/typeset.h"
#include "views/common/local_numbers.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

DisplayUnit& unitOfMessages() {
    static DisplayUnit unit{"K"};
    return unit;
}

QString withUserTemperatures(const QString& text) {
    static const QRegularExpression kelvin(
        R"re((?:"[^"]*"|„[^“]*“)(*SKIP)(*FAIL)|(?<![\w.,/-])(?:(\d+(?:\.\d+)?)( (?:to|and|bis|und) ))?(\d+(?:\.\d+)?) K(?![\w/]))re");
    const DisplayUnit& unit = unitOfMessages();
    if (unit.name == "K" || !text.contains(" K")) {
        return text;
    }
    const auto converted = [&unit](const QString& number) { // It keeps its decimals, and a whole number stays whole.
        const qsizetype decimals = number.contains('.') ? number.size() - number.indexOf('.') - 1 : 0;
        return roundedText(
            QString::number(unit.conversion.fromInternal(number.toDouble()), 'f', number == "0" ? 2 : int(decimals))
                    .toDouble() +
                0.0,
            9);
    };
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : kelvin.globalMatch(text)) {
        result += text.sliced(done, match.capturedStart() - done);
        result += match.capturedLength(1) > 0 ? converted(match.captured(1)) + match.captured(2) : QString();
        result += converted(match.captured(3)) + ' ' + unit.name;
        done = match.capturedEnd();
    }
    return result + text.sliced(done);
}

/// A flag stands in brackets, as a second remedy, or in a sentence of its own about the columns of a table.
QString withoutFlags(QString text) {
    static const QRegularExpression bracket(R"( \([^()]*--[a-z][^()]*\))");
    static const QRegularExpression alternative(R"(,? (?:or|oder) (?:\S+ ){0,3}"?(?:fill )?--[a-z][^.]*(?=\.))");
    static const QRegularExpression sentence(R"((?<=\. )(?:[^.]|\.(?! ))*?--([a-z-]+)(?:[^.]|\.(?! |$))*\.? ?)");
    if (!text.contains("--")) {
        return text;
    }
    text.remove(bracket).remove(alternative);
    if (const auto match = sentence.match(text); match.hasMatch()) {
        const bool isOfColumns =
            QStringList{"columns", "antoine", "property", "unit", "sheet"}.contains(match.captured(1));
        text = text.remove(sentence).trimmed() + (isOfColumns ? ' ' + Tr::tr("Set that under Columns.") : QString());
    }
    return text;
}

} // namespace

void setUnitOfMessages(const DisplayUnit& temperature) {
    unitOfMessages() = temperature;
}

QString forWindow(const QString& message) {
    return typesetUnits(localNumbers(withUserTemperatures(withoutFlags(message))));
}

} // namespace thermobank
