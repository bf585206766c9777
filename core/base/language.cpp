#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <atomic>

namespace lackmus {
namespace {

std::atomic<Language> currentLanguage = Language::English;

void installCatalogue(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

QLocale ungrouped(QLocale locale)
{
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

/// Our texts in one language. It is not installed, so nothing else is changed by it.
struct OwnTexts : QTranslator {
    explicit OwnTexts(Language language)
    {
        static_cast<void>(load("lackmus_" + languageCode(language), ":/translations"));
    }
};

} // namespace

const QLocale& localeOf(Language language)
{
    static const QLocale english = ungrouped({QLocale::English, QLocale::UnitedKingdom});
    static const QLocale german = ungrouped({QLocale::German, QLocale::Germany});
    return language == Language::German ? german : english;
}

QString translateInto(Language language, const char* text)
{
    static const OwnTexts english(Language::English);
    static const OwnTexts german(Language::German);
    const QString translated =
        (language == Language::German ? german : english).translate("Lackmus", text);
    return translated.isEmpty() ? QString::fromUtf8(text) : translated;
}

Language language()
{
    return currentLanguage;
}

void setLanguage(Language language)
{
    currentLanguage = language;
    QLocale::setDefault(localeOf(language));

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    const QString code = languageCode(language);
    installCatalogue("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("lackmus_" + code, ":/translations");
}

Language systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (const auto known = parseLanguage(QStringView(name).left(2)))
            return *known;
    }
    return Language::English;
}

QString languageCode(Language language)
{
    return language == Language::German ? "de" : "en";
}

std::optional<Language> parseLanguage(QStringView code)
{
    for (const Language known : {Language::English, Language::German}) {
        if (code.compare(languageCode(known), Qt::CaseInsensitive) == 0)
            return known;
    }
    return std::nullopt;
}

} // namespace lackmus
