#pragma once

#include "model/data/component.h"
#include "model/data/pair_data.h"
#include "model/exchange/tables/table_input.h"

namespace thermobank {

/// What the user says about a file of measurements on a pair.
struct PairOptions {
    /// Both components, or none to take the file's. Where the file has them in the other order, its points are
    /// mirrored.
    std::vector<Component> pair;
    /// Finds the component that a file means by a name, CAS number or InChI, or refuses.
    std::function<Component(const Component&)> find;
    /// For the points that have none.
    std::optional<double> t;
    std::optional<double> p;
    TableOptions table;
};

struct PairFile {
    std::vector<Component> pair; ///< Empty if neither the options nor the file name it.
    PairData data;
};

/// Reads a table, a workbook or ThermoML; docs/data-files.md lists the shapes.
PairFile readPairFile(const Input& input, const PairOptions& options, Diagnostics& diagnostics);

/// The same entry of a bank, or two with one CAS number.
bool isSameSubstance(const Component& a, const Component& b);

/// The mole fraction of the first component from its mass fraction. Refuses without the pair's molecular weights.
double moleFractionOfMass(double w, const std::vector<Component>& pair);

} // namespace thermobank
