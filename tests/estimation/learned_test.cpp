#include "model/estimation/fill_in.h"
#include "model/estimation/following.h"
#include "model/estimation/known_point.h"
#include "model/estimation/learned/estimate.h"
#include "model/estimation/learned/process.h"
#include "model/estimation/name_index.h"
#include "model/properties/checks.h"
#include "model/properties/intervals.h"
#include "model/properties/readiness.h"
#include "model/text/resource_table.h"
#include "tests/support/support.h"

#include <cmath>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

// No table has these.
const QString aminoEther = "COCCCN(C)CCO";
const QString triolein = R"(CCCCCCCC/C=C\CCCCCCCC(=O)OCC(COC(=O)CCCCCCC/C=C\CCCCCCCC)OC(=O)CCCCCCC/C=C\CCCCCC)";

Component learnedOf(const QString& smiles, const Component& given = {}) {
    Diagnostics said;
    return estimateLearned(given, Molecule::fromSmiles(smiles), said);
}

Component withPoint(PropertyKey property, const QString& text) {
    return {.dataSets = {readKnownPoint(property, text, UnitSet(), 147.22)}};
}

Interval intervalAt(const Component& component, PropertyKey property, double t) {
    const PropertyFunction function(component, property);
    return PropertyIntervals(component, function)(function(t)).value();
}

double widthAt(const Component& component, PropertyKey property, double t) {
    const Interval interval = intervalAt(component, property, t);
    return std::log(interval.high / interval.low);
}

/// What is inconsistent in a component, by the definitions of its constants.
QString inconsistency(const Component& made) {
    const auto constant = [&](ConstantKey key) { return made.constant(key).value_or(NAN); };
    const auto pressure = [&](double t) { return valueAt(made, key::vaporPressure, t).value_or(NAN); };
    const double tb = constant(key::normalBoilingPoint);
    const double tc = constant(key::criticalTemperature);
    const double cold = std::round(0.72 * tb);
    const double clapeyron = gasConstant * cold * cold * std::log(pressure(cold + 0.5) / pressure(cold - 0.5));
    const double omega = -1 - std::log10(pressure(0.7 * tc) / constant(key::criticalPressure));
    if (!isClose(pressure(tb), atmosphere, 1e-3) || !isClose(pressure(tc), constant(key::criticalPressure), 1e-9) ||
        !isClose(1 + omega, 1 + constant(key::acentricFactor), 1e-4) ||
        !isClose(valueAt(made, "heatOfVaporization", cold), clapeyron, 0.025) ||
        !isClose(valueAt(made, key::liquidDensity, tc), 1 / constant(key::criticalVolume), 1e-4)) {
        return lastMismatch();
    }
    for (const Finding& finding : checkComponent(made)) {
        if (finding.severity == Severity::Error) {
            return finding.message;
        }
    }
    return tc < 320 ? QString() : missingMinimumData(made).join(", "); // A permanent gas has no gravity.
}

} // namespace

class LearnedTest : public QObject {
    Q_OBJECT

private slots:
    /// The training has its own kernel, in Python.
    void givesWhatTheTrainingComputed() {
        const QStringList traits{"pressureBend", "pressureSlope", "boilingPoint", "liquidVolume"};
        const auto examples = readResourceTable(sourceFile("resources/learned/examples.tsv"));
        QVERIFY(examples.size() >= 20);
        for (const ResourceRow& row : examples) {
            const learned::Prediction prediction = learned::predict(
                learned::ModelFile::installed(), learned::describe(Molecule::fromSmiles(row["smiles"])));
            QVERIFY2(std::abs(prediction.means.at(traits.indexOf(row["trait"])) - row["mean"].toDouble()) < 2e-4,
                     qPrintable(row["smiles"]));
        }
    }

