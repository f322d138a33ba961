#pragma once

#include "model/rdkit/toolkit.h"
#include "model/units/formula.h"

namespace thermobank {

/// One neutral, covalent molecule. This is the only door to the module that holds RDKit.
class Molecule {
public:
    static constexpr int mostAtoms = 500;

    /// These refuse what cannot be read, a salt or mixture, an ion, a radical, and more than `mostAtoms` atoms.
    static Molecule fromSmiles(const QString& smiles);
    static Molecule fromMolFile(const QString& text);
    static Molecule fromInchi(const QString& text);
    /// Any structure that can be read, salts and ions too, ready to be drawn. Empty if it cannot be read.
    static toolkit::Drawing drawingOf(const QString& smiles);

    const QString& smiles() const { return m_smiles; }
    /// The same text for one structure, however it was written. Stereoisomers differ.
    QString canonicalSmiles() const;
    /// The same, but one text for both mirror images, and none for the hand of a single centre.
    QString smilesOfEitherHand() const;
    const toolkit::Structure& structure() const { return *m_structure; }
    const Atoms& atoms() const { return m_atoms; }
    /// The atoms other than hydrogen, numbered from 0 as in the SMILES.
    int size() const { return int(m_structure->atoms().size()); }
    QString symbol(int atom) const;
    /// The sizes of the rings that are not aromatic.
    std::vector<int> saturatedRings() const { return m_structure->saturatedRings(); }
    /// Each set of atoms that a SMARTS pattern matches.
    std::vector<std::vector<int>> matches(const QString& smarts) const;

private:
    QString m_smiles;
    Atoms m_atoms;
    std::shared_ptr<const toolkit::Structure> m_structure;
};

} // namespace thermobank
