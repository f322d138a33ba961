#include "views/assay/cut_page.h"

#include "model/estimation/pseudocomponent.h"
#include "model/petroleum/true_boiling.h"
#include "model/text/numbers.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"

namespace thermobank {

CutPage::CutPage(AssayJob& job, DisplayUnit unit)
    : m_job(job), m_unit(std::move(unit)), m_ranges(new Grid("cutRanges", Tr::tr("Ranges of cuts"))),
      m_points(new Grid("cutPoints", Tr::tr("Cut points"))) {
    const auto method = [this](const QString& name, const QString& title, const QStringList& names,
                               const QStringList& keys, QString& chosen) {
        QComboBox* box = comboBox(name, title);
        box->addItems(names);
        box->setCurrentIndex(std::max(int(keys.indexOf(chosen)), 0));
        connect(box, &QComboBox::activated, this, [this, keys, &chosen](int index) {
            chosen = keys[index];
            emit edited();
        });
        return std::pair(title, QList<QWidget*>{box});
    };
    const auto setRanges = [this](const std::vector<CutRange>& ranges) {
        m_rows.clear();
        for (const CutRange& range : ranges) {
            m_rows.push_back({range.from, range.to, range.count});
        }
    };
    const auto reset = [this, setRanges](const std::vector<CutRange>& ranges) {
        setRanges(ranges);
        m_job.cutPoints.clear();
        announce();
    };
    m_ranges->setGrowing(true);
    m_ranges->setWidths({0, 0, 6});
    m_ranges->setEditor([this](const std::vector<CellEdit>& edits) { editRanges(edits); });
    m_points->setGrowing(true);
    m_points->setWidths({0});
    m_points->setEditor([this](const std::vector<CellEdit>& edits) { editPoints(edits); });
    setLayout(column(
        {formOf(
             {method("weightMethod", Tr::tr("Molecular weight"), weightMethodNames(), weightMethodKeys(),
                     job.weightMethod),
              method("criticalMethod", Tr::tr("Critical constants"), criticalMethodNames(), criticalMethodKeys(),
                     job.criticalMethod),
              method("d86Method", Tr::tr("D86 to TBP"), d86MethodNames(), d86MethodKeys(), job.d86Method),
              method("d2887Method", Tr::tr("D2887 to TBP"), d2887MethodNames(), d2887MethodKeys(), job.d2887Method)}),
         row({std::pair(m_ranges, 2), std::pair(m_points, 1)}),
         row({button("defaultRanges", Tr::tr("&Default Ranges"), this, [reset] { reset(defaultCutRanges()); }),
              button("singleCut", Tr::tr("Cl&ear: One Cut"), this, [reset] { reset({}); }), 1})}));
    setRanges(job.ranges);
    display();
}

void CutPage::editRanges(const std::vector<CellEdit>& edits) {
    auto rows = m_rows;
    for (const CellEdit& edit : edits) {
        rows.resize(std::max<size_t>(rows.size(), edit.row + 1));
        std::optional<double>& cell = rows[edit.row].at(edit.column);
        if (edit.text.isEmpty()) {
            cell.reset();
        } else {
            cell = edit.column == 2 ? readNumber(edit.text) : readValue(edit.text, Quantity::Temperature, m_unit.name);
        }
        if (edit.column == 2 && cell && (*cell < 1 || *cell > 999 || *cell != std::floor(*cell))) {
            throw Refusal(Tr::tr("The number of cuts is a whole number from 1 to 999."));
        }
    }
    std::erase_if(rows, [](const auto& one) { return !one[0] && !one[1] && !one[2]; });
    m_rows = rows;
    announce();
}

void CutPage::editPoints(const std::vector<CellEdit>& edits) {
    std::vector<double> points = m_job.cutPoints;
    for (const CellEdit& edit : edits) {
        points.resize(std::max<size_t>(points.size(), edit.row + 1), NAN);
        points[edit.row] = edit.text.isEmpty() ? NAN : readValue(edit.text, Quantity::Temperature, m_unit.name);
    }
    std::erase_if(points, [](double t) { return std::isnan(t); });
    m_job.cutPoints = points;
    announce();
}

void CutPage::announce() {
    m_job.ranges.clear();
    for (const auto& [from, to, count] : m_rows) {
        if (from && to && count) {
            m_job.ranges.push_back({*from, *to, int(*count)});
        }
    }
    display();
    emit edited();
}

void CutPage::display() {
    const auto temperature = [unit = m_unit.conversion](std::optional<double> t) {
        return Cell::number(t ? std::optional(unit.fromInternal(*t)) : t, true);
    };
    m_ranges->setContent({m_unit.heading(Tr::tr("From")), m_unit.heading(Tr::tr("To")), Tr::tr("Cuts")},
                         int(m_rows.size()) + 1, [rows = m_rows, temperature](int row, int column) {
                             const auto one = row < std::ssize(rows) ? rows[row] : decltype(rows)::value_type();
                             Cell cell = column == 2 ? Cell::number(one[2], true) : temperature(one.at(column));
                             cell.warning = !one[0] || !one[1] || !one[2];
                             cell.toolTip = cell.warning ? Tr::tr("A range counts when all its three cells are filled.")
                                                         : QString();
                             return cell;
                         });
    m_points->setContent({m_unit.heading(Tr::tr("Cut point"))}, int(m_job.cutPoints.size()) + 1,
                         [points = m_job.cutPoints, temperature](int row, int /*column*/) {
                             return temperature(row < std::ssize(points) ? std::optional(points[row]) : std::nullopt);
                         });
}

} // namespace thermobank
