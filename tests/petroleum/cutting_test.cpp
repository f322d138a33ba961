#include "model/exchange/assay/assay_file.h"
#include "model/petroleum/crudes.h"
#include "model/petroleum/cuts.h"
#include "model/properties/readiness.h"
#include "model/text/text_file.h"
#include "tests/support/support.h"

#include <QRandomGenerator>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

LightEndData pureOf(const AssayJob& job) {
    return lightEndData(job, [](int id) { return standard(QString::number(id)); });
}

std::vector<Stream> cut(const AssayJob& job) {
    Diagnostics said;
    return cutAssays(job, pureOf(job), said);
}

Assay straight() {
    return {.name = "Straight",
            .temperatureUnit = "K",
            .curve = {{100, 600}, {0, 400}, {25, 450}, {75, 550}, {50, 500}},
            .bulkGravity = 0.82,
            .bulkIsApi = false};
}

Assay crude() {
    return {.name = "Crude",
            .curve = {{5, 50}, {30, 205}, {50, 320}, {70, 430}, {90, 600}},
            .bulkGravity = 0.85,
            .bulkIsApi = false};
}

/// What is wrong with a stream, judged by its components' stored constants. Every assay must have a bulk gravity.
QString imbalance(const Stream& stream) {
    Amount given;
    for (const Assay& assay : stream.assays) {
        const double flow = assay.flow ? *assay.flow / 3600 : 1;
        given = {given.volume + flow, given.mass + flow * *bulkSpecificGravity(assay) * waterAtSixtyFahrenheit};
    }
    Amount found;
    Amount fractions;
    for (const Portion* one : stream.portions()) {
        const double mass =
            std::reduce(one->molesByAssay.begin(), one->molesByAssay.end()) * *one->component.molarMass() / 1000;
        found = {found.volume + mass / *one->component.constant(key::specificGravity) / waterAtSixtyFahrenheit,
                 found.mass + mass};
        fractions = {fractions.volume + one->fraction.volume, fractions.mass + one->fraction.mass,
                     fractions.moles + one->flow.moles / stream.flow.moles};
    }
    for (const double ratio :
         {found.volume / given.volume, found.mass / given.mass, fractions.volume, fractions.mass, fractions.moles}) {
        if (!(std::abs(ratio - 1) < 1e-9)) {
            return formatted("%1 does not balance: %2", stream.name, ratio - 1);
        }
    }
    for (double reached = stream.cuts.front().tLow; const Portion& one : stream.cuts) {
        const double tb = *one.component.constant(key::normalBoilingPoint);
        if (!(one.tLow == std::exchange(reached, one.tHigh) && one.tLow <= tb && tb <= one.tHigh &&
              one.flow.moles > 0 && one.component.constant(key::criticalTemperature) > tb &&
              one.component.constant(key::criticalPressure) > atmosphere &&
              one.component.constant(key::acentricFactor) < 3.0 && missingMinimumData(one.component).isEmpty())) {
            return formatted("%1 is unsound: %2 %3", one.component.name, *one.component.constant(key::criticalPressure),
                             one.component.constant(key::acentricFactor).value_or(NAN));
        }
    }
    return {};
}

