#pragma once

#include "model/petroleum/cuts.h"

#include <QWidget>

class QTabBar;

namespace thermobank {

class Chart;
class Grid;
class MessageList;

/// A stream's plot and tables, with what the cutting had to say.
class CutResults : public QWidget {
public:
    CutResults();

    /// With no stream, only the messages and `emptyText` are shown. The stream must stay until another is shown.
    void showStream(const Stream* stream, size_t assay, const Diagnostics& diagnostics, const UnitSet& units,
                    const QString& emptyText);

private:
    void draw();

    const Stream* m_stream = nullptr;
    size_t m_assay = 0;
    UnitSet m_units;
    QString m_emptyText;
    QTabBar* m_plots;
    Chart* m_chart;
    Grid* m_cuts;
    Grid* m_properties;
    Grid* m_balance;
    MessageList* m_messages;
};

} // namespace thermobank
