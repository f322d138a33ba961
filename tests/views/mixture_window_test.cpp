#include "plots/chart.h"
#include "tests/support/support.h"
#include "tests/views/driver.h"

using namespace thermobank;
using namespace thermobank::testing;

class MixtureWindowTest : public QObject {
    Q_OBJECT

private slots:
    void fromAPastedFeedToPhasesAndDiagrams() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("mixture");
        const Driver dialog = main.dialog("mixtureDialog");
        dialog.choose("feedBasis", "by mass");
        dialog.paste("feed", 0, 0, "ethanol\t52,3\nwater\t47,7");
        dialog.choose("activityModel", "NRTL");
        CHECK_CLOSE(dialog.cell("compositions", 0, 1).toDouble(), 0.3, 1e-3);
        CHECK_CLOSE(dialog.cell("phases", 0, 1).toDouble(), 81.5, 0.01); // The measured bubble point, in °C.
        dialog.choose("flashType", "Temperature, Pressure");
        dialog.type("firstCondition", "400 K");
        QCOMPARE(dialog.cell("phases", 2, 3), "1");

        dialog.page("Diagram");
        dialog.settle();
        const Chart* chart = dialog.find<Chart>("mixtureChart");
        for (const auto& [name, label] : {std::pair{"T-xy", "Temperature"},
                                          {"P-xy", "Pressure"},
                                          {"x-y", "In the vapor"},
                                          {"Bubble", "Pressure"},
                                          {"Against temperature", "Vapor fraction"}}) {
            dialog.choose("diagram", name);
            CHECK_CONTAINS(chart->data().yLabel, label);
            QVERIFY(chart->data().series.front().points.size() > 50);
        }
        dialog.choose("sweepProperty", "Density");
        dialog.type("sweepFrom", "20");
        CHECK_CLOSE(chart->data().series.front().points.first().y(), 909, 0.04); // Volumes add up, and really shrink.

        dialog.find<QLineEdit>("packageName")->setText("Still");
        dialog.click("savePackage");
        QCOMPARE(Databank(bench.space.folders()).package("Still").conditions, (Conditions{400, atmosphere}));
        dialog.click("deletePackage");
        QVERIFY(Databank(bench.space.folders()).packages().empty());
    }

    void aPastedTableIsFittedSavedFlashedAndExported() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("pairRegression");
        const Driver dialog = main.dialog("pairFit");
        dialog.type("firstPicker", "ethanol");
        dialog.type("secondPicker", "water");
        const QByteArray example = bytesOf(sourceFile("resources/examples/ethanol-water.csv"));
        dialog.paste("pairPoints", 0, 0, QString::fromUtf8(example.mid(example.indexOf("T [")).replace(',', '\t')));
        CHECK_CONTAINS(dialog.messages(), "no pressure");
        dialog.type("commonCondition", "1 atm");
        CHECK_CONTAINS(dialog.messages(), "Azeotrope at 78.");
        dialog.activate();
        dialog.typeInCell("pairPoints", 7, 2, "0.68");
        QCOMPARE(dialog.cell("pairPoints", 7, 2), "0.68");
        CHECK_CONTAINS(dialog.messages(), "may be in error: 8.");
        dialog.click("excludeSuspects");
        dialog.click("save");
        const auto stored = Databank(bench.space.folders())
                                .typedBinary(Bank::User, {standard("ethanol"), standard("water")}, PairModel::Nrtl);
        QVERIFY(stored && stored->data.back().points.at(7).excluded);
        dialog.click("flashPair");
        const Driver calculator = dialog.dialog("mixtureDialog");
        calculator.page("Phases");
        calculator.settle();
        CHECK_CLOSE(calculator.cell("phases", 0, 1).toDouble(), 79.85, 3e-3); // Measured, in °C.
        prompts::preset(bench.space.path("pair.cmp"));
        calculator.click("exportCmp");
        CHECK_CONTAINS(bytesOf(bench.space.path("pair.cmp")),
                       QString::number(stored->matrices["b"].first, 'g', 10).left(6));
    }

    void theCalculatorChoosesAModelAndShowsTwoLiquids() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("mixture");
        const Driver dialog = main.dialog("mixtureDialog");
        dialog.paste("feed", 0, 0, "toluene\t1\nwater\t1");
        CHECK_CONTAINS(dialog.messages(), "UNIFAC is used");
        CHECK_CLOSE(dialog.cell("phases", 0, 1).toDouble(), 84.1, 0.01); // Measured, in °C.
        QVERIFY(dialog.cell("compositions", 1, 3).toDouble() > 0.999);
        dialog.choose("activityModel", "NRTL");
        CHECK_CONTAINS(dialog.messages(), "no binary parameters");
        dialog.click("estimatePairs");
        CHECK_CLOSE(dialog.cell("phases", 0, 1).toDouble(), 84.1, 0.01);
        dialog.page("Diagram");
        dialog.settle();
        QCOMPARE(dialog.find<Chart>("mixtureChart")->data().series.at(2).name, "Two liquids");
    }

    void aCmpFileOpensAndIsExported() {
        const Bench bench;
        const Driver main = bench.driver();
        main.trigger("mixture");
        const Driver dialog = main.dialog("mixtureDialog");
        prompts::preset(sourceFile("tests/data/pair.cmp"));
        dialog.click("openCmp");
        dialog.dialog("importDialog").click("import");
        dialog.activate();
        QCOMPARE(dialog.find<QComboBox>("stateEquation")->currentText(), "SRK");
        QCOMPARE(dialog.find<QComboBox>("activityModel")->currentText(), "NRTL");
        QCOMPARE(dialog.cell("feed", 1, 1), "0.75");
        dialog.typeInCell("feed", 0, 1, "0.75");
        prompts::preset(bench.space.path("out.cmp"));
        dialog.click("exportCmp");
        CHECK_CONTAINS(bytesOf(bench.space.path("out.cmp")), "PPC_Z = 1, 0.5");
    }

    void theBipsWindowShowsADiagramThatFollowsIt() {
        const Bench bench;
        const Driver main = bench.driver();
        bench.window->open("ethanol");
        main.trigger("bips");
        const Driver bips = main.dialog("bipDialog");
        bips.type("secondPicker", "water");
        bips.click("copyParameters");
        bips.click("pairDiagram");
        const Chart* chart = bips.dialog("mixtureDialog").find<Chart>("mixtureChart");
        const double middle = chart->data().series.at(0).points.at(40).y();
        CHECK_CLOSE(middle, 79.8, 0.01); // Measured, in °C.
        bips.paste("pairParameters", 1, 3, "0\t0");
        QVERIFY(chart->data().series.at(0).points.at(40).y() > middle + 5);
    }
};

QTEST_MAIN(MixtureWindowTest)
#include "mixture_window_test.moc"
