#pragma once

#include "model/text/diagnostics.h"

#include <QJsonObject>

#include <optional>

namespace thermobank {

enum class CurveType { Tbp, D86, D1160, D2887 };
enum class CurveBasis { Volume, Mass };

/// A unit of flow at 60 °F, or of the amount of a light end.
struct AmountUnit {
    enum class Kind { VolumeFlow, VolumePercent, MassPercent, MassFlow, MoleFlow };

    QString name;
    Kind kind;
    double factor; ///< To m³/s, a fraction, kg/s or mol/s.
};

const std::vector<AmountUnit>& flowUnits();
const std::vector<AmountUnit>& lightEndUnits();
/// By name, in any case and with "/hr" for "/h". Refuses any other, and lists these.
const AmountUnit& amountUnit(const std::vector<AmountUnit>& units, const QString& name);
/// In the order of the enumeration: TBP, D86, D1160, D2887.
QStringList curveTypeNames();

/// A row of a curve as it was typed, perhaps still without one of its numbers.
struct AssayRow {
    std::optional<double> percent;
    std::optional<double> value;
    int line = 0;
    bool typical = false; ///< From the typical curve of a crude, not from a laboratory.

    bool operator==(const AssayRow&) const = default;
};

/// A pure component of an oil. Water is one too.
struct LightEnd {
    int id = 0;
    QString name;
    std::optional<double> amount;
    int line = 0;
    QString identity; ///< Only in a bank file, and for a component that the banks no longer have.
    QJsonObject later;

    bool operator==(const LightEnd&) const = default;
};

/// The dry oil's viscosity at one temperature, in SI units.
struct OilViscosity {
    double t = 0;
    double value = 0;
    bool isKinematic = false;

    /// Reads "10 cP at 15 C" or "6.2cSt@40C". Both units are needed.
    static OilViscosity read(const QString& text);
    /// What `read` takes, with this unit of temperature.
    QString text(const QString& temperatureUnit) const;

    bool operator==(const OilViscosity&) const = default;
};

/// A laboratory's sheet. Unlike all other values, its numbers are in the units that it names, as they were typed.
struct Assay {
    enum class Table { Curve, Gravity, LightEnds };

    QString name;
    QString source;
    bool included = true; ///< Whether it is cut with its job.

    CurveType type = CurveType::Tbp;
    CurveBasis basis = CurveBasis::Volume;
    std::optional<double> pressure; ///< In Pa. Without one it is 10 mmHg for D1160, and else 1 atm.
    QString temperatureUnit = "°C";
    std::vector<AssayRow> curve; ///< Of the dry oil, light ends included.

    std::optional<double> bulkGravity;
    bool bulkIsApi = true;
    std::vector<AssayRow> gravityCurve; ///< At mid-percents of the TBP curve.
    bool curveIsApi = false;

    std::optional<double> flow;
    std::optional<double> waterFlow;
    QString flowUnit = "m3/h";
    bool wet = false; ///< Whether the flow, the bulk gravity and the percentages of light ends include the water.
    std::vector<LightEnd> lightEnds;
    QString lightEndUnit = "vol%";

    std::optional<double> sulfur;          ///< Mass %.
    std::optional<double> molecularWeight; ///< Only to compare the result with.
    std::optional<OilViscosity> viscosity; ///< The cuts' viscosities are calibrated to it.

    /// Where it was read from; then a row's line is that of the file. These are not stored.
    QString file;
    int headingLine = 0;

    QJsonObject later;

    bool isTypical() const { return std::ranges::any_of(curve, &AssayRow::typical); }
    /// A message about the assay, or about a row of one of its tables, that says where that is.
    Diagnostic about(Severity severity, const QString& message, Table table = Table::Curve, int line = 0) const;
    [[noreturn]] void refuse(const QString& message, Table table = Table::Curve, int line = 0) const;
    /// Forgets the file, and numbers the rows of each table from 1.
    void detach();

    bool operator==(const Assay&) const = default;
};

/// `count` cuts of equal width between two temperatures in K.
struct CutRange {
    double from = 0;
    double to = 0;
    int count = 1;

    bool operator==(const CutRange&) const = default;
};

/// The CHEMCAD guide's: 28 cuts from 100 to 800 °F, 8 to 1200 °F and 4 to 1600 °F.
std::vector<CutRange> defaultCutRanges();

/// A job's assays, with how they are cut. Methods are named by their keys; an empty one is the CHEMCAD guide's default.
struct AssayJob {
    std::vector<Assay> assays;
    bool blend = false;
    std::vector<CutRange> ranges = defaultCutRanges();
    std::vector<double> cutPoints; ///< Further limits between cuts, in K. With no ranges and none of these, one cut.
    QString weightMethod = "twu-extended";
    QString criticalMethod = "twu-extended";
    QString d86Method;
    QString d2887Method;
    QString nameUnit = "°C"; ///< Of the boiling points in the cuts' names and in messages.
    QJsonObject later;

    bool operator==(const AssayJob&) const = default;
};

/// Names what a later release has stored in the assays. Empty if there is nothing.
QString laterReleaseWarning(const AssayJob& job);

/// As a bank file holds it.
QJsonObject toJson(const AssayJob& job);
/// Refuses a kind of curve that this release does not know.
AssayJob assayJobFromJson(const QJsonObject& object);

} // namespace thermobank
