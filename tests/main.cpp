#include "core/base/stores.h"
#include "tests/support/suite.h"

#include "core/base/startup.h"
#include "core/drivers/drivers.h"
#include "ui/theme/appearance.h"
#include <QApplication>
#include <QTemporaryDir>

/// Usage: lackmus-tests FOLDER/SUITE [Qt Test arguments]
int main(int argc, char** argv)
{
    lackmus::prepareProcess();
    lackmus::registerDrivers();
    const QTemporaryDir home;
    for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    // The programs that the tests start inherit it.
    qputenv("LACKMUS_DATA_DIR", home.filePath("lackmus-test-data").toUtf8());
    if (!home.isValid() || !lackmus::dataFolder().startsWith(home.path()))
        qFatal("The tests have no data folder of their own");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    lackmus::test::prepareSystem();
    const QApplication application(argc, argv);

    lackmus::ui::applyAppearance(lackmus::ui::Appearance::System);

    QStringList arguments = QApplication::arguments();
    const QString name = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    for (const auto& [file, make] : lackmus::test::suites()) {
        if (QString(file).remove("_test").endsWith(u'/' + name + ".cpp"))
            return QTest::qExec(make().get(), arguments);
    }
    qCritical("There is no suite \"%s\". tests/CMakeLists.txt lists them.", qUtf8Printable(name));
    return 2;
}
