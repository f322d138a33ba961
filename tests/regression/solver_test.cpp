#include "model/regression/fit.h"
#include "model/regression/minimise.h"
#include "tests/support/support.h"

#include <random>

using namespace thermobank;
using namespace thermobank::testing;

namespace {

/// Real curves where there are some, from helium to a heavy oil.
std::vector<Correlation> knownCurves() {
    const auto curve = [](const char* equation, PropertyKey property, const Vector& coefficients, double low,
                          double high, std::optional<double> tc = {}) {
        return Correlation{property, equation, coefficients, low, high, {}, tc};
    };
    return {curve("100", "liquidHeatCapacity", {172120, -183.78, 0.88734}, 180, 460),
            curve("101", "vaporPressure", {104.65, -6995.5, -12.702, 1.2381e-5, 2}, 180, 507),
            curve("101", "vaporPressure", {11.533, -8.99, 0.6724, 0.2743, 1}, 1.8, 5.2),
            curve("101", "vaporPressure", {203.66, -19441, -25.525, 8.8382e-6, 2}, 320, 760),
            curve("101", "liquidViscosity", {-52.843, 3703.6, 5.866, -5.879e-29, 10}, 274, 640),
            curve("102", "vaporViscosity", {1.7514e-7, 0.70737, 157.14, 0}, 180, 1000),
            curve("102", "vaporThermalConductivity", {-650.5, 0.8053, -1.4121e9, 0}, 340, 1000),
            curve("103", "liquidViscosity", {0.1, 2, 500, 1}, 200, 600),
            curve("105", "liquidDensity", {0.70824, 0.26411, 507.6, 0.27537}, 180, 500),
            curve("105", "liquidDensity", {7.2475, 0.41865, 5.2, 0.24096}, 2.2, 5.1),
            curve("106", "heatOfVaporization", {5.0007e7, 0.65393, -0.27698, 0.029569}, 280, 555, 562.05),
            curve("107", "idealGasHeatCapacity", {104400, 352300, 1694.6, 236900, 761.6}, 200, 1500),
            curve("107", "idealGasHeatCapacity", {29105, 8614.9, 1701.6}, 100, 1500),
            curve("114", "liquidHeatCapacity", {62.983, 113630, 633.21, -873.46}, 90, 360, 369.83),
            curve("116", "liquidDensity", {17.863, 58.606, -95.396, 213.89, -141.26}, 274, 640, 647.096),
            curve("antoine", "vaporPressure", {15.8337, 2696.04, -48.833}, 245, 370),
            curve("polynomial", "idealGasHeatCapacity", {-1.054, 0.139, -7.449e-5, 1.551e-8, 0, 0}, 280, 1400),
            curve("twoTermViscosity", "liquidViscosity", {362.79, 207.09}, 200, 350),
            curve("twoTermSurfaceTension", "surfaceTension", {0.055, 1.2674}, 180, 490, 507.6),
            curve("henry", "henryConstant", {-65864.7, -215.127, 0.185874, 1384.15}, 274, 400),
            curve("wagner25", "vaporPressure", {-7.53998, 1.83759, -2.5438, -3.163, 3.035e6}, 200, 507, 507.9),
            curve("wagner36", "vaporPressure", {-6.72219, 1.33236, -2.13868, -1.38551, 42.5e5}, 145, 369, 369.8),
            curve("extendedAntoine", "vaporPressure", {83.107, -6486.2, -5, 0, -9.2194, 6.9844e-6, 2}, 280, 560),
            curve("watson", "liquidDensity", {0.767892188, 0.401053449, 562.15997, 3.86100401}, 280, 550),
            curve("powerSeries", "liquidHeatCapacity", {276370, -2090.1, 8.125, -0.014116, 9.3701e-6, 0, 0}, 274, 530),
            curve("expPolynomial", "liquidViscosity", {-1.5, -0.03, 3e-5}, 200, 450),
            curve("shomate", "idealGasHeatCapacity", {24.99735, 55.18696, -33.69137, 7.948387, -0.136638}, 298, 1200),
            curve("nasa7", "idealGasHeatCapacity",
                  {5.14987613, -1.36709788e-2, 4.91800599e-5, -4.84743026e-8, 1.66693956e-11}, 200, 1000),
            curve("nasa9", "idealGasHeatCapacity",
                  {22103.715, -381.846182, 6.08273836, -8.53091441e-3, 1.384646189e-5, -9.62579362e-9, 2.519705809e-12},
                  200, 1000),
            curve("cpl1", "idealGasHeatCapacity", {25000, 55.2, -0.0337, 7.95e-6, -1.37e8}, 298, 1200),
            curve("cpl2", "liquidHeatCapacity", {172120, -183.78, 0.88734, 0, 0, 1e6}, 180, 460),
            curve("vis1", "liquidViscosity", {1e-6, 1900, 1e-4}, 274, 400),
            curve("chemsep10", "liquidViscosity", {-10.6, -580, -138}, 274, 400),
            curve("chemsep16", "idealGasHeatCapacity", {37840, -445.73, 11.961, 0.00056, -1.4e-7}, 150, 1500),
            curve("chemsep118", "liquidViscosity", {-12, 4e5, 0.5, -1e-6, 2}, 274, 500),
            curve("chemsep120", "relativePermittivity", {-20, -30000, 10}, 274, 400),
            curve("chemsep121", "relativePermittivity", {10, 21000, -0.3, -0.002}, 274, 400),
            curve("linearFraction", "idealGasHeatCapacity", {60000, 20, -5e6, 100}, 200, 1200)};
}

} // namespace

