#pragma once

#include "core/base/async.h"
#include "core/link/socket_link.h"

#include <QNetworkAccessManager>

namespace lackmus::liquiline {

/// The ability of a driver whose devices keep their logbooks on a web server.
struct WebLogbooks {
};

/// Something that the Liquiline's web server offers.
struct WebBook {
    QString id;
    QString name; ///< In the current language.
    QString stem; ///< Its file name without the ending.
    bool isReport = false;

    [[nodiscard]] QString fileName(bool dat) const;
    [[nodiscard]] bool holdsCodes() const { return id == u"diagnostic"; }
};

QList<WebBook> webBooks();
Result<WebBook> findWebBook(const QString& id);

struct Login {
    QString user;
    QString password;
};

/// Fetches one file. It follows redirects on the same host only, and forgets the login with itself.
class WebDownload : public QObject
{
    Q_OBJECT

public:
    static constexpr quint16 defaultPort = 80;
    static constexpr qint64 maxSize = qint64{32} * 1024 * 1024;
    static constexpr Duration longestSilence = 30s;
    /// After the time of such a silence, a download must keep up this many bytes a second.
    static constexpr qint64 leastRate = 1024;
    static constexpr Duration longestDownload = 30min;

    WebDownload(Clock& clock, HostPort server, std::optional<Login> login);

    /// Fails with Cause::LoginNeeded where a login is missing or wrong.
    Task<Result<QByteArray>> fetch(QString fileName);

signals:
    /// `total` is -1 where the server does not tell.
    void progress(qint64 received, qint64 total);

private:
    struct Answer {
        int status = 0;
        QUrl redirect;
        QByteArray body;
    };

    Promise<Result<Answer>> get(const QUrl& url);
    Task<Result<Answer>> getFollowing(QUrl url);
    [[nodiscard]] Result<Answer> answerIn(QNetworkReply& reply) const;

    Clock& m_clock;
    HostPort m_server;
    std::optional<Login> m_login;
    bool m_loginOffered = false;
    QNetworkAccessManager m_network;
    Timer m_silence;
    Scope m_scope;
};

} // namespace lackmus::liquiline
