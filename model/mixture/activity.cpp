#include "model/mixture/activity.h"

#include "model/data/unifac_groups.h"
#include "model/mixture/mixing_rules.h"
#include "model/mixture/pure_fluid.h"

#include <cmath>

namespace thermobank {
namespace {

using Square = std::vector<Numbers>;

/// a + b/T + e ln T + f T for each ordered pair, and NRTL's α = c + d (T − 273.15 K).
class PairTerms {
public:
    explicit PairTerms(size_t count) : m_terms(count, std::vector<std::array<double, 6>>(count)) {}

    void set(size_t i, size_t j, const Binary& binary) {
        for (const auto& [name, values] : binary.matrices.asKeyValueRange()) {
            std::tie(term(i, j, name), term(j, i, name)) = values;
        }
    }
    double& term(size_t i, size_t j, const QString& name) { return m_terms[i][j].at(name[0].unicode() - 'a'); }

    /// `change` gets the sum and α.
    template <class Change>
    void evaluate(double t, Square& result, Change change) const {
        const double logT = std::log(t);
        result.resize(m_terms.size(), Numbers(m_terms.size()));
        for (size_t i = 0; i < m_terms.size(); ++i) {
            std::ranges::transform(m_terms[i], result[i].begin(), [&](const std::array<double, 6>& c) {
                return change(std::clamp(c[0] + c[1] / t + c[4] * logT + c[5] * t, -200.0, 200.0),
                              c[2] + c[3] * (t - 273.15));
            });
        }
    }

private:
    std::vector<std::vector<std::array<double, 6>>> m_terms;
};

double exponential(double sum, double /*alpha*/) {
    return std::exp(sum);
}

/// 1 − ln Σⱼ wⱼ Eⱼᵢ − Σⱼ wⱼ Eᵢⱼ / Σₖ wₖ Eₖⱼ, which Wilson, UNIQUAC and UNIFAC have in common.
void localComposition(const Square& e, const Numbers& w, Numbers& result) {
    result.assign(w.size(), 0);
    for (size_t j = 0; j < w.size(); ++j) {
        for (size_t i = 0; i < w.size(); ++i) {
            result[i] += w[j] * e[j][i];
        }
    }
    Numbers shares(w.size());
    std::ranges::transform(w, result, shares.begin(), std::divides());
    for (size_t i = 0; i < w.size(); ++i) {
        result[i] = 1 - std::log(result[i]) - dot(e[i], shares);
    }
}

/// Adds Staverman and Guggenheim's term for size and shape, with a coordination number of 10:
///   1 − Vᵢ + ln Vᵢ − 5 qᵢ (1 − Vᵢ/Fᵢ + ln(Vᵢ/Fᵢ)), where Vᵢ = rᵢ/Σ xⱼ rⱼ and Fᵢ = qᵢ/Σ xⱼ qⱼ
void addCombinatorial(const Numbers& r, const Numbers& q, const Numbers& x, Numbers& result) {
    const double volume = dot(r, x);
    const double area = dot(q, x);
    for (size_t i = 0; i < x.size(); ++i) {
        const double v = r[i] / volume;
        const double ratio = v * area / q[i];
        result[i] += 1 - v + std::log(v) - 5 * q[i] * (1 - ratio + std::log(ratio));
    }
}

/// Wilson (1964), for one liquid only:
///   ln γᵢ = 1 − ln Σⱼ xⱼ Λᵢⱼ − Σⱼ xⱼ Λⱼᵢ/Σₖ xₖ Λⱼₖ, where ln Λᵢⱼ is the pair's sum of terms
/// Its terms are transposed, so that it has the shape of UNIQUAC's residual part.
class WilsonModel : public ExcessModel {
public:
    explicit WilsonModel(PairTerms terms) : m_terms(std::move(terms)) {}

    void setTemperature(double t) override { m_terms.evaluate(t, m_lambda, exponential); }
    void logActivityCoefficients(const Numbers& x, Numbers& result) override { localComposition(m_lambda, x, result); }

private:
    PairTerms m_terms;
    Square m_lambda;
};

/// Renon and Prausnitz (1968), where τᵢⱼ is the pair's sum of terms and Gᵢⱼ = exp(−αᵢⱼ τᵢⱼ):
///   ln γᵢ = Sᵢ + Σⱼ (xⱼ Gᵢⱼ/Σₖ xₖ Gₖⱼ) (τᵢⱼ − Sⱼ), with Sⱼ = Σₖ xₖ Gₖⱼ τₖⱼ/Σₖ xₖ Gₖⱼ
class NrtlModel : public ExcessModel {
public:
    explicit NrtlModel(PairTerms terms) : m_terms(std::move(terms)) {}

