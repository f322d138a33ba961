#pragma once

#include "model/exchange/importing.h"
#include "model/exchange/tables/data_file.h"

/// IUPAC's ThermoML, from which the pure-component series against temperature are read, with uncertainties and
/// citation.
namespace thermobank::thermoml {

bool recognises(const QString& text);

/// Each compound that has such series or critical constants, with the series as its data sets.
Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics);

/// The series, gathered by compound and property.
std::vector<DataFile> readSeries(const QString& text, const QString& path, Diagnostics& diagnostics);

} // namespace thermobank::thermoml
