#pragma once

#include "model/data/component.h"
#include "model/exchange/tables/table_input.h"

namespace thermobank {

/// What the user says about a file of measurements. It overrides what the file says.
struct DataOptions {
    PropertyKey property;
    /// The property applies only if the file does not name another.
    bool propertyIsDefault = false;
    QString temperatureUnit;
    QString valueUnit;
    TableOptions table;
    QStringList columnsWithoutHeadings{"T", "value"};
    /// For values per mass, if the file gives no molecular weight.
    std::optional<double> molarMass;
    std::optional<double> criticalTemperature; ///< Likewise, to tell how near to it a saturation table goes.
    /// Return the numbers as they stand where no unit is given, so that the user can be asked for it.
    bool askForUnits = false;
    /// Which compound of a ThermoML file, by name or number.
    QString compound;
};

/// Measurements, with the settings and constants that their file gives.
struct DataFile {
    FitRequest request;
    Component subject; ///< The name and constants.
    /// The units that the file used. Empty only under `askForUnits`.
    QString temperatureUnit;
    QString valueUnit;
};

/// Reads a table of properties against temperature; docs/data-files.md lists the shapes. It gives the property that
/// the options name, or else each that the table holds. It never guesses a unit or an ambiguous number.
std::vector<DataFile> parseDataTable(const Input& input, const DataOptions& options, Diagnostics& diagnostics);

} // namespace thermobank
