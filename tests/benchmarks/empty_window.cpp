// An empty Qt window that holds one QCustomPlot, and quits once it is painted. window.py times it.

#include <qcustomplot.h>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QMainWindow window;
    window.setCentralWidget(new QCustomPlot);
    window.resize(1260, 740);
    window.show();
    while (!window.windowHandle()->isExposed()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    for (int turn = 0; turn < 4; ++turn) {
        QCoreApplication::processEvents();
    }
    std::_Exit(0);
}