    void aSampleOfTheIndexGetsConsistentComponents() {
        const QByteArrayList lines =
            bytesOf(QCoreApplication::applicationDirPath() + "/../share/thermobank/names/compounds.tsv").split('\n');
        std::vector<QString> problems(lines.size() / 150);
        std::atomic<int> estimated = 0;
        forEachInParallel(problems.size(), [&](size_t i) {
            const QString smiles = lines[150 * qsizetype(i)].split('\t').at(1);
            const auto molecule = attempt([&](Diagnostics&) { return Molecule::fromSmiles(smiles); });
            if (molecule && learnedObjection(*molecule).isEmpty()) {
                ++estimated;
                const auto made = attempt([&](Diagnostics&) { return learnedOf(smiles); });
                const QString problem = made ? inconsistency(*made) : made.diagnostics.firstError();
                problems[i] = problem.isEmpty() ? QString() : smiles + ": " + problem + '\n';
            }
        });
        QVERIFY(estimated > 350);
        const QString all = QStringList(problems.begin(), problems.end()).join(QString());
        QVERIFY2(all.isEmpty(), qPrintable(all));
    }

    void takesWhatTheGroupMethodsRefuse() {
        for (const QString& smiles :
             {triolein, QString("CCCCOP(=O)(OCC)OCCC"), QString("CCCS(=O)(=O)CCCCC"), QString("CC[Si](C)(OC)OCCCC")}) {
            QCOMPARE(inconsistency(learnedOf(smiles)), "");
        }
        CHECK_CLOSE(learnedOf(triolein).constant(key::specificGravity), 0.915, 0.02);      // Olive oil.
        CHECK_CLOSE(learnedOf("Oc1cccc(O)c1O").constant(key::specificGravity), 1.45, 0.1); // Solid pyrogallol.
        QVERIFY(learnedOf("Oc1cc(O)c2c(c1)oc(-c1ccc(O)c(O)c1)c(O)c2=O").constant(key::specificGravity) < 2.0);
        CHECK_REFUSED(learnedOf("N"), "compounds of carbon");
        CHECK_REFUSED(learnedOf("CC[Pb](CC)(CC)CC"), "Too few compounds of Pb");
        CHECK_REFUSED(learnedOf(QString(101, 'C')), "up to 100 atoms");
    }

    /// The group methods put this at 460 K, for a vapor pressure of 387 Pa at 323.6 K. Two handbooks have 398 K.
    void anAminoAlcoholIsNoLongerFarOff() {
        const Component made = learnedOf("CC(O)CN(C)C");
        CHECK_CLOSE(valueAt(made, key::vaporPressure, 398), atmosphere, 0.03);
        QVERIFY(valueAt(made, key::vaporPressure, 323.6) > 4000.0);
    }

    void oneMoleculeGivesOneAnswer() {
        for (const QStringList& spellings :
             std::vector<QStringList>{{"CCCCCC", "C(C)CCCC"},
                                      {"CCCS(=O)CCCCC", "[O-][S+](CCCCC)CCC"},
                                      {"Cc1ccccc1CCOCCCl", "ClCCOCCC1=CC=CC=C1C"},
                                      {"NCCC(=O)O", "[NH3+]CCC([O-])=O"},
                                      {"C[C@H](O)CCCOC", "COCCC[C@H](C)O", "OC(C)CCCOC"},
                                      {"c1cc2ccc1CCCCCCCCc1ccc(cc1)C2", "C1CCCCc2ccc(cc2)Cc2ccc(CCC1)cc2"}}) {
            const Component first = learnedOf(spellings.front());
            for (const QString& other : spellings.mid(1)) {
                Component made = learnedOf(other);
                made.smiles = first.smiles;
                QVERIFY2(made == first, qPrintable(other));
            }
        }
    }

    void whatIsKnownIsMetAndNarrowsTheRest() {
        const Component alone = learnedOf(aminoEther);
        const Component boiling = learnedOf(aminoEther, with({{key::normalBoilingPoint, 490}}));
        QCOMPARE(inconsistency(boiling), "");
        QCOMPARE(boiling.constants[key::criticalTemperature].provenance.inputs.value("normalBoilingPoint"), 490.0);
        QVERIFY(widthAt(boiling, key::vaporPressure, 450) < 0.6 * widthAt(alone, key::vaporPressure, 450));

        for (const auto& [property, text, t, value] :
             {std::tuple{key::vaporPressure, "2 kPa at 100 C", 373.15, 2000.0},
              {key::liquidDensity, "960kg/m3@20C", 293.15, 960 / 0.14722},
              {PropertyKey("liquidViscosity"), "9 cP at 20 C", 293.15, 9e-3}}) {
            const Component made = learnedOf(aminoEther, withPoint(property, text));
            CHECK_CLOSE(valueAt(made, property, t), value, 2e-3);
            QVERIFY(widthAt(made, property, t + 20) < 0.6 * widthAt(alone, property, t + 20));
            QCOMPARE(inconsistency(made), "");
        }
        CHECK_REFUSED(learnedOf(aminoEther, withPoint(key::liquidDensity, "0.96 kg/m3 at 20 C")),
                      "Check it and its unit");
        CHECK_REFUSED(withPoint(key::vaporPressure, "2 kPa"), "with its temperature");
        CHECK_REFUSED(learnedOf(aminoEther, with({{key::normalBoilingPoint, 490}, {key::criticalTemperature, 480}})),
                      "do not fit together");
    }

