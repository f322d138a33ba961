#include "model/data/binaries.h"
#include "model/data/json.h"
#include "model/data/unifac_groups.h"
#include "model/exchange/ikc/functions.h"
#include "model/exchange/ikc/ikc.h"
#include "model/exchange/ikc/kept_blocks.h"
#include "model/exchange/ikc/names.h"
#include "model/text/cancel.h"

#include <QJsonDocument>

namespace thermobank::ikc {
namespace {

/// A correlation with what the format makes of it.
struct ExportedCurve {
    Correlation original; ///< Only the property, for an estimate.
    bool inUse;
    std::optional<Converted> converted;
};

/// The ranges of one curve belong together only as long as they have one source. So all get that of the worst refit.
void keepRangesTogether(std::vector<ExportedCurve>& all, PropertyKey property) {
    std::vector<Converted*> ranges;
    for (ExportedCurve& one : all) {
        if (one.inUse && one.converted && one.original.property == property) {
            ranges.push_back(&*one.converted);
        }
    }
    if (ranges.size() > 1) {
        const Provenance worst = std::ranges::max(ranges, {}, &Converted::largestError)->correlation.provenance;
        std::ranges::for_each(ranges, [&](Converted* one) { one->correlation.provenance = worst; });
    }
}

std::vector<ExportedCurve> convertAllCurves(const Component& component) {
    std::vector<ExportedCurve> all;
    for (const PropertyInfo& property : propertyCatalogue()) {
        const bool named = !nameOfProperty(property.key).name.isEmpty();
        if (named && exportsEstimate(component, property.key)) {
            all.push_back({{property.key}, true, estimateAsFunction(component, property)});
        }
        for (const Correlation* correlation : component.correlationsOf(property.key)) {
            const bool used = isInUse(component, *correlation);
            all.push_back(
                {*correlation, used, named ? convertToFunction(component, *correlation, used) : std::nullopt});
        }
        keepRangesTogether(all, property.key);
    }
    return all;
}

/// The curves in use are the basic version. The others keep their sets, or get one that no other of their property has.
QStringList setNames(const std::vector<ExportedCurve>& curves) {
    QSet<std::pair<PropertyKey, QString>> taken;
    std::ranges::for_each(curves,
                          [&](const ExportedCurve& one) { taken.insert({one.original.property, one.original.set}); });
    QStringList names;
    for (const ExportedCurve& one : curves) {
        QString set = one.inUse ? QString() : one.original.set;
        for (int number = 2; !one.inUse && set.isEmpty(); ++number) {
            if (const std::pair name{one.original.property, formatted("Set-%1", number)}; !taken.contains(name)) {
                taken << name;
                set = name.second;
            }
        }
        names << set;
    }
    return names;
}

QString inExportUnit(double value, Quantity quantity) {
    return exactText(tidy(conversion(exportUnit(quantity), quantity).fromInternal(value)));
}

/// By name, as in the specification's example, unless two groups share it.
QString unifacLabel(const QString& number) {
    const UnifacSubgroup* group = findUnifacSubgroup(number.toInt());
    const auto sameName = [&](const UnifacSubgroup& other) {
        return other.name.compare(group->name, Qt::CaseInsensitive) == 0;
    };
    return group != nullptr && std::ranges::count_if(unifacSubgroups(), sameName) == 1 ? group->name : number;
}

class DocumentWriter {
public:
    DocumentWriter(const Collection& collection, Diagnostics& diagnostics)
        : m_collection(collection), m_diagnostics(diagnostics), m_cids(assignCids(collection)),
          m_kept(collection, m_cids, m_definitions, diagnostics) {
        std::ranges::for_each(m_kept.labels(), [&](const QString& label) { m_labels.take(label); });
    }

