#include "model/estimation/assignment.h"
#include "model/estimation/fill_in.h"
#include "model/estimation/group_estimate.h"
#include "model/estimation/solid.h"
#include "model/exchange/tables/component_table.h"
#include "model/properties/intervals.h"
#include "model/properties/methods.h"
#include "tests/support/support.h"
#include <cmath>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

Component bySmiles(const QString& smiles, std::optional<GroupMethod> method, const Component& given = {}) {
    Diagnostics diagnostics;
    return estimateFromGroups(given, {Molecule::fromSmiles(smiles)}, method, diagnostics);
}

Component cutOf(double tb, double gravity, PseudoMethods methods = {}) {
    Diagnostics diagnostics;
    return estimatePseudocomponent(with({{key::normalBoilingPoint, tb}, {key::specificGravity, gravity}}), methods,
                                   diagnostics);
}

/// Whether each estimate has one that holds its value.
bool hasAllIntervals(const Component& component) {
    const auto hasOne = [](const Constant& one) {
        return one.provenance.origin != Origin::Estimated ||
               (one.interval && one.interval->low < one.value && one.value < one.interval->high);
    };
    return std::ranges::all_of(component.constants, hasOne) &&
           std::ranges::none_of(component.correlations, [](const Correlation& one) { return one.band.empty(); });
}

using Inputs = QMap<QString, std::optional<double>>;

} // namespace

class EstimateTest : public QObject {
    Q_OBJECT

private slots:
    /// The CHEMCAD guide's example. Yaws' handbook lists the same Tc, Pc, Vc and heat of formation.
    void jobackGivesTheWorkedExample() {
        const Component made =
            bySmiles("CC1CCCCC1(C)C", GroupMethod::Joback, with({{key::normalBoilingPoint, 418.35}}));
        QCOMPARE(made.chemicalFormula, "C9H18");
        for (const auto& [name, value] : {std::pair{key::criticalTemperature, 624.87},
                                          {key::criticalPressure, 28.75e5},
                                          {key::criticalVolume, 469.5e-6},
                                          {key::heatOfFormation, -179870},
                                          {key::gibbsEnergyOfFormation, 36150},
                                          {key::acentricFactor, 0.2555},
                                          {key::normalFreezingPoint, 218.23},
                                          {key::heatOfVaporizationAtBoiling, 34230},
                                          {key::specificGravity, 0.7835},
                                          {key::liquidVolumeConstant, 22.761e-6},
                                          {key::watsonFactor, 11.61},
                                          {key::solubilityParameter, 7.507 * 2045.48}}) {
            CHECK_CLOSE(made.constant(name), value, 5e-4);
        }
        CHECK_CLOSE(valueAt(made, key::idealGasHeatCapacity, 298.15), 175.57, 1e-4);
        QCOMPARE(made.constants[key::normalBoilingPoint].provenance.origin, Origin::Entered);
        CHECK_CONTAINS(made.constants[key::criticalVolume].provenance.englishText(), "Joback");
        CHECK_CLOSE(valueAt(bySmiles("CC=C", GroupMethod::Joback), key::idealGasHeatCapacity, 298.15), 64.0, 1e-3);
    }

    void elliottGivesTheWorkedValues() {
        for (const auto& [smiles, tb, pc, vc] : {std::tuple{"CCCCCC", 336.9, 29.6, 416},
                                                 {"C1CCCCC1", 360.8, 42.5, 322},
                                                 {"Cc1ccccc1", 377.9, 41.7, 320},
                                                 {"CCO", 333.9, 59.9, 228},
                                                 {"CC(C)=O", 312.7, 48.8, 289},
                                                 {"CCOC(C)=O", 328.0, 38.4, 355},
                                                 {"CCOCC", 317.0, 38.3, 335},
                                                 {"Oc1ccccc1", 428.8, 61.5, 232},
                                                 {"CCCCN", 354.6, 40.6, 372},
                                                 {"Clc1ccccc1", 394.6, 45.6, 299}}) {
            const Component made = bySmiles(smiles, GroupMethod::Elliott);
            CHECK_CLOSE(made.constant(key::normalBoilingPoint), tb, 3e-4);
            CHECK_CLOSE(made.constant(key::criticalPressure), 1e5 * pc, 2e-3);
            CHECK_CLOSE(made.constant(key::criticalVolume), 1e-6 * vc, 3e-3);
        }
        const Component ethanol = bySmiles("CCO", GroupMethod::Elliott, with({{key::normalBoilingPoint, 351.4}}));
        CHECK_CLOSE(ethanol.constant(key::criticalTemperature), 518.7, 3e-4);
        QCOMPARE(ethanol.groups.at(0).counts, standard("ethanol").groups.at(0).counts);
    }

