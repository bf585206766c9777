#include <QApplication>
#include <QLabel>
#include <QMainWindow>

/// The peer for the time that Lackmus takes to start. It shows its argument, if it has one.
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QMainWindow window;
    if (argc > 1)
        window.setCentralWidget(new QLabel(QApplication::arguments().last()));
    window.resize(1300, 690);
    window.show();
    return QApplication::exec();
}
