#include "model/mixture/diagrams.h"
#include "tests/mixture/flash_checks.h"

#include <QRandomGenerator>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Numbers randomComposition(QRandomGenerator& random, size_t count, double spread) {
    Numbers x(count);
    std::ranges::generate(x, [&] { return std::exp(-random.bounded(spread)); });
    normalise(x);
    return x;
}

/// The least distance of many random phases from the state's tangent plane. If the state has the lowest Gibbs energy,
/// none is below it.
double leastTangentDistance(const Mixture& mixture, const Equilibrium& state, QRandomGenerator& random) {
    const auto logFugacities = [&](const PhaseState& phase) {
        Numbers values = findPhaseProperty("fugacity")->calculate(mixture, phase);
        std::ranges::transform(values, values.begin(), [](double f) { return std::log(f); });
        return values;
    };
    const Numbers plane = logFugacities(state.phases().back().first);
    double least = INFINITY;
    for (int trial = 0; trial < 600; ++trial) {
        const Numbers w = randomComposition(random, plane.size(), trial % 3 == 0 ? 12 : 4);
        least = std::min(least, dot(w, logFugacities({Phase(trial % 2), state.t, state.p, w})) - dot(w, plane));
    }
    return least;
}

Run flashed(const QString& words) {
    return Workspace().json(("flash " + words).split(' '));
}

} // namespace

class TwoLiquidsTest : public QObject {
    Q_OBJECT

private slots:
    void randomFeeds_data() {
        QTest::addColumn<QStringList>("names");
        QTest::addColumn<QString>("model");
        QTest::addColumn<double>("p");
        QTest::newRow("entrainer") << QStringList{"ethanol", "water", "cyclohexane"} << "unifac" << atmosphere;
        QTest::newRow("decanter") << QStringList{"1-butanol", "water", "n-butyl acetate", "methanol"} << "nrtl"
                                  << atmosphere;
        QTest::newRow("pair") << QStringList{"1-butanol", "water"} << "uniquac" << 3e4;
        QTest::newRow("steam stripper") << QStringList{"n-hexane", "n-decane", "water"} << "srk" << 2e5;
        QTest::newRow("separator") << QStringList{"methane", "propane", "n-decane", "water", "hydrogen sulfide"} << "pr"
                                   << 2e6;
    }

    void randomFeeds() {
        QFETCH(QStringList, names);
        QFETCH(QString, model);
        QFETCH(double, p);
        const auto mixture = mixtureOf(names, model);
        const bool hasGas = names.contains("methane");
        QRandomGenerator random(20);
        int threePhase = 0;
        for (int trial = 0; trial < 60; ++trial) {
            const Numbers z = randomComposition(random, names.size(), 3);
            const Conditions at = hasGas
                                      ? Conditions{280 + random.bounded(180.0), p * std::exp(random.bounded(3.0) - 1.5)}
                                      : Conditions{{}, p, std::clamp(random.bounded(1.2) - 0.1, 0.0, 1.0)};
            const auto state = attempt([&](Diagnostics&) { return flash(*mixture, z, at); });
            QVERIFY2(state, qPrintable(formatted("%1: %2", trial, state.diagnostics.toText())));
            QCOMPARE(formatted("%1 %2", trial, violation(*mixture, z, *state, 1e-6)), formatted("%1 ", trial));
            QVERIFY2(leastTangentDistance(*mixture, *state, random) > -1e-6, qPrintable(QString::number(trial)));
            const Equilibrium again =
                flash(*mixture, z, {.p = state->p, .enthalpy = whole(*mixture, *state, "enthalpy")});
            CHECK_CLOSE(again.t, state->t, 1e-6);
            QVERIFY(std::abs(again.vaporFraction - state->vaporFraction) < 1e-4);
            threePhase += state->phases().size() == 3 ? 1 : 0;
        }
        QVERIFY2(threePhase >= 4, qPrintable(QString::number(threePhase)));
    }