    void theDefaultTakesTheBetterMethod() {
        const Component hexane = bySmiles("CCCCCC", std::nullopt);
        CHECK_CLOSE(hexane.constant(key::normalBoilingPoint), 336.9, 3e-4);
        CHECK_CLOSE(hexane.constant(key::criticalVolume), 371.5e-6, 1e-6);
    }

    void refusesWhatTheMethodsCannotDo() {
        CHECK_REFUSED(bySmiles("C(C", std::nullopt), "not a valid SMILES");
        CHECK_REFUSED(bySmiles("CC(=O)[O-].[Na+]", std::nullopt), "salt");
        CHECK_REFUSED(bySmiles("C[CH2]", std::nullopt), "radical");
        CHECK_REFUSED(bySmiles("CP(C)C", std::nullopt), "element P");
        CHECK_REFUSED(bySmiles(QString(80, 'C'), GroupMethod::Joback), "pole");
        CHECK_REFUSED(bySmiles(QString(5000, 'C'), std::nullopt), "error");
        CHECK_REFUSED(checkMolecule(parseGroupCounts(GroupMethod::Joback, "-CH3:3")), "molecule");
        CHECK_REFUSED(checkMolecule(parseGroupCounts(GroupMethod::Elliott, "H2O:1")), "molecule");
        QCOMPARE(assignGroups(Molecule::fromSmiles("CCP(C)C"), GroupMethod::Joback).uncovered, std::vector{2});
        const Component imine = bySmiles("CC=N", GroupMethod::Joback);
        QVERIFY(imine.constant(key::normalBoilingPoint) && !imine.constant(key::criticalTemperature));
    }

    void readsAMolFile() {
        const QString text = "\n  made for this test\n\n  3  2  0  0  0  0  0  0  0  0999 V2000\n"
                             "    0.0000    0.0000    0.0000 C   0  0\n    1.3000    0.7500    0.0000 C   0  0\n    "
                             "2.6000    0.0000    0.0000 O   0  0\n"
                             "  1  2  1  0\n  2  3  1  0\nM  END\n";
        QCOMPARE(Molecule::fromMolFile(text).smiles(), "CCO");
        CHECK_REFUSED(Molecule::fromMolFile(text.left(120)), "MOL");
    }

    /// The example of the API Technical Data Book, and Twu's.
    void pseudocomponentsGiveTheWorkedValues() {
        const auto cut = [](double rankine, double gravity, PseudoMethods methods) {
            Diagnostics diagnostics;
            return estimatePseudocomponent(
                with({{key::normalBoilingPoint, rankine / 1.8}, {key::specificGravity, gravity}}), methods,
                diagnostics);
        };
        constexpr double psi = 6894.757;
        for (int i = 0; const double weight : {102.5, 108.1, 97.0, 98.6, 95.1}) {
            CHECK_CLOSE(cut(657.67, 0.7365, {WeightMethod(i++)}).molarMass(), weight, 6e-4);
        }
        for (int i = 0; const auto& [tc, pc] : {std::pair{978.1, 466}, {990, 467}, {981, 470}, {987, 458}}) {
            const Component made = cut(657.67, 0.7365, {{}, CriticalMethod(i++)});
            CHECK_CLOSE(made.constant(key::criticalTemperature), tc / 1.8, 6e-4);
            CHECK_CLOSE(made.constant(key::criticalPressure), pc * psi, 1.2e-3);
        }
        const Component twu = cut(918, 1.097, {WeightMethod::Twu, CriticalMethod::Twu});
        CHECK_CLOSE(twu.constant(key::criticalPressure), 556.8 * psi, 5e-4);
        CHECK_CLOSE(twu.molarMass(), 130.4, 5e-4);
        CHECK_CLOSE(
            cut(1959.67, std::cbrt(1959.67) / 11.8, {{}, CriticalMethod::Cavett}).constant(key::criticalPressure),
            54 * psi,
            0.01); // Cavett's is 314.
        CHECK_CLOSE(valueAt(cut(1210.17, 0.8964, {}), "liquidViscosity", 338.706).value_or(0) /
                        (valueAt(cut(1210.17, 0.8964, {}), key::liquidDensity, 338.706).value_or(0) *
                         cut(1210.17, 0.8964, {}).molarMass().value_or(0) / 1000),
                    9.196e-6, 2e-3);
        CHECK_REFUSED(cut(700, 45, {}), "impossible for a hydrocarbon");
    }

