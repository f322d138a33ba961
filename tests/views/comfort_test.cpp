#include "model/bank/sqlite/connection.h"
#include "model/data/method_errors.h"
#include "model/exchange/tables/cells.h"
#include "model/exchange/tables/component_table.h"
#include "model/text/language.h"
#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"
#include "views/common/local_numbers.h"
#include "views/list/component_list.h"

#include <QHeaderView>
#include <QListWidget>
#include <QProgressDialog>
#include <QTextBrowser>

using namespace thermobank;
using namespace thermobank::testing;

class ComfortTest : public QObject {
    Q_OBJECT

private slots:
    /// The whole program is in German here, since the catalogue keeps its first names.
    void initTestCase() {
        QLocale::setDefault(QLocale(QLocale::German));
        installTranslations();
    }

    void numbersHaveCommasOnTheScreenAndPointsInFiles() {
        const Bench bench;
        const Driver main = bench.driver();
        QCOMPARE(propertyInfo(key::vaporPressure).name, "Dampfdruck");
        main.type("search", "7732-18-5");
        QCOMPARE(main.cell("components", 0, 3), "18,02");
        main.trigger("assays");
        const Driver dialog = main.dialog("assayDialog");
        dialog.click("exampleAssay");
        dialog.type("bulkGravity", "34,1250");
        QCOMPARE(dialog.find<QLineEdit>("bulkGravity")->text(), "34,1250");
        QCOMPARE(dialog.cell("cuts", 0, 4), "0,200");
        prompts::preset(bench.space.path("assay.csv"));
        dialog.click("exportAssay");
        CHECK_CONTAINS(bytesOf(bench.space.path("assay.csv")), "# api: 34.125\r\n");
        QCOMPARE(localNumbers("At 1.5 K (2.5e-3), not \"1.5\", a1.5.csv or 1.2.3."),
                 "At 1,5 K (2,5e-3), not \"1.5\", a1.5.csv or 1.2.3.");
        QCOMPARE(localNumbers("0.5 % by ChemSep 8.32"), "0,5 % by ChemSep 8.32");
    }

    void anExportedPlotIsTheSameInEveryLocale() {
        const auto picture = [] {
            Chart chart;
            chart.setData({"x at 1.5 bar", "y", false, {{"line", Series::Style::Line, 0, {{0.1, 0.2}, {0.3, 0.7}}}}});
            return chart.toImage({400, 300});
        };
        const QImage german = picture();
        QLocale::setDefault(QLocale::c());
        const QImage plain = picture();
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(german, plain);
    }

    void aSelectionOutlivesSortingAndTheSearchCanBeCleared() {
        const Bench bench;
        const Driver main = bench.driver();
        main.type("search", "xylene");
        auto* list = bench.window->findChild<ComponentList*>();
        for (const int row : {1, 3}) {
            list->grid()->selectionModel()->select(list->grid()->model()->index(row, 0),
                                                   QItemSelectionModel::Select | QItemSelectionModel::Rows);
        }
        const std::vector<int> chosen = list->selectedIds();
        QCOMPARE(chosen.size(), 3);
        list->grid()->horizontalHeader()->setSortIndicator(5, Qt::DescendingOrder);
        QVERIFY(std::ranges::is_permutation(list->selectedIds(), chosen));
        QTest::mouseClick(main.find<QLineEdit>("search")->findChild<QAbstractButton*>(), Qt::LeftButton);
        QCOMPARE(main.find<QLineEdit>("search")->text(), "");
    }

    void theEditorFollowsTheSearchAtAPause() {
        const Bench bench;
        const Driver main = bench.driver();
        QTest::keyClicks(main.find<QLineEdit>("search"), "7732-18-5");
        QTRY_COMPARE(main.label("componentName"), "Water");
    }

    void aThousandsPointIsNotTakenForADecimalPoint() {
        const Bench bench;
        bench.driver().trigger("assays");
        const Driver dialog = bench.driver().dialog("assayDialog");
        dialog.click("exampleAssay");
        dialog.type("bulkGravity", "34.125");
        CHECK_CONTAINS(dialog.label("bulkGravityProblem"), "34125 oder 34,125");
        dialog.type("bulkGravity", "34,125");
        QCOMPARE(dialog.find<QLineEdit>("bulkGravity")->text().left(6), "34,125");
        QCOMPARE(dialog.label("bulkGravityProblem"), "");
        QCOMPARE(readNumber("34.125"), 34.125); // As in a file.
        const CellTable pasted{.rows = {{.cells = {"25", "3.150"}}}, .separator = '\t'};
        CHECK_REFUSED(NumberReader(pasted, DecimalMark::Unknown, [](int) { return true; })("3.150", 1), "3150");
    }

    void filesAndSourcesOfAnotherLanguageAreUnderstood() {
        Diagnostics said;
        const Component solvent =
            csv::read(Input("Name,Melting point (K),Kritische Temperatur (K)\nSolvent,250,600\n"), {}, said)
                .components.at(0);
        QCOMPARE(solvent.constant(key::normalFreezingPoint), 250.0);
        QCOMPARE(solvent.constant(key::criticalTemperature), 600.0);
    }

