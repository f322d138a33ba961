#include "model/equations/user_equations.h"
#include "tests/support/support.h"

#include <QDir>
#include <QScopeGuard>

#include <cmath>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// With A to E at 1 to 5, at 300 K and a Tc of 600 K.
double run(const QString& text) {
    return makeUserForm(1001, text).value({1, 2, 3, 4, 5}, 300, 600);
}

} // namespace

class UserEquationsTest : public QObject {
    Q_OBJECT

private slots:
    void computes() {
        CHECK_CLOSE(run("// The guide's sample\r\nX = A + B * log(T) + C * T + D * T * T + E / T;"),
                    1 + 2 * std::log(300) + 900 + 360000 + 5.0 / 300, 1e-14);
        CHECK_CLOSE(run("double tr = T / Tc, b; /* two\nlines */ b = pow(1 - tr, 2);\nif (tr < 0.4) X = 1; else { X = "
                        "A * b; X += 1; }"),
                    1.25, 1e-14);
        CHECK_CLOSE(run("X = exp(A - B / T);"), std::exp(1 - 2.0 / 300), 1e-14);
    }

    void agreesWithC() {
        // The values are those that g++ gives.
        const std::vector<std::pair<QString, double>> cases{{"0.5 ? 1 : 2", 1},
                                                            {"-0.25 ? 1 : 2", 1},
                                                            {"0.5 && 0.5", 1},
                                                            {"0.5 || 0", 1},
                                                            {"A / 4 && 0.1", 1},
                                                            {"!0.5", 0},
                                                            {"!!0.5", 1},
                                                            {"!0", 1},
                                                            {"!A == B", 0},
                                                            {"!B + 1", 1},
                                                            {"-!0", -1},
                                                            {"!-A", 0},
                                                            {"A - -B", 3},
                                                            {"- -B", 2},
                                                            {"A + +B * -C", -5},
                                                            {"1 < 2 == 1", 1},
                                                            {"B == B < C", 0},
                                                            {"1 != 2 > 3", 1},
                                                            {"A < B == C < D", 1},
                                                            {"0 && 0 || C", 1},
                                                            {"A || 0 && 0", 1},
                                                            {"A != B", 1},
                                                            {"A != 1", 0},
                                                            {"B <= 2 && B >= 2", 1},
                                                            {"0 ? 1 : 0 ? 2 : 3", 3},
                                                            {"A ? 0 ? 4 : 5 : 6", 5},
                                                            {"A ? 2 : 3 + 4", 2},
                                                            {"0 || 0 ? 7 : 8", 8},
                                                            {"E - C - A", 1},
                                                            {"T / E / B", 30},
                                                            {"T / -E * B", -120},
                                                            {"(A < B) < C", 1},
                                                            {"sqrt(-A) ? 1 : 2", 1},
                                                            {"sqrt(-A) != 1", 1},
                                                            {"!sqrt(-A)", 0},
                                                            {".5e1 + 2. + 1E-1", 7.1},
                                                            {"fabs (-B) * pow(B, -A)", 1}};
        for (const auto& [expression, expected] : cases) {
            QVERIFY2(std::abs(run("X = " + expression + ';') - expected) < 1e-13, qPrintable(expression));
            QCOMPARE(run("if (" + expression + ") X = A; else X = B;"), expected != 0 ? 1.0 : 2.0);
        }
    }

    void takesBranchesAsCDoes() {
        QCOMPARE(run("X = A; if (0) if (1) X = B; else X = C;"), 1.0);
        QCOMPARE(run("double a = 1; if (a) { a = 0; X = B; } else X = C;"), 2.0);
        QCOMPARE(run("if (T < 100) X = A; else if (T < 400) X = B; else X = C;"), 2.0);
        QCOMPARE(run("X = E; if (T > 400) X = log(-A); X *= A + B;"), 15.0);
        QVERIFY(std::isnan(run("if (T > 400) X = exp(A);")));
    }

    void keepsTheCaretAsAPower() {
        QCOMPARE(run("X = -B^2;"), -4.0);
        QCOMPARE(run("X = B^C^2;"), 512.0);
        QCOMPARE(run("X = B^-A * C;"), 1.5);
        QCOMPARE(run("X = C--B;"), 5.0);
    }

    void findsLinearCoefficientsInEveryBranch() {
        const auto roles = [](const QString& text) {
            const Form form = makeUserForm(1001, text);
            return form.roles.left(form.termCounts.back());
        };
        QCOMPARE(roles("if (T < 350) X = A + B*T; else X = A + B*T + C*pow(T - 350, D);"), "LLLN");
        QCOMPARE(roles("X = A + (T < 50 ? B * B : B);"), "LN");
        QCOMPARE(roles("X = A; if (P > 1e7) X += exp(B);"), "LN");
        QCOMPARE(roles("if (T < C) X = A; else X = B;"), "LLN");
        QCOMPARE(roles("X = A + min(B, 1000) + fabs(C + 50) + max(D, -50) + (E > 90);"), "LNNNN");
        QCOMPARE(roles("X = A * (B + C * T) / (1 + D);"), "NLLN");
        QCOMPARE(roles("if (T < 600) X = Pc * exp(A / T); else X = exp(A / T + B);"), "LL");
    }