    void solidsGiveTheWorkedValues() {
        Diagnostics diagnostics;
        const auto coal = parseAnalysis("C=71.6, H=5.4, O=9.3, N=1.6, S=1.6, ash=10.5");
        for (int i = 0; const double heat : {30.31, 30.19, 30.40}) {
            CHECK_CLOSE(estimateSolid({}, {coal, HeatingMethod(i++)}, diagnostics).constant("grossHeatingValue"),
                        1e5 * heat, 3e-4);
        }
        const Component benzoicAcid = estimateSolid({}, {parseAnalysis("C=68,85; H=4,95; O=26,20")}, diagnostics);
        CHECK_CLOSE(valueAt(benzoicAcid, "solidHeatCapacity", 298.15), 121.5, 1e-3);
        CHECK_REFUSED(estimateSolid({}, {parseAnalysis("C=60, H=5")}, diagnostics), "65");
    }

    void fillingInKeepsWhatIsGiven() {
        Component given = standard("n-hexane");
        given.constants.remove(key::acentricFactor);
        given.constants.remove(key::criticalVolume);
        given.constants.remove(key::criticalCompressibility);
        Diagnostics diagnostics;
        const Component filled = fillIn(given, diagnostics);
        for (const ConstantKey name : given.constants.keys()) {
            QCOMPARE(filled.constants[name], given.constants[name]);
        }
        QCOMPARE(*filled.correlationsOf(key::vaporPressure).front(), *given.correlationsOf(key::vaporPressure).front());
        CHECK_CLOSE(filled.constant(key::acentricFactor), 0.3013, 0.02);
        QCOMPARE(filled.constants[key::acentricFactor].provenance.origin, Origin::Derived);
        CHECK_CLOSE(filled.constant(key::criticalVolume), 368e-6, 0.02);
        CHECK_CLOSE(filled.constant("grossHeatingValue"), 4194.9e3, 1e-3);
    }

    void anEstimateNamesItsMethodAndInputs() {
        const Component made = bySmiles("CCCCCC", std::nullopt, with({{key::normalBoilingPoint, 341.88}}));
        const Provenance tc = made.constants[key::criticalTemperature].provenance;
        QCOMPARE(tc.method, "elliott");
        QCOMPARE(tc.inputs, (Inputs{{"normalBoilingPoint", 341.88}, {"smiles", std::nullopt}}));
        QCOMPARE(made.constants[key::acentricFactor].provenance.method, "lee-kesler");
        QCOMPARE(made.constants[key::liquidVolumeAt25C].provenance.method, "fedors");
        QCOMPARE(made.constants[key::molecularWeight].provenance.inputs.keys(), QStringList{"chemicalFormula"});
        QCOMPARE(made.correlations.at(0).provenance.inputs.keys(), QStringList{"smiles"});

        const Component residue = cutOf(850, 0.98, {{}, CriticalMethod::Api});
        QCOMPARE(residue.constants[key::criticalTemperature].provenance.method, "api");
        QCOMPARE(residue.constants[key::criticalPressure].provenance.method, "lee-kesler");
        QCOMPARE(residue.correlations.at(0).provenance.method, "fallon-watson");

        Diagnostics said;
        const Component coal = estimateSolid({}, {parseAnalysis("C=80, H=5, O=5, ash=10"), HeatingMethod::Boie}, said);
        QCOMPARE(coal.constants["grossHeatingValue"].provenance.method, "boie");
        QCOMPARE(coal.correlations.at(0).provenance.method, "kopp");
        QVERIFY(hasAllIntervals(coal));
    }

