#pragma once

#include "model/pairs/pair_fit.h"
#include "model/units/units.h"

#include <QWidget>

class QComboBox;

namespace thermobank {

class Field;
class Grid;
struct CellEdit;

/// The measurements of a pair, to type or paste into. It shows the columns of one kind of data at a time.
class PairPointTable : public QWidget {
    Q_OBJECT
public:
    explicit PairPointTable(const UnitSet& units);

    /// With the common temperature or pressure filled in, and the points numbered by their rows.
    PairData data() const;
    bool isEmpty() const { return m_rows.empty(); }
    void append(const PairData& data);
    void clear();

    void toggleExcluded(int position);
    void excludeSuspects();
    /// Marks the rows by a fit of `data()`, or by none.
    void showFit(const PairFit* fit);

    void display();
    Grid* grid() const { return m_grid; }

signals:
    void changed();
    /// Pasted text has headings, and is to be read as a table.
    void tablePasted(const QString& text);

private:
    struct PointRow {
        QString source;
        PairPoint point;
        bool suspect = false;
    };

    /// The positions in `pairPointFields` of the columns after the first.
    std::vector<size_t> fields() const;
    DisplayUnit unitOf(size_t field) const;
    void edit(const std::vector<CellEdit>& edits);
    void takeCommon(const QString& text);
    void announce();

    const UnitSet& m_units;
    QComboBox* m_kind;
    Field* m_common;
    Grid* m_grid;
    std::vector<PointRow> m_rows;
    std::optional<double> m_t;
    std::optional<double> m_p;
};

} // namespace thermobank
