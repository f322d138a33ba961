#pragma once

#include "model/data/package.h"
#include "model/exchange/exporting.h"

namespace thermobank::cmp {

/// The models and PPC_ settings that an import of a CMP file has kept among `shared`, if any, for those of its
/// components that `find` knows.
std::optional<Package> packageOf(const std::vector<SharedData>& shared,
                                 const std::function<std::optional<Component>(int)>& find);

/// The components and binary parameters of a file that has been read and not stored.
MixtureData mixtureDataOf(const Collection& collection);

/// A CMP file of a mixture, with its models, the binary parameters in use, and the feed and conditions.
Export writePackage(const Package& package, const MixtureData& data, Diagnostics& diagnostics);

} // namespace thermobank::cmp
