#include "model/rdkit/toolkit.h"

#include "model/rdkit/inchi.h"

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
        atoms.push_back(
            {.symbol = atom->getSymbol(),
             .hydrogens = int(atom->getTotalNumHs()),
             .charge = atom->getFormalCharge(),
             .isIsotope = atom->getIsotope() != 0,
             .isRadical = atom->getNumRadicalElectrons() > 0 && atom->getDegree() > 0 && atom->getAtomicNum() < 18,
             .isAromatic = atom->getIsAromatic()});
    }
    return atoms;
}

class ReadStructure : public Structure {
public:
    explicit ReadStructure(std::unique_ptr<RDKit::RWMol> molecule)
        : m_molecule(std::move(molecule)), m_atoms(atomsOf(*m_molecule)) {}

    const std::vector<Atom>& atoms() const override { return m_atoms; }

    std::vector<Bond> bonds() const override {
        std::vector<Bond> all;
        for (const RDKit::Bond* bond : m_molecule->bonds()) {
            all.push_back({.from = int(bond->getBeginAtomIdx()),
                           .to = int(bond->getEndAtomIdx()),
                           .order = std::clamp(int(bond->getBondTypeAsDouble()), 1, 3),
                           .isAromatic = bond->getIsAromatic(),
                           .isInRing = m_molecule->getRingInfo()->numBondRings(bond->getIdx()) > 0,
                           .isCis = bond->getStereo() == RDKit::Bond::STEREOZ});
        }
        return all;
    }

    std::vector<std::vector<int>> rings() const override { return m_molecule->getRingInfo()->atomRings(); }

    int fragments() const override {
        std::vector<int> fragmentOfAtom;
        return int(RDKit::MolOps::getMolFrags(*m_molecule, fragmentOfAtom));
    }

    std::string canonicalSmiles() const override { return RDKit::MolToSmiles(*m_molecule); }

    std::string smilesOfEitherHand() const override {
        RDKit::RWMol mirrored(*m_molecule);
        std::vector<RDKit::Atom*> centres;
        for (RDKit::Atom* atom : mirrored.atoms()) {
            if (atom->getChiralTag() != RDKit::Atom::CHI_UNSPECIFIED) {
                centres.push_back(atom);
            }
        }
        if (centres.empty()) {
            return canonicalSmiles();
        }
        if (centres.size() == 1) {
            centres.front()->setChiralTag(RDKit::Atom::CHI_UNSPECIFIED);
            RDKit::MolOps::assignStereochemistry(mirrored, true, true);
            return RDKit::MolToSmiles(*std::unique_ptr<RDKit::RWMol>(RDKit::SmilesToMol(RDKit::MolToSmiles(mirrored))));
        }
        std::ranges::for_each(centres, &RDKit::Atom::invertChirality);
        RDKit::MolOps::assignStereochemistry(mirrored, true, true);
        return std::min(canonicalSmiles(), RDKit::MolToSmiles(mirrored));
    }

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

void setChargeAndHydrogens(RDKit::Atom& atom, int charge, unsigned hydrogens) {
    atom.setFormalCharge(charge);
    atom.setNumExplicitHs(hydrogens);
    atom.setNoImplicit(true);
}

/// One molecule has one form here: [S+][O-] and [P+][O-] become double bonds, and an amino acid's proton goes back to
/// its acid group. Returns whether anything changed.
bool removeNeedlessCharges(RDKit::RWMol& molecule) {
    std::vector<RDKit::Atom*> anions;
    std::vector<RDKit::Atom*> protonated;
    bool changed = false;
    for (RDKit::Atom* atom : molecule.atoms()) {
        if (atom->getAtomicNum() == 7 && atom->getFormalCharge() == 1 && atom->getTotalNumHs() > 0) {
            protonated.push_back(atom);
        }
        if (atom->getAtomicNum() != 8 || atom->getFormalCharge() != -1 || atom->getDegree() != 1) {
            continue;
        }
        RDKit::Bond* bond = *molecule.atomBonds(atom).begin();
        RDKit::Atom* centre = bond->getOtherAtom(atom);
        if (centre->getFormalCharge() <= 0) {
            anions.push_back(atom);
        } else if (centre->getAtomicNum() == 15 || centre->getAtomicNum() == 16) {
            setChargeAndHydrogens(*centre, centre->getFormalCharge() - 1, centre->getTotalNumHs());
            setChargeAndHydrogens(*atom, 0, 0);
            bond->setBondType(RDKit::Bond::DOUBLE);
            changed = true;
        }
    }
    std::vector<int> fragmentOfAtom;
    if (anions.empty() || anions.size() != protonated.size() ||
        RDKit::MolOps::getMolFrags(molecule, fragmentOfAtom) > 1) {
        return changed;
    }
    for (size_t i = 0; i < anions.size(); ++i) {
        setChargeAndHydrogens(*anions[i], 0, 1);
        setChargeAndHydrogens(*protonated[i], 0, protonated[i]->getTotalNumHs() - 1);
    }
    return true;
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
        if (removeNeedlessCharges(*molecule)) {
            RDKit::MolOps::sanitizeMol(*molecule);
        }
        RDKit::MolOps::assignStereochemistry(*molecule, true);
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
    static const Readers readers{readSmiles, readMolFile, smilesOfInchi};
    return &readers;
}
