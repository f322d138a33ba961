#include "views/common/session.h"

#include "views/common/long_work.h"
#include "views/common/prompts.h"

#include <QSettings>
#include <QTimer>

namespace thermobank {

class Session::Step : public QUndoCommand {
public:
    Step(Session& session, const QString& name, Change change)
        : QUndoCommand(QString(name).replace('&', "&&")), m_session(session), m_change(std::move(change)) {}

    void undo() override { apply(m_change.inverse()); }

    void redo() override {
        if (std::exchange(m_recorded, true)) { // The change was stored before it was recorded.
            apply(m_change);
        }
    }

private:
    void apply(const Change& change) {
        const auto result = attempt([&](Diagnostics&) {
            LongWork work(text());
            m_session.m_databank.apply(change);
            work.repaint();
        });
        setObsolete(!result);
        if (!result) {
            emit m_session.failed(result.diagnostics.firstError());
        }
        emit m_session.changed(change.ids());
    }

    Session& m_session;
    Change m_change;
    bool m_recorded = false;
};

Session::Session(const Folders& folders, QObject* parent) : QObject(parent), m_databank(folders) {
    m_databank.readAhead();
    const QSettings settings;
    for (const QuantityInfo& quantity : quantities()) {
        if (const QString unit = settings.value("units/" + quantity.key).toString();
            !unit.isEmpty() && isUnitOf(unit, quantity.quantity)) {
            m_units.setUnit(quantity.quantity, unit);
        }
    }
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (!LongWork::isRunning() && m_databank.refresh()) {
            emit changed({});
        }
    });
    timer->start(2000);
}

void Session::open(const Folders& folders) {
    m_undoStack.clear();
    m_databank.open(folders);
    emit changed({});
}

QString Session::restore(Bank bank, const QString& backup) {
    const QString aside = m_databank.restore(bank, backup);
    m_undoStack.clear();
    emit changed({});
    return aside;
}

void Session::setUnits(const UnitSet& units) {
    m_units = units;
    QSettings settings;
    for (const QuantityInfo& quantity : quantities()) {
        settings.setValue("units/" + quantity.key, units.unit(quantity.quantity));
    }
    emit unitsChanged();
}

Result<std::vector<int>> Session::commit(const QString& name, const std::function<Change(Databank&)>& operation) {
    bool any = false;
    auto result = attempt([&](Diagnostics&) {
        LongWork work(name);
        Change change = operation(m_databank);
        work.repaint();
        any = !change.empty();
        std::vector<int> ids = change.ids();
        if (any) {
            m_undoStack.push(new Step(*this, name, std::move(change)));
        }
        return ids;
    });
    if (result && any) {
        emit changed(*result);
    }
    return result;
}

Result<std::vector<int>> Session::add(QWidget* asker, const QString& name, const Collection& collection,
                                      AddOptions options) {
    return commit(name, [&](Databank& databank) {
        try {
            return databank.add(collection, options);
        } catch (const RangeUsedUp&) {
            if (!prompts::confirm(asker,
                                  Tr::tr("The bank's ID range is used up. The IDs of deleted components can be used "
                                         "again, but an old job that names one would then get a different component."),
                                  Tr::tr("Reuse IDs"))) {
                throw;
            }
            options.reuseIds = true;
            return databank.add(collection, options);
        }
    });
}

QString Session::edit(const Component& before, const QString& name, const std::function<void(Component&)>& change) {
    return commit(name,
                  [&](Databank& databank) {
                      Component after = before;
                      change(after);
                      return databank.update(before, after);
                  })
        .diagnostics.firstError();
}

std::optional<Component> Session::find(int id) const {
    return attempt([&](Diagnostics&) { return m_databank.load(id); }).value;
}

Provenance enteredByUser() {
    return {Origin::Entered, Tr::tr("Entered by the user")};
}

} // namespace thermobank
