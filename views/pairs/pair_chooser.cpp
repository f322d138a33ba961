#include "views/pairs/pair_chooser.h"

#include "views/common/component_picker.h"
#include "views/common/session.h"
#include "views/common/widgets.h"

namespace thermobank {

PairChooser::PairChooser(const Session& session, std::vector<int> ids, const QString& firstLabel,
                         const QString& secondLabel)
    : m_session(session), m_ids(std::move(ids)) {
    m_ids.resize(2);
    for (const size_t i : {0, 1}) {
        ComponentPicker* picker = m_pickers.at(i) =
            named(new ComponentPicker(session, {}), i == 0 ? "firstPicker" : "secondPicker", Tr::tr("Component"));
        QPalette colours = picker->palette();
        colours.setColor(QPalette::PlaceholderText, colours.color(QPalette::Text));
        picker->setPalette(colours);
        connect(picker, &ComponentPicker::picked, this, [this, i](int id) {
            m_ids[i] = id;
            reload();
        });
    }
    QPushButton* swap = button("swap", Tr::tr("S&wap"), this, [this] {
        std::swap(m_ids[0], m_ids[1]);
        reload();
    });
    setLayout(row({labelFor(firstLabel, m_pickers[0]), std::pair(m_pickers[0], 1), labelFor(secondLabel, m_pickers[1]),
                   std::pair(m_pickers[1], 1), swap}));
    layout()->setContentsMargins({});
    setFocusProxy(m_pickers.at(m_ids[0] == 0 ? 0 : 1));
    connect(&session, &Session::changed, this, &PairChooser::reload);
    reload();
}

void PairChooser::setPair(int first, int second) {
    m_ids = {first, second};
    reload();
}

void PairChooser::reload() {
    m_pair.clear();
    for (const size_t i : {0, 1}) {
        const std::optional<Component> component = m_session.find(m_ids[i]);
        m_pickers.at(i)->setPlaceholderText(component ? formatted("%1 (%2)", component->name, component->id)
                                                      : Tr::tr("Type a name…"));
        if (component) {
            m_pair.push_back(*component);
        }
    }
    if (m_pair.size() < 2 || m_ids[0] == m_ids[1]) {
        m_pair.clear();
    }
    emit changed();
}

} // namespace thermobank