    /// Moves each given constant in turn. A result may move only if one of its recorded inputs has.
    void theRecordedInputsAreThoseThatCount() {
        Component liquid = with({{key::normalBoilingPoint, 341.88}, {key::specificGravity, 0.664}});
        Component gas = with(
            {{key::normalBoilingPoint, 169.4}, {key::criticalTemperature, 282.3}, {key::criticalPressure, 50.4e5}});
        gas.smiles = "C=C";
        Component cut = with({{key::normalBoilingPoint, 450}, {key::apiGravity, 45}});
        cut.classes << "pseudocomponent";
        liquid.smiles = "CCCCCC";
        Diagnostics said;
        for (const Component& given : {liquid, gas, cut}) {
            const Component made = fillIn(given, said);
            for (const ConstantKey moved : given.constants.keys()) {
                Component changed = given;
                changed.constants[moved].value *= 1.01;
                const Component remade = fillIn(changed, said);
                for (const auto& [name, constant] : made.constants.asKeyValueRange()) {
                    if (given.constants.contains(name)) {
                        continue;
                    }
                    QVERIFY2(!constant.provenance.method.isEmpty() && !constant.provenance.inputs.isEmpty(),
                             qPrintable(name.text()));
                    const Constant again = remade.constants[name];
                    // The learned estimator leaves out an input whose say is far within the interval.
                    const Interval limits = constant.interval.value_or(Interval());
                    QVERIFY2(std::abs(again.value - constant.value) <= (limits.high - limits.low) / 5 ||
                                 again.provenance.inputs != constant.provenance.inputs,
                             qPrintable(name.text()));
                }
            }
        }
    }

    void anIntervalFollowsWhatWasGiven() {
        const auto interval = [](const Component& given) {
            return bySmiles("CCCCCC", std::nullopt, given).constants[key::criticalTemperature].interval.value();
        };
        const Interval fromStructure = interval({});
        const Interval fromBoiling = interval(with({{key::normalBoilingPoint, 341.88}}));
        QVERIFY(fromBoiling.low < 507.6 && fromBoiling.high > 507.6); // The measured value.
        QVERIFY(fromStructure.high - fromStructure.low > 2 * (fromBoiling.high - fromBoiling.low));
        for (const Component& made : {bySmiles("CCCCCC", std::nullopt), cutOf(341.88, 0.664)}) {
            const Interval factors = factorsAt(made.correlations.at(0).band, 450);
            const double ratio = valueAt(standard("n-hexane"), key::idealGasHeatCapacity, 450).value() /
                                 valueAt(made, key::idealGasHeatCapacity, 450).value();
            QVERIFY(factors.low <= std::min(ratio, 1.0) && factors.high >= std::max(ratio, 1.0));
        }
    }

    void harderCasesGetWiderIntervals() {
        const auto width = [](const Component& made) {
            const Interval interval = made.constants[key::criticalTemperature].interval.value();
            return hasAllIntervals(made) ? interval.high / interval.low : NAN;
        };
        QVERIFY(width(bySmiles("CC1CC1", std::nullopt)) > width(bySmiles("CCCC", std::nullopt))); // A strained ring.
        QVERIFY(width(bySmiles(QString(24, 'C'), GroupMethod::Joback)) >
                width(bySmiles("CCCCCC", GroupMethod::Joback)));
        QVERIFY(width(cutOf(800, 0.95)) > width(cutOf(400, 0.75)));
    }

    /// The first release gave 387 Pa here under "typical error 6.3 %". 15,840 Pa were measured.
    void aMethodsIntervalHoldsTheErrorOfItsInputs() {
        const auto intervalAt = [](const Component& component, double t) {
            const PropertyFunction function(component, methodInfo(key::vaporPressure, "curl-pitzer"));
            const Interval limits = PropertyIntervals(component, function)(function(t)).value();
            return std::log(limits.high / limits.low);
        };
        const Component guessed = bySmiles("CC(O)CN(C)C", GroupMethod::Joback);
        const Component anchored = bySmiles("CC(O)CN(C)C", GroupMethod::Joback, with({{key::normalBoilingPoint, 399}}));
        QVERIFY(intervalAt(guessed, 323.6) > std::log(10));
        QVERIFY(intervalAt(anchored, 380) < intervalAt(guessed, 380) / 2);
        QVERIFY(intervalAt(standard("n-hexane"), 200) > intervalAt(standard("n-hexane"), 300));
    }

