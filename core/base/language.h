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

QString languageCode(Language language);
std::optional<Language> parseLanguage(QStringView code);

/// A text from a data file, in both languages.
struct Text {
    QString english;
    QString german;

    [[nodiscard]] const QString& get() const
    {
        return language() == Language::German ? german : english;
    }
    [[nodiscard]] bool isEmpty() const { return english.isEmpty(); }
};

} // namespace lackmus