AssayJob randomJob(QRandomGenerator& random, int count) {
    const auto within = [&](double low, double high) { return low + random.bounded(high - low); };
    const auto oneOf = [&](const QStringList& keys) { return keys[random.bounded(keys.size())]; };
    AssayJob job{.blend = random.bounded(2) == 1,
                 .weightMethod = oneOf({"chemstations", "old-api", "new-api", "lee-kesler", "twu"}),
                 .criticalMethod = oneOf({"cavett", "api", "lee-kesler", "twu"}),
                 .d86Method = oneOf(d86MethodKeys()),
                 .d2887Method = oneOf(d2887MethodKeys())};
    if (random.bounded(2) == 0) {
        job.ranges = {{within(300, 500), within(520, 1000), 1 + random.bounded(30)}};
        job.cutPoints = {within(250, 1200)};
    }
    for (int i = 0; i < count; ++i) {
        Assay assay{.name = formatted("Oil %1", i),
                    .type = CurveType(random.bounded(4)),
                    .basis = CurveBasis(random.bounded(2)),
                    .temperatureUnit = "K",
                    .bulkIsApi = false,
                    .flow = std::exp(within(-3, 8))};
        const int points = 5 + random.bounded(12);
        const double first = random.bounded(2) * within(0, 15);
        const double last = 100 - random.bounded(2) * within(0, 30);
        double t = within(300, 480);
        const double step = within(5, assay.type == CurveType::Tbp ? 900 : 300) / points;
        for (int k = 0; k < points; ++k) {
            assay.curve.push_back({std::lerp(first, last, double(k) / (points - 1)), std::min(t, 1050.0)});
            t += random.bounded(8) == 0 ? 0 : step * within(0.2, 1.3);
        }
        Diagnostics said;
        const BoilingCurve tbp = trueBoilingCurve(assay, job, said).tbp;
        double mean = 0;
        for (int percent = 1; percent < 100; percent += 2) {
            mean += std::cbrt(1.8 * tbp.temperatureAt(percent)) / 50;
        }
        assay.bulkGravity = mean / within(10.8, 12.8);
        if (random.bounded(3) == 0) {
            assay.lightEnds = {{67, "Propane", within(0, 0.5)}, {92, "n-Butane", within(0, 0.8)}};
        }
        job.assays.push_back(assay);
    }
    return job;
}

} // namespace

class CuttingTest : public QObject {
    Q_OBJECT

private slots:
    /// A straight curve can be cut by hand. Its gravities are near those of a constant Watson K.
    void cutsAStraightCurve() {
        AssayJob job{{straight()}, false, {{450, 550, 2}}};
        job.assays[0].flow = 36;
        const Stream stream = cut(job).front();
        QCOMPARE(stream.cuts.size(), 4);
        for (int i = 0; const Portion& one : stream.cuts) {
            CHECK_CLOSE(one.tLow, 400 + 50 * i, 1e-12);
            CHECK_CLOSE(one.flow.volume, 0.0025, 1e-9);
            CHECK_CLOSE(one.component.constant(key::normalBoilingPoint), 425 + 50 * i, 2e-3);
            CHECK_CLOSE(one.component.constant(key::specificGravity), 0.82 * std::cbrt((425 + 50 * i++) / 500.0),
                        0.015);
        }
        CHECK_CLOSE(stream.properties[0].value, 500, 1e-9);
        CHECK_CLOSE(stream.properties[3].value,
                    std::pow(0.75 * (std::pow(600, 4 / 3.0) - std::pow(400, 4 / 3.0)) / 200, 3), 1e-6);
        job.ranges.clear();
        QCOMPARE(cut(job).front().cuts.size(), 1);
        QCOMPARE(cutLimits({}).size(), 41);
    }

    void gravityCurvesAreMetOrAdjusted() {
        AssayJob job{{straight()}, false, {}, {448, 452}};
        job.assays[0].gravityCurve = {{75, 0.86}, {25, 0.78}};
        job.assays[0].bulkGravity.reset();
        const Stream own = cut(job).front();
        CHECK_CLOSE(own.cuts[1].component.constant(key::specificGravity), 0.78, 3e-4);
        job.assays[0].bulkGravity = 1.02 * own.flow.mass / own.flow.volume / waterAtSixtyFahrenheit;
        CHECK_CLOSE(cut(job).front().cuts[1].component.constant(key::specificGravity), 0.78 * 1.02, 3e-4);
        job.assays[0].bulkGravity = 0.92;
        CHECK_REFUSED(cut(job), "differ by");
    }

