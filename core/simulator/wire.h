#pragma once

#include "core/base/async.h"
#include "core/link/line_settings.h"

#include <QRandomGenerator>

namespace lackmus::sim {

enum class Fault {
    Echo = 1 << 0,   ///< The adapter returns each request, in two pieces.
    Noise = 1 << 1,  ///< A 00 before the reply and an FF after it.
    Pieces = 1 << 2, ///< The reply comes in pieces 16 ms apart.
    LateReply = 1 << 3,
    DoubleReply = 1 << 4,
    ForeignFrame = 1 << 5, ///< Another unit's reply comes first, in the same chunk.
    ShortReply = 1 << 6,   ///< A good checksum, and a register too few.
    BadChecksum = 1 << 7,
    CutReply = 1 << 8,
    LostReply = 1 << 9, ///< The device acts, and its reply never arrives.
    LostRequest = 1 << 10,
    OtherMaster = 1 << 11, ///< Another master's request to the same device gets in between.
    Swapped = 1 << 12,     ///< A and B: no device understands anything.
    Floating = 1 << 13,    ///< Stray bytes on the idle line.
    Reflections = 1 << 14, ///< Each byte of a reply may be damaged.
    Slow = 1 << 15,
    Polling = 1 << 16, ///< Another master polls the devices, whether or not we send.
    // The rest are for Modbus.
    Busy = 1 << 17,           ///< Exception 06, and the device does not act.
    Acknowledge = 1 << 18,    ///< The device acts, and answers with exception 05.
    GatewayTimeout = 1 << 19, ///< The device acts, and exception 0B comes.
    WrongAddress = 1 << 20,
    Malformed = 1 << 21, ///< A read gets three bytes, which is as long as a request.
    // The rest are for a network.
    WrongTransaction = 1 << 22,
    SilentGateway = 1 << 23, ///< It says nothing for a missing device.
    SlowGateway = 1 << 24,   ///< It is busy with a missing device for 2 s, and requests queue up.
    HangUp = 1 << 25,        ///< The server closes the connection after its reply.
    IdleHangUp = 1 << 26,    ///< It does so after a second without a request.
};
Q_DECLARE_FLAGS(Faults, Fault)
Q_DECLARE_OPERATORS_FOR_FLAGS(Faults)

struct FaultInfo {
    Fault fault;
    QString id;
    QString name; ///< In the current language.
};
QList<FaultInfo> knownFaults();

/// A simulated pair of wires with its faults, whatever is spoken on it. Frames that overlap destroy
/// each other. Unless it echoes, the master's adapter is deaf while it sends, and so misses those
/// bytes of a reply.
class Wire : public QObject
{
    Q_OBJECT

public:
    explicit Wire(Clock& clock);

    /// Bytes from the master. `parityKnown` is false where the link cannot show it.
    virtual void transmit(const QByteArray& bytes, LineSettings settings, bool parityKnown) = 0;

    [[nodiscard]] Faults faults() const { return m_faults; }
    /// These befall every request.
    void setFaults(Faults faults);
    /// These befall the next request.
    void injectOnce(Faults faults) { m_once |= faults; }
    /// What the master's receiver is set to. At another baud rate it gets other masters' frames
    /// garbled.
    void setListener(std::function<LineSettings()> settings) { m_listener = std::move(settings); }
    [[nodiscard]] int collisions() const { return m_collisions; }
    /// How much later a reply comes.
    static Duration delayBy(Faults faults);

signals:
    /// Bytes for the master.
    void delivered(const QByteArray& bytes);

protected:
    /// A frame's time on the wire.
    struct Transmission {
        Instant start{};
        Instant end{};
        Instant released{}; ///< When its sender stops driving the line.
        bool garbled = false;
        bool isReply = false;
        QList<std::pair<Instant, Instant>> unheard; ///< When the master was sending.
    };
    using TransmissionPointer = std::shared_ptr<Transmission>;

    virtual void pollAsOtherMaster(int turn) = 0;

    [[nodiscard]] Clock& clock() const { return m_clock; }
    /// Those of the request at hand.
    Faults takeFaults() { return m_faults | std::exchange(m_once, {}); }

    QByteArray damaged(QByteArray reply, Faults faults);
    /// Garbles the frames that are on the wire then, and tells whether the line is taken.
    bool collides(Instant start, Instant end, bool senderIsDeaf = false);
    /// Whether a frame ended no longer than `lead` before that moment.
    [[nodiscard]] bool followsWithin(Instant moment, Duration lead) const;

    void echo(const QByteArray& request, Instant start, Instant end, LineSettings settings);
    /// Gives its end. Its sender drives the line for `silence` longer, and `foreign` is the frame
    /// of Fault::ForeignFrame.
    Instant deliverReply(QByteArray bytes, const QByteArray& foreign, Instant start,
                         Duration silence, LineSettings settings, Faults faults);
    /// A frame of another master's exchange. Gives its end.
    Instant deliverForeign(const QByteArray& bytes, Instant start, LineSettings settings,
                           bool garbled);
    void deliverAt(Instant time, const QByteArray& bytes, const TransmissionPointer& wire = {});

private:
    void stir();

    Clock& m_clock;
    QList<TransmissionPointer> m_replies;
    Faults m_faults;
    Faults m_once;
    int m_collisions = 0;
    int m_stirs = 0;
    std::function<LineSettings()> m_listener;
    QRandomGenerator m_random{1}; ///< The same faults in each run.
    Timer m_stirring;
    Scope m_scope;
};

} // namespace lackmus::sim
