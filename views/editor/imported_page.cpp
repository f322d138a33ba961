#include "model/report/component_report.h"
#include "views/common/grid.h"
#include "views/common/widgets.h"
#include "views/editor/pages.h"

#include <QFontDatabase>

namespace thermobank {
namespace {

class ImportedPage : public EditorPage {
public:
    explicit ImportedPage(Session& session)
        : EditorPage(session), m_binaries(new Grid("binaries", Tr::tr("Binary parameters"))),
          m_kept(named(new QPlainTextEdit, "keptText", Tr::tr("Kept text"))) {
        m_binaries->setWidths({0, 14, 12, 7, 9, 9, 10, 14});
        m_kept->setReadOnly(true);
        m_kept->setTabChangesFocus(true);
        m_kept->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        m_kept->setPlaceholderText(Tr::tr("Nothing."));
        setLayout(
            column({new QLabel(Tr::tr("Imported and typed binary parameters, with this component as i:")), m_binaries,
                    new QLabel(Tr::tr("Imported text that has no field here, and is written again in its own format:")),
                    m_kept}));
    }

protected:
    void refresh(bool /*isOther*/) override {
        const auto shared =
            attempt([this](Diagnostics&) { return session().databank().collect({component().id}).shared; });
        const std::vector<SharedData> all = shared.value.value_or(std::vector<SharedData>());
        m_binaries->setRows(binaryTable(component().id, all, [this](int id) {
            return session().find(id).value_or(Component{.name = QString::number(id)}).name;
        }));
        QStringList parts{shared.diagnostics.toText()};
        for (const KeptText& kept : component().kept) {
            parts << formatted("--- %1: %2\n%3", kept.format, kept.label, kept.text);
        }
        for (const SharedData& one : all) {
            parts << (one.isBinary() ? QString() : formatted("--- %1: %2\n%3", one.format, one.source, one.text));
        }
        parts.removeAll(QString());
        m_kept->setPlainText(parts.join('\n'));
    }

private:
    Grid* m_binaries;
    QPlainTextEdit* m_kept;
};

} // namespace

EditorPage* makeImportedPage(Session& session) {
    return new ImportedPage(session);
}

} // namespace thermobank