    void lightEndsInEachUnit() {
        const Component butane = standard("n-butane");
        const double gravity = *butane.constant(key::specificGravity);
        const double kilograms = 0.02 * 100 * gravity * 999.016; // Per hour: 2 % of 100 m³.
        const double kilomoles = kilograms / *butane.molarMass();
        for (const auto& [unit, amount] : {std::pair{"vol%", 2.0},
                                           {"mass%", 2 * gravity / 0.85},
                                           {"kg/h", kilograms},
                                           {"kmol/h", kilomoles},
                                           {"lb/h", kilograms / 0.45359237},
                                           {"lbmol/h", kilomoles / 0.45359237}}) {
            for (const auto& [flowUnit, flow] :
                 {std::pair{"m3/h", 100.0}, {"m3/day", 2400}, {"bbl/h", 628.981077}, {"BPSD", 15095.54585}}) {
                Assay assay = crude();
                std::tie(assay.flow, assay.flowUnit, assay.lightEndUnit) = std::tuple(flow, flowUnit, unit);
                assay.lightEnds = {{butane.id, butane.name, amount}};
                const Stream stream = cut({{assay}, false, {}}).front();
                CHECK_CLOSE(stream.lightEnds[0].flow.moles, kilomoles / 3.6, 1e-8);
                CHECK_CLOSE(stream.cuts[0].fraction.volume, 0.98, 1e-8);
                CHECK_CLOSE(stream.flow.mass, 0.85 * 999.016 / 36, 1e-8);
                QVERIFY(stream.cuts[0].tLow >= 272.6);
            }
        }
    }

    void waterOnAWetAndADryBasis() {
        Assay dry = crude();
        dry.flow = 90;
        dry.waterFlow = 10;
        Assay wet = crude();
        wet.flow = 100;
        wet.wet = true;
        wet.bulkGravity = 0.9 * 0.85 + 0.1;
        wet.lightEnds = {{waterId, "Water", 10}};
        const std::vector<Stream> streams = cut({{dry, wet}});
        for (const Stream& stream : streams) {
            CHECK_CLOSE(stream.lightEnds[0].flow.moles, 10 * 999.016 / 18.015 / 3.6, 1e-4);
            CHECK_CLOSE(stream.cuts[9].flow.moles, streams[0].cuts[9].flow.moles, 1e-9);
        }
    }

    void randomCurvesAndBlendsBalance() {
        QRandomGenerator random(6);
        int made = 0;
        for (int trial = 0; trial < 150; ++trial) {
            const AssayJob job = randomJob(random, trial % 100 == 0 ? 24 : 1 + random.bounded(3));
            const auto streams = attempt([&](Diagnostics&) { return cut(job); });
            QVERIFY2(streams || streams.diagnostics.firstError().contains("contradict"),
                     qPrintable(streams.diagnostics.toText()));
            for (const Stream& stream : streams.value.value_or(std::vector<Stream>())) {
                QCOMPARE(imbalance(stream), "");
            }
            made += streams ? 1 : 0;
            QCOMPARE(toJson(assayJobFromJson(toJson(job))), toJson(job));
        }
        QVERIFY2(made > 130, qPrintable(QString::number(made)));
    }

    /// Of two like oils, 30 m³/h are three quarters of 40.
    void aFeedOfSeveralStreamsNeedsAllTheirFlows() {
        AssayJob job{{straight(), straight()}, false, {}};
        const auto feed = [&job] { return feedOf(job, 5000, [](int /*id*/) { return standard("water"); }); };
        job.assays[0].flow = 30;
        CHECK_REFUSED(feed(), "Give a total flow for every assay");
        job.assays[1].flow = 10;
        CHECK_CLOSE(feed().at(0).amount, 0.75, 1e-9);
    }

    void everyCrudeOfTheDatabankCuts() {
        for (const Crude& one : findCrudes({})) {
            const Stream stream = cut({{typicalAssay(one, "°F")}}).front();
            QCOMPARE(imbalance(stream), "");
            QCOMPARE(stream.cuts[5].component.constants[key::normalBoilingPoint].provenance.origin, Origin::Estimated);
        }
    }

