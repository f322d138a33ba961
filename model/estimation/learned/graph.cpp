#include "model/estimation/learned/graph.h"

#include <algorithm>

namespace thermobank::learned {
namespace {

std::vector<int> distancesFrom(const std::vector<MoleculeGraph::Node>& nodes, int start) {
    std::vector<int> distance(nodes.size(), -1);
    distance[start] = 0;
    std::vector<int> reached{start};
    for (size_t next = 0; next < reached.size(); ++next) {
        for (const int neighbour : nodes[reached[next]].neighbours) {
            if (distance[neighbour] < 0) {
                distance[neighbour] = distance[reached[next]] + 1;
                reached.push_back(neighbour);
            }
        }
    }
    return distance;
}

} // namespace

std::uint32_t stableHash(std::initializer_list<std::uint32_t> parts) {
    std::uint64_t hash = 1;
    for (const std::uint32_t part : parts) {
        hash = (hash + part) * 0x9E3779B97F4A7C15U; // 2⁶⁴ over the golden ratio.
        hash ^= hash >> 29U;
    }
    return std::uint32_t(hash >> 32U);
}

std::uint32_t stableHash(std::string_view text) {
    std::uint32_t hash = 0;
    for (const char letter : text) {
        hash = stableHash({hash, std::uint8_t(letter)});
    }
    return hash;
}

MoleculeGraph::MoleculeGraph(const Molecule& molecule)
    : bonds(molecule.structure().bonds()), rings(molecule.structure().rings()) {
    for (const toolkit::Atom& atom : molecule.structure().atoms()) {
        nodes.push_back({.atom = atom});
    }
    for (const toolkit::Bond& bond : bonds) {
        for (const auto& [atom, other] : {std::pair{bond.from, bond.to}, {bond.to, bond.from}}) {
            nodes[atom].neighbours.push_back(other);
            nodes[atom].doubleBonds += int(bond.order == 2);
            nodes[atom].tripleBonds += int(bond.order == 3);
            nodes[atom].ringBonds += int(bond.isInRing);
        }
    }
    for (Node& node : nodes) {
        node.type = stableHash({stableHash(node.atom.symbol), std::uint32_t(node.degree()),
                                std::uint32_t(node.atom.hydrogens), std::uint32_t(node.atom.charge),
                                std::uint32_t(node.atom.isAromatic), std::uint32_t(node.doubleBonds),
                                std::uint32_t(node.tripleBonds), std::uint32_t(node.ringBonds)});
    }
    for (int atom = 0; atom < std::ssize(nodes); ++atom) {
        distances.push_back(distancesFrom(nodes, atom));
    }
}

std::vector<std::uint32_t> MoleculeGraph::refined(const std::vector<std::uint32_t>& classes) const {
    std::vector<std::uint32_t> finer;
    for (size_t atom = 0; atom < nodes.size(); ++atom) {
        std::uint32_t around = 0; // A sum, so that the neighbours' order does not count.
        for (const int neighbour : nodes[atom].neighbours) {
            around += stableHash({classes[neighbour]});
        }
        finer.push_back(stableHash({classes[atom], around}));
    }
    return finer;
}

std::vector<std::uint32_t> MoleculeGraph::types() const {
    std::vector<std::uint32_t> all;
    std::ranges::transform(nodes, std::back_inserter(all), &Node::type);
    return all;
}

} // namespace thermobank::learned
