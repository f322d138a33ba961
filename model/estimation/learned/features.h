#pragma once

#include "model/estimation/molecule.h"

#include <array>
#include <cstdint>

// What the learned estimator sees of a molecule. Training and use both take it from here, so a change to these
// features needs the model to be trained anew.

namespace thermobank::learned {

/// How often a molecule has one piece of structure, which is named by a hash.
struct FragmentCount {
    std::uint32_t fragment = 0;
    std::uint32_t count = 0;
};

/// Atoms, rings and functional groups; bonds; atoms with their neighbours; pairs of atoms at a distance.
inline constexpr size_t fragmentFamilies = 4;
inline constexpr size_t structureDescriptors = 80;

/// The sizes by which properties are scaled.
struct MoleculeSize {
    double heavyAtoms = 0;
    double atoms = 0;  ///< With hydrogen.
    double weight = 0; ///< g/mol
    double volume = 0; ///< McGowan's characteristic volume, in m³/mol.
};

struct Features {
    MoleculeSize size;
    std::array<float, structureDescriptors> descriptors{};
    std::array<std::vector<FragmentCount>, fragmentFamilies> fragments; ///< Each sorted by its hash.
    QStringList groups; ///< The names of its functional groups, in English.
};

/// Objects to a molecule without carbon, and to an element that the measured compounds do not cover.
QString objectionToElements(const Atoms& atoms);
/// Refuses what that objects to.
Features describe(const Molecule& molecule);

} // namespace thermobank::learned
