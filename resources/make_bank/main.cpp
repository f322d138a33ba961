// make_standard_bank TABLE-FOLDER BANK-FILE: builds the standard bank from the committed tables.

#include "model/bank/bank_file.h"
#include "model/core/numbers.h"
#include "model/core/resource_table.h"

#include <QFile>
#include <QTextStream>

using namespace thermobank;

namespace {

double requiredNumber(const QString& text) {
    if (const auto number = plainNumber(text)) {
        return *number;
    }
    throw Refusal(fill("\"%1\" is not a number.", text));
}

class TableReader {
public:
    explicit TableReader(QString folder) : m_folder(std::move(folder)) {}

    std::map<int, Component> read() {
        for (const ResourceRow& row : readResourceTable(m_folder + "/sources.tsv")) {
            m_sources[row["key"]] = {findOrigin(row["origin"]).value_or(Origin::Published), row["citation"]};
        }
        forEachRow("components", [](const ResourceRow& row, Component& component) {
            for (const TextField& field : textFields()) {
                field.write(component, row[field.key]);
            }
        });
        forEachRow("constants", [this](const ResourceRow& row, Component& component) {
            component.setConstant(row["key"], {requiredNumber(row["value"]), provenance(row)});
        });
        forEachRow("correlations", [this](const ResourceRow& row, Component& component) {
            Correlation correlation{row["property"],          row["equation"],          {},
                                    plainNumber(row["tMin"]), plainNumber(row["tMax"]), provenance(row),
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

private:
    void forEachRow(const QString& table, const std::function<void(const ResourceRow&, Component&)>& take) {
        const QString path = fill("%1/%2.tsv", m_folder, table);
        for (const ResourceRow& row : readResourceTable(path)) {
            const int id = row["id"].toInt();
            m_components[id].id = id;
            at({fill("%1, component %2", path, id)}, [&] { take(row, m_components[id]); });
        }
    }

    Provenance provenance(const ResourceRow& row) const {
        if (!m_sources.contains(row["source"])) {
            throw Refusal(fill("The source \"%1\" is not in sources.tsv.", row["source"]));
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
        Change change{Bank::Standard};
        for (const auto& [id, component] : TableReader(arguments.value(1)).read()) {
            change.edits.push_back({id, std::nullopt, component});
        }
        QFile::remove(arguments.value(2));
        BankFile(arguments.value(2), Bank::Standard, false).write([&] { return change; });
    });
    QTextStream(stderr) << result.diagnostics.toText();
    return result ? 0 : 1;
}
