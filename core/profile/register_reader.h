#pragma once

#include "core/profile/numbering.h"
#include "core/profile/parameter_reader.h"

namespace lackmus {

/// Reads a group of parameters that lie in Modbus registers, and adds them to the profile.
void readRegisterGroup(ParameterReader& reader, const yaml::Node& group, Numbering numbering);
/// How a profile numbers its registers.
Numbering numberingIn(const yaml::Node& root);

} // namespace lackmus
