#include "model/text/numbers.h"

#include "model/text/diagnostics.h"

#include <QLocale>
#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace thermobank {
namespace {

constexpr int longestNumber = 64;
thread_local bool commaIsUsual = false;

QString withPlainSigns(const QString& text) {
    static const QRegularExpression timesTen(R"(\s*[x×*·]\s*10(?:\^|\*\*)\(?([-+]?\d+)\)?$)");
    QString plain = text.trimmed();
    plain.replace(QChar(0x2212), '-').replace(QChar(0x2013), '-').replace(QChar(0x2019), '\'');
    plain.replace(QChar(0x00A0), ' ').replace(QChar(0x202F), ' ').replace(QChar(0x2009), ' ');
    return plain.replace(timesTen, "e\\1");
}

} // namespace

std::optional<double> plainNumber(QStringView text) {
    if (text.startsWith('+') && !text.startsWith(u"+-")) {
        text = text.mid(1);
    }
    if (text.isEmpty() || text.size() > longestNumber) {
        return std::nullopt;
    }
    std::array<char, longestNumber> buffer{};
    char* end = buffer.data();
    for (const QChar letter : text) {
        *end++ = letter == 'D' || letter == 'd' ? 'e' : letter.toLatin1();
    }
    double number = 0;
    const auto [rest, error] = std::from_chars(buffer.data(), end, number);
    if (error != std::errc() || rest != end || !std::isfinite(number)) {
        return std::nullopt;
    }
    return number;
}

std::optional<double> numberWith(DecimalMark mark, const QString& text) {
    const bool comma = mark == DecimalMark::Comma;
    if (const auto number = plainNumber(text); number && !(comma && text.contains('.'))) {
        return number;
    }
    if (text.size() > longestNumber || std::ranges::none_of(text, [](QChar letter) { return letter.isDigit(); })) {
        return std::nullopt;
    }
    static const QRegularExpression groupedPoint(R"(^[-+]?[1-9]\d{0,2}([, '])\d{3}(\1\d{3})*(\.\d*)?$)");
    static const QRegularExpression groupedComma(R"(^[-+]?[1-9]\d{0,2}([. '])\d{3}(\1\d{3})*(,\d*)?$)");
    QString plain = withPlainSigns(text);
    if (const auto match = (comma ? groupedComma : groupedPoint).match(plain); match.hasMatch()) {
        plain.remove(match.captured(1));
    }
    if (comma && plain.contains('.')) {
        return std::nullopt;
    }
    return plainNumber(comma ? plain.replace(',', '.') : plain);
}

TypedByHand::TypedByHand() : m_before(std::exchange(commaIsUsual, QLocale().decimalPoint() == ",")) {}

TypedByHand::~TypedByHand() {
    commaIsUsual = m_before;
}

double readNumber(const QString& text) {
    const auto withPoint = numberWith(DecimalMark::Point, text);
    const auto withComma = numberWith(DecimalMark::Comma, text);
    if (withPoint && withComma && *withPoint != *withComma && text.contains(commaIsUsual ? '.' : ',')) {
        throw Refusal(formatted(Tr::tr("\"%1\" could mean %2 or %3. Write one of those."), text.trimmed(),
                                exactText(*withComma), exactText(*withPoint)));
    }
    if (withPoint && !(commaIsUsual && withComma)) {
        return *withPoint;
    }
    if (withComma) {
        return *withComma;
    }
    throw Refusal(formatted(Tr::tr("\"%1\" is not a number. Write one such as 351.44 or 8.7e-6."), excerpt(text)));
}

QString exactText(double number) {
    const double size = std::abs(number);
    return QString::number(number, size >= 1e-4 && size < 1e10 ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QString roundedText(double number, int digits) {
    const QString text = QString::number(number, 'g', digits);
    // 6.268e+06 is harder to read than 6268000.
    return text.contains('+') && std::abs(number) < 1e9 ? QString::number(text.toDouble(), 'f', 0) : text;
}

QString percentText(double fraction) {
    const double percent = std::abs(100 * fraction);
    const double step = percent > 0 ? std::pow(10, std::floor(std::log10(percent)) - 1) : 1;
    return roundedText(std::copysign(std::ceil(percent / step - 1e-9) * step, fraction), 3) + " %";
}

double tidy(double number) {
    std::array<char, 32> buffer{};
    const auto written =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, std::chars_format::scientific, 14);
    std::from_chars(buffer.data(), written.ptr, number);
    return number;
}

} // namespace thermobank
