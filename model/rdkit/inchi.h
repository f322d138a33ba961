#pragma once

#include "model/rdkit/toolkit.h"

namespace thermobank::toolkit {

/// Reads an InChI by IUPAC's library, which Debian's RDKit is built without. An InChI does not say where a mobile
/// hydrogen sits; amides and their like get their usual form.
std::variant<std::string, Failure> smilesOfInchi(const std::string& text, Limits limits);

} // namespace thermobank::toolkit
