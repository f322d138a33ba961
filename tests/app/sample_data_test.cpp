#include "model/regression/fit.h"
#include "tests/support/support.h"

#include <QRegularExpression>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

QStringList samples(const QString& folder, const QString& pattern) {
    QStringList paths;
    for (const QFileInfo& file : QDir(sampleFolder() + '/' + folder).entryInfoList({pattern})) {
        paths << file.filePath();
    }
    return paths;
}

QString headerValue(const QString& path, const QString& key) {
    return QRegularExpression(key + ": *(\\S+)").match(QString::fromUtf8(bytesOf(path))).captured(1);
}

} // namespace

class SampleDataTest : public QObject {
    Q_OBJECT

private slots:
    /// These run the product over other people's files, which are not part of the project.
    void initTestCase() {
        if (sampleFolder().isEmpty()) {
            QSKIP("THERMOBANK_SAMPLE_DATA names no folder of sample files.");
        }
    }

    void reachesTheBestKnownFits() {
        const QStringList files = samples("fit-series", "*.csv");
        const Run run = Workspace().json(QStringList{"fit"} + files);
        int reached = 0;
        for (int i = 0; i < files.size(); ++i) {
            const QJsonValue fit = run.json["fits"][i];
            const double best = headerValue(files[i], "bestKnownRmsLn").toDouble();
            reached += fit["converged"].toBool() && fit["rmsLn"].toDouble() <= 1.1 * best + 1e-4 ? 1 : 0;
            QVERIFY2(!files[i].endsWith("-antoine.csv") || fit["rmsLn"].toDouble(1) <= 1.1 * best,
                     qPrintable(files[i]));
        }
        qInfo("%d of %d series reach the best known fit.", reached, int(files.size()));
        QVERIFY(!files.isEmpty() && reached >= 0.99 * double(files.size()));
        QCOMPARE(Workspace().json(QStringList{"fit", "--equation", "auto", "--terms", "auto"} + files).status, 0);
    }

    void extrapolatesFromFourPoints() {
        std::vector<double> worst;
        for (const QString& path : samples("fit-series", "vdi-*-vaporPressure.csv")) {
            Diagnostics said;
            FitRequest request = parseDataTable(Input::ofFile(path), {}, said).front().request;
            if (!request.settings.criticalPressure) {
                continue;
            }
            std::vector<DataPoint> all = request.data[0].points;
            std::ranges::sort(all, {}, &DataPoint::t);
            request.data[0].points.assign(all.begin(), all.begin() + 4);
            request.settings.equation.clear();
            request.settings.terms = 0;
            const Curve curve(fit(request, said).correlation);
            worst.push_back(0);
            std::for_each(all.begin() + 4, all.end(), [&](const DataPoint& point) {
                worst.back() = std::max(worst.back(), std::abs(curve(point.t) / point.value - 1));
            });
        }
        std::ranges::sort(worst);
        QVERIFY(!worst.empty());
        qInfo("Worst error of %d series: median %.2f %%, largest %.1f %%.", int(worst.size()),
              100 * worst[worst.size() / 2], 100 * worst.back());
        QVERIFY(worst[worst.size() / 2] <= 0.01);
    }

    void importsThermoPack() {
        const Workspace space;
        const QStringList files = samples("thermopack", "*.json");
        const Run run = space.json(QStringList{"import"} + files);
        QCOMPARE(run.json["ids"].toArray().size(), files.size());
        for (const QString faulty : {"Ammonia", "Butanal", "Ethanol", "n-Pentadecane", "HydrogenSulfide", "pseudo"}) {
            QVERIFY2(
                run.errors.contains(QRegularExpression(faulty + R"(\.json:\d+: warning: (?!.*Antoine constants))")),
                qPrintable(faulty));
        }
        const Databank databank(space.folders());
        const auto fluid = [&](const QString& name) {
            return databank.load(8000 + int(files.indexOf(sampleFolder() + "/thermopack/" + name + ".json")));
        };
        for (const auto& [name, expected] : {std::pair{"Methane", 35.94},
                                             {"R134a", 86.66},
                                             {"Propane", 73.47},
                                             {"HydrogenPeroxide", 43.08},
                                             {"Hydrogen", 28.83}}) {
            CHECK_CLOSE(valueAt(fluid(name), "idealGasHeatCapacity", 298.15), expected, 2e-4);
            const QString first = writeText("json", {{fluid(name)}});
            QCOMPARE(writeText("json", readText(first)), first);
        }
        CHECK_CLOSE(valueAt(fluid("CarbonDioxide"), "sublimationPressure", 194.6855), 101325, 1e-4);
        QVERIFY(!valueAt(fluid("n-Pentadecane"), "idealGasHeatCapacity", 298.15));
    }

