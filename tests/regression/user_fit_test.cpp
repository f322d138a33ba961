#include "model/regression/fit.h"
#include "model/regression/solver.h"
#include "tests/support/support.h"

#include <cmath>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

struct Case {
    const char* name;
    QString text;
    TemperatureRange range;
    double (*truth)(double t); ///< In J/(mol K).
};

const std::vector<Case> cases{
    {"a power in one branch",
     "if (T < 350) X = A + B*T; else X = A + B*T + C*pow(T - 350, D);",
     {250, 450},
     [](double t) { return 100 + 0.2 * t + (t < 350 ? 0 : 0.05 * std::pow(t - 350, 1.7)); }},
    {"only above 600 K",
     "X = A + B*T; if (T > 600) X += C*(exp(D*(T - 600)) - 1);",
     {300, 700},
     [](double t) { return 80 + 0.1 * t + (t > 600 ? 4 * (std::exp(0.021 * (t - 600)) - 1) : 0); }},
    {"only below 50 K",
     "X = T < 50 ? A*pow(T/50, B) : A + C*(T - 50);",
     {10, 300},
     [](double t) { return t < 50 ? 20 * std::pow(t / 50, 2.8) : 20 + 0.3 * (t - 50); }},
    {"a branch on Tr",
     "X = A + B*T; if (T/Tc > 0.85) X += C*pow(T/Tc - 0.85, D);",
     {400, 790},
     [](double t) { return 90 + 0.1 * t + (t > 680 ? 900 * std::pow(t / 800 - 0.85, 2.2) : 0); }},
    {"a fitted kink",
     "if (T < C) X = A + B*T; else X = A + B*T + D*(T - C);",
     {250, 450},
     [](double t) { return 100 + 0.2 * t + 0.7 * std::max(t - 371.3, 0.0); }},
    {"a fitted jump",
     "if (T < C) X = A + B*T; else X = D + E*T;",
     {250, 450},
     [](double t) { return t < 283.7 ? 40 + 0.2 * t : 150 + 0.1 * t; }},
    {"a fitted break in 1000/T",
     "if (1000/T > C) X = A + B*T; else X = D;",
     {250, 450},
     [](double t) { return t < 411.1 ? 40 + 0.2 * t : 170; }},
    {"a fitted break and power",
     "X = A + B*T + D*pow(max(T - C, 0), E);",
     {250, 450},
     [](double t) { return 100 + 0.2 * t + 0.05 * std::pow(std::max(t - 333.3, 0.0), 1.7); }},
    {"two fitted breaks",
     "X = A + B*max(T - C, 0) + D*max(T - E, 0);",
     {250, 450},
     [](double t) { return 100 + 0.5 * std::max(t - 301.7, 0.0) + 1.5 * std::max(t - 402.2, 0.0); }},
    {"the larger of two lines",
     "X = max(A + B*T, C + D*T);",
     {250, 450},
     [](double t) { return std::max(200 - 0.2 * t, -80 + 0.6 * t); }},
    {"a V", "X = A + B*fabs(T - C);", {250, 450}, [](double t) { return 100 + 0.4 * std::abs(t - 322.2); }},
    {"exp in both branches",
     "if (T < C) X = exp(A + B/T); else X = exp(A + B/T + D*(T - C));",
     {250, 450},
     [](double t) { return std::exp(6 - 500 / t + 0.004 * std::max(t - 361.0, 0.0)); }},
    {"exp beside a constant",
     "X = A + B*exp(C/T + D*T*T);",
     {250, 450},
     [](double t) { return 60 + 300 * std::exp(-700 / t + 4e-6 * t * t); }},
    {"two exponentials",
     "X = A*exp(B*T) + C*exp(D/T);",
     {250, 450},
     [](double t) { return 20 * std::exp(0.004 * t) + 0.5 * std::exp(1300 / t); }},
    {"Rackett",
     "X = A / pow(B, 1 + pow(1 - T/C, D));",
     {250, 450},
     [](double t) { return 12 / std::pow(0.27, 1 + std::pow(1 - t / 514, 0.28)); }},
};

