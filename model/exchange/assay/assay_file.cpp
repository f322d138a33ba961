#include "model/exchange/assay/assay_file.h"

#include "model/exchange/assay/assay_columns.h"
#include "model/exchange/tables/column_guess.h"
#include "model/exchange/tables/data_layout.h"
#include "model/text/cancel.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <ranges>

namespace thermobank {
namespace {

/// Mere text, or the balance at the foot of a D86 report.
bool isFootnote(const Row& row) {
    static const QRegularExpression balance("^(recover|residue|loss|total)", QRegularExpression::CaseInsensitiveOption);
    return row.cells.first().contains(balance) || std::ranges::none_of(row.cells, startsLikeNumber);
}

class AssayReader {
public:
    AssayReader(const QString& fileName, const AssayOptions& options, Diagnostics& diagnostics)
        : m_options(options), m_diagnostics(diagnostics) {
        m_assay.file = fileName;
        m_assay.name = QFileInfo(fileName).completeBaseName();
        m_assay.source = QFileInfo(fileName).fileName();
    }

    Assay read(const Input& input) {
        constexpr size_t mostPoints = 2000;
        CellTable table = standingUp(tableOf(input, m_options.table, TableKind::Assay, m_diagnostics));
        if (const auto headingRow = assayHeadingRow(table);
            headingRow && table.separator != ' ' && m_options.table.columns.isEmpty()) {
            isolateTable(table, *headingRow, m_diagnostics);
        }
        if (table.rows.size() > mostPoints) {
            throw Refusal(formatted(Tr::tr("A curve has at most %1 rows. Thin it out."), mostPoints),
                          {{}, table.rows[mostPoints].line});
        }
        for (const auto* remarks : {&std::as_const(table).remarks, &m_options.settings}) {
            for (const Remark& remark : *remarks) {
                withPlace({m_assay.file, remark.line}, [&] { takeSetting(foldedHeading(remark.key), remark); });
            }
        }
        m_mark = m_options.table.decimalMark == DecimalMark::Unknown ? m_mark : m_options.table.decimalMark;
        m_columns = findAssayColumns(table, m_basis, m_options.table.columns, m_diagnostics);
        m_assay.headingLine = m_columns.headingLine;
        m_assay.curveIsApi = m_columns.gravityIsApi;
        withPlace({m_assay.file, m_columns.headingLine}, [&] {
            settleCurve();
            settleTemperatureUnit();
            settlePressure();
        });
        doubtComments(input.isWorkbook() ? QString() : input.text());
        try {
            takeRows(table);
        } catch (const AmbiguousNumber& doubt) {
            const QString answer =
                m_options.ask ? m_options.ask("decimal", doubt.message, {"point", "comma"}) : QString();
            if (answer.isEmpty()) {
                throw;
            }
            m_mark = parseDecimalMark(answer);
            takeRows(table);
        }
        return m_assay;
    }

private:
    static QString curveNamed(const QString& value) {
        const QString name = foldedHeading(value).remove("astm").toUpper();
        if (!curveTypeNames().contains(name)) {
            throw Refusal(
                formatted(Tr::tr("The curve is one of %1, not \"%2\". A pressure has a line of its own, such as "
                                 "\"# pressure: 10 mmHg\"."),
                          curveTypeNames().join(", "), excerpt(value)));
        }
        return name;
    }

    static QString basisNamed(const QString& value) {
        const QString name = foldedHeading(value);
        if (!QStringList{"volume", "vol", "lv", "mass", "weight", "wt"}.contains(name)) {
            throw Refusal(formatted(Tr::tr("The basis is volume or mass, not \"%1\"."), excerpt(value)));
        }
        return name.startsWith('v') || name == "lv" ? "volume" : "mass";
    }

    /// A number, and the unit behind it.
    static std::pair<double, QString> withUnit(const QString& value) {
        static const QRegularExpression shape(R"(^(.*?\d)\s*([A-Za-z%°](?![-+]?\d+$).*)?$)");
        const auto match = shape.match(value.left(200));
        return {readNumber(match.hasMatch() ? match.captured(1) : value), match.captured(2)};
    }

    static double plainValue(const QString& value, const QStringList& units) {
        const auto [number, unit] = withUnit(value);
        return units.contains(foldedHeading(unit)) ? number : readNumber(value);
    }

