#include "model/mixture/warn_of.h"

namespace thermobank {

void warnOf(const Mixture& mixture, const QString& pattern, const std::function<bool(size_t, const PureFluid&)>& test,
            Diagnostics& diagnostics) {
    QStringList names;
    for (size_t i = 0; i < mixture.size(); ++i) {
        if (test(i, mixture.fluids()[i])) {
            names.append(mixture.fluids()[i].component().name);
        }
    }
    if (!names.isEmpty()) {
        diagnostics.warning(formatted(
            pattern, names.size() > 5 ? formatted(Tr::tr("%1 and %2 more"), names.first(4).join(", "), names.size() - 4)
                                      : names.join(", ")));
    }
}

void doubtEachLiquid(const Mixture& mixture, const Equilibrium& equilibrium,
                     void (*doubt)(const Mixture&, const Equilibrium&, Diagnostics&), Diagnostics& diagnostics) {
    Diagnostics all;
    for (const Equilibrium& state : equilibrium.withEachLiquid()) {
        doubt(mixture, state, all);
    }
    for (auto one = all.begin(); one != all.end(); ++one) {
        if (std::ranges::count(all.begin(), one, one->message, &Diagnostic::message) == 0) {
            diagnostics.add(*one);
        }
    }
}

} // namespace thermobank
