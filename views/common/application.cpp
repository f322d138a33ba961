#include "views/common/application.h"

#include "model/text/diagnostics.h"

#include <QMessageBox>
#include <QPointer>

namespace thermobank {
namespace {

/// One box at a time, since an event that fails, such as painting, may come again and again.
void showFault(const QString& text) {
    static QPointer<QMessageBox> box;
    if (!box) {
        box = new QMessageBox(QMessageBox::Critical, QApplication::applicationName(), {}, QMessageBox::Ok);
        box->setObjectName("fault");
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        box->setText(text);
        box->show();
    }
}

} // namespace

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (...) {
        QMetaObject::invokeMethod(this, [text = caughtError().toText()] { showFault(text); }, Qt::QueuedConnection);
        return true;
    }
}

} // namespace thermobank
