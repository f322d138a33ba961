#include "model/exchange/formats.h"

#include "model/exchange/estimate_notes.h"
#include "model/exchange/tables/component_table.h"
#include "model/exchange/thermoml/thermoml.h"
#include "model/text/cancel.h"
#include "model/text/text_file.h"

#include <QFileInfo>
#include <QRegularExpression>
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
        std::ranges::for_each(shared.members, [offset](int& id) { id += id > 0 ? offset : 0; });
        all.shared.push_back(std::move(shared));
    }
}

void keepWanted(Collection& collection, const ReadOptions& options, Diagnostics& diagnostics) {
    std::erase_if(collection.components,
                  [&](const Component& one) { return !options.wants(one.name, one.casRegistryNumber); });
    QHash<int, int> newIds;
    QStringList missing = options.only;
    for (Component& component : collection.components) {
        const int id = int(newIds.size()) + 1;
        newIds[std::exchange(component.id, id)] = id;
        missing.removeIf([&](const QString& wanted) {
            return wanted == component.casRegistryNumber || wanted.compare(component.name, Qt::CaseInsensitive) == 0;
        });
    }
    for (SharedData& shared : collection.shared) {
        std::ranges::for_each(shared.members, [&](int& id) { id = id < 0 ? id : newIds.value(id); });
    }
    std::erase_if(collection.shared,
                  [](const SharedData& shared) { return std::ranges::count(shared.members, 0) > 0; });
    if (!missing.isEmpty()) {
        const QString message =
            formatted(Tr::tr("No component has the name or CAS number %1. Write it as the file does."),
                      excerpt(missing.join("; ")));
        if (collection.components.empty()) {
            throw Refusal(message);
        }
        diagnostics.warning(message);
    }
}

/// Refuses a file of a kind that is known but not read, and names it.
void refuseKnownKind(const Input& input) {
    static const std::vector<std::pair<QRegularExpression, const char*>> kinds{
        {QRegularExpression(R"(^(PROP-DATA |IN-UNITS |COMPONENTS *\n +\S))", QRegularExpression::MultilineOption),
         "Aspen Plus input"},
        {QRegularExpression(R"(\AMM ".*FLAVOR|PARAMNAME = )"), "Aspen Plus backup"},
        {QRegularExpression(R"(^\s*COMPONENT DATA\s*$)", QRegularExpression::MultilineOption), "PRO/II input"},
        {QRegularExpression("<DWSIM_Simulation_Data"), "DWSIM flowsheet"},
        {QRegularExpression(R"(\A[^{]*<Molar_Weight>)"), "DWSIM XML bank"},
        {QRegularExpression(R"(\A\s*[\[{][\s\S]*(molemass_units|ANCILLARIES))"), "CoolProp fluid"},
        {QRegularExpression(R"(\AClapeyron Database File)"), "Clapeyron.jl database"},
        {QRegularExpression(R"(^\s*<ctml>|^species\(name *=)", QRegularExpression::MultilineOption),
         "Cantera CTI or XML"}};
    const QString start = input.isWorkbook() ? QString() : input.text().left(1 << 15);
    for (const auto& [sign, kind] : kinds) {
        if (start.contains(sign)) {
            throw Refusal(formatted(Tr::tr("This is a file of the kind \"%1\", which Thermobank does not read. Export "
                                           "the component there as a table, or in one of: %2."),
                                    QString(kind), formatKeys(false).join(", ")),
                          {{}, 1});
        }
    }
}

} // namespace

QStringList formatKeys(bool writable) {
    QStringList keys;
    for (const Format& format : formats()) {
        if (writable ? format.write != nullptr : format.read != nullptr) {
            keys << format.key;
        }
    }
    return keys;
}

QString tablePatterns() {
    return "*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.ods";
}

QString importPatterns() {
    QStringList patterns = tablePatterns().split(' ');
    for (const Format& format : formats()) {
        if (format.read != nullptr) {
            patterns << "*." + format.extension;
        }
    }
    patterns << "*.yml" << "*.inp" << "*.ck";
    patterns.removeDuplicates();
    return patterns.join(' ');
}

