#include "model/units/formula.h"

#include "model/text/diagnostics.h"
#include "model/text/numbers.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace thermobank {
namespace {

constexpr int longestFormula = 500;
constexpr size_t deepestBrackets = 16;

void addAtoms(Atoms& sum, const Atoms& part, double times) {
    for (const auto& [symbol, count] : part.asKeyValueRange()) {
        sum[symbol] += times * count;
    }
}

[[noreturn]] void refuseFormula(const QString& formula, const QString& cause) {
    throw Refusal(formatted(Tr::tr("\"%1\" is not a formula: %2. Write one such as C2H6O."), excerpt(formula), cause));
}

/// One part of a formula, without a hydrate's dot.
Atoms parsePart(const QString& part, const QString& formula) {
    static const QRegularExpression token(R"(([A-Z][a-z]?|[(\[]|[)\]])([0-9]+(?:\.[0-9]+)?)?|[-=# ]|(.))");
    std::vector<Atoms> open(1);
    for (const auto& match : token.globalMatch(part)) {
        const QString symbol = match.captured(1);
        const double count = plainNumber(match.captured(2)).value_or(1);
        if (match.hasCaptured(3) || count == 0) {
            refuseFormula(formula, formatted(Tr::tr("\"%1\" is out of place"), match.captured()));
        }
        if (symbol == "(" || symbol == "[") {
            if (open.size() > deepestBrackets || match.hasCaptured(2)) {
                refuseFormula(formula, Tr::tr("its brackets are too deep or misplaced"));
            }
            open.emplace_back();
        } else if (symbol == ")" || symbol == "]") {
            if (open.size() < 2) {
                refuseFormula(formula, Tr::tr("a bracket is not opened"));
            }
            addAtoms(open[open.size() - 2], open.back(), count);
            open.pop_back();
        } else if (atomicWeight(symbol) > 0) {
            open.back()[symbol] += count;
        } else if (!symbol.isEmpty()) {
            refuseFormula(formula, formatted(Tr::tr("%1 is not an element"), symbol));
        }
    }
    if (open.size() > 1) {
        refuseFormula(formula, Tr::tr("a bracket is not closed"));
    }
    return open.front();
}

/// The formula in plain characters and without its charge. Refuses a digit that may be something other than a count.
QString countedPart(const QString& formula) {
    static const QRegularExpression raisedCharge("(?:[¹²³⁴⁵⁶⁷⁸⁹]?[⁺⁻]+|[⁺⁻][¹²³⁴⁵⁶⁷⁸⁹])$");
    static const QRegularExpression raisedDigit("[⁰¹²³⁴⁵⁶⁷⁸⁹]");
    static const QRegularExpression charge(R"((?:[-+][0-9]?|\+\++|--+)$)");
    // Ca2+, S2-, SO42-, Fe(CN)63- and [Fe(CN)6]3-, but not NH4+, NO3- or N3-.
    static const QRegularExpression countOrCharge(R"(^[A-Z][a-z]?(?:[0-9]+\+|2-)$|(?:O[2-9]|\)[2-6]|\])[2-4][-+]$)");
    // CuSO4.5H2O, but not a solid's C1.5H2O.
    static const QRegularExpression hydrate(R"(^(?!C[0-9.]+H2O$).*[0-9]\.[0-9]+ ?H2O$)");

    const QString text = formula.simplified().remove(raisedCharge);
    if (const auto match = raisedDigit.match(text); match.hasMatch()) {
        refuseFormula(formula, formatted(Tr::tr("\"%1\" is out of place"), match.captured()));
    }
    if (text.contains(countOrCharge)) {
        refuseFormula(formula,
                      Tr::tr("its last digit may be a count or the charge, which follows its sign, as in SO4-2"));
    }
    const QString plain = text.normalized(QString::NormalizationForm_KC).simplified().remove(charge);
    if (plain.contains(hydrate)) {
        refuseFormula(formula, Tr::tr("its point may be a decimal point or a hydrate's dot, which is written as *"));
    }
    return plain;
}

} // namespace

Atoms parseFormula(const QString& formula) {
    static const QRegularExpression dot("[·*]");
    static const QRegularExpression multiplier("^[0-9]+");
    if (formula.size() > longestFormula) {
        refuseFormula(formula, formatted(Tr::tr("it has more than %1 characters"), longestFormula));
    }
    Atoms atoms;
    for (const QString& part : countedPart(formula).split(dot)) {
        const QString times = atoms.isEmpty() ? QString() : multiplier.match(part).captured();
        addAtoms(atoms, parsePart(part.mid(times.size()), formula), plainNumber(times).value_or(1));
    }
    if (atoms.isEmpty() || !std::isnormal(molarMassOf(atoms))) {
        refuseFormula(formula, Tr::tr("it has no atoms that can be counted"));
    }
    return atoms;
}

