#pragma once

#include "core/link/socket_link.h"
#include "core/modbus/framer.h"

namespace lackmus::modbus {

/// Modbus TCP as a link that takes and gives RTU frames, so that the bus brings its queue, pace,
/// deadlines and checks to TCP too.
class TcpLink : public SocketLink
{
    Q_OBJECT

public:
    static constexpr quint16 defaultPort = 502;

    using SocketLink::SocketLink;

    void send(const QByteArray& bytes) override;
    [[nodiscard]] std::optional<Rejection> rejection() const override;

private:
    struct Request {
        quint16 transaction = 0;
        int unit = 0;

        bool operator==(const Request&) const = default;
    };

    void take(const QByteArray& bytes) override;
    [[nodiscard]] bool isOutOfStep() const override { return !m_stream.isEmpty(); }
    void restart() override;
    void sort(const Request& answered, const Frame& frame);
    [[nodiscard]] Error streamError() const;

    Request m_last;
    QList<Request> m_unanswered;
    QByteArray m_stream; ///< What has not made up a frame yet.
    QByteArray m_sinceRequest;
    std::optional<Frame> m_reply;
    std::optional<Error> m_misfit;
};

} // namespace lackmus::modbus
