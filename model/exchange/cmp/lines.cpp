#include "model/exchange/cmp/lines.h"

#include "model/exchange/importing.h"
#include "model/text/cancel.h"
#include "model/text/text_file.h"

#include <QRegularExpression>

#include <cmath>

namespace thermobank::cmp {
namespace {

constexpr size_t mostLines = 1000000;
constexpr int longestLine = 100000;

void checkVersion(QStringView line, int number) {
    static const QRegularExpression version(R"(^2\.\d+\b)");
    if (!line.left(20).toString().contains(version)) {
        throw Refusal(Tr::tr("A CMP file starts with its version number, and only version 2.0 can be read. Put \"2.0\" "
                             "on the first line."),
                      {{}, number});
    }
}

} // namespace

QStringList Line::values(int count) const {
    QStringList list = text.split(',');
    while (list.size() > count && list.last().trimmed().isEmpty()) {
        list.removeLast();
    }
    if (list.size() != count) {
        throw Refusal(
            formatted(
                Tr::tr(
                    "%1 takes %2 values, not %3. Separate them with commas, and write numbers with a decimal point."),
                keyword, count, list.size()),
            {{}, number});
    }
    return list;
}

int Line::integer(const QString& value) const {
    const double real = fileNumber(value, number);
    if (real != std::floor(real) || std::abs(real) > 1e9) {
        throw Refusal(formatted(Tr::tr("\"%1\" stands where a whole number belongs. Correct it."), excerpt(value)),
                      {{}, number});
    }
    return int(real);
}

QString lineText(const QString& text) {
    return asciiText(text).replace(';', '.').replace(',', '.');
}

std::vector<Line> scanLines(const QString& text, Diagnostics& diagnostics) {
    std::vector<Line> lines;
    auto section = Line::Section::Headers;
    bool versionSeen = false;
    int number = 0;
    for (const QStringView raw : QStringView(text).tokenize(u'\n')) {
        stopIfCancelled();
        QStringView line = raw.trimmed();
        line = line.startsWith(ownComment) ? line.mid(2) : line;
        line = line.left(line.indexOf(';')).trimmed();
        ++number;
        if (line.isEmpty() || line.startsWith('!') || line.startsWith(u"[###")) {
            continue;
        }
        if (lines.size() > mostLines || line.size() + (lines.empty() ? 0 : lines.back().text.size()) > longestLine) {
            throw Refusal(
                formatted(Tr::tr("The limits are %1 lines of %2 characters. Split the file."), mostLines, longestLine),
                {{}, number});
        }
        const qsizetype equals = line.indexOf('=');
        const QString squeezed = line.left(20).toString().remove(' ').toUpper();
        if (!std::exchange(versionSeen, true)) {
            checkVersion(line, number);
        } else if (squeezed == "[COUNTERS]" && section == Line::Section::Headers) {
            section = Line::Section::Counters;
        } else if (squeezed == "[DATA]" && section == Line::Section::Counters) {
            section = Line::Section::Data;
        } else if (squeezed == "[COUNTERS]" || squeezed == "[DATA]") {
            throw Refusal(Tr::tr("This section is out of place. A CMP file has [COUNTERS] once, and then [DATA] once."),
                          {{}, number});
        } else if (equals < 0 && !lines.empty() && (line.startsWith(',') || lines.back().text.endsWith(','))) {
            lines.back().text += line;
        } else if (equals > 0) {
            lines.push_back({number, section, line.left(equals).trimmed().toString().toUpper(),
                             line.mid(equals + 1).trimmed().toString()});
        } else if (line.startsWith(u"PPD_", Qt::CaseInsensitive) || line.startsWith(u"NUM_", Qt::CaseInsensitive)) {
            throw Refusal(
                Tr::tr("This line has no \"=\" after its keyword. The file may be cut off; if not, complete the line."),
                {{}, number});
        } else {
            diagnostics.warning(formatted(Tr::tr("\"%1\" is not a keyword with values, and is passed over."),
                                          excerpt(line.left(300).toString())),
                                {{}, number});
        }
    }
    if (section != Line::Section::Data) {
        throw Refusal(Tr::tr("The file ends before its [DATA] section. It may be cut off."), {{}, number});
    }
    return lines;
}

} // namespace thermobank::cmp
