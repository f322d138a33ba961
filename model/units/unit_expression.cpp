#include "model/units/unit_expression.h"

#include "model/text/numbers.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>
#include <optional>

namespace thermobank {
namespace {

constexpr int longestExpression = 80;
constexpr int deepestUnitBrackets = 8;

struct Symbol {
    Unit unit;
    bool takesPrefix = false;
};

Unit product(Unit left, const Unit& right, double power = 1) {
    left.factor *= std::pow(right.factor, power);
    for (size_t i = 0; i < left.powers.size(); ++i) {
        left.powers[i] += power * right.powers[i];
    }
    left.offset = 0;
    return left;
}

/// Factors from NIST Special Publication 811. The calorie is the thermochemical one and the Btu the International
/// Table one. The mmHg is taken as the torr, from which it differs by 1.4e-7, so that 760 mmHg is exactly 1 atm.
const QHash<QString, Symbol>& symbols() {
    static const auto table = [] {
        QHash<QString, Symbol> all;
        const auto add = [&all](const QString& names, const Unit& unit, bool takesPrefix = false) {
            for (const QString& name : names.split(' ')) {
                all.insert(name, {unit, takesPrefix});
            }
        };
        using Powers = std::array<double, 6>;
        const Powers length{1}, mass{0, 1}, time{0, 0, 1}, temperature{0, 0, 0, 1}, amount{0, 0, 0, 0, 1};
        const Powers volume{3}, force{1, 1, -2}, pressure{-1, 1, -2}, energy{2, 1, -2}, viscosity{-1, 1, -1};
        const double atm = 101325, psi = 6894.757293168361, pound = 0.45359237;
        add("m", {1, length}, true);
        add("Å angstrom Angstrom", {1e-10, length});
        add("ft", {0.3048, length});
        add("in", {0.0254, length});
        add("g", {1e-3, mass}, true);
        add("lb lbm", {pound, mass});
        add("s", {1, time}, true);
        add("sec", {1, time});
        add("min", {60, time});
        add("h hr", {3600, time});
        add("K", {1, temperature}, true);
        add("°K kelvin", {1, temperature});
        add("C °C celsius", {1, temperature, 273.15});
        add("F °F fahrenheit", {5.0 / 9, temperature, 459.67 * 5 / 9});
        add("R °R rankine", {5.0 / 9, temperature});
        add("mol mole", {1, amount}, true);
        add("gmol gmole", {1, amount});
        add("kgmol kgmole", {1000, amount});
        add("lbmol lbmole", {1000 * pound, amount});
        add("L l", {1e-3, volume}, true);
        add("cc", {1e-6, volume});
        add("cuft", {0.028316846592, volume});
        add("gal", {3.785411784e-3, volume});
        add("N", {1, force}, true);
        add("dyn dyne", {1e-5, force});
        add("lbf", {4.4482216152605, force});
        add("kgf kp", {9.80665, force});
        add("Pa pascal", {1, pressure}, true);
        add("bar", {1e5, pressure}, true);
        add("bara", {1e5, pressure});
        add("Paa", {1, pressure}, true);
        add("barg", {1e5, pressure, atm});
        add("kPag", {1e3, pressure, atm});
        add("MPag", {1e6, pressure, atm});
        add("ata", {98066.5, pressure});
        add("atg", {98066.5, pressure, atm});
        add("atm", {atm, pressure});
        add("Torr torr", {atm / 760, pressure}, true);
        add("mmHg", {atm / 760, pressure});
        add("inHg", {25.4 * atm / 760, pressure});
        add("psi psia", {psi, pressure});
        add("psig", {psi, pressure, atm});
        add("J", {1, energy}, true);
        add("cal", {4.184, energy}, true);
        add("Btu", {1055.05585262, energy});
        add("erg", {1e-7, energy});
        add("W", {1, {2, 1, -3}}, true);
        add("Pas", {1, viscosity}, true);
        add("P poise", {0.1, viscosity}, true);
        add("centipoise", {1e-3, viscosity});
        add("A", {1, {0, 0, 0, 0, 0, 1}});
        add("Coulomb coulomb As", {1, {0, 0, 1, 0, 0, 1}});
        add("D Debye debye", {3.33564095198152e-30, {1, 0, 1, 0, 0, 1}});
        return all;
    }();
    return table;
}

std::optional<Unit> symbolUnit(const QString& name) {
    static const std::vector<std::pair<QString, double>> prefixes{
        {"E", 1e18}, {"P", 1e15}, {"T", 1e12}, {"G", 1e9},  {"M", 1e6},  {"k", 1e3},   {"h", 1e2},   {"da", 10},
        {"d", 0.1},  {"c", 1e-2}, {"m", 1e-3}, {"u", 1e-6}, {"n", 1e-9}, {"p", 1e-12}, {"f", 1e-15}, {"a", 1e-18}};
    if (const auto found = symbols().find(name); found != symbols().end()) {
        return found->unit;
    }
    for (const auto& [prefix, factor] : prefixes) {
        const auto found = name.startsWith(prefix) ? symbols().find(name.mid(prefix.size())) : symbols().end();
        if (found != symbols().end() && found->takesPrefix) {
            return product({factor}, found->unit);
        }
    }
    return std::nullopt;
}

/// A symbol in the wrong case. Nothing with a leading milli or mega is here, since there the case is the meaning.
std::optional<Unit> miscasedUnit(const QString& name) {
    static const QStringList known =
        symbols().keys() + QStringList{"kPa", "hPa", "mbar", "kJ", "kg", "kmol", "kcal", "cP", "cm", "mL"};
    for (const QString& candidate : known) {
        if (candidate.compare(name, Qt::CaseInsensitive) == 0) {
            return symbolUnit(candidate);
        }
    }
    return std::nullopt;
}

bool isPowerOfTen(double number) {
    return number > 0 && std::abs(std::remainder(std::log10(number), 1.0)) < 1e-12;
}

struct Reading {
    bool electric = false;
    bool typed = false;           ///< In any case, and with no factor but a power of ten.
    bool longDenominator = false; ///< "J/mol K": the stroke divides by all that follows it.
    bool runTogether = false;     ///< "W/mK": two symbols with nothing between them.
};

class UnitParser {
public:
    UnitParser(QString text, Reading reading) : m_text(std::move(text)), m_reading(reading) {}