/// `scatter` is the size of a relative error that has no trend.
FitRequest requestOf(const Case& one, int count, double scatter = 0) {
    std::vector<double> pairs;
    for (int i = 0; i < count; ++i) {
        const double t = one.range.step(i, count);
        pairs.insert(pairs.end(), {t, one.truth(t) * (1 + scatter * std::sin(1.7 * i * i))});
    }
    return requestFor("solidHeatCapacity", pairs,
                      {.equation = "1001", .criticalTemperature = 800, .userEquation = one.text});
}

} // namespace

class UserFitTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheTrueCurve_data() {
        QTest::addColumn<int>("index");
        QTest::addColumn<int>("count");
        QTest::addColumn<double>("scatter");
        for (int index = 0; index < std::ssize(cases); ++index) {
            QTest::addRow("%s, 25 points", cases[index].name) << index << 25 << 0.0;
            QTest::addRow("%s, 400 points", cases[index].name) << index << 400 << 0.0;
            QTest::addRow("%s, with scatter", cases[index].name) << index << 40 << 0.002;
        }
    }

    void findsTheTrueCurve() {
        QFETCH(int, index);
        QFETCH(int, count);
        QFETCH(double, scatter);
        Diagnostics said;
        const FitResult result = fit(requestOf(cases[index], count, scatter), said);
        QVERIFY2(result.converged, qPrintable(said.toText()));
        for (const FittedPoint& fitted : result.points) {
            CHECK_CLOSE(fitted.calculated, cases[index].truth(fitted.point.t), 1e-7 + 1.5 * scatter);
        }
    }

    void recoversTheCoefficients() {
        Diagnostics said;
        const std::vector<double> found = fit(requestOf(cases[0], 21), said).correlation.coefficients;
        const std::vector<double> perKilomole{100e3, 200, 50, 1.7};
        for (size_t i = 0; i < perKilomole.size(); ++i) {
            CHECK_CLOSE(found.at(i), perKilomole[i], 1e-7);
        }
    }

    void aBreakThatMissesTheShapeNeedsAStartValue() {
        FitRequest request =
            requestOf({"", "X = A + B*max(T - C, 0);", {250, 450}, [](double t) { return t * t / 1000; }}, 30);
        Diagnostics said;
        QVERIFY(!fit(request, said).converged);
        CHECK_CONTAINS(said.toText(), "Give start values");
        request.settings.coefficients[2].start = 280;
        QVERIFY(fit(request, said).converged);
    }

    void aSmoothEquationMayBeInexact() {
        Diagnostics said;
        const FitResult result =
            fit(requestOf({"", "X = A*exp(B*T);", {250, 450}, [](double t) { return t; }}, 30), said);
        QVERIFY(result.converged && result.rmsLn > 0.01);
    }

    void keepsToBoundsAndFixedValues() {
        FitRequest request = requestOf(cases[0], 25);
        request.settings.coefficients[0] = {.start = 99e3, .fixed = true};
        request.settings.coefficients[3] = {.start = 1.1, .upper = 1.3};
        Diagnostics said;
        const FitResult result = fit(request, said);
        QCOMPARE(result.coefficients.at(0).value, 99e3);
        QCOMPARE(result.coefficients.at(3).value, 1.3);
        QVERIFY(!result.coefficients.at(3).determined);
    }

    void cancelStopsWithinOnePoint() {
        for (const Form* original : {&formInfo("101"), &formInfo("1001", "X = A + B*pow(T, C);")}) {
            for (const int raisedAt : {1, 1000, 20000}) {
                const CancelFlag flag;
                const CancelScope scope(flag);
                int evaluations = 0;
                Form form = *original;
                form.body = [&](const Coefficients& c, double t, double tc) {
                    if (++evaluations == raisedAt) {
                        flag.raise();
                    }
                    return original->body(c, t, tc);
                };
                Problem problem{&form, form.termCounts.back()};
                for (int i = 0; i < 10000; ++i) {
                    problem.samples.push_back({300 + 0.01 * i, 50 + std::sqrt(i + 100.0)});
                }
                QVERIFY_THROWS_EXCEPTION(Cancelled, solve(problem));
                QVERIFY(evaluations - raisedAt <= 5);
            }
        }
    }
};

QTEST_GUILESS_MAIN(UserFitTest)
#include "user_fit_test.moc"