    void takeFlow(std::optional<double>& flow, const QString& value) {
        const auto [number, name] = withUnit(value);
        const AmountUnit& unit = amountUnit(flowUnits(), name);
        const double before = amountUnit(flowUnits(), m_assay.flowUnit).factor;
        for (std::optional<double>* other : {&m_assay.flow, &m_assay.waterFlow}) {
            if (*other && before != unit.factor) {
                *other = tidy(**other * before / unit.factor);
            }
        }
        m_assay.flowUnit = unit.name;
        flow = number;
    }

    void takeLightEnd(const Remark& remark) {
        const qsizetype sign = remark.value.lastIndexOf('=');
        if (sign < 1 || !m_options.component) {
            throw Refusal(formatted(Tr::tr("A light end is written as \"propane = 0.5 vol%\", not \"%1\"."),
                                    excerpt(remark.value)));
        }
        const auto [amount, name] = withUnit(remark.value.mid(sign + 1).trimmed());
        const QString unit = amountUnit(lightEndUnits(), name).name;
        if (remark.line == 0 &&
            std::erase_if(m_assay.lightEnds, [](const LightEnd& one) { return one.line > 0; }) > 0) {
            m_diagnostics.warning(Tr::tr("The light ends that are given as options take the place of all the file's."));
        }
        if (!m_assay.lightEnds.empty() && unit != m_assay.lightEndUnit) {
            throw Refusal(
                formatted(Tr::tr("All light ends need the same unit, and the first is in %1."), m_assay.lightEndUnit));
        }
        const Component component = m_options.component(remark.value.left(sign).trimmed());
        m_assay.lightEndUnit = unit;
        m_assay.lightEnds.push_back({component.id, component.name, amount, remark.line});
    }

    void takePressure(const QString& unitInKey, const Remark& remark) {
        if (remark.line > 0 && unitInKey.isEmpty() && looksNumeric(remark.value)) {
            throw Refusal(Tr::tr("The pressure has no unit. Write it as \"# pressure: 10 mmHg\"."));
        }
        if (!unitInKey.isEmpty()) { // Refuses a key such as "pressure drop", even if its value has a unit.
            conversion(unitInKey, Quantity::Pressure);
        }
        m_assay.pressure = readValue(remark.value, Quantity::Pressure, unitInKey);
    }

    void takeSetting(const QString& key, const Remark& remark) {
        const QString& value = remark.value;
        if (value.isEmpty()) {
            return;
        }
        if (key == "name") {
            m_assay.name = unguardedText(value).simplified().left(80);
        } else if (key == "source") {
            m_assay.source = unguardedText(value).simplified().left(400);
        } else if (key == "curve") {
            m_curve = curveNamed(value);
        } else if (key == "basis") {
            m_basis = basisNamed(value);
        } else if (key.startsWith("pressure")) {
            takePressure(remark.key.mid(8).remove('_').trimmed(), remark);
        } else if (key == "api" || key == "apigravity" || key == "sg" || key == "specificgravity") {
            takeGravity(key.startsWith("api"), remark);
        } else if (key == "flow" || key == "water") {
            takeFlow(key == "flow" ? m_assay.flow : m_assay.waterFlow, value);
        } else if (key == "waterbasis") {
            m_assay.wet = foldedHeading(value) == "wet";
            if (!m_assay.wet && foldedHeading(value) != "dry") {
                throw Refusal(formatted(Tr::tr("The water basis is wet or dry, not \"%1\"."), excerpt(value)));
            }
        } else if (key == "lightend" || key == "lightends") {
            takeLightEnd(remark);
        } else if (key == "sulfur" || key == "sulfurmasspercent") {
            m_assay.sulfur = plainValue(value, {"", "wt", "mass"});
        } else if (key == "viscosity") {
            m_assay.viscosity = OilViscosity::read(value);
        } else if (key == "molecularweight") {
            m_assay.molecularWeight = readValue(value, Quantity::MolarMass);
        } else if (key == "temperatureunit") {
            m_unit = value;
            m_unitOverrides = remark.line == 0;
        } else if (key == "decimal") {
            m_mark = parseDecimalMark(value);
        }
    }

