#include "app/desktop/desktop.h"
#include "app/shared/interrupts.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "ui/model/preferences.h"
#include "ui/theme/appearance.h"

#include "app/shared/terminal.h"
#include "core/base/startup.h"
#include "core/drivers/drivers.h"
#include <QApplication>
#include <QCommandLineParser>

using namespace lackmus;

namespace {

constexpr int wrongUsage = 2;

QList<QCommandLineOption> options()
{
    return {{"demo", Tr::tr("Use a simulated sensor.")},
            {"lang", Tr::tr("The language. The default is the system's."), "de|en"},
            {"data-folder", Tr::tr("Where the history, the settings and your own files are kept."),
             "FOLDER"},
            {"version", Tr::tr("Show the version.")},
            {{"h", "help"}, Tr::tr("Show this help.")}};
}

/// Deals with the arguments before any display is needed. Gives an exit status if that is all.
std::optional<int> readArguments(int argc, char** argv, bool& demo, Language& chosen)
{
    const QCoreApplication console(argc, argv);
    QCommandLineParser parser;
    parser.addOptions(options());
    const bool parsed = parser.parse(QCoreApplication::arguments());
    setDataFolder(parser.value("data-folder"));
    const auto named = parseLanguage(parser.value("lang"));
    chosen = named.value_or(ui::preferences::language().value_or(systemLanguage()));
    demo = parser.isSet("demo");
    const auto objection = [&parser] {
        return parser.isSet("data-folder") ? objectionToDataFolder(parser.value("data-folder"))
                                           : QString();
    };
    const bool wrong = !parsed || !parser.positionalArguments().isEmpty()
                       || (parser.isSet("lang") && !named) || !objection().isEmpty();
    if (!wrong && !parser.isSet("help") && !parser.isSet("version"))
        return std::nullopt;

    setLanguage(chosen);
    QString text = "lackmus " LACKMUS_VERSION "\n";
    if (wrong)
        text +=
            (objection().isEmpty() ? parser.errorText() : "--data-folder: " + objection()) + u'\n';
    for (const QCommandLineOption& option :
         wrong || parser.isSet("help") ? options() : QList<QCommandLineOption>())
        text += ("  --" + option.names().last() + u' ' + option.valueName()).leftJustified(24)
                + option.description() + u'\n';
    terminal::writeWithoutConsole(wrong ? terminal::Stream::Error : terminal::Stream::Output, text);
    return wrong ? wrongUsage : 0;
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): the check thinks that == of a variant can throw.
int main(int argc, char** argv)
{
    prepareProcess();
    registerDrivers();
    bool demo = false;
    Language chosen = Language::English;
    if (const auto status = readArguments(argc, argv, demo, chosen))
        return *status;

    const QApplication application(argc, argv);
    QApplication::setApplicationName("Lackmus");
    QApplication::setDesktopFileName("org.lackmus.Lackmus");
    ui::applyAppearance(ui::savedAppearance());
    setLanguage(chosen);
    SystemClock clock;
    desktop::Desktop desktop(clock);
    const Interrupts interrupts;
    QObject::connect(&interrupts, &Interrupts::raised, &desktop.window(),
                     &ui::MainWindow::shutDown);
    desktop.window().show();
    if (demo)
        desktop.openDemo();
    const int status = QApplication::exec();
    desktop.leave();
    return status;
}
