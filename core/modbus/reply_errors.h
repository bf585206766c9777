#pragma once

#include "core/line/line_errors.h"
#include "core/modbus/framer.h"

namespace lackmus::modbus {

/// For a sound frame that is not the reply that was `expected`.
Error misfitError(const Frame& reply, const ReplyShape& expected);

Error otherAddressError(int asked, int answered);

} // namespace lackmus::modbus
