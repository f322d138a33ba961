#pragma once

#include "model/data/component.h"

#include <QWidget>

namespace thermobank {

class ComponentPicker;
class Session;

/// Two search fields, which show the components that were chosen with them.
class PairChooser : public QWidget {
    Q_OBJECT
public:
    /// Starts with the first two of `ids`, as far as there are any.
    PairChooser(const Session& session, std::vector<int> ids, const QString& firstLabel, const QString& secondLabel);

    /// Both components, or none while one is missing.
    const std::vector<Component>& pair() const { return m_pair; }

    void setPair(int first, int second);

signals:
    /// Also when a bank has changed.
    void changed();

private:
    void reload();

    const Session& m_session;
    std::vector<int> m_ids;
    std::vector<Component> m_pair;
    std::array<ComponentPicker*, 2> m_pickers{};
};

} // namespace thermobank
