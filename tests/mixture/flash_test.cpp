#include "model/mixture/cautions.h"
#include "model/mixture/diagrams.h"
#include "model/mixture/flash_result.h"
#include "model/mixture/mixing_rules.h"
#include "model/mixture/phase_properties.h"
#include "model/text/text_file.h"
#include "tests/mixture/flash_checks.h"

#include <QRandomGenerator>

using namespace thermobank;
using namespace thermobank::testing;

class FlashTest : public QObject {
    Q_OBJECT

private slots:
    /// The expected values are those of the Python package thermo 0.6.1, on the same constants.
    void cubicsAgreeWithThermo() {
        MixtureData data;
        for (const auto& [tc, pc, omega] : {std::tuple{190.56, 4599e3, 0.011},
                                            {369.83, 4248e3, 0.152},
                                            {507.6, 3025e3, 0.301},
                                            {304.21, 7383e3, 0.224}}) {
            Component& one = data.components.emplace_back(
                with({{key::criticalTemperature, tc}, {key::criticalPressure, pc}, {key::acentricFactor, omega}}));
            one.id = int(data.components.size());
            one.correlations = {{key::idealGasHeatCapacity, "100", {30000, 100}, 10, 2000}};
        }
        for (const PairModel model : {PairModel::PengRobinson, PairModel::Srk}) {
            data.binaries[{0, 2}].push_back({model, {{"k", {0.04, 0.04}}}});
            data.binaries[{0, 3}].push_back({model, {{"k", {0.1, 0.1}}}});
        }
        const Numbers z{0.4, 0.2, 0.3, 0.1};
        for (const auto& [model, fraction, bubble, dew, h, s] :
             {std::tuple{"pr", 0.513523, 200.4078, 418.1293, -10198.59, -41.8642},
              {"srk", 0.513209, 198.5952, 418.5057, -10328.49, -42.3995}}) {
            const Mixture mixture(packageOf(model), data, m_said);
            const Equilibrium state = flash(mixture, z, {320, 3e6});
            CHECK_CLOSE(state.vaporFraction, fraction, 1e-5);
            CHECK_CLOSE(whole(mixture, state, "enthalpy"), h, 1e-5);
            CHECK_CLOSE(whole(mixture, state, "entropy"), s, 1e-5);
            CHECK_CLOSE(flash(mixture, z, {{}, 3e6, 0}).t, bubble, 1e-6);
            CHECK_CLOSE(flash(mixture, z, {{}, 3e6, 1}).t, dew, 1e-6);
        }
    }

    void activityModelsAgreeWithThermo() {
        MixtureData data{
            {with({{"uniquacR", 2.11}, {"uniquacQ", 1.97}}), with({{"uniquacR", 0.92}, {"uniquacQ", 1.4}})}};
        data.components[0].id = 1;
        data.components[0].correlations = {
            {key::vaporPressure, "101", {74.475, -7164.3, -7.327, 3.134e-6, 2}, 250, 513}};
        data.components[1].correlations = {
            {key::vaporPressure, "101", {73.649, -7258.2, -7.3037, 4.1653e-6, 2}, 250, 513}};
        data.components[0].groups = {{"UNIFAC", {{"1", 1}, {"2", 1}, {"14", 1}}}};
        data.components[1].groups = {{"UNIFAC", {{"16", 1}}}};
        data.binaries[{0, 1}] = {
            {PairModel::Wilson, {{"a", {-1.177, 1.177}}, {"b", {-192.4, -480.8}}}},
            {PairModel::Nrtl, {{"a", {-0.8009, 3.4578}}, {"b", {246.18, -586.08}}, {"c", {0.3, 0.3}}}},
            {PairModel::Uniquac, {{"b", {-87.46, -55.29}}}}};
        for (const auto& [model, fraction, bubble, dew] : {std::tuple{"wilson", 0.476325, 354.6819, 364.3892},
                                                           {"nrtl", 0.476871, 354.6006, 364.4619},
                                                           {"uniquac", 0.465640, 354.4989, 364.5347},
                                                           {"unifac", 0.497307, 354.8806, 364.3039}}) {
            const Mixture mixture(packageOf(model), data, m_said);
            CHECK_CLOSE(flash(mixture, {0.3, 0.7}, {358, atmosphere}).vaporFraction, fraction, 1e-5);
            CHECK_CLOSE(flash(mixture, {0.3, 0.7}, {{}, atmosphere, 0}).t, bubble, 1e-6);
            CHECK_CLOSE(flash(mixture, {0.3, 0.7}, {{}, atmosphere, 1}).t, dew, 1e-6);
        }
    }

