#pragma once

#include "core/base/language.h"
#include "core/base/result.h"
#include "tests/support/system.h"

#include <QRegularExpression>
#include <QTest>

namespace lackmus::test {

/// Each test starts in English, and fails on a warning that it does not expect.
class Suite : public QObject
{
    Q_OBJECT

private slots:
    static void init()
    {
        setLanguage(Language::English);
        QTest::failOnWarning(QRegularExpression("^(?!This plugin does not support)"));
    }
};

struct Registration {
    const char* file;
    std::unique_ptr<QObject> (*make)();
};

inline QList<Registration>& suites()
{
    static QList<Registration> all;
    return all;
}

template <typename T>
bool registerSuite(const char* file) noexcept
{
    suites().append({file, []() -> std::unique_ptr<QObject> { return std::make_unique<T>(); }});
    return true;
}

/// The cause of a failure, or nothing for a success.
template <typename T>
std::optional<Cause> causeOf(const Result<T>& result)
{
    return result ? std::nullopt : std::optional(result.error().cause);
}

/// The text of a failure, or "no error".
template <typename T>
QString errorOf(const Result<T>& result)
{
    return result ? "no error" : result.error().text();
}

inline QByteArray hex(const char* digits)
{
    return QByteArray::fromHex(digits);
}

inline QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : "cannot be read";
}

} // namespace lackmus::test

#define LACKMUS_TEST(Class) const bool registered##Class = registerSuite<Class>(__FILE__);

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString& whole = (text);                                                             \
        QVERIFY2(whole.contains(part), qUtf8Printable(whole));                                     \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const double number = std::optional<double>(actual).value_or(qQNaN());                     \
        QVERIFY2(qAbs(number - (expected)) <= (tolerance), qPrintable(QString::number(number)));   \
    } while (false)
