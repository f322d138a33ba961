#include "model/estimation/molecule.h"

#include "model/text/diagnostics.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibrary>

namespace thermobank {
namespace {

using toolkit::Failure;

constexpr int longestSmiles = 4000;
constexpr int longestMolFile = 1000000;
constexpr unsigned mostRings = 60;

const toolkit::Readers& structureReaders() {
    static const toolkit::Readers* const readers = [] {
        // The build tree has the same layout as an installation.
        QLibrary library(QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../" THERMOBANK_RDKIT_MODULE));
        library.setLoadHints(QLibrary::PreventUnloadHint);
        const auto entry = reinterpret_cast<decltype(&thermobankReaders)>(library.resolve("thermobankReaders"));
        if (entry == nullptr) {
            throw Refusal(
                formatted(Tr::tr("Structures cannot be read, because a part of the program is missing or damaged "
                                 "(%1). Install Thermobank again."),
                          library.errorString()));
        }
        return entry();
    }();
    return *readers;
}

[[noreturn]] void refuseSmiles(const QString& smiles, const QString& cause) {
    throw Refusal(formatted(Tr::tr("\"%1\" is not a valid SMILES: %2."), excerpt(smiles), cause));
}

std::shared_ptr<const toolkit::Structure> parse(const QString& smiles) {
    if (smiles.isEmpty() || smiles.size() > longestSmiles ||
        std::ranges::any_of(smiles, [](QChar letter) { return letter <= ' ' || letter > '~'; })) {
        refuseSmiles(smiles,
                     formatted(Tr::tr("it must be 1 to %1 characters of ASCII, without blanks"), longestSmiles));
    }
    const auto read = structureReaders().fromSmiles(smiles.toStdString(), {Molecule::mostAtoms, mostRings});
    const auto* failure = std::get_if<Failure>(&read);
    if (failure == nullptr) {
        return std::get<0>(read);
    }
    switch (failure->kind) {
    case Failure::Syntax:
        refuseSmiles(smiles, Tr::tr("check its brackets, ring numbers and element symbols"));
    case Failure::TooLarge:
        throw Refusal(
            formatted(Tr::tr("A structure is limited to %1 atoms and %2 rings."), Molecule::mostAtoms, mostRings));
    case Failure::NotAromatic:
        refuseSmiles(smiles, Tr::tr("its aromatic atoms do not make an aromatic ring; an aromatic NH is written [nH]"));
    case Failure::Valence:
        refuseSmiles(smiles,
                     formatted(Tr::tr("atom %1 has too many bonds, or is aromatic outside a ring"), failure->atom + 1));
    case Failure::Other:
        break;
    }
    refuseSmiles(smiles, excerpt(QString::fromStdString(failure->text)));
}

[[noreturn]] void refuseMolFile(const QString& cause) {
    throw Refusal(formatted(
        Tr::tr("This is not a MOL file of one molecule (%1). Save it again from its drawing program."), cause));
}

} // namespace

Molecule Molecule::fromSmiles(const QString& smiles) {
    Molecule result;
    result.m_smiles = smiles.trimmed();
    result.m_structure = parse(result.m_smiles);
    if (smiles.contains('.') && result.m_structure->fragments() > 1) {
        throw Refusal(formatted(
            Tr::tr("\"%1\" is a salt or a mixture. The methods are for one covalent molecule; enter its data instead."),
            excerpt(smiles)));
    }
    int charge = 0;
    bool radical = false;
    for (const toolkit::Atom& atom : result.m_structure->atoms()) {
        const QString symbol = QString::fromStdString(atom.symbol);
        if (atomicWeight(symbol) == 0 || atom.isIsotope) {
            throw Refusal(formatted(
                Tr::tr("\"%1\" has a wildcard, an isotope or an unsupported element (%2). Give the plain molecule."),
                excerpt(smiles), symbol));
        }
        result.m_atoms[symbol] += 1;
        if (atom.hydrogens > 0) {
            result.m_atoms["H"] += atom.hydrogens;
        }
        charge += atom.charge;
        radical = radical || atom.isRadical;
    }
    if (charge != 0 || radical) {
        throw Refusal(formatted(
            Tr::tr("\"%1\" is an ion or a radical. The methods are for neutral molecules; enter its data instead."),
            excerpt(smiles)));
    }
    return result;
}

Molecule Molecule::fromMolFile(const QString& text) {
    // The limit is wider here, since such a file may list its hydrogens.
    const auto read = text.size() > longestMolFile
                          ? Failure{Failure::TooLarge}
                          : structureReaders().smilesOfMolFile(text.toStdString(), {4 * mostAtoms, mostRings});
    if (const auto* failure = std::get_if<Failure>(&read)) {
        refuseMolFile(failure->kind == Failure::Other ? QString::fromStdString(failure->text).simplified().left(160)
                                                      : Tr::tr("it has no structure, or too large a one"));
    }
    if (text.count("M  END") > 1) {
        throw Refusal(Tr::tr("This file holds several molecules. Open it as a table, or give it with --table."));
    }
    return fromSmiles(QString::fromStdString(std::get<std::string>(read)));
}

Molecule Molecule::fromInchi(const QString& text) {
    const QString inchi = text.trimmed();
    const bool isPlainText = std::ranges::all_of(inchi, [](QChar letter) { return letter > ' ' && letter <= '~'; });
    const auto read = isPlainText && inchi.size() <= longestSmiles
                          ? structureReaders().smilesOfInchi(inchi.toStdString(), {2 * mostAtoms, mostRings})
                          : Failure{Failure::Syntax};
    if (std::holds_alternative<Failure>(read)) {
        throw Refusal(formatted(
            Tr::tr("\"%1\" is not a valid InChI of up to %2 characters. Copy it again, whole and on one line."),
            excerpt(inchi), longestSmiles));
    }
    return fromSmiles(QString::fromStdString(std::get<std::string>(read)));
}

QString Molecule::smilesOfEitherHand() const {
    return QString::fromStdString(m_structure->smilesOfEitherHand());
}

toolkit::Drawing Molecule::drawingOf(const QString& smiles) {
    return attempt([&](Diagnostics&) { return parse(smiles.trimmed())->drawing(); }).value.value_or(toolkit::Drawing());
}

QString Molecule::canonicalSmiles() const {
    return QString::fromStdString(m_structure->canonicalSmiles());
}

QString Molecule::symbol(int atom) const {
    return QString::fromStdString(m_structure->atoms().at(atom).symbol);
}

std::vector<std::vector<int>> Molecule::matches(const QString& smarts) const {
    return m_structure->matches(smarts.toStdString());
}

} // namespace thermobank
