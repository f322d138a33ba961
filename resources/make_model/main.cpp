// make_learned_model describe: prints the features of each SMILES on the standard input, for the training.

#include "model/estimation/learned/features.h"
#include "model/text/diagnostics.h"

#include <QTextStream>

using namespace thermobank;
using namespace thermobank::learned;

namespace {

/// The compound's key, its size, its descriptors and each family of fragments, between tabs.
QString describedLine(const QString& smiles) {
    const Molecule molecule = Molecule::fromSmiles(smiles);
    const Features features = describe(molecule);
    const MoleculeSize& size = features.size;
    QStringList numbers;
    for (const double value : {size.heavyAtoms, size.atoms, size.weight, size.volume}) {
        numbers << QString::number(value, 'g', 12);
    }
    for (const float value : features.descriptors) {
        numbers << QString::number(value, 'g', 9);
    }
    QStringList cells{molecule.smilesOfEitherHand(), numbers.join(' ')};
    for (const std::vector<FragmentCount>& family : features.fragments) {
        QStringList counts;
        for (const auto& [fragment, count] : family) {
            counts << QString::number(fragment) + ':' + QString::number(count);
        }
        cells << counts.join(' ');
    }
    return cells.join('\t');
}

/// A structure that is refused gets an empty line.
void describeInput() {
    const QStringList smiles = QTextStream(stdin).readAll().split('\n', Qt::SkipEmptyParts);
    std::vector<QString> lines(smiles.size());
    forEachInParallel(lines.size(), [&](size_t i) {
        lines[i] = attempt([&](Diagnostics&) { return describedLine(smiles[qsizetype(i)]); }).value.value_or(QString());
    });
    QTextStream out(stdout);
    for (const QString& line : lines) {
        out << line << '\n';
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    describeInput();
}