    /// Measured: 89.4 mol % of ethanol at 78.2 °C.
    void ethanolAndWaterHaveTheirAzeotrope() {
        for (const char* model : {"wilson", "nrtl", "uniquac", "unifac"}) {
            const States states = pairDiagram(*mixtureOf({"ethanol", "water"}, model), {.p = atmosphere}, m_said);
            const Equilibrium lowest =
                **std::ranges::min_element(states, {}, [](const auto& state) { return state.value().t; });
            CHECK_CLOSE(lowest.x[0], 0.894, 0.04);
            CHECK_CLOSE(lowest.t, 351.35, 2e-3);
            CHECK_CLOSE(lowest.y[0], lowest.x[0], 3e-3);
        }
    }

    void measuredValuesOfWaterAndGases() {
        const auto water = mixtureOf({"water"}, "ideal");
        const Equilibrium liquid = flash(*water, {1}, {{}, atmosphere, 0});
        CHECK_CLOSE(liquid.t, 373.12, 5e-4);
        CHECK_CLOSE(whole(*water, flash(*water, {1}, {{}, atmosphere, 1}), "enthalpy") -
                        whole(*water, liquid, "enthalpy"),
                    40657, 5e-3);
        CHECK_CLOSE(whole(*water, flash(*water, {1}, {298.15, atmosphere}), "heatCapacity"), 75.3, 0.04);
        const auto hexane = mixtureOf({"n-hexane"}, "srk");
        CHECK_CLOSE(whole(*hexane, flash(*hexane, {1}, {298.15, atmosphere}), "density"), 654.8 / 0.086175, 5e-3);
        // Carbon dioxide in water at 25 °C and 1 atm of its own: 6.1e-4.
        CHECK_CLOSE(
            flash(*mixtureOf({"carbon dioxide", "water"}, "nrtl"), {0.5, 0.5}, {298.15, atmosphere + 3170}).x[0],
            6.1e-4, 0.05);
        CHECK_REFUSED(
            flash(*mixtureOf({"carbon dioxide", "water", "ethanol"}, "nrtl"), {0.2, 0.1, 0.7}, {298.15, atmosphere}),
            "is for water");
    }

    /// The values are CoolProp's.
    void activityModelsHaveTheRealHeatsAndDensities() {
        const auto methanol = mixtureOf({"methanol"}, "ideal");
        CHECK_CLOSE(whole(*methanol, flash(*methanol, {1}, {298.15, atmosphere}), "heatCapacity"), 81.2, 0.02);
        for (const char* model : {"nrtl", "nrtl pr"}) {
            const auto water = mixtureOf({"water"}, model);
            CHECK_CLOSE(whole(*water, flash(*water, {1}, {473.15, 2e6}), "heatCapacity"), 80.9, 0.02);
            CHECK_CLOSE(whole(*water, flash(*water, {1}, {573.15, {}, 0}), "enthalpy") -
                            whole(*water, flash(*water, {1}, {298.15, {}, 0}), "enthalpy"),
                        22340, 0.02);
        }
        const auto dense = mixtureOf({"carbon dioxide", "water"}, "nrtl pr");
        const PhaseState gas = flash(*dense, {0.5, 0.5}, {323.15, 2e7}).phases().back().first;
        CHECK_CLOSE(findPhaseProperty("density")->calculate(*dense, gas).front(), 17821, 0.06);
    }

    /// At 25 °C butane condenses at 2.43 bar, and propane at 9.5.
    void aLiquefiedGasIsNotTakenForVapor() {
        for (const char* model : {"nrtl", "nrtl pr"}) {
            const auto butane = mixtureOf({"n-butane", "water"}, model);
            QVERIFY(flash(*butane, {0.5, 0.5}, {298.15, 2.3e5}).y[0] > 0.98);
            CHECK_REFUSED(flash(*butane, {0.5, 0.5}, {298.15, 2.6e5}), "a liquid of its own");
            CHECK_REFUSED(flash(*mixtureOf({"propane", "water"}, model), {0.5, 0.5}, {298.15, 3e6}),
                          "a liquid of its own");
        }
    }

