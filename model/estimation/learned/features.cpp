#include "model/estimation/learned/features.h"

#include "model/estimation/learned/graph.h"
#include "model/properties/elements.h"
#include "model/text/diagnostics.h"
#include "model/text/resource_table.h"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace thermobank::learned {
namespace {

using Node = MoleculeGraph::Node;

MoleculeSize sizeOf(const Molecule& molecule, const MoleculeGraph& graph) {
    const Atoms& atoms = molecule.atoms();
    return {.heavyAtoms = double(graph.nodes.size()),
            .atoms = std::accumulate(atoms.begin(), atoms.end(), 0.0),
            .weight = molarMassOf(atoms),
            .volume = mcGowanVolume(atoms, int(graph.bonds.size() + 1 - graph.nodes.size()))};
}

struct FunctionalGroup {
    QString name;
    double polarity = 0;
    QString smarts;
};

const std::vector<FunctionalGroup>& functionalGroups() {
    static const std::vector<FunctionalGroup> table = [] {
        std::vector<FunctionalGroup> all;
        for (const ResourceRow& row : readResourceTable(":/estimation/functional-groups.tsv")) {
            all.push_back({row["name"], row["polarity"].toDouble(), row["smarts"]});
        }
        return all;
    }();
    return table;
}

class Describer {
public:
    explicit Describer(const Molecule& molecule)
        : m_molecule(molecule), m_graph(molecule), m_size(sizeOf(molecule, m_graph)) {}

    Features features() {
        // The first six descriptors also tell how hard a molecule is to predict.
        m_descriptors = {std::log(m_size.heavyAtoms),
                         rootShare(count(&Node::isNitrogenOrOxygen)),
                         std::sqrt(count(&Node::isDonor)),
                         rootShare(element("F") + element("Cl") + element("Br") + element("I")),
                         rootShare(element("Si") + element("P") + element("B") + element("S") + rareElements()),
                         rootShare(double(m_graph.rings.size()))};
        addSize();
        addShape();
        addElements();
        addGroups();
        addHydrogenBonds();
        countAtomsAndRings();
        countBonds();
        countPairs();

        Features result{.size = m_size, .groups = m_groups};
        if (m_descriptors.size() != result.descriptors.size()) {
            throw std::logic_error("structureDescriptors must be " + std::to_string(m_descriptors.size()));
        }
        std::ranges::transform(m_descriptors, result.descriptors.begin(), [](double value) { return float(value); });
        for (size_t family = 0; family < fragmentFamilies; ++family) {
            for (const auto& [fragment, number] : m_fragments[family]) {
                result.fragments[family].push_back({fragment, number});
            }
        }
        return result;
    }

private:
    enum Family : std::uint8_t { Groups, Bonds, Surroundings, Pairs };

    template <class Condition>
    double count(Condition condition) const {
        return double(std::ranges::count_if(m_graph.nodes, condition));
    }
    double element(const char* symbol) const { return m_molecule.atoms().value(symbol); }
    double rareElements() const { return element("Ge") + element("As") + element("Se") + element("Sn"); }
    double share(double number) const { return number / m_size.heavyAtoms; }
    double rootShare(double number) const { return std::sqrt(share(number)); }
    void add(std::initializer_list<double> values) { m_descriptors.insert(m_descriptors.end(), values); }

    double pairsAt(int distance) const {
        double ordered = 0;
        for (const std::vector<int>& row : m_graph.distances) {
            ordered += double(std::ranges::count(row, distance));
        }
        return ordered / 2;
    }

    void addSize() {
        int diameter = 0;
        double sum = 0;
        for (const std::vector<int>& row : m_graph.distances) {
            diameter = std::max(diameter, std::ranges::max(row));
            sum += std::accumulate(row.begin(), row.end(), 0);
        }
        add({std::log(m_size.atoms), std::log(m_size.weight), std::log(1e6 * m_size.volume), std::log(1.0 + diameter),
             std::log(1 + share(share(sum))), share(1)});
    }

    void addShape() {
        std::vector<std::uint32_t> classes = m_graph.types();
        for (size_t known = 0, found = 0; (found = std::set(classes.begin(), classes.end()).size()) > known;) {
            known = found;
            classes = m_graph.refined(classes);
        }
        const auto rotors = std::ranges::count_if(m_graph.bonds, [this](const toolkit::Bond& bond) {
            return bond.order == 1 && !bond.isInRing && m_graph.nodes[bond.from].degree() > 1 &&
                   m_graph.nodes[bond.to].degree() > 1;
        });
        const auto smallRings = std::ranges::count_if(m_graph.rings, [](const auto& ring) { return ring.size() < 5; });
        const auto chainCarbons = [this](int hydrogens) {
            return count([hydrogens](const Node& node) {
                return node.isCarbon() && node.isSaturated() && node.ringBonds == 0 && node.atom.hydrogens == hydrogens;
            });
        };
        add({share(double(std::set(classes.begin(), classes.end()).size())), share(pairsAt(2)), share(pairsAt(3)),
             share(double(rotors)), share(double(smallRings)),
             share(double(std::ranges::count_if(m_graph.bonds, &toolkit::Bond::isCis))),
             share(count([](const Node& node) { return node.atom.isAromatic; })),
             share(count([](const Node& node) { return node.ringBonds > 0 && node.isSaturated(); })),
             share(count([](const Node& node) { return node.ringBonds > 2; })),
             share(count([](const Node& node) { return node.isCarbon() && node.doubleBonds > 0; })),
             share(chainCarbons(3)), share(chainCarbons(2)), share(chainCarbons(1)), share(chainCarbons(0))});
    }