    /// Measured at 1 atm, with the organic's mole fraction in the vapor.
    void heteroazeotropes() {
        for (const auto& [name, model, t, y] : {std::tuple{"toluene", "unifac", 357.3, 0.444},
                                                {"1-butanol", "nrtl", 365.8, 0.248},
                                                {"n-hexane", "pr", 334.75, 0.779}}) {
            const auto mixture = mixtureOf({name, "water"}, model);
            Diagnostics said;
            const Conditions fixed{.p = atmosphere};
            const States diagram = pairDiagram(*mixture, fixed, said);
            const std::vector<Equilibrium> found = azeotropesOf(*mixture, fixed, diagram);
            QCOMPARE(found.size(), 1);
            QCOMPARE(found[0].splitLiquids.size(), 2);
            CHECK_CLOSE(found[0].t, t, 3e-3);
            CHECK_CLOSE(found[0].y[0], y, 0.06);
            QVERIFY(miscibilityGap(*mixture, fixed, diagram).back().has_value());
            // At that temperature, the same pressure.
            CHECK_CLOSE(flash(*mixture, {0.3, 0.7}, {found[0].t, {}, 0.2}).p, atmosphere, 1e-5);
        }
    }

    void theCommandLine() {
        // Measured: hexane dissolves 0.0004 to 0.0005 of water.
        const Run wet = flashed("--model pr n-hexane=.995 water=.005 --T 25C --P 1atm");
        CHECK_CLOSE(wet.json["liquids"][0]["x"][1].toDouble(), 0.00043, 0.25);
        CHECK_CLOSE(wet.json["liquids"][1]["fraction"].toDouble(), 0.0046, 0.03);
        CHECK_CLOSE(wet.json["liquids"][1]["properties"]["density"].toDouble(), 55345, 0.01);
        CHECK_CLOSE(wet.json["x"][1].toDouble(), 0.005, 1e-8);
        const Run whole = flashed("--model pr n-hexane=.995 water=.005 --T 25C --P 1atm --one-liquid");
        QCOMPARE(whole.json["liquids"].toArray().size(), 1);
        CHECK_CONTAINS(whole.errors, "kept as one, as asked");
        QCOMPARE(flashed("--model unifac --one-liquid 1-butanol=.2 water=.8 --P 1atm --vf 0")
                     .json["liquids"]
                     .toArray()
                     .size(),
                 1);
    }

    void theModelSuitsTheComponents() {
        for (const auto& [feed, model] : {std::pair{"methane=1 n-hexane=1", "pr"},
                                          {"ethanol=1 water=1", "nrtl"},
                                          {"methane=1 n-decane=1 water=1", "pr"},
                                          {"toluene=1 water=1", "unifac"},
                                          {"hydrogen=1 methanol=1", "pr"}}) {
            const Run run = flashed(QString(feed) + " --T 40C --P 2bar");
            QCOMPARE(run.json["model"].toString(), model);
            CHECK_CONTAINS(run.errors, "is used, since");
        }
    }

    /// The values are measured.
    void standardParametersCoverEverydayPairs() {
        const Run miscible = flashed("--model nrtl cyclohexane=.7534 ethanol=.2466 --T 35C --vf 0");
        QCOMPARE(miscible.json["liquids"].toArray().size(), 1);
        CHECK_CLOSE(miscible.json["P"].toDouble(), 29800, 0.035);
        CHECK_CLOSE(miscible.json["y"][0].toDouble(), 0.644, 0.02);
        CHECK_CLOSE(flashed("--model srk methane=.2246 124-38-9=.7754 --T 250 --vf 0").json["P"].toDouble(), 61.5e5,
                    0.02);
        const Run azeotrope = flashed("--model nrtl isopropanol=.68 water=.32 --P 1atm --vf 0");
        CHECK_CLOSE(azeotrope.json["T"].toDouble(), 353.3, 2e-3);
        CHECK_CLOSE(azeotrope.json["y"][0].toDouble(), 0.68, 0.025);
        CHECK_CLOSE(flashed("--model nrtl 64-19-7=.5 water=.5 --P 1atm --vf 0").json["y"][0].toDouble(), 0.37, 0.12);
        for (const char* solvent :
             {"1-propanol", "2-methyl-2-propanol", "tetrahydrofuran", "acetonitrile", "pyridine"}) {
            for (const double x : {0.1, 0.2, 0.35, 0.5}) {
                QVERIFY2(flash(*mixtureOf({solvent, "water"}, "nrtl"), {x, 1 - x}, {298.15, atmosphere})
                             .splitLiquids.empty(),
                         solvent);
            }
        }
    }
};

QTEST_GUILESS_MAIN(TwoLiquidsTest)
#include "two_liquids_test.moc"
