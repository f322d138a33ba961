#include "model/rdkit/toolkit.h"

#include <GraphMol/Depictor/RDDepictor.h>
#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/GraphMol.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#include <GraphMol/Substruct/SubstructMatch.h>

#include <algorithm>
#include <unordered_map>

namespace thermobank::toolkit {
namespace {

std::vector<Atom> atomsOf(const RDKit::RWMol& molecule) {
    std::vector<Atom> atoms;
    for (const RDKit::Atom* atom : molecule.atoms()) {
        atoms.push_back({atom->getSymbol(), int(atom->getTotalNumHs()), atom->getFormalCharge(),
                         atom->getIsotope() != 0,
                         atom->getNumRadicalElectrons() > 0 && atom->getDegree() > 0 && atom->getAtomicNum() < 18});
    }
    return atoms;
}

class ReadStructure : public Structure {
public:
    explicit ReadStructure(std::unique_ptr<RDKit::RWMol> molecule)
        : m_molecule(std::move(molecule)), m_atoms(atomsOf(*m_molecule)) {}

    const std::vector<Atom>& atoms() const override { return m_atoms; }

    int fragments() const override {
        std::vector<int> fragmentOfAtom;
        return int(RDKit::MolOps::getMolFrags(*m_molecule, fragmentOfAtom));
    }

    std::string canonicalSmiles() const override { return RDKit::MolToSmiles(*m_molecule); }

    std::vector<int> saturatedRings() const override {
        std::vector<int> sizes;
        // RDKit lists extra rings for a cage; a molecule has only this many independent ones.
        const size_t independent = m_molecule->getNumBonds() + 1 - m_molecule->getNumAtoms();
        const auto& rings = m_molecule->getRingInfo()->bondRings();
        const auto isAromatic = [this](int bond) { return m_molecule->getBondWithIdx(bond)->getIsAromatic(); };
        for (size_t i = 0; i < std::min(independent, rings.size()); ++i) {
            if (!std::ranges::all_of(rings[i], isAromatic)) {
                sizes.push_back(int(rings[i].size()));
            }
        }
        return sizes;
    }

    std::vector<std::vector<int>> matches(const std::string& smarts) const override {
        // A recursive pattern holds state while it matches, so each thread has its own.
        thread_local std::unordered_map<std::string, std::unique_ptr<RDKit::RWMol>> patterns;
        auto& pattern = patterns[smarts];
        if (!pattern) {
            pattern.reset(RDKit::SmartsToMol(smarts));
        }
        std::vector<std::vector<int>> found;
        if (pattern->getNumAtoms() == 1 && smarts.find('$') == std::string::npos) { // Most groups need no search.
            for (const RDKit::Atom* atom : m_molecule->atoms()) {
                if (pattern->getAtomWithIdx(0)->Match(atom)) {
                    found.push_back({int(atom->getIdx())});
                }
            }
            return found;
        }
        RDKit::SubstructMatchParameters parameters;
        parameters.maxMatches = 100000;
        for (const RDKit::MatchVectType& match : RDKit::SubstructMatch(*m_molecule, *pattern, parameters)) {
            std::ranges::transform(match, std::back_inserter(found.emplace_back()), &std::pair<int, int>::second);
        }
        return found;
    }

    Drawing drawing() const override {
        try {
            RDKit::RWMol molecule(*m_molecule);
            RDKit::MolOps::assignStereochemistry(molecule, true);
            RDDepict::compute2DCoords(molecule, nullptr, true);
            RDKit::MolOps::Kekulize(molecule);
            Drawing result{atomsOf(molecule)};
            for (unsigned i = 0; i < result.atoms.size(); ++i) {
                result.atoms[i].x = molecule.getConformer().getAtomPos(i).x;
                result.atoms[i].y = molecule.getConformer().getAtomPos(i).y;
            }
            for (const RDKit::Bond* bond : molecule.bonds()) {
                result.bonds.push_back({int(bond->getBeginAtomIdx()), int(bond->getEndAtomIdx()),
                                        std::clamp(int(bond->getBondTypeAsDouble()), 1, 3)});
            }
            return result;
        } catch (const std::exception&) {
            return {};
        }
    }

private:
    std::unique_ptr<RDKit::RWMol> m_molecule;
    std::vector<Atom> m_atoms;
};

bool exceeds(const RDKit::RWMol& molecule, Limits limits) {
    return molecule.getNumAtoms() > limits.atoms || molecule.getNumBonds() > molecule.getNumAtoms() + limits.rings;
}

std::variant<std::shared_ptr<const Structure>, Failure> readSmiles(const std::string& smiles, Limits limits) {
    try {
        std::unique_ptr<RDKit::RWMol> molecule(RDKit::SmilesToMol(smiles, 0, false));
        if (!molecule || exceeds(*molecule, limits)) {
            return Failure{molecule ? Failure::TooLarge : Failure::Syntax};
        }
        RDKit::MolOps::RemoveHsParameters hydrogens;
        hydrogens.removeDefiningBondStereo = true;
        RDKit::MolOps::removeHs(*molecule, hydrogens, false);
        RDKit::MolOps::sanitizeMol(*molecule);
        return std::make_shared<ReadStructure>(std::move(molecule));
    } catch (const RDKit::KekulizeException&) {
        return Failure{Failure::NotAromatic};
    } catch (const RDKit::AtomSanitizeException& error) {
        return Failure{Failure::Valence, int(error.getAtomIdx())};
    } catch (const std::exception& error) {
        return Failure{.text = error.what()};
    }
}

std::variant<std::string, Failure> readMolFile(const std::string& text, Limits limits) {
    try {
        const std::unique_ptr<RDKit::RWMol> molecule(RDKit::MolBlockToMol(text, false, false, false));
        if (!molecule || molecule->getNumAtoms() == 0) {
            return Failure{Failure::Syntax};
        }
        if (exceeds(*molecule, limits)) {
            return Failure{Failure::TooLarge};
        }
        RDKit::MolOps::removeHs(*molecule);
        return RDKit::MolToSmiles(*molecule);
    } catch (const std::exception& error) {
        return Failure{.text = error.what()};
    }
}

} // namespace
} // namespace thermobank::toolkit

const thermobank::toolkit::Readers* thermobankReaders() {
    using namespace thermobank::toolkit;
    static const Readers readers{readSmiles, readMolFile};
    return &readers;
}
