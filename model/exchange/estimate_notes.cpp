#include "model/exchange/estimate_notes.h"

#include "model/data/method_errors.h"
#include "model/exchange/exporting.h"
#include "model/properties/interval_text.h"

namespace thermobank {
namespace {

QStringList intervalsOf(const Component& component) {
    const UnitSet units;
    QStringList parts;
    for (const ConstantInfo& row : constantCatalogue()) {
        if (const auto interval = intervalOf(row.key, component.constants.value(row.key))) {
            const DisplayUnit unit = units.display(row.quantity);
            parts << formatted("%1 %2 %3", inSentence(row.name), limitsText(interval, unit),
                               unit.name == "-" ? QString() : unit.name)
                         .trimmed();
        }
    }
    for (const PropertyInfo& row : propertyCatalogue()) {
        const bool isWritten = !component.correlationsOf(row.key).empty() || exportsEstimate(component, row.key);
        if (const PropertyFunction function(component, row.key); isWritten && function.isEstimated()) {
            parts << inSentence(row.name) + ' ' + limitsAtText(component, function, units);
        }
    }
    return parts;
}

QString intervalsPattern() {
    return Tr::tr("%1 has estimates, with these 90 % intervals: %2.");
}

} // namespace

bool isNoteOfEstimates(const QString& message) {
    return message.contains(intervalsPattern().section("%1", 1).section("%2", 0, 0));
}

void noteEstimates(const Collection& collection, Diagnostics& diagnostics) {
    constexpr int mostNotes = 20;
    const auto isEstimate = [](const auto& value) { return value.provenance.origin == Origin::Estimated; };
    int count = 0;
    for (const Component& component : collection.components) {
        const bool hasEstimates = std::ranges::any_of(component.constants, isEstimate) ||
                                  std::ranges::any_of(correlationsInUse(component, key::vaporPressure),
                                                      [&](const Correlation* one) { return isEstimate(*one); });
        if (count >= mostNotes) {
            count += int(hasEstimates);
        } else if (const QStringList parts = intervalsOf(component); !parts.isEmpty()) {
            ++count;
            diagnostics.note(formatted(intervalsPattern(), component.name, parts.join("; ")));
        }
    }
    if (count > mostNotes) {
        diagnostics.note(formatted(Tr::tr("Further components with estimates: %1. Their reports have the intervals."),
                                   count - mostNotes));
    }
}

} // namespace thermobank
