#include "app/cli/help.h"

#include "app/cli/session.h"
#include "core/base/tr.h"
#include "core/link/port_driver.h"

namespace lackmus::cli {
namespace {

void printOptions(const QString& title, const QList<QCommandLineOption>& options)
{
    QList<QStringList> rows;
    for (const QCommandLineOption& option : options)
        rows.append(
            {"  --" + option.names().last() + u' ' + option.valueName(), option.description()});
    print(u'\n' + title);
    printTable(rows);
}

} // namespace

QList<QCommandLineOption> commonOptions()
{
    return {{"json", Tr::tr("Print JSON, which does not depend on the language.")},
            {"lang", Tr::tr("The language. The default is the system's."), "de|en"},
            {"data-folder", Tr::tr("Where the history, the settings and your own files are kept."),
             "FOLDER"},
            {{"h", "help"}, Tr::tr("Show this help.")}};
}

QString exitStatuses()
{
    return Tr::tr("Exit status: 0 done; 1 the device, line or calibration failed; 2 wrong usage or "
                  "refused input; 3 compare found differences, or a check was not passed.");
}

QString exampleOf(const Command& command)
{
    return "lackmus-cli " + QString(command.example).replace("/dev/ttyUSB0", examplePort());
}

void printOverview(const QList<Command>& commands)
{
    print(Tr::tr("Usage: lackmus-cli %1 [OPTIONS]").arg(Tr::tr("COMMAND")));
    print(u'\n' + Tr::tr("Commands:"));
    QList<QStringList> rows;
    for (const Command& command : commands)
        rows.append({"  " + command.name, command.summary});
    printTable(rows);
    printOptions(
        Tr::tr("Options:"),
        commonOptions() << QCommandLineOption("version", Tr::tr("Show the version."))
                        << QCommandLineOption("manual-page",
                                              Tr::tr("Print the manual page, in roff."))
                        << QCommandLineOption("completion",
                                              Tr::tr("Print the completion script for bash.")));
    print(u'\n' + exitStatuses());
    print(u'\n' + Tr::tr("Example:")
          + "\n  lackmus-cli read --demo\n  lackmus-cli calibrate --help");
}

void printHelp(const Command& command)
{
    print(Tr::tr("Usage: lackmus-cli %1 [OPTIONS]")
              .arg((command.name + u' ' + command.arguments).trimmed()));
    print(u'\n' + command.summary);
    printOptions(Tr::tr("Options:"), command.options + commonOptions());
    if (command.connects)
        printOptions(Tr::tr("Connection (what you leave out comes from the device's profile):"),
                     connectionOptions());
    print(u'\n' + Tr::tr("Example:") + "\n  " + exampleOf(command));
}

} // namespace lackmus::cli
