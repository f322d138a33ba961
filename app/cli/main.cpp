#include "app/cli/command.h"

#include <QLocale>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QLocale::setDefault(QLocale::c()); // A script means the same on every machine.
    return thermobank::cli::run(QCoreApplication::arguments().mid(1));
}
