#include "model/exchange/tables/structure_lists.h"

#include "model/exchange/tables/headings.h"

#include <QRegularExpression>

namespace thermobank {
namespace {

/// One record of an SDF file: a MOL block, whose first line is a title, and fields such as "> <CAS>" with a value in
/// the next line.
Row moleculeRow(const QStringList& lines, int firstLine) {
    static const QRegularExpression field("^>.*<(.+)>");
    static const QRegularExpression database("^(pubchem|chebi|chembl|generic|preferred|common)[ _]",
                                             QRegularExpression::CaseInsensitiveOption);
    const auto end = std::ranges::find_if(lines, [](const QString& line) { return line.startsWith("M  END"); });
    const qsizetype blockLength = std::min(end - lines.begin() + 1, lines.size());
    QHash<QString, QString> values;
    for (qsizetype i = blockLength; i + 1 < lines.size(); ++i) {
        const QString name = field.match(lines[i].left(200)).captured(1).remove(database);
        if (const QString key = parseHeading(name, Vocabulary::Components).key; !values.contains(key)) {
            values[key] = lines[i + 1].trimmed();
        }
    }
    const QString title = lines.value(0).trimmed();
    const bool titleIsName = !title.isEmpty() && !looksNumeric(title);
    const QString name = values.value("name", titleIsName ? title : values.value("iupacName", title));
    return {firstLine, {guardedText(name), values.value("casRegistryNumber"), lines.first(blockLength).join('\n')}};
}

CellTable tableOfMolecules(const QString& text) {
    CellTable table{.rows = {{0, {"name", "CAS", molFileHeading}}}, .separator = '\t'};
    QStringList record;
    int number = 0;
    const auto finishRecord = [&] {
        stopIfCancelled();
        if (!record.join(QString()).trimmed().isEmpty()) {
            table.rows.push_back(moleculeRow(record, number - int(record.size())));
        }
        record.clear();
    };
    for (const QStringView line : QStringView(text).tokenize(u'\n')) {
        ++number;
        if (line.startsWith(u"$$$$")) {
            finishRecord();
        } else {
            record << line.toString();
        }
    }
    ++number;
    finishRecord();
    return table;
}

bool looksLikeSmiles(const QString& word) {
    static const QRegularExpression shape(
        R"(^(?=[A-Za-z\[*])(Cl|Br|[BCNOPSFIbcnops*]|\[[^\]]+\]|[-=#$:/\\().%\d])++$)");
    return word.size() < 5000 && word.contains(shape);
}

} // namespace

std::optional<CellTable> tableOfStructures(const Input& input, bool hasHeadings) {
    static const QRegularExpression blanks(R"(\s+)");
    const QString& text = input.text();
    if (text.contains("\nM  END")) {
        return tableOfMolecules(text);
    }
    if (hasHeadings) {
        return std::nullopt;
    }
    CellTable table{.rows = {{0, {"smiles", "name"}}}, .separator = '\t'};
    size_t likely = 0;
    int number = 0;
    for (const QStringView view : QStringView(text).tokenize(u'\n')) {
        ++number;
        const QString line = view.trimmed().toString();
        const QString smiles = line.section(blanks, 0, 0);
        if (!line.isEmpty() && !line.startsWith('#') && !line.startsWith("//") &&
            smiles.compare("smiles", Qt::CaseInsensitive) != 0) {
            likely += looksLikeSmiles(smiles) ? 1 : 0;
            const QString name = line.mid(smiles.size()).trimmed().section('\t', 0, 0);
            table.rows.push_back({number, {smiles, guardedText(name)}});
        }
    }
    const bool isList = input.path().endsWith(".smi", Qt::CaseInsensitive) || 2 * likely >= table.rows.size();
    return isList ? std::optional(table) : std::nullopt;
}

} // namespace thermobank
