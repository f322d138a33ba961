#include "model/equations/user_program.h"

#include <algorithm>
#include <cmath>

namespace thermobank {
namespace {

using Operation = UserProgram::Operation;

double truthValue(bool holds) {
    return holds ? 1 : 0;
}

/// As in C, all but zero is true.
double resultOf(const UserProgram::Step& step, const double* results, const Coefficients& c, double t, double tc) {
    const double a = step.first < 0 ? 0 : results[step.first];
    const double b = step.second < 0 ? 0 : results[step.second];
    // clang-format off
    switch (step.operation) {
    case Operation::Number: return step.number;
    case Operation::Coefficient: return c[step.coefficient];
    case Operation::Temperature: return t;
    case Operation::Pressure: return c[pressureSlot] > 0 ? c[pressureSlot] : atmosphere;
    case Operation::CriticalTemperature: return tc;
    case Operation::CriticalPressure: return c[criticalPressureSlot];
    case Operation::Negate: return -a;
    case Operation::Add: return a + b;
    case Operation::Subtract: return a - b;
    case Operation::Multiply: return a * b;
    case Operation::Divide: return a / b;
    case Operation::Power: return std::pow(a, b);
    case Operation::Exp: return std::exp(a);
    case Operation::Function: return step.function(a);
    case Operation::Abs: return std::fabs(a);
    case Operation::Min: return std::fmin(a, b);
    case Operation::Max: return std::fmax(a, b);
    case Operation::Less: return truthValue(a < b);
    case Operation::LessOrEqual: return truthValue(a <= b);
    case Operation::Greater: return truthValue(a > b);
    case Operation::GreaterOrEqual: return truthValue(a >= b);
    case Operation::Equal: return truthValue(a == b);
    case Operation::NotEqual: return truthValue(a != b);
    case Operation::Not: return truthValue(a == 0);
    case Operation::And: return truthValue(a != 0 && b != 0);
    case Operation::Or: return truthValue(a != 0 || b != 0);
    case Operation::Select: return a != 0 ? b : results[step.third];
    }
    // clang-format on
    return NAN;
}

bool givesTruthValue(Operation operation) {
    return operation >= Operation::Less && operation <= Operation::Or;
}

/// How a result depends on a set of coefficients.
enum class Dependence : std::uint8_t { None, Linear, Other };

Dependence dependenceOf(Operation operation, Dependence first, Dependence second, Dependence third) {
    const Dependence highest = std::max({first, second, third});
    switch (operation) {
    case Operation::Negate:
    case Operation::Add:
    case Operation::Subtract:
        return highest;
    case Operation::Multiply:
        return first == Dependence::None || second == Dependence::None ? highest : Dependence::Other;
    case Operation::Divide:
        return second == Dependence::None ? highest : Dependence::Other;
    case Operation::Select:
        return first == Dependence::None ? highest : Dependence::Other;
    default:
        return highest == Dependence::None ? highest : Dependence::Other;
    }
}

} // namespace

int UserProgram::add(const Step& step) {
    m_steps.push_back(step);
    return int(m_steps.size()) - 1;
}

UserProgram UserProgram::endingAt(int place) const {
    std::vector<bool> needed(place + 1);
    needed[place] = true;
    for (int i = place; i >= 0; --i) {
        for (const int operand : {m_steps[i].first, m_steps[i].second, m_steps[i].third}) {
            if (needed[i] && operand >= 0) {
                needed[operand] = true;
            }
        }
    }
    UserProgram shortened;
    std::vector<int> newPlaces(place + 1);
    for (int i = 0; i <= place; ++i) {
        if (!needed[i]) {
            continue;
        }
        Step step = m_steps[i];
        for (int* operand : {&step.first, &step.second, &step.third}) {
            *operand = *operand < 0 ? -1 : newPlaces[*operand];
        }
        newPlaces[i] = shortened.add(step);
    }
    return shortened;
}

const double* UserProgram::run(const Coefficients& c, double t, double tc) const {
    thread_local std::vector<double> buffer;
    if (buffer.size() < m_steps.size()) {
        buffer.resize(m_steps.size());
    }
    double* const results = buffer.data();
    double* next = results;
    for (const Step& step : m_steps) {
        *next++ = resultOf(step, results, c, t, tc);
    }
    return results;
}

double UserProgram::value(const Coefficients& c, double t, double tc) const {
    return run(c, t, tc)[m_steps.size() - 1];
}

size_t UserProgram::branches(const Coefficients& c, double t, double tc) const {
    const double* results = run(c, t, tc);
    size_t hash = 0;
    const auto note = [&hash](bool taken) { hash = 31 * hash + (taken ? 2 : 1); };
    for (size_t i = 0; i < m_steps.size(); ++i) {
        const Step& step = m_steps[i];
        if (givesTruthValue(step.operation)) {
            note(results[i] != 0);
        } else if (step.operation == Operation::Select) {
            note(results[step.first] != 0);
        } else if (step.operation == Operation::Abs) {
            note(results[step.first] < 0);
        } else if (step.operation == Operation::Min || step.operation == Operation::Max) {
            note(results[step.first] < results[step.second]);
        }
    }
    return hash;
}

bool UserProgram::isLinearIn(CoefficientSet coefficients) const {
    std::vector<Dependence> found;
    const auto at = [&found](int place) { return place < 0 ? Dependence::None : found[place]; };
    for (const Step& step : m_steps) {
        if (step.operation == Operation::Coefficient && coefficients[step.coefficient]) {
            found.push_back(Dependence::Linear);
        } else {
            found.push_back(dependenceOf(step.operation, at(step.first), at(step.second), at(step.third)));
        }
    }
    return found.back() != Dependence::Other;
}

CoefficientSet UserProgram::linearCoefficients() const {
    CoefficientSet largest;
    for (unsigned bits = 1; bits < 1U << mostUserCoefficients; ++bits) {
        if (const CoefficientSet tried(bits); tried.count() > largest.count() && isLinearIn(tried)) {
            largest = tried;
        }
    }
    return largest;
}

CoefficientSet UserProgram::switchingCoefficients() const {
    CoefficientSet switching;
    std::vector<CoefficientSet> inputs;
    const auto at = [&inputs](int place) { return place < 0 ? CoefficientSet() : inputs[place]; };
    for (const Step& step : m_steps) {
        CoefficientSet own = at(step.first) | at(step.second) | at(step.third);
        if (step.operation == Operation::Coefficient) {
            own.set(step.coefficient);
        } else if (step.operation == Operation::Select) {
            switching |= at(step.first);
        } else if (givesTruthValue(step.operation) || step.operation == Operation::Abs ||
                   step.operation == Operation::Min || step.operation == Operation::Max) {
            switching |= own;
        }
        inputs.push_back(own);
    }
    return switching;
}

std::optional<UserProgram> UserProgram::logarithm() const {
    UserProgram extended = *this;
    std::vector<int> logarithms; // For each step, the place of its logarithm, or -1.
    const auto at = [&logarithms](int place) { return place < 0 ? -1 : logarithms[place]; };
    for (const Step& step : m_steps) {
        const Operation operation = step.operation;
        int place = -1;
        if (operation == Operation::Exp) {
            place = step.first;
        } else if (operation == Operation::Number && (step.number > 0 || std::isnan(step.number))) {
            place = extended.add({.number = std::log(step.number)}); // NaN is a variable that has no value yet.
        } else if (operation == Operation::Pressure || operation == Operation::CriticalPressure) {
            place = extended.add({.operation = Operation::Function,
                                  .first = int(logarithms.size()),
                                  .function = [](double x) { return std::log(x); }});
        } else if (operation == Operation::Multiply && at(step.first) >= 0 && at(step.second) >= 0) {
            place = extended.add({Operation::Add, at(step.first), at(step.second)});
        } else if (operation == Operation::Divide && at(step.first) >= 0 && at(step.second) >= 0) {
            place = extended.add({Operation::Subtract, at(step.first), at(step.second)});
        } else if (operation == Operation::Select && at(step.second) >= 0 && at(step.third) >= 0) {
            place = extended.add({Operation::Select, step.first, at(step.second), at(step.third)});
        }
        logarithms.push_back(place);
    }
    return logarithms.back() < 0 ? std::nullopt : std::optional(extended.endingAt(logarithms.back()));
}

} // namespace thermobank