Atoms atomsOf(const QString& formula) {
    return formula.isEmpty() ? Atoms()
                             : attempt([&](Diagnostics&) { return parseFormula(formula); }).value.value_or(Atoms());
}

QString hillFormula(const Atoms& atoms) {
    QStringList order = atoms.keys();
    if (atoms.contains("C")) {
        order = QStringList{"C", "H"} + order;
        order.removeDuplicates();
    }
    QString formula;
    for (const QString& symbol : order) {
        if (const double count = atoms.value(symbol); count > 0) {
            formula += symbol + (count == 1 ? QString() : exactText(tidy(count)));
        }
    }
    return formula;
}

double atomicWeight(const QString& symbol) {
    // IUPAC's standard atomic weights, as tabulated in the Python package chemicals 1.5.2, which has two digits of tin
    // swapped.
    static const QHash<QString, double> weights{
        {"H", 1.00794},    {"He", 4.002602}, {"Li", 6.941},     {"Be", 9.012182}, {"B", 10.811},     {"C", 12.0107},
        {"N", 14.0067},    {"O", 15.9994},   {"F", 18.9984032}, {"Ne", 20.1797},  {"Na", 22.98977},  {"Mg", 24.305},
        {"Al", 26.981538}, {"Si", 28.0855},  {"P", 30.973761},  {"S", 32.065},    {"Cl", 35.453},    {"Ar", 39.948},
        {"K", 39.0983},    {"Ca", 40.078},   {"Sc", 44.95591},  {"Ti", 47.867},   {"V", 50.9415},    {"Cr", 51.9961},
        {"Mn", 54.938049}, {"Fe", 55.845},   {"Co", 58.9332},   {"Ni", 58.6934},  {"Cu", 63.546},    {"Zn", 65.38},
        {"Ga", 69.723},    {"Ge", 72.64},    {"As", 74.9216},   {"Se", 78.96},    {"Br", 79.904},    {"Kr", 83.798},
        {"Rb", 85.4678},   {"Sr", 87.62},    {"Y", 88.90585},   {"Zr", 91.224},   {"Nb", 92.90638},  {"Mo", 95.96},
        {"Tc", 98.0},      {"Ru", 101.07},   {"Rh", 102.9055},  {"Pd", 106.42},   {"Ag", 107.8682},  {"Cd", 112.411},
        {"In", 114.818},   {"Sn", 118.71},   {"Sb", 121.76},    {"Te", 127.6},    {"I", 126.90447},  {"Xe", 131.293},
        {"Cs", 132.90545}, {"Ba", 137.327},  {"La", 138.9055},  {"Ce", 140.116},  {"Pr", 140.90765}, {"Nd", 144.24},
        {"Pm", 145.0},     {"Sm", 150.36},   {"Eu", 151.964},   {"Gd", 157.25},   {"Tb", 158.92534}, {"Dy", 162.5},
        {"Ho", 164.93032}, {"Er", 167.259},  {"Tm", 168.93421}, {"Yb", 173.054},  {"Lu", 174.9668},  {"Hf", 178.49},
        {"Ta", 180.9479},  {"W", 183.84},    {"Re", 186.207},   {"Os", 190.23},   {"Ir", 192.217},   {"Pt", 195.078},
        {"Au", 196.96655}, {"Hg", 200.59},   {"Tl", 204.3833},  {"Pb", 207.2},    {"Bi", 208.9804},  {"Po", 209.0},
        {"At", 210.0},     {"Rn", 222.0},    {"Fr", 223.0},     {"Ra", 226.0},    {"Ac", 227.0},     {"Th", 232.0381},
        {"Pa", 231.03588}, {"U", 238.02891}, {"Np", 237.05},    {"Pu", 244.06},   {"Am", 243.06},    {"Cm", 247.07},
        {"D", 2.014102},   {"T", 3.016049}};
    return weights.value(symbol);
}

double molarMassOf(const Atoms& atoms) {
    double sum = 0;
    for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
        sum += count * atomicWeight(symbol);
    }
    return tidy(sum);
}

} // namespace thermobank
