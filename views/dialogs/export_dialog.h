#pragma once

#include "model/exchange/formats.h"
#include "views/common/widgets.h"

class QCheckBox;

namespace thermobank {

class BackgroundTask;
class Grid;

/// Shows what a format would refit or leave behind, before anything is written.
class ExportDialog : public ToolWindow {
    Q_OBJECT

public:
    ExportDialog(Collection collection, const UnitSet& units, QWidget* parent);

signals:
    void exported(const QStringList& paths);

private:
    const Format& format() const;
    void prepare();
    void showPrepared();
    void write();

    std::shared_ptr<const Collection> m_collection;
    Result<Export> m_prepared;
    DisplayUnit m_temperature;
    QComboBox* m_format;
    QWidget* m_cmpChoices;
    QList<QComboBox*> m_methods; ///< In the order of CmpChoices.
    QLabel* m_howToLoad;
    Notice* m_lacking;
    QCheckBox* m_estimate;
    Grid* m_refits;
    MessageList* m_messages;
    BackgroundTask* m_task;
    QPushButton* m_export;
};

} // namespace thermobank
