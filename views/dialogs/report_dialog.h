#pragma once

#include "model/report/report.h"
#include "views/common/widgets.h"

namespace thermobank {

/// Shows a report, and prints it or saves it as PDF or HTML.
class ReportDialog : public ToolWindow {
public:
    ReportDialog(const Report& report, QList<QImage> pictures, QWidget* parent);

    /// The address by which a report refers to one of the pictures.
    static QString pictureAddress(int index) { return formatted("picture:%1", index); }

private:
    void print();
    void save();
    QByteArray asPdf() const;
    QByteArray asHtml() const;

    Report m_report;
    QList<QImage> m_pictures;
    Notice* m_notice;
};

} // namespace thermobank
