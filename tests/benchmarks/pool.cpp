// pool_benchmark: a full pool in a folder beside one on PostgreSQL, under 50 writers and behind a slow network.

#include "model/bank/databank.h"
#include "tests/support/relay.h"
#include "tests/support/server.h"
#include "tests/support/support.h"
#include "views/main_window.h"

#include <QApplication>
#include <QSettings>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

constexpr int writerCount = 50;
constexpr int changesOfEach = 10;

void fillPool(const Folders& folders, int count) {
    Collection copies{allStandard()};
    copies.components.resize(count);
    for (Component& component : copies.components) {
        component.name = "Pool " + component.name;
        component.identity.clear();
    }
    Databank(folders).add(copies, {Bank::Pool});
}

/// One writer's process. By turns it adds a component, and appends its name to the notes of the component `edited`.
/// What is refused it repeats. It prints the number of refusals, and the time of each accepted change in ms.
void write(const Folders& folders, const QString& name, int edited) {
    Databank databank(folders);
    const Component pattern = databank.load(6010);
    std::puts("ready");
    std::fflush(stdout);
    std::getchar();
    int refusals = 0;
    QStringList times;
    for (int i = 0; i < changesOfEach; ++i) {
        const auto change = [&](Diagnostics&) {
            if (i % 2 == 0) {
                databank.copy(pattern.id, formatted("%1 %2", name, i), {Bank::Pool});
                return;
            }
            const Component before = databank.load(edited);
            Component after = before;
            after.notes += formatted("<%1 %2>", name, i);
            databank.update(before, after);
        };
        QElapsedTimer timer;
        timer.start();
        while (!attempt(change)) {
            ++refusals;
            databank.refresh();
        }
        times << QString::number(timer.elapsed());
    }
    QTextStream(stdout) << refusals << ' ' << times.join(' ') << Qt::endl;
}

void race(const QString& title, PoolKind kind, int editedComponents) {
    const Workspace space(kind);
    constexpr int atStart = 2000 - writerCount * changesOfEach / 2;
    fillPool(space.folders(), atStart);
    std::array<QProcess, writerCount> writers;
    for (int i = 0; QProcess & writer : writers) {
        const Folders folders = space.foldersOf(formatted("w%1", i));
        writer.start(QCoreApplication::applicationFilePath(),
                     {folders.work, folders.poolPlace(), QString::number(6000 + i++ % editedComponents)});
        writer.waitForReadyRead(-1);
        writer.readAll();
    }
    QElapsedTimer timer;
    timer.start();
    for (QProcess& writer : writers) {
        writer.closeWriteChannel();
    }
    int refusals = 0;
    std::vector<int> times;
    for (QProcess& writer : writers) {
        writer.waitForReadyRead(-1);
        const QByteArrayList words = writer.readAll().trimmed().split(' ');
        refusals += words.front().toInt();
        std::ranges::transform(words.mid(1), std::back_inserter(times),
                               [](const QByteArray& word) { return word.toInt(); });
    }
    const double seconds = 1e-3 * double(timer.elapsed());
    std::ranges::for_each(writers, [](QProcess& writer) { writer.waitForFinished(-1); });
    const Databank databank(space.folders());
    qsizetype kept = std::ssize(databank.summaries(Bank::Pool)) - atStart;
    for (int i = 0; i < editedComponents; ++i) {
        kept += databank.load(6000 + i).notes.count("<w");
    }
    std::ranges::sort(times);
    QTextStream(stdout) << formatted(
        "%1: %2 accepted, %3 kept, %4 refused and repeated; %5 a second; median %6 ms, worst tenth from %7 ms\n", title,
        times.size(), kept, refusals, double(times.size()) / seconds, times[times.size() / 2],
        times[times.size() * 9 / 10]);
}

/// Prints how long something takes, and the longest time in it that the window's event loop does not turn.
void watch(const QString& title, const std::function<void()>& act, const std::function<bool()>& isDone) {
    QElapsedTimer whole;
    QElapsedTimer since;
    qint64 longest = 0;
    QTimer beat;
    QObject::connect(&beat, &QTimer::timeout, [&] { longest = std::max(longest, since.restart()); });
    beat.start(1);
    whole.start();
    since.start();
    act();
    while (!isDone()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QTextStream(stdout) << formatted("  %1: %2 ms, longest stop of the window %3 ms\n", title, whole.elapsed(),
                                     std::max(longest, since.elapsed()));
}

void useThrough(const Workspace& space, int delay) {
    QTextStream(stdout) << formatted("A full pool, %1 ms added to each round trip\n", delay);
    const Relay relay{std::chrono::milliseconds(delay)};
    MainWindow window({.work = space.path("work")});
    window.show();
    window.open("water");
    QTest::qWait(500);
    Session& session = window.session();
    const Folders folders{.work = space.path("work"),
                          .poolServer = relay.uri(space.database(), "guarded") + "?password=open"};
    watch(
        "the list, with the login", [&] { session.open(folders); }, [&] { return session.databank().contains(7999); });
    watch("then the first component", [&] { window.open("7999"); }, [&] { return session.find(7999).has_value(); });
    QTest::qWait(500);
    watch("another component", [&] { window.open("6500"); }, [] { return true; });
    const QString name = formatted("After %1", delay);
    watch(
        "a change",
        [&] { session.edit(session.find(6500).value(), "Rename", [&](Component& one) { one.name = name; }); },
        [] { return true; });
    QProcess colleague;
    colleague.start(QCoreApplication::applicationDirPath() + "/thermobank-cli",
                    Workspace::optionsFor(space.folders()) + QStringList{"set", "6500", "notes=" + name});
    watch(
        "a colleague's command, from its start until it shows", [] {},
        [&] { return session.find(6500).value().notes == name; });
    colleague.waitForFinished();
}

} // namespace

int main(int argc, char** argv) {
    if (argc == 4) {
        const QCoreApplication application(argc, argv);
        write({argv[1], argv[2]}, QFileInfo(argv[1]).fileName(), QString(argv[3]).toInt());
        return 0;
    }
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Benchmark");
    TestServer& server = TestServer::instance();
    server.kill();
    server.start({"-c", "fsync=on"});
    for (const int edited : {writerCount, 5}) {
        race(formatted("Server, %1 components edited", edited), PoolKind::Server, edited);
        race(formatted("Folder, %1 components edited", edited), PoolKind::Folder, edited);
    }
    const Workspace space(PoolKind::Server);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, space.path("settings"));
    fillPool(space.folders(), 2000);
    server.grant(space.database(), "guarded", "write");
    server.query("postgres", "admin", "ALTER ROLE guarded PASSWORD 'open'");
    useThrough(space, 0);
    useThrough(space, 50);
    return 0;
}
