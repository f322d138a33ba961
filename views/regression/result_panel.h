#pragma once

#include "model/properties/evaluate.h"
#include "model/regression/fit.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace thermobank {

class Chart;
class Grid;
class MessageList;

/// What a fit gave: curve and residuals, coefficients, ranked alternatives, and what is doubtful.
class ResultPanel : public QWidget {
    Q_OBJECT

public:
    ResultPanel();

    /// Without a result, only the points and the messages are shown.
    void showFit(const FitRequest& request, const Result<FitResult>& outcome, const UnitSet& units,
                 const Component& component);
    QImage picture() const;

signals:
    void pointClicked(int line);
    void alternativeChosen(const QString& id);

private:
    void drawCharts();

    QLabel* m_summary;
    QLabel* m_equation;
    QComboBox* m_scale;
    Chart* m_curve;
    Chart* m_residuals;
    Grid* m_coefficients;
    Grid* m_alternatives;
    MessageList* m_messages;
    FitRequest m_request;
    std::optional<FitResult> m_result;
    UnitSet m_units;
    std::optional<double> m_molarMass;
    std::optional<PropertyFunction> m_inUse; ///< The curve that the fit would replace.
};

} // namespace thermobank
