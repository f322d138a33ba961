#pragma once

#include "model/properties/glance.h"
#include "views/editor/page.h"

class QLabel;

namespace thermobank {

class BackgroundTask;
struct Cell;
class Field;
class Grid;
class StructureView;

/// The first page: the structure, the main constants, and every property at one temperature with how far to trust it.
class OverviewPage : public EditorPage {
    Q_OBJECT

public:
    explicit OverviewPage(Session& session);

    double temperature() const { return m_t; }
    PropertyKey chosenProperty() const;

signals:
    void curveWanted(PropertyKey property);
    void fitWanted(PropertyKey property);
    void constantsWanted();

protected:
    void refresh(bool isOther) override;

private:
    Cell constantCell(int row, int column) const;
    Cell propertyCell(const Glance& glance, int column) const;
    void takeTemperature(const QString& text);
    void showProperties();
    void explainChosen();

    StructureView* m_structure;
    BackgroundTask* m_drawing;
    Grid* m_constants;
    Field* m_temperature;
    QLabel* m_state;
    Grid* m_properties;
    QLabel* m_explanation;
    QString m_smiles;
    double m_t;
    std::vector<Glance> m_glances;
};

} // namespace thermobank
