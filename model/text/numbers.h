#pragma once

#include <QString>

#include <optional>

namespace thermobank {

enum class DecimalMark { Unknown, Point, Comma };

/// A finite number as programs write it: a decimal point, no grouping, an exponent with E or Fortran's D.
std::optional<double> plainNumber(QStringView text);

/// A finite number as people write it, with digit groups, a typographic minus or "x 10^-3", given its decimal mark.
std::optional<double> numberWith(DecimalMark mark, const QString& text);

/// A typed number with either decimal mark. Refuses what is no number, and a "1,234" that could be either.
double readNumber(const QString& text);

/// While one lives, `readNumber` on this thread reads as the locale's people type: where they write a decimal comma,
/// "1,234" is clear and "1.234" is refused. Files are read without it.
class TypedByHand {
public:
    TypedByHand();
    ~TypedByHand();
    TypedByHand(const TypedByHand&) = delete;
    TypedByHand& operator=(const TypedByHand&) = delete;

private:
    bool m_before;
};

/// The shortest text that reads back as exactly this number.
QString exactText(double number);

/// The number rounded for display.
QString roundedText(double number, int digits = 6);

/// A fraction as a percentage of two digits, rounded up so that a stated error is never too small.
QString percentText(double fraction);

/// Removes the binary noise of a unit conversion, by rounding to 15 digits.
double tidy(double number);

} // namespace thermobank
