#include "views/assay/crude_dialog.h"

#include "model/report/assay_report.h"
#include "views/common/grid.h"

namespace thermobank {

CrudeDialog::CrudeDialog(const UnitSet& units, QWidget* parent)
    : ToolWindow(parent, "crudeDialog", Tr::tr("Crude Databank"), {880, 560}) {
    setWindowModality(Qt::WindowModal);
    auto* search = named(new QLineEdit, "crudeSearch", Tr::tr("Search crudes"));
    search->setPlaceholderText(Tr::tr("Search: name or origin"));
    auto* grid = new Grid("crudes", Tr::tr("Crudes"));
    grid->setSelectionBehavior(QAbstractItemView::SelectRows);
    grid->setSelectionMode(QAbstractItemView::SingleSelection);
    grid->setWidths({0, 22, 6, 7, 14, 23});
    const auto take = [this, grid] {
        if (const int row = grid->currentIndex().row(); row >= 0) {
            emit chosen(m_crudes[row]);
            accept();
        }
    };
    QPushButton* start = button("startFromCrude", Tr::tr("&Start an Assay"), this, take);
    const auto list = [this, grid, start, units](const QString& query) {
        m_crudes = findCrudes(query);
        grid->setRows(crudeTable(m_crudes, units));
        grid->setCurrentIndex(grid->model()->index(0, 0));
        start->setEnabled(!m_crudes.empty());
    };
    connect(search, &QLineEdit::textChanged, this, list);
    connect(search, &QLineEdit::returnPressed, grid, qOverload<>(&QWidget::setFocus));
    connect(grid, &Grid::activated, this, take);
    setLayout(
        column({search, std::pair(grid, 1),
                plainLabel("crudeHint",
                           Tr::tr("The databank has no curves. An assay starts with the curve that is typical for the "
                                  "crude's gravity. That is an estimate, 25 to 50 kelvin off, for you to overwrite.")),
                row({1, start, closeButton(Tr::tr("Cancel"))})}));
    list({});
}

} // namespace thermobank