    void addElements() {
        add({share(element("H")), rootShare(rareElements())});
        for (const char* symbol : {"O", "N", "S", "F", "Cl", "Br", "Si", "P"}) {
            add({share(element(symbol))});
        }
    }

    void addGroups() {
        double squaredPolarity = 0;
        for (const FunctionalGroup& group : functionalGroups()) {
            const std::vector<std::vector<int>> matches = m_molecule.matches(group.smarts);
            const auto number = std::uint32_t(matches.size());
            add({rootShare(number)});
            if (number > 0) {
                m_fragments[Groups][stableHash(group.name.toStdString())] = number;
                m_groups << group.name;
                squaredPolarity += number * group.polarity * group.polarity;
            }
        }
        add({std::sqrt(squaredPolarity / (1e6 * m_size.volume))});
    }

    /// Donors bind other molecules less if they are crowded, or can close a ring with an acceptor of their own.
    void addHydrogenBonds() {
        double exposure = 0;
        double closeInFive = 0;
        double closeInSix = 0;
        for (size_t donor = 0; donor < m_graph.nodes.size(); ++donor) {
            if (!m_graph.nodes[donor].isDonor()) {
                continue;
            }
            const std::vector<int>& distances = m_graph.distances[donor];
            const auto crowd = double(std::ranges::count(distances, 2)) + double(std::ranges::count(distances, 3)) / 2;
            exposure += (m_graph.nodes[donor].atom.symbol == "O" ? 2 : 1) / (1 + crowd);
            const auto hasAcceptorAt = [&](int distance, bool isDoubleBonded) {
                for (size_t other = 0; other < distances.size(); ++other) {
                    const Node& node = m_graph.nodes[other];
                    if (distances[other] == distance && node.isNitrogenOrOxygen() &&
                        (node.doubleBonds > 0 || !isDoubleBonded)) {
                        return true;
                    }
                }
                return false;
            };
            closeInFive += int(hasAcceptorAt(3, false));
            closeInSix += int(hasAcceptorAt(4, true));
        }
        add({share(exposure), share(closeInFive), share(closeInSix)});
    }

    void countAtomsAndRings() {
        const std::vector<std::uint32_t> types = m_graph.types();
        for (const std::uint32_t type : types) {
            ++m_fragments[Groups][type];
        }
        for (const std::uint32_t surrounding : m_graph.refined(types)) {
            ++m_fragments[Surroundings][surrounding];
        }
        for (const std::vector<int>& ring : m_graph.rings) {
            const bool isAromatic =
                std::ranges::all_of(ring, [this](int atom) { return m_graph.nodes[atom].atom.isAromatic; });
            ++m_fragments[Groups]
                         [stableHash({std::uint32_t(std::min<size_t>(ring.size(), 8)), std::uint32_t(isAromatic)})];
        }
    }

    void countBonds() {
        for (const toolkit::Bond& bond : m_graph.bonds) {
            const auto [first, second] = std::minmax(m_graph.nodes[bond.from].type, m_graph.nodes[bond.to].type);
            ++m_fragments[Bonds][stableHash(
                {first, second, std::uint32_t(bond.order), std::uint32_t(bond.isInRing), std::uint32_t(bond.isCis)})];
        }
    }

    /// Pairs of atoms that mark a molecule: those other than carbon, and branches. These tell ortho from para, and a
    /// 1,2-diol from a 1,4-diol.
    void countPairs() {
        constexpr int farthest = 6;
        std::vector<std::pair<size_t, std::uint32_t>> marks;
        for (size_t atom = 0; atom < m_graph.nodes.size(); ++atom) {
            const Node& node = m_graph.nodes[atom];
            if (!node.isCarbon() || node.degree() > 2) {
                const int kind = node.isCarbon() ? node.degree() : node.doubleBonds + 2 * node.tripleBonds;
                marks.emplace_back(atom,
                                   stableHash({stableHash(node.atom.symbol), std::uint32_t(kind),
                                               std::uint32_t(node.isDonor()), std::uint32_t(node.atom.isAromatic)}));
            }
        }
        for (size_t i = 0; i < marks.size(); ++i) {
            for (size_t j = 0; j < i; ++j) {
                if (const int distance = m_graph.distances[marks[i].first][marks[j].first]; distance < farthest) {
                    const auto [first, second] = std::minmax(marks[i].second, marks[j].second);
                    ++m_fragments[Pairs][stableHash({first, second, std::uint32_t(distance)})];
                }
            }
        }
        ++m_fragments[Pairs][0]; // So that molecules without such a pair are alike.
        ++m_fragments[Bonds][0];
    }

    const Molecule& m_molecule;
    MoleculeGraph m_graph;
    MoleculeSize m_size;
    std::vector<double> m_descriptors;
    std::array<std::map<std::uint32_t, std::uint32_t>, fragmentFamilies> m_fragments;
    QStringList m_groups;
};

} // namespace

QString objectionToElements(const Atoms& atoms) {
    if (!atoms.contains("C") || (atoms.size() == 1 && atoms.value("C") < 3)) {
        return Tr::tr("The learned estimator is for compounds of carbon. Enter this one's data instead.");
    }
    for (const QString& symbol : atoms.keys()) {
        if (std::isnan(mcGowanVolume({{symbol, 1}}, 0))) {
            return formatted(
                Tr::tr("Too few compounds of %1 have been measured for the learned estimator. Enter its data instead."),
                symbol);
        }
    }
    return {};
}

Features describe(const Molecule& molecule) {
    if (const QString objection = objectionToElements(molecule.atoms()); !objection.isEmpty()) {
        throw Refusal(objection);
    }
    // Which rings RDKit finds in a cage can depend on the order of the atoms.
    return Describer(Molecule::fromSmiles(molecule.smilesOfEitherHand())).features();
}

} // namespace thermobank::learned
