#include "model/exchange/formats.h"

#include "model/exchange/chemsep/chemsep.h"
#include "model/exchange/cmp/cmp.h"
#include "model/exchange/ikc/ikc.h"
#include "model/exchange/tables/component_table.h"
#include "model/exchange/thermoml/thermoml.h"
#include "model/exchange/thermopack/thermopack.h"
#include "model/text/cancel.h"
#include "model/text/text_file.h"

#include "model/exchange/estimate_notes.h"
#include <QFileInfo>
#include <QScopeGuard>

namespace thermobank {
namespace {

/// Runs a reader, and puts the file's name on all that it says.
template <class Reader>
auto inFile(const QString& path, Diagnostics& diagnostics, Reader reader) {
    Diagnostics own;
    const auto passOn = qScopeGuard([&] { diagnostics.append(own, path); });
    return withPlace({path}, [&] { return reader(own); });
}

void appendRenumbered(Collection& all, Collection more) {
    const int offset = int(all.components.size());
    for (Component& component : more.components) {
        component.id += offset;
        all.components.push_back(std::move(component));
    }
    for (SharedData& shared : more.shared) {
        std::ranges::for_each(shared.members, [offset](int& id) { id += offset; });
        all.shared.push_back(std::move(shared));
    }
}

} // namespace

const std::vector<Format>& formats() {
    static const std::vector<Format> table{
        {"ikc", Tr::tr("IKC (IK-CAPE PPDX)"), "ikc", ikc::recognises, ikc::read, ikc::write},
        {"cmp", Tr::tr("CMP (CPI component file)"), "cmp", cmp::recognises, cmp::read, cmp::write},
        {"thermopack", Tr::tr("ThermoPack fluid JSON"), "json", thermopack::recognises, thermopack::read,
         thermopack::write},
        {"chemsep", Tr::tr("ChemSep XML"), "xml", chemsep::recognises, chemsep::read, chemsep::write},
        {"thermoml", Tr::tr("ThermoML"), "xml", thermoml::recognises, thermoml::read, nullptr},
        {"csv", Tr::tr("CSV table"), "csv", csv::recognises, csv::read, csv::write},
    };
    return table;
}

const Format& exportFormat(const QString& keyOrExtension) {
    const QString wanted = keyOrExtension.toLower();
    QStringList known;
    for (const Format& format : formats()) {
        if (format.write == nullptr) {
            continue;
        }
        if (format.key == wanted || format.extension == wanted) {
            return format;
        }
        known << formatted("%1 (.%2)", format.key, format.extension);
    }
    throw Refusal(formatted(Tr::tr("\"%1\" is not a format that can be written. Use one of: %2."),
                            excerpt(keyOrExtension), known.join(", ")));
}

Collection readCollection(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    const auto format =
        std::ranges::find_if(formats(), [&](const Format& candidate) { return candidate.recognises(text); });
    if (format == formats().end()) {
        throw Refusal(text.trimmed().isEmpty()
                          ? Tr::tr("The file is empty. Save it again from its source.")
                          : Tr::tr("The content is in no known format. Import reads IKC, CMP, ThermoPack JSON, ChemSep "
                                   "XML, ThermoML, and tables with a column headed \"name\" or \"T\"."),
                      {{}, 1});
    }
    Collection collection = format->read(text, options, diagnostics);
    if (collection.components.empty()) {
        throw Refusal(formatted(Tr::tr("This %1 file defines no components. Check that it is complete."), format->name),
                      {{}, 1});
    }
    return collection;
}

Collection readFiles(const QStringList& paths, DecimalMark decimalMark, Diagnostics& diagnostics) {
    Collection all;
    std::optional<Refusal> last;
    for (const QString& path : paths) {
        stopIfCancelled();
        try {
            appendRenumbered(all, inFile(path, diagnostics, [&](Diagnostics& own) {
                                 Collection read =
                                     readCollection(readTextFile(path), {QFileInfo(path).fileName(), decimalMark}, own);
                                 warnOfFindings(read, own);
                                 return read;
                             }));
        } catch (const Refusal& refusal) {
            if (last) {
                diagnostics.error(last->message, last->place);
            }
            last = refusal;
        }
    }
    if (last) {
        throw Refusal(*last);
    }
    return all;
}

Export prepareExport(const Format& format, const Collection& collection, const WriteOptions& options,
                     Diagnostics& diagnostics) {
    Export exported = format.write(collection, options, diagnostics);
    noteEstimates(collection, diagnostics);
    return exported;
}

QStringList saveExport(const Export& exported, const QString& path) {
    const QFileInfo named(path);
    QStringList paths;
    for (const Export::File& file : exported.files) {
        paths << (exported.files.size() == 1
                      ? path
                      : formatted("%1/%2-%3.%4", named.path(), named.completeBaseName(), file.suffix, named.suffix()));
        if (paths.last() != path && QFileInfo::exists(paths.last())) {
            throw Refusal(Tr::tr("This format takes a file for each component, and this one exists already. Nothing "
                                 "was written; move it, or choose another name."),
                          {paths.last()});
        }
    }
    stopIfCancelled(); // For the last time, so that no set of files is left half written.
    for (int i = 0; i < paths.size(); ++i) {
        writeFileAtomically(paths[i], exported.files[i].content);
    }
    return paths;
}

std::vector<DataFile> parseMeasurements(const QString& text, const QString& path, const DataOptions& options,
                                        Diagnostics& diagnostics) {
    return inFile(path, diagnostics, [&](Diagnostics& own) {
        return thermoml::recognises(text) ? thermoml::readSeries(text, path, own)
                                          : std::vector{parseDataTable(text, path, options, own)};
    });
}

DataFile selectMeasurements(std::vector<DataFile> all, const DataOptions& options) {
    QStringList choices;
    for (const DataFile& file : all) {
        choices << formatted("--compound %1 (%2) --property %3", file.subject.id, file.subject.name,
                             file.request.property);
    }
    std::erase_if(all, [&](const DataFile& file) {
        const bool named = options.compound.isEmpty() || options.compound == QString::number(file.subject.id) ||
                           options.compound.compare(file.subject.name, Qt::CaseInsensitive) == 0;
        return !named || !(options.property.isEmpty() || options.property == file.request.property);
    });
    if (all.size() != 1) {
        throw Refusal(formatted(Tr::tr("Choose one of the file's series: %1."), choices.join("; ")));
    }
    return std::move(all.front());
}

} // namespace thermobank
