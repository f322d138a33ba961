#pragma once

#include "model/data/measurements.h"
#include "model/data/provenance.h"
#include "model/equations/forms.h"

namespace thermobank {

/// A curve's 90 % interval at one temperature, as factors on its value.
struct BandPoint {
    double t = 0;
    Interval factors;

    bool operator==(const BandPoint&) const = default;
};

/// Between the points of a band that has some, the logarithms lie on a line. Beyond them, it is the nearest point.
Interval factorsAt(const std::vector<BandPoint>& band, double t);

/// A property as a function of temperature: a form with its coefficients and range.
struct Correlation {
    PropertyKey property;
    QString equation;
    std::vector<double> coefficients;
    std::optional<double> tMin;
    std::optional<double> tMax;
    Provenance provenance;
    /// The Tc of a reduced form. It belongs to the coefficients, so it stays when the component's Tc is edited.
    std::optional<double> reducingTemperature;
    /// Set only for an imported function whose T is on a scale that algebra cannot turn into kelvin.
    QString temperatureUnit;
    std::optional<FitRequest> fit;
    QString set;            ///< The name of its parameter set in the file that it came from, if it has one.
    QString keptStatements; ///< IKC statements about it that have no field here, such as how to extrapolate.
    std::optional<double> reducingPressure; ///< The Pc of a user equation that has one.
    /// The text of a user equation, so that the curve is the same wherever it is read. Formats 1 and 2 lack it.
    QString userEquation;
    /// It came into its bank, as a copy or by publishing, where its number has another template.
    bool isOfOtherTemplate = false;
    std::vector<BandPoint> band; ///< By rising temperature. Empty if it is not known.

    const Form& form() const { return formInfo(equation, userEquation); }
    bool covers(double t) const;
    bool operator==(const Correlation&) const = default;
};

/// Refuses a correlation that cannot be evaluated as it stands: a wrong count of coefficients, a missing Tc...
void validate(const Correlation& correlation);

/// Drops trailing zeros, or adds them, to reach a count of coefficients that the form allows. For imported lists.
std::vector<double> withAllowedCount(const Form& form, std::vector<double> coefficients);

/// A correlation made ready for evaluation: kelvin in, internal units out, NaN where the form is not defined.
class Curve {
public:
    explicit Curve(const Correlation& correlation);
    double operator()(double t) const;
    /// For a user equation that depends on the pressure.
    void setPressure(double p) { m_coefficients[pressureSlot] = p; }

private:
    const Form* m_form;
    Coefficients m_coefficients;
    double m_reducingTemperature;
    double m_factor;
    Conversion m_temperature;
};

} // namespace thermobank
