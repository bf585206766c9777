#include "app/cli/help.h"
#include "app/cli/reference.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/startup.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/drivers/drivers.h"
#include "core/reports/fonts.h"

#include <QCoreApplication>
#include <QGuiApplication>

namespace lackmus::cli {
namespace {

QList<Command> allCommands()
{
    return {portsCommand(),    scanCommand(),      checkCommand(),     wiringCommand(),
            listenCommand(),   decodeCommand(),    registersCommand(), devicesCommand(),
            readCommand(),     watchCommand(),     setCommand(),       backupCommand(),
            compareCommand(),  restoreCommand(),   replaceCommand(),   statusCommand(),
            verifyCommand(),   calibrateCommand(), grabCommand(),      coefficientsCommand(),
            buffersCommand(),  bottlesCommand(),   rulesCommand(),     logbookCommand(),
            analyzerCommand(), samplerCommand(),   serviceCommand(),   codesCommand(),
            inputsCommand(),   historyCommand(),   pointCommand(),     siteCommand(),
            writesCommand(),   reportCommand(),    importCommand(),    supportCommand(),
            simulateCommand()};
}

Error usageError(const QString& message, const QString& command = {})
{
    return {Cause::BadInput, printable(message),
            Tr::tr("See “%1”.").arg(("lackmus-cli " + command).trimmed() + " --help")};
}

/// The language must be known before any option is described.
Result<> applyLanguage(const QStringList& arguments)
{
    setLanguage(systemLanguage());
    for (qsizetype index = 0; index < arguments.size(); ++index) {
        const QString& argument = arguments[index];
        if (argument != u"--lang" && !argument.startsWith("--lang="))
            continue;
        const QString code =
            argument == u"--lang" ? arguments.value(index + 1) : argument.section(u'=', 1);
        const auto chosen = parseLanguage(code);
        if (!chosen)
            return fail(
                usageError("--lang: " + Tr::tr("“%1” is not one of: %2.").arg(code, "de, en")));
        setLanguage(*chosen);
    }
    return {};
}

/// Takes the command's name out of the arguments. Common options may stand before it.
QString takeCommandName(QStringList& arguments)
{
    const QList<QCommandLineOption> options = commonOptions() + connectionOptions();
    for (qsizetype index = 1; index < arguments.size(); ++index) {
        const QString argument = arguments[index];
        if (!argument.startsWith(u'-'))
            return arguments.takeAt(index);
        index += std::ranges::count_if(options, [&](const QCommandLineOption& option) {
            return "--" + option.names().last() == argument && !option.valueName().isEmpty();
        });
    }
    return {};
}

Task<Exit> runAndLeave(const Command* command, Invocation call)
{
    const Exit status = co_await command->run(call);
    co_await call.session.leave();
    co_return status;
}

/// Before any work is done, since an export comes last.
Result<> checkOutputs(const QCommandLineParser& parser)
{
    const QStringList given = parser.optionNames();
    const QStringList inputs = parser.positionalArguments()
                               + (given.contains("logo") ? parser.values("logo") : QStringList());
    for (const char* option : {"csv", "trace", "save", "records"}) {
        if (Result<> allowed =
                given.contains(option) ? checkExport(parser.value(option), inputs) : Result<>();
            !allowed)
            return allowed;
    }
    return {};
}

Exit execute(const Command& command, const QStringList& arguments)
{
    QCommandLineParser parser;
    parser.addOptions(command.options + commonOptions());
    if (command.connects)
        parser.addOptions(connectionOptions());
    if (!parser.parse(arguments))
        return report(usageError(parser.errorText(), command.name));
    if (parser.isSet("help")) {
        printHelp(command);
        return Exit::Done;
    }
    if (command.arguments.isEmpty() && !parser.positionalArguments().isEmpty()) {
        return report(usageError(
            Tr::tr("Unexpected argument “%1”.").arg(parser.positionalArguments().first()),
            command.name));
    }

    if (const QString objection = objectionToDataFolder(parser.value("data-folder"));
        parser.isSet("data-folder") && !objection.isEmpty())
        return report(usageError("--data-folder: " + objection, command.name));
    setDataFolder(parser.value("data-folder"));
    if (const Result<> allowed = checkOutputs(parser); !allowed)
        return report(allowed.error());

    SystemClock clock;
    Session session(clock);
    std::optional<Exit> status;
    whenDone(QCoreApplication::instance(), runAndLeave(&command, {clock, parser, session}),
             [&status](Exit result) {
                 status = result;
                 QCoreApplication::exit();
             });
    if (!status)
        QCoreApplication::exec();
    return status.value_or(Exit::Failed);
}

Exit dispatch(QStringList arguments)
{
    if (const Result<> applied = applyLanguage(arguments); !applied)
        return report(applied.error());
    const QList<Command> commands = allCommands();
    const QString name = takeCommandName(arguments);
    if (const auto command = std::ranges::find(commands, name, &Command::name);
        command != commands.end())
        return execute(*command, arguments);
    if (!name.isEmpty())
        return report(usageError(Tr::tr("There is no command “%1”.").arg(name)));
    if (arguments.contains("--version"))
        print("lackmus-cli " LACKMUS_VERSION);
    else if (arguments.contains("--manual-page"))
        print(manualPage(commands));
    else if (arguments.contains("--completion"))
        print(completionScript(commands));
    else if (arguments.contains("--help") || arguments.contains("-h"))
        printOverview(commands);
    else
        return report(usageError(Tr::tr("Name a command.")));
    return Exit::Done;
}

} // namespace
} // namespace lackmus::cli

int main(int argc, char** argv)
{
    lackmus::prepareProcess();
    lackmus::registerDrivers();
    // Only reports need fonts, and none needs a display.
    std::unique_ptr<QCoreApplication> application;
    if (std::find(argv, argv + argc, std::string_view("report")) != argv + argc) {
#ifndef Q_OS_WIN
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
        application = std::make_unique<QGuiApplication>(argc, argv);
        lackmus::reports::replaceMissingFonts();
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    return static_cast<int>(lackmus::cli::dispatch(QCoreApplication::arguments()));
}