    void aDamagedBankOffersItsRestore() {
        const Bench bench([](const Workspace& space) {
            space.run({"copy", "water"});
            space.write("work/user.tbank", "Nonsense");
        });
        const Driver main = bench.driver();
        const QDateTime when = QDir(bench.space.path("work/backups")).entryInfoList(QDir::Files).at(0).lastModified();
        prompts::preset(
            formatted(Tr::tr("%1 bank, as it was at %2"), info(Bank::User).name, when.toString("yyyy-MM-dd HH:mm:ss")));
        main.click("offerRestore");
        QCOMPARE(main.label("bankProblems"), "");
        CHECK_CONTAINS(main.label("complaint"), "user.tbank.replaced-");
        QCOMPARE(bench.stored(8000).name, "Water (copy)");
    }

    void theHelpMenuShowsEveryPage() {
        const Bench bench;
        bench.driver().trigger("manual");
        const Driver help = bench.driver().dialog("helpDialog");
        auto* pages = help.find<QListWidget>("helpPages");
        CHECK_CONTAINS(help.find<QTextBrowser>("helpView")->toPlainText().left(60), "From a name to a simulator");
        QSet<QString> texts;
        for (int i = 0; i < pages->count(); ++i) {
            if (pages->item(i)->flags() != Qt::NoItemFlags) {
                pages->setCurrentRow(i);
            }
            texts << help.find<QTextBrowser>("helpView")->toPlainText().left(400);
        }
        QCOMPARE(texts.size(), QDir(sourceFile("docs")).entryList({"*.md"}).size() - 1); // All but the contents.
        QVERIFY(!texts.contains(QString()));
    }

    void aLongChangeCanBeCancelled() {
        const Bench bench;
        QTimer user;
        connect(&user, &QTimer::timeout, this, [] {
            if (auto* box = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget())) {
                QTest::keyClick(box, Qt::Key_Escape);
            }
        });
        user.start(10);
        const Collection many{std::vector(1900, standard("water"))};
        const auto result = bench.window->session().commit("Add", [&](Databank& databank) {
            for (const QDeadlineTimer limit(60000); !isCancelled() && !limit.hasExpired();) {
                QTest::qSleep(10); // So that it is long on any machine.
            }
            return databank.add(many);
        });
        QCOMPARE(result.diagnostics.firstError(), Tr::tr("Cancelled. Nothing was changed."));
        QVERIFY(Databank(bench.space.folders()).summaries(Bank::User).empty());
    }

    /// The other writer lets go only once the box is shown, which takes a window that is alive.
    void anEditWaitsVisiblyForAnotherWriter() {
        const Bench bench([](const Workspace& space) { space.run({"copy", "water"}); });
        bench.window->open("8000");
        const Driver main = bench.driver();
        main.page(Tr::tr("Constants"));
        Connection other(bench.space.folders().fileOf(Bank::User), Connection::Access::Write);
        for (const bool cancel : {true, false}) {
            main.activate();
            other.run("BEGIN IMMEDIATE");
            QTimer user;
            connect(&user, &QTimer::timeout, this, [&] {
                if (auto* box = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget())) {
                    user.stop();
                    if (cancel) {
                        QTest::keyClick(box, Qt::Key_Escape);
                    } else {
                        other.rollBack();
                    }
                }
            });
            user.start(10);
            main.typeInCell("constants", 1, 1, "650 K");
            QVERIFY(!user.isActive());
            other.rollBack();
            QCOMPARE(bench.window->focusWidget(), main.find("constants"));
            CHECK_CLOSE(bench.stored(8000).constant("criticalTemperature"), cancel ? 647.1 : 650, 1e-4);
        }
        QCOMPARE(bench.window->session().undoStack().count(), 1);
    }

    /// Each control can be reached with Tab and has a name for a screen reader, and each window fits 1280 x 800.
    void everyWindowWorksByKeyboardAndFits() {
        const Bench bench([](const Workspace& space) { space.run({"copy", "ethanol"}); });
        bench.window->open("8000");
        for (const char* command :
             {"new", "fill", "equations", "plot", "export", "print", "regression", "assays", "folders", "poolServer",
              "bips", "unifac", "compare", "mixture", "units", "history", "deleted", "manual"}) {
            bench.driver().trigger(command);
            QDialog* dialog = bench.window->findChildren<QDialog*>(Qt::FindDirectChildrenOnly).last();
            const QSize least = dialog->minimumSizeHint();
            QVERIFY2(least.width() <= 1270 && least.height() <= 770,
                     qPrintable(formatted("%1: %2 x %3", QString(command), least.width(), least.height())));
            for (const QWidget* control : dialog->findChildren<QWidget*>()) {
                const auto* asButton = qobject_cast<const QAbstractButton*>(control);
                const bool isControl = asButton != nullptr || control->inherits("QLineEdit") ||
                                       control->inherits("QComboBox") || control->inherits("QTableView");
                if (isControl && !control->objectName().isEmpty() && !control->objectName().startsWith("qt_") &&
                    control->isVisible() && !control->parent()->inherits("QComboBox")) {
                    QVERIFY2((control->focusPolicy() & Qt::TabFocus) != 0 &&
                                 !(asButton != nullptr ? asButton->text() : control->accessibleName()).isEmpty(),
                             qPrintable(control->objectName()));
                }
            }
            delete dialog;
        }
    }
};

QTEST_MAIN(ComfortTest)
#include "comfort_test.moc"
