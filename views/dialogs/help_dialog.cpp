#include "views/dialogs/help_dialog.h"

#include "model/bank/folders.h"
#include "model/text/installed_file.h"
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
            return QImage::fromData(content.toByteArray()).scaledToWidth(800, Qt::SmoothTransformation);
        }
        return type == QTextDocument::HtmlResource ? "<pre>" + QString::fromUtf8(content.toByteArray()).toHtmlEscaped()
                                                   : content;
    }
};

} // namespace

HelpDialog::HelpDialog(QWidget* parent) : ToolWindow(parent, "helpDialog", Tr::tr("Manual"), {1160, 740}) {
    const QString folder = installedFile("../doc/thermobank/");
    auto* pages = named(new QListWidget, "helpPages", Tr::tr("Pages"));
    auto* view = named(new ManualView, "helpView", Tr::tr("Manual"));
    view->document()->setDocumentMargin(14);
    pages->setFixedWidth(250);
    const auto add = [&](const QString& title, const QString& file) {
        (new QListWidgetItem(title, pages))->setData(Qt::UserRole, QUrl::fromLocalFile(folder + '/' + file));
    };
    const auto contents = attempt([&](Diagnostics&) { return readTextFile(folder + "/docs/README.md"); });
    for (const auto& match : QRegularExpression(R"(\n## (.+)|\n\| \[([^\]]+)\]\(([^)]+)\))")
                                 .globalMatch(contents.value.value_or(QString()))) {
        if (match.capturedLength(1) == 0) {
            add(match.captured(2), "docs/" + match.captured(3));
            continue;
        }
        auto* heading = new QListWidgetItem(match.captured(1), pages);
        QFont bold = pages->font();
        bold.setBold(true);
        heading->setFont(bold);
        heading->setFlags(Qt::NoItemFlags);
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
    if (contents) {
        pages->setCurrentRow(1);
    } else {
        view->setPlainText(contents.diagnostics.toText());
    }
    setLayout(
        column({row({pages, std::pair(view, 1)}),
                row({button("helpBack", Tr::tr("&Back"), view, [view] { view->backward(); }), 1, closeButton()})}));
}

} // namespace thermobank
