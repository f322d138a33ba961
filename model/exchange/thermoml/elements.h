#pragma once

#include "model/data/component.h"
#include "model/exchange/text/xml_tree.h"

// What the readers of pure components and of pairs have in common.

namespace thermobank::thermoml {

QString citationOf(const XmlElement& citation);
/// A block may name its compound by fewer of the numbers than the compound has.
bool isSameCompound(const XmlElement& one, const XmlElement& other);
double numberIn(const XmlElement& element);
/// Its names and formula, and the molecular weight of that.
Component compoundOf(const XmlElement& compound, Diagnostics& diagnostics);

} // namespace thermobank::thermoml
