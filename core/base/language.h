#pragma once

#include <QLocale>
#include <QString>

#include <optional>

namespace lackmus {

enum class Language { English, German };

Language language();
/// Installs the translations and the default locale of `language` for the whole program.
void setLanguage(Language language);
Language systemLanguage();
/// How numbers are written in it. Thousands are not grouped.
const QLocale& localeOf(Language language);
/// Use `Tr::tr`, which is what the translation tools look for.
QString translateInto(Language language, const char* text);

QString languageCode(Language language);
std::optional<Language> parseLanguage(QStringView code);

/// A text from a data file, in both languages.
struct Text {
    QString english;
    QString german;

    [[nodiscard]] const QString& get(Language in = language()) const
    {
        return in == Language::German ? german : english;
    }
    [[nodiscard]] bool isEmpty() const { return english.isEmpty(); }
};

/// What `word` gives for each language.
template <typename Word>
Text inBothLanguages(const Word& word)
{
    return {word(Language::English), word(Language::German)};
}

} // namespace lackmus
