#pragma once

#include "model/bank/databank.h"

#include "views/common/long_work.h"

#include <QObject>
#include <QTimer>
#include <QUndoStack>

namespace thermobank {

/// What all windows share: the banks, the undo history and the units. Every change goes through here, is stored at
/// once, and is one undo step.
///
/// The windows read a snapshot of the banks, which is exchanged only between events, just before `changed`. Whatever
/// may wait for a store runs on another thread.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(const Folders& folders, QObject* parent = nullptr);

    const DatabankView& databank() const;
    /// Runs a long reading of the snapshot, `read(const DatabankView&)`, and returns its result.
    template <class Read>
    auto read(const Read& read) const {
        return LongWork(Tr::tr("Reading the components")).run([&read, view = databank()] { return read(view); });
    }
    /// Runs `operation(Databank&)` on another thread, and returns its result. It must not touch a widget.
    template <class Operation>
    auto consult(const QString& name, const Operation& operation) {
        const Turn turn(*this);
        return LongWork(name).run([&] { return operation(*m_databank); });
    }

    QUndoStack& undoStack() { return m_undoStack; }
    const UnitSet& units() const { return m_units; }
    void setUnits(const UnitSet& units);

    /// Turns to other folders. The undo history ends.
    void open(const Folders& folders);

    /// Puts a backup in the place of a bank. The undo history ends.
    QString restore(Bank bank, const QString& backup);

    void saveTemplate(int number, const QString& text);

    /// Runs an operation that stores a change, as `consult` does, and records it under this name.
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
    /// The template of a user equation has changed.
    void equationsChanged();
    /// An undo or redo was refused, and has left the history.
    void failed(const QString& message);

private:
    class Step;

    /// The banks serve one operation at a time.
    class Turn {
    public:
        explicit Turn(Session& session);
        ~Turn() { m_session.m_consulting = false; }
        Turn(const Turn&) = delete;
        Turn& operator=(const Turn&) = delete;

    private:
        Session& m_session;
    };

    std::unique_ptr<Databank> startOpening(const Folders& folders);
    void takeSnapshot();
    /// Shows what other programs have written, and banks that have come or gone.
    void followBanks();
    /// Lets the reason for a refusal be read before the windows show what caused it.
    void holdNews();

    std::unique_ptr<Databank> m_databank;
    mutable std::optional<DatabankView>
        m_snapshot; ///< Taken when it is first needed, so that the banks open meanwhile.
    bool m_consulting = false;
    QTimer m_newsHeld;
    QUndoStack m_undoStack;
    UnitSet m_units{UnitSet::Preset::Metric};
};

} // namespace thermobank
