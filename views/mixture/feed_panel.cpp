#include "views/mixture/feed_panel.h"

#include "model/mixture/model_choice.h"
#include "model/petroleum/cuts.h"
#include "model/text/numbers.h"
#include "views/common/component_picker.h"
#include "views/common/entries.h"
#include "views/common/grid.h"
#include "views/common/session.h"
#include "views/common/widgets.h"

#include <QCheckBox>
#include <QFormLayout>

#include <ranges>

namespace thermobank {
namespace {

struct Condition {
    std::optional<double> Conditions::* member;
    Quantity quantity;
    QString name;
};

/// The two conditions of each kind of flash.
std::vector<std::array<Condition, 2>> flashTypes() {
    const Condition t{&Conditions::t, Quantity::Temperature, Tr::tr("Temperature")};
    const Condition p{&Conditions::p, Quantity::Pressure, Tr::tr("Pressure")};
    const Condition fraction{&Conditions::vaporFraction, Quantity::Number, Tr::tr("Vapor fraction")};
    const Condition h{&Conditions::enthalpy, Quantity::MolarEnergy, Tr::tr("Enthalpy")};
    return {{t, p}, {p, fraction}, {t, fraction},
            {p, h}, {t, h},        {p, {&Conditions::entropy, Quantity::HeatCapacity, Tr::tr("Entropy")}}};
}

} // namespace

FeedPanel::FeedPanel(const Session& session)
    : m_session(session), m_feed(new Grid("feed", Tr::tr("Feed"))),
      m_basis(comboBox("feedBasis", Tr::tr("Basis of the amounts"))),
      m_flashType(comboBox("flashType", Tr::tr("Kind of flash"))) {
    auto* picker = new ComponentPicker(session, Tr::tr("Add a component…"));
    auto* notice = new Notice("feedNotice");
    m_basis->addItems({Tr::tr("by mole"), Tr::tr("by mass")});
    m_feed->setGrowing(true);
    m_feed->setWidths({0, 14});
    m_feed->setEditor([this](const std::vector<CellEdit>& edits) { editFeed(edits); });
    auto* conditions = new QFormLayout;
    conditions->setVerticalSpacing(4);
    conditions->addRow(labelFor(Tr::tr("&Flash at"), m_flashType), m_flashType);
    for (const size_t i : {0, 1}) {
        m_fields.at(i) = new Field(i == 0 ? "firstCondition" : "secondCondition", Tr::tr("Condition"),
                                   [this, i](const QString& text) { takeCondition(text, i); });
        conditions->addRow(m_labels.at(i) = labelFor({}, m_fields.at(i)), m_fields.at(i));
    }
    for (const auto& [first, second] : flashTypes()) {
        m_flashType->addItem(first.name + ", " + second.name);
    }
    const auto takeCuts = [this, notice] {
        notice->say(attempt([this](Diagnostics&) {
                        m_package.members = feedOf(m_session.databank().assays(), info(Bank::Curve).firstId,
                                                   [this](int id) { return m_session.find(id); });
                        display();
                    }).diagnostics.firstError());
    };
    const auto remove = [this] {
        for (const std::vector<int> rows = m_feed->selectedRows(); const int row : rows | std::views::reverse) {
            if (row < std::ssize(m_package.members)) {
                m_package.members.erase(m_package.members.begin() + row);
            }
        }
        display();
    };
    setLayout(column({picker, std::pair(m_feed, 1),
                      row({button("removeMember", Tr::tr("&Remove"), this, remove),
                           button("jobCuts", Tr::tr("The &Job's Cuts"), this, takeCuts), 1, m_basis}),
                      notice, modelControls(), conditions}));
    layout()->setContentsMargins({});
    setFocusProxy(picker);
    connect(picker, &ComponentPicker::picked, this, &FeedPanel::addComponent);
    connect(m_basis, &QComboBox::currentIndexChanged, this,
            [this](int byMass) { // The typed numbers stay, and change their meaning.
                for (Package::Member& member : m_package.members) {
                    member.amount *= std::pow(m_session.find(member.id).value_or(Component()).molarMass().value_or(1),
                                              byMass == 1 ? -1 : 1);
                }
                display();
            });
    connect(m_flashType, &QComboBox::activated, this, [this](int type) {
        const Conditions old = std::exchange(m_package.conditions, {});
        const Conditions usual{roomTemperature, atmosphere, 0};
        for (const auto both = flashTypes().at(type); const Condition& one : both) {
            m_package.conditions.*one.member = old.*one.member ? old.*one.member : usual.*one.member;
        }
        display();
    });
    connect(&session, &Session::unitsChanged, this, &FeedPanel::display);
}

QLayout* FeedPanel::modelControls() {
    QComboBox* activity = comboBox("activityModel", Tr::tr("Activity model"));
    QComboBox* equation = comboBox("stateEquation", Tr::tr("Equation of state"));
    QComboBox* missing = comboBox("missingBips", Tr::tr("Binary parameters"));
    auto* henry = named(new QCheckBox(Tr::tr("&Henry's law for gases in water")), "henry");
    auto* byMass = named(new QCheckBox(Tr::tr("Liquid &viscosity by mass")), "viscosityByMass");
    auto* oneLiquid = named(new QCheckBox(Tr::tr("One &liquid only")), "oneLiquid");
    activity->addItems(activityModelNames());
    missing->addItems(
        {Tr::tr("All needed, except kij"), Tr::tr("Take missing ones as zero"), Tr::tr("Take all as zero")});
    const auto bind = [this](QComboBox* box, auto Package::* member) {
        connect(box, &QComboBox::activated, this, [this, member](int index) {
            m_followsFeed = false;
            const bool wasAlone = m_package.activity == ActivityModel::None;
            m_package.*member = std::remove_reference_t<decltype(m_package.*member)>(index);
            m_package.equation =
                wasAlone && m_package.activity != ActivityModel::None ? StateEquation::Ideal : m_package.equation;
            display();
        });
    };
    bind(activity, &Package::activity);
    bind(equation, &Package::equation);
    bind(missing, &Package::missing);
    for (const auto& [box, member] :
         {std::pair{henry, &Package::henry}, {byMass, &Package::viscosityByMass}, {oneLiquid, &Package::oneLiquid}}) {
        connect(box, &QCheckBox::clicked, this, [this, member = member](bool on) {
            m_package.*member = on;
            display();
        });
    }
    m_displays.emplace_back([=, this] {
        equation->clear(); // Grayson-Streed is shown for a file that has it, and not offered.
        equation->addItems(stateEquationNames().first(std::max(int(m_package.equation) + 1, 3)));
        equation->setCurrentIndex(int(m_package.equation));
        activity->setCurrentIndex(int(m_package.activity));
        missing->setCurrentIndex(int(m_package.missing));
        henry->setChecked(m_package.henry);
        henry->setEnabled(!m_package.isCubic());
        byMass->setChecked(m_package.viscosityByMass);
        oneLiquid->setChecked(m_package.oneLiquid);
    });
    return column({formOf({{Tr::tr("&Activity model"), {activity}},
                           {Tr::tr("E&quation of state"), {equation}},
                           {Tr::tr("&BIPs"), {missing}}}),
                   henry, row({oneLiquid, byMass})});
}

void FeedPanel::chooseForFeed() {
    std::pair subject(std::vector<int>(), m_package.conditions.p > realVaporAbove);
    std::ranges::transform(m_package.members, std::back_inserter(subject.first), &Package::Member::id);
    if (!m_followsFeed || subject.first.empty()) {
        m_reason.clear();
    } else if (std::exchange(m_chosenFor, subject) != subject) {
        Package chosen = m_package;
        const auto reason = attempt([&](Diagnostics&) {
            return m_session.read(
                [&](const DatabankView& databank) { return chooseModel(chosen, databank.mixtureData(chosen)); });
        });
        m_package = chosen;
        m_reason = reason.value.value_or(QString());
    }
}

void FeedPanel::setPackage(const Package& package, bool followsFeed) {
    m_followsFeed = false;
    m_basis->setCurrentIndex(0);
    m_followsFeed = followsFeed;
    m_chosenFor = {};
    m_package = package;
    const auto types = flashTypes();
    const auto type = std::ranges::find_if(types, [&](const auto& both) {
        return package.conditions.*both[0].member && package.conditions.*both[1].member;
    });
    m_package.conditions = type == types.end() ? Conditions{.p = atmosphere, .vaporFraction = 0} : package.conditions;
    m_flashType->setCurrentIndex(type == types.end() ? 1 : int(type - types.begin()));
    display();
}

double FeedPanel::scaleOf(int id) const {
    if (m_basis->currentIndex() == 0) {
        return 1;
    }
    return m_session.find(id).value_or(Component()).molarMass().value_or(NAN);
}

void FeedPanel::addComponent(int id) {
    if (const auto component = m_session.find(id);
        component && std::ranges::count(m_package.members, id, &Package::Member::id) == 0) {
        m_package.members.push_back({id, component->name, 1 / scaleOf(id)});
        display();
    }
}

void FeedPanel::editFeed(const std::vector<CellEdit>& edits) {
    std::vector<Package::Member> members = m_package.members;
    for (const CellEdit& edit : edits) {
        members.resize(std::max<size_t>(members.size(), edit.row + 1));
        Package::Member& member = members[edit.row];
        if (edit.column == 0) {
            const Component component = edit.text.isEmpty() ? Component() : m_session.databank().loadNamed(edit.text);
            member = {component.id, component.name, member.amount};
        } else {
            member.amount = edit.text.isEmpty() ? 0 : readNumber(edit.text) / scaleOf(member.id);
        }
    }
    std::erase_if(members, [](const Package::Member& member) { return member.id == 0; });
    m_package.members = members;
    display();
}

void FeedPanel::takeCondition(const QString& text, size_t which) {
    const Condition one = flashTypes().at(m_flashType->currentIndex()).at(which);
    m_package.conditions.*one.member =
        valueOrNone(text, one.quantity,
                    one.quantity == Quantity::Number ? QString() : m_session.units().display(one.quantity).name);
    display();
}

void FeedPanel::display() {
    chooseForFeed();
    std::ranges::for_each(m_displays, [](const auto& show) { show(); });
    m_feed->setContent({Tr::tr("Component"), m_basis->currentIndex() == 0 ? Tr::tr("Moles") : Tr::tr("Mass")},
                       int(m_package.members.size()) + 1, [this, members = m_package.members](int row, int column) {
                           if (row == std::ssize(members)) {
                               return Cell{.editable = true};
                           }
                           return column == 0
                                      ? Cell{.text = members[row].name, .editable = true}
                                      : Cell::number(tidy(members[row].amount * scaleOf(members[row].id)), true);
                       });
    for (const size_t i : {0, 1}) {
        const Condition one = flashTypes().at(m_flashType->currentIndex()).at(i);
        const DisplayUnit unit = m_session.units().display(one.quantity);
        const std::optional<double> value = m_package.conditions.*one.member;
        m_labels.at(i)->setText(unit.heading(one.name));
        m_fields.at(i)->setNumber(value ? roundedText(unit.conversion.fromInternal(*value), 9) : QString());
    }
    emit changed();
}

} // namespace thermobank
