#include "model/estimation/learned/process.h"

#include <Eigen/Cholesky>

#include <cmath>
#include <numeric>
#include <unordered_map>

// The kernel, which says how alike two molecules are for one trait (Rasmussen and Williams, 2006, have the method):
//
//   k = a a' (s0 M + s1 M T1 + Σ t_f T_f) + exp(−g ln²(n/n')) Σ d_f D_f + l x·x' + 1
//
// M = (1 + r) exp(−r), where r² = Σ w (x − x')² over the descriptors x. T_f is the min-max similarity of the fragment
// counts of family f, and D_f their dot product over n n', the numbers of heavy atoms. The amplitude a lets polar or
// unusual molecules vary more. resources/derive/learn_kernel.py tunes the same kernel.

namespace thermobank::learned {
namespace {

constexpr int nearestForDeviation = 32; // The calibration holds for this number.

using DescriptorArray = Eigen::Map<const Eigen::Array<float, descriptorCount, 1>>;
using StructureVector = Eigen::Map<const Eigen::Matrix<float, structureDescriptors, 1>>;

/// What the fragment counts of two molecules share, in each family.
struct Overlap {
    std::array<float, fragmentFamilies> minima{};
    std::array<float, fragmentFamilies> products{};

    void add(size_t family, std::uint32_t count, std::uint32_t otherCount) {
        minima[family] += float(std::min(count, otherCount));
        products[family] += float(count * otherCount);
    }
};

/// The parts of the kernel that are the same for all traits.
struct Likeness {
    Likeness(const CompoundRecord& a, const CompoundRecord& b, const Overlap& overlap)
        : sizeGap(std::pow(std::log(double(a.heavyAtoms) / b.heavyAtoms), 2)),
          linear(StructureVector(a.descriptors.data()).dot(StructureVector(b.descriptors.data()))) {
        for (size_t f = 0; f < fragmentFamilies; ++f) {
            similar[f] = double(overlap.minima[f]) / (a.fragmentSums[f] + b.fragmentSums[f] - overlap.minima[f]);
            additive[f] = double(overlap.products[f]) / (a.heavyAtoms * b.heavyAtoms);
        }
    }

    std::array<double, fragmentFamilies> similar{};
    std::array<double, fragmentFamilies> additive{};
    double sizeGap;
    double linear;
};

template <size_t Count, class Values>
double weightedSum(const std::array<double, Count>& weights, const Values& values) {
    return std::inner_product(weights.begin(), weights.end(), values.begin(), 0.0);
}

double kernel(const TraitRecord& trait, const CompoundRecord& a, const CompoundRecord& b, const Likeness& likeness,
              double amplitudes) {
    const auto gaps = DescriptorArray(a.descriptors.data()) - DescriptorArray(b.descriptors.data());
    const double r = std::sqrt(double((DescriptorArray(trait.weights.data()) * gaps.square()).sum()));
    const double smooth = (1 + r) * std::exp(-r) * (trait.smooth[0] + trait.smooth[1] * likeness.similar[1]);
    double linear = likeness.linear;
    for (size_t i = structureDescriptors; i < descriptorCount && trait.isStacked != 0; ++i) {
        linear += double(a.descriptors[i]) * b.descriptors[i];
    }
    return amplitudes * (smooth + weightedSum(trait.similar, likeness.similar)) +
           std::exp(-trait.sizeDecay * likeness.sizeGap) * weightedSum(trait.additive, likeness.additive) +
           trait.linear * linear + 1;
}

Overlap overlapOf(const CompoundRecord& a, const CompoundRecord& b, std::span<const FragmentCount> fragments) {
    Overlap overlap;
    for (size_t family = 0; family < fragmentFamilies; ++family) {
        const auto others = partOf(fragments, b.fragments[family]);
        auto other = others.begin();
        for (const FragmentCount& one : partOf(fragments, a.fragments[family])) {
            while (other != others.end() && other->fragment < one.fragment) {
                ++other;
            }
            if (other != others.end() && other->fragment == one.fragment) {
                overlap.add(family, one.count, other->count);
            }
        }
    }
    return overlap;
}

auto occurrencesOf(const ModelFile& model, size_t family, std::uint32_t fragment) {
    return std::ranges::equal_range(model.occurrences[family], fragment, {}, &Occurrence::fragment);
}

/// A molecule beside all compounds of the model.
class Query {
public:
    Query(const ModelFile& model, const Features& features)
        : m_model(model), m_record(recordOf(features, model.scalings)) {
        std::vector<Overlap> overlaps(model.compounds.size());
        for (size_t family = 0; family < fragmentFamilies; ++family) {
            for (const auto& [fragment, count] : features.fragments[family]) {
                m_ownOverlap.add(family, count, count);
                for (const Occurrence& other : occurrencesOf(model, family, fragment)) {
                    overlaps[other.compound].add(family, count, other.count);
                }
            }
        }
        m_likenesses.reserve(overlaps.size());
        for (size_t i = 0; i < overlaps.size(); ++i) {
            m_likenesses.emplace_back(m_record, model.compounds[i], overlaps[i]);
        }
    }

    const Likeness& likenessTo(size_t compound) const { return m_likenesses[compound]; }
    void setStacked(size_t place, double value) { m_record.descriptors[structureDescriptors + place] = float(value); }

