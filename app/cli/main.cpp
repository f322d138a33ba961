#include "app/cli/command.h"

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return thermobank::cli::run(QCoreApplication::arguments().mid(1));
}