    std::optional<Unit> parse() {
        const auto unit = expression(0);
        return m_next == m_text.size() && unit && std::isnormal(unit->factor) ? unit : std::nullopt;
    }

private:
    QChar peek() const { return m_next < m_text.size() ? m_text[m_next] : QChar(); }

    QRegularExpressionMatch take(const QRegularExpression& pattern) {
        auto match = pattern.match(m_text, m_next, QRegularExpression::NormalMatch,
                                   QRegularExpression::AnchorAtOffsetMatchOption);
        m_next += match.hasMatch() ? match.capturedLength() : 0;
        return match;
    }

    std::optional<Unit> expression(int depth) {
        static const QRegularExpression operation(R"( ?([*/.-]) ?| |(?=\())");
        auto unit = power(depth);
        bool dividing = false;
        while (unit && m_next < m_text.size() && peek() != ')') {
            const auto match = take(operation);
            const auto next = match.hasMatch() ? power(depth) : std::nullopt;
            if (!next) {
                return std::nullopt;
            }
            dividing = match.captured(1) == "/" || (dividing && m_reading.longDenominator);
            unit = product(*unit, *next, dividing ? -1 : 1);
        }
        return unit;
    }

    std::optional<Unit> power(int depth) {
        static const QRegularExpression exponent(
            R"((?|\^\(([-+]?\d+(?:\.\d+)?)(?:/(\d+))?\)|\^?([-+]?\d+(?:\.\d+)?)))");
        const auto base = primary(depth);
        const auto match = take(exponent);
        if (!base || !match.hasMatch()) {
            return base;
        }
        return product({}, *base, match.captured(1).toDouble() / plainNumber(match.captured(2)).value_or(1));
    }

    std::optional<Unit> primary(int depth) {
        static const QRegularExpression number(R"(\d+(\.\d+)?([eE][-+]?\d+)?)");
        static const QRegularExpression word("[A-Za-z°Å]+");
        static const QRegularExpression remark(R"(\( ?[\d.]+ ?\))"); // An uncertainty or a footnote: "513.9(10) K".
        if (m_reading.typed && take(remark).hasMatch()) {
            return std::nullopt;
        }
        if (peek() == '(') {
            ++m_next;
            const auto inner = depth < deepestUnitBrackets ? expression(depth + 1) : std::nullopt;
            const bool closed = peek() == ')';
            ++m_next;
            return closed ? inner : std::nullopt;
        }
        if (const auto match = take(number); match.hasMatch()) {
            // Any other number that people put beside a unit is a condition, or a 10⁵ that has become 105.
            const double factor = match.captured().toDouble();
            if (m_reading.typed && !isPowerOfTen(factor)) {
                return std::nullopt;
            }
            return Unit{factor};
        }
        return named(take(word).captured());
    }

