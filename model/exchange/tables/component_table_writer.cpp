#include "model/exchange/tables/cells.h"
#include "model/exchange/tables/component_columns.h"
#include "model/exchange/tables/component_table.h"
#include "model/text/cancel.h"

#include <map>

namespace thermobank::csv {
namespace {

/// Builds a table whose columns are only those that some component fills, in a fixed order.
class TableWriter {
public:
    explicit TableWriter(size_t rows) : m_rows(rows) {}

    void addRow(size_t row, const Component& component) {
        m_row = row;
        int position = 0;
        for (const TextField& field : textFields()) {
            put({Texts, ++position}, field.key, guardedText(field.read(component)));
        }
        for (const ConstantInfo& constant : constantCatalogue()) {
            ++position;
            if (const auto found = component.constants.find(constant.key); found != component.constants.end()) {
                const QString unit = formatted(" [%1]", info(constant.quantity).internalUnit());
                put({Constants, position}, constant.key + unit, exactText(found->value));
                put({Constants, position, 1}, constant.key + ".uncertainty" + unit, numberCell(found->uncertainty));
                putSource({Sources, position}, constant.key, found->provenance);
            }
        }
        for (const PropertyInfo& property : propertyCatalogue()) {
            int slot = 0;
            ++position;
            for (const Correlation* correlation : component.correlationsOf(property.key)) {
                ++slot;
                addCorrelation(*correlation, slot == 1 ? property.key : property.key + QString::number(slot), position,
                               slot);
            }
        }
        for (const GroupSet& groups : component.groups) {
            QStringList counts;
            for (const auto& [group, count] : groups.counts) {
                // Without the semicolon, a spreadsheet would turn "1: 2" into a time.
                counts << formatted("%1: %2;", group, exactText(count));
            }
            put({Groups}, groupsPrefix + groups.method, guardedText(counts.join(' ')));
            putSource({Sources, position + 1}, groupsPrefix + groups.method, groups.provenance);
        }
    }

    std::vector<QStringList> table() const {
        std::vector<QStringList> rows(m_rows + 1);
        for (const auto& [place, cells] : m_columns) {
            rows.front() << place.second;
            for (size_t i = 0; i < m_rows; ++i) {
                rows[i + 1] << cells[i];
            }
        }
        return rows;
    }

private:
    enum Section { Texts, Constants, Correlations, Groups, Sources };
    using Order = std::array<int, 4>;

    void put(Order order, const QString& heading, const QString& cell) {
        if (!cell.isEmpty()) {
            auto& column = m_columns[{order, heading}];
            column.resize(m_rows);
            column[m_row] = cell;
        }
    }

    void putSource(Order order, const QString& key, const Provenance& provenance) {
        put(order, key + ".source", formatted("%1: %2", originKey(provenance.origin), provenance.englishText()));
    }

    void addCorrelation(const Correlation& correlation, const QString& key, int position, int slot) {
        const auto part = [&](int rank, const QString& name, const QString& cell) {
            put({Correlations, position, slot, rank}, key + '.' + name, cell);
        };
        part(0, "equation",
             correlation.equation +
                 (correlation.temperatureUnit.isEmpty() ? QString() : " in " + correlation.temperatureUnit));
        for (int i = 0; i < std::ssize(correlation.coefficients); ++i) {
            part(1, coefficientName(i), exactText(correlation.coefficients[i]));
        }
        part(2, "tMin [K]", numberCell(correlation.tMin));
        part(3, "tMax [K]", numberCell(correlation.tMax));
        auto tc = correlation.reducingTemperature;
        if (tc && !correlation.temperatureUnit.isEmpty()) { // It is held on the equation's own scale.
            tc = conversion(correlation.temperatureUnit, Quantity::Temperature).toInternal(*tc);
        }
        part(4, "tc [K]", numberCell(tc));
        part(5, "pc [Pa]", numberCell(correlation.reducingPressure));
        part(6, "userEquation", guardedText(correlation.userEquation));
        putSource({Sources, position, slot}, key, correlation.provenance);
    }

    size_t m_rows;
    size_t m_row = 0;
    std::map<std::pair<Order, QString>, std::vector<QString>> m_columns;
};

std::vector<QStringList> componentRows(const Collection& collection, Diagnostics& diagnostics) {
    QSet<QString> written{"sources", "uncertainties", "alternatives"};
    std::ranges::for_each(textFields(), [&](const auto& row) { written << row.key; });
    std::ranges::for_each(constantCatalogue(), [&](const auto& row) { written << row.key; });
    std::ranges::for_each(propertyCatalogue(), [&](const auto& row) { written << row.key; });
    TableWriter writer(collection.components.size());
    Losses losses;
    for (size_t i = 0; i < collection.components.size(); ++i) {
        stopIfCancelled();
        const Component& component = collection.components[i];
        writer.addRow(i, component);
        std::ranges::for_each(component.groups, [&](const GroupSet& groups) { written << groups.method; });
        losses.addAllBut(component, written);
    }
    losses.addShared(collection, formatKey);
    losses.report(Tr::tr("The table cannot carry: %1."), diagnostics);
    return writer.table();
}

} // namespace

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    return {{{{}, csvBytes(componentRows(collection, diagnostics))}}};
}

Export writeWorkbook(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    OutputSheet sheet{"Components", componentRows(collection, diagnostics)};
    for (int i = 0; i < sheet.rows.front().size(); ++i) {
        if (!parseColumn(sheet.rows.front()[i]).value_or(Column()).holdsNumbers()) {
            sheet.textColumns << i;
        }
    }
    return {{{{}, workbookBytes({sheet})}}};
}

} // namespace thermobank::csv
