#include "model/exchange/exporting.h"

#include "model/data/binaries.h"
#include "model/data/method_errors.h"
#include "model/exchange/refitting.h"
#include "model/properties/methods.h"
#include "model/text/cancel.h"
#include "model/text/numbers.h"

namespace thermobank {
namespace {

QString displayName(AnyKey key) {
    return key.isConstant() ? constantInfo(key.constant).name : propertyInfo(key.property).name;
}

} // namespace

void Export::record(const Component& component, const Converted& converted, Diagnostics& diagnostics) {
    if (converted.straysAt) {
        diagnostics.warning(formatted(Tr::tr("%1, %2: outside its range, the written curve is off by more than a "
                                             "factor of 2 at %3 K. Most programs ignore limits."),
                                      component.name, inSentence(propertyInfo(converted.correlation.property).name),
                                      *converted.straysAt));
    }
    if (converted.exact) {
        return;
    }

    QString message = formatted(Tr::tr("%1, %2: written as %3 %4."), component.name,
                                inSentence(propertyInfo(converted.correlation.property).name),
                                converted.correlation.form().name, converted.accuracyText());
    const auto [whole, errorBeyond] = converted.beyond.value_or(std::pair(TemperatureRange(), 0.0));
    if (errorBeyond > tolerableRefitError) {
        message +=
            ' ' +
            formatted(
                Tr::tr("Do not use it outside that: over the curve's whole range, %1 to %2 K, it is off by up to %3."),
                whole.low, whole.high, percentText(errorBeyond));
    }
    if (converted.correlation.provenance.origin == Origin::Estimated) {
        const QString source =
            converted.estimateText.isEmpty() ? converted.correlation.provenance.text() : converted.estimateText;
        message += ' ' + formatted(Tr::tr("Its source: %1."), source);
    }
    const bool onlyHot = converted.correlation.provenance.origin == Origin::Estimated &&
                         converted.correlation.property == "liquidViscosity" && converted.range.low > roomTemperature;
    if (onlyHot) {
        message += ' ' + Tr::tr("A simulator will extrapolate it, and below its range it is far too low.");
    }
    const bool doubtful = onlyHot || std::max(converted.largestError, errorBeyond) > tolerableRefitError;
    refits.push_back({component.id, component.name, converted, message});
    diagnostics.add({doubtful ? Severity::Warning : Severity::Note, message});
}

std::optional<Converted> convertForExport(const Component& component, const Correlation& correlation,
                                          const FormChoice& forms) {
    // Where a refit must reach beyond the curve's range, it follows the curve's continuation.
    const bool isAloneInUse = correlationsInUse(component, correlation.property) == std::vector{&correlation};
    const auto functionOf = [&] {
        return isAloneInUse ? PropertyFunction(component, correlation.property)
                            : PropertyFunction(component, correlation);
    };
    for (const TargetForm& target : forms.exact) {
        if (auto exact = convertWithoutRefit(correlation, target)) {
            return forms.ignoresLimits && isAloneInUse ? madeToHold(component, functionOf(), *exact, forms) : exact;
        }
    }
    return refitForUse(component, functionOf(), correlation, forms);
}

std::vector<QMap<PropertyKey, Converted>> convertAllForExport(const Collection& collection, const FormsOf& formsOf,
                                                              const QList<AnyKey>& required, Export& exported,
                                                              Diagnostics& diagnostics) {
    const std::vector<Component>& components = collection.components;
    std::vector<QMap<PropertyKey, Converted>> curves(components.size());
    const auto isRequired = [&](PropertyKey property) {
        return std::ranges::count(required, property, &AnyKey::property) > 0;
    };
    forEachInParallel(components.size(), [&](size_t i) {
        const Component& component = components[i];
        for (const PropertyInfo& property : propertyCatalogue()) {
            const bool isWanted = isRequired(property.key) || exportsEstimate(component, property.key) ||
                                  !correlationsInUse(component, property.key).empty();
            const FormChoice forms = formsOf(component, property.key);
            if (const auto converted = isWanted && !forms.exact.empty()
                                           ? convertForExport(component, property.key, forms)
                                           : std::nullopt) {
                curves[i].insert(property.key, *converted);
            } else if (isRequired(property.key)) {
                throw Refusal(formatted(Tr::tr("The %1 of %2 cannot be refitted to a form of this format. Nothing was "
                                               "written. Check its curve."),
                                        inSentence(property.name), component.name));
            }
        }
    });
    for (size_t i = 0; i < components.size(); ++i) {
        for (const Converted& converted : std::as_const(curves[i])) {
            exported.record(components[i], converted, diagnostics);
        }
    }
    return curves;
}

bool isInUse(const Component& component, const Correlation& correlation) {
    return std::ranges::count(correlationsInUse(component, correlation.property), &correlation) > 0;
}

bool exportsEstimate(const Component& component, PropertyKey property) {
    const bool estimated = component.constants.value(key::criticalTemperature).provenance.origin == Origin::Estimated;
    const bool isOfSolid = propertyInfo(property).domain == PropertyInfo::Domain::Solid;
    return ((estimated && !isOfSolid) || component.methods.contains(property)) &&
           PropertyFunction(component, property).isEstimate();
}

std::optional<Converted> convertForExport(const Component& component, PropertyKey property, const FormChoice& forms) {
    if (const EstimationMethod* method = methodInUse(component, property)) {
        const PropertyFunction function(component, *method);
        const Correlation model{
            property, {}, {}, function.range().low, function.range().high, estimatedBy({method->id, method->name})};
        auto converted = function.exists() ? refitForUse(component, function, model, forms) : std::nullopt;
        if (converted) {
            converted->estimateText = function(function.range().low).method;
        }
        return converted;
    }
    const auto pieces = correlationsInUse(component, property);
    if (pieces.size() <= 1) {
        return pieces.empty() ? std::nullopt : convertForExport(component, *pieces.front(), forms);
    }
    const PropertyFunction function(component, property);
    Correlation model = *pieces.front();
    model.tMin = function.range().low;
    model.tMax = function.range().high;
    return refitForUse(component, function, model, forms);
}

QStringList lackingOf(const Component& component, const QList<AnyKey>& keys) {
    QStringList missing;
    for (const AnyKey key : keys) {
        if (key.isConstant() ? !component.constants.contains(key.constant)
                             : !PropertyFunction(component, key.property).exists()) {
            missing << formatted("%1 (%2)", inSentence(displayName(key)), key.text());
        }
    }
    return missing;
}

void requireData(const Collection& collection, const QList<AnyKey>& keys, const QString& formatName) {
    QStringList gaps;
    for (const Component& component : collection.components) {
        stopIfCancelled();
        for (const Correlation& correlation : component.correlations) {
            if (const QString& problem = correlation.form().problem;
                !problem.isEmpty() && isInUse(component, correlation)) {
                throw Refusal(
                    formatted(Tr::tr("%1 cannot be exported, and nothing was written. %2"), component.name, problem));
            }
        }
        const QStringList missing = lackingOf(component, keys);
        if (!missing.isEmpty()) {
            gaps << formatted(Tr::tr("%1 lacks %2"), component.name, missing.join(", "));
        }
    }
    if (!gaps.isEmpty()) {
        throw Refusal(formatted(Tr::tr("%1 requires data that is missing: %2. Nothing was written. Add or estimate the "
                                       "data, or leave the component out."),
                                formatName, gaps.join("; ")));
    }
}

void Losses::add(const QString& what, const Component& component) {
    if (!m_components.contains(what)) {
        m_order << what;
        m_firstName[what] = component.name;
    }
    m_components[what] << component.id;
    m_all << component.id;
}

void Losses::addContinuations(const Component& component) {
    const auto isContinued = [&](const Correlation& one) { return continuationOf(component, one.property) != nullptr; };
    if (std::ranges::any_of(component.correlations, isContinued)) {
        add(Tr::tr("The continuation of curves beyond their ranges"), component);
    }
}

void Losses::addAllBut(const Component& component, const QSet<QString>& written) {
    stopIfCancelled();
    addContinuations(component);
    m_all << component.id;
    const auto unless = [&](const QString& key, bool present, const QString& what) {
        if (present && !written.contains(key)) {
            add(what, component);
        }
    };
    for (const TextField& field : textFields()) {
        unless(field.key, !field.read(component).isEmpty(), field.name);
    }
    for (const Correlation& correlation : component.correlations) {
        unless(correlation.property, true, displayName(correlation.property));
        unless("alternatives",
               !isInUse(component, correlation) && &correlation != continuationOf(component, correlation.property),
               Tr::tr("Correlations that are not in use"));
        unless("points", correlation.fit.has_value(), Tr::tr("Measured points"));
    }
    for (const auto& [key, constant] : component.constants.asKeyValueRange()) {
        unless(key, true, displayName(key));
        unless("uncertainties", constant.uncertainty.has_value(), Tr::tr("Uncertainties"));
    }
    for (const GroupSet& groups : component.groups) {
        unless(groups.method, true, formatted(Tr::tr("%1 groups"), groups.method));
    }
    for (const KeptText& kept : component.kept) {
        unless(kept.format, true, formatted(Tr::tr("Text kept from a file in the format %1"), kept.format));
    }
    unless("methods", !component.methods.isEmpty(), Tr::tr("The choice of estimation methods"));
    unless("points", !component.dataSets.empty(), Tr::tr("Measured points"));
    unless("sources", !component.constants.empty() || !component.correlations.empty(),
           Tr::tr("The origin and source of each value"));
}

void Losses::addShared(const Collection& collection, const QString& ownFormat) {
    QHash<int, const Component*> exported;
    for (const Component& component : collection.components) {
        exported[component.id] = &component;
    }
    for (const SharedData& shared : collection.shared) {
        const auto isExported = [&](int id) { return exported.contains(id); };
        const auto member = std::ranges::find_if(shared.members, isExported);
        if (member == shared.members.end()) {
            continue;
        }
        if (shared.isBinary() && !std::ranges::all_of(shared.members, isExported)) {
            add(Tr::tr("Binary parameters with components that are not exported"), *exported[*member]);
        } else if (shared.format == nativeFormat) {
            add(formatted(Tr::tr("%1 parameters"), shared.model), *exported[*member]);
        } else if (shared.format != ownFormat) {
            add(formatted(shared.isBinary() ? Tr::tr("Binary parameters from a file in the format %1")
                                            : Tr::tr("Text kept from a file in the format %1"),
                          shared.format),
                *exported[*member]);
        } else if (shared.isBinary() && !shared.source.isEmpty()) {
            add(Tr::tr("The source of binary parameters"), *exported[*member]);
        }
    }
}

void Losses::report(const QString& pattern, Diagnostics& diagnostics) const {
    QStringList items;
    for (const QString& what : m_order) {
        const auto count = m_components[what].size();
        if (count == m_all.size()) {
            items << what;
        } else if (count == 1) {
            items << formatted("%1 (%2)", what, m_firstName[what]);
        } else {
            items << formatted(Tr::tr("%1 (%2 components)"), what, count);
        }
    }
    if (!items.isEmpty()) {
        diagnostics.warning(formatted(pattern, items.join("; ")));
    }
}

} // namespace thermobank
