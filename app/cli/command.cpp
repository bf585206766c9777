#include "app/cli/command.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/catalogue.h"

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
    return notOneOf(given, verbs);
}

Result<csv::Dialect> Invocation::dialect() const
{
    return read("dialect", csv::parseDialect).map([](std::optional<csv::Dialect> named) {
        return named.value_or(csv::defaultDialect());
    });
}

Result<QStringList> Invocation::files(int least, int most) const
{
    QStringList names = options.positionalArguments();
    if (names.size() > most)
        return fail(Cause::BadInput,
                    Tr::tr("Unexpected argument “%1”.").arg(printable(names[most])));
    if (names.size() < least)
        return fail(Cause::BadInput, Tr::tr("Name a file."));
    return names;
}

QCommandLineOption numberingOption()
{
    return {"numbering",
            Tr::tr("A JUMO 2025xx that is set to J-Bus numbers each register one higher."),
            "modbus|jbus"};
}

Result<bool> parseNumbering(const QString& name)
{
    if (name != u"modbus" && name != u"jbus")
        return notOneOf(name, {"modbus", "jbus"});
    return name == u"jbus";
}

void tellProfileProblems()
{
    for (const Error& problem : Catalogue::problems())
        tell(problem.text());
}

QCommandLineOption dialectOption()
{
    return {"dialect", Tr::tr("The CSV dialect. The default follows the language."),
            "excel-de|rfc4180"};
}

} // namespace lackmus::cli
