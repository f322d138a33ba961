#pragma once

#include "model/exchange/ikc/reading.h"

#include <set>

// A THERMODYNAMIC block chooses among the sets and functions of a file. An import makes what it chooses the basic
// version, which is the one in use here, and calls the former basic version "Basic". The kept blocks are changed to
// match.

namespace thermobank::ikc {

/// Before the constants are read: exchanges the set names of their rows.
void applyChosenConstants(Node& root, Diagnostics& diagnostics);
/// After all is read. It also joins the METHOD blocks of one set, and completes each set from the basic version.
void applyChosenCurvesAndPairs(Node& root, Reading& reading);

/// The FUNCTION blocks of an export, as a PURE block would name them.
class WrittenFunctions {
public:
    void add(const QStringList& properties, const QString& function, const QString& set);
    /// Makes the PURE blocks among these top-level nodes name functions that exist. The active one names those in use.
    void mend(std::vector<Node>& nodes, Diagnostics& diagnostics) const;

private:
    /// False if no function can stand for the one that it names.
    bool mendRow(Node& row, bool isActive) const;

    QHash<QString, std::set<std::pair<QString, QString>>> m_ofProperty; ///< Function and set.
};

} // namespace thermobank::ikc
