#include "tests/views/driver.h"
#include "views/common/application.h"

#include <QMessageBox>
#include <QProgressDialog>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// Makes every access to a bank hang in the kernel, as on a stalled network folder: SQLite opens the bank's journal,
/// and that is a pipe which nobody writes.
class Stall {
public:
    explicit Stall(const QString& bankFile) : m_pipe(QFile::encodeName(bankFile + "-journal")) {
        if (mkfifo(m_pipe, 0600) != 0) {
            qFatal("A pipe cannot be made.");
        }
    }
    ~Stall() {
        const int handle = open(m_pipe, O_RDWR);
        unlink(m_pipe);
        close(handle);
    }
    Stall(const Stall&) = delete;
    Stall& operator=(const Stall&) = delete;

private:
    QByteArray m_pipe;
};

void fillPoolAndUserBank(const Workspace& space) {
    space.run({"copy", "ethanol", "--bank", "pool", "--name", "Team ethanol"});
    space.run({"copy", "water"});
}

constexpr int longestWait = 30000; // ms

} // namespace

class StayingAliveTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowWorksWhileThePoolDoesNotAnswer() {
        const Bench bench(fillPoolAndUserBank);
        const Driver main = bench.driver();
        {
            const Stall stall(bench.space.path("pool/pool.tbank"));
            QTRY_VERIFY_WITH_TIMEOUT(main.label("bankProblems").contains("does not answer. It is shown as it was"),
                                     longestWait);
            bench.window->open("Team ethanol");
            CHECK_CONTAINS(main.label("componentDetails"), "Pool bank, read-only");
            main.trigger("copy");
            main.page("Constants");
            main.typeInCell("constants", 1, 1, "515 K");
            QCOMPARE(bench.window->session().find(8001).value().constant(key::criticalTemperature), 515.0);
        }
        QTRY_COMPARE_WITH_TIMEOUT(main.label("bankProblems"), "", longestWait);
        QCOMPARE(bench.stored(8001).constant(key::criticalTemperature), 515.0);
    }

    void theWindowOpensAndClosesWithoutThePool() {
        std::optional<Stall> stall;
        Bench bench([&](const Workspace& space) {
            fillPoolAndUserBank(space);
            stall.emplace(space.path("pool/pool.tbank"));
        });
        CHECK_CONTAINS(bench.driver().label("bankProblems"), "does not answer, so its components are missing");
        QVERIFY(bench.window->session().find(8000));
        stall.reset();
        QTRY_VERIFY_WITH_TIMEOUT(bench.window->session().find(6000), longestWait);

        stall.emplace(bench.space.path("pool/pool.tbank"));
        QTRY_VERIFY_WITH_TIMEOUT(bench.window->session().databank().isSilent(Bank::Pool), longestWait);
        bench.window.reset();
        stall.reset();
        QCOMPARE(bench.stored(6000).name, "Team ethanol");
    }

    /// The pool stalls just before the change, which therefore waits. Only a window that is alive can cancel it.
    void aChangeToAStalledPoolIsCancelledForGood() {
        const Bench bench(fillPoolAndUserBank);
        bench.driver();
        Session& session = bench.window->session();
        QTimer user;
        connect(&user, &QTimer::timeout, this, [] {
            if (auto* box = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget())) {
                QTest::keyClick(box, Qt::Key_Escape);
            }
        });
        user.start(10);
        {
            const Stall stall(bench.space.path("pool/pool.tbank"));
            QCOMPARE(session.edit(session.find(6000).value(), "Rename", [](Component& one) { one.name = "Lost"; }),
                     "Cancelled. Nothing was changed.");
        }
        user.stop();
        QCOMPARE(bench.space.run({"set", "Team ethanol", "notes=It is not locked"}).status, 0);
        QTRY_COMPARE_WITH_TIMEOUT(session.find(6000).value_or(Component()).notes, "It is not locked", longestWait);
    }

    void cancelStopsTheWorkItself() {
        for (const bool byClosing : {false, true}) {
            auto task = std::make_unique<BackgroundTask>();
            const auto stage = std::make_shared<std::atomic<int>>(0);
            task->start(
                [stage] {
                    const auto end = qScopeGuard([&] { *stage = 2; });
                    *stage = 1;
                    for (const QDeadlineTimer limit(2 * longestWait); !limit.hasExpired(); QTest::qSleep(1)) {
                        stopIfCancelled();
                    }
                    return 0;
                },
                [](int) { QFAIL("The result of cancelled work is used."); });
            QTRY_VERIFY_WITH_TIMEOUT(*stage == 1 && task->isVisible(), longestWait);
            if (byClosing) {
                task.reset();
            } else {
                QTest::mouseClick(task->findChild<QAbstractButton*>("cancelTask"), Qt::LeftButton);
            }
            QTRY_COMPARE_WITH_TIMEOUT(stage->load(), 2, longestWait);
        }
    }

    void anExceptionEndsOneEventAndNotTheProgram() {
        BackgroundTask task;
        task.start([] { return std::vector<int>().at(0); }, [](int) { QFAIL("There is no result."); });
        const auto box = [] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()); };
        QTRY_VERIFY(box() != nullptr);
        CHECK_CONTAINS(box()->text(), "a fault of its own");
        box()->close();
    }
};

int main(int argc, char** argv) {
    const Application application(argc, argv);
    StayingAliveTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "staying_alive_test.moc"
