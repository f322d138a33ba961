#pragma once

#include "model/exchange/exporting.h"
#include "model/exchange/importing.h"
#include "model/exchange/tables/data_file.h"

namespace thermobank {

/// A file format. To add one, write its functions in a folder of its own and add a row to `formats()`.
struct Format {
    QString key; ///< As for --format.
    QString name;
    QString extension;
    /// Null for a format that is only written, or that another row recognises.
    Match (*recognises)(const Input& input);
    Collection (*read)(const Input& input, const ReadOptions& options, Diagnostics& diagnostics);
    /// Null for a format that is only read.
    Export (*write)(const Collection& collection, const WriteOptions& options, Diagnostics& diagnostics);
    QString programs; ///< Where such a file is going, as the user would say it.
    QString howToLoad;
    QList<AnyKey> needs; ///< An export is refused without these.
};

const std::vector<Format>& formats();
/// The writable format with this key or extension. Refuses any other, and lists those that there are.
const Format& exportFormat(const QString& keyOrExtension);

/// The keys of those that can be written, or read.
QStringList formatKeys(bool writable);
/// "*.ikc *.cmp ...", for the files that can be imported, and for those that hold tables.
QString importPatterns();
QString tablePatterns();

/// The format that the options name, or else the best match. Refuses a file that none matches.
const Format& formatOf(const Input& input, const ReadOptions& options);
Collection readCollection(const Input& input, const ReadOptions& options, Diagnostics& diagnostics);
/// Reads files into one collection, numbered from 1 in file order. If any is refused, all are, after each has had its
/// say. The findings of the checks are among the warnings. `adapt` may change the options for each file.
Collection readFiles(const QStringList& paths, const ReadOptions& options, Diagnostics& diagnostics,
                     const std::function<void(const Input&, ReadOptions&)>& adapt = {});

/// All of an export in a writable format, with notes on its estimates.
Export prepareExport(const Format& format, const Collection& collection, const WriteOptions& options,
                     Diagnostics& diagnostics);

/// Writes an export and returns the paths. Several files take their suffixes into the name, and overwrite nothing.
QStringList saveExport(const Export& exported, const QString& path);

/// Reads measurements from a table, which gives an entry for each property, or from a ThermoML file, which gives one
/// for each compound and property.
std::vector<DataFile> parseMeasurements(const Input& input, const DataOptions& options, Diagnostics& diagnostics);
/// Whether measurements are read from it as a table.
bool isTable(const Input& input);
/// The one entry that the options' property and compound leave. Refuses, with the choices, if there is not just one.
DataFile selectMeasurements(std::vector<DataFile> all, const DataOptions& options);

} // namespace thermobank
