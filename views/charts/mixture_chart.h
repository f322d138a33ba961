#pragma once

#include "model/mixture/diagrams.h"
#include "plots/chart_data.h"

namespace thermobank {

struct DiagramRequest {
    enum class Kind { TemperatureXY, PressureXY, XY, Envelope, AgainstTemperature, AgainstPressure };

    Kind kind = Kind::TemperatureXY;
    Conditions at;    ///< The temperature and pressure that stay fixed.
    QString property; ///< Of a phase; empty for the vapor fraction.
    std::optional<double> from;
    std::optional<double> to;

    bool isSweep() const { return kind >= Kind::AgainstTemperature; }
};

/// In the order of DiagramRequest::Kind.
QStringList diagramNames();

/// Calculates and draws. It uses no widget, so it may run on any thread.
ChartData mixtureChart(const Mixture& mixture, const DiagramRequest& request, const UnitSet& units,
                       Diagnostics& diagnostics);

} // namespace thermobank
