#include "model/estimation/learned/model_file.h"

#include "model/estimation/learned/process.h"
#include "model/text/diagnostics.h"
#include "model/text/installed_file.h"
#include "model/text/resource_table.h"
#include "model/text/text_file.h"

#include <cmath>
#include <cstring>
#include <numeric>

namespace thermobank::learned {
namespace {

// The file is a row of arrays, each behind its size in bytes and filled up to a multiple of eight.

template <class Record>
void appendArray(QByteArray& file, const std::vector<Record>& records) {
    const std::uint64_t size = records.size() * sizeof(Record);
    file.append(reinterpret_cast<const char*>(&size), sizeof size);
    file.append(reinterpret_cast<const char*>(records.data()), qsizetype(size));
    file.append(-file.size() & 7, '\0');
}

template <class Record>
bool takeArray(std::span<const char>& rest, std::span<const Record>& records) {
    std::uint64_t size = 0;
    if (rest.size() < sizeof size) {
        return false;
    }
    std::memcpy(&size, rest.data(), sizeof size);
    if (size % sizeof(Record) != 0 || size > rest.size() - sizeof size) {
        return false;
    }
    records = {reinterpret_cast<const Record*>(rest.data() + sizeof size), size / sizeof(Record)};
    rest = rest.subspan(std::min<size_t>(rest.size(), sizeof size + (size + 7) / 8 * 8));
    return true;
}

template <class Record>
Stretch appended(std::vector<Record>& all, const std::ranges::range auto& more) {
    const Stretch stretch{std::uint32_t(all.size()), std::uint32_t(more.size())};
    all.insert(all.end(), more.begin(), more.end());
    return stretch;
}

std::vector<double> numbersOf(const QString& cell) {
    std::vector<double> numbers;
    for (const QString& word : cell.split(' ')) {
        numbers.push_back(word.toDouble());
    }
    return numbers;
}

/// The kernel's numbers stand in the order of Settings in resources/derive/learn_kernel.py.
TraitRecord traitOfRow(const ResourceRow& row) {
    TraitRecord trait{.mean = row["mean"].toDouble(),
                      .scale = row["scale"].toDouble(),
                      .widthFactor = row["factor"].toDouble(),
                      .widthPower = row["power"].toDouble(),
                      .isStacked = row["stacked"].toUInt()};
    const std::vector<double> numbers = numbersOf(row["kernel"]);
    size_t next = 0;
    const auto number = [&] { return numbers.at(next++); };
    const auto positive = [&] { return std::exp(number()); };
    std::ranges::generate(trait.smooth, positive);
    std::ranges::generate(trait.similar, positive);
    std::ranges::generate(trait.additive, positive);
    trait.sizeDecay = positive();
    trait.linear = positive();
    trait.scatter = positive();
    number(); // The factor on the labels' variances is in each row's noise.
    for (size_t i = 0; i + 1 < trait.weights.size(); ++i) {
        const auto weight = float(positive());
        trait.weights[i] = i < structureDescriptors || trait.isStacked != 0 ? weight : 0;
    }
    std::ranges::generate(trait.amplitudeSlopes, number);
    std::ranges::generate(trait.scatterSlopes, number);
    return trait;
}

std::uint32_t checkSumOf(const Features& features) {
    std::uint32_t sum = 0;
    for (const std::vector<FragmentCount>& family : features.fragments) {
        for (const auto& [fragment, count] : family) {
            sum += fragment * count;
        }
    }
    return sum % 65536;
}

class ModelWriter {
public:
    explicit ModelWriter(QString tables) : m_tables(std::move(tables)) {}

    QByteArray bytes(const QString& sources) {
        for (const ResourceRow& row : table("descriptors")) {
            m_scalings.push_back({row["centre"].toDouble(), row["spread"].toDouble()});
        }
        std::ranges::transform(table("traits"), std::back_inserter(m_traits), traitOfRow);
        readCompounds();
        readWeights();
        readMeasured(sources);

        QByteArray file;
        appendArray(file, m_scalings);
        appendArray(file, m_traits);
        appendArray(file, m_rows);
        appendArray(file, m_compounds);
        appendArray(file, m_bySmiles);
        appendArray(file, m_fragments);
        for (std::vector<Occurrence>& family : m_occurrences) {
            std::ranges::stable_sort(family, {}, &Occurrence::fragment);
            appendArray(file, family);
        }
        appendArray(file, m_measured);
        appendArray(file, m_texts);
        return file;
    }

private:
    std::vector<ResourceRow> table(const QString& name) const {
        return readResourceTable(m_tables + '/' + name + ".tsv");
    }

    Stretch textOf(const QString& text) {
        if (!m_knownTexts.contains(text)) {
            m_knownTexts[text] = appended(m_texts, text.toUtf8());
        }
        return m_knownTexts[text];
    }

