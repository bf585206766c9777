#include "app/cli/changes.h"

#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

QString describeChange(const Profile& profile, const Change& change)
{
    return QString("%1 (%2): %3 → %4")
        .arg(profile.titleOf(*change.parameter), change.parameter->key, change.beforeText(),
             change.afterText());
}

QJsonObject jsonOfPlace(const Place& place)
{
    return {{"address", place.address},
            {"baud", place.settings.baud},
            {"format", nameOf(place.settings.format)}};
}

} // namespace

Result<> refuseOrForce(const Invocation& call, ChangeSet& set)
{
    set.forced = call.options.isSet("force");
    return checkPossible(set).map_error([](Error error) {
        error.advice = Tr::tr("To write it anyway, give --force.");
        return error;
    });
}

void tellPreview(const Profile& profile, const ChangeSet& set)
{
    for (const Change& change : set.changes)
        tell("  " + describeChange(profile, change));
    for (const QString& caution : set.remarks.impossible + cautionsFor(set))
        tell(caution);
}

void tellPreview(const Profile& profile, const Restore& plan)
{
    tellPreview(profile, plan.set);
    tell(restoreNotice());
    for (const auto& [key, title, reason] : plan.leftOut)
        tell("  " + Tr::tr("Left out: %1 (%2)").arg(title, key) + ": " + reason);
}

void tellOutcome(const Profile& profile, const ChangeSet& set)
{
    for (const Change& change : set.error ? set.changes : QList<Change>())
        tell("  " + nameOf(change.state) + ": " + describeChange(profile, change));
    if (const QString notice = noticeAfter(profile, set); !notice.isEmpty())
        tell(notice);
}

void tellOutcome(const Profile& profile, const Restore& done)
{
    tellOutcome(profile, done.set);
    if (!done.safetyCopy.isEmpty())
        tell(Tr::tr("The state before is saved as %1.").arg(done.safetyCopy));
}

QJsonArray jsonOf(const ChangeSet& set)
{
    QJsonArray changes;
    for (const Change& change : set.changes) {
        const bool secret = change.parameter->access == Access::Secret;
        changes << QJsonObject{
            {"key", change.parameter->key},
            {"old", toJson(change.before)},
            {"new", secret ? maskedSecret.toString() : toJson(change.wanted.value)},
            {"state", codeOf(change.state)}};
    }
    return changes;
}

QJsonArray jsonOfCautions(const ChangeSet& set)
{
    QJsonArray all;
    const auto add = [&all](const char* code, const QStringList& texts) {
        for (const QString& text : texts)
            all << QJsonObject{{"code", code}, {"text", text}};
    };
    add("impossible", set.remarks.impossible);
    add("unusual", set.remarks.unusual);
    add("effect", cautionsFor(set).mid(set.remarks.unusual.size()));
    for (const Ambiguity& ambiguity : set.ambiguities)
        add("ambiguous", {describe(ambiguity)});
    return all;
}

QJsonObject jsonOf(const Restore& restore)
{
    QJsonArray leftOut;
    for (const Restore::LeftOut& item : restore.leftOut)
        leftOut << QJsonObject{{"key", item.key}, {"reason", item.reason}};
    return {{"changes", jsonOf(restore.set)},
            {"cautions", jsonOfCautions(restore.set)},
            {"left_out", leftOut},
            {"before", restore.safetyCopy.isEmpty() ? QJsonValue() : restore.safetyCopy}};
}

QJsonObject jsonOf(const Relocation& outcome)
{
    QJsonArray places;
    for (const Place& place : outcome.answersAt)
        places << jsonOfPlace(place);
    return {{"places", places},
            {"after_restart",
             outcome.afterRestart ? QJsonValue(jsonOfPlace(*outcome.afterRestart)) : QJsonValue()}};
}

} // namespace lackmus::cli
