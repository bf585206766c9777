#include "app/cli/command.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus::cli {

Result<std::optional<int>> Invocation::integer(const QString& name, int minimum, int maximum) const
{
    return read(name, [=](const QString& text) { return parseInteger(text, minimum, maximum); });
}

Result<std::optional<Duration>> Invocation::seconds(const QString& name, double minimum,
                                                    double maximum) const
{
    return read(name, [=](const QString& text) -> Result<Duration> {
        const Result<double> value = parseNumber(text);
        if (value && (*value < minimum || *value > maximum)) {
            return fail(Cause::BadInput, Tr::tr("It must lie between %1 and %2.")
                                             .arg(formatNumber(minimum), formatNumber(maximum)));
        }
        return value.map(fromSeconds);
    });
}

Result<int> Invocation::verb(const QStringList& verbs) const
{
    const QString given = options.positionalArguments().join(u' ');
    if (given.isEmpty() || verbs.contains(given))
        return int(std::max<qsizetype>(verbs.indexOf(given), 0));
    return fail(Cause::BadInput,
                Tr::tr("“%1” is not one of: %2.").arg(printable(given), verbs.join(", ")));
}

Result<csv::Dialect> Invocation::dialect() const
{
    return read("dialect", csv::parseDialect).map([](std::optional<csv::Dialect> named) {
        return named.value_or(csv::defaultDialect());
    });
}

QCommandLineOption dialectOption()
{
    return {"dialect", Tr::tr("The CSV dialect. The default follows the language."),
            "excel-de|rfc4180"};
}

} // namespace lackmus::cli
