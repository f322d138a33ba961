#pragma once

#include "model/data/component.h"
#include "model/data/method_errors.h"

#include <cmath>
#include <functional>

namespace thermobank {

/// Something of a component that an estimate or a derivation uses.
struct UsedInput {
    UsedInput(ConstantKey key) : name(key.text()), constant(key) {}
    UsedInput(PropertyKey curve) : name(curve.text()) {}
    /// A text field's key, or the method of a set of groups.
    UsedInput(QString text) : name(std::move(text)) {}

    QString name;
    ConstantKey constant; ///< Empty for all but a constant.
};

using UsedInputs = std::vector<UsedInput>;

inline const QString smilesInput = QStringLiteral("smiles");
inline const QString formulaInput = QStringLiteral("chemicalFormula");

/// Fills the gaps of a component, and never touches a value that it has.
class Filler {
public:
    /// The intervals of its estimates are `widening` times their method's, for a case that is harder than most.
    explicit Filler(Component& component, double widening = 1) : m_component(component), m_widening(widening) {}

    bool has(ConstantKey key) const { return m_component.constants.contains(key); }
    /// NaN if it is missing, which carries through a formula and makes its result not count.
    double operator[](ConstantKey key) const { return m_component.constant(key).value_or(NAN); }

    /// An estimate by a method, with that method's interval. A value that is NaN or impossible is dropped.
    void estimate(ConstantKey key, double value, const EstimateLabel& label, const UsedInputs& inputs);
    /// A value that follows from others; its method is the step's key. It counts as estimated if a constant among
    /// `inputs` is. `sideInputs` are recorded too, but have no say in that.
    void derive(ConstantKey key, double value, const Step& step, const UsedInputs& inputs,
                const UsedInputs& sideInputs = {});
    /// The provenance with these inputs added, at their present values. A constant that is missing is left out.
    Provenance withInputs(Provenance provenance, const UsedInputs& inputs) const;
    bool isEstimated(ConstantKey key) const;
    /// Takes an estimated correlation, with the band of `errorMethod`, if the component has none for its property.
    void correlation(Correlation correlation, const QString& errorMethod);

private:
    bool wants(ConstantKey key, double value) const;

    Component& m_component;
    double m_widening;
};

/// Runs `derive`, which adds constants by `Filler::derive`. Those that follow from estimates get their intervals, by
/// running it again with each of these moved to its limit.
void deriveWithIntervals(Component& component, const std::function<void(Component&)>& derive);

} // namespace thermobank
