#pragma once

#include "app/cli/command.h"
#include "core/device/pages.h"

/// What the commands that show values share: choosing values, and printing them.
namespace lackmus::cli {

QCommandLineOption allOption();
/// The named parameters, all of them, or the process values.
Task<Result<Parameters>> chosenParameters(Invocation call, Device* device);
/// Finds out what is fitted, if one of the keys may depend on that.
Task<Result<>> surveyFor(Device* device, QStringList keys);

void printReadings(const Snapshot& snapshot);
Task<Exit> readAndPrint(Invocation call, Device* device, Parameters wanted);
/// What the window shows on that page.
Task<Exit> printPage(Invocation call, Device* device, Page page);

QJsonValue jsonOf(const csv::Cell& cell);
QJsonObject jsonOf(const Device& device, const Snapshot& snapshot);
/// Why a reading is not good, or the raw words of one whose meaning is not confirmed.
QString remarkOn(const Reading& reading);

} // namespace lackmus::cli
