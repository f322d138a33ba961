#pragma once

#include "model/data/collection.h"
#include "model/regression/convert.h"

#include <QSet>

#include <functional>

// What the writers of all formats share: bringing curves into a format's forms, and accounting for what is left behind.

namespace thermobank {

/// The choices that a CMP file makes once for all its components, by the format's numbers. 0 leaves one to the writer.
struct CmpChoices {
    int enthalpy = 0;
    int vaporPressure = 0;
    int equationOfState = 0;
    int activity = 0;
};

struct WriteOptions {
    CmpChoices cmp;
};

/// A curve that had to be refitted, because the format lacks its form.
struct Refit {
    int id = 0;
    QString name;
    Converted converted;
    QString message; ///< The note or warning that reports it.
};

/// All of an export, before anything is written.
struct Export {
    struct File {
        QString suffix; ///< Tells the files apart, for a format that holds one component in each.
        QByteArray content;
    };

    std::vector<File> files;
    std::vector<Refit> refits;

    /// Records a conversion, if it was a refit, and reports its error.
    void record(const Component& component, const Converted& converted, Diagnostics& diagnostics);
};

/// The forms that a format has for a property, in order of preference.
struct FormChoice {
    std::vector<TargetForm> exact;
    std::vector<TargetForm> refit;
    /// The receiving program uses a curve at any temperature. So one that runs away is refitted even if it is exact.
    bool ignoresLimits = false;
};

/// A correlation in one of the forms: exactly if possible, else as `refitForUse` makes it.
std::optional<Converted> convertForExport(const Component& component, const Correlation& correlation,
                                          const FormChoice& forms);
/// The same for all that is in use for a property, an estimate too, as one correlation. Empty if there is none, or no
/// form fits.
std::optional<Converted> convertForExport(const Component& component, PropertyKey property, const FormChoice& forms);

/// No exact forms for a property that the format lacks.
using FormsOf = std::function<FormChoice(const Component&, PropertyKey)>;
/// That for every curve of every component, with the refits recorded. Refuses if a required one cannot be written.
std::vector<QMap<PropertyKey, Converted>> convertAllForExport(const Collection& collection, const FormsOf& formsOf,
                                                              const QList<AnyKey>& required, Export& exported,
                                                              Diagnostics& diagnostics);

/// Whether one of a component's own correlations is in use, alone or as a piece.
bool isInUse(const Component& component, const Correlation& correlation);

/// Whether an estimate goes into a file that can do without the property: it does if the user chose its method, or the
/// component is an estimated one. The gaps of other components are left to the receiving program.
bool exportsEstimate(const Component& component, PropertyKey property);

/// The names of those of these constants and properties that a component lacks.
QStringList lackingOf(const Component& component, const QList<AnyKey>& keys);
/// Refuses an export in which components lack any of these constants or properties, naming each; or use an equation
/// whose file is missing or has an error.
void requireData(const Collection& collection, const QList<AnyKey>& keys, const QString& formatName);

/// Collects what a format cannot carry, to report it once.
class Losses {
public:
    void add(const QString& what, const Component& component);
    /// Adds all that a component has beyond `written`: keys of text fields, constants and properties; methods of
    /// groups; "sources", "uncertainties", "points", "alternatives"; and the format's key for its own kept text.
    void addAllBut(const Component& component, const QSet<QString>& written);
    /// No format has a way to say that an estimate carries a curve on.
    void addContinuations(const Component& component);
    /// Adds the binary parameters and kept text of other formats, and the sources of its own parameters.
    void addShared(const Collection& collection, const QString& ownFormat);
    /// One warning, which `pattern` opens with %1 standing for the list.
    void report(const QString& pattern, Diagnostics& diagnostics) const;

private:
    QStringList m_order;
    QHash<QString, QSet<int>> m_components;
    QHash<QString, QString> m_firstName;
    QSet<int> m_all;
};

} // namespace thermobank
