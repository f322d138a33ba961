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

} // namespace thermobank
