#pragma once

#include "model/data/component.h"
#include "model/text/numbers.h"

namespace thermobank {

/// What the user says about a file of measurements. It overrides what the file says.
struct DataOptions {
    PropertyKey property;
    /// The property applies only if the file does not name another.
    bool propertyIsDefault = false;
    QString temperatureUnit;
    QString valueUnit;
    DecimalMark decimalMark = DecimalMark::Unknown;
    /// Headings to use in place of the file's; "-" leaves a column out.
    QStringList columns;
    QStringList columnsWithoutHeadings{"T", "value"};
    /// For values per mass, if the file gives no molecular weight.
    std::optional<double> molarMass;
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

/// Reads a table of a property against temperature; docs/data-files.md lists the shapes. It never guesses a unit or an
/// ambiguous number. `fileName` is empty for pasted text.
DataFile parseDataTable(const QString& text, const QString& fileName, const DataOptions& options,
                        Diagnostics& diagnostics);

/// Reads "point" or "comma".
DecimalMark parseDecimalMark(const QString& text);

} // namespace thermobank
