#pragma once

#include "model/data/assay.h"
#include "model/units/units.h"

#include <QWidget>

namespace thermobank {

class Grid;
struct CellEdit;

/// How a job's assays are cut: the ranges, the cut points and the methods.
class CutPage : public QWidget {
    Q_OBJECT
public:
    /// The job must outlive the page.
    CutPage(AssayJob& job, DisplayUnit unit);

signals:
    void edited();

private:
    void editRanges(const std::vector<CellEdit>& edits);
    void editPoints(const std::vector<CellEdit>& edits);
    void display();
    void announce();

    AssayJob& m_job;
    DisplayUnit m_unit;
    Grid* m_ranges;
    Grid* m_points;
    /// From, to and count of each row. Only the complete ones are in the job.
    std::vector<std::array<std::optional<double>, 3>> m_rows;
};

} // namespace thermobank
