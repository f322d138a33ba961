#include "views/dialogs/help_dialog.h"

#include "model/bank/folders.h"
#include "model/text/text_file.h"

#include <QListWidget>
#include <QRegularExpression>
#include <QTextBrowser>
#include <QTextTable>

namespace thermobank {
namespace {

class ManualView : public QTextBrowser {
protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        const QUrl page = name.adjusted(QUrl::RemoveFragment); // Qt gives the headings of Markdown no anchors.
        if (page.isEmpty() || !(page.isLocalFile() || page.isRelative())) {
            return;
        }
        const QUrl whole = source().resolved(page);
        QTextBrowser::doSetSource(whole, whole.path().endsWith(".md") ? QTextDocument::MarkdownResource : type);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorder(1);
                format.setBorderBrush(palette().mid());
                format.setCellPadding(4);
                format.setBottomMargin(10);
                table->setFormat(format);
            }
        }
    }

    QVariant loadResource(int type, const QUrl& name) override {
        const QVariant content = QTextBrowser::loadResource(type, name);
        if (type == QTextDocument::ImageResource) {
            return QImage::fromData(content.toByteArray()).scaledToWidth(700, Qt::SmoothTransformation);
        }
        return type == QTextDocument::HtmlResource ? "<pre>" + QString::fromUtf8(content.toByteArray()).toHtmlEscaped()
                                                   : content;
    }
};

} // namespace

HelpDialog::HelpDialog(QWidget* parent) : ToolWindow(parent, "helpDialog", Tr::tr("Manual"), {1100, 740}) {
    const QString folder = installedData("../doc/thermobank/");
    auto* pages = named(new QListWidget, "helpPages", Tr::tr("Pages"));
    auto* view = named(new ManualView, "helpView", Tr::tr("Manual"));
    view->document()->setDocumentMargin(14);
    pages->setFixedWidth(220);
    const auto add = [&](const QString& title, const QString& file) {
        (new QListWidgetItem(title, pages))->setData(Qt::UserRole, QUrl::fromLocalFile(folder + '/' + file));
    };
    const auto readme = attempt([&](Diagnostics&) { return readTextFile(folder + "/README.md"); });
    add("Thermobank", "README.md");
    for (const auto& match :
         QRegularExpression(R"(\n\| \[([^\]]+)\]\((docs/[^)]+)\))").globalMatch(readme.value.value_or(QString()))) {
        add(match.captured(1), match.captured(2));
    }
    connect(pages, &QListWidget::currentItemChanged, view,
            [view](const QListWidgetItem* item) { view->setSource(item->data(Qt::UserRole).toUrl()); });
    connect(view, &QTextBrowser::sourceChanged, pages, [pages](const QUrl& url) {
        const QSignalBlocker quiet(pages);
        for (int i = 0; i < pages->count(); ++i) {
            if (pages->item(i)->data(Qt::UserRole).toUrl().fileName() == url.fileName()) {
                pages->setCurrentRow(i);
            }
        }
    });
    if (readme) {
        pages->setCurrentRow(0);
    } else {
        view->setPlainText(readme.diagnostics.toText());
    }
    setLayout(
        column({row({pages, std::pair(view, 1)}),
                row({button("helpBack", Tr::tr("&Back"), view, [view] { view->backward(); }), 1, closeButton()})}));
}

} // namespace thermobank