class SolverTest : public QObject {
    Q_OBJECT

private slots:
    // The certified answers of NIST's Statistical Reference Datasets, from both of their starting points.
    void reachesNistMisra1a() {
        const Vector x{77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760.0};
        const Vector y{10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02,
                       44.82, 50.76, 55.05, 61.01, 66.40, 75.47, 81.78};
        const auto residuals = [&](const Vector& b, Vector& out) {
            out.resize(x.size());
            std::ranges::transform(x, y, out.begin(),
                                   [&](double xi, double yi) { return b[0] * (1 - std::exp(-b[1] * 1e-4 * xi)) - yi; });
            return true;
        };
        for (const Vector& start : {Vector{500, 1}, Vector{250, 5}}) {
            const Minimum found = minimise(residuals, start, {{}, {}}, {.relativeGain = 1e-13});
            QVERIFY(found.converged);
            CHECK_CLOSE(found.x[0], 2.3894212918E+02, 1e-6);
            CHECK_CLOSE(found.x[1] * 1e-4, 5.5015643181E-04, 1e-6);
            CHECK_CLOSE(found.sumOfSquares, 1.2455138894E-01, 1e-9);
        }
    }

    void reachesNistMgh09() {
        const Vector x{4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625};
        const Vector y{0.1957, 0.1947, 0.1735, 0.1600, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246};
        const auto residuals = [&](const Vector& b, Vector& out) {
            out.resize(x.size());
            std::ranges::transform(x, y, out.begin(), [&](double xi, double yi) {
                return b[0] * (xi * xi + xi * b[1]) / (xi * xi + xi * b[2] + b[3]) - yi;
            });
            return true;
        };
        const Minimum found = minimise(residuals, {0.25, 0.39, 0.415, 0.39}, {{}, {}, {}, {}}, {.relativeGain = 1e-13});
        CHECK_CLOSE(found.x[0], 1.9280693458E-01, 1e-4);
        CHECK_CLOSE(found.x[3], 1.3606233068E-01, 1e-4);
        CHECK_CLOSE(found.sumOfSquares, 3.0750560385E-04, 1e-9);
    }

    void recoversEveryFormFromNoise_data() {
        QTest::addColumn<Correlation>("truth");
        for (const Correlation& truth : knownCurves()) {
            QTest::newRow(qPrintable(formatted("%1 %2 %3", truth.equation, truth.property, truth.tMin.value_or(0))))
                << truth;
        }
    }

