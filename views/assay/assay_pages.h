#pragma once

#include "model/data/assay.h"
#include "model/exchange/tables/table_input.h"
#include "views/common/widgets.h"

#include <QTabWidget>

namespace thermobank {

class Grid;
class Session;

/// One assay's sheet, on three pages: its curve, its gravity, and its flow with the light ends.
class AssayPages : public QObject {
    Q_OBJECT
public:
    AssayPages(const Session& session, QTabWidget* tabs);

    /// The assay must stay where it is until another is shown. With none, the pages are disabled.
    void showAssay(Assay* assay);

    /// Shows the curve, ready for its first number or a paste.
    void focusCurve();

signals:
    void edited();

private:
    QWidget* curvePage();
    QWidget* gravityPage();
    QWidget* flowPage();
    Field* numberField(const QString& name, const QString& title, std::optional<double> Assay::* member);
    QComboBox* choice(const QString& name, const QString& title, const QStringList& entries,
                      const std::function<int(const Assay&)>& read, const std::function<void(Assay&, int)>& write);
    Grid* rowGrid(const QString& name, const QString& title, std::vector<AssayRow> Assay::* member,
                  const std::function<QStringList(const Assay&)>& headings);
    Grid* lightEndGrid();
    void editLightEnds(int row, int column, const QString& text, std::vector<LightEnd>& rows) const;
    bool pasteTable(const QString& text, const TableOptions& options = {});
    void change(const std::function<void(Assay&)>& edit);

    const Session& m_session;
    Assay* m_assay = nullptr;
    std::vector<QWidget*> m_pages;
    std::vector<std::function<void(const Assay&)>> m_displays;
    Notice* m_notice;
    QTabWidget* m_tabs;
    Grid* m_curve = nullptr;
};

} // namespace thermobank
