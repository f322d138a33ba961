#include "views/common/prompts.h"

#include "views/common/local_numbers.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace thermobank::prompts {
namespace {

QStringList& answers() {
    static QStringList queue;
    return queue;
}

QStringList runFileDialog(QFileDialog& dialog) {
    QSettings settings;
    dialog.setDirectory(settings.value("lastFolder", QDir::homePath()).toString());
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    settings.setValue("lastFolder", dialog.directory().absolutePath());
    return dialog.selectedFiles();
}

} // namespace

void preset(const QString& answer) {
    answers() << answer;
}

QStringList openFiles(QWidget* parent, const QString& title, const QString& filter) {
    if (!answers().isEmpty()) {
        return {answers().takeFirst()};
    }
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return runFileDialog(dialog);
}

QString saveFile(QWidget* parent, const QString& title, const QString& suggestedName, const QString& filter) {
    if (!answers().isEmpty()) {
        return answers().takeFirst();
    }
    static const QRegularExpression extension(R"(\*\.(\w+))");
    static const QRegularExpression awkward(R"([^\w(),+-]+)", QRegularExpression::UseUnicodePropertiesOption);
    QFileDialog dialog(parent, title, {}, filter);
    const auto takeSuffix = [&dialog](const QString& chosen) {
        dialog.setDefaultSuffix(extension.match(chosen).captured(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeSuffix);
    takeSuffix(filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.selectFile(QString(suggestedName).replace(awkward, "_").left(80));
    return runFileDialog(dialog).value(0);
}

QString chooseFolder(QWidget* parent, const QString& title, const QString& start) {
    return answers().isEmpty() ? QFileDialog::getExistingDirectory(parent, title, start) : answers().takeFirst();
}

QString nameFolder(QWidget* parent, const QString& title, const QString& start) {
    return answers().isEmpty()
               ? QFileDialog::getSaveFileName(parent, title, start, {}, nullptr,
                                              QFileDialog::ShowDirsOnly | QFileDialog::DontConfirmOverwrite)
               : answers().takeFirst();
}

bool confirm(QWidget* parent, const QString& question, const QString& verb) {
    if (!answers().isEmpty()) {
        return !answers().takeFirst().isEmpty();
    }
    QMessageBox box(QMessageBox::Question, verb, localNumbers(question), QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* yes = box.addButton(verb, QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == yes;
}

int choose(QWidget* parent, const QString& question, const QStringList& entries) {
    if (!answers().isEmpty()) {
        return int(entries.indexOf(answers().takeFirst()));
    }
    bool accepted = false;
    const QString entry =
        QInputDialog::getItem(parent, QCoreApplication::applicationName(), question, entries, 0, false, &accepted);
    return accepted ? int(entries.indexOf(entry)) : -1;
}

} // namespace thermobank::prompts
