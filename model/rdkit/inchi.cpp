#include "model/rdkit/inchi.h"

#include <GraphMol/GraphMol.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#include <GraphMol/Substruct/SubstructMatch.h>
#include <inchi_api.h>

#include <mutex>
#include <span>

namespace thermobank::toolkit {
namespace {

/// The library's answer, which it must free itself.
class InchiStructure {
public:
    explicit InchiStructure(std::string text) {
        std::string options;
        inchi_InputINCHI input{text.data(), options.data()};
        const int status = GetStructFromINCHI(&input, &m_output);
        m_isRead = (status == inchi_Ret_OKAY || status == inchi_Ret_WARNING) && m_output.num_atoms > 0;
    }
    ~InchiStructure() { FreeStructFromINCHI(&m_output); }
    InchiStructure(const InchiStructure&) = delete;
    InchiStructure& operator=(const InchiStructure&) = delete;

    bool isRead() const { return m_isRead; }
    std::span<const inchi_Atom> atoms() const { return {m_output.atom, size_t(m_output.num_atoms)}; }
    std::span<const inchi_Stereo0D> stereo() const { return {m_output.stereo0D, size_t(m_output.num_stereo0D)}; }

private:
    inchi_OutputStruct m_output{};
    bool m_isRead = false;
};

void addAtomsAndBonds(RDKit::RWMol& molecule, std::span<const inchi_Atom> atoms) {
    for (const inchi_Atom& read : atoms) {
        RDKit::Atom atom{std::string(read.elname)};
        atom.setFormalCharge(read.charge);
        atom.setNumExplicitHs(read.num_iso_H[0]);
        atom.setNoImplicit(true);
        // Any mass will do, since isotopes are refused.
        atom.setIsotope(read.isotopic_mass != 0 || read.num_iso_H[2] + read.num_iso_H[3] > 0 ? 2 : 0);
        molecule.addAtom(&atom);
    }
    for (unsigned from = 0; from < atoms.size(); ++from) {
        for (int i = 0; i < atoms[from].num_bonds; ++i) {
            if (const auto to = unsigned(atoms[from].neighbor[i]); molecule.getBondBetweenAtoms(from, to) == nullptr) {
                molecule.addBond(from, to, RDKit::Bond::BondType(atoms[from].bond_type[i]));
            }
        }
    }
}

/// An even parity puts the first and last neighbours on opposite sides.
void setDoubleBond(RDKit::RWMol& molecule, const inchi_Stereo0D& stereo) {
    RDKit::Bond* bond = molecule.getBondBetweenAtoms(stereo.neighbor[1], stereo.neighbor[2]);
    if (bond == nullptr || bond->getBondType() != RDKit::Bond::DOUBLE) {
        return;
    }
    const bool isForward = int(bond->getBeginAtomIdx()) == stereo.neighbor[1];
    bond->setStereoAtoms(stereo.neighbor[isForward ? 0 : 3], stereo.neighbor[isForward ? 3 : 0]);
    bond->setStereo(stereo.parity == INCHI_PARITY_EVEN ? RDKit::Bond::STEREOTRANS : RDKit::Bond::STEREOCIS);
}

/// An even parity has the last three neighbours clockwise, as seen from the first.
void setCentre(RDKit::RWMol& molecule, const inchi_Stereo0D& stereo) {
    RDKit::INT_LIST order;
    for (const AT_NUM neighbour : stereo.neighbor) {
        if (const RDKit::Bond* bond = molecule.getBondBetweenAtoms(stereo.central_atom, neighbour)) {
            order.push_back(int(bond->getIdx()));
        }
    }
    RDKit::Atom* centre = molecule.getAtomWithIdx(stereo.central_atom);
    if (order.size() == 4 && centre->getDegree() == 4) {
        const bool isSwapped = centre->getPerturbationOrder(order) % 2 == 1;
        const bool isClockwise = (stereo.parity == INCHI_PARITY_EVEN) != isSwapped;
        centre->setChiralTag(isClockwise ? RDKit::Atom::CHI_TETRAHEDRAL_CW : RDKit::Atom::CHI_TETRAHEDRAL_CCW);
    }
}

/// Turns each N=C-OH and N=C-SH into HN-C=O and HN-C=S.
void restoreAmides(RDKit::RWMol& molecule) {
    const std::unique_ptr<RDKit::RWMol> imidicAcid(RDKit::SmartsToMol("[#7;+0]=[#6]-[OH,SH]"));
    for (RDKit::MatchVectType match; RDKit::SubstructMatch(molecule, *imidicAcid, match);) {
        RDKit::Atom* nitrogen = molecule.getAtomWithIdx(match[0].second);
        RDKit::Bond* amideBond = molecule.getBondBetweenAtoms(match[0].second, match[1].second);
        amideBond->setBondType(RDKit::Bond::SINGLE);
        amideBond->setStereo(RDKit::Bond::STEREONONE);
        molecule.getBondBetweenAtoms(match[1].second, match[2].second)->setBondType(RDKit::Bond::DOUBLE);
        nitrogen->setNumExplicitHs(nitrogen->getNumExplicitHs() + 1);
        molecule.getAtomWithIdx(match[2].second)->setNumExplicitHs(0);
        molecule.updatePropertyCache(false);
    }
}

} // namespace

std::variant<std::string, Failure> smilesOfInchi(const std::string& text, Limits limits) {
    static std::mutex mutex; // The library keeps global state.
    const std::scoped_lock lock(mutex);
    try {
        const InchiStructure structure(text);
        if (!structure.isRead() || structure.atoms().size() > limits.atoms) {
            return Failure{structure.isRead() ? Failure::TooLarge : Failure::Syntax};
        }
        RDKit::RWMol molecule;
        addAtomsAndBonds(molecule, structure.atoms());
        for (const inchi_Stereo0D& stereo : structure.stereo()) {
            const bool isStated = stereo.parity == INCHI_PARITY_EVEN || stereo.parity == INCHI_PARITY_ODD;
            if (isStated && stereo.type == INCHI_StereoType_DoubleBond) {
                setDoubleBond(molecule, stereo);
            } else if (isStated && stereo.type == INCHI_StereoType_Tetrahedral) {
                setCentre(molecule, stereo);
            }
        }
        molecule.updatePropertyCache(false);
        restoreAmides(molecule);
        RDKit::MolOps::sanitizeMol(molecule);
        RDKit::MolOps::setDoubleBondNeighborDirections(molecule);
        RDKit::MolOps::removeHs(molecule);
        RDKit::MolOps::assignStereochemistry(molecule, true, true);
        return RDKit::MolToSmiles(molecule);
    } catch (const std::exception& error) {
        return Failure{.text = error.what()};
    }
}

} // namespace thermobank::toolkit
