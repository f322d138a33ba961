#include "model/properties/elements.h"

#include <QHash>

#include <cmath>

namespace thermobank {
namespace {

struct AtomShare {
    double volume = NAN;  ///< cm³/mol
    double entropy = NAN; ///< J/(mol K)
};

AtomShare shareOf(const QString& symbol) {
    static const QHash<QString, AtomShare> table{
        {"C", {16.35, 5.74}},   {"H", {8.71, 65.34}},    {"O", {12.43, 102.58}}, {"N", {14.39, 95.80}},
        {"F", {10.48, 101.40}}, {"Cl", {20.95, 111.54}}, {"Br", {26.21, 76.11}}, {"I", {34.53, 58.07}},
        {"S", {22.91, 32.05}},  {"P", {24.87, 41.09}},   {"Si", {26.83, 18.81}}, {"B", {18.32, 5.90}},
        {"Ge", {31.02, 31.09}}, {"As", {29.42, 35.1}},   {"Se", {27.81, 42.4}},  {"Sn", {39.35, 51.18}}};
    return table.value(symbol);
}

} // namespace

/// V = Σ the atoms' volumes − 6.56 cm³/mol for each bond, of which there are atoms − 1 + rings.
double mcGowanVolume(const Atoms& atoms, int rings) {
    constexpr double bond = 6.56;
    double volume = bond * (1 - rings);
    for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
        volume += count * (shareOf(symbol).volume - bond);
    }
    return 1e-6 * volume;
}

/// The sum of Hurst and Harrison's values for the atoms (1992), which is 26.63 for an element that they do not list.
double koppHeatCapacity(const Atoms& atoms) {
    static const QHash<QString, double> perAtom{
        {"C", 10.89},  {"H", 7.56},   {"O", 13.42},  {"N", 18.74}, {"S", 12.36},  {"F", 26.16},  {"Cl", 24.69},
        {"Na", 26.19}, {"Mg", 22.69}, {"Al", 18.07}, {"K", 28.78}, {"Ca", 28.25}, {"Fe", 29.08}, {"Si", 17.00}};
    double sum = 0;
    for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
        sum += count * perAtom.value(symbol, 26.63);
    }
    return sum;
}

double entropyOfElements(const Atoms& atoms) {
    double entropy = 0;
    for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
        entropy += count * shareOf(symbol).entropy;
    }
    return entropy;
}

} // namespace thermobank
