#include "views/dialogs/folders_dialog.h"

#include "model/bank/postgres/server_address.h"
#include "views/common/prompts.h"

#include <QDir>
#include <QSettings>

namespace thermobank {

Folders withRememberedFolders(Folders given) {
    const QSettings settings;
    given.work = given.work.isEmpty() ? settings.value("folders/work").toString() : given.work;
    if (given.pool.isEmpty() && given.poolServer.isEmpty()) {
        given.pool = settings.value("folders/pool").toString();
        given.poolServer = settings.value("folders/poolServer").toString();
    }
    return given;
}

void rememberPool(const Folders& folders) {
    QSettings settings;
    settings.setValue("folders/pool", folders.pool);
    settings.setValue("folders/poolServer", folders.poolServer.isEmpty() ? QString() : folders.poolPlace());
}

FoldersDialog::FoldersDialog(const Folders& folders, QWidget* parent)
    : ToolWindow(parent, "foldersDialog", Tr::tr("Folders"), {720, 200}) {
    setWindowModality(Qt::WindowModal);
    const auto line = [this](const QString& name, const QString& title, const QString& path) {
        auto* edit = named(new QLineEdit(QDir::toNativeSeparators(path)), name, title);
        return QList<QWidget*>{edit, button(name + "Browse", Tr::tr("Browse…"), this, [=, this] {
                                   const QString folder = prompts::chooseFolder(this, title, edit->text());
                                   edit->setText(folder.isEmpty() ? edit->text() : QDir::toNativeSeparators(folder));
                               })};
    };
    const QList<QWidget*> work = line("workFolder", Tr::tr("Work folder"), folders.work);
    const QList<QWidget*> pool = line("poolFolder", Tr::tr("Pool folder"), folders.pool);
    if (!folders.poolServer.isEmpty()) {
        qobject_cast<QLineEdit*>(pool.first())
            ->setPlaceholderText(formatted(Tr::tr("The pool is on a server: %1"), folders.poolPlace()));
    }
    auto* notice = new Notice("foldersNotice");
    QPushButton* apply = button("applyFolders", Tr::tr("&Use These"), this, [=, this] {
        const auto path = [](const QList<QWidget*>& controls) {
            return QDir::fromNativeSeparators(qobject_cast<QLineEdit*>(controls.first())->text().trimmed());
        };
        Folders next{path(work), path(pool), folders.job};
        if (isServerAddress(next.pool)) {
            notice->say(Tr::tr("This is the address of a server. Enter it under File > Pool Server."));
            return;
        }
        if (next.pool.isEmpty()) {
            next.poolServer = folders.poolServer;
        }
        for (const QString& folder : {next.work, next.pool}) {
            if (!folder.isEmpty() && folder != folders.work && folder != folders.pool &&
                !(QDir::isAbsolutePath(folder) && QFileInfo(folder).isDir())) {
                notice->say(formatted(Tr::tr("There is no folder %1. Give its whole path, or make it first."), folder));
                return;
            }
        }
        next.job = next.work == folders.work ? next.job : QString();
        QSettings().setValue("folders/work", next.work);
        rememberPool(next);
        accept();
        emit chosen(next);
    });
    setLayout(column(
        {formOf({{Tr::tr("&Work folder"), work}, {Tr::tr("&Pool folder"), pool}}),
         plainLabel(
             "foldersHint",
             Tr::tr(
                 "The work folder holds your components and jobs; leave it empty for the usual one. The pool "
                 "is a folder that a team shares; leave it empty for none, or to stay on a server. Nothing is moved.")),
         notice, 1, row({1, apply, closeButton(Tr::tr("Cancel"))})}));
}

} // namespace thermobank