    void setTemperature(double t) override {
        m_terms.evaluate(t, m_tau, [](double tau, double /*alpha*/) { return tau; });
        m_terms.evaluate(t, m_g, [](double tau, double alpha) { return std::exp(-alpha * tau); });
    }

    void logActivityCoefficients(const Numbers& x, Numbers& result) override {
        result.assign(x.size(), 0);
        for (size_t j = 0; j < x.size(); ++j) {
            double weights = 0;
            double mean = 0;
            for (size_t k = 0; k < x.size(); ++k) {
                weights += x[k] * m_g[k][j];
                mean += x[k] * m_g[k][j] * m_tau[k][j];
            }
            mean /= weights;
            result[j] += mean;
            for (size_t i = 0; i < x.size(); ++i) {
                result[i] += x[j] / weights * m_g[i][j] * (m_tau[i][j] - mean);
            }
        }
    }

private:
    PairTerms m_terms;
    Square m_tau;
    Square m_g;
};

/// Abrams and Prausnitz (1975), where ln τᵢⱼ is the pair's sum of terms and θ are the fractions of area:
///   ln γᵢ = the combinatorial term + qᵢ (1 − ln Σⱼ θⱼ τⱼᵢ − Σⱼ θⱼ τᵢⱼ/Σₖ θₖ τₖⱼ)
class UniquacModel : public ExcessModel {
public:
    UniquacModel(PairTerms terms, Numbers r, Numbers q)
        : m_terms(std::move(terms)), m_r(std::move(r)), m_q(std::move(q)) {}

    void setTemperature(double t) override { m_terms.evaluate(t, m_tau, exponential); }

    void logActivityCoefficients(const Numbers& x, Numbers& result) override {
        localComposition(m_tau, weightedFractions(x, m_q), result);
        std::ranges::transform(result, m_q, result.begin(), std::multiplies());
        addCombinatorial(m_r, m_q, x, result);
    }

private:
    PairTerms m_terms;
    Numbers m_r;
    Numbers m_q;
    Square m_tau;
};

/// The original UNIFAC of Fredenslund, Jones and Prausnitz (1975), for about 275 to 425 K:
///   ln γᵢ = the combinatorial term + Σₖ νₖᵢ (ln Γₖ − ln Γₖ in pure i)
/// ln Γₖ is UNIQUAC's residual part for the groups, with τₘₙ = exp(−aₘₙ/T) and a in K. Subgroups of one main group
/// interact alike, so each component is just its area in each main group.
class UnifacModel : public ExcessModel {
public:
    UnifacModel(PairTerms terms, Numbers r, Numbers q, Square areas)
        : m_terms(std::move(terms)), m_r(std::move(r)), m_q(std::move(q)), m_areas(std::move(areas)),
          m_pure(m_r.size()) {}

    void setTemperature(double t) override {
        m_terms.evaluate(t, m_psi, exponential);
        for (size_t i = 0; i < m_pure.size(); ++i) {
            m_pure[i] = dot(m_areas[i], groupTerms(pureComposition(m_pure.size(), i)));
        }
    }

    void logActivityCoefficients(const Numbers& x, Numbers& result) override {
        const Numbers terms = groupTerms(x);
        result.resize(x.size());
        for (size_t i = 0; i < x.size(); ++i) {
            result[i] = dot(m_areas[i], terms) - m_pure[i];
        }
        addCombinatorial(m_r, m_q, x, result);
    }

private:
    Numbers groupTerms(const Numbers& x) const {
        const double area = dot(m_q, x);
        Numbers theta(m_psi.size());
        for (size_t i = 0; i < x.size(); ++i) {
            for (size_t m = 0; m < theta.size(); ++m) {
                theta[m] += x[i] * m_areas[i][m] / area;
            }
        }
        Numbers terms;
        localComposition(m_psi, theta, terms);
        return terms;
    }