    void readsFilesAsPeopleWriteThem() {
        const auto read = [](const QString& text) {
            Diagnostics said;
            Assay assay = parseAssay(Input::ofText(text), {}, said);
            assay.detach();
            return assay;
        };
        const Assay tidy = read("# curve: D86\n# api: 45.5\npercent,T [F]\n0,300\n10,350.5\n50,404\n90,469\n100,520\n");
        QCOMPARE(tidy.curve[1], (AssayRow{10, 350.5, 2}));
        for (const char* text :
             {"# API gravity: 45,5\nKerosene\nVol %;ASTM D86, °F\nIBP;300\n10 %;350,5\n\n50;404\n90;469\nFBP;520\n",
              "# curve: ASTM D86\n# api = "
              "45.5\nTemperature\tRecovered\n°F\t%\n300\t0\n350.5\t10\n404\t50\n469\t90\n520\t100",
              "# curve: d86\n# api: 45.5 API\npercent  T [F]\n0  300\n10  350.5\n50  404\n90  469\nEP  520\n",
              "# curve: D86\n# api: 45.5\n# temperatureUnit: F\n0,300\n10,350.5\n50,404\n90,469\n100,520\n"}) {
            QCOMPARE(toJson(AssayJob{{read(text)}}), toJson(AssayJob{{tidy}}));
        }
        QCOMPARE(read("# curve: D86\npercent,IBP,10,50,90,FBP\nT [F],300,350.5,404,469,520\n").curve, tidy.curve);
        QCOMPARE(read("% Recovered,D86 (°F)\nIBP,300\n10,350.5\n50,404\n90,469\nEP,520\nResidue,1.3\n").curve,
                 tidy.curve);
        CHECK_CLOSE(read("# curve: D1160\npercent,AET [C]\n10,300\n").pressure, 101325, 1e-9);
        CHECK_CLOSE(read("vol%,TBP at 10 mmHg [C]\n10,300\n").pressure, 1333.22, 1e-5);
        CHECK_REFUSED(read("vol%,TBP [C],Pressure [mmHg]\n10,300,10\n"), "A curve has one pressure");
        QCOMPARE(read("# curve: TBP\nFrom [C],To [C],Cum vol%\n15,80,8\n").curve.front().value, 80);
        Assay full = typicalAssay(crudeNamed("Maya"), "°F");
        full.gravityCurve = {{10, 60, 1}, {80, 8.5, 2}};
        std::tie(full.curveIsApi, full.flow, full.waterFlow, full.flowUnit, full.pressure, full.name) =
            std::tuple(true, 100, 2, "BPSD", 1333.2, "=A, \"b\" c");
        QCOMPARE(toJson(AssayJob{{read(decodeText(assayFileBytes(full)))}}), toJson(AssayJob{{full}}));
    }

    void badDataNamesItsRowAndLeavesTheJob() {
        const Workspace space;
        const QByteArray head = "# curve: TBP\n# basis: volume\n# api: 35\npercent,T [C]\n";
        const QByteArray body = "5,50\n30,205\n50,320\n70,430\n90,600\n";
        QCOMPARE(space.run({"assay", space.write("good.csv", head + body), "--save"}).status, 0);
        const QByteArray before = bytesOf(space.folders().fileOf(Bank::Curve));
        for (const auto& [text, message] : std::vector<std::pair<QByteArray, QString>>{
                 {head + body + "60,300\n", ":10: error: The curve falls"},
                 {head + "40,500\n" + body, ":5: error: The curve falls"},
                 {head + body.left(26), ":8: error: Too few points"},
                 {QByteArray(head).replace("api", "colour") + body, ":4: error: The gravity is missing"},
                 {head + body + "105,700\n", ":10: error: 105 % is out of range"},
                 {head + ",20\n" + body, ":5: error: This temperature has no percentage"},
                 {head + "-5,20\n" + body, ":5: error: -5 % is out of range"},
                 {"# lightEnd: n-butane = 20 vol%\n" + head + body, ":1: error: n-Butane: The light ends contradict"},
                 {"# lightEnd: n-decane = 1 vol%\n" + head + body, ":1: error: n-Decane: The light ends contradict"},
                 {"# lightEnd: propane = 1 kg/h\n" + head + body, ":1: error: Propane: An amount in kg/h needs"},
                 {"# pressure: 10\n" + head + body, ":1: error: The pressure has no unit"},
                 {head + "0.1,50\n0.3,205\n0.5,320\n0.7,430\n0.9,600\n", ":9: error: The curve runs only"},
                 {QByteArray(head).replace("[C]", "") + body, ":4: error: In which unit"},
                 {QByteArray(head).replace("api: 35", "specificGravity: 35") + body, "not an API gravity"},
                 {head + body + "95,abc\n", ":10: error: \"abc\" is not a number"}}) {
            const Run run = space.json({"assay", space.write("bad.csv", text), "--save"});
            CHECK_CONTAINS(run.errors, message);
            QCOMPARE(run.status, 1);
            QCOMPARE(bytesOf(space.folders().fileOf(Bank::Curve)), before);
        }
    }