    /// Rackett's equation gave quercetin a gravity of 31.9 from Joback's critical point, and pyrogallol 2.0.
    void anImpossibleGravityIsNotGiven() {
        for (const char* smiles : {"Oc1cccc(O)c1O", "Oc1cc(O)c2c(c1)oc(-c1ccc(O)c(O)c1)c(O)c2=O"}) {
            const Component made = bySmiles(smiles, GroupMethod::Joback);
            QVERIFY(made.constant(key::specificGravity).value_or(1) < 1.8);
            QVERIFY(valueAt(made, key::liquidDensity, 450).value_or(0) * made.molarMass().value() < 1.8e6);
        }
    }

    void aChainIsStraightHoweverItIsWritten() {
        const auto conductivity = [](const QString& smiles) {
            return valueAt(bySmiles(smiles, GroupMethod::Joback), "liquidThermalConductivity", 298.15);
        };
        QCOMPARE(conductivity("C(C)CCCC"), conductivity("CCCCCC"));
        QCOMPARE(conductivity("[CH2](CC[CH3])CC"), conductivity("CCCCCC"));
    }

    void aBadRowSpoilsOnlyItself() {
        const Workspace space;
        const QString table = space.write(
            "table.csv",
            "name;smiles;Tb [°C];SG\ngood;CCCCCC;68,7;\nbad;C(C;;\ncut;;92,22;0,7365\nheavy;;100;45\ntypo;CC;x1;\n");
        const Run run = space.json({"estimate", "--table", table, "--save"});
        QCOMPARE(run.status, 1);
        const QJsonValue rows = run.json["components"];
        QCOMPARE(rows[0]["constants"]["normalBoilingPoint"]["value"].toDouble(), 341.85);
        CHECK_CONTAINS(rows[1]["error"].toString(), "not a valid SMILES");
        CHECK_CLOSE(rows[2]["constants"]["molecularWeight"]["value"].toDouble(), 95.1, 1e-3); // Twu's.
        QCOMPARE(rows[2]["id"].toInt(), 8001);
        QCOMPARE(rows[3]["name"].toString(), "heavy");
        CHECK_CONTAINS(run.errors, "table.csv:5: error: heavy: A specific gravity of 45");
        CHECK_CONTAINS(rows[4]["error"].toString(), "x1");
        QCOMPARE(space.run({"estimate", "--method", "pseudo", "--smiles", "C"}).status, 2);
    }

    void anEstimatedComponentIsExported() {
        Component made = bySmiles("CC1CCCCC1(C)C", std::nullopt);
        made.id = 8000;
        made.name = "mine";
        for (const char* format : {"ikc", "cmp", "thermopack", "chemsep"}) {
            const Component back = readText(writeText(format, {{made}})).components.at(0);
            QVERIFY2(!back.correlationsOf(key::vaporPressure).empty(), format);
            CHECK_CLOSE(valueAt(back, key::vaporPressure, made.constant(key::normalBoilingPoint).value_or(0)),
                        atmosphere, 0.01);
        }
    }

    void aSlipInAGivenValueIsRefused() {
        CHECK_REFUSED(bySmiles("CCCCCCCCCC", std::nullopt, with({{key::normalBoilingPoint, 174}})),
                      "Check it and its unit");
        CHECK_REFUSED(bySmiles("CCCCCC", std::nullopt, with({{key::specificGravity, 664}})), "impossible");
        CHECK_REFUSED(bySmiles("CCCCCC", std::nullopt, with({{key::specificGravity, 0.66}, {key::apiGravity, 20}})),
                      "contradict");
        CHECK_REFUSED(bySmiles("CCCCCC", std::nullopt, with({{key::criticalPressure, 3025e5}})), "critical pressure");
    }

    void unsuitedMoleculesGetAWarning() {
        const Workspace space;
        CHECK_CONTAINS(space.run({"estimate", "--method", "joback", "--smiles", "C1CC1"}).errors, "strain");
        CHECK_CONTAINS(space.run({"estimate", "--method", "joback", "--smiles", "CN(C)C=O"}).errors, "amides");
        CHECK_CONTAINS(space.run({"estimate", "--method", "joback", "--smiles", "CC1CCC(=O)O1"}).errors,
                       "lactones"); // 94 K too low.
        const Component glycol = bySmiles("OCCO", std::nullopt, with({{key::normalBoilingPoint, 470.45}}));
        CHECK_CONTAINS(PropertyFunction(glycol, "surfaceTension")(298.15).method, "hydrogen bonds");
        QVERIFY(!valueAt(glycol, "liquidViscosity", 298.15)); // The equation gives a seventeenth of the measured value.
    }