    void aModelOutsideItsFieldIsSaidToBe() {
        const Workspace space;
        space.run({"copy", "toluene", "--name", "slip"});
        space.run({"set", "slip", "criticalPressure=41"});
        const auto said = [&](const QString& words) {
            return space.run(("flash --T 25C --model " + words).split(' ')).errors;
        };
        CHECK_CONTAINS(said("ideal water=1 n-hexane=1 --P 1atm"), "by UNIFAC it splits");
        CHECK_CONTAINS(said("ideal water=9 7647-01-0=1 --vf 0"), "dissociate");
        CHECK_CONTAINS(said("nrtl water=95 ammonia=3 124-38-9=2 --vf 0"), "dissociate");
        CHECK_CONTAINS(said("nrtl --vapor pr water=1 methane=1 --P 200bar"), "no pressure correction");
        CHECK_CONTAINS(said("nrtl --vapor pr water=1 methane=1 --P 200bar"), "The vapor is dense");
        CHECK_CONTAINS(said("pr methanol=1 --P 1atm"), "Heat duties");
        CHECK_CONTAINS(said("pr slip=1 --P 1atm"), "fail their checks");
        CHECK_CONTAINS(said("srk propane=1 --H -8000 --export " + space.path("x.cmp")), "For the export");
        QCOMPARE(said("nrtl methanol=0.5 ethanol=0.5 --P 1atm"), "");
    }

    /// At 50 °C these alkanes have 2.2 to 2.4 J/(g K), so a mole of 100 g has about 230 J/K. Hexane brings only 193.
    void tracesCountInTheHeatCapacityThatIsCompared() {
        const auto mixture = mixtureOf({"n-hexane", "n-hexadecane", "n-heptadecane", "n-octadecane", "n-nonadecane",
                                        "n-eicosane", "n-docosane", "n-tetracosane"},
                                       "pr");
        Numbers z(mixture->size(), 0.009);
        z[0] = 0.937;
        const Equilibrium state = flash(*mixture, z, {323.15, 2e5});
        CHECK_CLOSE(whole(*mixture, state, "heatCapacity"), 230, 0.06);
        Diagnostics said;
        doubtProperties(*mixture, state, said);
        QVERIFY2(!said.toText().contains("Heat duties"), qPrintable(said.toText()));
    }

    /// Methane is above its critical point. Hexane is nearly pure in the liquid, so its γ is 1.
    void aGasHasNoActivityCoefficient() {
        const auto mixture = mixtureOf({"methane", "n-hexane"}, "pr");
        Diagnostics said;
        const Numbers feed{0.5, 0.5};
        const Numbers gammas = describeFlash(*mixture, feed, flash(*mixture, feed, {300, 2e5}), said)
                                   .properties[1]
                                   .value("activityCoefficient");
        QVERIFY(std::isnan(gammas.at(0)));
        CHECK_CLOSE(gammas.at(1), 1, 1e-3);
        CHECK_CONTAINS(said.toText(), "has no γ");
    }

    void mixingRulesGiveTheWorkedValues() {
        CHECK_CLOSE(gasMixtureViscosity({0.697, 0.303}, {109.4, 72.74}, {16.043, 58.123}), 92.25, 1e-4);
        CHECK_CLOSE(gasMixtureConductivity({0.2996, 0.7004}, {0.022153, 0.020163}, {86.31, 81.29}, {72.15, 86.18},
                                           {309.22, 341.88}, 373.15),
                    0.02071, 3e-4);
        CHECK_CLOSE(liquidMixtureViscosity({0.5, 0.5}, {0.293, 0.6}), 0.4193, 2e-4);
        CHECK_CLOSE(liquidMixtureConductivity({0.5, 0.5}, {0.1196, 0.1433}, {131.4, 89.5}), 0.1287, 4e-4);
        CHECK_CLOSE(mixtureSurfaceTension({0.5, 0.5}, {17.88, 28.21}, {131.4, 89.5}), 21.64, 3e-4);
    }

    void aStateThatDoesNotExistIsRefused() {
        CHECK_REFUSED(flash(*mixtureOf({"methane", "ethane"}, "pr"), {0.5, 0.5}, {{}, 1e7, 0}),
                      "above its critical point");
    }

