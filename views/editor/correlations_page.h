#pragma once

#include "views/editor/page.h"

class QComboBox;
class QMenu;
class QPushButton;

namespace thermobank {

class Chart;
class CorrelationForm;
struct EstimationMethod;
class Grid;
class Notice;

/// The temperature-dependent properties: a list of them, and the chosen one's correlations with a live plot.
class CorrelationsPage : public EditorPage {
    Q_OBJECT

public:
    explicit CorrelationsPage(Session& session);

    PropertyKey chosenProperty() const;
    void chooseProperty(PropertyKey property);

signals:
    /// `position` is that of a correlation among the component's whose fit is to be reopened, or -1.
    void fitWanted(PropertyKey property, int position);

protected:
    void refresh(bool isOther) override;

private:
    /// The shown correlation's position among all the component's; -1 for a draft or none.
    int position() const;
    const EstimationMethod* shownMethod() const;
    void listCorrelations();
    void showCorrelation();
    void fillAddMenu();
    void fillMoreMenu();
    void startDraft(const Form& form);
    void store(const Correlation& correlation);
    /// Makes a change, and then shows the correlation in use.
    void change(const std::function<void(Component&, Diagnostics&)>& action);

    Grid* m_properties;
    QComboBox* m_choice;
    QPushButton* m_add;
    QPushButton* m_fit;
    QPushButton* m_more;
    CorrelationForm* m_form;
    Notice* m_notice;
    Chart* m_chart;
    std::optional<Correlation> m_draft;
};

} // namespace thermobank
