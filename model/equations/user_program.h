#pragma once

#include "model/equations/forms.h"

#include <bitset>
#include <cstdint>
#include <optional>

namespace thermobank {

inline constexpr int mostUserCoefficients = 5;
using CoefficientSet = std::bitset<mostUserCoefficients>;

/// A user equation as a list of operations, each on the results of earlier ones. None has a side effect, so all
/// branches are computed and `Select` takes one. Thus a single pass evaluates the list, or finds out something about
/// it that holds in every branch.
class UserProgram {
public:
    enum class Operation : std::uint8_t {
        Number,
        Coefficient,
        Temperature,
        Pressure,
        CriticalTemperature,
        CriticalPressure,
        Negate,
        Add,
        Subtract,
        Multiply,
        Divide,
        Power,
        Exp,
        Function,
        Abs,
        Min,
        Max,
        Less,
        LessOrEqual,
        Greater,
        GreaterOrEqual,
        Equal,
        NotEqual,
        Not,
        And,
        Or,
        Select, ///< first ? second : third
    };

    struct Step {
        Operation operation = Operation::Number;
        /// The places of the operands in the list, or -1.
        int first = -1;
        int second = -1;
        int third = -1;
        double number = 0;
        int coefficient = 0;
        double (*function)(double) = nullptr;
    };

    /// Returns the step's place. The last step gives the program's result.
    int add(const Step& step);
    /// The program that gives the result of this step, without the steps that it does not need.
    UserProgram endingAt(int place) const;

    double value(const Coefficients& c, double t, double tc) const;
    /// A hash of the branches taken, which include the sides of min, max and abs.
    size_t branches(const Coefficients& c, double t, double tc) const;

    /// The largest set of coefficients in which the result is linear, whichever branches are taken.
    CoefficientSet linearCoefficients() const;
    /// Those that have a say in which branch is taken.
    CoefficientSet switchingCoefficients() const;
    /// The program for the logarithm of the result, if in every branch that is a product of exponentials, pressures and
    /// positive numbers.
    std::optional<UserProgram> logarithm() const;

private:
    /// The results of all steps, which last until this thread's next call.
    const double* run(const Coefficients& c, double t, double tc) const;
    bool isLinearIn(CoefficientSet coefficients) const;

    std::vector<Step> m_steps;
};

} // namespace thermobank
