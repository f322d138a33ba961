// The thermodynamic data of CHEMKIN: four lines of 80 columns for each species (Kee, Rupley and Miller, SAND89-8009).

#include "model/exchange/nasa/polynomials.h"
#include "model/exchange/text/unique_names.h"
#include "model/text/text_file.h"

#include <QRegularExpression>

#include <cmath>
#include <span>

namespace thermobank::chemkin {
namespace {

constexpr int numberWidth = 15;

struct Card {
    int line = 0;
    QString text;
    QStringList atomWords; ///< Symbols and counts from the lines that an "&" adds to the first of a species.

    /// Columns count from 1, as in the manual.
    QString columns(int first, int last) const { return text.mid(first - 1, last - first + 1).trimmed(); }
    /// Fortran reads "1.0E 03" as 1000.
    double number(int first, int last) const { return fileNumber(columns(first, last).replace("E ", "E+"), line); }
    bool isNumbered(QChar digit) const { return text.size() >= 80 && text[79] == digit; }
};

/// The lines between THERMO and END, without comments.
std::vector<Card> cardsOf(const QString& text) {
    static const QRegularExpression start(R"(^\s*THER(MO)?( +ALL)?\s*(!.*)?$)",
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::MultilineOption);
    bool isInside = !text.contains(start);
    std::vector<Card> cards;
    bool isContinued = false;
    int number = 0;
    for (const QStringView view : QStringView(text).tokenize(u'\n')) {
        ++number;
        const QString line = view.left(200).toString();
        const QString content = line.section('!', 0, 0).trimmed().toUpper();
        if (isInside && (content == "END" || content == "ENDOFDATA")) {
            break;
        }
        if (isContinued) {
            cards.back().atomWords += QString(content).remove('&').simplified().split(' ', Qt::SkipEmptyParts);
        } else if (isInside && !content.isEmpty()) {
            cards.push_back({number, line, {}});
        }
        isContinued = isInside && content.endsWith('&');
        isInside = isInside || line.contains(start);
    }
    return cards;
}

/// A fifth element may follow the joint, whose number some files let run on into that place.
bool hasFifthElement(const Card& head) {
    return !head.columns(74, 75).isEmpty() && head.columns(74, 75)[0].isLetter();
}

/// Four elements have columns of their own. More stand on added lines, or in fields of ten columns after the 80th.
Atoms atomsOf(const Card& head) {
    Atoms atoms;
    const auto add = [&](const QString& symbol, const QString& count) {
        if (!symbol.isEmpty() && symbol[0].isLetter() && !count.isEmpty()) {
            atoms[symbol.left(1).toUpper() + symbol.mid(1).toLower()] += fileNumber(count, head.line);
        }
    };
    for (qsizetype i = 0; i < head.atomWords.size(); i += 2) {
        add(head.atomWords[i], head.atomWords.value(i + 1, "?"));
    }
    if (!atoms.isEmpty()) {
        return atoms;
    }
    static const QRegularExpression wideField(R"(^[A-Za-z][A-Za-z ] *\d+ *$)");
    for (int column = 81; head.text.mid(column - 1, 10).contains(wideField); column += 10) {
        add(head.columns(column, column + 1), head.columns(column + 2, column + 9));
    }
    const Atoms wide = atoms;
    for (const int column : {25, 30, 35, 40, 74}) {
        if (column < 74 || hasFifthElement(head)) {
            add(head.columns(column, column + 1), head.columns(column + 2, column + 4));
        }
    }
    atoms.insert(wide);
    return atoms;
}

nasa::Species speciesOf(std::span<const Card> cards, const QStringList& usualTemperatures) {
    const Card& head = cards[0];
    nasa::Species species{.name = head.columns(1, 24).section(' ', 0, 0), .line = head.line};
    species.note = head.columns(1, 24).mid(species.name.size());
    species.atoms = atomsOf(head);
    species.phase = head.columns(45, 45).isEmpty() ? StatedPhase::Gas : phaseNamed(head.columns(45, 45));
    if (species.phase == StatedPhase::None) {
        throw Refusal(Tr::tr("Column 45 must hold the phase: G, L or S. Check that the line has its 80 columns."),
                      {{}, head.line});
    }
    const auto temperature = [&](int first, int last, int usual) {
        return head.columns(first, last).isEmpty() ? fileNumber(usualTemperatures.value(usual), head.line)
                                                   : head.number(first, last);
    };
    const double low = temperature(46, 55, 0);
    const double high = temperature(56, 65, 2);
    const double joint = std::min(temperature(66, hasFifthElement(head) ? 73 : 75, 1), high);
    nasa::Range upper{std::max(joint, low), high};
    nasa::Range lower{low, joint};
    for (int i = 0; i < 14; ++i) { // The upper range comes first.
        const int column = 1 + numberWidth * (i % 5);
        (i < 7 ? upper : lower).a.at(2 + i % 7) = cards[1 + i / 5].number(column, column + numberWidth - 1);
    }
    for (const nasa::Range& range : {lower, upper}) {
        if (range.high > range.low) {
            species.ranges.push_back(range);
        }
    }
    return species;
}

/// The formula, as the first line's 20 columns and as what follows its 80th. With more than four elements an "&" adds
/// a line, since Cantera's converter drops an element in the old place of the fifth.
std::pair<QString, QString> formulaText(const Component& component) {
    const Atoms atoms = nasa::atomsFittingWeight(component);
    const auto isWhole = [](double count) { return count == std::round(count) && count < 1000; };
    if (atoms.isEmpty() || !std::ranges::all_of(atoms, isWhole)) {
        throw Refusal(
            formatted(Tr::tr("CHEMKIN takes the molecular weight from a formula with whole counts, and %1 has "
                             "none that fits. Nothing was written. Give one, or export for Cantera."),
                      component.name));
    }
    QString columns;
    QStringList words;
    for (const auto& [symbol, count] : atoms.asKeyValueRange()) {
        columns += symbol.toUpper().leftJustified(2) + QString::number(count).rightJustified(3);
        words << symbol.toUpper() << QString::number(count);
    }
    if (atoms.size() > 4) {
        return {QString(20, ' '), "&\n" + words.join(' ')};
    }
    return {columns.leftJustified(20), {}};
}

QString cardsFor(const Component& component, const QString& name, std::vector<nasa::Range> ranges) {
    if (ranges.size() == 1) {
        ranges.push_back(ranges.front());
        ranges[0].high = std::min(1000.0, std::round((ranges[0].low + ranges[0].high) / 2));
    }
    const auto fixed = [](double t, int width, int decimals) {
        return QString::number(t, 'f', decimals).rightJustified(width);
    };
    const auto [elementColumns, addedLine] = formulaText(component);
    QString text = name.leftJustified(24) + elementColumns + 'G' + fixed(ranges[0].low, 10, 3) +
                   fixed(ranges[1].high, 10, 3) + fixed(ranges[0].high, 8, 2) + "      1" + addedLine + '\n';
    for (int i = 0; i < 15; ++i) {
        const double value = ranges[i < 7 ? 1 : 0].a.at(2 + i % 7);
        text += (i < 14 ? QString::number(std::abs(value) < 1e-99 ? 0 : value, 'E', 8) : QString())
                    .rightJustified(numberWidth);
        text += i % 5 == 4 ? formatted("    %1\n", 2 + i / 5) : QString();
    }
    return text;
}

} // namespace

bool recognises(const QString& text) {
    static const QRegularExpression sign(R"(^.{44}[GLSC ].{34}1.*\n(.*\n){0,3}[ +-]?\d?\.\d+[ED].*2 *$)",
                                         QRegularExpression::MultilineOption |
                                             QRegularExpression::CaseInsensitiveOption);
    return text.left(1 << 20).contains(sign);
}

Collection read(const QString& text, const ReadOptions& options, Diagnostics& diagnostics) {
    const std::vector<Card> cards = cardsOf(text);
    Collection collection;
    QStringList usualTemperatures;
    for (size_t i = 0; i < cards.size();) {
        const QStringList words = cards[i].text.section('!', 0, 0).simplified().split(' ');
        if (i == 0 && words.size() == 3 && std::ranges::all_of(words, looksNumeric)) {
            usualTemperatures = words;
        } else if (!cards[i].isNumbered('1')) {
            diagnostics.warning(
                formatted(Tr::tr("\"%1\" does not start a species, which has a 1 in column 80, and is passed over."),
                          excerpt(cards[i].text)),
                {{}, cards[i].line});
        } else if (i + 3 >= cards.size() || cards[i + 1].isNumbered('1') || cards[i + 2].isNumbered('1') ||
                   cards[i + 3].isNumbered('1')) {
            throw Refusal(Tr::tr("This species lacks some of its four lines. The file may be cut off."),
                          {{}, cards[i].line});
        } else {
            nasa::addSpecies(collection, speciesOf(std::span(cards).subspan(i, 4), usualTemperatures), options.fileName,
                             diagnostics);
            i += 3;
        }
        ++i;
    }
    return collection;
}

Export write(const Collection& collection, const WriteOptions& /*options*/, Diagnostics& diagnostics) {
    static const QRegularExpression awkward("[^A-Za-z0-9(),_-]+");
    requireData(collection, nasaNeeds, "CHEMKIN");
    Export result;
    Losses losses;
    const auto gases = nasa::idealGasesOf(collection, false, result, diagnostics);
    DistinctNames names(16);
    QString text = "! Ideal gases from Thermobank. Entropies are at 1 atm.\nTHERMO\n   200.000  1000.000  6000.000\n";
    for (size_t i = 0; i < gases.size(); ++i) {
        const Component& component = collection.components[i];
        // A reaction would take a leading digit for a coefficient, and a reader "END" for the end.
        QString name = asciiText(component.name).replace(awkward, "_");
        const bool isSafe = name[0].isLetter() && !name.startsWith("END", Qt::CaseInsensitive) &&
                            !name.startsWith("THER", Qt::CaseInsensitive);
        name = names.take(isSafe ? name : 'X' + name);
        if (name != component.name) {
            text += formatted("! %1 is %2", name, asciiText(component.name)).left(78) + '\n';
        }
        text += cardsFor(component, name, gases[i]);
        losses.addAllBut(component, nasa::carriedKeys());
    }
    losses.addShared(collection, "chemkin");
    losses.report(Tr::tr("CHEMKIN cannot carry: %1."), diagnostics);
    result.files.push_back({{}, (text + "END\n").toLatin1()});
    return result;
}

} // namespace thermobank::chemkin