    Export write() {
        StatementWriter body;
        container(body, "COMP-DEF", "COMP-DEF",
                  [&](StatementWriter& out) { forEachComponent(out, &DocumentWriter::writeDefinition); });
        container(body, "PURE-COMP-DATA", "PURE-COMP-DA", [&](StatementWriter& data) {
            container(data, "PROPERTIES", "PURE-COMP-DA/PROPERTIES",
                      [&](StatementWriter& out) { forEachComponent(out, &DocumentWriter::writeProperties); });
            container(data, "PARAMETERS", "PURE-COMP-DA/PARAMETERS",
                      [&](StatementWriter& out) { forEachComponent(out, &DocumentWriter::writeParameters); });
            writeCurves(data);
        });
        container(body, "MIXTURE-DATA", "MIXTURE-DATA", [&](StatementWriter& data) {
            container(data, "BINARY-PARAM", "MIXTURE-DATA/BINARY-PARAM",
                      [&](StatementWriter& out) { writeBinaries(out); });
        });
        m_kept.mendChoices(m_functions, m_diagnostics);
        m_kept.writeInto(body, {});

        StatementWriter head;
        head.put({"VERSION", "IKC-PPDX", "1.9"});
        m_definitions.write(head, body.text());
        m_export.files.push_back({{}, head.text().toLatin1() + body.text().toLatin1()});
        m_losses.addShared(m_collection, formatKey);
        m_losses.report(Tr::tr("IKC cannot carry: %1."), m_diagnostics);
        m_private.report(
            Tr::tr(
                "IKC has no place for these, so they stand under private keywords, which only Thermobank reads: %1."),
            m_diagnostics);
        return std::move(m_export);
    }

private:
    /// Writes a block with what `content` and the kept text give for it, unless that is nothing.
    void container(StatementWriter& out, const QString& name, const QString& path,
                   const std::function<void(StatementWriter&)>& content) {
        StatementWriter inner = out.nested();
        content(inner);
        m_kept.writeInto(inner, path);
        if (!inner.text().isEmpty()) {
            out.open({name});
            out.append(inner);
            out.close();
        }
    }

    void forEachComponent(StatementWriter& out, void (DocumentWriter::*part)(StatementWriter&, const Component&)) {
        for (const Component& component : m_collection.components) {
            stopIfCancelled();
            (this->*part)(out, component);
        }
    }

    void writeDefinition(StatementWriter& out, const Component& component) {
        static const QHash<QString, QString> keywords{
            {"name", "NAME"}, {"synonyms", "SYNONYM"}, {"casRegistryNumber", "CAS-NO"}, {"chemicalFormula", "FORMULA"}};
        out.open({"CID", m_cids[component.id]});
        for (const TextField& field : textFields()) {
            const bool standard = keywords.contains(field.key);
            const bool oneForEachEntry = standard && field.list != nullptr;
            for (const QString& text : oneForEachEntry ? component.*field.list : QStringList{field.read(component)}) {
                if (text.isEmpty()) {
                    continue;
                }
                if (standard) {
                    out.putText({keywords[field.key]}, text);
                } else {
                    out.putText({"TB-FIELD", field.key}, text);
                    m_private.add(field.name, component);
                }
            }
        }
        for (const GroupSet& groups : component.groups) {
            QStringList fields{"STRUCTURE", groups.method};
            for (const auto& [group, count] : groups.counts) {
                fields << (groups.method == unifacMethod ? unifacLabel(group) : group) << exactText(count);
            }
            m_definitions.declareMethod(groups.method);
            if (groups.provenance.origin != Origin::Entered) {
                m_losses.add(Tr::tr("The source of the groups"), component);
            }
            out.put(fields);
        }
        writeKeptStatements(out, keptText(component, formatKey, "CID"), "CID", m_definitions);
        for (const KeptText& kept : component.kept) {
            if (kept.format != formatKey) {
                m_losses.add(formatted(Tr::tr("Text kept from a file in the format %1"), kept.format), component);
            }
        }
        out.close();
    }

    QStringList keysOf(const Provenance& provenance) {
        return {m_definitions.qualityKey(provenance), m_definitions.sourceKey(provenance.englishText())};
    }

    void writeProperties(StatementWriter& out, const Component& component) {
        for (const ConstantInfo& row : constantCatalogue()) {
            const auto constant = component.constants.find(row.key);
            const QString name = nameOfConstant(row.key);
            if (constant == component.constants.end() || name.contains(' ')) {
                continue;
            }
            if (name.isEmpty()) {
                m_private.add(row.name, component);
            }
            const QString unit = exportUnit(row.quantity);
            const QStringList error = constant->uncertainty
                                          ? QStringList{inExportUnit(*constant->uncertainty, row.quantity), unit}
                                          : QStringList{QString(), QString()};
            out.put((name.isEmpty() ? QStringList{"TB-CONSTANT", row.key} : QStringList{name}) +
                    QStringList{QString(), m_cids[component.id], inExportUnit(constant->value, row.quantity), unit} +
                    error + keysOf(constant->provenance));
        }
    }

