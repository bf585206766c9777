#pragma once

#include "core/device/changes.h"
#include "tests/support/plant_rig.h"

namespace lackmus::test {

/// Plans "KEY=VALUE KEY=VALUE".
inline Result<ChangeSet> planTyped(PlantRig& rig, Device& device, const QString& pairs)
{
    QList<Setting> settings;
    for (const QString& pair : pairs.split(u' ')) {
        const Result<Setting> setting =
            parseSetting(device, pair.section(u'=', 0, 0), pair.section(u'=', 1));
        if (!setting)
            return fail(setting.error());
        settings << *setting;
    }
    return rig(planChanges(device, settings));
}

inline QString fatesOf(const ChangeSet& set)
{
    QStringList fates;
    for (const Change& change : set.changes)
        fates << change.parameter->key + u':' + codeOf(change.state);
    return fates.join(u' ');
}

} // namespace lackmus::test
