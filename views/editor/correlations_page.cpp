#include "views/editor/correlations_page.h"

#include "model/equations/user_equations.h"
#include "model/properties/methods.h"
#include "model/regression/triple_point.h"
#include "plots/chart.h"
#include "views/charts/property_chart.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"
#include "views/dialogs/convert_dialog.h"
#include "views/editor/correlation_form.h"

#include <QMenu>

namespace thermobank {
namespace {

/// The data of an entry of the choice is a correlation's position or -1; this role holds an estimation method's id.
constexpr int methodRole = Qt::UserRole + 1;
const QString compareAll = QStringLiteral("compare");

QPushButton* menuButton(const QString& objectName, const QString& text) {
    auto* result = named(new QPushButton(text), objectName);
    result->setMenu(new QMenu(result));
    return result;
}

/// Measured points outlive the fit that they came with.
void releasePoints(Component& component, Correlation& correlation) {
    for (const DataSet& set : std::exchange(correlation.fit, std::nullopt).value_or(FitRequest()).data) {
        if (std::ranges::count(component.dataSets, set) == 0) {
            component.dataSets.push_back(set);
        }
    }
}

} // namespace

CorrelationsPage::CorrelationsPage(Session& session)
    : EditorPage(session), m_properties(new Grid("properties", Tr::tr("Properties"))),
      m_choice(comboBox("correlationChoice", Tr::tr("Correlation"))),
      m_add(menuButton("addCorrelation", Tr::tr("Enter"))),
      m_fit(button("fitCorrelation", {}, this,
                   [this] {
                       emit fitWanted(chosenProperty(),
                                      position() >= 0 && component().correlations[position()].fit ? position() : -1);
                   })),
      m_more(menuButton("moreCorrelation", Tr::tr("More"))),
      m_form(new CorrelationForm([this](const Correlation& correlation) { store(correlation); })),
      m_notice(new Notice("propertyNotice")), m_chart(named(new Chart, "correlationChart", Tr::tr("Plot"))) {
    m_properties->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_properties->setSelectionMode(QAbstractItemView::SingleSelection);
    m_properties->setShowGrid(false);
    m_properties->setWidths({0, 12});
    m_properties->setTextElideMode(
        Qt::ElideMiddle); // The phase is at one end of a name, and the property at the other.
    m_properties->setFixedWidth(37 * fontMetrics().horizontalAdvance('0'));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setLayout(row({m_properties, column({row({std::pair(m_choice, 1), m_add, m_fit, m_more}), m_notice, m_form,
                                         std::pair(m_chart, 1)})}));
    setFocusProxy(m_properties);

    connect(m_properties->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        m_draft.reset();
        m_choice->clear();
        listCorrelations();
    });
    connect(m_choice, &QComboBox::activated, this, &CorrelationsPage::showCorrelation);
}

PropertyKey CorrelationsPage::chosenProperty() const {
    return propertyCatalogue()[std::max(m_properties->currentIndex().row(), 0)].key;
}

void CorrelationsPage::chooseProperty(PropertyKey property) {
    m_properties->selectRow(int(&propertyInfo(property) - propertyCatalogue().data()));
}

int CorrelationsPage::position() const {
    return m_choice->currentIndex() < 0 ? -1 : m_choice->currentData().toInt();
}

const EstimationMethod* CorrelationsPage::shownMethod() const {
    const QString id = m_choice->currentData(methodRole).toString();
    return id.isEmpty() || id == compareAll ? nullptr : &methodInfo(chosenProperty(), id);
}

void CorrelationsPage::refresh(bool isOther) {
    m_properties->setContent(
        {Tr::tr("Property"), Tr::tr("Origin")}, int(propertyCatalogue().size()), [this](int row, int column) {
            const PropertyInfo& info = propertyCatalogue()[row];
            const auto all = correlationsInUse(component(), info.key);
            const bool measured = std::ranges::count(component().dataSets, info.key, &DataSet::property) > 0;
            Cell cell{.muted = all.empty()};
            if (column == 0) {
                cell.text = info.name;
            } else if (!all.empty()) {
                cell = Cell::ofOrigin(all.front()->provenance.origin);
            } else if (methodInUse(component(), info.key) != nullptr) {
                cell = Cell::ofOrigin(Origin::Estimated);
            } else if (measured) {
                cell.text = Tr::tr("points");
            }
            return cell;
        });
    if (isOther) {
        m_draft.reset();
        m_choice->clear();
    }
    if (!m_properties->currentIndex().isValid()) {
        m_properties->selectRow(0);
    }
    listCorrelations();
}

