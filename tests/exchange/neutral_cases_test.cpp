// Valid IKC and CMP files that are unlike our own. They are in tests/data/neutral.

#include "tests/support/support.h"

using namespace thermobank;
using namespace thermobank::testing;

namespace {

QString neutralFile(const QString& name) {
    return sourceFile("tests/data/neutral/" + name);
}

Collection neutral(const QString& name, Diagnostics& said) {
    return readText(bytesOf(neutralFile(name)), said);
}

Collection neutral(const QString& name) {
    return readText(bytesOf(neutralFile(name)));
}

std::optional<double> pressureOf(const Collection& collection, double t) {
    return valueAt(collection.components.at(0), "vaporPressure", t);
}

/// Of an equimolar mixture at 1 atm, by the file's NRTL parameters.
double bubblePoint(const QByteArray& text) {
    const Workspace space;
    space.run({"import", space.write("pair.ikc", text)});
    return space.json({"flash", "--model", "nrtl", "8000=0.5", "8001=0.5", "--P", "1atm", "--vf", "0"})
        .json["T"]
        .toDouble();
}

} // namespace

class NeutralCasesTest : public QObject {
    Q_OBJECT

private slots:
    void setsAreAlternatives() { CHECK_CLOSE(pressureOf(neutral("set-joined.ikc"), 400), 352310, 1e-5); }

    void theThermodynamicBlockChooses() {
        const QByteArray selected = bytesOf(neutralFile("binary-selected.ikc"));
        CHECK_CLOSE(bubblePoint(selected), 356.69, 2e-5);
        CHECK_CLOSE(bubblePoint(writeText("ikc", readText(selected)).toUtf8()), 356.69, 2e-5);

        const Collection two = neutral("two-basic.ikc");
        QCOMPARE(two.components.at(0).correlations.at(0).equation, "wagner36");
        QCOMPARE(readText(writeText("ikc", two)).components.at(0).correlations.at(0).equation, "wagner36");

        const Collection constants =
            readText("VERSION IKC-PPDX 1.9\nCOMP-DEF\nCID A\nEND CID\nEND COMP-DEF\nPURE-COMP-DATA\nPROPERTIES\n"
                     "TC $ A 500 K\nTC New A 510 K\nEND PROPERTIES\nEND PURE-COMP-DATA\nTHERMODYNAMIC "
                     "T\nPROPERTIES\nTC New\nEND PROPERTIES\nEND THERMODYNAMIC\n");
        QCOMPARE(constants.components.at(0).constant(key::criticalTemperature), 510.0);
        const QString written = writeText("ikc", constants);
        CHECK_CONTAINS(written, "TC Basic A 500");
        QCOMPARE(readText(written).components.at(0).constant(key::criticalTemperature), 510.0);
    }

    void blocksAreJoinedAndSetsFallBack() {
        CHECK_CLOSE(bubblePoint(bytesOf(neutralFile("binary-basic-alpha.ikc"))), 356.69, 2e-5);
        const Collection split = neutral("binary-split.ikc");
        QCOMPARE(split.shared.size(), 1);
        QCOMPARE(split.shared[0].matrices.keys(), QStringList({"A", "ALPHA", "B"}));
    }

    void theCriticalPointMayBeLeftOutOrInCelsius() {
        Diagnostics said;
        CHECK_CLOSE(valueAt(neutral("dip4-five.ikc", said).components.at(0), "heatOfVaporization", 353.24), 30737,
                    2e-5);
        CHECK_CONTAINS(said.toText(), "do not start with TC");
        CHECK_CLOSE(pressureOf(neutral("wagner-four.ikc"), 353.24), 101325, 5e-3);
        CHECK_CLOSE(pressureOf(neutral("wagner-celsius.ikc"), 353.24), 101325, 5e-3);
    }