    void writeParameters(StatementWriter& out, const Component& component) {
        for (const ConstantInfo& row : constantCatalogue()) {
            const auto constant = component.constants.find(row.key);
            if (const QString name = nameOfConstant(row.key);
                constant != component.constants.end() && name.contains(' ')) {
                out.put(name.split(' ') +
                        QStringList{QString(), m_cids[component.id], exactText(constant->value), "-"} +
                        keysOf(constant->provenance));
            }
        }
    }

    void writeCurves(StatementWriter& out) {
        const auto& components = m_collection.components;
        std::vector<std::vector<ExportedCurve>> curves(components.size());
        forEachInParallel(components.size(), [&](size_t i) { curves[i] = convertAllCurves(components[i]); });
        for (size_t i = 0; i < components.size(); ++i) {
            stopIfCancelled();
            m_losses.addContinuations(components[i]);
            if (PropertyFunction(components[i], key::vaporPressure).isEstimate() &&
                !exportsEstimate(components[i], key::vaporPressure)) {
                m_losses.add(Tr::tr("A vapor pressure that is only estimated from the constants"), components[i]);
            }
            const QStringList sets = setNames(curves[i]);
            for (qsizetype position = 0; const ExportedCurve& one : curves[i]) {
                const Correlation& original = one.original;
                const QString& set = sets[position++];
                const QStringList tables =
                    writeTables(out, components[i], original.fit ? original.fit->data : std::vector<DataSet>());
                if (one.converted) {
                    m_export.record(components[i], *one.converted, m_diagnostics);
                    writeFunction(out, components[i], one.converted->correlation, set, tables);
                } else {
                    m_losses.add(formatted(one.inUse ? "%1" : Tr::tr("%1, in a form that is not in use"),
                                           propertyInfo(original.property).name),
                                 components[i]);
                }
            }
            std::vector<DataSet> loose = components[i].dataSets;
            std::erase_if(loose, [&](const DataSet& set) { return m_kept.hasTable(m_cids[components[i].id], set); });
            writeTables(out, components[i], loose);
        }
    }

    void writeColumns(StatementWriter& out, PropertyKey property, const QString& temperatureUnit) {
        const PropertyName name = nameOfProperty(property);
        out.put({"PROPERTY", name.name, "T"});
        if (!name.phase.isEmpty()) {
            out.put({"PHASE", name.phase, name.phase});
        }
        out.put({"UNIT", exportUnit(propertyInfo(property).quantity), QString(temperatureUnit).remove(u'°')});
    }

    void writeFunction(StatementWriter& out, const Component& component, const Correlation& correlation,
                       const QString& set, const QStringList& tables) {
        const Function function = toFunction(correlation);
        const QStringList keys = keysOf(correlation.provenance);
        out.open({"FUNCTION", m_labels.take(nameOfProperty(correlation.property).name), set});
        out.put({"NAME", function.name});
        const PropertyName property = nameOfProperty(correlation.property);
        m_functions.add({property.name, property.name + property.phase}, function.name, set);
        out.put({"COMPONENT", m_cids[component.id]});
        if (!keys[1].isEmpty()) {
            out.put({"SOURCE-KEY", keys[1]});
        }
        out.put({"QUALITY", keys[0]});
        writeColumns(out, correlation.property, function.temperatureUnit);
        for (const auto& [keyword, limit] :
             {std::pair{"LOWER-BOUND", correlation.tMin}, {"UPPER-BOUND", correlation.tMax}}) {
            if (limit) {
                out.put({keyword,
                         exactText(conversion(function.temperatureUnit, Quantity::Temperature).fromInternal(*limit))});
            }
        }
        QStringList fields{"COEFFICIENTS"};
        std::ranges::transform(function.coefficients, std::back_inserter(fields), exactText);
        out.put(fields);
        writeKeptStatements(out, correlation.keptStatements, "FUNCTION", m_definitions);
        if (correlation.fit && !tables.isEmpty()) {
            out.put(QStringList{"TB-TABLES"} + tables);
            out.putEscaped(
                {"TB-FIT"},
                QString::fromUtf8(QJsonDocument(toJson(correlation.fit->settings)).toJson(QJsonDocument::Compact))
                    .replace('"', '\''));
            m_private.add(Tr::tr("The settings of fits"), component);
        }
        out.close();
    }