    PairTerms m_terms;
    Numbers m_r;
    Numbers m_q;
    Square m_areas;
    Numbers m_pure;
    Square m_psi;
};

void reportMissing(const Package& package, const QStringList& pairs, Diagnostics& diagnostics) {
    if (pairs.isEmpty()) {
        return;
    }
    const QString text = formatted(Tr::tr("%1 has no binary parameters for %2."),
                                   activityModelNames().at(int(package.activity)), listOfPairs(pairs));
    if (package.missing == MissingBinaries::Refuse) {
        if (package.activity == ActivityModel::Unifac) {
            throw Refusal(text + ' ' +
                          Tr::tr("Enter them, choose another model, or take them as zero (--allow-missing-bips)."));
        }
        throw Refusal(text + ' ' +
                      Tr::tr("Enter or fit them, estimate them by UNIFAC (fit-bips --unifac), choose another model, or "
                             "take them as zero (--allow-missing-bips)."));
    }
    diagnostics.warning(text + ' ' +
                        Tr::tr("They are taken as zero, so an azeotrope or a second liquid may be missed."));
}

std::unique_ptr<ExcessModel> makeUnifac(const Package& package, const MixtureData& data,
                                        const std::vector<size_t>& members, Diagnostics& diagnostics) {
    const UnifacTable table(data.groups);
    QStringList mains;
    Numbers r(members.size());
    Numbers q(members.size());
    Square areas(members.size());
    for (size_t i = 0; i < members.size(); ++i) {
        const Component& component = data.components[members[i]];
        const GroupSet* set = component.groupsBy(unifacMethod);
        const GroupSet groups = set == nullptr ? GroupSet() : *set;
        double weight = 0;
        for (const auto& [name, count] : groups.counts) {
            const UnifacGroup* group = table.find(name);
            if (group == nullptr) {
                throw Refusal(
                    formatted(Tr::tr("%1 has the UNIFAC group %2, which is unknown here. Add it under UNIFAC BIPs."),
                              component.name, excerpt(name)));
            }
            if (!mains.contains(group->main)) {
                mains << group->main;
            }
            areas[i].resize(mains.size());
            areas[i][mains.indexOf(group->main)] += count * group->q;
            r[i] += count * group->r;
            q[i] += count * group->q;
            weight += count * molarMassOf(group->atoms);
        }
        if (q[i] <= 0 || std::abs(weight / component.molarMass().value_or(weight) - 1) > 0.02) {
            throw Refusal(
                formatted(Tr::tr("%1 has no UNIFAC groups that add up to its weight. Enter them on its Groups "
                                 "page, or choose another model."),
                          component.name));
        }
    }
    std::ranges::for_each(areas, [&](Numbers& row) { row.resize(mains.size()); });
    PairTerms terms(mains.size());
    QStringList missing;
    for (int m = 0; m < mains.size(); ++m) {
        for (int n = 0; n < m; ++n) {
            const auto there = table.interaction(mains[m], mains[n]);
            const auto back = table.interaction(mains[n], mains[m]);
            if (there && back) {
                terms.set(m, n, {.matrices = {{"b", {-*there, -*back}}}});
            } else {
                missing << UnifacTable::mainName(mains[n]) + " + " + UnifacTable::mainName(mains[m]);
            }
        }
    }
    reportMissing(package, missing, diagnostics);
    return std::make_unique<UnifacModel>(terms, r, q, areas);
}

} // namespace

QString listOfPairs(const QStringList& pairs) {
    constexpr int mostNamed = 6;
    return pairs.size() <= mostNamed
               ? pairs.join("; ")
               : formatted(Tr::tr("%1 and %2 more pairs"), pairs.first(mostNamed).join("; "), pairs.size() - mostNamed);
}

std::unique_ptr<ExcessModel> makeExcessModel(const Package& package, const MixtureData& data,
                                             const std::vector<size_t>& members, Diagnostics& diagnostics) {
    if (package.activity == ActivityModel::None || members.size() < 2) {
        return nullptr;
    }
    if (package.activity == ActivityModel::Unifac) {
        return makeUnifac(package, data, members, diagnostics);
    }
    PairTerms terms(members.size());
    QStringList missing;
    QStringList cautions;
    QStringList estimated;
    for (size_t j = 0; j < members.size() && package.missing != MissingBinaries::IgnoreAll; ++j) {
        for (size_t i = 0; i < j; ++i) {
            if (const auto binary = data.binary(package.pairModelsInUse().front(), members[i], members[j])) {
                terms.set(i, j, package.activity == ActivityModel::Wilson ? binary->swapped() : *binary);
                cautions << binary->caution;
                if (binary->isEstimate()) {
                    estimated << data.components[members[i]].name + " + " + data.components[members[j]].name;
                }
            } else {
                missing << data.components[members[i]].name + " + " + data.components[members[j]].name;
            }
        }
    }
    reportMissing(package, missing, diagnostics);
    if (!estimated.isEmpty()) {
        cautions << formatted(Tr::tr("The binary parameters are estimates for %1."), listOfPairs(estimated));
    }
    cautions.removeAll(QString());
    cautions.removeDuplicates();
    std::ranges::for_each(cautions, [&](const QString& text) { diagnostics.warning(text); });
    if (package.activity == ActivityModel::Wilson) {
        return std::make_unique<WilsonModel>(terms);
    }
    if (package.activity == ActivityModel::Nrtl) {
        return std::make_unique<NrtlModel>(terms);
    }
    Numbers r;
    Numbers q;
    for (const size_t member : members) {
        const PureFluid fluid(data.components[member]);
        r.push_back(fluid.constant("uniquacR"));
        q.push_back(fluid.constant("uniquacQ"));
    }
    return std::make_unique<UniquacModel>(terms, r, q);
}

} // namespace thermobank
