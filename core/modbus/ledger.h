#pragma once

#include "core/base/clock.h"
#include "core/modbus/pdu.h"

#include <optional>

namespace lackmus::modbus {

/// The replies that one device may still send.
///
/// A serial reply does not say which request it answers, so a late or repeated one looks just like
/// the answer to the next request of its shape. A device answers in order, though: any reply that
/// is told apart by its shape proves that everything before it has come or never will.
class Ledger
{
public:
    enum class Verdict {
        Answer,   ///< It answers the current request.
        Dropped,  ///< It is late, or a repetition.
        Doubtful, ///< It fits the current request, but may be a repetition of the reply before.
        Rival,    ///< A second, different answer to the request before.
        Misfit,   ///< It fits nothing that we asked.
    };

    /// No device answers later than this, counted from the request's deadline.
    static constexpr Duration horizon = 10s;

    /// Whether a reply to `request` could be mistaken for another one. A repetition of the same
    /// read within one `job` cannot: either reply holds the registers that were asked for.
    [[nodiscard]] bool isAmbiguous(const QModbusRequest& request, quint64 job, Instant now);
    /// When all that could be mistaken for the reply to `request` has passed the horizon.
    [[nodiscard]] Instant clearAt(const QModbusRequest& request) const;
    /// For a device that cannot be probed: where a reply may have been a repetition, the true one
    /// is awaited until the deadline only.
    void setImpatient(bool impatient) { m_impatient = impatient; }

    /// Notes a request. It stays current until `close`, or until it is answered.
    void open(const QModbusRequest& request, quint64 job, Instant deadline);
    void close();
    /// The last reply will not come again.
    void ruleOutRepetition() { m_last.reset(); }
    /// Notes another master's request, whose reply is not ours.
    void overhear(const QModbusRequest& request, Instant now);

    Verdict book(const QByteArray& reply);

private:
    struct Entry {
        QByteArray request;
        ReplyShape shape;
        quint64 job = 0;
        Instant expires{};
        bool presumedAnswered = false; ///< Answered, unless that was only a repetition.
        bool doubted = false;          ///< What came for it was not taken.
    };
    struct Exchange {
        Entry asked;
        QByteArray reply;
    };

    [[nodiscard]] Instant expiryOf(const Entry& entry) const;
    void expire(Instant now);
    Verdict bookCurrent(const QByteArray& reply);

    QList<Entry> m_owed;
    std::optional<Entry> m_current;
    std::optional<Exchange> m_last;
    bool m_impatient = false;
};

} // namespace lackmus::modbus
