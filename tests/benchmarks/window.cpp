// window_benchmark fill|launch|use FOLDER [SHARE]: fills that share of every ID range with copies of standard
// components; or starts the window as the program does and quits once it is painted; or times its use. window.py runs
// it.

#include "model/bank/sqlite/standard_bank.h"
#include "model/text/installed_file.h"
#include "model/text/language.h"
#include "plots/chart.h"
#include "views/common/grid.h"
#include "views/dialogs/plot_dialog.h"
#include "views/list/component_list.h"
#include "views/main_window.h"

#include <QApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QTabWidget>
#include <QWindow>

using namespace thermobank;

namespace {

void fillBanks(const Folders& folders, double share) {
    const Databank source(Folders{folders.work + "/none"});
    const std::vector<Summary>& standard = source.summaries(Bank::Standard);
    for (const Bank bank : allBanks) {
        const BankInfo& range = info(bank);
        Collection copies;
        for (int i = 0; i < share * (range.lastId - range.firstId + 1); ++i) {
            Component component = source.load(standard[i % standard.size()].id);
            component.id = range.firstId + i;
            component.identity.clear();
            copies.components.push_back(component);
        }
        if (bank == Bank::Standard) {
            const QString folder = folders.work + "/../share/thermobank";
            QDir().mkpath(folder);
            QDir().mkpath(folders.pool);
            StandardBank::create(folder + "/standard.tbank", copies);
        } else {
            Databank(folders).add(copies, {bank});
        }
    }
}

/// A layout, a plot's redrawing and the painting each take a turn of the event loop.
void settle() {
    for (int turn = 0; turn < 4; ++turn) {
        QCoreApplication::processEvents();
    }
}

/// Prints the median, the ninth decile and the longest time of an action with its repainting, in ms.
void timeEach(const char* name, int count, const std::function<void(int)>& act) {
    std::vector<double> times;
    for (int i = 0; i < count; ++i) {
        QElapsedTimer timer;
        timer.start();
        act(i);
        settle();
        times.push_back(1e-6 * double(timer.nsecsElapsed()));
    }
    std::ranges::sort(times);
    QTextStream(stdout) << name << ' ' << times[times.size() / 2] << ' ' << times[times.size() * 9 / 10] << ' '
                        << times.back() << '\n';
}

/// Prints the longest time that the event loop does not turn during an action, in ms.
void timeBlocking(const char* name, const std::function<void()>& act) {
    QElapsedTimer since;
    qint64 longest = 0;
    QTimer beat;
    QObject::connect(&beat, &QTimer::timeout, [&] { longest = std::max(longest, since.restart()); });
    beat.start(1);
    since.start();
    act();
    longest = std::max(longest, since.restart());
    settle();
    QTextStream(stdout) << name << ' ' << std::max(longest, since.elapsed()) << '\n';
}

void use(MainWindow& window) {
    auto* search = window.findChild<QLineEdit*>("search");
    auto* list = window.findChild<ComponentList*>();
    QStringList typed;
    for (const QString name : {"ethyl acetate", "toluene", "carbon dioxide", "1-butanol", "7732-18-5", "chloroform"}) {
        for (int length = 1; length <= name.size(); ++length) {
            typed << name.left(length);
        }
    }
    timeEach("keystroke", int(typed.size()), [&](int i) { search->setText(typed[i]); });
    timeBlocking("firstShown", [&] { list->announceCurrent(); });
    search->clear();
    timeEach("selection", 60, [&](int i) { list->reveal(30 + i); });
    auto* pages = window.findChild<QTabWidget*>("pages");
    const int usual = pages->currentIndex();
    for (int page = 0; page < pages->count(); ++page) {
        if (page != usual) {
            timeBlocking(qPrintable(formatted("firstPage%1", page)), [&] { pages->setCurrentIndex(page); });
            timeEach(qPrintable(formatted("selectionOnPage%1", page)), 60,
                     [&](int i) { list->reveal(90 + 60 * page + i); });
        }
    }
    pages->setCurrentIndex(usual);
    std::vector<int> ids(20);
    std::iota(ids.begin(), ids.end(), 50);
    auto* plot = new PlotDialog(window.session(), ids, key::vaporPressure, &window);
    plot->show();
    while (!plot->windowHandle()->isExposed()) {
        QCoreApplication::processEvents();
    }
    timeEach("redraw", 40, [&](int) { plot->findChild<Chart*>()->showAll(); });
    delete plot;
    window.open("8005");
    timeBlocking("edit", [&] {
        window.session().edit(*window.session().find(8005), "Rename", [](Component& one) { one.name += "x"; });
    });
    for (const char* command : {"new", "fill", "plot", "export", "print", "regression", "assays", "bips", "unifac",
                                "compare", "mixture", "listUser", "manual"}) {
        timeBlocking(command, [&] { window.findChild<QAction*>(command)->trigger(); });
        qDeleteAll(window.findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    }
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    QTextStream(stdout) << "megabytes "
                        << QString(status.readAll()).section("VmHWM:", 1).simplified().section(' ', 0, 0).toInt() / 1024
                        << '\n';
    ids.clear();
    std::ranges::transform(window.session().databank().summaries(Bank::User), std::back_inserter(ids), &Summary::id);
    timeBlocking("deleteAll",
                 [&] { window.session().commit("Delete", [&](Databank& databank) { return databank.remove(ids); }); });
    timeBlocking("undoThat", [&] { window.session().undoStack().undo(); });
    list->showBank(Bank::Standard);
    timeBlocking("selectAll", [&] { list->grid()->selectAll(); });
    timeBlocking("sortThose", [&] { list->grid()->horizontalHeader()->setSortIndicator(1, Qt::AscendingOrder); });
    timeBlocking("exportThose", [&] { window.findChild<QAction*>("export")->trigger(); });
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    installTranslations();
    const QStringList words = QApplication::arguments();
    const Folders folders{words.value(2) + "/work", words.value(2) + "/pool", words.value(2) + "/job"};
    if (words.value(1) == "fill") {
        fillBanks(folders, words.value(3).toDouble());
        return 0;
    }
    setProgramFolder(words.value(2) + "/bin");
    MainWindow window(folders);
    window.show();
    while (!window.windowHandle()->isExposed()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    settle();
    if (words.value(1) == "use") {
        use(window);
    }
    std::_Exit(0);
}
