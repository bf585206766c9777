#include "core/drivers/liquiline/web_download.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QAuthenticator>
#include <QNetworkProxy>
#include <QNetworkReply>

namespace lackmus::liquiline {
namespace {

constexpr int httpOk = 200;
constexpr int httpUnauthorised = 401;
constexpr int httpForbidden = 403;
constexpr int httpNotFound = 404;

QAbstractSocket::SocketError socketErrorOf(QNetworkReply::NetworkError error)
{
    const QMap<QNetworkReply::NetworkError, QAbstractSocket::SocketError> known{
        {QNetworkReply::ConnectionRefusedError, QAbstractSocket::ConnectionRefusedError},
        {QNetworkReply::HostNotFoundError, QAbstractSocket::HostNotFoundError},
        {QNetworkReply::TimeoutError, QAbstractSocket::SocketTimeoutError},
        {QNetworkReply::RemoteHostClosedError, QAbstractSocket::RemoteHostClosedError}};
    return known.value(error, QAbstractSocket::NetworkError);
}

bool isWebPage(const QByteArray& body)
{
    const QByteArray start = body.left(200).trimmed().toLower();
    return start.startsWith("<!doctype") || start.startsWith("<html");
}

} // namespace

QString WebBook::fileName(bool dat) const
{
    if (isReport)
        return stem + ".fhtml";
    return stem + (dat ? ".dat" : ".csv");
}

QList<WebBook> webBooks()
{
    QList<WebBook> books{
        {.id = "calibration", .name = Tr::tr("Calibration logbook"), .stem = "Calibration_logbook"},
        {.id = "diagnostic", .name = Tr::tr("Diagnostic logbook"), .stem = "Diagnostic_logbook"},
        {.id = "configuration",
         .name = Tr::tr("Configuration logbook"),
         .stem = "Configuration_logbook"},
        {.id = "version", .name = Tr::tr("Version logbook"), .stem = "Version_logbook"},
        {.id = "hardware",
         .name = Tr::tr("Hardware version logbook"),
         .stem = "HW_version_logbook"}};
    for (int number = 0; number < 8; ++number)
        books.append({.id = QString("data%1").arg(number),
                      .name = Tr::tr("Data logbook %1").arg(number),
                      .stem = QString("Data%1_logbook").arg(number)});
    books.append({.id = "heartbeat",
                  .name = Tr::tr("Heartbeat report"),
                  .stem = "heartbeat",
                  .isReport = true});
    return books;
}

Result<WebBook> findWebBook(const QString& id)
{
    QStringList ids;
    for (const WebBook& book : webBooks()) {
        if (book.id == id)
            return book;
        ids << book.id;
    }
    return notOneOf(id, ids);
}

WebDownload::WebDownload(Clock& clock, HostPort server, std::optional<Login> login)
    : m_clock(clock)
    , m_server(std::move(server))
    , m_login(std::move(login))
    , m_silence(clock)
    , m_scope(clock)
{
    m_network.setProxy(QNetworkProxy::NoProxy);
    m_network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    connect(&m_network, &QNetworkAccessManager::authenticationRequired, this,
            [this](QNetworkReply*, QAuthenticator* authenticator) {
                if (m_login && !std::exchange(m_loginOffered, true)) {
                    authenticator->setUser(m_login->user);
                    authenticator->setPassword(m_login->password);
                }
            });
}

Promise<Result<WebDownload::Answer>> WebDownload::get(const QUrl& url)
{
    const auto promise = m_scope.promise<Result<Answer>>();
    QNetworkRequest request(url);
    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    // Packed data would escape the size limit.
    request.setRawHeader("Accept-Encoding", "identity");
    m_loginOffered = false;
    QNetworkReply* reply = m_network.get(request);
    const auto end = [this, reply, promise](const Result<Answer>& answer) {
        m_silence.stop();
        reply->disconnect(this);
        reply->deleteLater();
        m_scope.defer(0us, [promise, answer] { promise.resolve(answer); });
    };
    const auto keepWaiting = [this, end] {
        m_silence.start(longestSilence, [this, end] {
            end(fail(socketError(QAbstractSocket::SocketTimeoutError, m_server.text())));
        });
    };
    keepWaiting();
    const auto checkSize = [this, reply, end, keepWaiting, start = m_clock.now()] {
        const Duration allowed = std::min<Duration>(
            longestSilence + reply->bytesAvailable() / leastRate * 1s, longestDownload);
        const qint64 announced = reply->header(QNetworkRequest::ContentLengthHeader).toLongLong();
        keepWaiting();
        if (std::max(announced, reply->bytesAvailable()) > maxSize)
            end(fail(Cause::Refused,
                     Tr::tr("The file is larger than %1 MiB.").arg(maxSize / 1024 / 1024)));
        else if (m_clock.now() - start > allowed)
            end(fail(Cause::NoReply,
                     Tr::tr("The web server sends too slowly: %1 bytes in %2.")
                         .arg(QString::number(reply->bytesAvailable()),
                              formatAge(m_clock.now() - start)),
                     Tr::tr("Check the network, and try again.")));
        else
            emit progress(reply->bytesAvailable(), announced > 0 ? announced : -1);
    };
    connect(reply, &QNetworkReply::metaDataChanged, this, checkSize);
    connect(reply, &QNetworkReply::readyRead, this, checkSize);
    connect(reply, &QNetworkReply::finished, this, [this, reply, end] { end(answerIn(*reply)); });
    return promise;
}

Result<WebDownload::Answer> WebDownload::answerIn(QNetworkReply& reply) const
{
    const int status = reply.error() == QNetworkReply::AuthenticationRequiredError
                           ? httpUnauthorised
                           : reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    // That includes a file that broke off halfway.
    if (reply.error() != QNetworkReply::NoError && (status == 0 || status == httpOk))
        return fail(socketError(socketErrorOf(reply.error()), m_server.text()));
    return Answer{.status = status,
                  .redirect = reply.attribute(QNetworkRequest::RedirectionTargetAttribute).toUrl(),
                  .body = status == httpOk ? reply.readAll() : QByteArray()};
}

Task<Result<WebDownload::Answer>> WebDownload::getFollowing(QUrl url)
{
    constexpr int mostRedirects = 5;
    for (int count = 0; count <= mostRedirects; ++count) {
        auto pending = get(url);
        const Result<Answer> answer = co_await pending;
        if (!answer || answer->redirect.isEmpty())
            co_return answer;
        const QUrl next = url.resolved(answer->redirect);
        if (next.scheme() != url.scheme() || next.host() != url.host()
            || next.port(defaultPort) != url.port(defaultPort)) {
            co_return fail(Cause::Refused,
                           Tr::tr("The server points to another host, %1. Lackmus does not follow.")
                               .arg(printable(next.adjusted(QUrl::RemoveUserInfo).authority())));
        }
        url = next;
    }
    co_return fail(Cause::Refused, Tr::tr("The server redirects without end."));
}

Task<Result<QByteArray>> WebDownload::fetch(QString fileName)
{
    // The manual gives the first path, and a script that works with real devices the second.
    const QStringList folders{"/", "/userfiles/"};
    for (const QString& folder : folders) {
        const QUrl url("http://" + m_server.text() + folder + fileName);
        const Result<Answer> answer = co_await getFollowing(url);
        if (!answer)
            co_return fail(answer.error());
        const bool wrongKind = !fileName.endsWith(".fhtml") && isWebPage(answer->body);
        if (answer->status == httpOk && !wrongKind)
            co_return answer->body;
        if (answer->status == httpUnauthorised || answer->status == httpForbidden) {
            co_return fail(Cause::LoginNeeded,
                           m_login ? Tr::tr("The web server did not accept the login.")
                                   : Tr::tr("The web server asks for a login."));
        }
        if (answer->status != httpNotFound && !wrongKind)
            co_return fail(Cause::Refused,
                           Tr::tr("The web server answered with status %1.").arg(answer->status));
    }
    co_return fail(Cause::Refused, Tr::tr("The web server does not have %1.").arg(fileName),
                   Tr::tr("This logbook may not be set up on the device."));
}

} // namespace lackmus::liquiline
