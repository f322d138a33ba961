#include "views/dialogs/report_dialog.h"

#include "model/text/text_file.h"
#include "views/common/local_numbers.h"
#include "views/common/prompts.h"

#include <QBuffer>
#include <QFontDatabase>
#include <QPdfWriter>
#include <QPrintDialog>
#include <QPrinter>
#include <QRegularExpression>
#include <QTextBrowser>

namespace thermobank {
namespace {

void addPictures(QTextDocument& document, const QList<QImage>& pictures) {
    for (int i = 0; i < pictures.size(); ++i) {
        document.addResource(QTextDocument::ImageResource, QUrl(ReportDialog::pictureAddress(i)), pictures[i]);
    }
}

void printOn(QPagedPaintDevice& device, const Report& report, const QList<QImage>& pictures) {
    QTextDocument document;
    addPictures(document, pictures);
    document.setHtml(report.toHtml());
    document.print(&device);
}

QString withLocalNumbers(const QString& html) {
    static const QRegularExpression text(R"(>\K[^<]+)");
    QString local;
    qsizetype done = 0;
    for (const auto& match : text.globalMatch(html)) {
        local += html.sliced(done, match.capturedStart() - done) + localNumbers(match.captured());
        done = match.capturedEnd();
    }
    return local + html.sliced(done);
}

QWidget* viewOf(const Report& report, const QList<QImage>& pictures) {
    constexpr qsizetype slowToLayOut = 300; // Lines. As HTML, a table of 4,000 rows would take seconds.
    if (const QString text = pictures.isEmpty() ? report.toText() : QString(); text.count('\n') >= slowToLayOut) {
        auto* view = new QPlainTextEdit;
        view->setReadOnly(true);
        view->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
        view->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        view->setLineWrapMode(QPlainTextEdit::NoWrap);
        view->setPlainText(text);
        return view;
    }
    auto* view = new QTextBrowser;
    view->setWordWrapMode(QTextOption::WordWrap); // A wide table scrolls, and breaks no word.
    addPictures(*view->document(), pictures);
    view->document()->setHtml(withLocalNumbers(report.toHtml()));
    view->moveCursor(QTextCursor::Start);
    return view;
}

} // namespace

ReportDialog::ReportDialog(const Report& report, QList<QImage> pictures, QWidget* parent)
    : ToolWindow(parent, "reportDialog", report.title(), {760, 700}), m_report(report), m_pictures(std::move(pictures)),
      m_notice(new Notice("reportNotice")) {
    setLayout(column(
        {named(viewOf(report, m_pictures), "reportView", Tr::tr("Report")), m_notice,
         row({1, button("print", Tr::tr("&Print…"), this, [this] { print(); }),
              button("saveReport", Tr::tr("&Save as PDF or HTML…"), this, [this] { save(); }), closeButton()})}));
}

void ReportDialog::print() {
    QPrinter printer;
    if (QPrintDialog(&printer, this).exec() == Accepted) {
        printOn(printer, m_report, m_pictures);
    }
}

QByteArray ReportDialog::asPdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setTitle(m_report.title());
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins({});
        writer.setResolution(300);
        printOn(writer, m_report, m_pictures);
    }
    return buffer.data();
}

QByteArray ReportDialog::asHtml() const {
    QByteArray html = m_report.toHtml().toUtf8();
    for (int i = 0; i < m_pictures.size(); ++i) {
        QBuffer png;
        m_pictures[i].save(&png, "PNG");
        html.replace('"' + pictureAddress(i).toUtf8() + '"', "\"data:image/png;base64," + png.data().toBase64() + '"');
    }
    return html;
}

void ReportDialog::save() {
    const QString path =
        prompts::saveFile(this, Tr::tr("Save Report"), m_report.title(), Tr::tr("PDF (*.pdf);;HTML (*.html)"));
    if (!path.isEmpty()) {
        m_notice->sayWritten(
            path, [&] { writeFileAtomically(path, path.endsWith(".pdf", Qt::CaseInsensitive) ? asPdf() : asHtml()); });
    }
}

} // namespace thermobank
