#pragma once

#include "model/bank/databank.h"
#include "views/common/widgets.h"

namespace thermobank {

class Grid;
class PairChooser;
class Session;
struct CellEdit;

/// A pair's binary parameters: the published or imported ones, which are read-only, beside the user's.
class BipDialog : public ToolWindow {
    Q_OBJECT
public:
    BipDialog(Session& session, const std::vector<int>& ids, QWidget* parent);

private:
    using Draft = QMap<QString, std::array<std::optional<double>, 2>>;

    PairModel model() const;
    /// The size of the shown unit of a matrix.
    double factor(const QString& matrix) const;
    void fit();
    void load();
    void showModels();
    void showParameters();
    void edit(const std::vector<CellEdit>& edits);
    void store(const std::optional<Binary>& binary);

    Session& m_session;
    PairChooser* m_chooser;
    Grid* m_models;
    Grid* m_parameters;
    QComboBox* m_unit;
    QComboBox* m_bank;
    QLabel* m_formula;
    Field* m_source;
    Notice* m_notice;
    QPushButton* m_copy;
    QPushButton* m_remove;
    QPushButton* m_diagram;
    std::vector<PairSet> m_sets;
    std::optional<Binary> m_own;
    std::optional<PairSet> m_other; ///< What is in use without the user's.
    Draft m_draft;                  ///< What is typed, and stored as soon as it is complete.
};

} // namespace thermobank