    QStringList writeTables(StatementWriter& out, const Component& component, const std::vector<DataSet>& sets) {
        QStringList labels;
        for (const DataSet& set : sets) {
            if (nameOfProperty(set.property).name.isEmpty()) {
                m_losses.add(formatted(Tr::tr("Measured points of %1"), inSentence(propertyInfo(set.property).name)),
                             component);
            } else {
                labels << m_labels.take("Points");
                writeTable(out, component, set, labels.last());
            }
        }
        return labels;
    }

    void writeTable(StatementWriter& out, const Component& component, const DataSet& set, const QString& label) {
        const Quantity quantity = propertyInfo(set.property).quantity;
        out.open({"TABLE", label});
        out.put({"COMPONENT", m_cids[component.id]});
        if (!set.source.isEmpty()) {
            out.put({"SOURCE-KEY", m_definitions.sourceKey(set.source)});
        }
        writeColumns(out, set.property, "K");
        out.putText({"TB-NAME"}, set.name);
        DataPoint previous;
        for (const DataPoint& point : set.points) {
            if (point.uncertainty != previous.uncertainty) {
                out.put({"ERROR", inExportUnit(point.uncertainty, quantity)});
            }
            if (point.weight != previous.weight) {
                out.put({"TB-WEIGHT", exactText(point.weight)});
            }
            if (point.excluded || point.weight != 1) {
                m_private.add(Tr::tr("Weights and excluded points"), component);
            }
            out.put({point.excluded ? "TB-EXCLUDED" : "DATA", inExportUnit(point.value, quantity), exactText(point.t)});
            previous = point;
        }
        out.close();
    }

    void writeBinaries(StatementWriter& out) {
        // A further set of one pair under the same names gets a block of its own, so that no block contradicts itself.
        QMap<std::pair<QStringList, int>, std::vector<const SharedData*>> methods;
        QMap<std::tuple<QStringList, int, int>, int> setsSoFar;
        for (const SharedData& pair : m_collection.shared) {
            stopIfCancelled();
            if (pair.isBinary() && pair.format == formatKey && m_cids.contains(pair.members[0]) &&
                m_cids.contains(pair.members[1])) {
                const QStringList names{pair.model, pair.state, pair.set, pair.text};
                const auto [i, j] = std::minmax(pair.members[0], pair.members[1]);
                const int earlier = setsSoFar[{names, i, j}]++;
                methods[{names, earlier}].push_back(&pair);
            }
        }
        for (const auto& pairs : methods) {
            const SharedData& first = *pairs.front();
            const auto optional = [](const QString& text) { return text.isEmpty() ? QString() : text; };
            QHash<QString, QString> renamed;
            m_definitions.declareMethod(first.model);
            out.open({"METHOD", first.model, optional(first.state), optional(first.set)});
            for (const SharedData* pair : pairs) {
                const QStringList cids{m_cids[pair->members[0]], m_cids[pair->members[1]]};
                renamed.insert({{pair->memberNames.value(0), cids[0]}, {pair->memberNames.value(1), cids[1]}});
                for (const auto& [matrix, values] : pair->matrices.asKeyValueRange()) {
                    out.put(QStringList{matrix} + cids +
                            QStringList{exactText(values.first), exactText(values.second)});
                }
            }
            writeKeptStatements(out, first.text, "FUNCTION", m_definitions, renamed);
            out.close();
        }
    }

    const Collection& m_collection;
    Diagnostics& m_diagnostics;
    QHash<int, QString> m_cids;
    Definitions m_definitions;
    KeptBlocks m_kept;
    UniqueNames m_labels;
    WrittenFunctions m_functions;
    Losses m_losses;
    Losses m_private;
    Export m_export;
};

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    requireData(collection, {}, "IKC");
    return DocumentWriter(withBinariesFor(collection, formatKey, {}, diagnostics), diagnostics).write();
}

} // namespace thermobank::ikc
