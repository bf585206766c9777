#pragma once

#include "app/cli/console.h"
#include "core/base/async.h"
#include "core/storage/csv.h"

#include <QCommandLineParser>

namespace lackmus::cli {

class Session;

/// One call of the program, with its options parsed.
struct Invocation {
    Clock& clock;
    const QCommandLineParser& options;
    Session& session;

    [[nodiscard]] bool json() const { return options.isSet("json"); }

    /// Whether it was given. Unlike `isSet`, this may be asked of an option that the command lacks.
    [[nodiscard]] bool has(const QString& name) const
    {
        return options.optionNames().contains(name);
    }

    /// The option's value as `parse` reads it, or nothing where it was not given.
    template <typename Parse>
    [[nodiscard]] auto read(const QString& name, Parse parse) const
        -> Result<std::optional<typename decltype(parse(name))::value_type>>
    {
        if (!has(name))
            return std::nullopt;
        const auto value = parse(options.value(name));
        if (!value)
            return fail(Cause::BadInput, "--" + name + ": " + value.error().message,
                        value.error().advice);
        return std::optional(*value);
    }

    [[nodiscard]] Result<std::optional<int>> integer(const QString& name, int minimum,
                                                     int maximum) const;
    [[nodiscard]] Result<std::optional<Duration>> seconds(const QString& name, double minimum,
                                                          double maximum) const;
    /// The index of the one argument among `verbs`, or 0 without one.
    [[nodiscard]] Result<int> verb(const QStringList& verbs) const;
    /// The arguments, which must be this many file names.
    [[nodiscard]] Result<QStringList> files(int least, int most) const;
    /// From `--dialect`, or else the language's.
    [[nodiscard]] Result<csv::Dialect> dialect() const;
};

/// Collects the first mistake among several options, so that they can be read in a row.
class Mistakes
{
public:
    template <typename T>
    T operator()(const Result<T>& result)
    {
        if (!result && !m_first)
            m_first = result.error();
        return result.value_or(T());
    }

    [[nodiscard]] const std::optional<Error>& first() const { return m_first; }

private:
    std::optional<Error> m_first;
};

struct Command {
    QString name;
    QString arguments; ///< "[KEY…]". Empty if it takes none.
    QString summary;
    QList<QCommandLineOption> options;
    bool connects = false;
    QString example;
    Task<Exit> (*run)(Invocation) = nullptr;
};

/// The device type whose diagnostic codes are meant, where none is named.
constexpr const char* typeWithCodes = "eh-liquiline";

QCommandLineOption dialectOption();
QCommandLineOption numberingOption();
/// True for J-Bus.
Result<bool> parseNumbering(const QString& name);
/// Tells the mistakes in the user's own profiles.
void tellProfileProblems();

Command portsCommand();
Command scanCommand();
Command checkCommand();
Command wiringCommand();
Command listenCommand();
Command decodeCommand();
Command registersCommand();
Command devicesCommand();
Command readCommand();
Command watchCommand();
Command setCommand();
Command backupCommand();
Command compareCommand();
Command restoreCommand();
Command replaceCommand();
Command statusCommand();
Command analyzerCommand();
Command samplerCommand();
Command serviceCommand();
Command codesCommand();
Command inputsCommand();
Command calibrateCommand();
Command verifyCommand();
Command grabCommand();
Command coefficientsCommand();
Command buffersCommand();
Command bottlesCommand();
Command rulesCommand();
Command pointCommand();
Command siteCommand();
Command writesCommand();
Command logbookCommand();
Command simulateCommand();
Command historyCommand();
Command reportCommand();
Command importCommand();
Command supportCommand();

} // namespace lackmus::cli