    void takeGravity(bool isApi, const Remark& remark) {
        const double value = plainValue(remark.value, {"", "api"});
        const auto specific = [](double gravity, bool api) { return api ? 141.5 / (131.5 + gravity) : gravity; };
        if (m_assay.bulkGravity && remark.line > 0) {
            if (std::abs(specific(value, isApi) - specific(*m_assay.bulkGravity, m_assay.bulkIsApi)) > 0.003) {
                throw Refusal(Tr::tr("This gravity contradicts the one above it. Keep one."));
            }
            return;
        }
        m_assay.bulkGravity = value;
        m_assay.bulkIsApi = isApi;
    }

    QString required(const QString& known, const QString& key, const QString& question, const QStringList& answers,
                     const QString& option) const {
        const QString answer = known.isEmpty() && m_options.ask ? m_options.ask(key, question, answers) : known;
        if (answer.isEmpty()) {
            throw Refusal(question + ' ' +
                          formatted(Tr::tr("Put \"# %1: X\" above the table, or give --%2 X, where X is one of %3."),
                                    key, option, answers.join(", ")));
        }
        return answer;
    }

    void settleCurve() {
        const QString curve = required(m_curve.isEmpty() ? m_columns.curve : m_curve, "curve",
                                       Tr::tr("What kind of curve is this?"), curveTypeNames(), "curve");
        m_assay.type = CurveType(curveTypeNames().indexOf(curve));
        if (!m_basis.isEmpty() && !m_columns.basis.isEmpty() && m_basis != m_columns.basis) {
            throw Refusal(formatted(Tr::tr("The basis is given as %1, but this heading says %2. Correct one."), m_basis,
                                    m_columns.basis));
        }
        QString basis = m_basis.isEmpty() ? m_columns.basis : m_basis;
        if (basis.isEmpty() && m_assay.type != CurveType::Tbp) { // The other methods define theirs.
            basis = m_assay.type == CurveType::D2887 ? "mass" : "volume";
        }
        basis =
            required(basis, "basis", Tr::tr("Are the percentages by volume or by mass?"), {"volume", "mass"}, "basis");
        m_assay.basis = basis == "mass" ? CurveBasis::Mass : CurveBasis::Volume;
    }

    void settleTemperatureUnit() {
        const QStringList units = info(Quantity::Temperature).choices();
        const Conversion unit = conversion(
            required(m_unitOverrides || m_columns.temperatureUnit.isEmpty() ? m_unit : m_columns.temperatureUnit,
                     "temperatureUnit", Tr::tr("In which unit are the temperatures?"), units, "t-unit"),
            Quantity::Temperature);
        const auto usual = std::ranges::find_if(units, [&](const QString& name) {
            return std::abs(conversion(name, Quantity::Temperature).toInternal(1) - unit.toInternal(1)) < 1e-9;
        });
        if (usual == units.end()) {
            throw Refusal(formatted(Tr::tr("The temperatures must be in one of %1."), units.join(", ")));
        }
        m_assay.temperatureUnit = *usual;
        if (!m_unitOverrides) {
            warnIfUnitsDiffer(*usual, m_unit, Quantity::Temperature, m_columns.headingLine, m_diagnostics);
        }
        if (!m_columns.temperatureUnit.isEmpty() && !usual->endsWith(m_columns.temperatureUnit)) {
            m_diagnostics.warning(formatted(Tr::tr("The temperatures are read in %1, against their heading."), *usual),
                                  {{}, m_columns.headingLine});
        }
    }

    void settlePressure() {
        if (!m_columns.pressure.isEmpty()) {
            const double stated =
                readValue(m_columns.pressure.toLower().replace("mm hg", "mmhg").replace("hg", "Hg").replace("pa", "Pa"),
                          Quantity::Pressure);
            if (std::abs(m_assay.pressure.value_or(stated) / stated - 1) > 0.01) {
                throw Refusal(
                    formatted(Tr::tr("This heading says that the temperatures are at %1, but another pressure is "
                                     "given. Correct one."),
                              m_columns.pressure));
            }
            m_assay.pressure = stated;
        } else if (m_assay.type == CurveType::D1160 && !m_assay.pressure) {
            m_diagnostics.warning(
                Tr::tr("The temperatures are taken as measured at 10 mmHg. If they are atmospheric equivalents "
                       "(AET), give the pressure 760 mmHg."),
                {{}, m_columns.headingLine});
        }
    }

