#include "model/bank/sqlite/connection.h"
#include "model/data/json.h"
#include "tests/support/support.h"

#include <QJsonDocument>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// Sets a value deep in an object. A number in the path is a position in an array, and "+" inserts before the first.
QJsonValue withValue(const QJsonValue& json, const QStringList& path, const QJsonValue& value) {
    if (path.isEmpty()) {
        return value;
    }
    if (json.isArray()) {
        QJsonArray array = json.toArray();
        if (path[0] == "+") {
            array.prepend(value);
        } else {
            array[path[0].toInt()] = withValue(array[path[0].toInt()], path.mid(1), value);
        }
        return array;
    }
    QJsonObject object = json.toObject();
    object[path[0]] = withValue(object[path[0]], path.mid(1), value);
    return object;
}

void plant(const QString& bankFile, const QString& table, const QString& path, const QJsonValue& value) {
    rewriteRows(bankFile, table, [&](QJsonObject& json) { json = withValue(json, path.split('/'), value).toObject(); });
}

QJsonObject storedJson(const QString& bankFile, const QString& select) {
    return QJsonDocument::fromJson(Connection(bankFile, Connection::Access::Read).text(select).toUtf8()).object();
}

QJsonObject curveOf(const QString& property, const QString& equation, const QJsonValue& coefficients) {
    return {{"property", property}, {"equation", equation}, {"coefficients", coefficients}, {"origin", "fitted"}};
}

} // namespace

