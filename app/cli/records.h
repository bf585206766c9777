#pragma once

#include "app/cli/command.h"
#include "core/history/ageing.h"
#include "core/history/history_file.h"

#include "core/history/record_keeper.h"
#include "core/storage/csv.h"
#include <QJsonArray>
#include <QJsonObject>

/// What the commands that write or read the history share.
namespace lackmus::cli {

QList<QCommandLineOption> notesOptions();
/// `notes`, with what the options give in place of its fields.
Result<Notes> notesFrom(const Invocation& call, Notes notes = {});

QCommandLineOption authorOption();
/// By that option, or else the usual technician.
Author authorFrom(const Invocation& call);

QCommandLineOption simulatedOption();
bool wantsSimulated(const Invocation& call);
/// The sensors whose tag, measuring point or serial number holds the text.
Task<Result<history::Summaries>> searchHistory(Invocation call, QString text);
/// The same with their records. Damage that `found` did not tell of is told.
Task<Result<history::Contents>> loadRecords(Invocation call, history::Summaries found);
/// The one that has this serial number or tag, or else the only one that fits. It has no records.
Task<Result<SensorHistory>> findSensor(Invocation call, QString text);
/// By its number, or else the latest stored calibration or check of the one sensor that fits.
Task<Result<std::pair<SensorHistory, Record>>> findRecord(Invocation call, QString text);

Task<> awaitKeeper(Clock& clock, const RecordKeeper* keeper);
/// Gives the last record's number, once it is on the disk. Empty if there is none.
Task<QString> awaitRecord(Clock& clock, const RecordKeeper* keeper, QString prefix = {});

QJsonValue orNull(std::optional<double> value);
QJsonArray jsonOf(const QList<Caution>& cautions);
QJsonObject jsonOf(const QList<csv::Column>& columns, const csv::Row& row);
QJsonArray jsonOf(const QList<Breach>& breaches);
QJsonObject jsonOf(const Bottle& bottle);
QJsonObject jsonOf(const Point& point, int number, const Tolerance& tolerance);
QJsonArray jsonOf(const QList<Point>& points, const Tolerance& tolerance);
QJsonArray jsonOf(const QList<Revision>& revisions);
QJsonObject jsonOf(const MeasuringPoint& point);
QJsonObject jsonOf(const CertificateIssue& issue);
QJsonObject jsonOf(const OutputTest& test);
QJsonObject jsonOf(const DeviceCalibration& calibration);
QJsonArray jsonOf(const QList<ServiceEvent>& events);
/// "verdict", "breaches", "cautions", "recorded" and "record", for the event "done".
QJsonObject jsonOfEnding(const RecordKeeper& keeper, const QList<Caution>& cautions,
                         const QString& number);
/// A history that cannot be written is told, and fails no command.
void tellUnkept(const Error& error, const QString& prefix = {});

} // namespace lackmus::cli
