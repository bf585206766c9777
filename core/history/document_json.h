#pragma once

#include "core/device/write_report.h"
#include "core/history/due.h"
#include <QJsonObject>

namespace lackmus::history {

/// The way between our types and the content of documents. Stored files hold these keys. The
/// readers refuse as damaged what they do not know.

/// With the coefficients for which the attempt's own row has no column.
QJsonObject proofContentOf(const CalibrationRun& attempt);
QJsonObject contentOf(const CheckAsLeft& check);
QJsonObject contentOf(const Revision& revision);
QJsonObject contentOf(const CertificateIssue& issue);
QJsonObject contentOf(const Installation& installation);
QJsonObject contentOf(const WriteReport& write);
QJsonObject contentOf(const Standing& standing);
QJsonObject contentOf(const ServiceEvent& event);

void takeProof(const QJsonObject& content, CalibrationRun& attempt);
CheckAsLeft checkFrom(const QString& id, const QJsonObject& content);
Revision revisionFrom(const QString& id, const QJsonObject& content);
CertificateIssue issueFrom(const QString& number, const QJsonObject& content);
/// Without the details of its point.
Installation installationFrom(const QString& id, const QString& point, const QJsonObject& content);
WriteReport writeFrom(const QJsonObject& content);
ServiceEvent eventFrom(const QString& id, const QJsonObject& content);
/// Without its successor.
Standing standingFrom(const QJsonObject& content);

} // namespace lackmus::history
