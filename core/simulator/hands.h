#pragma once

#include "core/calibration/sequence.h"
#include "core/simulator/electrode_model.h"
#include "core/simulator/server.h"

namespace lackmus::sim {

/// What a technician does with a simulated device in this phase of a calibration or a check: puts
/// it on hold, rinses, immerses, adjusts it at the keypad, and puts the sensor back in the end.
/// `celsius` is the temperature of the standards, unless the plan has one.
void attend(Server& device, const Sequence& sequence, double celsius = 25);
/// The same in each phase from now on.
void assist(Server& device, const Sequence& sequence, double celsius = 25);

} // namespace lackmus::sim