    void readCompounds() {
        const std::vector<ResourceRow> rows = table("compounds");
        if (rows.size() > std::numeric_limits<std::uint16_t>::max()) {
            throw std::length_error("An occurrence cannot name so many compounds.");
        }
        std::vector<Features> features(rows.size());
        std::vector<QString> smiles(rows.size());
        forEachInParallel(rows.size(), [&](size_t i) {
            const Molecule molecule = Molecule::fromSmiles(rows[i]["smiles"]);
            features[i] = describe(molecule);
            smiles[i] = molecule.smilesOfEitherHand();
        });
        for (size_t i = 0; i < rows.size(); ++i) {
            CompoundRecord& record = m_compounds.emplace_back(recordOf(features[i], m_scalings));
            std::ranges::transform(numbersOf(rows[i]["predicted"]), record.descriptors.begin() + structureDescriptors,
                                   [](double value) { return float(value); });
            if (checkSumOf(features[i]) != rows[i]["check"].toUInt()) {
                throw Refusal(formatted("The features of %1 are not those that the model was trained with, which would "
                                        "spoil every estimate. Run resources/derive/rebuild.sh learned_model.",
                                        smiles[i]));
            }
            record.smiles = textOf(smiles[i]);
            record.name = textOf(rows[i]["name"]);
            record.cas = textOf(rows[i]["cas"]);
            for (size_t family = 0; family < fragmentFamilies; ++family) {
                record.fragments[family] = appended(m_fragments, features[i].fragments[family]);
                for (const auto& [fragment, count] : features[i].fragments[family]) {
                    m_occurrences[family].push_back({fragment, std::uint16_t(i), std::uint16_t(count)});
                }
            }
        }
        m_bySmiles.resize(rows.size());
        std::iota(m_bySmiles.begin(), m_bySmiles.end(), 0);
        std::ranges::stable_sort(m_bySmiles, {}, [&](std::uint32_t i) -> const QString& { return smiles[i]; });
    }

    /// Extends a stretch by the record that is about to be added. The tables have a stretch's rows together.
    static void extend(Stretch& stretch, size_t next) {
        stretch.first = stretch.count == 0 ? std::uint32_t(next) : stretch.first;
        ++stretch.count;
    }

    void readWeights() {
        for (const ResourceRow& row : table("weights")) {
            TraitRecord& trait = m_traits.at(row["trait"].toInt());
            const std::uint32_t index = row["compound"].toUInt();
            const CompoundRecord& compound = m_compounds.at(index);
            extend(trait.rows, m_rows.size());
            m_rows.push_back({.weight = row["weight"].toDouble(),
                              .amplitude = amplitudeOf(trait, compound),
                              .variance = ownVariance(trait, compound, m_fragments) + row["noise"].toDouble(),
                              .compound = index});
        }
    }

    void readMeasured(const QString& sources) {
        QHash<QString, QString> citations;
        for (const ResourceRow& row : readResourceTable(sources)) {
            citations[row["key"]] = row["citation"];
        }
        for (const ResourceRow& row : table("measured")) {
            if (!citations.contains(row["source"])) {
                throw Refusal(formatted("The source \"%1\" is not in sources.tsv.", row["source"]));
            }
            extend(m_compounds.at(row["compound"].toInt()).measured, m_measured.size());
            m_measured.push_back({textOf(row["key"]), textOf(citations[row["source"]]), row["T"].toDouble(),
                                  row["value"].toDouble(), row["deviation"].toDouble()});
        }
    }

    QString m_tables;
    std::vector<Scaling> m_scalings;
    std::vector<TraitRecord> m_traits;
    std::vector<TrainingRow> m_rows;
    std::vector<CompoundRecord> m_compounds;
    std::vector<std::uint32_t> m_bySmiles;
    std::vector<FragmentCount> m_fragments;
    std::array<std::vector<Occurrence>, fragmentFamilies> m_occurrences;
    std::vector<MeasuredRecord> m_measured;
    std::vector<char> m_texts;
    QHash<QString, Stretch> m_knownTexts;
};

} // namespace

ModelFile::ModelFile(const QString& path) : m_file(path) {
    std::span<const char> rest = mappedContent(m_file);
    bool isWhole = takeArray(rest, scalings) && takeArray(rest, traits) && takeArray(rest, rows) &&
                   takeArray(rest, compounds) && takeArray(rest, bySmiles) && takeArray(rest, fragments);
    for (std::span<const Occurrence>& family : occurrences) {
        isWhole = isWhole && takeArray(rest, family);
    }
    isWhole = isWhole && takeArray(rest, measured) && takeArray(rest, m_texts) && rest.empty();
    if (!isWhole || traits.size() != traitCount || scalings.size() != structureDescriptors) {
        refuseInstalledFile(path);
    }
}

const ModelFile& ModelFile::installed() {
    static const ModelFile model(installedFile("learned.model"));
    return model;
}

void ModelFile::create(const QString& tables, const QString& sources, const QString& path) {
    writeFileAtomically(path, ModelWriter(tables).bytes(sources));
}

CompoundRecord recordOf(const Features& features, std::span<const Scaling> scalings) {
    CompoundRecord record{.heavyAtoms = float(features.size.heavyAtoms)};
    for (size_t i = 0; i < structureDescriptors; ++i) {
        record.descriptors[i] = float((features.descriptors[i] - scalings[i].centre) / scalings[i].spread);
    }
    for (size_t family = 0; family < fragmentFamilies; ++family) {
        for (const FragmentCount& one : features.fragments[family]) {
            record.fragmentSums[family] += float(one.count);
        }
    }
    return record;
}

} // namespace thermobank::learned
