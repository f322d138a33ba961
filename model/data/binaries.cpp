#include "model/data/binaries.h"

#include "model/text/numbers.h"

#include <cmath>

namespace thermobank {
namespace {

constexpr double joulesPerCalorie = 4.184;

/// How a file format spells a model. `names` are its matrices, and `own` ours, in the same order.
struct Spelling {
    QString format;
    QString model;
    PairModel ours;
    QStringList names;
    QStringList own;
    bool energy = false; ///< Its first matrix is an energy in cal/mol.

    /// From its matrix at this position to ours.
    double factorOf(qsizetype position) const {
        return energy && position == 0 ? bOfUnitEnergy(ours) * joulesPerCalorie : 1;
    }
};

const std::vector<Spelling>& spellings() {
    using enum PairModel;
    static const std::vector<Spelling> table{
        {"cmp", "EXTENDED NRTL", Nrtl, {"A", "B", "C", "D", "E", "F"}, {"a", "b", "c", "d", "e", "f"}},
        {"cmp", "NRTL", Nrtl, {"A", "ALPHA"}, {"b", "c"}, true},
        {"cmp", "WILSON", Wilson, {"A"}, {"b"}, true},
        {"cmp", "UNIQUAC", Uniquac, {"A"}, {"b"}, true},
        {"ikc", "NRTL", Nrtl, {"A", "B", "ALPHA", "BETA"}, {"a", "b", "c", "d"}},
        {"ikc", "WILSON", Wilson, {"A", "B"}, {"a", "b"}},
        {"ikc", "UNIQUAC", Uniquac, {"B"}, {"b"}},
        {"ikc", "PR", PengRobinson, {"K"}, {"k"}},
        {"ikc", "RKS", Srk, {"K"}, {"k"}}};
    return table;
}

QString assumption(const Spelling& spelling) {
    if (spelling.energy && spelling.ours == PairModel::Uniquac) {
        return Tr::tr(
            "CMP does not state the unit of its energy parameters. They are taken as cal/mol, in τ = exp(−a/RT). "
            "Its specification prints the opposite sign, so check which the other program uses.");
    }
    if (spelling.energy) {
        return Tr::tr("CMP does not state the unit of its energy parameters. They are taken as cal/mol, with "
                      "the usual sign.");
    }
    if (spelling.format == "ikc" && spelling.own != QStringList{"k"}) {
        return formatted(Tr::tr("IKC does not state its equations. They are taken as %1."),
                         info(spelling.ours).formula);
    }
    return {};
}

std::optional<SharedData> respelled(SharedData shared, const Spelling& spelling, const Component& first,
                                    const Component& second) {
    const auto own = std::exchange(shared.matrices, {});
    if (spelling.ours == PairModel::Wilson && spelling.energy) { // The format has a from the liquid volumes.
        const auto [ij, ji] = own.value("a");
        const double term = wilsonVolumeTerm(first, second);
        if (!(std::abs(ij - term) < 0.02 && std::abs(ji + term) < 0.02)) {
            return std::nullopt;
        }
    }
    for (const auto& [name, values] : own.asKeyValueRange()) {
        const qsizetype position = spelling.own.indexOf(name);
        const double factor = spelling.factorOf(position);
        if (position >= 0) {
            shared.matrices[spelling.names[position]] = {tidy(values.first / factor), tidy(values.second / factor)};
        } else if (values != std::pair(0.0, 0.0) && !(spelling.ours == PairModel::Wilson && spelling.energy)) {
            return std::nullopt;
        }
    }
    shared.measurements = {};
    shared.format = spelling.format;
    shared.model = spelling.model;
    return shared;
}

} // namespace

const std::vector<PairModelInfo>& pairModels() {
    using enum PairModel;
    static const std::vector<PairModelInfo> table{{Nrtl,
                                                   "nrtl",
                                                   "NRTL",
                                                   "τ = a + b/T + e ln T + f T, α = c + d (T − 273.15)",
                                                   {"a", "b", "c", "d", "e", "f"},
                                                   {"c", "d"}},
                                                  {Wilson, "wilson", "Wilson", "ln Λ = a + b/T", {"a", "b"}, {}},
                                                  {Uniquac, "uniquac", "UNIQUAC", "ln τ = a + b/T", {"a", "b"}, {}},
                                                  {PengRobinson, "pr", "PR", "aij = (1 − k) √(ai aj)", {"k"}, {"k"}},
                                                  {Srk, "srk", "SRK", "aij = (1 − k) √(ai aj)", {"k"}, {"k"}}};
    return table;
}

const PairModelInfo& info(PairModel model) {
    return pairModels().at(size_t(model));
}

QStringList pairModelKeys() {
    QStringList keys;
    std::ranges::transform(pairModels(), std::back_inserter(keys), &PairModelInfo::key);
    return keys;
}

Binary Binary::swapped() const {
    Binary other = *this;
    for (auto& [ij, ji] : other.matrices) {
        std::swap(ij, ji);
    }
    other.data = mirrored(data);
    return other;
}

void Binary::validate() const {
    const PairModelInfo& own = info(model);
    for (const auto& [name, values] : matrices.asKeyValueRange()) {
        if (!own.matrices.contains(name)) {
            throw Refusal(formatted(Tr::tr("%1 has the parameters %2, and no \"%3\"."), own.name,
                                    own.matrices.join(", "), excerpt(name)));
        }
        if (own.symmetric.contains(name) && values.first != values.second) {
            throw Refusal(formatted(Tr::tr("%1 is the same for ij and ji. Give one number."), name));
        }
    }
    if (model == PairModel::Nrtl && !(std::abs(matrices.value("c").first) <= 2 && matrices.contains("c"))) {
        throw Refusal(Tr::tr("NRTL needs its α, which is c. It is usually 0.2 to 0.47."));
    }
    if (std::ranges::none_of(QStringList{"a", "b", "k"},
                             [this](const QString& name) { return matrices.contains(name); })) {
        throw Refusal(formatted(Tr::tr("Give the parameter %1."), QString(own.matrices.contains("b") ? "b" : "k")));
    }
    const auto at350 = [this](auto half) {
        return half(matrices.value("a")) + half(matrices.value("b")) / 350 + half(matrices.value("e")) * std::log(350) +
               half(matrices.value("f")) * 350;
    };
    if (!(std::abs(matrices.value("k").first) < 1 && std::abs(at350([](auto pair) { return pair.first; })) < 100 &&
          std::abs(at350([](auto pair) { return pair.second; })) < 100)) {
        throw Refusal(Tr::tr("No mixture has parameters this large. Check their unit and convention."));
    }
}

SharedData Binary::stored(int i, int j) const {
    return {.members = {i, j},
            .format = nativeFormat,
            .model = info(model).name,
            .state = "VLE",
            .matrices = matrices,
            .source = source,
            .measurements = toJson(data)};
}

QJsonObject Binary::parametersAsJson() const {
    QJsonObject json;
    for (const auto& [name, values] : matrices.asKeyValueRange()) {
        json[name] = QJsonArray{values.first, values.second};
    }
    return json;
}

std::optional<Binary> readBinary(const SharedData& shared, const Component& first, const Component& second) {
    if (shared.format == nativeFormat) {
        const auto model = std::ranges::find(pairModels(), shared.model, &PairModelInfo::name);
        const auto isKnown = [&](const QString& matrix) { return model->matrices.contains(matrix); };
        if (model == pairModels().end() || !std::ranges::all_of(shared.matrices.keys(), isKnown) ||
            shared.state != "VLE") {
            return std::nullopt; // They are a later release's.
        }
        return Binary{model->model, shared.matrices, shared.source, {}, pairDataFromJson(shared.measurements)};
    }
    const auto spelling = std::ranges::find_if(spellings(), [&](const Spelling& one) {
        return one.format == shared.format && one.model.compare(shared.model, Qt::CaseInsensitive) == 0;
    });
    if (spelling == spellings().end() || !(shared.state.isEmpty() || shared.state == "VLE")) {
        return std::nullopt;
    }
    Binary binary{spelling->ours, {}, shared.source, assumption(*spelling)};
    for (const auto& [name, values] : shared.matrices.asKeyValueRange()) {
        const qsizetype position = spelling->names.indexOf(name);
        const double factor = spelling->factorOf(position);
        if (position >= 0) {
            binary.matrices[spelling->own[position]] = {factor * values.first, factor * values.second};
        } else if (values != std::pair(0.0, 0.0)) {
            return std::nullopt;
        }
    }
    if (shared.format == "cmp") { // It may omit a line of zeros.
        for (const QString matrix : {"b", "c"}) {
            if (spelling->own.contains(matrix) && !binary.matrices.contains(matrix)) {
                binary.matrices[matrix] = {};
            }
        }
    }
    if (spelling->energy && spelling->ours == PairModel::Wilson) {
        binary.matrices["a"] = {wilsonVolumeTerm(first, second), wilsonVolumeTerm(second, first)};
    }
    return attempt([&](Diagnostics&) { binary.validate(); }) ? std::optional(binary) : std::nullopt;
}

double wilsonVolumeTerm(const Component& i, const Component& j) {
    const auto volume = [](const Component& one) {
        return one.constant("wilsonVolume").value_or(one.constant(key::liquidVolumeAt25C).value_or(NAN));
    };
    return std::log(volume(j) / volume(i));
}

double bOfUnitEnergy(PairModel model) {
    return (model == PairModel::Nrtl ? 1 : -1) / gasConstant;
}

Collection withBinariesFor(Collection collection, const QString& format, const QString& cmpModel,
                           Diagnostics& diagnostics) {
    const auto member = [&](int id) { return std::ranges::find(collection.components, id, &Component::id); };
    QSet<QString> assumptions;
    std::vector<SharedData> converted;
    for (SharedData& shared : collection.shared) {
        const auto spelling = std::ranges::find_if(spellings(), [&](const Spelling& one) {
            return shared.format == nativeFormat && one.format == format && info(one.ours).name == shared.model &&
                   (format != "cmp" || one.model == (cmpModel.isEmpty() ? "EXTENDED NRTL" : cmpModel));
        });
        if (spelling == spellings().end() ||
            std::ranges::any_of(shared.members, [&](int id) { return member(id) == collection.components.end(); })) {
            continue;
        }
        if (const auto other = respelled(shared, *spelling, *member(shared.members[0]), *member(shared.members[1]))) {
            converted.push_back(*other);
            shared.members.clear();
            assumptions << assumption(*spelling);
        }
    }
    std::erase_if(collection.shared, [&](const SharedData& shared) { // The user's own take the place of imported ones.
        return shared.members.empty() ||
               std::ranges::any_of(converted, [&](const SharedData& own) { return own.hasSubjectOf(shared); });
    });
    std::ranges::move(converted, std::back_inserter(collection.shared));
    assumptions.remove({});
    for (const QString& text : assumptions) {
        diagnostics.warning(text);
    }
    return collection;
}

} // namespace thermobank
