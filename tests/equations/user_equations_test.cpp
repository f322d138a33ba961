#include "model/equations/user_equations.h"
#include "tests/support/support.h"

#include <QDir>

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
