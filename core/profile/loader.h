#pragma once

#include "core/base/yaml.h"
#include "core/profile/profile.h"

namespace lackmus {

constexpr int profileFormat = 1;

/// Reads and checks a device's YAML file. A mistake comes back with file and line.
Result<Profile> loadProfile(const QString& path);

QMap<int, CodeText> readCodes(const yaml::Node& codes);

} // namespace lackmus
