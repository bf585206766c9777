#pragma once

#include "core/workspace/beaker.h"

/// What the window and the command line say about a sensor in a beaker.
namespace lackmus::advice {

QString immerseAll(const Plan& plan, int point);
/// The user's answer to that.
QString immersedAll(const Plan& plan);
/// "Settling", "Stored, passed", "Dropped out"
QString stateOf(const Beaker::Member& member);
/// What stands in its way, its result, or why it ended as it did.
QString remarksOn(const Beaker& beaker, const Beaker::Member& member);
/// The same without what the next two tell.
QString briefRemarksOn(const Beaker& beaker, const Beaker::Member& member);
/// Its old and new values and its deviations, a line for each. Empty before it has a result.
QString resultOf(const Beaker::Member& member);
/// Each caution once, with the sensors that have it.
QStringList cautionsIn(const Beaker& beaker);
/// Whether the user should look at this one.
bool needsAttention(const Beaker& beaker, const Beaker::Member& member);
/// How to put the sensors back, once all are done.
QString nextStep(const Beaker& beaker);

} // namespace lackmus::advice
