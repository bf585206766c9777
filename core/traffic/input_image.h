#pragma once

#include "core/device/pa_status.h"
#include "core/profibus/dp.h"

namespace lackmus {

/// One value of a Liquiline's cyclic PROFIBUS inputs.
struct CyclicInput {
    QString name; ///< "AI 1"
    QByteArray bytes;
    PaStatus status{0};
    std::optional<double> value; ///< Nothing for a bad one.

    [[nodiscard]] QString valueText() const;
};

/// The image must have the size of the modules.
QList<CyclicInput> inputsIn(const QByteArray& image, const profibus::Modules& modules);
/// The ways in which the first analog and digital inputs make up that many bytes. If in some of
/// them every status is one of the manual's, only those.
QList<profibus::Modules> layoutsOf(const QByteArray& image);
bool hasListedStatuses(const QByteArray& image, const profibus::Modules& modules);
/// "AI 1 = 7.2; DI 1 = 1", without those that are not assigned.
QString summaryOf(const QList<CyclicInput>& inputs);

} // namespace lackmus
