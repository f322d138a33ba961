#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

// What the programs need of RDKit. Loading its libraries takes a tenth of the window's start, so this folder is a
// module that is loaded with the first structure. It knows neither Qt nor the rest of the project.

namespace thermobank::toolkit {

struct Atom {
    std::string symbol;
    int hydrogens = 0;
    int charge = 0;
    bool isIsotope = false;
    bool isRadical = false;
    double x = 0; ///< Only in a drawing, in bond lengths of about 1.5.
    double y = 0;
    bool isAromatic = false;
};

struct Bond {
    int from = 0;
    int to = 0;
    int order = 1;
    bool isAromatic = false;
    bool isInRing = false;
    bool isCis = false; ///< A double bond that is stated to be Z.
};

struct Drawing {
    std::vector<Atom> atoms;
    std::vector<Bond> bonds;
};

struct Limits {
    unsigned atoms = 0;
    unsigned rings = 0;
};

struct Failure {
    enum Kind { Syntax, TooLarge, NotAromatic, Valence, Other };

    Kind kind = Other;
    int atom = 0;     ///< With `Valence`, counted from 0.
    std::string text; ///< With `Other`, in RDKit's words.
};

/// A structure whose hydrogens are implicit.
class Structure {
public:
    virtual ~Structure() = default;

    virtual const std::vector<Atom>& atoms() const = 0;
    virtual std::vector<Bond> bonds() const = 0;
    /// The atoms of each of the smallest rings.
    virtual std::vector<std::vector<int>> rings() const = 0;
    virtual int fragments() const = 0;
    virtual std::string canonicalSmiles() const = 0;
    /// The same, but one text for both mirror images, whose properties are the same.
    virtual std::string smilesOfEitherHand() const = 0;
    /// The sizes of the rings that are not aromatic.
    virtual std::vector<int> saturatedRings() const = 0;
    /// Each set of atoms that a SMARTS pattern matches.
    virtual std::vector<std::vector<int>> matches(const std::string& smarts) const = 0;
    /// Empty if it cannot be drawn.
    virtual Drawing drawing() const = 0;
};

struct Readers {
    std::variant<std::shared_ptr<const Structure>, Failure> (*fromSmiles)(const std::string& smiles, Limits limits);
    std::variant<std::string, Failure> (*smilesOfMolFile)(const std::string& text, Limits limits);
    std::variant<std::string, Failure> (*smilesOfInchi)(const std::string& text, Limits limits);
};

} // namespace thermobank::toolkit

/// The module's one symbol.
extern "C" const thermobank::toolkit::Readers* thermobankReaders();