    void refusesWhatCWouldReadOtherwise() {
        CHECK_REFUSED(run("X = --A;"), "Column 5: User equations do not have the operator \"--\"");
        CHECK_REFUSED(run("X = A & B;"), "operator \"&\"");
        CHECK_REFUSED(run("X = 010;"), "octal");
        CHECK_REFUSED(run("X = 1.5D-3;"), "\"1.5D-3\" is not a number");
        CHECK_REFUSED(run("X = 1,5 * T;"), "decimal point");
        CHECK_REFUSED(run("if (250 < (T) < 280) X = A; else X = B;"), "chained");
        CHECK_REFUSED(run("if (T = 3) X = A;"), "\"=\" cannot stand");
        CHECK_REFUSED(run("X = A\nX = B;"), "line 1: error: Column 6: \";\" is expected");
        CHECK_REFUSED(run("X = " + QString(5000, '!') + "A;"), "nested");
        QCOMPARE(run("X = A" + QString("+A").repeated(9000) + ';'), 9001.0);
    }

    void aTableCarriesTheText() {
        Component component = withCurve({.property = key::vaporPressure,
                                         .equation = "1001",
                                         .coefficients = {2},
                                         .tMin = 280,
                                         .tMax = 320,
                                         .userEquation = "// Hers, \"new\"\nX = A * pow(T, 2);"});
        component.name = "hers";
        const QString table = writeText("csv", {{component}});
        const auto forget = qScopeGuard([] { setEquationTemplates({}); });
        setEquationTemplates({{1001, {"UsrEqn1001.uf", "X = A * T;"}}});
        Diagnostics said;
        const Component back = readText(table, said).components.at(0);
        QCOMPARE(back.correlations.at(0).userEquation, component.correlations[0].userEquation);
        CHECK_CLOSE(valueAt(back, key::vaporPressure, 300), 180000, 1e-12);
        QVERIFY(!said.toText().contains("template"));

        const Component bare =
            readText("name,vaporPressure.equation,vaporPressure.A\nhers,1001,2\n", said).components.at(0);
        CHECK_CONTAINS(said.toText(), "warning: hers: the table lacks the text of user equation 1001");
        QCOMPARE(bare.correlations.at(0).userEquation, "X = A * T;");
        const QString headings = "name,vaporPressure.equation,vaporPressure.A,vaporPressure.userEquation\n";
        CHECK_REFUSED(readText(headings + "hers,100,2,\"X = A;\"\n"), "not a user equation");
        CHECK_REFUSED(readText(headings + "hers,1001,2,\"X = A +;\"\n"), "incomplete");
    }

    void refusesAllElseWithItsPlace() {
        CHECK_REFUSED(run("double a;\nX = A + * T;"), "line 2: error: Column");
        CHECK_REFUSED(run("if (250 < T < 280) X = A; else X = B;"), "chained");
        CHECK_REFUSED(run("X = pow(T, 0,5);"), "decimal point");
        CHECK_REFUSED(run("X = system(1);"), "system");
        CHECK_REFUSED(run("while (1) X = 1;"), "line 1: error: Column 1");
        CHECK_REFUSED(run("double T; X = 1;"), "T is declared already");
        CHECK_REFUSED(run("double a = 1;"), "X");
        CHECK_REFUSED(run("X = " + QString(5000, '(') + '1' + QString(5000, ')') + ';'), "error");
    }

    void isFoundFittedAndExported() {
        const Workspace space;
        const auto put = [](const QString& folder, const QString& name, const QByteArray& text) {
            QDir().mkpath(folder);
            QFile file(folder + '/' + name);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text) > 0);
        };
        put(space.folders().pool, "UsrEqn1001.pf", "X = 1;");
        put(space.folders().work, "UsrEqn1001.uf", "X = exp(A - B / (T + C));");
        QByteArray points = "T [K],P [Pa]\n";
        for (int t = 310; t < 450; t += 15) {
            points +=
                formatted("%1,%2\n", t, QString::number(std::exp(20.43084 - 3214.869 / (t - 58.15)), 'g', 12)).toUtf8();
        }
        space.run({"new", "mine"});
        const Run fitted =
            space.json({"fit", space.write("p.csv", points), "--equation", "1001", "--component", "mine", "--save"});
        CHECK_CLOSE(fitted.json["fits"][0]["coefficients"][2].toDouble(), -58.15, 1e-4);
        QCOMPARE(space.run({"export", "--output", space.path("mine.ikc"), "mine"}).status, 0);
        CHECK_CLOSE(valueAt(readText(bytesOf(space.path("mine.ikc"))).components.at(0), key::vaporPressure, 380),
                    34.3e3, 3e-3);

        QFile::remove(space.folders().work + "/UsrEqn1001.uf");
        QFile::remove(space.folders().pool + "/UsrEqn1001.pf");
        CHECK_CLOSE(space.json({"eval", "mine", "vaporPressure", "380"}).json["values"][0]["value"].toDouble(), 34.3e3,
                    3e-3);
        CHECK_CONTAINS(space.run({"curve", "mine", "vaporPressure", "--equation", "1001", "1"}).errors,
                       "has no file UsrEqn1001.uf");
    }
};

QTEST_GUILESS_MAIN(UserEquationsTest)
#include "user_equations_test.moc"
