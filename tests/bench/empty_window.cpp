#include <QApplication>
#include <QMainWindow>

/// The peer for the time that Lackmus takes to start.
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QMainWindow window;
    window.resize(1300, 690);
    window.show();
    return QApplication::exec();
}
