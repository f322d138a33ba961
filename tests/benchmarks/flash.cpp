// flash_benchmark WORK-FOLDER PACKAGE P T...: the time of one TP flash of a saved package, in seconds, and then the
// vapor fraction at each temperature. flash.py runs it.

#include "model/mixture/flash.h"
#include "model/bank/databank.h"

#include <QElapsedTimer>
#include <QTextStream>

using namespace thermobank;

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const Databank databank({words.value(1)});
    const Package package = databank.package(words.value(2));
    Diagnostics said;
    const Mixture mixture(package, databank.mixtureData(package), said);
    const Numbers feed = package.feed();
    const double p = words.value(3).toDouble();
    Numbers temperatures;
    std::ranges::transform(words.mid(4), std::back_inserter(temperatures),
                           [](const QString& word) { return word.toDouble(); });
    Numbers fractions(temperatures.size());
    double count = 0;
    QElapsedTimer timer;
    for (timer.start(); timer.elapsed() < 1000; count += double(temperatures.size())) {
        std::ranges::transform(temperatures, fractions.begin(),
                               [&](double t) { return flash(mixture, feed, {t, p}).vaporFraction; });
    }
    QTextStream out(stdout);
    out.setRealNumberPrecision(12);
    out << 1e-9 * double(timer.nsecsElapsed()) / count;
    for (const double fraction : fractions) {
        out << ' ' << fraction;
    }
    out << '\n';
}
