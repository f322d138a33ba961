// make_learned_model describe: prints the features of each SMILES on the standard input, for the training.
// make_learned_model TABLE-FOLDER SOURCES MODEL-FILE: builds the model from the tables that the training wrote.

#include "model/estimation/learned/model_file.h"
#include "model/text/diagnostics.h"

#include <QCoreApplication>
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
    const QStringList arguments = QCoreApplication::arguments();
    const auto result = attempt([&](Diagnostics&) {
        if (arguments.value(1) == "describe") {
            describeInput();
        } else {
            ModelFile::create(arguments.value(1), arguments.value(2), arguments.value(3));
        }
    });
    QTextStream(stderr) << result.diagnostics.toText();
    return result ? 0 : 1;
}
