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

} // namespace

Language language()
{
    return currentLanguage;
}

void setLanguage(Language language)
{
    currentLanguage = language;
    QLocale locale = language == Language::German
                         ? QLocale(QLocale::German, QLocale::Germany)
                         : QLocale(QLocale::English, QLocale::UnitedKingdom);
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QLocale::setDefault(locale);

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