    void theJobKeepsItsAssaysAndReplacesItsCuts() {
        const Workspace space;
        const Run first = space.json(
            {"assay", sourceFile("resources/examples/crude-assay.csv"), "--critical-method", "cavett", "--save"});
        QCOMPARE(first.json["cuts"][0]["id"], 5000);
        CHECK_CONTAINS(first.errors, "Cavett's critical constants fail");
        QCOMPARE(space.json({"assay"}).json["cuts"][7]["constants"], first.json["cuts"][7]["constants"]);
        for (const char* name : {"cuts.ikc", "cuts.cmp"}) {
            QCOMPARE(space.run({"export", "--output", space.path(name), "5000", "5020", "5039"}).status, 0);
        }
        QCOMPARE(space.run({"set", "5003", "molecularWeight=99"}).status, 0);
        CHECK_CONTAINS(space.run({"assay", "--cut-points", "150,350C", "--save"}).errors, "edited");
        QCOMPARE(Databank(space.folders()).summaries(Bank::Curve).size(), 3);
        CHECK_CONTAINS(space.run({"assay", "--crude", "Maya", "--single-cut", "--save"}).errors,
                       "Example crude stays in the job");
        QCOMPARE(Databank(space.folders()).assays().assays.size(), 2);
        const Run blend = space.json({"assay", "--crude", "Brent Blend", "--add", "--blend"});
        CHECK_CLOSE(blend.json["streams"][0]["specificGravity"].toDouble(), (141.5 / 153.7 + 141.5 / 169.8) / 2, 1e-9);
    }

    void theSampleAssaysBalance() {
        if (sampleFolder().isEmpty()) {
            QSKIP("THERMOBANK_SAMPLE_DATA names no folder of sample files.");
        }
        AssayJob job;
        Diagnostics said;
        for (const QFileInfo& file : QDir(sampleFolder() + "/assays").entryInfoList({"*.csv"})) {
            job.assays.push_back(parseAssay(Input(bytesOf(file.filePath()), file.fileName()), {}, said));
        }
        QCOMPARE(job.assays.size(), 10);
        for (const bool blend : {false, true}) {
            job.blend = blend;
            for (const Stream& stream : cutAssays(job, pureOf(job), said)) {
                QCOMPARE(imbalance(stream), "");
            }
        }
        QCOMPARE(said.toText().count("inconsistent"), 2);
        CHECK_CONTAINS(said.toText(), "platform-irene.csv: warning: The curve is inconsistent");

        // Big Hill Sweet's measured cuts, from its curve and bulk gravity alone. The first 1.7 % is gas.
        Assay hill = *std::ranges::find(job.assays, "big-hill-sweet.csv", &Assay::file);
        const std::vector<AssayRow> measured = std::exchange(hill.gravityCurve, {});
        AssayJob own{{hill}, false, {}, {trueBoilingCurve(hill, {}, said).tbp.temperatureAt(1.7)}};
        for (size_t i = 1; i + 1 < hill.curve.size(); ++i) {
            own.cutPoints.push_back(*hill.curve[i].value + 273.15);
        }
        const Stream stream = cut(own).front();
        double gravityError = 0;
        double yieldError = 0;
        for (size_t i = 0; i < measured.size(); ++i) {
            const Portion& one = stream.cuts.at(i + 1);
            const double gravity = *one.component.constant(key::specificGravity);
            const double yield =
                (*hill.curve[i + 1].percent - *hill.curve[i].percent) * *bulkSpecificGravity(hill) / *measured[i].value;
            qInfo("SG %.4f, measured %.4f; %.2f vol%%, measured %.2f", gravity, *measured[i].value,
                  100 * one.fraction.volume, yield);
            gravityError += std::abs(gravity - *measured[i].value) / 8;
            yieldError += std::abs(100 * one.fraction.volume - yield) / 8;
        }
        qInfo("Mean errors: SG %.4f, yield %.2f vol%%", gravityError, yieldError);
        QVERIFY(gravityError < 0.012 && yieldError < 0.4);
    }
};

QTEST_GUILESS_MAIN(CuttingTest)
#include "cutting_test.moc"
