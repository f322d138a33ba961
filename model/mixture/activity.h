#pragma once

#include "model/data/package.h"
#include "model/mixture/phase_model.h"

#include <memory>

namespace thermobank {

/// A liquid's excess Gibbs energy. activity.cpp has the equations.
class ExcessModel {
public:
    virtual ~ExcessModel() = default;

    virtual void setTemperature(double t) = 0;
    virtual void logActivityCoefficients(const Numbers& x, Numbers& result) = 0;
};

/// The model of the components at the positions `members`, in that order; null for an ideal solution. Refuses what a
/// component lacks, and unless the package allows it, a missing binary parameter.
std::unique_ptr<ExcessModel> makeExcessModel(const Package& package, const MixtureData& data,
                                             const std::vector<size_t>& members, Diagnostics& diagnostics);

/// Names some pairs, and counts the rest.
QString listOfPairs(const QStringList& pairs);

} // namespace thermobank