    /// The mean and the variance, for labels of zero mean and unit variance.
    std::pair<double, double> posterior(const TraitRecord& trait) {
        const double amplitude = amplitudeOf(trait, m_record);
        double mean = 0;
        std::vector<Near> nearest;
        for (const TrainingRow& row : partOf(m_model.rows, trait.rows)) {
            const double k = kernel(trait, m_record, m_model.compounds[row.compound], m_likenesses[row.compound],
                                    amplitude * row.amplitude);
            mean += row.weight * k;
            keepIfNear(nearest, {row.variance - 2 * k, k, &row});
        }
        const double own = kernel(trait, m_record, m_record, {m_record, m_record, m_ownOverlap}, amplitude * amplitude);
        const double scatter = trait.scatter * std::exp(2 * weightedSum(trait.scatterSlopes, m_record.descriptors));
        return {mean, std::max(own - explainedBy(trait, nearest), 0.0) + scatter};
    }

private:
    struct Near {
        double distance;
        double kernel;
        const TrainingRow* row;
    };

    /// `nearest` is a heap with the farthest in front.
    static void keepIfNear(std::vector<Near>& nearest, const Near& candidate) {
        if (std::ssize(nearest) == nearestForDeviation) {
            if (candidate.distance >= nearest.front().distance) {
                return;
            }
            std::ranges::pop_heap(nearest, {}, &Near::distance);
            nearest.pop_back();
        }
        nearest.push_back(candidate);
        std::ranges::push_heap(nearest, {}, &Near::distance);
    }

    /// The traits share many of their nearest compounds.
    const Likeness& likenessBetween(std::uint64_t first, std::uint64_t second) {
        const std::uint64_t pair = (std::min(first, second) << 32U) + std::max(first, second);
        if (const auto known = m_pairs.find(pair); known != m_pairs.end()) {
            return known->second;
        }
        const CompoundRecord& a = m_model.compounds[first];
        const CompoundRecord& b = m_model.compounds[second];
        return m_pairs.try_emplace(pair, a, b, overlapOf(a, b, m_model.fragments)).first->second;
    }

    /// kᵀ K⁻¹ k, by which these rows lessen the variance.
    double explainedBy(const TraitRecord& trait, const std::vector<Near>& nearest) {
        const auto count = Eigen::Index(nearest.size());
        Eigen::MatrixXd among(count, count);
        Eigen::VectorXd toQuery(count);
        for (Eigen::Index i = 0; i < count; ++i) {
            const TrainingRow& a = *nearest[i].row;
            toQuery[i] = nearest[i].kernel;
            among(i, i) = a.variance;
            for (Eigen::Index j = 0; j < i; ++j) {
                const TrainingRow& b = *nearest[j].row;
                among(i, j) = kernel(trait, m_model.compounds[a.compound], m_model.compounds[b.compound],
                                     likenessBetween(a.compound, b.compound), a.amplitude * b.amplitude);
            }
        }
        return toQuery.dot(among.ldlt().solve(toQuery));
    }

    const ModelFile& m_model;
    CompoundRecord m_record;
    Overlap m_ownOverlap;
    std::vector<Likeness> m_likenesses;
    std::unordered_map<std::uint64_t, Likeness> m_pairs;
};

} // namespace

double amplitudeOf(const TraitRecord& trait, const CompoundRecord& compound) {
    return std::exp(weightedSum(trait.amplitudeSlopes, compound.descriptors));
}

double ownVariance(const TraitRecord& trait, const CompoundRecord& compound, std::span<const FragmentCount> fragments) {
    return kernel(trait, compound, compound, {compound, compound, overlapOf(compound, compound, fragments)},
                  std::pow(amplitudeOf(trait, compound), 2));
}

Prediction predict(const ModelFile& model, const Features& features) {
    Query query(model, features);
    Prediction prediction;
    for (int i = 0; i < traitCount; ++i) {
        const TraitRecord& trait = model.traits[i];
        const auto [mean, variance] = query.posterior(trait);
        prediction.means[i] = trait.mean + trait.scale * mean;
        prediction.deviations[i] = trait.scale * trait.widthFactor * std::pow(variance, trait.widthPower / 2);
        if (const auto* stacked = std::ranges::find(stackedTraits, Trait(i)); stacked != stackedTraits.end()) {
            query.setStacked(size_t(stacked - stackedTraits.begin()), mean);
        }
    }
    return prediction;
}

std::vector<Neighbour> nearestMeasured(const ModelFile& model, const Features& features, size_t count) {
    const Query query(model, features);
    std::vector<Neighbour> all;
    for (const TrainingRow& row : partOf(model.rows, model.traits[BoilingPoint].rows)) {
        const auto& similar = query.likenessTo(row.compound).similar;
        all.push_back({&model.compounds[row.compound], (similar[0] + similar[1] + similar[2]) / 3});
    }
    std::vector<Neighbour> nearest(std::min(count, all.size()));
    std::ranges::partial_sort_copy(all, nearest, std::greater(), &Neighbour::similarity, &Neighbour::similarity);
    return nearest;
}

size_t compoundsWithRarestPart(const ModelFile& model, const Features& features) {
    size_t fewest = model.compounds.size();
    for (const FragmentCount& part : features.fragments.front()) {
        fewest = std::min(fewest, occurrencesOf(model, 0, part.fragment).size());
    }
    return fewest;
}

} // namespace thermobank::learned
