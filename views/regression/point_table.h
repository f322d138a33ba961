#pragma once

#include "model/exchange/tables/data_file.h"
#include "model/regression/fit.h"

#include <QWidget>

class QComboBox;

namespace thermobank {

class Field;
class Grid;
struct Cell;
struct CellEdit;

/// The measurements of a regression, as the numbers that the user sees, under units that the user states.
class PointTable : public QWidget {
    Q_OBJECT

public:
    PointTable();

    void setMeasuredProperty(PropertyKey property);
    void setMolarMass(std::optional<double> molarMass) { m_molarMass = molarMass; }
    /// Adds a file's data sets. An empty table takes over the file's units; else the numbers are converted.
    void append(const DataFile& file);
    void clear();
    bool isEmpty() const { return m_rows.empty(); }

    /// The points in internal units, with their row numbers, from 1, as lines. Refuses while a unit is not stated.
    std::vector<DataSet> dataSets() const;
    void showDeviations(const FitResult* result);
    void toggleExcluded(int rowNumber);
    void excludeSuspects();
    Grid* grid() const { return m_grid; }

signals:
    void changed();
    /// A whole table was pasted, as opposed to some cells.
    void tablePasted(const QString& text);

private:
    struct Row {
        std::optional<double> t;
        std::optional<double> value;
        double weight = 1;
        double uncertainty = 0;
        bool excluded = false;
        int set = 0;
        std::optional<double> deviation;
        bool suspect = false;
    };

    Conversion conversionOf(const QComboBox* box) const;
    Cell cell(int row, int column) const;
    void editRow(Row& row, const CellEdit& edit) const;
    void editCells(const std::vector<CellEdit>& edits);
    bool takesWholeTable(const QString& text) const;
    int currentSet() const;
    void refresh();

    QComboBox* m_temperatureUnit;
    QComboBox* m_valueUnit;
    Grid* m_grid;
    Field* m_source;
    PropertyKey m_property;
    std::optional<double> m_molarMass;
    std::vector<Row> m_rows;
    std::vector<DataSet> m_sets; ///< Their names and sources only.
};

} // namespace thermobank
