#pragma once

#include "model/data/component.h"
#include "model/estimation/name_index.h"
#include "views/common/widgets.h"

class QFormLayout;

namespace thermobank {

class Grid;
class Session;

/// One way to define new components.
class NewPage : public QWidget {
public:
    explicit NewPage(UnitSet units) : m_units(std::move(units)) {}

    /// What Add would store, perhaps without a name. Refuses if there is nothing sound.
    virtual std::vector<Component> components() const = 0;
    /// Tells the page which structures the typed name or CAS number has. Returns the one that it has taken, if any.
    virtual const NamedStructure* offer(const std::vector<NamedStructure>& /*found*/) { return nullptr; }

protected:
    const UnitSet& units() const { return m_units; }

private:
    UnitSet m_units;
};

/// A page with its entries at the left, and at the right the estimates, which follow each key.
class EstimatePage : public NewPage {
public:
    explicit EstimatePage(const UnitSet& units);

    std::vector<Component> components() const override;

protected:
    using Estimator = std::function<Component(Diagnostics&)>;
    struct Column {
        QString title;
        Estimator estimator;
    };

    /// The estimate to store, then those to compare it with. None while there is nothing to go by.
    virtual std::vector<Column> columns() const = 0;
    void recompute();

    void arrange(QLayout* entries, QLayout* choices, const QString& hint);
    QLineEdit* addLine(QFormLayout* form, const QString& name, const QString& title, const QString& placeholder);
    void addConstant(QFormLayout* form, ConstantKey key, const QString& placeholder);
    QComboBox* choice(const QString& name, const QString& title, const QStringList& entries);
    void addPoint(QFormLayout* form, PropertyKey property, const QString& example);
    /// A component with the constants and points that were typed.
    Component given(std::optional<double> molarMass = {}) const;

private:
    Grid* m_grid;
    MessageList* m_messages;
    QMap<ConstantKey, QLineEdit*> m_constants;
    QMap<PropertyKey, QLineEdit*> m_points;
    Result<Component> m_result;
    QString m_hint;
};

NewPage* makeStructurePage(const Session& session);
NewPage* makePseudocomponentPage(const UnitSet& units);
NewPage* makeSolidPage(const UnitSet& units);
NewPage* makeTablePage(const UnitSet& units);
NewPage* makeBlankPage(const UnitSet& units);

} // namespace thermobank