/// What a later release stores is played here by rewriting the JSON of a bank.
class LaterReleaseTest : public QObject {
    Q_OBJECT

private slots:
    void whatIsUnknownIsNamedAndKept_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonValue>("value");
        QTest::addColumn<QString>("named");
        const auto row = [](const char* name, const QString& path, const QJsonValue& value, const QString& named) {
            QTest::newRow(name) << path << value << named;
        };
        row("field", "hazards", QJsonArray{"H225"}, "the field \"hazards\"");
        row("constant", "constants/flashPoint", QJsonObject{{"value", 286}}, "the constant \"flashPoint\"");
        row("field of a constant", "constants/criticalPressure/year", 2031, "the field \"year\"");
        row("origin", "constants/criticalPressure/origin", "simulated", "the origin \"simulated\"");
        row("step", "constants/criticalPressure/steps", QJsonArray{QJsonValue(QJsonArray{"quantum", "B3"})},
            "the method \"quantum\"");
        row("method", "methods/surfaceTension", "parachor2031", "the method \"parachor2031\" for surfaceTension");
        row("method of a property", "methods/speedOfSound", "rao", "the method \"rao\" for speedOfSound");
        row("form in use", "correlations/+", curveOf("vaporPressure", "spline", QJsonObject{{"knots", 4}}),
            "in the form \"spline\"");
        row("longer form", "correlations/+", curveOf("vaporPressure", "101", QJsonArray{1, 2, 3, 4, 5, 6}),
            "in the form \"101\"");
        row("field of a curve", "correlations/0/covariance", QJsonArray{1, 0}, "the field \"covariance\"");
        row("field of groups", "groups/0/order", 2, "the field \"order\"");
        row("measurements", "dataSets/+", QJsonObject{{"property", "speedOfSound"}}, "measurements of speedOfSound");
    }

    void whatIsUnknownIsNamedAndKept() {
        QFETCH(QString, path);
        QFETCH(QJsonValue, value);
        QFETCH(QString, named);
        const Workspace space;
        space.run({"copy", "ethanol"});
        const QString bank = space.path("work/user.tbank");
        const QJsonValue pressure = space.json({"eval", "8000", "vaporPressure", "350"}).json["values"];
        const QJsonValue tension = space.json({"eval", "8000", "surfaceTension", "300"}).json["values"];
        plant(bank, "document", path, value);
        QJsonObject expected = storedJson(bank, "SELECT json FROM document");

        for (const QStringList& words :
             {QStringList{"show", "8000"},
              {"check", "8000"},
              {"models", "8000"},
              {"compare", "8000", "water"},
              {"fill", "8000"},
              {"export", "--output", "a.ikc", "8000"},
              {"export", "--output", "a.cmp", "8000"},
              {"export", "--output", "a.xml", "8000"},
              {"export", "--output", "a.json", "8000"},
              {"export", "--output", "a.csv", "8000"},
              {"flash", "--model", "unifac", "8000=1", "water=1", "--P", "1atm", "--vf", "0"},
              {"set", "8000", "notes=Edited"}}) {
            const Run run = space.json(words);
            QVERIFY2(run.status == 0, qPrintable(words.join(' ') + ": " + run.errors));
            CHECK_CONTAINS(run.errors, named);
            QCOMPARE(run.errors.count(named), 1);
        }
        QCOMPARE(space.json({"eval", "8000", "vaporPressure", "350"}).json["values"], pressure);
        QCOMPARE(space.json({"eval", "8000", "surfaceTension", "300"}).json["values"], tension);

        expected["notes"] = "Edited";
        QJsonObject stored = storedJson(bank, "SELECT json FROM document");
        const auto firstOf = [](const QJsonValue& curves) {
            const QJsonArray all = curves.toArray();
            return QJsonValue(
                *std::ranges::find_if(all, [](const QJsonValue& one) { return one["property"] == "vaporPressure"; }));
        };
        const QJsonArray curves = stored.take("correlations").toArray();
        const QJsonArray expectedCurves = expected.take("correlations").toArray();
        QVERIFY(std::is_permutation(curves.begin(), curves.end(), expectedCurves.begin(), expectedCurves.end()));
        QCOMPARE(firstOf(curves), firstOf(expectedCurves));
        QCOMPARE(stored, expected);
        CHECK_CONTAINS(space.run({"show", space.json({"publish", "8000"}).json["id"].toVariant().toString()}).errors,
                       named);
    }

    void aNewCurveGoesBeforeAnUnknownOne() {
        const Workspace space;
        space.run({"copy", "ethanol"});
        const QString bank = space.path("work/user.tbank");
        plant(bank, "document", "correlations/+", curveOf("surfaceTension", "spline", QJsonArray{1}));
        plant(bank, "document", "correlations/+", curveOf("speedOfSound", "100", QJsonArray{1}));
        space.run({"curve", "8000", "surfaceTension", "--equation", "100", "0.02"});
        QStringList forms;
        for (const QJsonValue curve : storedJson(bank, "SELECT json FROM document")["correlations"].toArray()) {
            if (curve["property"] == "surfaceTension" || curve["property"] == "speedOfSound") {
                forms << curve["equation"].toString();
            }
        }
        QCOMPARE(forms.mid(0, 2), (QStringList{"100", "spline"}));
        QCOMPARE(forms.size(), 3 + standard("ethanol").correlationsOf("surfaceTension").size());
    }

    void parametersWithAnUnknownTermAreNotUsed() {
        const Workspace space;
        space.run({"bips", "ethanol", "water", "--model", "nrtl", "b=100:200", "c=0.3"});
        plant(space.path("work/user.tbank"), "shared", "matrices/g", QJsonArray{1, 2});
        const Run run = space.json({"bips", "ethanol", "water", "--model", "nrtl"});
        QCOMPARE(run.json["sets"][0]["bank"], "standard");
        CHECK_CONTAINS(run.errors, "later release, which is kept but not used: NRTL VLE b c g");
        CHECK_CONTAINS(
            space.run({"flash", "--model", "nrtl", "ethanol=1", "water=1", "--T", "350", "--vf", "0"}).errors,
            "later release");
        QCOMPARE(space.run({"bips", "ethanol", "water", "--model", "nrtl", "b=1:2", "c=0.3"}).status, 1);
    }

    void aJobKeepsWhatItDoesNotKnow() {
        const Workspace space;
        const QString bank = space.path("job/curve.tbank");
        space.run({"flash", "--model", "pr", "methane=1", "--T", "150", "--vf", "0", "--save", "Cold"});
        plant(bank, "record", "Cold/equation", "pc-saft");
        CHECK_CONTAINS(space.run({"flash", "--package", "Cold"}).errors, "uses \"pc-saft\" from a later release");
        QCOMPARE(space.run({"flash", "--model", "pr", "ethane=1", "--T", "250", "--vf", "0", "--save", "Warm"}).status,
                 0);
        QCOMPARE(space.json({"packages"}).status, 0);
        QCOMPARE(QJsonValue(storedJson(bank, "SELECT json FROM record WHERE key = 'packages'"))["Cold"]["equation"],
                 "pc-saft");
        QCOMPARE(space.run({"packages", "--remove", "Cold"}).status, 0);

        space.run({"assay", "--crude", "Maya", "--save"});
        const auto plantInAssay = [&](const QString& field, const QJsonValue& value) {
            rewriteRows(bank, "record", [&](QJsonObject& json) {
                json = json.contains("assays") ? withValue(json, {"assays", "0", field}, value).toObject() : json;
            });
        };
        plantInAssay("nitrogen", 0.3);
        const Run again = space.run({"assay", "--single-cut", "--save"});
        QCOMPARE(again.status, 0);
        CHECK_CONTAINS(again.errors, "nitrogen");
        QCOMPARE(QJsonValue(storedJson(bank, "SELECT json FROM record WHERE key = 'assays'"))["assays"][0]["nitrogen"],
                 0.3);
        plantInAssay("curveType", "D7169");
        CHECK_CONTAINS(space.run({"assay"}).errors, "from a later release (D7169");
        QCOMPARE(space.run({"eval", "5000", "vaporPressure", "500"}).status, 0);
    }

    void anUnknownColumnOrRecordStays() {
        const Workspace space;
        space.run({"copy", "water"});
        Connection sql(space.path("work/user.tbank"), Connection::Access::Write);
        const StoredText text = StoredText::of({{"a", 1}});
        sql.run("ALTER TABLE document ADD COLUMN approved INTEGER");
        sql.run("UPDATE document SET approved = 7");
        sql.run("INSERT INTO record VALUES ('reactions', ?, ?)", {text.checksum, text.json});
        CHECK_CONTAINS(space.run({"set", "8000", "name=Steam"}).errors, "holds \"reactions\" from a later release");
        QCOMPARE(sql.integer("SELECT approved + (SELECT count(*) FROM record) FROM document"), 8);
        QCOMPARE(Databank(space.folders()).load(8000).name, "Steam");
    }

    void provenanceIsStoredAsDataAndShownAsWords() {
        Constant constant{351, Provenance::byStep(Origin::Estimated, {StepKind::Estimated, {"Joback 4 %1"}})};
        constant.provenance.method = "joback";
        constant.provenance.inputs = {{"smiles", std::nullopt}, {"molecularWeight", 46.07}};
        constant.provenance = constant.provenance.followedBy(Origin::Entered, StepKind::Edited);
        constant.interval = {330, 380};
        Component component;
        component.setConstant(key::normalBoilingPoint, constant);
        const QJsonValue json = toJson(component)["constants"].toObject().value("normalBoilingPoint");
        QCOMPARE(json["source"], "Edited by the user from: Joback 4 %1");
        QCOMPARE(json["low"], 330);
        QCOMPARE(json["inputs"]["molecularWeight"], 46.07);
        QVERIFY(componentFromJson(toJson(component)) == component);
    }

    void aFaultOfTheProgramIsAnErrorLikeAnyOther() {
        const auto result = attempt([](Diagnostics&) { return std::vector<int>().at(0); });
        CHECK_CONTAINS(result.diagnostics.firstError(), "a fault of its own");

        const Workspace space; // No release writes a pair with one member.
        space.run({"copy", "water"});
        space.run({"bips", "8000", "ethanol", "--model", "pr", "k=0.1"});
        plant(space.path("work/user.tbank"), "shared", "members", QJsonArray{8000});
        for (const QStringList& words :
             {QStringList{"show", "8000"}, {"bips", "8000", "ethanol"}, {"export", "--output", "a.ikc", "8000"}}) {
            const Run run = space.json(words);
            QVERIFY2(run.status >= 0 && run.json["diagnostics"].isArray(), qPrintable(words.join(' ')));
        }
    }
};

QTEST_GUILESS_MAIN(LaterReleaseTest)
#include "later_release_test.moc"
