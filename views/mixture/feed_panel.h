#pragma once

#include "model/data/package.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace thermobank {

class Field;
class Grid;
class Session;
struct CellEdit;

/// A package's components, amounts, models and conditions.
class FeedPanel : public QWidget {
    Q_OBJECT
public:
    explicit FeedPanel(const Session& session);

    const Package& package() const { return m_package; }
    /// With `followsFeed`, the model is chosen for the components until the user picks one.
    void setPackage(const Package& package, bool followsFeed = false);
    /// Why the model was chosen; empty if the user has.
    const QString& reasonForModel() const { return m_reason; }
    void addComponent(int id);

signals:
    void changed();

private:
    QLayout* modelControls();
    void editFeed(const std::vector<CellEdit>& edits);
    void takeCondition(const QString& text, size_t which);
    /// What a mole of a member counts in the shown amounts.
    double scaleOf(int id) const;
    void chooseForFeed();
    void display();

    const Session& m_session;
    Package m_package;
    bool m_followsFeed = true;
    QString m_reason;
    std::pair<std::vector<int>, bool> m_chosenFor; ///< The IDs, and whether the pressure was high.
    Grid* m_feed;
    QComboBox* m_basis;
    QComboBox* m_flashType;
    std::array<QLabel*, 2> m_labels{};
    std::array<Field*, 2> m_fields{};
    std::vector<std::function<void()>> m_displays;
};

} // namespace thermobank
