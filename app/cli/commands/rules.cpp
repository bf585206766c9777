#include "app/cli/command.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

Task<Exit> listRules(Invocation call)
{
    const RuleStore store = call.session.workspace().details().ruleSets();
    QJsonArray objects;
    for (const RuleSet& rules : store.sets()) {
        QJsonObject tolerances;
        for (const auto& [unit, limit] : rules.tolerances.toStdMap())
            tolerances[unit] = limit;
        objects << QJsonObject{{"id", rules.id},
                               {"name", rules.name.english},
                               {"remark", rules.remark.english},
                               {"tolerance", tolerances},
                               {"conductivity_percent", rules.conductivityPercent},
                               {"slope", QJsonArray{rules.lowestSlope, rules.highestSlope}},
                               {"zero_mv", rules.largestOffset},
                               {"interval_days", rules.intervalDays}};
        if (!call.json())
            print(joinFilled({printable(rules.id + ": " + rules.name.get()), describeRules(rules),
                              printable(rules.remark.get())},
                             "\n  "));
    }
    if (call.json())
        print(QJsonObject{{"sets", objects}});
    for (const Error& problem : store.problems())
        tell(problem.text());
    co_return store.problems().isEmpty() ? Exit::Done : Exit::Usage;
}

} // namespace

Command rulesCommand()
{
    return {.name = "rules",
            .summary = Tr::tr("List the rule sets: tolerances, limits and intervals."),
            .example = "rules --json",
            .run = listRules};
}

} // namespace lackmus::cli
