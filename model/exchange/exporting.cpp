#include "model/exchange/exporting.h"

#include "model/data/binaries.h"
#include "model/data/method_errors.h"
#include "model/properties/methods.h"
#include "model/text/cancel.h"
#include "model/text/numbers.h"

#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

constexpr double goodEnough = 0.005;
constexpr double tolerable = 0.01;

std::optional<Converted> closestRefit(const Component& component, const PropertyFunction& function,
                                      const Correlation& model, const FormChoice& forms, TemperatureRange range) {
    std::optional<Converted> best;
    for (const TargetForm& target : forms.refit) {
        const auto tried = attempt([&](Diagnostics&) { return refit(component, function, model, target, range); });
        if (tried && (!best || tried->largestError < best->largestError)) {
            best = *tried;
        }
        if (best && best->largestError <= goodEnough) {
            break;
        }
    }
    return best;
}

double largestError(const Correlation& correlation, const PropertyFunction& function, TemperatureRange range) {
    constexpr int steps = 50;
    const Curve curve(correlation);
    double largest = 0;
    for (int i = 0; i < steps; ++i) {
        if (const auto value = function(range.step(i, steps)).value; value > 0.0) {
            largest = std::max(largest, std::abs(curve(range.step(i, steps)) / *value - 1));
        }
    }
    return largest;
}

std::optional<Converted> refitAroundBoiling(const Component& component, const PropertyFunction& function,
                                            const Correlation& model, const FormChoice& forms) {
    TemperatureRange whole = function.range();
    const auto boiling = component.constant(key::normalBoilingPoint);
    const double usual = model.property == key::idealGasHeatCapacity ? roomTemperature : whole.step(1, 3);
    double centre = std::clamp(boiling.value_or(usual), whole.low, whole.high);
    if (boiling && (model.property == key::vaporPressure || model.property == key::idealGasHeatCapacity)) {
        // A simulator will use these two there, even if that is outside their range.
        centre = *boiling;
        whole = {std::min(whole.low, 0.9 * centre), std::max(whole.high, 1.1 * centre)};
    }
    auto best = closestRefit(component, function, model, forms, whole);
    for (const auto& [below, above] :
         {std::pair{0.5, 5.0}, {0.65, 3.0}, {0.75, 1.6}, {0.8, 1.3}, {0.9, 1.1}, {0.95, 1.05}}) {
        const TemperatureRange narrow{std::max(whole.low, below * centre), std::min(whole.high, above * centre)};
        if (best && best->largestError <= tolerable) {
            break;
        }
        if (const auto tried = closestRefit(component, function, model, forms, narrow);
            tried && (!best || tried->largestError < best->largestError)) {
            best = tried;
            best->beyond = {function.range(), largestError(best->correlation, function, function.range())};
        }
    }
    return best;
}

QString displayName(AnyKey key) {
    return key.isConstant() ? constantInfo(key.constant).name : propertyInfo(key.property).name;
}

} // namespace

void Export::record(const Component& component, const Converted& converted, Diagnostics& diagnostics) {
    if (converted.exact) {
        return;
    }
    refits.push_back({component.id, component.name, converted});
    QString message = formatted(Tr::tr("%1, %2: written as %3 %4."), component.name,
                                inSentence(propertyInfo(converted.correlation.property).name),
                                converted.correlation.form().name, converted.accuracyText());
    const auto [whole, errorBeyond] = converted.beyond.value_or(std::pair(TemperatureRange(), 0.0));
    if (errorBeyond > tolerable) {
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
    const bool doubtful = onlyHot || std::max(converted.largestError, errorBeyond) > tolerable;
    diagnostics.add({doubtful ? Severity::Warning : Severity::Note, message});
}

std::optional<Converted> convertForExport(const Component& component, const Correlation& correlation,
                                          const FormChoice& forms) {
    for (const TargetForm& target : forms.exact) {
        if (auto exact = convertWithoutRefit(correlation, target)) {
            return exact;
        }
    }
    // Where a refit must reach beyond the curve's range, it follows the curve's continuation.
    const bool isAloneInUse = correlationsInUse(component, correlation.property) == std::vector{&correlation};
    return refitAroundBoiling(component,
                              isAloneInUse ? PropertyFunction(component, correlation.property)
                                           : PropertyFunction(component, correlation),
                              correlation, forms);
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
        auto converted = function.exists() ? refitAroundBoiling(component, function, model, forms) : std::nullopt;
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
    return refitAroundBoiling(component, function, model, forms);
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
        QStringList missing;
        for (const AnyKey key : keys) {
            if (key.isConstant() ? !component.constants.contains(key.constant)
                                 : !PropertyFunction(component, key.property).exists()) {
                missing << formatted("%1 (%2)", inSentence(displayName(key)), key.text());
            }
        }
        if (!missing.isEmpty()) {
            gaps << formatted(Tr::tr("%1 lacks %2"), component.name, missing.join(", "));
        }
    }
    if (!gaps.isEmpty()) {
        throw Refusal(formatted(
            Tr::tr(
                "%1 requires data that is missing: %2. Nothing was written. Add the data, or leave the component out."),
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