    void anExportIsConsistent() {
        const Collection tables = readText(writeText("ikc", neutral("table-same-label.ikc")));
        QCOMPARE(tables.components.at(0).dataSets.size(), 2);
        const QString renamed = writeText("ikc", neutral("pure-renamed.ikc"));
        CHECK_CONTAINS(renamed, "NAME DIP5");
        CHECK_CONTAINS(renamed, "VIS DIP5");
        const QString sets = writeText("ikc", neutral("set-collision2.ikc"));
        QCOMPARE(sets.count("Set-2"), 1);
        QCOMPARE(sets.count("Set-3"), 1);
        Diagnostics said;
        writeText("ikc",
                  {{with({{key::criticalTemperature, 500}, {key::criticalPressure, 3e6}, {key::acentricFactor, 0.3}})}},
                  said);
        CHECK_CONTAINS(said.toText(), "A vapor pressure that is only estimated");
    }

    void aDollarMeansNotAvailable() {
        CHECK_CLOSE(pressureOf(neutral("dollar-coef.ikc"), 353.24), 101325, 5e-3);
        CHECK_CONTAINS(writeText("ikc", neutral("binary-henry.ikc")), "B BZ W -8000");
    }

    void anOddLineCostsOnlyItself() {
        Diagnostics said;
        const Collection perMass = neutral("unit-mass-no-mw.ikc", said);
        QCOMPARE(perMass.components.at(0).constant(key::normalBoilingPoint), 353.24);
        CHECK_CONTAINS(said.toText(), "\"HLVB BZ 394 kJ/kg\" is kept as text only");
        CHECK_CONTAINS(writeText("ikc", perMass), "394");
        QCOMPARE(neutral("unit-parachor.ikc").components.at(0).constants.size(), 3);
        QCOMPARE(neutral("table-t-p-sat.ikc").components.at(0).dataSets.at(0).points.at(1).value, 32000.0);
        QCOMPARE(neutral("name-twice.ikc").components.at(1).synonyms, QStringList({"Second", "Syn a", "Syn b"}));
        QCOMPARE(neutral("ppc-bad.cmp", said).components.size(), 1);
        CHECK_CONTAINS(said.toText(), "PPC_Z is left out");
        QCOMPARE(neutral("inter-matrix-zero.cmp").shared.at(0).matrices.size(), 1);
    }

    void omittedCmpParametersAreZero() {
        const Run run = Workspace().json({"flash", "--cmp", neutralFile("flash-zero-omitted.cmp")});
        CHECK_CLOSE(run.json["T"].toDouble(), 353.3, 1e-3); // Both components are benzene.
        CHECK_CONTAINS(run.errors, "they are zero");
    }

    void keptFieldsAreNotCut() {
        const QString unit(100, 'q');
        const Collection read = readText(QString(bytesOf(neutralFile("dip4-five.ikc"))).replace("J/kmol", unit));
        const QString written = writeText("ikc", read);
        CHECK_CONTAINS(written, unit);
        QCOMPARE(readText(written).components.size(), 1);
    }

    void cmpExports() {
        const QString text = writeText("cmp", {{standard("1,3-butadiene")}});
        CHECK_CONTAINS(text, "PPD_LongName = 1, 1.3-Butadiene");
        QCOMPARE(readText(text).components.at(0).name, "1,3-Butadiene");
        const Workspace space;
        space.run({"copy", "ethanol"});
        space.run({"bips", "8000", "water", "--model", "uniquac", "b=-50:-100"});
        CHECK_CONTAINS(
            space.run({"export", "--output", space.path("u.cmp"), "--cmp-activity", "uniquac", "8000", "water"}).errors,
            "prints the opposite sign");
    }

    void hydrogensHeatCapacityHoldsWhereItIsUsed() {
        for (const QString format : {"cmp", "thermopack", "dwsim", "cantera", "chemkin"}) {
            const Component back = readText(writeText(format, {{standard("hydrogen")}})).components.at(0);
            CHECK_CLOSE(valueAt(back, "idealGasHeatCapacity", 400), 29.18, 0.01); // JANAF
            CHECK_CLOSE(valueAt(back, "idealGasHeatCapacity", 1000), 30.20, 0.02);
        }
    }
};

QTEST_GUILESS_MAIN(NeutralCasesTest)
#include "neutral_cases_test.moc"
