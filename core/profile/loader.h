#pragma once

#include "core/base/yaml.h"
#include "core/profile/profile.h"

namespace lackmus {

constexpr int profileFormat = 1;

/// Reads and checks a YAML file with one type of device, or several models of one series. A mistake
/// comes back with file and line. `like` names one of `others`.
Result<std::vector<Profile>> loadProfiles(const QString& path, QStringList takenIds = {},
                                          const QList<ProfilePointer>& others = {});

QMap<int, CodeText> readCodes(const yaml::Node& codes);

} // namespace lackmus
