#pragma once

#include "model/data/component.h"

#include <cmath>

namespace thermobank {

/// Fills the gaps of a component, and never touches a value that it has.
class Filler {
public:
    explicit Filler(Component& component) : m_component(component) {}

    bool has(ConstantKey key) const { return m_component.constants.contains(key); }
    /// NaN if it is missing, which carries through a formula and makes its result not count.
    double operator[](ConstantKey key) const { return m_component.constant(key).value_or(NAN); }

    /// An estimate by a method, with that method's typical error. A value that is NaN or impossible is dropped.
    void estimate(ConstantKey key, double value, const QString& name, const QString& method,
                  const QString& errorItem = {});
    /// A value that follows from others. It counts as estimated if any of those constants is.
    void derive(ConstantKey key, double value, const Step& step, const std::vector<ConstantKey>& inputs = {});
    /// Takes a correlation if the component has none for its property.
    void correlation(const Correlation& correlation);

private:
    bool wants(ConstantKey key, double value) const;

    Component& m_component;
};

} // namespace thermobank