    /// n-Decane's curve from 340 to 380 K must lead to its measured 447.3 K, and 182 Pa at 25 °C.
    void aNarrowCurveIsContinued() {
        Correlation narrow = *standard("n-decane").correlationsOf(key::vaporPressure).front();
        narrow.tMin = 340;
        narrow.tMax = 380;
        const Component made = learnedOf("CCCCCCCCCC", withCurve(narrow));
        CHECK_CLOSE(made.constant(key::normalBoilingPoint), 447.3, 0.003);
        const PropertyFunction function(made, key::vaporPressure);
        CHECK_CLOSE(function(298.15).value, 182, 0.06);
        CHECK_CONTAINS(function(298.15).method, "continued");
        CHECK_CLOSE(function(339.999).value, function(340).value.value(), 1e-4);
        QVERIFY(!PropertyIntervals(made, function)(function(360)));
        QVERIFY(widthAt(made, key::vaporPressure, 250) > widthAt(made, key::vaporPressure, 330));
    }

    void aMeasuredValueIsUsedWithItsSource() {
        const Constant tb = learnedOf("C1CCCCC1=O").constants[key::normalBoilingPoint];
        CHECK_CLOSE(tb.value, 428.6, 1e-3);
        QCOMPARE(tb.provenance.origin, Origin::Published);
        CHECK_CONTAINS(tb.provenance.citation, "CRC");
        QVERIFY(!tb.interval);
        // The CRC Handbook's 481 K for 1,6-hexanediol is a blunder.
        CHECK_CLOSE(learnedOf("OCCCCCCO").constant(key::normalBoilingPoint), 522, 0.015);
        QCOMPARE(similarCompounds(Molecule::fromSmiles("O=C1CCCCC1"), 3).front().cas, "108-94-1");
    }

    void saysWhenAMoleculeIsUnlikeAll() {
        const Workspace space;
        CHECK_CONTAINS(space.run({"estimate", "--smiles", "O=[Se](=O)(C#N)N=[As]B(F)C1=NN=N1"}).errors,
                       "unlike all measured");
        QCOMPARE(space.run({"estimate", "--smiles", aminoEther}).errors, "");
    }

    void estimatesFollowInTheSameChange() {
        const Workspace space;
        space.run({"estimate", "--smiles", aminoEther, "--name", "mine", "--save"});
        QCOMPARE(space.run({"set", "mine", "normalBoilingPoint=490"}).errors, "");
        const QJsonValue point = space.json({"eval", "mine", "vaporPressure", "490"}).json["values"][0];
        CHECK_CLOSE(point["value"].toDouble(), atmosphere, 1e-3);
        QVERIFY(point["low"].toDouble() < atmosphere && point["high"].toDouble() > atmosphere);

        space.run({"set", "mine", "normalBoilingPoint=", "smiles=CCCCCC"});
        const Component hexane = Databank(space.folders()).load(8000);
        QCOMPARE(hexane.chemicalFormula, "C6H14");
        CHECK_CLOSE(valueAt(hexane, key::vaporPressure, 341.88), atmosphere, 0.01);
        CHECK_CLOSE(hexane.molarMass(), 86.175, 1e-4);
    }

    void tablesAndExportsStateTheIntervals() {
        const Workspace space;
        space.run({"estimate", "--smiles", aminoEther, "--name", "mine", "--save"});
        CHECK_CONTAINS(space.run({"table", "liquidViscosity", "mine"}).output,
                       "extrapolated,liquidViscosity low [Pa*s],liquidViscosity high");
        for (const char* file : {"a.ikc", "a.cmp", "a.json", "a.xml"}) {
            const Run run = space.run({"export", "--output", file, "mine"});
            QCOMPARE(run.status, 0);
            CHECK_CONTAINS(run.errors, "mine has estimates, with these 90 % intervals: critical temperature");
        }
    }

