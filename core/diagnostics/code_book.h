#pragma once

#include "core/profile/profile.h"

namespace lackmus {

constexpr int codeBookFormat = 1;

/// The user's own texts for the diagnostic codes of one device type.
QString codeBookPath(const Profile& profile);
Result<QMap<int, CodeText>> loadCodeBook(const QString& path);

/// What the user's file says about a code, or else the profile. Empty where neither knows it.
CodeText explainCode(const Profile& profile, int code);
/// Why the user's file is not used, if there is one with a mistake.
std::optional<Error> codeBookProblem(const Profile& profile);

} // namespace lackmus
