#include "model/estimation/name_index.h"

#include "model/estimation/molecule.h"
#include "model/text/diagnostics.h"
#include "model/text/installed_file.h"

#include "model/data/names.h"
#include <QRegularExpression>
#include <numeric>

namespace thermobank {
namespace {

/// A tab-separated file whose lines are sorted by a key of their first cell. It is searched in place.
class SortedTable {
public:
    SortedTable(const QString& name, QString (*keyOf)(const QString&)) : m_file(installedFile(name)), m_keyOf(keyOf) {
        const std::span<const char> content = mappedContent(m_file);
        m_text = {content.data(), content.size()};
    }

    /// The cells of the lines whose key is this, or with `asStart` begins with it.
    std::vector<QStringList> find(const QString& key, bool asStart, size_t most) const {
        size_t low = 0;
        for (size_t high = m_text.size(); low < high;) {
            const size_t middle = std::midpoint(low, high);
            const size_t start = middle == 0 ? 0 : m_text.rfind('\n', middle - 1) + 1; // 0 too if there is none.
            if (m_keyOf(cellsAt(start).front()) < key) {
                low = endOfLine(start);
            } else {
                high = start;
            }
        }
        std::vector<QStringList> lines;
        for (; low < m_text.size() && lines.size() < most; low = endOfLine(low)) {
            const QStringList cells = cellsAt(low);
            const QString own = m_keyOf(cells.front());
            if (asStart ? !own.startsWith(key) : own != key) {
                break;
            }
            lines.push_back(cells);
        }
        return lines;
    }

private:
    size_t endOfLine(size_t start) const { return std::min(m_text.find('\n', start), m_text.size() - 1) + 1; }
    QStringList cellsAt(size_t start) const {
        return QString::fromUtf8(m_text.data() + start, qsizetype(endOfLine(start) - start - 1)).split('\t');
    }

    QFile m_file;
    std::string_view m_text;
    QString (*m_keyOf)(const QString&);
};

const SortedTable& nameTable() {
    static const SortedTable table("names/names.tsv", foldedName);
    return table;
}

const SortedTable& compoundTable() {
    static const SortedTable table("names/compounds.tsv", [](const QString& cas) { return cas; });
    return table;
}

} // namespace

std::vector<NamedStructure> structuresNamed(const QString& nameOrCas) {
    constexpr size_t mostClaims = 20;
    static const QRegularExpression casNumber(R"(^\s*0*(\d{2,7}-\d\d-\d)\s*$)");
    QStringList numbers;
    if (!attempt([&](Diagnostics&) { refuseMisleadingName(nameOrCas); })) {
        return {};
    }
    if (const auto match = casNumber.match(nameOrCas); match.hasMatch()) {
        numbers << match.captured(1);
    } else {
        for (const QStringList& cells : nameTable().find(foldedName(nameOrCas), false, mostClaims)) {
            numbers << cells.value(1);
        }
    }
    std::vector<NamedStructure> found;
    QStringList known;
    for (const QString& number : numbers) {
        for (const QStringList& cells : compoundTable().find(number, false, 1)) {
            const QString smiles = cells.value(1);
            const QString same = attempt([&](Diagnostics&) {
                                     return Molecule::fromSmiles(smiles).smilesOfEitherHand();
                                 }).value.value_or(smiles);
            if (!known.contains(same)) {
                known << same;
                found.push_back({number, smiles, cells.value(2)});
            }
        }
    }
    return found;
}

NamedStructure lookUpStructure(const QString& nameOrCas) {
    refuseMisleadingName(nameOrCas);
    const std::vector<NamedStructure> found = structuresNamed(nameOrCas);
    if (found.size() == 1) {
        return found.front();
    }
    QStringList candidates;
    for (const NamedStructure& one : found) {
        candidates << formatted("%1 %2 (%3)", one.cas, one.name, excerpt(one.smiles));
    }
    if (!found.empty()) {
        throw Refusal(formatted(Tr::tr("\"%1\" is the name of several structures. Give one of these CAS numbers: %2."),
                                excerpt(nameOrCas), candidates.join("; ")));
    }
    const QString problem = formatted(
        Tr::tr("No structure is known for \"%1\". Give another name, the CAS number or a SMILES."), excerpt(nameOrCas));
    candidates = namesStartingWith(nameOrCas, 5);
    throw Refusal(candidates.isEmpty()
                      ? problem
                      : problem + ' ' + formatted(Tr::tr("Names that begin like this: %1."), candidates.join("; ")));
}

QStringList namesStartingWith(const QString& start, qsizetype most) {
    constexpr size_t mostRead = 2000;
    const QString folded = foldedName(start);
    std::vector<QStringList> rows =
        folded.size() >= 3 ? nameTable().find(folded, true, mostRead) : std::vector<QStringList>();
    std::ranges::stable_sort(rows, {}, [](const QStringList& cells) { return cells.front().size(); });
    QStringList names;
    QStringList numbers;
    for (auto row = rows.cbegin(); row != rows.cend() && names.size() < most; ++row) {
        if (numbers.contains(row->value(1))) {
            continue;
        }
        numbers << row->value(1);
        // Each compound stands once, and by its usual name if that begins alike.
        const auto compound = compoundTable().find(row->value(1), false, 1);
        const QString usual = compound.empty() ? QString() : compound.front().value(2);
        names << (foldedName(usual).startsWith(folded) ? usual : row->front());
        names.removeDuplicates();
    }
    return names;
}

} // namespace thermobank