    std::optional<Unit> single(const QString& name) const {
        if (m_reading.electric && name == "C") {
            return symbolUnit("Coulomb");
        }
        const auto unit = symbolUnit(name);
        return unit || !m_reading.typed ? unit : miscasedUnit(name);
    }

    std::optional<Unit> named(const QString& name) const {
        // Only a trailing temperature, or the metre after a coulomb, is split off: "ms" and "mN" stay whole.
        static const QRegularExpression pair("^(.+?)(°?[KCF]|°R)$|^(C)(m)$");
        if (const auto match = pair.match(name); m_reading.runTogether && match.hasMatch()) {
            const int last = match.lastCapturedIndex();
            const auto left = single(match.captured(last - 1));
            const auto right = single(match.captured(last));
            if (left && right) {
                return product(*left, *right);
            }
        }
        return single(name);
    }

    QString m_text;
    Reading m_reading;
    qsizetype m_next = 0;
};

QString withPlainSymbols(const QString& text) {
    static const QRegularExpression degrees(
        R"(\b(?:deg(?:rees?)?|grad)\.? ?(?=[CFKR]\b|celsius|fahrenheit)|[°º˚] ?|\bo(?=[CF]\b))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression gauge(
        R"((?<=[Bb]ar|Pa|(?i:psi)|cm2)[ ,]*\(?(?:([ag])|(?i:(a)bs\.?|(a)bsolute|(g)auge))\)?$)");
    static const QRegularExpression timesSign(R"(^[x×*] ?(?=10))"); // "x10^-5 Pa s"
    static const QRegularExpression technical(R"(^kgf?/cm\^?2([ag]?)$)");
    static const QRegularExpression degreeWord("°(?=[A-Za-z]{3})");
    static const QRegularExpression raised(R"(([0-9])(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]))"); // Normalizing would join the digits.
    QString plain = text.simplified().replace(degrees, "°").replace(raised, "\\1^");
    plain = plain.normalized(QString::NormalizationForm_KC).remove(degreeWord).remove(timesSign);
    if (const auto match = gauge.match(plain); match.hasMatch()) {
        plain = plain.left(match.capturedStart()) + match.captured(match.lastCapturedIndex()).toLower();
    }
    if (const auto match = technical.match(plain); match.hasMatch()) { // The technical atmosphere.
        return match.captured(1) == "g" ? "atg" : "ata";
    }
    plain.replace(QChar(0x03BC), 'u').replace(QChar(0x2212), '-').replace(QChar(0x2013), '-');
    plain.replace(QChar(0x00B7), '*')
        .replace(QChar(0x22C5), '*')
        .replace(QChar(0x00D7), '*')
        .replace(QChar(0x2022), '*');
    return plain.replace("**", "^");
}

} // namespace

std::vector<Unit> unitReadings(const QString& text, UnitSyntax syntax, bool electric) {
    if (text.size() > longestExpression) {
        return {};
    }
    if (const auto found = symbols().find(text); found != symbols().end() && !electric) {
        return {found->unit};
    }
    const QString plain = withPlainSymbols(text);
    // A specific gravity is often headed "SG (60/60)".
    if (plain.isEmpty() || plain == "-" || plain == "_" || plain == "60/60") {
        return {Unit{}};
    }
    QStringList spellings{plain, QString(plain).remove(' ')};
    const bool typed = syntax == UnitSyntax::Typed;
    if (typed && plain.contains("lb")) { // A pound may be one of force, as in a surface tension in lb/ft.
        static const QRegularExpression pound(R"(\blb\b(?![ -]?mol))");
        spellings << QString(plain).replace(pound, "lbf");
    }
    spellings.removeDuplicates();
    std::vector<Unit> units;
    for (int variant = 0; variant < (typed ? 4 : 1); ++variant) {
        for (const QString& spelling : spellings) {
            const Reading reading{electric, typed, variant % 2 == 1, variant >= 2};
            if (const auto unit = UnitParser(spelling, reading).parse()) {
                units.push_back(*unit);
            }
        }
    }
    return units;
}

} // namespace thermobank
