#include "model/exchange/pairs/pair_file.h"
#include "model/mixture/activity.h"
#include "model/pairs/pair_fit.h"
#include "model/pairs/pair_liquid.h"
#include "tests/mixture/flash_checks.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

const QString example = sourceFile("resources/examples/ethanol-water.csv");

PairFile readPair(const Input& input, const QStringList& names = {}) {
    const Databank databank(Workspace().folders());
    PairOptions options{.find = [&](const Component& described) { return databank.loadDescribed(described); }};
    std::ranges::transform(names, std::back_inserter(options.pair), standard);
    Diagnostics said;
    return readPairFile(input, options, said);
}

Result<PairFit> fitted(const PairFile& file, std::optional<PairModel> model = {}, const QStringList& parameters = {}) {
    return attempt([&](Diagnostics& said) { return fitPair({file.pair, file.data, model, parameters}, said); });
}

Equilibrium flashWith(const PairFile& file, const Binary& binary, double x, const Conditions& at) {
    Diagnostics said;
    return flash(Mixture(packageOf(info(binary.model).key), {file.pair, {{{0, 1}, {binary}}}}, said), {x, 1 - x}, at);
}

} // namespace

class PairFitTest : public QObject {
    Q_OBJECT

private slots:
    void theEquationsOfAPairAreTheGeneralOnes() {
        const std::vector pair{standard("acetone"), standard("water")};
        for (const PairModel model : {PairModel::Nrtl, PairModel::Wilson, PairModel::Uniquac}) {
            Diagnostics said;
            const Binary binary{model, {{"a", {0.7, -0.4}}, {"c", {0.35, 0.35}}}};
            const auto general =
                makeExcessModel(packageOf(info(model).key), {pair, {{{0, 1}, {binary}}}}, {0, 1}, said);
            general->setTemperature(300);
            PairActivity own(model, pair);
            own.set({0.7, -0.4}, 0.35);
            Numbers expected;
            general->logActivityCoefficients({0.3, 0.7}, expected);
            CHECK_CLOSE(own.logGammas(0.3)[0], expected[0], 1e-12);
            CHECK_CLOSE(own.logGammas(0.3)[1], expected[1], 1e-12);
        }
    }

    /// For ln γ₁ = A x₂², the gap has ln(x/(1 − x)) = A (2x − 1), and opens at A = 2.
    void theGapOfARegularSolution() {
        const auto regular = [](double a) { return [a](double x) { return Both{a * (1 - x) * (1 - x), a * x * x}; }; };
        CHECK_CLOSE(fractionOfLogit(tieLine(regular(3)).value()[0]), 0.0707202, 1e-5);
        QVERIFY(!tieLine(regular(1.99)));
        CHECK_CLOSE(weakestPoint(regular(1.5)).stability, 0.25, 1e-5);
    }

    /// Measured: 89.4 mol % of ethanol at 78.15 °C.
    void eachModelFindsTheAzeotrope() {
        const PairFile file = readPair(Input::ofFile(example));
        for (const PairModel model : {PairModel::Nrtl, PairModel::Wilson, PairModel::Uniquac}) {
            const auto fit = fitted(file, model);
            QVERIFY2(fit && fit->converged && fit->rms < 0.012 && !fit->splitsLiquid,
                     qPrintable(fit.diagnostics.toText()));
            QCOMPARE(fitted(file, model)->binary, fit->binary);
            const Equilibrium state = flashWith(file, fit->binary, 0.894, {{}, atmosphere, 0});
            CHECK_CLOSE(state.t, 351.3, 1e-3);
            CHECK_CLOSE(state.y[0], 0.894, 8e-3);
        }
    }

    void oneAzeotropeOrTwoDilutionsAreMetExactly() {
        const PairFile azeotrope =
            readPair(Input::ofText("T [C];P [mmHg];x1 = y1\n78,15;760;0,8943"), {"ethanol", "water"});
        const Equilibrium state = flashWith(azeotrope, fitted(azeotrope, {}, {"b"})->binary, 0.8943, {351.3, {}, 0});
        CHECK_CLOSE(state.p, atmosphere, 1e-6);
        CHECK_CLOSE(state.y[0], 0.8943, 1e-6);
        const PairFile dilute = readPair(Input::ofText("T [K]\tγ1∞\tγ2∞\n350\t6.0\t2.5"), {"ethanol", "water"});
        const auto [b12, b21] = fitted(dilute)->binary.matrices["b"];
        CHECK_CLOSE(b21 / 350 + b12 / 350 * std::exp(-0.3 * b12 / 350), std::log(6.0), 1e-4);
        CHECK_CLOSE(b12 / 350 + b21 / 350 * std::exp(-0.3 * b21 / 350), std::log(2.5), 1e-4);
    }