    void importsTheExampleOfTheIkcSpecification() {
        const QString specification = QString::fromUtf8(bytesOf(sampleFolder() + "/../spec/ikc-ppdx-1.9.txt"));
        if (specification.isEmpty()) {
            QSKIP("The specification is not beside the sample files.");
        }
        Diagnostics said;
        const Collection read = readText(specification.section("EXAMPLE for an IK-CAPE-PPDX file", 1), said);
        QCOMPARE(read.components.at(3).name, "Carbon dioxide");
        QCOMPARE(read.components[0].constant("normalBoilingPoint"), 337.95);
        QCOMPARE(std::ranges::count_if(read.shared, &SharedData::isBinary), 9);
        for (const char* irregularity : {"vap-pres", "65-12-03", "DENS", "where it should rise"}) {
            CHECK_CONTAINS(said.toText(), irregularity);
        }
        const QString written = writeText("ikc", read);
        QCOMPARE(writeText("ikc", readText(written)), written);
    }

    void importsChemSep() {
        Diagnostics said;
        const Collection read = readFiles(samples("chemsep", "*.xml"), {}, said);
        QCOMPARE(read.components.size(), 127);
        const Collection back = readText(writeText("xml", read));
        for (size_t i = 0; i < read.components.size(); ++i) {
            const double t = 0.8 * read.components[i].constant("criticalTemperature").value_or(0);
            for (const Correlation& correlation : read.components[i].correlations) {
                if (const auto value = valueAt(read.components[i], correlation.property, t)) {
                    CHECK_CLOSE(valueAt(back.components.at(i), correlation.property, t), *value, 1e-10);
                    QVERIFY(correlation.equation != "104" || (*value < 0 && *value > -0.1));
                }
            }
        }
    }

    void fitsThermoMl() {
        const Workspace space;
        const QString folder = sampleFolder() + "/thermoml/";
        // The article gives 64 points and a normal boiling point of 282.73 K.
        space.run({"import", folder + "s10765-013-1553-5.xml"});
        QCOMPARE(space.json({"fit", folder + "s10765-013-1553-5.xml", "--component", "8000", "--save"})
                     .json["fits"][0]["points"],
                 64);
        CHECK_CLOSE(space.json({"eval", "8000", "vaporPressure", "282.73"}).json["values"][0]["value"].toDouble(),
                    101325, 0.01);
        QCOMPARE(space.run(QStringList{"import"} + samples("thermoml", "*.xml")).status, 0);
    }
    void pairsAreFittedWithoutAFalseSplit() {
        const Workspace space;
        const QJsonArray fits = space.json(QStringList{"fit-bips"} + samples("vle", "*.csv")).json["fits"].toArray();
        const auto count = [](const QJsonArray& all, const auto& test) {
            return double(std::count_if(all.begin(), all.end(), test)) / double(all.size());
        };
        QCOMPARE(count(fits, [](const QJsonValue& fit) { return fit["converged"].toBool(); }), 1);
        QVERIFY(count(fits, [](const QJsonValue& fit) { return fit["rms"].toDouble() < 0.03; }) > 0.9);
        QVERIFY(count(fits, [](const QJsonValue& fit) { return fit["splitsLiquid"].toBool(); }) < 0.03);
        const QJsonArray gaps = space.json(QStringList{"fit-bips"} + samples("lle", "*.csv")).json["fits"].toArray();
        QCOMPARE(count(gaps,
                       [](const QJsonValue& fit) { return fit["converged"].toBool() && fit["splitsLiquid"].toBool(); }),
                 1);
    }
};

QTEST_GUILESS_MAIN(SampleDataTest)
#include "sample_data_test.moc"
