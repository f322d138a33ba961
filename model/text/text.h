#pragma once

#include <QCoreApplication>
#include <QString>

#include <concepts>

namespace thermobank {

/// The one translation context: write Tr::tr("...") around every string that a user reads.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(thermobank::Tr)
};

namespace detail {
inline QString asText(const QString& text) {
    return text;
}
inline QString asText(double number) {
    return QString::number(number, 'g', 6);
}
QString asText(std::integral auto number) {
    return QString::number(number);
}
} // namespace detail

/// Replaces %1, %2... in one pass, so that a "%1" in a user's text stays as it is. Reals get six digits.
template <class... Arguments>
QString formatted(const QString& pattern, const Arguments&... arguments) {
    return pattern.arg(detail::asText(arguments)...);
}

/// A name such as "Vapor pressure" as it stands inside a sentence.
inline QString inSentence(const QString& name) {
    //: Not shown. Translate it as "keep" if nouns keep their capital inside a sentence.
    const bool keep = Tr::tr("lower") == "keep" || (name.size() > 1 && name[1].isUpper()); // As in "API gravity".
    return keep ? name : name.left(1).toLower() + name.mid(1);
}

/// A piece of input, shortened and on one line, for quoting in a message.
inline QString excerpt(const QString& text) {
    constexpr int longest = 60;
    const QString line = text.left(4 * longest).simplified();
    return line.size() > longest ? line.left(longest) + "..." : line;
}

} // namespace thermobank