void CorrelationsPage::listCorrelations() {
    const int before = m_choice->currentIndex();
    const int countBefore = m_choice->count();
    const auto inUse = correlationsInUse(component(), chosenProperty());
    m_choice->clear();
    for (const Correlation* correlation : component().correlationsOf(chosenProperty())) {
        QString label =
            std::ranges::count(inUse, correlation) > 0 ? Tr::tr("%1, %2, in use") : Tr::tr("%1, %2, not in use");
        if (correlation == continuationOf(component(), chosenProperty())) {
            label = Tr::tr("%1, %2, in use beyond the range");
        }
        m_choice->addItem(formatted(label, correlation->form().name, originName(correlation->provenance.origin)),
                          int(correlation - component().correlations.data()));
    }
    int used = m_choice->count() > 0 ? 0 : -1;
    for (const EstimationMethod* method : methodsFor(component(), chosenProperty())) {
        const bool isUsed = method == methodInUse(component(), chosenProperty());
        used = isUsed ? m_choice->count() : used;
        m_choice->addItem(formatted(isUsed ? Tr::tr("%1, %2, in use") : Tr::tr("%1, %2, not in use"), method->name,
                                    originName(Origin::Estimated)),
                          -1);
        m_choice->setItemData(m_choice->count() - 1, method->id, methodRole);
    }
    if (m_choice->count() > 1) {
        m_choice->addItem(Tr::tr("Compare all of them"), -1);
        m_choice->setItemData(m_choice->count() - 1, compareAll, methodRole);
    }
    if (m_draft) {
        m_choice->addItem(formatted(Tr::tr("%1, new"), m_draft->form().name), -1);
    }
    if (m_draft) {
        m_choice->setCurrentIndex(m_choice->count() - 1);
    } else {
        m_choice->setCurrentIndex(m_choice->count() == countBefore ? before : used);
    }
    m_choice->setEnabled(m_choice->count() > 0);
    showCorrelation();
}

void CorrelationsPage::showCorrelation() {
    const bool comparing = m_choice->currentData(methodRole) == compareAll;
    const EstimationMethod* method = shownMethod();
    std::optional<Correlation> shown;
    if (position() >= 0) {
        shown = component().correlations[position()];
    } else if (!comparing && method == nullptr) {
        shown = m_draft;
    }
    m_choice->setToolTip(plainToolTip(m_choice->currentText()));
    m_notice->say({});
    if (method != nullptr) {
        const PropertyFunction function(component(), *method);
        const DisplayUnit unit = session().units().display(Quantity::Temperature);
        m_notice->say(formatted(Tr::tr("%1. It is meant for %2 to %3, and follows the component's constants."),
                                function(function.range().low).method, unit.text(function.range().low),
                                unit.text(function.range().high)),
                      Severity::Note);
    }
    m_form->setVisible(shown.has_value());
    if (shown) {
        m_form->setCorrelation(component(), *shown, session().units(), whyReadOnly());
    }
    Diagnostics noCurve;
    ChartData chart;
    if (comparing) {
        chart = comparisonChart(component(), chosenProperty(), session().units());
    } else if (method != nullptr) {
        chart = methodChart(component(), *method, session().units());
    } else if (shown && position() >= 0) {
        chart = correlationChart(component(), *shown, session().units());
    } else {
        chart =
            propertyChart({component()}, {chosenProperty(), usualScale(chosenProperty())}, session().units(), noCurve);
    }
    if (!shown) {
        chart.emptyText = isEditable()
                              ? Tr::tr("No correlation yet.\nEnter its coefficients, or fit it to measurements.")
                              : Tr::tr("This component has no such correlation.");
    }
    m_chart->setData(std::move(chart));
    m_fit->setText(shown && shown->fit ? Tr::tr("Open Fit…") : Tr::tr("Fit…"));
    m_fit->setEnabled(!propertyInfo(chosenProperty()).canBeNegative);
    m_add->setEnabled(isEditable());
    fillAddMenu();
    fillMoreMenu();
}

