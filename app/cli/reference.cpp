#include "app/cli/reference.h"

#include "app/cli/help.h"
#include "app/cli/session.h"
#include "core/base/tr.h"
#include "core/profile/catalogue.h"

namespace lackmus::cli {

namespace {

QString roff(QString text)
{
    return "\\&" + text.replace(u'\\', "\\e").replace(u'-', "\\-");
}

QStringList roffOptions(const QList<QCommandLineOption>& options)
{
    QStringList lines;
    for (const QCommandLineOption& option : options)
        lines << ".TP"
              << "\\fB" + roff("--" + option.names().last()) + "\\fR " + roff(option.valueName())
              << roff(option.description());
    return lines;
}

/// The words that a value may be, where its name lists them.
QString completionOf(const QCommandLineOption& option)
{
    if (option.names().last() != u"device")
        return option.valueName().contains(u'|') ? option.valueName().replace(u'|', u' ')
                                                 : QString();
    QStringList ids = Catalogue::profibusIds();
    for (const ProfilePointer& profile : Catalogue::builtIn().profiles())
        ids << profile->id;
    return ids.join(u' ');
}

} // namespace

QString manualPage(const QList<Command>& commands)
{
    const auto section = [](const QString& title) { return ".SH " + title.toUpper().remove(u':'); };
    QStringList lines{
        QString(R"(.TH LACKMUS\-CLI 1 "" "Lackmus %1")").arg(LACKMUS_VERSION),
        ".ad l",
        ".SH NAME",
        "lackmus\\-cli \\- "
            + Tr::tr("Commission, calibrate and diagnose liquid-analysis instruments."),
        section(Tr::tr("Overview")),
        roff(Tr::tr("Usage: lackmus-cli %1 [OPTIONS]").arg(Tr::tr("COMMAND"))),
        ".PP",
        roff(exitStatuses()),
        section(Tr::tr("Commands:"))};
    for (const Command& command : commands) {
        lines << ".SS " + roff(command.name + u' ' + command.arguments) << roff(command.summary)
              << roffOptions(command.options) << ".PP"
              << roff(Tr::tr("Example:") + u' ' + exampleOf(command));
    }
    lines << section(Tr::tr("Connection")) << roffOptions(connectionOptions())
          << section(Tr::tr("Options:")) << roffOptions(commonOptions())
          << section(Tr::tr("See also")) << ".BR lackmus (1)";
    return lines.join(u'\n');
}

QString completionScript(const QList<Command>& commands)
{
    QStringList names;
    QStringList flags;
    QStringList values;
    for (const Command& command : commands) {
        QStringList own;
        for (const QCommandLineOption& option :
             command.options + commonOptions()
                 + (command.connects ? connectionOptions() : QList<QCommandLineOption>())) {
            own << "--" + option.names().last();
            if (!option.valueName().isEmpty())
                values << QString("    %1:%2) words='%3' ;;")
                              .arg(command.name, own.last(), completionOf(option));
        }
        names << command.name;
        flags << QString("    %1:*) [[ $word == -* ]] && words='%2' ;;")
                     .arg(command.name, own.join(u' '));
    }
    return (QStringList{"# shellcheck shell=bash", "_lackmus_cli() {",
                        "    local word=$2 words=", "    case ${COMP_WORDS[1]}:$3 in",
                        "    *:*lackmus-cli) words='" + names.join(u' ') + " --help --version' ;;"}
            + values + flags
            + QStringList{"    esac",
                          R"(    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word"))", "}",
                          "complete -o default -F _lackmus_cli lackmus-cli"})
        .join(u'\n');
}

} // namespace lackmus::cli
