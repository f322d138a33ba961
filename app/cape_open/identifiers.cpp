#include "app/cape_open/identifiers.h"

namespace thermobank::cape_open {
namespace {

const QStringList derivatives{"Dtemperature", "Dpressure", "Dmoles", "DmolFraction"};

/// The standard's identifiers of pure properties, with the catalogue's keys.
const QMap<QString, QString> pureKeys{{"vaporPressure", "vaporPressure"},
                                      {"sublimationPressure", "sublimationPressure"},
                                      {"meltingPressure", "meltingPressure"},
                                      {"heatOfVaporization", "heatOfVaporization"},
                                      {"heatOfSublimation", "heatOfSublimation"},
                                      {"heatOfFusion", "heatOfFusion"},
                                      {"virialCoefficient", "secondVirialCoefficient"},
                                      {"dielectricConstant", "relativePermittivity"}};

} // namespace

QString folded(const CapeString& text) {
    return QString::fromStdString(text).toLower();
}

Identifier::Identifier(const CapeString& text)
    : name(folded(text).section('.', 0, 0)), derivative(folded(text).section('.', 1)) {}

bool Identifier::isVector() const {
    const PhaseProperty* property = findPhaseProperty(name);
    return isKValues() || (property != nullptr && property->kind == PhaseProperty::Kind::PerComponent);
}

const PropertyInfo* Identifier::pureProperty() const {
    for (const auto& [own, key] : pureKeys.asKeyValueRange()) {
        if (own.compare(name, Qt::CaseInsensitive) == 0) {
            return findProperty(key);
        }
    }
    return nullptr;
}

Identifier::Basis Identifier::basis() const {
    const PhaseProperty* property = findPhaseProperty(name);
    Quantity quantity = Quantity::Number;
    if (property != nullptr) {
        quantity = property->quantity;
    } else if (pureProperty() != nullptr) {
        quantity = pureProperty()->quantity;
    }
    if (quantity == Quantity::Density) {
        return Basis::Density;
    }
    return info(quantity).eitherBasis ? Basis::PerAmount : Basis::None;
}

bool Identifier::isSupported() const {
    if (pureProperty() != nullptr) {
        return derivative.isEmpty() || derivative == "dtemperature";
    }
    return (derivative.isEmpty() ||
            (derivatives.contains(derivative, Qt::CaseInsensitive) && !(isKValues() && byComposition()))) &&
           (isKValues() || findPhaseProperty(name) != nullptr);
}

CapeArrayString supportedProperties() {
    QStringList names = pureKeys.keys() + QStringList{"kvalues", "logkvalues"};
    std::ranges::transform(phaseProperties(), std::back_inserter(names), &PhaseProperty::key);
    CapeArrayString all;
    for (const QString& name : names) {
        all.push_back(name.toStdString());
        for (const QString& derivative : derivatives) {
            all.push_back((name + '.' + derivative).toStdString());
        }
    }
    std::erase_if(all, [](const CapeString& one) { return !Identifier(one).isSupported(); });
    return all;
}

CapeArrayString supportedFlashes() {
    return {"TP", "TVF", "PVF", "PH", "TH", "PS"};
}

} // namespace thermobank::cape_open
