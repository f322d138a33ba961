#pragma once

#include "model/estimation/learned/features.h"
#include "model/estimation/learned/traits.h"

#include <QFile>

#include <span>

// The trained model as one file of plain records, which the build makes from the tables in resources/learned and the
// programs map into memory. It belongs to the build that made it, and is no format to keep.

namespace thermobank::learned {

/// The structure's, then the stacked traits, then a zero that lets the processor take four at a time.
inline constexpr int descriptorCount = structureDescriptors + stackedTraits.size() + 1;
/// So many of the first tell how hard a molecule is to predict.
inline constexpr int hardnessDescriptors = 6;
using Descriptors = std::array<float, descriptorCount>;

/// A stretch of one of the file's arrays.
struct Stretch {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
};

struct CompoundRecord {
    Descriptors descriptors{}; ///< Standardised.
    float heavyAtoms = 0;
    std::array<float, fragmentFamilies> fragmentSums{};
    std::array<Stretch, fragmentFamilies> fragments;
    Stretch smiles; ///< Of either hand.
    Stretch name;
    Stretch cas;
    Stretch measured;
};

/// One trait's Gaussian process. process.cpp has the kernel in which these are the settings.
struct TraitRecord {
    double mean = 0;
    double scale = 0;
    double widthFactor = 0; ///< The calibrated deviation is this times the process's own to the next power.
    double widthPower = 0;
    std::array<double, 2> smooth{};
    std::array<double, fragmentFamilies> similar{};
    std::array<double, fragmentFamilies> additive{};
    double sizeDecay = 0;
    double linear = 0;
    double scatter = 0;
    std::array<double, hardnessDescriptors> amplitudeSlopes{};
    std::array<double, hardnessDescriptors> scatterSlopes{};
    Descriptors weights{};
    Stretch rows;
    std::uint32_t isStacked = 0;
};

/// One compound in one trait's process.
struct TrainingRow {
    double weight = 0;
    double amplitude = 0;
    double variance = 0; ///< Its kernel with itself, plus its noise.
    std::uint64_t compound = 0;
};

/// Which compound has a fragment, and how often.
struct Occurrence {
    std::uint32_t fragment = 0;
    std::uint16_t compound = 0;
    std::uint16_t count = 0;
};

struct MeasuredRecord {
    Stretch key;
    Stretch citation;
    double t = 0;
    double value = 0;
    double deviation = 0;
};

struct Scaling {
    double centre = 0;
    double spread = 1;
};

class ModelFile {
public:
    /// Refuses a file that is missing or of another build.
    explicit ModelFile(const QString& path);
    /// The one that was installed with the program.
    static const ModelFile& installed();
    /// Makes the file from a folder of tables, and the table of their sources.
    static void create(const QString& tables, const QString& sources, const QString& path);

    QString text(Stretch stretch) const { return QString::fromUtf8(m_texts.data() + stretch.first, stretch.count); }

    std::span<const Scaling> scalings;
    std::span<const TraitRecord> traits;
    std::span<const TrainingRow> rows;
    std::span<const CompoundRecord> compounds;
    std::span<const std::uint32_t> bySmiles;
    std::span<const FragmentCount> fragments;
    std::array<std::span<const Occurrence>, fragmentFamilies> occurrences; ///< Each sorted by fragment.
    std::span<const MeasuredRecord> measured;

private:
    QFile m_file;
    std::span<const char> m_texts;
};

template <class Record>
std::span<const Record> partOf(std::span<const Record> all, Stretch stretch) {
    return all.subspan(stretch.first, stretch.count);
}

/// A molecule's record, without its stretches and its stacked traits.
CompoundRecord recordOf(const Features& features, std::span<const Scaling> scalings);

} // namespace thermobank::learned
