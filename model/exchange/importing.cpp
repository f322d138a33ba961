#include "model/exchange/importing.h"

#include "model/properties/checks.h"
#include "model/properties/shape.h"
#include "model/text/cancel.h"
#include "model/units/formula.h"

#include <cmath>

namespace thermobank {
namespace {

QString curveWarning(const Component& component, const Correlation& correlation) {
    const QString doubt = doubtAbout(component, correlation);
    return doubt.isEmpty() ? doubt
                           : formatted(Tr::tr("%1, %2: the curve %3. Check it before you use it."), component.name,
                                       inSentence(propertyInfo(correlation.property).name), doubt);
}

} // namespace

bool ReadOptions::wants(const QString& name, const QString& cas) const {
    return only.isEmpty() || only.contains(name.simplified(), Qt::CaseInsensitive) || only.contains(cas);
}

std::optional<double> ReadOptions::boilingPointOf(const Component& component) const {
    if (const auto own = component.constant(key::normalBoilingPoint)) {
        return own;
    }
    const auto found = boilingPoints.find(component.casRegistryNumber.isEmpty() ? component.name.toCaseFolded()
                                                                                : component.casRegistryNumber);
    return found == boilingPoints.end() ? std::nullopt : std::optional(*found);
}

Component& addComponent(Collection& collection, const QString& name, int line) {
    stopIfCancelled();
    if (collection.components.size() == mostComponents) {
        throw Refusal(formatted(Tr::tr("The file has more than %1 components, which no bank has room for. Name those "
                                       "that you need, with --only."),
                                mostComponents),
                      {{}, line});
    }
    Component component{int(collection.components.size()) + 1};
    withPlace({{}, line}, [&] { findTextField("name")->write(component, name); });
    return collection.components.emplace_back(std::move(component));
}

double fileNumber(const QString& text, int line) {
    stopIfCancelled();
    if (const auto number = plainNumber(QStringView(text).trimmed())) {
        return *number;
    }
    throw Refusal(
        formatted(
            numberWith(DecimalMark::Comma, text)
                ? Tr::tr("\"%1\" is not a number in this format. Write it with a decimal point and without grouping.")
                : Tr::tr("\"%1\" stands where a number belongs. Correct it."),
            excerpt(text)),
        {{}, line});
}

void takeConstant(Component& component, ConstantKey key, const Constant& constant, int line, Diagnostics& diagnostics) {
    const ConstantInfo* row = &constantInfo(key);
    if (row->sign == ConstantInfo::Sign::Positive && constant.value == 0) {
        diagnostics.warning(formatted(Tr::tr("%1: %2 is zero, and is taken as missing."), component.name, row->name),
                            {{}, line});
        return;
    }
    withPlace({{}, line}, [&] { component.setConstant(key, constant); });
}

std::vector<double> completeCoefficients(const Form& form, std::vector<double> coefficients, int line) {
    const int given = int(coefficients.size());
    if (form.allows(given)) {
        return coefficients;
    }
    coefficients = withAllowedCount(form, coefficients);
    const int needed = int(coefficients.size());
    if (!form.allows(needed) ||
        (needed > given && form.roles.mid(given, needed - given) != QString(needed - given, 'L'))) {
        throw Refusal(
            formatted(Tr::tr("%1 takes %2 coefficients, not %3. Give the missing ones, or remove the extra ones."),
                      form.name, form.termCountsText(), given),
            {{}, line});
    }
    return coefficients;
}

bool takeCorrelation(Component& component, Correlation correlation, int line, Diagnostics& diagnostics) {
    stopIfCancelled();
    const QString subject = formatted("%1, %2", component.name, inSentence(propertyInfo(correlation.property).name));
    if (std::ranges::all_of(correlation.coefficients, [](double value) { return value == 0; })) {
        diagnostics.warning(formatted(Tr::tr("%1: all coefficients are zero, so it is taken as missing."), subject),
                            {{}, line});
        return false;
    }
    if (correlation.tMin.value_or(0) == 0 && correlation.tMax == 0.0) { // No range, in several formats.
        correlation.tMin = correlation.tMax = std::nullopt;
    } else if (correlation.tMin.value_or(0) < 0) {
        correlation.tMin = 0;
    }
    if (correlation.tMax && *correlation.tMax < correlation.tMin.value_or(0)) {
        diagnostics.warning(formatted(Tr::tr("%1: the range %2 to %3 K is impossible, so it is taken as unknown."),
                                      subject, correlation.tMin.value_or(0), *correlation.tMax),
                            {{}, line});
        correlation.tMin = correlation.tMax = std::nullopt;
    }
    withPlace({{}, line}, [&] { validate(correlation); });
    if (const QString warning = curveWarning(component, correlation); !warning.isEmpty()) {
        diagnostics.warning(warning, {{}, line});
    }
    component.correlations.push_back(std::move(correlation));
    return true;
}

void refuseContradiction(int line) {
    throw Refusal(Tr::tr("This line contradicts an earlier one of its kind. Keep one."), {{}, line});
}

void takeMatrix(SharedData& pair, const QString& matrix, int i, int j, std::pair<double, double> values, int line) {
    if (i > j) {
        std::swap(values.first, values.second);
    }
    if (pair.matrices.value(matrix, values) != values) {
        refuseContradiction(line);
    }
    pair.matrices[matrix] = values;
}

void takeCasNumber(Component& component, const QString& cas, int line, Diagnostics& diagnostics) {
    component.casRegistryNumber = cas.simplified().remove('\''); // Apostrophes keep a spreadsheet from seeing a date.
    if (const QString problem = casProblem(component.casRegistryNumber);
        !component.casRegistryNumber.isEmpty() && !problem.isEmpty()) {
        diagnostics.warning(formatted("%1: %2", component.name, problem), {{}, line});
    }
}

void takeFormula(Component& component, const QString& formula, int line, Diagnostics& diagnostics) {
    component.chemicalFormula = formula.simplified();
    const auto atoms = attempt([&](Diagnostics&) { return parseFormula(formula); });
    if (!component.chemicalFormula.isEmpty() && !atoms) {
        diagnostics.warning(formatted("%1: %2", component.name, atoms.diagnostics.firstError()), {{}, line});
    }
}

void warnOfFindings(const Collection& collection, Diagnostics& diagnostics) {
    QSet<QString> said;
    for (const Diagnostic& diagnostic : diagnostics) {
        said << diagnostic.message;
    }
    for (const Component& component : collection.components) {
        stopIfCancelled();
        const auto warnedOf = [&](const Correlation* curve) { return said.contains(curveWarning(component, *curve)); };
        for (const Finding& finding : checkComponent(component)) {
            const QString message = formatted("%1: %2", component.name, finding.message);
            if (!said.contains(message) && std::ranges::none_of(component.correlationsOf(finding.property), warnedOf)) {
                diagnostics.warning(message);
            }
        }
    }
}

QString matchingFormula(const Component& component, const QString& text) {
    const Atoms atoms = atomsOf(text);
    const auto weight = component.molarMass();
    return weight && std::abs(molarMassOf(atoms) / *weight - 1) < 0.002 ? hillFormula(atoms) : QString();
}

QString keptText(const Component& component, const QString& format, const QString& label) {
    const auto found = std::ranges::find_if(
        component.kept, [&](const KeptText& kept) { return kept.format == format && kept.label == label; });
    return found == component.kept.end() ? QString() : found->text;
}

} // namespace thermobank
