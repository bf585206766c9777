#pragma once

#include "core/calibration/judgement.h"

namespace lackmus {

/// What a check or an adjustment was held against, and what it found, as it was that day.
struct Proof {
    struct Grab {
        QDateTime time;
        QString instrument;
    };

    RuleSet rules;
    Tolerance tolerance;
    Duration stableFor{};
    Measure band; ///< In which a signal had to stay.
    QList<Point> asFound;
    bool isComplete = true;
    std::optional<Grab> grab;
    std::optional<double> measuredSlope; ///< Earlier, where this work measured none.
    bool goesByReadings = false;         ///< The device did not calculate or rate anything.
    bool isBandInPercent = false;
    std::optional<QString> instrument; ///< In place of standards.
};

/// The readings after an adjustment.
struct CheckAsLeft {
    QString id; ///< Those of one record sort as they were made.
    QDateTime time;
    Tolerance tolerance;
    QList<Point> points;
    QList<Caution> cautions;
    bool isComplete = true;
    /// What the device held, where the user had adjusted it at its keypad.
    std::optional<Coefficients> afterKeypad;
};

/// A certificate that has been given out.
struct CertificateIssue {
    QString number; ///< "7KQ2-0012": the code of a history, and a number that counts up in it.
    int revision = 1;
    QString replaces; ///< The number of the one before, or several between commas.
    QDateTime time;
    QString fingerprint; ///< Of all that it says.
};

} // namespace lackmus
