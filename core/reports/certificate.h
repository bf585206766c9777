#pragma once

#include "core/history/record_settings.h"
#include "core/history/sensor_history.h"
#include "core/reports/paper.h"

#include <QImage>

namespace lackmus::reports {

/// The certificate of one of a sensor's records. It is one page in the usual case.
struct Certificate {
    SensorHistory sensor;
    Record record;
    RecordSettings settings;
    RuleSet rules; ///< The measuring point's, for the due date and for a record without any.
    /// Without one it is a draft, and has no number.
    std::optional<CertificateIssue> issue;

    /// Changes with anything that it says, but not with its language.
    [[nodiscard]] QString fingerprint() const;
    /// The latest that was issued, unless something has changed since.
    [[nodiscard]] std::optional<CertificateIssue> validIssue() const;

    [[nodiscard]] QByteArray pdf(Language in) const;
    /// After what the paper has already.
    void appendTo(Paper& paper, Language in) const;
    [[nodiscard]] QList<QImage> pictures(Language in, int dotsPerInch) const;
};

} // namespace lackmus::reports
