#include "model/properties/maxwell_bonnell.h"

#include "model/units/units.h"

#include <cmath>

namespace thermobank {
namespace {

// Within these functions temperatures are in °R and pressures in mmHg.

constexpr double millimetreOfMercury = atmosphere / 760;

/// lg p = (a X - b)/(c X - d), from the lowest X of the branch up.
struct Branch {
    double lowest;
    double a;
    double b;
    double c;
    double d;
};

constexpr std::array<Branch, 3> branches{{{0.0022, 3000.538, 6.761560, 43, 0.987672},
                                          {0.0013, 2663.129, 5.994296, 95.76, 0.972546},
                                          {-1, 2770.085, 6.412631, 36, 0.989679}}};

double logPressureAt(double x) {
    const auto* on =
        std::find_if(branches.begin(), branches.end() - 1, [x](const Branch& one) { return x >= one.lowest; });
    return x < on->d / on->c ? (on->a * x - on->b) / (on->c * x - on->d) : NAN;
}

double abscissaAt(double p) {
    const double lg = std::log10(p / millimetreOfMercury);
    double x = NAN;
    for (const Branch& on : branches) {
        x = (on.b - on.d * lg) / (on.a - on.c * lg);
        if (x >= on.lowest) {
            break;
        }
    }
    return x;
}

/// The true boiling point less that corrected to K = 12.
double watsonCorrection(double tb, double watson, double p) {
    return 2.5 * std::clamp((tb - 659.7) / 200, 0.0, 1.0) * (watson - 12) * std::log10(p / atmosphere);
}

constexpr int correctionSteps = 12; // Each gains at least a digit.

} // namespace

double maxwellBonnellPressure(double t, double tb, double watson) {
    double p = atmosphere;
    for (int step = 0; step < correctionSteps; ++step) {
        const double corrected = 1.8 * tb - watsonCorrection(1.8 * tb, watson, p);
        const double x = (corrected / (1.8 * t) - 0.0002867 * corrected) / (748.1 - 0.2145 * corrected);
        p = millimetreOfMercury * std::pow(10, logPressureAt(x));
    }
    return p;
}

double maxwellBonnellBoilingPoint(double t, double p, double watson) {
    const double x = abscissaAt(p);
    const double corrected = 748.1 * x / (1 / (1.8 * t) - 0.0002867 + 0.2145 * x);
    double tb = corrected;
    for (int step = 0; step < correctionSteps; ++step) {
        tb = corrected + watsonCorrection(tb, watson, p);
    }
    return tb / 1.8;
}

double maxwellBonnellTemperature(double tb, double p) {
    const double x = abscissaAt(p);
    return 1 / (748.1 * x / (1.8 * tb) + 0.0002867 - 0.2145 * x) / 1.8;
}

} // namespace thermobank