    void estimatesFollowACorrectionByTheirOwnMethod() {
        const Workspace space;
        space.run({"estimate", "--method", "joback", "--groups", "1:3, 11:4, 12:1, 13:1", "--name", "mine", "--save"});
        QCOMPARE(space.run({"set", "mine", "normalBoilingPoint=418.35"}).errors, "");
        const Component followed = Databank(space.folders()).load(8000);
        CHECK_CLOSE(followed.constant(key::criticalTemperature), 624.87, 1e-5);
        QCOMPARE(followed.correlations.size(), 1);

        space.run({"estimate", "--method", "pseudo", "--tb", "300", "--sg", "0.7365", "--mw-method", "twu", "--save"});
        space.run({"set", "8001", "normalBoilingPoint=198F"});
        QCOMPARE(Databank(space.folders()).load(8001).molarMass(),
                 cutOf((198 + 459.67) / 1.8, 0.7365, {WeightMethod::Twu}).molarMass());
    }

    void estimatesOfTheFirstReleaseAreRedoneOnRequest() {
        const Workspace space;
        space.takeRelease("0.1");
        const Constant before = Databank(space.folders()).load(8001).constants[key::criticalTemperature];
        CHECK_CONTAINS(space.run({"set", "8001", "normalBoilingPoint=404.2"}).errors, "fill --redo");
        QCOMPARE(Databank(space.folders()).load(8001).constants[key::criticalTemperature], before);
        QCOMPARE(space.run({"fill", "8001", "--redo", "--save"}).status, 0);
        CHECK_CLOSE(Databank(space.folders()).load(8001).constant(key::criticalTemperature), 577.2, 0.005); // Measured.
    }

    /// Methyl ethyl ether is CH3, CH2 and CH3O, whose published volumes are 0.9011, 0.6744 and 1.1450; or 2 CH3 and
    /// CH2O, with 0.9183. Propanol has 3.25 by the same table.
    void redoingFollowsACorrectedStructure() {
        Component made = bySmiles("CCCO", std::nullopt);
        made.smiles = "CCOC";
        Diagnostics said;
        const Component redone = refill(made, said);
        CHECK_CLOSE(redone.constant("uniquacR"), 2.7205, 1e-4);
        QCOMPARE(*redone.groupsBy("UNIFAC"), *bySmiles("CCOC", std::nullopt).groupsBy("UNIFAC"));
        QVERIFY(additions(redone, refill(redone, said)).isEmpty());
    }

    /// UNIFAC has no group for a peroxide.
    void redoingNamesWhatStays() {
        Component made = bySmiles("CCCO", std::nullopt);
        made.smiles = "CCOO";
        Diagnostics said;
        refill(made, said);
        CHECK_CONTAINS(said.toText().section("stay as they were", 1), "UNIFAC");
    }

    void aSolidIsRedonePerItsNominalMole() {
        Diagnostics said;
        Component coal =
            refill(estimateSolid({}, {parseAnalysis("C=71.6, H=5.4, O=9.3, N=1.6, S=1.6, ash=10.5")}, said), said);
        CHECK_CLOSE(coal.constant("grossHeatingValue").value() / coal.molarMass().value(), 30310, 3e-4); // J/g
        coal.setConstant("grossHeatingValue", {2500e3});
        // 5.4 g of hydrogen burn to 48.26 g of water, which takes 2442 J/g to evaporate.
        CHECK_CLOSE(refill(coal, said).constant("netHeatingValue"), 2500e3 - 48.26 * 2442, 1e-4);
    }

    void redoingACutPointsToItsAssay() {
        Component given = with({{key::specificGravity, 0.7365}});
        given.constants[key::normalBoilingPoint] = {365.37, {Origin::Derived}};
        Diagnostics said;
        refill(estimatePseudocomponent(given, {}, said), said);
        CHECK_CONTAINS(said.toText(), "comes from its assay");
        QVERIFY(!said.toText().contains("needs its normal boiling point"));
    }
};

QTEST_GUILESS_MAIN(EstimateTest)
#include "estimate_test.moc"
