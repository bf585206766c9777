#include "core/base/tr.h"
#include "core/profile/catalogue.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace lackmus::test {
namespace {

/// Each source text with its finished translation, or with nothing.
QMap<QString, QString> messagesIn(const QString& path)
{
    QXmlStreamReader reader(contentOf(path));
    QMap<QString, QString> messages;
    QString source;
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (reader.name() == u"source")
            source = reader.readElementText();
        else if (reader.name() == u"translation")
            messages[source] =
                reader.attributes().hasAttribute("type") ? QString() : reader.readElementText();
    }
    return messages;
}

QStringList placeholdersIn(const QString& text)
{
    static const QRegularExpression placeholder("%[0-9pn]|--[a-z-]+");
    QStringList found;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(text))
        found << match.captured();
    found.sort();
    return found;
}

} // namespace

class TranslationsTest : public Suite
{
    Q_OBJECT

private slots:
    static void everyTextInTheSourceIsTranslatedAndShipped()
    {
        const QTemporaryDir folder;
        const QString fresh = folder.filePath("fresh.ts");
        const QString root = SOURCE_DIR;
        Program lupdate({"-I", root, root + "/app", root + "/core", root + "/ui", "-ts", fresh},
                        LUPDATE_PROGRAM);
        QCOMPARE(lupdate.status(), 0);
        const QMap<QString, QString> german = messagesIn(SOURCE_DIR "/translations/lackmus_de.ts");
        const QStringList sources = messagesIn(fresh).keys();
        QVERIFY(!sources.isEmpty());

        setLanguage(Language::German);
        for (const QString& source : sources) {
            QVERIFY2(!german.value(source).isEmpty(), qUtf8Printable("Not translated: " + source));
            QCOMPARE(placeholdersIn(german[source]), placeholdersIn(source));
            QCOMPARE(Tr::tr(qUtf8Printable(source)), german[source]);
            QCOMPARE(Tr::tr(qUtf8Printable(source), Language::German), german[source]);
        }
        QCOMPARE(german.keys(), sources);
    }

    static void noSentenceBypassesTheTranslator()
    {
        // Three words in a row, in a literal that is neither translated nor a message to
        // developers.
        // NOLINTBEGIN(modernize-raw-string-literal): moc cannot read these as raw strings.
        static const QRegularExpression exempt(
            "(Tr::tr|qFatal|qCritical|QT_TRANSLATE_NOOP)\\(\\s*(\"Lackmus\",\\s*)?(\"([^\"\\\\]|"
            "\\\\.)*\"\\s*)+|//.*");
        static const QRegularExpression sentence("\"[A-Z][a-z]+ [a-z]+ [a-z]+[^\"\\n]*\"");
        // NOLINTEND(modernize-raw-string-literal)
        int files = 0;
        for (const char* part : {"/app", "/core", "/ui"}) {
            QDirIterator sources(SOURCE_DIR + QString(part), {"*.cpp", "*.h"}, QDir::Files,
                                 QDirIterator::Subdirectories);
            for (; sources.hasNext(); ++files)
                QCOMPARE(
                    sentence.match(QString(contentOf(sources.next())).remove(exempt)).captured(),
                    "");
        }
        QVERIFY(files > 0);
    }

    static void everyProfileSpeaksBothLanguages()
    {
        static const QRegularExpression sameInBoth("^(Offset|[AD][IO] [0-9]+)$");
        QStringList untranslated;
        for (const ProfilePointer& profile :
             Catalogue::builtIn().profiles() + QList{Catalogue::profibus().first()}) {
            for (const Parameter& parameter : profile->parameters) {
                const Text& label = parameter.label;
                if (label.english == label.german && !label.english.contains(sameInBoth))
                    untranslated << parameter.key + ": " + label.english;
            }
        }
        QVERIFY2(untranslated.isEmpty(), qUtf8Printable(untranslated.join("; ")));
    }
};

LACKMUS_TEST(TranslationsTest)

} // namespace lackmus::test

#include "translations_test.moc"
