#include "model/estimation/structure_checks.h"
#include "model/report/review_report.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"
#include "views/editor/pages.h"

namespace thermobank {
namespace {

/// What disagrees within the component, and which of a simulator's models it has the data for.
class ChecksPage : public EditorPage {
public:
    explicit ChecksPage(Session& session)
        : EditorPage(session), m_findings(new MessageList), m_models(new Grid("models", Tr::tr("Models"))) {
        m_findings->setObjectName("findings");
        m_findings->setPlaceholderText(Tr::tr("The checks find nothing that disagrees."));
        m_models->setWidths({10, 32, 11, 0});
        setLayout(column({std::pair(m_findings, 2),
                          new QLabel(Tr::tr("Models of a simulator, and what they need of this component:")),
                          std::pair(m_models, 3)}));
    }

protected:
    void refresh(bool /*isOther*/) override {
        Diagnostics findings;
        std::vector<Finding> all = checkComponent(component(), session().units());
        attempt([&](Diagnostics&) {
            const auto lookUp = [this](const QString& formula) {
                return session().databank().loadWithFormula(formula);
            };
            std::ranges::move(checkByStructure(component(), lookUp, session().units()), std::back_inserter(all));
        });
        for (const Finding& finding : all) {
            findings.add({finding.severity, finding.message});
        }
        m_findings->setDiagnostics(findings);
        const std::vector<Readiness> models = readinessOf(component());
        const std::vector<QStringList> rows = readinessTable(models);
        m_models->setContent(rows.front(), int(models.size()), [rows, models](int row, int column) {
            return Cell{.text = rows[row + 1][column], .warning = column >= 2 && !models[row].lacking.isEmpty()};
        });
    }

private:
    MessageList* m_findings;
    Grid* m_models;
};

} // namespace

EditorPage* makeChecksPage(Session& session) {
    return new ChecksPage(session);
}

} // namespace thermobank
