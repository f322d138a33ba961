#pragma once

#include "model/core/formula.h"

#include <QPointF>

#include <memory>
#include <vector>

namespace thermobank {

/// One neutral, covalent molecule. This is the only door to RDKit, whose headers are slow to compile.
class Molecule {
public:
    static constexpr int mostAtoms = 500;

    struct Atom {
        QString symbol;
        int hydrogens = 0;
        int charge = 0;
        QPointF position; ///< In bond lengths of about 1.5.
    };
    struct Bond {
        int from = 0;
        int to = 0;
        int order = 1;
    };
    struct Drawing {
        std::vector<Atom> atoms;
        std::vector<Bond> bonds;
    };

    /// These refuse what cannot be read, a salt or mixture, an ion, a radical, and more than `mostAtoms` atoms.
    static Molecule fromSmiles(const QString& smiles);
    static Molecule fromMolFile(const QString& text);
    /// Any structure that can be read, salts and ions too, ready to be drawn. Empty if it cannot be read.
    static Drawing drawingOf(const QString& smiles);

    const QString& smiles() const { return m_smiles; }
    /// The same text for one structure, however it was written. Stereoisomers differ.
    QString canonicalSmiles() const;
    const Atoms& atoms() const { return m_atoms; }
    /// The atoms other than hydrogen, numbered from 0 as in the SMILES.
    int size() const;
    QString symbol(int atom) const;
    /// The sizes of the rings that are not aromatic.
    std::vector<int> saturatedRings() const;
    /// Each set of atoms that a SMARTS pattern matches.
    std::vector<std::vector<int>> matches(const QString& smarts) const;

private:
    struct Data;

    QString m_smiles;
    Atoms m_atoms;
    std::shared_ptr<const Data> m_data;
};

} // namespace thermobank
