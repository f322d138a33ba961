#include "model/regression/templates.h"

#include "model/regression/fit.h"
#include "model/text/cancel.h"
#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

Correlation fittedAgain(const Component& component, const Correlation& old, const Form& form,
                        Diagnostics& diagnostics) {
    FitRequest request = *old.fit;
    request.settings.userEquation = form.userText;
    request.settings.alternative.clear();
    if (request.settings.terms > 0) {
        request.settings.terms = form.termCounts.back();
    }
    takeConstants(request.settings, component);
    const FitResult result = fit(request, diagnostics);
    if (!result.converged) {
        throw Refusal(Tr::tr("The fit does not converge. Fit it in the regression window."));
    }
    return result.correlation;
}

Correlation withSameCoefficients(const Component& component, const Correlation& old, const Form& form) {
    const Correlation blank = component.startCorrelation(old.property, form, {});
    Correlation curve = old;
    curve.userEquation = form.userText;
    curve.reducingTemperature =
        form.reduced && old.reducingTemperature ? old.reducingTemperature : blank.reducingTemperature;
    curve.reducingPressure =
        form.usesCriticalPressure && old.reducingPressure ? old.reducingPressure : blank.reducingPressure;
    curve.band.clear();
    if (old.provenance.origin != Origin::Entered) {
        curve.provenance = old.provenance.followedBy(Origin::Entered, StepKind::Edited);
    }
    validate(curve);
    return curve;
}

/// The largest of |new/old - 1| over the old curve's range; infinite where the new one has no value.
double largestMove(const Component& component, const Correlation& old, const Correlation& fresh) {
    constexpr int steps = 50;
    const PropertyFunction before(component, old);
    const PropertyFunction after(component, fresh);
    double largest = 0;
    for (int i = 0; i < steps; ++i) {
        const double t = before.range().step(i, steps);
        if (const double was = before(t).value.value_or(0); was != 0) {
            largest = std::max(largest, std::abs(after(t).value.value_or(INFINITY) / was - 1));
        }
    }
    return largest;
}

} // namespace

Component withTemplates(Component component, const QList<int>& numbers, const EquationTemplates& templates,
                        Diagnostics& diagnostics) {
    for (Correlation& curve : component.correlations) {
        stopIfCancelled();
        const int number = curve.equation.toInt();
        const QString text = templates.value(number).text;
        if (!numbers.contains(number) || curve.isOfOtherTemplate || !differInFormula(text, curve.userEquation)) {
            continue;
        }
        const QString subject =
            formatted("%1, %2", excerpt(component.name), inSentence(propertyInfo(curve.property).name));
        const Form& form = userForm(number, text);
        const auto fresh = attempt([&](Diagnostics& own) {
            return curve.fit ? fittedAgain(component, curve, form, own) : withSameCoefficients(component, curve, form);
        });
        if (!fresh) {
            throw Refusal(formatted(Tr::tr("%1 cannot take the new text of equation %2, and nothing was changed. %3"),
                                    subject, number, fresh.diagnostics.firstError()));
        }
        diagnostics.append(fresh.diagnostics);
        const double move = largestMove(component, curve, *fresh);
        if (std::isinf(move)) {
            diagnostics.warning(formatted(Tr::tr("%1: the new text gives no value in a part of the range."), subject));
        } else {
            diagnostics.note(formatted(curve.fit
                                           ? Tr::tr("%1: fitted again, the values move by up to %2.")
                                           : Tr::tr("%1: with the same coefficients, the values move by up to %2."),
                                       subject, percentText(move)));
        }
        curve = *fresh;
    }
    return component;
}

} // namespace thermobank
