#pragma once

#include "app/cli/session.h"

#include "core/device/pages.h"

/// What the commands that show values share: choosing values, and printing them.
namespace lackmus::cli {

QCommandLineOption allOption();
/// Opens the session. Gives the named parameters, all of them, or the process values.
Task<Result<Parameters>> openAndChoose(Invocation call, Session& session);
/// Finds out what is fitted, if one of the keys may depend on that.
Task<Result<>> surveyFor(Device* device, QStringList keys);

void printReadings(const Snapshot& snapshot);
Task<Exit> readAndPrint(Invocation call, Device* device, Parameters wanted, QJsonObject more = {});
/// What the window shows on that page.
Task<Exit> printPage(Invocation call, Device* device, Page page);

QJsonObject merged(QJsonObject object, const QJsonObject& more);
QJsonObject jsonOf(const Device& device, const Snapshot& snapshot);
/// Why a reading is not good, or the raw words of one whose meaning is not confirmed.
QString remarkOn(const Reading& reading);

} // namespace lackmus::cli
