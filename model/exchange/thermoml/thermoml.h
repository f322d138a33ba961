#pragma once

#include "model/exchange/importing.h"
#include "model/exchange/pairs/pair_file.h"
#include "model/exchange/tables/data_file.h"

/// IUPAC's ThermoML, from which the pure-component series against temperature are read, with uncertainties and
/// citation, and the equilibria of pairs.
namespace thermobank::thermoml {

bool recognises(const QString& text);

/// Each compound that has such series or critical constants, with the series as its data sets.
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);

/// The series, gathered by compound and property.
std::vector<DataFile> readSeries(const QString& text, const QString& path, Diagnostics& diagnostics);

/// The phase equilibria and γ at infinite dilution of one pair: that of the options, or the file's only one.
PairFile readPair(const QString& text, const PairOptions& options, Diagnostics& diagnostics);

} // namespace thermobank::thermoml