    /// At 25 °C water dissolves 7.3 % of 1-butanol by mass, and butanol 20.3 % of water.
    void aTieLineIsMetByTheFlash() {
        const PairFile file = readPair(Input::ofText("t/°C,wt% butanol (aqueous),wt% water (organic)\n25,7.3,20.3"),
                                       {"1-butanol", "water"});
        for (const PairModel model : {PairModel::Nrtl, PairModel::Uniquac}) {
            const PhaseShares liquids =
                flashWith(file, fitted(file, model)->binary, 0.2, {298.15, atmosphere}).liquids();
            CHECK_CLOSE(liquids.at(0).x[0], 0.4883, 1e-3);
            CHECK_CLOSE(liquids.at(1).x[0], 0.01878, 1e-3);
        }
        CHECK_CONTAINS(fitted(file, PairModel::Wilson).diagnostics.toText(), "never has two liquids");
    }

    /// Points that a flash has made with known parameters give those back.
    void knownParametersComeBack() {
        const std::vector<std::tuple<QStringList, Binary, Numbers>> cases{
            {{"methane", "carbon dioxide"}, {PairModel::Srk, {{"k", {0.0937, 0.0937}}}}, {230, 250}},
            {{"acetone", "water"},
             {PairModel::Nrtl, {{"a", {2, -1}}, {"b", {-400, 900}}, {"c", {0.45, 0.45}}}},
             {300, 330, 360}}};
        for (const auto& [names, binary, temperatures] : cases) {
            PairFile file{{standard(names[0]), standard(names[1])}, {{}}};
            for (const double t : temperatures) {
                for (int i = 1; i < 10; ++i) {
                    const double x = i * (binary.model == PairModel::Srk ? 0.025 : 0.1);
                    const Equilibrium state = flashWith(file, binary, x, {t, {}, 0});
                    file.data[0].points.push_back({t, state.p, x, state.y[0]});
                }
            }
            const auto fit = fitted(file, binary.model);
            QCOMPARE(fit->binary.matrices.keys(), binary.matrices.keys());
            const Binary plain = fitted(file, binary.model, binary.matrices.keys())->binary;
            for (const auto& [name, values] : binary.matrices.asKeyValueRange()) {
                CHECK_CLOSE(plain.matrices[name].first, values.first, 1e-3);
                CHECK_CLOSE(plain.matrices[name].second, values.second, 1e-3);
            }
        }
    }

    void doubtfulDataAreNamed() {
        const auto said = [](const std::function<void(std::vector<PairPoint>&)>& spoil) {
            PairFile file = readPair(Input::ofFile(example));
            spoil(file.data[0].points);
            return fitted(file).diagnostics.toText();
        };
        QVERIFY(!said([](auto&) {}).contains("consistency"));
        CHECK_CONTAINS(said([](auto& points) { std::ranges::transform(points, points.begin(), &PairPoint::mirrored); }),
                       "seem swapped");
        CHECK_CONTAINS(said([](auto& points) { points.push_back({371.5, atmosphere, 0, 0}); }),
                       "give Water a pressure of 1.06 times");
        CHECK_CONTAINS(
            said([](auto& points) { std::ranges::for_each(points, [](PairPoint& one) { *one.y -= 0.03; }); }),
            "consistency test");
        CHECK_CONTAINS(said([](auto& points) { points[7].y = 0.6826; }), "may be in error: 15");
        CHECK_CONTAINS(said([](auto& points) { points[1].x = 1.2; }),
                       "ethanol-water.csv:9: error: A mole fraction is from 0 to 1");
    }

    /// Wilson's equation makes the flat curve of an alcohol with an alkane, which has one liquid.
    void aFalseSplitIsAvoided() {
        PairFile file{{standard("ethanol"), standard("n-heptane")}, {{}}};
        for (int i = 1; i < 20; ++i) {
            const Equilibrium state =
                flashWith(file, {PairModel::Wilson, {{"a", {-2.6, -1.7}}}}, i / 20.0, {313.15, {}, 0});
            file.data[0].points.push_back({313.15, state.p, i / 20.0, state.y[0]});
        }
        const auto plain = fitted(file, {}, {"b"});
        QVERIFY(plain->splitsLiquid);
        CHECK_CONTAINS(plain.diagnostics.toText(), "split a liquid that the data show as one");
        const auto chosen = fitted(file);
        QVERIFY(!chosen->splitsLiquid && chosen->rms < plain->rms);
        for (const double x : {0.2, 0.4, 0.6}) {
            QVERIFY(flashWith(file, chosen->binary, x, {313.15, atmosphere}).splitLiquids.empty());
        }
    }

