#pragma once

#include "model/bank/databank.h"

#include <QObject>
#include <QUndoStack>

namespace thermobank {

/// What all windows share: the banks, the undo history and the units. Every change goes through here, is stored at
/// once, and is one undo step.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(const Folders& folders, QObject* parent = nullptr);

    const Databank& databank() const { return m_databank; }
    QUndoStack& undoStack() { return m_undoStack; }
    const UnitSet& units() const { return m_units; }
    void setUnits(const UnitSet& units);

    /// Turns to other folders. The undo history ends.
    void open(const Folders& folders);

    /// Puts a backup in the place of a bank. The undo history ends.
    QString restore(Bank bank, const QString& backup);

    /// Runs an operation that stores a change, and records it under this name.
    Result<std::vector<int>> commit(const QString& name, const std::function<Change(Databank&)>& operation);
    /// The same for an addition. If the ID range is used up, it asks whether to take the IDs of deleted components.
    Result<std::vector<int>> add(QWidget* asker, const QString& name, const Collection& collection, AddOptions options);
    /// Stores what `change` makes of a component. Returns why it could not, or nothing.
    QString edit(const Component& before, const QString& name, const std::function<void(Component&)>& change);

    /// Empty if there is no such component, or its bank is damaged.
    std::optional<Component> find(int id) const;

signals:
    /// These components were added, changed or deleted; none are named when another program wrote.
    void changed(const std::vector<int>& ids);
    void unitsChanged();
    /// The file of a user equation was written.
    void equationsChanged();
    /// An undo or redo was refused, and has left the history.
    void failed(const QString& message);

private:
    class Step;

    Databank m_databank;
    QUndoStack m_undoStack;
    UnitSet m_units{UnitSet::Preset::Metric};
};

/// The provenance of what the user types.
Provenance enteredByUser();

} // namespace thermobank
