// make_standard_bank TABLE-FOLDER BANK-FILE: builds the standard bank from the committed tables.

#include "model/bank/sqlite/standard_bank.h"
#include "model/data/binaries.h"
#include "model/text/numbers.h"
#include "model/text/resource_table.h"

#include "resources/make_bank/gaps.h"
#include <QCoreApplication>
#include <QTextStream>

using namespace thermobank;

namespace {

double requiredNumber(const QString& text) {
    if (const auto number = plainNumber(text)) {
        return *number;
    }
    throw Refusal(formatted("\"%1\" is not a number.", text));
}

class TableReader {
public:
    explicit TableReader(QString folder) : m_folder(std::move(folder)) {}

    std::map<int, Component> read() {
        for (const char* table : {"/sources.tsv", "/reference-sources.tsv"}) {
            for (const ResourceRow& row : readResourceTable(m_folder + table)) {
                m_sources[row["key"]] = {findOrigin(row["origin"]).value_or(Origin::Published), row["citation"]};
            }
        }
        forEachRow("components", [](const ResourceRow& row, Component& component) {
            for (const TextField& field : textFields()) {
                field.write(component, row[field.key]);
            }
        });
        forEachRow("constants", [this](const ResourceRow& row, Component& component) {
            component.setConstant(constantNamed(row["key"]).key, {requiredNumber(row["value"]), provenance(row)});
        });
        forEachRow("correlations", [this](const ResourceRow& row, Component& component) {
            Correlation correlation{propertyNamed(row["property"]).key,
                                    row["equation"],
                                    {},
                                    plainNumber(row["tMin"]),
                                    plainNumber(row["tMax"]),
                                    provenance(row),
                                    plainNumber(row["tc"])};
            std::ranges::transform(row["coefficients"].split(' '), std::back_inserter(correlation.coefficients),
                                   requiredNumber);
            correlation.coefficients = withAllowedCount(correlation.form(), correlation.coefficients);
            validate(correlation);
            component.correlations.push_back(correlation);
        });
        forEachRow("groups", [this](const ResourceRow& row, Component& component) {
            GroupSet set{row["method"], {}, provenance(row)};
            for (const QString& entry : row["counts"].split(' ')) {
                set.counts.emplace_back(entry.section(':', 0, 0), requiredNumber(entry.section(':', 1)));
            }
            component.groups.push_back(set);
        });
        return m_components;
    }

    /// After `read`, which has the sources.
    std::vector<SharedData> readBinaries() const {
        std::vector<SharedData> pairs;
        for (const ResourceRow& row : readResourceTable(m_folder + "/binaries.tsv")) {
            SharedData pair{.members = {row["i"].toInt(), row["j"].toInt()},
                            .format = nativeFormat,
                            .model = row["model"],
                            .state = "VLE",
                            .source = provenance(row).citation};
            for (const QString& matrix : row["matrices"].split(' ')) {
                pair.matrices[matrix.section(':', 0, 0)] = {requiredNumber(matrix.section(':', 1, 1)),
                                                            requiredNumber(matrix.section(':', 2))};
            }
            pairs.push_back(pair);
        }
        return pairs;
    }

private:
    void forEachRow(const QString& table, const std::function<void(const ResourceRow&, Component&)>& take) {
        const QString path = formatted("%1/%2.tsv", m_folder, table);
        for (const ResourceRow& row : readResourceTable(path)) {
            const int id = row["id"].toInt();
            m_components[id].id = id;
            withPlace({formatted("%1, component %2", path, id)}, [&] { take(row, m_components[id]); });
        }
    }

    Provenance provenance(const ResourceRow& row) const {
        if (!m_sources.contains(row["source"])) {
            throw Refusal(formatted("The source \"%1\" is not in sources.tsv.", row["source"]));
        }
        return m_sources[row["source"]];
    }

    QString m_folder;
    QHash<QString, Provenance> m_sources;
    std::map<int, Component> m_components;
};

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const auto result = attempt([&](Diagnostics&) {
        Collection all;
        TableReader tables(arguments.value(1));
        for (const auto& [id, component] : tables.read()) {
            all.components.push_back(component);
        }
        forEachInParallel(all.components.size(),
                          [&](size_t i) { all.components[i] = withGapsFilled(all.components[i]); });
        all.shared = tables.readBinaries();
        StandardBank::create(arguments.value(2), all);
    });
    QTextStream(stderr) << result.diagnostics.toText();
    return result ? 0 : 1;
}
