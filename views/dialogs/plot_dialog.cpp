#include "views/dialogs/plot_dialog.h"

#include "plots/chart.h"
#include "views/common/component_picker.h"
#include "views/common/entries.h"
#include "views/common/prompts.h"
#include "views/common/session.h"

#include <QListWidget>
#include <QShortcut>

namespace thermobank {
namespace {

constexpr size_t mostCurves = 21;

} // namespace

PlotDialog::PlotDialog(Session& session, std::vector<int> ids, PropertyKey property, QWidget* parent)
    : ToolWindow(parent, "plotDialog", Tr::tr("Plot Properties"), {1060, 660}), m_session(session),
      m_ids(std::move(ids)), m_request{property, usualScale(property)},
      m_list(named(new QListWidget, "plotted", Tr::tr("Plotted components"))), m_property(propertyBox(false)),
      m_scale(comboBox("scale", Tr::tr("Scale"))), m_chart(named(new Chart, "propertyChart", Tr::tr("Plot"))),
      m_notice(new Notice("plotNotice")),
      m_export(button("exportPlot", Tr::tr("&Export PNG, PDF or CSV…"), this, [this] { exportFile(); })) {
    auto* picker = new ComponentPicker(session, Tr::tr("Add a component…"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    selectData(m_property, property.text());
    m_scale->addItems(scaleNames());
    m_scale->setCurrentIndex(int(m_request.scale));
    Field* from = limitField("plotFrom", Tr::tr("Lowest temperature"), m_request.from);
    Field* to = limitField("plotTo", Tr::tr("Highest temperature"), m_request.to);
    auto* pressure = new Field("plotPressure", Tr::tr("Pressure"), [this](const QString& text) {
        m_request.pressure = valueOrNone(text, Quantity::Pressure, m_session.units().unit(Quantity::Pressure));
        draw();
    });
    pressure->edit()->setPlaceholderText(Tr::tr("saturated or low"));
    pressure->setMinimumWidth(fontMetrics().horizontalAdvance(pressure->edit()->placeholderText()) + 16);
    QWidget* side = holder(
        column({picker, m_list, button("removePlotted", Tr::tr("&Remove"), this, [this] { removeSelected(); })}));
    side->setFixedWidth(230);
    setLayout(row({side, column({row({labelFor(Tr::tr("&Property"), m_property), m_property, m_scale,
                                      labelFor(Tr::tr("&from"), from), from, labelFor(Tr::tr("&to"), to), to,
                                      labelFor(Tr::tr("&at"), pressure), pressure}),
                                 std::pair(m_chart, 1), m_notice, row({1, m_export, closeButton()})})}));

    connect(picker, &ComponentPicker::picked, this, [this](int id) {
        if (std::ranges::count(m_ids, id) == 0) {
            m_ids.push_back(id);
        }
        reload();
    });
    connect(new QShortcut(QKeySequence::Delete, m_list, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            this, [this] { removeSelected(); });
    connect(m_property, &QComboBox::currentIndexChanged, this, [this] {
        m_request.property = propertyNamed(m_property->currentData().toString()).key;
        m_scale->setCurrentIndex(int(usualScale(m_request.property)));
        draw();
    });
    connect(m_scale, &QComboBox::currentIndexChanged, this, [this] { draw(); });
    connect(&session, &Session::changed, this, [this] { reload(); });
    connect(&session, &Session::unitsChanged, this, [this] { draw(); });
    connect(&session, &Session::equationsChanged, this, [this] { draw(); });
    picker->setFocus();
    reload();
}

Field* PlotDialog::limitField(const QString& name, const QString& title, std::optional<double>& limit) {
    auto* field = new Field(name, title, [this, &limit](const QString& text) {
        const auto value = valueOrNone(text, Quantity::Temperature, m_session.units().unit(Quantity::Temperature));
        if (value && *value <= 0) {
            throw Refusal(Tr::tr("The temperature must be above 0 K."));
        }
        limit = value;
        draw();
    });
    field->edit()->setPlaceholderText(Tr::tr("limit"));
    return field;
}

void PlotDialog::removeSelected() {
    for (const QListWidgetItem* item : m_list->selectedItems()) {
        std::erase(m_ids, item->data(Qt::UserRole).toInt());
    }
    reload();
}

void PlotDialog::reload() {
    m_components.clear();
    m_list->clear();
    for (const int id : m_ids) {
        if (auto component = m_components.size() < mostCurves ? m_session.find(id) : std::nullopt) {
            (new QListWidgetItem(component->name, m_list))->setData(Qt::UserRole, id);
            m_components.push_back(std::move(*component));
        }
    }
    draw();
}

void PlotDialog::draw() {
    m_request.scale = Scale(m_scale->currentIndex());
    Diagnostics gaps;
    ChartData chart = propertyChart(m_components, m_request, m_session.units(), gaps);
    chart.emptyText = m_components.empty() ? Tr::tr("Add components at the left, such as water.")
                                           : Tr::tr("There is nothing to draw.");
    m_export->setEnabled(std::ranges::distance(gaps) < std::ssize(m_components));
    m_chart->setData(std::move(chart));
    QStringList remarks;
    std::ranges::transform(gaps, std::back_inserter(remarks), &Diagnostic::message);
    if (m_ids.size() > mostCurves) {
        remarks << formatted(Tr::tr("Only the first %1 components are drawn."), mostCurves);
    }
    m_notice->say(remarks.join(' '), Severity::Warning);
}

void PlotDialog::exportFile() {
    const QString path =
        prompts::saveFile(this, Tr::tr("Export Plot"), m_request.property,
                          Tr::tr("PNG picture (*.png);;PDF (*.pdf);;CSV table (*.csv);;Excel workbook (*.xlsx)"));
    if (!path.isEmpty()) {
        m_notice->sayWritten(path, [&] { exportPlot(*m_chart, m_components, m_request, m_session.units(), path); });
    }
}

} // namespace thermobank
