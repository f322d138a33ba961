#pragma once

#include "app/cape_open/cape_open.h"
#include "model/mixture/phase_properties.h"

namespace thermobank::cape_open {

QString folded(const CapeString& text);

/// A property's identifier taken apart, such as "enthalpy.Dtemperature". Both parts are in lower case.
struct Identifier {
    /// How a value on a mole basis becomes one on a mass basis.
    enum class Basis { None, PerAmount, Density };

    explicit Identifier(const CapeString& text);

    QString name;
    QString derivative; ///< Empty, "dtemperature", "dpressure", "dmoles" or "dmolfraction".

    QString whole() const { return derivative.isEmpty() ? name : name + '.' + derivative; }
    bool byComposition() const { return derivative.startsWith("dmol"); }
    bool isKValues() const { return name == "kvalues" || name == "logkvalues"; }
    /// Whether a mixture has a value of it for each compound.
    bool isVector() const;
    Basis basis() const;
    /// The catalogue's property that it means for pure compounds alone, such as the vapor pressure; or null.
    const PropertyInfo* pureProperty() const;
    bool isSupported() const;
};

/// All identifiers that CalcProp takes, derivatives too.
CapeArrayString supportedProperties();
CapeArrayString supportedFlashes();

template <class Error>
[[noreturn]] void fail(const QString& message) {
    throw Error(message.toStdString());
}

/// Runs `work()`, and turns a Refusal into this error.
template <class Error, class Work>
auto translated(const Work& work) {
    try {
        return work();
    } catch (const Refusal& refusal) {
        fail<Error>(refusal.place.file.isEmpty() ? refusal.message : refusal.place.file + ": " + refusal.message);
    }
}

} // namespace thermobank::cape_open
