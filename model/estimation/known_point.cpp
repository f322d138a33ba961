#include "model/estimation/known_point.h"

#include "model/data/provenance.h"
#include "model/units/catalogue.h"

#include <QRegularExpression>

namespace thermobank {

DataSet readKnownPoint(PropertyKey property, const QString& text, const UnitSet& units,
                       std::optional<double> molarMass) {
    static const QRegularExpression separator(R"(@|\s(?:at|bei)\s(?!.*(?:@|\s(?:at|bei)\s)))");
    const PropertyInfo& info = propertyInfo(property);
    const QStringList parts = text.split(separator);
    if (parts.size() != 2) {
        throw Refusal(
            formatted(Tr::tr("\"%1\" is not a %2 with its temperature. Write both, as in \"1.2 bar at 80 C\"."),
                      excerpt(text), inSentence(info.name)));
    }
    const DataPoint point{
        .t = readValue(parts[1].trimmed(), Quantity::Temperature, units.unit(Quantity::Temperature)),
        .value = readValue(parts[0].trimmed(), info.quantity, units.display(info.quantity, molarMass).name, molarMass)};
    if (!(point.t > 0 && point.value > 0)) {
        throw Refusal(
            formatted(Tr::tr("In \"%1\", the value and the absolute temperature must be above zero."), excerpt(text)));
    }
    return {.property = property, .name = "Known value", .source = enteredSource(), .points = {point}};
}

} // namespace thermobank
