#pragma once

#include "model/data/correlation.h"
#include "model/regression/linear_algebra.h"

namespace thermobank {

/// A value to be matched, in the form's own unit. Its residual is `weight` times ln(calculated/y).
struct Sample {
    double t = 0;
    double y = 0;
    double weight = 1;
};

/// One form with a given number of coefficients, to be matched to samples.
struct Problem {
    const Form* form = nullptr;
    int terms = 0;
    double tc = 0;
    /// Those of great weight first, which keeps the QR decomposition accurate.
    std::vector<Sample> samples;
    QMap<int, CoefficientSetting> settings;
    /// Keep the nonlinear coefficients where they mean something physically, at some cost in closeness.
    bool keepPhysical = false;
    double pc = 0;         ///< For a user equation that has it.
    bool isSmooth = false; ///< The samples come from a curve, so a coarser search finds the valleys.

    bool isLinear(int index) const { return form->roles[index] != 'N'; }
    bool isFixed(int index) const;
    /// The user's bounds; both are the start value for a fixed coefficient.
    Bounds bounds(int index) const;
    int freeCount() const;
    /// The lowest and highest temperature of the samples.
    Bounds span() const;
};

/// Variable projection: sets the coefficients in which the form is linear to their best values for the others, and
/// gives the residuals. False where the form is not defined. Unless `exact`, a form that is linear in Y itself has its
/// relative errors minimised, which is nearly the same and needs no iteration.
bool project(const Problem& problem, Coefficients& coefficients, Vector& residuals, bool exact);

/// The derivatives of ln Y at t by each free coefficient, in order.
Vector logGradient(const Problem& problem, const Coefficients& coefficients, double t);

} // namespace thermobank