    void randomFeeds_data() {
        QTest::addColumn<QStringList>("names");
        QTest::addColumn<QString>("model");
        const QStringList gas{"methane", "ethane", "propane", "n-butane", "n-heptane"};
        const QStringList solvents{"ethanol", "water", "methanol", "acetone"};
        for (const char* model : {"pr", "srk"}) {
            QTest::newRow(model) << gas << model;
        }
        for (const char* model : {"ideal", "wilson", "nrtl", "uniquac", "unifac"}) {
            QTest::newRow(model) << solvents << model;
        }
        QTest::newRow("negative deviations") << QStringList{"acetone", "chloroform", "benzene"} << "unifac";
        QTest::newRow("cubic vapor") << solvents << "unifac pr";
    }

    void randomFeeds() {
        QFETCH(QStringList, names);
        QFETCH(QString, model);
        const auto mixture = mixtureOf(names, model);
        QRandomGenerator random(8);

        for (int trial = 0; trial < 60; ++trial) {
            Numbers z(names.size());
            std::ranges::generate(z, [&] {
                return random.bounded(5) == 0 ? std::pow(10, -random.bounded(14)) : random.generateDouble();
            });
            z = trial % 10 == 0 ? pureComposition(z.size(), trial / 10 % z.size())
                                : weightedFractions(z, Numbers(z.size(), 1));
            const double p = std::exp(random.bounded(mixture->package().isCubic() ? 5.5 : 4.0)) * 1e4;
            const double fraction = std::clamp(random.bounded(1.4) - 0.2, 0.0, 1.0);
            const auto found = attempt([&](Diagnostics&) { return flash(*mixture, z, {{}, p, fraction}); });
            QVERIFY2(found, qPrintable(formatted("%1: %2", trial, found.diagnostics.toText())));
            QCOMPARE(formatted("%1 %2", trial,
                               violation(*mixture, z, *found, found->splitLiquids.empty() ? 1e-8 : 1e-6) +
                                   roundTripFault(*mixture, z, *found)),
                     formatted("%1 ", trial));
        }
    }

    /// Measured: equimolar methane and ethane are critical near 263 K and 68 bar.
    void nearTheCriticalPoint() {
        const auto mixture = mixtureOf({"methane", "ethane"}, "pr");
        const Numbers z{0.5, 0.5};
        const Envelope envelope = phaseEnvelope(*mixture, z, m_said);
        const Equilibrium last = envelope.dew.back().value();
        CHECK_CLOSE(last.t, 263, 0.02);
        CHECK_CLOSE(last.p, 68e5, 0.03);
        QVERIFY(envelope.bubble.back().value().p < 2e4);
        int twoPhase = 0;
        for (int i = -12; i <= 12; ++i) {
            for (int j = -12; j <= 12; ++j) {
                const Equilibrium state = flash(*mixture, z, {last.t + 0.3 * i, last.p + 1e4 * j});
                QCOMPARE(violation(*mixture, z, state), "");
                twoPhase += state.phases().size() == 2 ? 1 : 0;
            }
        }
        QVERIFY(twoPhase > 100 && twoPhase < 500);
        for (const double fraction : {0.0, 0.4, 1.0}) {
            const Equilibrium state = flash(*mixture, z, {{}, 0.985 * last.p, fraction});
            QCOMPARE(violation(*mixture, z, state), "");
            // Here a temperature has two dew points, so only the way back by the pressure is unique.
            CHECK_CLOSE(flash(*mixture, z, {.p = state.p, .enthalpy = whole(*mixture, state, "enthalpy")}).t, state.t,
                        1e-7);
        }
        const Component propane = standard("propane");
        const double tc = *propane.constant(key::criticalTemperature);
        CHECK_CLOSE(flash(*mixtureOf({"propane"}, "pr"), {1}, {0.9995 * tc, {}, 0.5}).p,
                    *propane.constant(key::criticalPressure), 5e-3);
    }