    /// An unknown key is a mere note, unless it looks like a setting that is misspelt.
    void doubtComments(const QString& text) {
        static const QRegularExpression pressure(R"(^\W*#(?!.*(vap|rvp|reid)).*(\d ?|\W)(mm ?hg|torr|mbar|kpa))",
                                                 QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression flow(R"(^\W*#.*\d ?(bpsd|bpd|bbl/|m3/))",
                                             QRegularExpression::CaseInsensitiveOption);
        for (int number = 1; const QString& line : text.left(20000).split('\n').mid(0, m_columns.headingLine)) {
            if (const QString start = line.left(200);
                (!m_assay.pressure && start.contains(pressure)) || (!m_assay.flow && start.contains(flow))) {
                m_diagnostics.warning(Tr::tr("This line is taken as a comment. A setting is written as \"# pressure: "
                                             "10 mmHg\" or \"# flow: 1000 BPSD\"."),
                                      {{}, number});
            }
            ++number;
        }
    }

    void takeRows(CellTable table) {
        const AssayColumns& in = m_columns;
        for (Row& row : table.rows) {
            for (const int column : {in.percent, in.cutPercent, in.midPercent}) {
                if (column >= 0 && column < row.cells.size()) {
                    row.cells[column] = barePercent(row.cells[column]);
                }
            }
        }
        const NumberReader number(table, m_mark, [&](int column) {
            return QList{in.percent, in.temperature, in.gravity, in.cutPercent, in.midPercent}.contains(column);
        });
        m_assay.curve.clear();
        m_assay.gravityCurve.clear();
        std::vector<std::optional<double>> widths;
        for (const Row& row : table.rows | std::views::drop(in.firstDataRow)) {
            stopIfCancelled();
            if (isFootnote(row)) {
                warnNotAPoint(row, m_diagnostics);
                continue;
            }
            refuseExtraNumbers(table, row, in.width);
            const auto cell = [&](int column) {
                return isBlankCell(row.cells.value(column)) ? std::nullopt
                                                            : std::optional(number(row.cells[column], row.line));
            };
            if (cell(in.percent) || cell(in.temperature)) {
                m_assay.curve.push_back(
                    {cell(in.percent), cell(in.temperature), row.line, row.cells.value(in.typical) == "1"});
            }
            if (cell(in.gravity)) {
                m_assay.gravityCurve.push_back(
                    {cell(in.midPercent >= 0 ? in.midPercent : in.percent), cell(in.gravity), row.line});
                widths.push_back(cell(in.cutPercent));
            }
        }
        for (size_t i = 0; in.gravityIsOfCut && in.midPercent < 0 && i < widths.size(); ++i) {
            moveToMiddle(m_assay.gravityCurve[i], widths[i]);
        }
    }

    /// A cut's gravity belongs to its middle.
    void moveToMiddle(AssayRow& gravity, std::optional<double> width) const {
        double start = 0;
        for (const AssayRow& row : m_assay.curve) {
            if (row.percent && row.percent < gravity.percent) {
                start = std::max(start, *row.percent);
            }
        }
        if (gravity.percent) {
            gravity.percent = tidy(*gravity.percent - width.value_or(*gravity.percent - start) / 2);
        }
    }

    const AssayOptions& m_options;
    Diagnostics& m_diagnostics;
    Assay m_assay;
    AssayColumns m_columns;
    QString m_curve;
    QString m_basis;
    QString m_unit;
    bool m_unitOverrides = false;
    DecimalMark m_mark = DecimalMark::Unknown;
};

} // namespace

Assay parseAssay(const Input& input, const AssayOptions& options, Diagnostics& diagnostics) {
    const QString& fileName = input.path();
    Diagnostics own;
    Assay assay = withPlace({fileName}, [&] {
        return withColumnAdvice(input, options.table, TableKind::Assay, {},
                                [&] { return AssayReader(fileName, options, own).read(input); });
    });
    diagnostics.append(own, fileName);
    return assay;
}

QString barePercent(const QString& cell) {
    static const QHash<QString, QString> ends{
        {"ibp", "0"}, {"ip", "0"}, {"fbp", "100"}, {"ep", "100"}, {"endpoint", "100"}};
    if (cell.endsWith('%') && cell[0].isDigit()) {
        return cell.chopped(1).trimmed();
    }
    return cell.size() < 12 ? ends.value(foldedHeading(cell), cell) : cell;
}

} // namespace thermobank
