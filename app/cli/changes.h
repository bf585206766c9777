#pragma once

#include "app/cli/session.h"
#include "core/commissioning/relocation.h"
#include "core/commissioning/restore.h"

#include <QJsonArray>

/// What the commands that write settings share: the preview, and the account of what was written.
namespace lackmus::cli {

/// Refuses what is impossible, unless `--force` was given.
Result<> refuseOrForce(const Invocation& call, ChangeSet& set);
void tellPreview(const Profile& profile, const ChangeSet& set);
void tellPreview(const Profile& profile, const Restore& plan);
/// Lists each change with its fate, unless all went well.
void tellOutcome(const Profile& profile, const ChangeSet& set);
void tellOutcome(const Profile& profile, const Restore& done);

QJsonArray jsonOf(const ChangeSet& set);
QJsonArray jsonOfCautions(const ChangeSet& set);
QJsonObject jsonOf(const Restore& restore);
QJsonObject jsonOf(const Relocation& outcome);

} // namespace lackmus::cli
