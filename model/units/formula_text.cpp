#include "model/text/numbers.h"
#include "model/text/typeset.h"
#include "model/units/formula.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

/// Organic formulas keep Hill's order. Others have their metals first, and then IUPAC's sequence of the other elements,
/// with the hydrogen of an acid in front and that of a hydroxide behind.
QString inCustomaryOrder(const QString& formula) {
    static const QHash<QString, QString> customs{
        {"CHN", "HCN"},       {"H4N2O3", "NH4NO3"}, {"H8N2O4S", "(NH4)2SO4"}, {"H3NO", "NH2OH"},  {"H5NO", "NH4OH"},
        {"CNNa", "NaCN"},     {"CKN", "KCN"},       {"CHNaO3", "NaHCO3"},     {"CCl2O", "COCl2"}, {"Cl2OS", "SOCl2"},
        {"Cl2O2S", "SO2Cl2"}, {"Cl3OP", "POCl3"},   {"COS", "COS"},           {"ClNO", "NOCl"}};
    static const QStringList sequence{"Xe", "Kr", "B",  "Si", "C", "Sb", "As", "P", "N", "H",
                                      "D",  "Te", "Se", "S",  "I", "Br", "Cl", "O", "F"};
    if (const auto custom = customs.constFind(formula); custom != customs.constEnd()) {
        return *custom;
    }
    const bool isOrganic =
        formula.startsWith('C') && formula.contains('H') && (formula.size() < 2 || !formula[1].isLower());
    const Atoms atoms = isOrganic ? Atoms() : atomsOf(formula);
    if (atoms.size() < 2 || hillFormula(atoms) != formula) {
        return formula;
    }
    QStringList order = atoms.keys();
    const auto metals = std::ranges::count_if(order, [](const QString& symbol) { return !sequence.contains(symbol); });
    if (atoms.contains("C") && metals == 0) {
        return formula;
    }
    std::ranges::stable_sort(order, {}, [](const QString& symbol) { return sequence.indexOf(symbol); });
    const auto written = [&atoms](const QString& symbol) {
        return atoms[symbol] == 1 ? symbol : symbol + exactText(atoms[symbol]);
    };
    if (atoms.contains("H") && atoms.contains("O")) {
        if (metals == 1 && atoms.size() == 3 && atoms["H"] == atoms["O"]) {
            return written(order.first()) + (atoms["H"] == 1 ? "OH" : "(OH)" + exactText(atoms["H"]));
        }
        order.move(order.indexOf("H"), metals);
    }
    std::ranges::transform(order, order.begin(), written);
    return order.join(QString());
}

} // namespace

QString typesetFormula(const QString& formula) {
    static const QRegularExpression charge(R"(([-+])(\d*)$)");
    const auto charged =
        formula.contains('+') || formula.contains('-') ? charge.match(formula) : QRegularExpressionMatch();
    QString text = charged.hasMatch() ? formula.left(charged.capturedStart()) : inCustomaryOrder(formula);
    for (qsizetype i = 1; i < text.size(); ++i) { // A number after a dot counts molecules, and stays on the line.
        const QChar before = text[i - 1];
        if (text[i].isDigit() &&
            (before.isLetter() || before == ')' || before == ']' || (before >= u'₀' && before <= u'₉'))) {
            text[i] = subscript(text[i]).front();
        }
    }
    return charged.hasMatch() ? text + superscript(charged.captured(2) + charged.captured(1)) : text;
}

} // namespace thermobank