    void theCommandLine() {
        const Workspace space;
        const QStringList pair{"flash", "ethanol=0.3", "water=0.7", "--P", "1atm"};
        const Run bubble = space.json(
            pair + QStringList{"--model", "nrtl", "--vf", "0", "--save", "Still", "--export", space.path("still.cmp")});
        CHECK_CLOSE(bubble.json["T"].toDouble(), 354.7, 2e-3); // Measured: 81.5 °C, and 0.58 in the vapor.
        CHECK_CLOSE(bubble.json["y"][0].toDouble(), 0.58, 0.03);
        QCOMPARE(space.json({"flash", "--package", "still"}).json["T"], bubble.json["T"]);
        CHECK_CLOSE(space.json({"flash", "--cmp", space.path("still.cmp")}).json["T"].toDouble(),
                    bubble.json["T"].toDouble(), 1e-5);
        QCOMPARE(space.json(pair + QStringList{"--model", "nrtl", "--ignore-bips", "--vf", "0"}).json["T"],
                 space.json(pair + QStringList{"--model", "ideal", "--vf", "0"}).json["T"]);
        QCOMPARE(space.run(pair + QStringList{"--model", "nrtl"}).status, 2);

        const QStringList odd{"flash", "n-decane=0.5", "chlorobenzene=0.5", "--P", "1atm", "--vf", "0"};
        CHECK_CONTAINS(space.run(odd + QStringList{"--model", "wilson"}).errors,
                       "error: Wilson has no binary parameters for n-Decane + ");
        CHECK_CONTAINS(space.run(odd + QStringList{"--model", "wilson", "--allow-missing-bips"}).errors,
                       "warning: Wilson has no binary");
        CHECK_CONTAINS(space.run(odd + QStringList{"--model", "srk"}).errors,
                       "warning: SRK has no binary parameter kij");

        const QString file =
            space.write("gs.cmp", bytesOf(sourceFile("tests/data/pair.cmp")).replace("= 11, 3", "= 11, 4"));
        CHECK_CONTAINS(space.run({"flash", "--cmp", file}).errors, "Grayson-Streed cannot be calculated");
        QCOMPARE(space.run({"flash", "--cmp", file, "--export", space.path("again.cmp")}).status, 0);
        for (const char* line : {"PPD_PropertyMethod = 11, 4", "PPC_Z = 2, 0.75", "PPC_ENV_P = 1, 2"}) {
            CHECK_CONTAINS(readTextFile(space.path("again.cmp")), line);
        }

        // At 350 °C and 1 atm a crude's vapor holds what boils below that, and somewhat more.
        space.run({"assay", sourceFile("resources/examples/crude-assay.csv"), "--save"});
        const double share = space.json({"flash", "--cuts", "--model", "pr", "--T", "350C", "--P", "1atm"})
                                 .json["vaporFraction"]
                                 .toDouble();
        QVERIFY2(share > 0.78 && share < 0.92, qPrintable(QString::number(share)));
    }

    /// The equation's water dissolves far less than the measured 1.18 % at any pressure.
    void aGasThatWillNotDissolveIsNamedAsTheCause() {
        const auto soda = mixtureOf({"carbon dioxide", "water"}, "pr");
        CHECK_REFUSED(flash(*soda, {0.0118, 0.9882}, {.t = 298.15, .vaporFraction = 0}),
                      "how much gas the water dissolves");
        // Measured: 21.3 bar.
        CHECK_CLOSE(Workspace()
                        .json({"flash", "124-38-9=0.0118", "water=0.9882", "--T", "25C", "--vf", "0"})
                        .json["P"]
                        .toDouble(),
                    21.3e5, 0.03);
        const auto wet = mixtureOf({"methane", "water"}, "pr");
        CHECK_REFUSED(flash(*wet, {0.01, 0.99}, {.t = 298.15, .vaporFraction = 0}), "how much gas the water dissolves");
    }

    /// By the steam tables.
    void aPumpWorksOnTheLiquid() {
        for (const QString model : {"ideal", "nrtl pr"}) {
            const auto water = mixtureOf({"water"}, model);
            const PhaseState inlet{Phase::Liquid, 298.15, 1e5, {1}};
            const Equilibrium outlet = flash(*water, {1}, {.p = 1e7, .entropy = water->entropy(inlet)});
            CHECK_CLOSE(whole(*water, outlet, "enthalpy") - water->enthalpy(inlet), 178.5, 0.01);
            CHECK_CLOSE(outlet.t - inlet.t, 0.19, 0.1);
            const double boiling = water->enthalpy({Phase::Liquid, 523.15, 39.76e5, {1}});
            CHECK_CLOSE((boiling - water->enthalpy(inlet)) / 18.01528, 1085.8 - 104.92, 3e-3);
        }
    }

private:
    Diagnostics m_said;
};

QTEST_GUILESS_MAIN(FlashTest)
#include "flash_test.moc"
