#pragma once

#include "core/profile/profile.h"

namespace lackmus {

constexpr int codeBookFormat = 1;
constexpr int highestCode = 0xFFFF;
constexpr int longestCodeText = 200;
constexpr int longestRemedy = 1000;

using CodeBook = QMap<int, CodeText>;

/// The user's own texts for the diagnostic codes of one device type.
QString codeBookPath(const Profile& profile);
Result<CodeBook> loadCodeBook(const QString& path);
/// Empty while there is no file.
Result<CodeBook> ownCodes(const Profile& profile);

/// What the user's file says about a code, or else the profile. Empty where neither knows it.
CodeText explainCode(const Profile& profile, int code);
/// Why the user's file is not used, if there is one with a mistake.
std::optional<Error> codeBookProblem(const Profile& profile);

/// Saves what the user has typed. Where the code has a text for each language, it replaces that
/// of the current one. Without a text, the user's entry is deleted.
Result<> saveCode(const Profile& profile, int code, const QString& text, const QString& remedy);

struct CodesAdded {
    QList<int> added;
    QList<int> differing; ///< The user has another text for these, which stays.
};
QString describe(const CodesAdded& outcome);

/// Takes over a colleague's texts, or those of a logbook. It overwrites none of the user's.
Result<CodesAdded> addCodes(const Profile& profile, const CodeBook& others);
Result<> exportCodes(const Profile& profile, const QString& path);

} // namespace lackmus