    void tablesInOtherLayouts_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("title")
            << "Ethanol (1) + water (2) at 101.325 kPa\nx1\ty1\tT/K\tγ1\tγ2\n0.3273\t0.5826\t354.65\t1.58\t1.23";
        QTest::newRow("units row") << "P;t;x Ethanol;y Ethanol\nmmHg;°C;mol%;mol%\n760;81,5;32,73;58,26";
        QTest::newRow("second component") << "T [K],P [atm],x(water),y2\n354.65,1,0.6727,0.4174";
        QTest::newRow("sub-heading") << "T (K)  x1  y1\nP = 1.01325 bar\n354.65  0.3273  0.5826";
        QTest::newRow("words") << "Temperature (°F),Pressure (kPa),Liquid mole fraction,Vapour mole fraction,y1 "
                                  "calc\n178.7,101.325,0.3273,0.5826,0.59";
        QTest::newRow("reversed")
            << "# component1: water\n# component2: ethanol\n# P: 1 atm\nT [K],x1,y1\n354.65,0.6727,0.4174";
        QTest::newRow("a title with commas")
            << "Run A,second still,by the authors,dry\ny1,x1,T [°C],P [kPa]\n0.5826,0.3273,81.5,101.325";
        QTest::newRow("by mass") << "P/kPa,T/K,w1 liquid,w1 vapor\n101.325,354.65,0.554406,0.781146";
    }

    void tablesInOtherLayouts() {
        QFETCH(QString, text);
        const PairPoint point = readPair(Input::ofText(text), {"ethanol", "water"}).data.at(0).points.at(0);
        CHECK_CLOSE(point.t, 354.65, 1e-6);
        CHECK_CLOSE(point.p, atmosphere, 1e-6);
        CHECK_CLOSE(point.x, 0.3273, 1e-4);
        CHECK_CLOSE(point.y, 0.5826, 1e-4);
    }

    void unclearTablesAreRefused() {
        CHECK_REFUSED(readPair(Input::ofText("T,x1,y1\n81.5,0.3,0.5", "a.csv")),
                      "a.csv:1: error: The column \"T\" has no unit");
        CHECK_REFUSED(readPair(Input::ofText("81.5,0.3,0.5", "a.csv")), "No row has headings");
        CHECK_REFUSED(readPair(Input::ofText("T/K,x1,T/K,x1\n350,0.3,360,0.5", "a.csv")), "side by side");
    }

    void thermoMlBlocksAreJoined() {
        const Input input = Input::ofFile(sourceFile("tests/data/pair-thermoml.xml"));
        const PairFile file = readPair(input, {"ethanol", "water"});
        QCOMPARE(file.data.at(0).points.size(), 3);
        CHECK_CLOSE(file.data[0].points[1].t, 354.65, 1e-9);
        CHECK_CLOSE(file.data[0].points[1].p, atmosphere, 1e-9);
        CHECK_CLOSE(file.data[0].points[1].y, 0.5826, 1e-9);
        QCOMPARE(readPair(input).pair.at(1).name, "Ethanol");
        CHECK_REFUSED(readPair(input, {"methanol", "water"}), "water + spirit of wine");
    }

    void aSavedFitKeepsItsPointsAndIsUsed() {
        const Workspace space;
        const Run fit = space.json({"fit-bips", example, "--parameters", "b", "--save"});
        QCOMPARE(fit.json["fits"][0]["parameters"]["c"][0].toDouble(), 0.3);
        const QJsonValue stored = space.json({"bips", "water", "ethanol", "--model", "nrtl"}).json["sets"][0];
        QCOMPARE(stored["parameters"]["b"][0], fit.json["fits"][0]["parameters"]["b"][1]);
        QCOMPARE(stored["measurements"][0]["points"][0][2].toDouble(), 0.981);
        CHECK_CONTAINS(stored["source"].toString(), "Fitted to 15 points at 351 to 369 K");
        QCOMPARE(space.run({"fit-bips", example, "--components", "water,ethanol", "--save"}).status, 0);
        CHECK_CONTAINS(space.run({"fit-bips", example, example, "--save"}).errors, "--together");
        QCOMPARE(space.json({"fit-bips", example, example, "--together"}).json["fits"][0]["points"].toInt(), 30);
    }

    void missingPairsAreFilledFromUnifac() {
        const Workspace space;
        const QStringList feed{"n-decane=1", "chlorobenzene=1", "acetone=1", "--P", "1atm", "--vf", "0"};
        const double expected = space.json(QStringList{"flash", "--model", "unifac"} + feed).json["T"].toDouble();
        for (const QString model : {"nrtl", "wilson", "uniquac"}) {
            QCOMPARE(
                space.run({"fit-bips", "--unifac", "--model", model, "n-decane", "chlorobenzene", "acetone", "--save"})
                    .status,
                0);
            const Run run = space.json(QStringList{"flash", "--model", model} + feed);
            CHECK_CLOSE(run.json["T"].toDouble(), expected, 0.012);
            CHECK_CONTAINS(run.errors, "binary parameters are estimates");
        }
    }
};

QTEST_GUILESS_MAIN(PairFitTest)
#include "pair_fit_test.moc"
