#pragma once

#include "model/estimation/molecule.h"

#include <cstdint>

namespace thermobank::learned {

/// A hash that is the same on every machine and in every release.
std::uint32_t stableHash(std::initializer_list<std::uint32_t> parts);
std::uint32_t stableHash(std::string_view text);

/// A molecule's atoms other than hydrogen, and how they are joined. Nothing in it depends on how the SMILES was
/// written, but for the order of the atoms.
struct MoleculeGraph {
    struct Node {
        toolkit::Atom atom;
        std::vector<int> neighbours;
        int doubleBonds = 0;
        int tripleBonds = 0;
        int ringBonds = 0;
        std::uint32_t type = 0; ///< A hash of all the above, with the neighbours by their number alone.

        int degree() const { return int(neighbours.size()); }
        bool isCarbon() const { return atom.symbol == "C"; }
        bool isNitrogenOrOxygen() const { return atom.symbol == "N" || atom.symbol == "O"; }
        bool isDonor() const { return isNitrogenOrOxygen() && atom.hydrogens > 0; }
        bool isSaturated() const { return !atom.isAromatic && doubleBonds + tripleBonds == 0; }
    };

    explicit MoleculeGraph(const Molecule& molecule);

    /// The next finer classes of atoms: each one's class together with those of its neighbours.
    std::vector<std::uint32_t> refined(const std::vector<std::uint32_t>& classes) const;
    std::vector<std::uint32_t> types() const;

    std::vector<Node> nodes;
    std::vector<toolkit::Bond> bonds;
    std::vector<std::vector<int>> rings;
    std::vector<std::vector<int>> distances; ///< In bonds.
};

} // namespace thermobank::learned
