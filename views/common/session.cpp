#include "views/common/session.h"

#include "views/common/prompts.h"
#include "views/common/window_text.h"

#include "model/estimation/following.h"
#include <QSettings>

namespace thermobank {
namespace {

using namespace std::chrono_literals;

// At the start, the window waits this long for its banks. One that answers later appears then.
constexpr auto openingTimeOfPool = 1s;
constexpr auto openingTimeOfOthers = 5s;
// The components of a large bank follow its list. One that is wanted earlier than this is shown when it has come.
constexpr auto waitForLateDocuments = 500ms;

} // namespace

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
            m_session.consult(text(), [&](Databank& databank) {
                databank.apply(change);
                return true;
            });
        });
        m_session.takeSnapshot();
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

Session::Session(const Folders& folders, QObject* parent) : QObject(parent), m_databank(startOpening(folders)) {
    LateDocuments::limitWaitsOfThisThread(waitForLateDocuments);
    const QSettings settings;
    for (const QuantityInfo& quantity : quantities()) {
        if (const QString unit = settings.value("units/" + quantity.key).toString();
            !unit.isEmpty() && isUnitOf(unit, quantity.quantity)) {
            m_units.setUnit(quantity.quantity, unit);
        }
    }
    m_newsHeld.setSingleShot(true);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (!m_consulting) {
            m_databank->startRefresh();
            followBanks();
        }
    });
    timer->start(1s);
    setUnitOfMessages(m_units.display(Quantity::Temperature));
}

Session::Turn::Turn(Session& session) : m_session(session) {
    if (m_session.m_consulting) {
        throw Refusal(Tr::tr("The banks are busy with another step. Repeat this one when that is done."));
    }
    m_session.databank();
    m_session.m_consulting = true;
}

std::unique_ptr<Databank> Session::startOpening(const Folders& folders) {
    return std::make_unique<Databank>(
        folders, [this] { QMetaObject::invokeMethod(this, &Session::followBanks, Qt::QueuedConnection); });
}

const DatabankView& Session::databank() const {
    if (!m_snapshot) {
        m_databank->awaitOpening(openingTimeOfPool, openingTimeOfOthers);
        m_snapshot = m_databank->snapshot();
    }
    return *m_snapshot;
}

void Session::takeSnapshot() {
    if (m_consulting) {
        return;
    }
    const EquationTemplates before = databank().templatesFor(Bank::User);
    m_databank->takeNews();
    *m_snapshot = m_databank->snapshot();
    if (m_snapshot->templatesFor(Bank::User) != before) {
        emit equationsChanged();
    }
}

void Session::followBanks() {
    if (m_consulting || m_newsHeld.isActive()) {
        return;
    }
    const DatabankView before = databank();
    takeSnapshot();
    if (!databank().looksLike(before)) {
        emit changed({});
    }
}

void Session::holdNews() {
    m_newsHeld.start(1500ms);
}

void Session::open(const Folders& folders) {
    {
        const Turn turn(*this);
        m_undoStack.clear();
        LongWork(Tr::tr("Opening the banks")).run([&] {
            m_databank = startOpening(folders);
            m_databank->awaitOpening(openingTimeOfPool, openingTimeOfOthers);
            return true;
        });
    }
    takeSnapshot();
    emit changed({});
}

QString Session::restore(Bank bank, const QString& backup) {
    QString aside =
        consult(Tr::tr("Restoring the backup"), [&](Databank& databank) { return databank.restore(bank, backup); });
    m_undoStack.clear();
    takeSnapshot();
    emit changed({});
    return aside;
}

void Session::saveTemplate(int number, const QString& text) {
    consult(formatted(Tr::tr("User equation %1"), number), [&](Databank& databank) {
        databank.saveTemplate(number, text);
        return true;
    });
    takeSnapshot();
    emit changed({});
}

void Session::setUnits(const UnitSet& units) {
    m_units = units;
    QSettings settings;
    for (const QuantityInfo& quantity : quantities()) {
        settings.setValue("units/" + quantity.key, units.unit(quantity.quantity));
    }
    setUnitOfMessages(m_units.display(Quantity::Temperature));
    emit unitsChanged();
}

Result<std::vector<int>> Session::commit(const QString& name, const std::function<Change(Databank&)>& operation) {
    auto made = attempt([&](Diagnostics&) { return consult(name, operation); });
    if (!made) {
        holdNews();
        return {std::nullopt, made.diagnostics};
    }
    const std::vector<int> ids = made->ids();
    if (!made->empty()) {
        takeSnapshot();
        m_undoStack.push(new Step(*this, name, std::move(*made.value)));
        emit changed(ids);
    }
    return {ids, {}};
}

Result<std::vector<int>> Session::add(QWidget* asker, const QString& name, const Collection& collection,
                                      AddOptions options) {
    bool isUsedUp = false;
    const auto store = [&](Databank& databank) {
        try {
            return databank.add(collection, options);
        } catch (const RangeUsedUp&) {
            isUsedUp = true;
            throw;
        }
    };
    auto result = commit(name, store);
    options.reuseIds =
        isUsedUp &&
        prompts::confirm(asker,
                         Tr::tr("The bank's ID range is used up. The IDs of deleted components can be used "
                                "again, but an old job that names one would then get a different component."),
                         Tr::tr("Reuse IDs"));
    return options.reuseIds ? commit(name, store) : result;
}

QString Session::edit(const Component& before, const QString& name, const std::function<void(Component&)>& change) {
    Component after = before;
    if (const auto changed = attempt([&](Diagnostics& unheard) {
            change(after);
            after = withEstimatesFollowing(before, after, unheard);
        });
        !changed) {
        return changed.diagnostics.firstError();
    }
    return commit(name, [before, after](Databank& databank) { return databank.update(before, after); })
        .diagnostics.firstError();
}

std::optional<Component> Session::find(int id) const {
    return databank().find(id);
}

} // namespace thermobank
