#pragma once

#include "app/cli/command.h"
#include "core/history/ageing.h"
#include "core/history/history_file.h"

#include <QJsonArray>

/// What the commands that write or read the history share.
namespace lackmus::cli {

QList<QCommandLineOption> notesOptions();
/// `notes`, with what the options give in place of its fields.
Result<Notes> notesFrom(const Invocation& call, Notes notes = {});

QCommandLineOption simulatedOption();
/// The sensors whose tag, measuring point or serial number holds the text.
Task<Result<history::Contents>> searchHistory(Invocation call, QString text);
/// By its number, or else the latest stored calibration of the one sensor that fits.
Task<Result<std::pair<SensorHistory, Record>>> findRecord(Invocation call, QString text);

QJsonArray jsonOf(const QList<Caution>& cautions);
/// A history that cannot be written is told, and fails no command.
void tellUnkept(const Error& error);

} // namespace lackmus::cli
