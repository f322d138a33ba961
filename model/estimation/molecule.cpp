#include "model/estimation/molecule.h"

#include "model/core/diagnostics.h"

#include <GraphMol/Depictor/RDDepictor.h>
#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/GraphMol.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#include <GraphMol/Substruct/SubstructMatch.h>
#include <QHash>

namespace thermobank {

struct Molecule::Data {
    std::unique_ptr<RDKit::RWMol> molecule;
};

namespace {

constexpr int longestSmiles = 4000;
constexpr int longestMolFile = 1000000;
constexpr unsigned mostRings = 60;

[[noreturn]] void refuseSmiles(const QString& smiles, const QString& cause) {
    throw Refusal(fill(Tr::tr("\"%1\" is not a valid SMILES: %2."), excerpt(smiles), cause));
}

std::unique_ptr<RDKit::RWMol> parse(const QString& smiles) {
    if (smiles.isEmpty() || smiles.size() > longestSmiles ||
        std::ranges::any_of(smiles, [](QChar letter) { return letter <= ' ' || letter > '~'; })) {
        refuseSmiles(smiles, fill(Tr::tr("it must be 1 to %1 characters of ASCII, without blanks"), longestSmiles));
    }
    try {
        std::unique_ptr<RDKit::RWMol> molecule(RDKit::SmilesToMol(smiles.toStdString(), 0, false));
        if (!molecule) {
            refuseSmiles(smiles, Tr::tr("check its brackets, ring numbers and element symbols"));
        }
        if (molecule->getNumAtoms() > Molecule::mostAtoms ||
            molecule->getNumBonds() > molecule->getNumAtoms() + mostRings) {
            throw Refusal(
                fill(Tr::tr("A structure is limited to %1 atoms and %2 rings."), Molecule::mostAtoms, mostRings));
        }
        RDKit::MolOps::RemoveHsParameters hydrogens;
        hydrogens.removeDefiningBondStereo = true;
        RDKit::MolOps::removeHs(*molecule, hydrogens, false);
        RDKit::MolOps::sanitizeMol(*molecule);
        return molecule;
    } catch (const RDKit::KekulizeException&) {
        refuseSmiles(smiles, Tr::tr("its aromatic atoms do not make an aromatic ring; an aromatic NH is written [nH]"));
    } catch (const RDKit::AtomSanitizeException& error) {
        refuseSmiles(smiles,
                     fill(Tr::tr("atom %1 has too many bonds, or is aromatic outside a ring"), error.getAtomIdx() + 1));
    } catch (const Refusal&) {
        throw;
    } catch (const std::exception& error) {
        refuseSmiles(smiles, excerpt(error.what()));
    }
}

} // namespace

Molecule Molecule::fromSmiles(const QString& smiles) {
    Molecule result;
    result.m_smiles = smiles.trimmed();
    auto molecule = parse(result.m_smiles);
    std::vector<int> fragments;
    if (smiles.contains('.') && RDKit::MolOps::getMolFrags(*molecule, fragments) > 1) {
        throw Refusal(fill(
            Tr::tr("\"%1\" is a salt or a mixture. The methods are for one covalent molecule; enter its data instead."),
            excerpt(smiles)));
    }
    int charge = 0;
    bool radical = false;
    for (const RDKit::Atom* atom : molecule->atoms()) {
        const QString symbol = QString::fromStdString(atom->getSymbol());
        if (atomicWeight(symbol) == 0 || atom->getIsotope() != 0) {
            throw Refusal(fill(
                Tr::tr("\"%1\" has a wildcard, an isotope or an unsupported element (%2). Give the plain molecule."),
                excerpt(smiles), symbol));
        }
        result.m_atoms[symbol] += 1;
        if (atom->getTotalNumHs() > 0) {
            result.m_atoms["H"] += atom->getTotalNumHs();
        }
        charge += atom->getFormalCharge();
        radical = radical || (atom->getNumRadicalElectrons() > 0 && atom->getDegree() > 0 && atom->getAtomicNum() < 18);
    }
    if (charge != 0 || radical) {
        throw Refusal(fill(
            Tr::tr("\"%1\" is an ion or a radical. The methods are for neutral molecules; enter its data instead."),
            excerpt(smiles)));
    }
    result.m_data = std::make_shared<Data>(Data{std::move(molecule)});
    return result;
}

Molecule Molecule::fromMolFile(const QString& text) {
    std::string smiles;
    QString cause = Tr::tr("it has no structure, or too large a one");
    try {
        const std::unique_ptr<RDKit::RWMol> molecule(
            text.size() > longestMolFile ? nullptr : RDKit::MolBlockToMol(text.toStdString(), false, false, false));
        if (molecule && molecule->getNumAtoms() <= 4 * mostAtoms &&
            molecule->getNumBonds() <= molecule->getNumAtoms() + mostRings) {
            RDKit::MolOps::removeHs(*molecule);
            smiles = RDKit::MolToSmiles(*molecule);
        }
    } catch (const std::exception& error) {
        cause = QString(error.what()).simplified().left(160);
    }
    if (smiles.empty() || text.count("M  END") > 1) {
        throw Refusal(
            fill(Tr::tr("This is not a MOL file of one molecule (%1). Save it again from its drawing program."),
                 smiles.empty() ? cause : Tr::tr("it holds several")));
    }
    return fromSmiles(QString::fromStdString(smiles));
}

Molecule::Drawing Molecule::drawingOf(const QString& smiles) {
    Drawing drawing;
    try {
        const auto molecule = parse(smiles.trimmed());
        RDKit::MolOps::assignStereochemistry(*molecule, true);
        RDDepict::compute2DCoords(*molecule, nullptr, true);
        RDKit::MolOps::Kekulize(*molecule);
        for (const RDKit::Atom* atom : molecule->atoms()) {
            const auto& position = molecule->getConformer().getAtomPos(atom->getIdx());
            drawing.atoms.push_back({QString::fromStdString(atom->getSymbol()),
                                     int(atom->getTotalNumHs()),
                                     atom->getFormalCharge(),
                                     {position.x, -position.y}});
        }
        for (const RDKit::Bond* bond : molecule->bonds()) {
            drawing.bonds.push_back({int(bond->getBeginAtomIdx()), int(bond->getEndAtomIdx()),
                                     std::clamp(int(bond->getBondTypeAsDouble()), 1, 3)});
        }
    } catch (const std::exception&) {
        return {};
    }
    return drawing;
}

QString Molecule::canonicalSmiles() const {
    return QString::fromStdString(RDKit::MolToSmiles(*m_data->molecule));
}

int Molecule::size() const {
    return int(m_data->molecule->getNumAtoms());
}

QString Molecule::symbol(int atom) const {
    return QString::fromStdString(m_data->molecule->getAtomWithIdx(atom)->getSymbol());
}

std::vector<int> Molecule::saturatedRings() const {
    std::vector<int> sizes;
    const RDKit::RWMol& molecule = *m_data->molecule;
    // RDKit lists extra rings for a cage; a molecule has only this many independent ones.
    const size_t independent = molecule.getNumBonds() + 1 - molecule.getNumAtoms();
    const auto& rings = molecule.getRingInfo()->bondRings();
    for (size_t i = 0; i < std::min(independent, rings.size()); ++i) {
        if (!std::ranges::all_of(rings[i], [&](int bond) { return molecule.getBondWithIdx(bond)->getIsAromatic(); })) {
            sizes.push_back(int(rings[i].size()));
        }
    }
    return sizes;
}

std::vector<std::vector<int>> Molecule::matches(const QString& smarts) const {
    // A recursive pattern holds state while it matches, so each thread has its own.
    thread_local QHash<QString, std::shared_ptr<RDKit::RWMol>> patterns;
    auto& pattern = patterns[smarts];
    if (!pattern) {
        pattern.reset(RDKit::SmartsToMol(smarts.toStdString()));
    }
    std::vector<std::vector<int>> found;
    if (pattern->getNumAtoms() == 1 && !smarts.contains('$')) { // Most groups are one atom, which needs no search.
        for (const RDKit::Atom* atom : m_data->molecule->atoms()) {
            if (pattern->getAtomWithIdx(0)->Match(atom)) {
                found.push_back({int(atom->getIdx())});
            }
        }
        return found;
    }
    RDKit::SubstructMatchParameters parameters;
    parameters.maxMatches = 100000;
    for (const RDKit::MatchVectType& match : RDKit::SubstructMatch(*m_data->molecule, *pattern, parameters)) {
        std::ranges::transform(match, std::back_inserter(found.emplace_back()), &std::pair<int, int>::second);
    }
    return found;
}

} // namespace thermobank