    void aNameOrNumberFindsTheStructure() {
        const auto same = [](const QString& a, const QString& b) {
            return Molecule::fromSmiles(a).canonicalSmiles() == Molecule::fromSmiles(b).canonicalSmiles();
        };
        for (const auto& [name, smiles] : {std::pair{"Dimethyl sulphoxide", "CS(C)=O"},
                                           {" 64-17-5", "CCO"},
                                           {"γ-valerolactone", "CC1CCC(=O)O1"},
                                           {"cis-2-butene", R"(C/C=C\C)"},
                                           {"2-METHYL tetrahydrofuran", "CC1CCCO1"}}) {
            QVERIFY2(same(lookUpStructure(name).smiles, smiles), name);
        }
        QCOMPARE(lookUpStructure("cyrene").cas, "53716-82-8");
        CHECK_REFUSED(lookUpStructure("tolue"), "Names that begin like this: Toluene");
        CHECK_REFUSED(lookUpStructure(""), "No structure");

        const Workspace space;
        const QJsonValue made = space.json({"estimate", "--lookup", "53716-82-8"}).json["components"][0];
        CHECK_CLOSE(made["constants"]["normalBoilingPoint"]["value"].toDouble(), 500, 0.02);
        CHECK_CLOSE(made["constants"]["specificGravity"]["value"].toDouble(), 1.25, 0.02);
        const QString table = space.write("names.csv", "name\nanisole\nno such thing\n");
        const QJsonValue rows = space.json({"estimate", "--table", table}).json["components"];
        QCOMPARE(rows[0]["casRegistryNumber"].toString(), "100-66-3");
        CHECK_CONTAINS(rows[1]["error"].toString(), "No structure is known");

        const QString boiling = space.write("boiling.csv", "name,Tb [K]\nCyrene,500.15\nCut 7,500.15\n");
        const QJsonValue withBoiling = space.json({"estimate", "--table", boiling}).json["components"];
        QCOMPARE(withBoiling[0]["casRegistryNumber"].toString(), "53716-82-8");
        QCOMPARE(withBoiling[0]["constants"]["normalBoilingPoint"]["value"].toDouble(), 500.15);
        CHECK_CONTAINS(withBoiling[1]["error"].toString(), "gravity");
    }

    /// The training sorts the names by its own code, which must fold them as the search does.
    void everyPartOfTheIndexIsFound() {
        const QByteArrayList lines =
            bytesOf(QCoreApplication::applicationDirPath() + "/../share/thermobank/names/names.tsv")
                .trimmed()
                .split('\n');
        for (qsizetype i = 0; i < lines.size(); i += 499) {
            QVERIFY2(!structuresNamed(lines[i].split('\t').front()).empty(), lines[i]);
        }
        QVERIFY(!structuresNamed(lines.back().split('\t').front()).empty());
    }

    /// The identifiers are PubChem's.
    void readsAnInchi() {
        for (const auto& [inchi, smiles] :
             {std::pair{"InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3", "CCO"},
              {"InChI=1S/C2H5NO/c1-2(3)4/h1H3,(H2,3,4)", "CC(N)=O"},
              {"InChI=1S/C6H5NO2/c8-7(9)6-4-2-1-3-5-6/h1-5H", "c1ccccc1[N+](=O)[O-]"},
              {"InChI=1S/C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3-", R"(C/C=C\C)"},
              {"InChI=1S/C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3+", "C/C=C/C"},
              {"InChI=1S/C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1", "C[C@@H](C(=O)O)N"}}) {
            QCOMPARE(Molecule::fromInchi(inchi).canonicalSmiles(), Molecule::fromSmiles(smiles).canonicalSmiles());
        }
        CHECK_REFUSED(Molecule::fromInchi("InChI=1S/C2H6O/c1-2-9"), "not a valid InChI");
        CHECK_REFUSED(Molecule::fromInchi("ethanol"), "not a valid InChI");
    }
};

QTEST_GUILESS_MAIN(LearnedTest)
#include "learned_test.moc"