void CorrelationsPage::fillAddMenu() {
    m_add->menu()->clear();
    for (const QString& id : offeredForms(propertyInfo(chosenProperty()))) {
        const Form& form = formInfo(id);
        m_add->menu()
            ->addAction(
                formatted("%1\t%2", form.name, form.formula.left(90).replace('&', "&&")), this,
                [this, &form] { startDraft(form); }, Qt::QueuedConnection)
            ->setObjectName(id);
    }
}

void CorrelationsPage::fillMoreMenu() {
    QMenu* menu = m_more->menu();
    menu->clear();
    const auto add = [&](const QString& name, const QString& text, bool enabled, const std::function<void()>& action) {
        QAction* entry = menu->addAction(text, this, action, Qt::QueuedConnection); // The action rebuilds this menu.
        entry->setObjectName(name);
        entry->setEnabled(enabled);
    };
    const int at = position();
    const bool changeable = isEditable() && at >= 0;
    add("convert", Tr::tr("&Convert to Another Form…"), at >= 0,
        [this, at] { (new ConvertDialog(session(), component(), component().correlations[at], this))->show(); });
    const PropertyKey property = chosenProperty();
    const EstimationMethod* method = shownMethod();
    const auto inUse = correlationsInUse(component(), property);
    const bool unused = method != nullptr
                            ? method != methodInUse(component(), property)
                            : at >= 0 && (inUse.empty() || inUse.front() != &component().correlations[at]);
    add("use", Tr::tr("&Use This One"), isEditable() && unused, [=, this] {
        change([=](Component& changed, Diagnostics&) {
            if (method != nullptr) {
                changed.methods[property] = method->id;
            } else {
                changed.useCorrelation(Correlation(changed.correlations[at]));
            }
        });
    });
    if (component().methods.contains(property)) {
        add("automatic", Tr::tr("Return to the Usual &Order of Methods"), isEditable(),
            [this, property] { change([&](Component& changed, Diagnostics&) { changed.methods.remove(property); }); });
    }
    if (at >= 0 && endsAtTriplePoint(component().correlations[at])) {
        add("scale", Tr::tr("&Scale to the Triple Point"), changeable, [this, at] {
            change([at](Component& changed, Diagnostics& diagnostics) {
                changed.useCorrelation(scaledToTriplePoint(changed, changed.correlations[at], diagnostics));
            });
        });
    }
    add("remove", Tr::tr("&Remove"), changeable, [this, at] {
        change([at](Component& changed, Diagnostics&) {
            releasePoints(changed, changed.correlations[at]);
            changed.correlations.erase(changed.correlations.begin() + at);
        });
    });
    if (std::ranges::count(component().dataSets, chosenProperty(), &DataSet::property) > 0) {
        add("removePoints", Tr::tr("Remove the &Points That Belong to No Fit"), isEditable(), [this] {
            change([this](Component& changed, Diagnostics&) {
                std::erase_if(changed.dataSets,
                              [this](const DataSet& set) { return set.property == chosenProperty(); });
            });
        });
    }
}

void CorrelationsPage::startDraft(const Form& form) {
    m_draft = component().startCorrelation(chosenProperty(), form, Provenance::entered());
    listCorrelations();
    m_form->focusFirstCoefficient();
}

void CorrelationsPage::store(const Correlation& correlation) {
    const int at = position();
    edit(propertyInfo(chosenProperty()).name, [&](Component& changed) {
        if (at < 0) {
            changed.useCorrelation(correlation);
            return;
        }
        Correlation& stored = changed.correlations[at];
        const bool stillTheFit = stored.coefficients == correlation.coefficients &&
                                 stored.reducingTemperature == correlation.reducingTemperature;
        stored = correlation;
        if (!stillTheFit) {
            releasePoints(changed, stored);
        }
    });
    if (at < 0) {
        m_draft.reset();
        m_choice->clear();
        listCorrelations();
    }
}

void CorrelationsPage::change(const std::function<void(Component&, Diagnostics&)>& action) {
    const auto result = attempt([&](Diagnostics& diagnostics) {
        edit(propertyInfo(chosenProperty()).name, [&](Component& changed) { action(changed, diagnostics); });
    });
    if (result) {
        m_choice->clear();
        listCorrelations();
    }
    m_notice->say(result.diagnostics.toText(), result ? Severity::Warning : Severity::Error);
}

} // namespace thermobank
