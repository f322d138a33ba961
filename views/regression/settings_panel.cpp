#include "views/regression/settings_panel.h"

#include "model/equations/forms.h"
#include "model/equations/user_equations.h"
#include "model/text/numbers.h"
#include "views/common/entries.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QToolButton>

namespace thermobank {
namespace {

enum SettingColumn { Letter, Start, Lower, Upper, Fixed };

std::optional<double> CoefficientSetting::* numberOfColumn(int column) {
    if (column == Start) {
        return &CoefficientSetting::start;
    }
    return column == Lower ? &CoefficientSetting::lower : &CoefficientSetting::upper;
}

} // namespace

SettingsPanel::SettingsPanel()
    : m_equation(comboBox("equation", Tr::tr("Equation"))), m_terms(comboBox("terms", Tr::tr("Terms"))) {
    m_equationBar = holder(
        row({labelFor(Tr::tr("&Equation"), m_equation), m_equation, labelFor(Tr::tr("Ter&ms"), m_terms), m_terms}));
    m_terms->setToolTip(
        Tr::tr("With both equation and terms given, the fit is plain least squares on exactly those terms."));
    connect(m_equation, &QComboBox::currentIndexChanged, this, [this] {
        m_settings.equation = m_equation->currentData().toString();
        m_settings.userEquation.clear();
        m_settings.terms = 0;
        m_settings.coefficients.clear();
        announce();
    });
    connect(m_terms, &QComboBox::currentIndexChanged, this, [this] {
        m_settings.terms = m_terms->currentData().toInt();
        m_settings.coefficients.removeIf(
            [this](auto entry) { return m_settings.terms > 0 && entry.key() >= m_settings.terms; });
        announce();
    });

    QWidget* constants = makeConstants();
    auto* fold = named(new QToolButton, "advanced");
    QWidget* advanced = makeAdvanced();
    fold->setText(Tr::tr("&Advanced"));
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setArrowType(Qt::RightArrow);
    fold->setCheckable(true);
    fold->setAutoRaise(true);
    connect(fold, &QToolButton::toggled, this, [fold, advanced](bool open) {
        fold->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        advanced->setVisible(open);
    });
    setLayout(column({constants, fold, advanced}));
    layout()->setContentsMargins({});
    advanced->hide();
}

QWidget* SettingsPanel::makeConstants() {
    auto* layout = new QGridLayout;
    const auto addRow = [&](const QString& label, ConstantKey name, std::optional<double> FitSettings::* member,
                            Quantity quantity, const QString& tieName, const QString& tieText,
                            bool FitSettings::* tie) {
        auto* field = new Field(name, constantInfo(name).name, [this, member, quantity](const QString& text) {
            m_settings.*member = valueOrNone(text, quantity, m_units.unit(quantity));
            announce();
        });
        field->edit()->setPlaceholderText(Tr::tr("unknown"));
        auto* box = named(new QCheckBox(tieText), tieName);
        connect(box, &QCheckBox::clicked, this, [this, tie](bool on) {
            m_settings.*tie = on;
            announce();
        });
        const int row = int(m_constants.size());
        layout->addWidget(labelFor(label, field), row, 0);
        layout->addWidget(field, row, 1);
        layout->addWidget(box, row, 2);
        m_constants.push_back({member, quantity, field});
        m_ties.emplace_back(tie, box);
    };
    addRow("Tc", key::criticalTemperature, &FitSettings::criticalTemperature, Quantity::Temperature,
           "throughCriticalPoint", Tr::tr("Pass through the critical point"), &FitSettings::throughCriticalPoint);
    addRow("Pc", key::criticalPressure, &FitSettings::criticalPressure, Quantity::Pressure, "guideShape",
           Tr::tr("Keep a sound shape on the way"), &FitSettings::guideShape);
    addRow("Tb", key::normalBoilingPoint, &FitSettings::normalBoilingPoint, Quantity::Temperature,
           "throughBoilingPoint", Tr::tr("Pass through the boiling point"), &FitSettings::throughBoilingPoint);
    layout->setVerticalSpacing(3);
    return holder(layout);
}

QWidget* SettingsPanel::makeAdvanced() {
    m_coefficients = new Grid("coefficientSettings", Tr::tr("Start values and bounds"));
    m_coefficients->setWidths({3, 0, 0, 0, 5});
    m_coefficients->setEditor([this](const auto& edits) { editCoefficients(edits); });
    const auto numberField = [this](const QString& name, const QString& title,
                                    const std::function<void(double)>& take) {
        auto* field = new Field(name, title, [this, take](const QString& text) {
            take(readNumber(text));
            announce();
        });
        field->setToolTip(title);
        return field;
    };
    m_iterations = numberField("maxIterations", Tr::tr("Iteration limit"),
                               [this](double value) { m_settings.maxIterations = int(std::clamp(value, 0.0, 1e6)); });
    m_relativeTolerance =
        numberField("relativeTolerance", Tr::tr("Stop when the sum of squares falls by less than this fraction"),
                    [this](double value) { m_settings.relativeTolerance = value; });
    m_absoluteTolerance =
        numberField("absoluteTolerance", Tr::tr("Stop when the RMS of ln(calculated/measured) is below this"),
                    [this](double value) { m_settings.absoluteTolerance = value; });
    return holder(
        column({m_coefficients, row({labelFor(Tr::tr("Iterations"), m_iterations), m_iterations,
                                     labelFor(Tr::tr("Rel. tol."), m_relativeTolerance), m_relativeTolerance,
                                     labelFor(Tr::tr("Abs. tol."), m_absoluteTolerance), m_absoluteTolerance})}));
}

void SettingsPanel::editCoefficients(const std::vector<CellEdit>& edits) {
    auto all = m_settings.coefficients;
    for (const CellEdit& edit : edits) {
        CoefficientSetting& setting = all[edit.row];
        if (edit.column == Fixed) {
            setting.fixed = edit.text == "1";
        } else {
            setting.*numberOfColumn(edit.column) = numberOrNone(edit.text);
        }
    }
    all.removeIf([](auto entry) { return entry.value() == CoefficientSetting(); });
    m_settings.coefficients = all;
    announce();
}

void SettingsPanel::setSettings(PropertyKey property, const FitSettings& settings, const UnitSet& units) {
    m_property = property;
    m_settings = settings;
    m_units = units;
    refresh();
}

void SettingsPanel::announce() {
    m_settings.alternative.clear();
    refresh();
    emit changed();
}

void SettingsPanel::showEquation() {
    const QSignalBlocker quietEquation(m_equation);
    const QSignalBlocker quietTerms(m_terms);
    QStringList ids = offeredForms(propertyInfo(m_property)) + QStringList{m_settings.equation};
    ids.removeDuplicates();
    ids.removeAll(QString());
    m_equation->clear();
    m_equation->addItem(Tr::tr("Automatic"), QString());
    for (const QString& id : ids) {
        if (const Form* form = findForm(id)) {
            m_equation->addItem(form->name, id);
            m_equation->setItemData(m_equation->count() - 1, form->formula, Qt::ToolTipRole);
        }
    }
    selectData(m_equation, m_settings.equation);

    const Form* form = findForm(m_settings.equation);
    if (form != nullptr) { // A stored fit has its own text of a user equation.
        form = &formInfo(m_settings.equation, m_settings.userEquation);
        m_equation->setItemData(m_equation->currentIndex(), form->formula, Qt::ToolTipRole);
    }
    m_terms->clear();
    m_terms->addItem(Tr::tr("Automatic"), 0);
    for (const int count : form != nullptr ? form->termCounts : std::vector{m_settings.terms}) {
        if (count > 0) {
            m_terms->addItem(QString::number(count), count);
        }
    }
    selectData(m_terms, m_settings.terms);
    m_terms->setEnabled(m_terms->count() > 1);

    int rows = 0;
    if (form != nullptr) {
        rows = m_settings.terms > 0 ? m_settings.terms : form->termCounts.back();
    }
    m_coefficients->setContent(
        {QString(), Tr::tr("Start"), Tr::tr("Lower bound"), Tr::tr("Upper bound"), Tr::tr("Fixed")}, std::max(rows, 1),
        [this, rows](int row, int column) {
            const CoefficientSetting setting = m_settings.coefficients.value(row);
            if (rows == 0) {
                return Cell{.text = column == Start ? Tr::tr("Choose an equation") : QString(), .muted = true};
            }
            if (column == Letter) {
                return Cell{coefficientName(row)};
            }
            return column == Fixed ? Cell{.editable = true, .checked = setting.fixed}
                                   : Cell::number(setting.*numberOfColumn(column), true);
        });
    m_coefficients->fitHeight(std::clamp(rows, 1, 5));
}

void SettingsPanel::refresh() {
    showEquation();
    const bool pressure = m_property == key::vaporPressure;
    for (const auto& [member, quantity, field] : m_constants) {
        const auto value = m_settings.*member;
        const DisplayUnit unit = m_units.display(quantity);
        field->setNumber(value ? roundedText(unit.conversion.fromInternal(*value), 7) + ' ' + unit.name : QString());
        field->setEnabled(pressure ||
                          (member == &FitSettings::criticalTemperature && propertyInfo(m_property).endsAtCritical()));
    }
    const bool critical =
        pressure && !m_settings.isPlain() && m_settings.criticalTemperature && m_settings.criticalPressure;
    const std::array possible{critical, critical && m_settings.throughCriticalPoint,
                              pressure && (m_settings.normalBoilingPoint || m_settings.throughBoilingPoint)};
    for (size_t i = 0; i < m_ties.size(); ++i) {
        m_ties[i].second->setEnabled(possible.at(i));
        m_ties[i].second->setChecked(possible.at(i) && m_settings.*m_ties[i].first);
    }
    m_iterations->setText(QString::number(m_settings.maxIterations));
    m_relativeTolerance->setNumber(exactText(m_settings.relativeTolerance));
    m_absoluteTolerance->setNumber(exactText(m_settings.absoluteTolerance));
}

} // namespace thermobank