    /// The true curve is one that the fit could have found, so the fit must be at least as close to the noisy points.
    void recoversEveryFormFromNoise() {
        QFETCH(Correlation, truth);
        const Curve curve(truth);
        const TemperatureRange range{truth.tMin.value_or(0), truth.tMax.value_or(0)};
        for (unsigned seed = 0; seed < 12; ++seed) {
            const double noise = std::array{1e-4, 2e-3, 2e-2}.at(seed % 3);
            const int count = seed % 2 == 0 ? 25 : 120;
            std::mt19937 random(seed);
            std::normal_distribution<double> error(0, noise);
            Vector pairs;
            double trueSquares = 0;
            for (int i = 0; i < count; ++i) {
                const double offBy = error(random);
                pairs.insert(pairs.end(), {range.step(i, count), curve(range.step(i, count)) * std::exp(offBy)});
                trueSquares += offBy * offBy / count;
            }
            Diagnostics said;
            const FitResult result = fit(requestFor(truth.property, pairs,
                                                    {.equation = truth.equation,
                                                     .terms = int(truth.coefficients.size()),
                                                     .criticalTemperature = truth.reducingTemperature}),
                                         said);
            QVERIFY2(result.converged && result.rmsLn <= 1.02 * std::sqrt(trueSquares),
                     qPrintable(formatted("seed %1: %2 against %3, %4 iterations", seed, result.rmsLn,
                                          std::sqrt(trueSquares), result.iterations)));
            CHECK_CLOSE(Curve(result.correlation)(range.step(1, 3)), curve(range.step(1, 3)), 2 * noise);
        }
    }

    void knownCurvesCoverEveryForm() {
        for (const Form& form : forms()) {
            QVERIFY2(!form.isFittable() || form.id == "104" ||
                         std::ranges::count(knownCurves(), form.id, &Correlation::equation) > 0,
                     qPrintable(form.id));
        }
    }

    void bandCoversTheTruth_data() {
        QTest::addColumn<Correlation>("truth");
        QTest::addColumn<int>("terms");
        QTest::newRow("Antoine") << Correlation{"vaporPressure", "antoine", {15.8337, 2696.04, -48.833}, 250, 400} << 3;
        QTest::newRow("polynomial") << Correlation{"liquidHeatCapacity", "100", {172120, -183.78, 0.88734}, 200, 400}
                                    << 3;
        QTest::newRow("left to itself")
            << Correlation{"vaporPressure", "antoine", {15.8337, 2696.04, -48.833}, 250, 400} << 0;
    }

    void bandCoversTheTruth() {
        QFETCH(Correlation, truth);
        QFETCH(int, terms);
        constexpr int trials = 1000;
        const Curve curve(truth);
        const TemperatureRange range{truth.tMin.value_or(0), truth.tMax.value_or(0)};
        std::mt19937 random(7);
        std::normal_distribution<double> error(0, 0.01);
        int covered = 0;
        int falseAlarms = 0;
        for (int trial = 0; trial < trials; ++trial) {
            Vector pairs;
            for (int i = 0; i < 12; ++i) {
                pairs.insert(pairs.end(), {range.step(i, 12), curve(range.step(i, 12)) * std::exp(error(random))});
            }
            Diagnostics said;
            const FitResult result = fit(
                requestFor(truth.property, pairs, {.equation = terms > 0 ? truth.equation : QString(), .terms = terms}),
                said);
            const double t = range.step(trial % 10, 10);
            covered += std::abs(std::log(Curve(result.correlation)(t) / curve(t))) <= result.band(t) ? 1 : 0;
            falseAlarms += std::ranges::any_of(result.points, &FittedPoint::suspect) ? 1 : 0;
        }
        qInfo("The band covers %d of %d; %d sound series have a suspect point.", covered, trials, falseAlarms);
        QVERIFY(covered >= (terms > 0 ? 930 : 900) && covered <= 970);
        QVERIFY(falseAlarms <= 25);
    }
};

QTEST_GUILESS_MAIN(SolverTest)
#include "solver_test.moc"