const Format& exportFormat(const QString& keyOrExtension) {
    const QString wanted = keyOrExtension.toLower();
    QStringList known;
    for (const Format& format : formats()) {
        if (format.write == nullptr) {
            continue;
        }
        if (format.key == wanted || format.extension == (wanted == "yml" ? "yaml" : wanted)) {
            return format;
        }
        known << formatted("%1 (.%2)", format.key, format.extension);
    }
    throw Refusal(formatted(Tr::tr("\"%1\" is not a format that can be written. Use one of: %2."),
                            excerpt(keyOrExtension), known.join(", ")));
}

const Format& formatOf(const Input& input, const ReadOptions& options) {
    if (!options.format.isEmpty()) {
        const auto named = std::ranges::find(formats(), options.format.toLower(), &Format::key);
        if (named == formats().end() || named->read == nullptr) {
            throw Refusal(formatted(Tr::tr("\"%1\" is not a format that can be read. Use one of: %2."),
                                    excerpt(options.format), formatKeys(false).join(", ")));
        }
        return *named;
    }
    refuseKnownKind(input);
    const Format* best = options.table.columns.isEmpty() ? nullptr : &exportFormat(csv::formatKey);
    Match bestMatch = Match::None;
    for (const Format& format : formats()) {
        if (format.recognises == nullptr || bestMatch == Match::Certain) {
            continue;
        }
        if (const Match match = format.recognises(input); match > bestMatch) {
            best = &format;
            bestMatch = match;
        }
    }
    if (best == nullptr) {
        QStringList names;
        for (const QString& key : formatKeys(false)) {
            names << std::ranges::find(formats(), key, &Format::key)->name;
        }
        throw Refusal(input.text().trimmed().isEmpty()
                          ? Tr::tr("The file is empty. Save it again from its source.")
                          : formatted(Tr::tr("The content is in no known format. Import reads: %1."), names.join(", ")),
                      {{}, 1});
    }
    return *best;
}

Collection readCollection(const Input& input, const ReadOptions& options, Diagnostics& diagnostics) {
    const Format& format = formatOf(input, options);
    Collection collection = format.read(input, options, diagnostics);
    if (!options.only.isEmpty()) {
        keepWanted(collection, options, diagnostics);
    }
    if (collection.components.empty()) {
        throw Refusal(formatted(Tr::tr("This %1 file defines no components. Check that it is complete."), format.name),
                      {{}, 1});
    }
    return collection;
}

Collection readFiles(const QStringList& paths, const ReadOptions& options, Diagnostics& diagnostics,
                     const std::function<void(const Input&, ReadOptions&)>& adapt) {
    const auto readOne = [&](const QString& path, Diagnostics& own) {
        const Input input = Input::ofFile(path);
        ReadOptions ofFile = options;
        ofFile.fileName = QFileInfo(path).fileName();
        if (adapt) {
            adapt(input, ofFile);
        }
        Collection read = readCollection(input, ofFile, own);
        warnOfFindings(read, own);
        return read;
    };
    Collection all;
    std::exception_ptr last;
    std::optional<Diagnostic> lastError;
    for (const QString& path : paths) {
        stopIfCancelled();
        try {
            appendRenumbered(all, inFile(path, diagnostics, [&](Diagnostics& own) { return readOne(path, own); }));
        } catch (const Refusal&) {
            if (lastError) {
                diagnostics.add(*lastError);
            }
            lastError = caughtError();
            last = std::current_exception();
        }
    }
    if (last) {
        std::rethrow_exception(last);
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

bool isTable(const Input& input) {
    return input.isWorkbook() || !thermoml::recognises(input.text());
}

std::vector<DataFile> parseMeasurements(const Input& input, const DataOptions& options, Diagnostics& diagnostics) {
    return inFile(input.path(), diagnostics, [&](Diagnostics& own) {
        return isTable(input) ? parseDataTable(input, options, own)
                              : thermoml::readSeries(input.text(), input.path(), own);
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
