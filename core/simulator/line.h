#pragma once

#include "core/modbus/rtu.h"
#include "core/simulator/server.h"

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
};
Q_DECLARE_FLAGS(Faults, Fault)
Q_DECLARE_OPERATORS_FOR_FLAGS(Faults)

struct FaultInfo {
    Fault fault;
    QString id;
    QString name; ///< In the current language.
};
QList<FaultInfo> knownFaults();

/// An RS-485 line with simulated devices. Frames take their wire time. A device ignores a request
/// with other line settings, or one that comes while it is busy or too soon after a frame. Frames
/// that overlap destroy each other.
class Line : public QObject
{
    Q_OBJECT

public:
    /// Chooses the faults for one request, before the device sees it.
    using Script = std::function<Faults(const modbus::Frame& request)>;

    explicit Line(Clock& clock);

    template <typename Device>
    Device& add(std::unique_ptr<Device> device)
    {
        Device& added = *device;
        m_devices.push_back({std::move(device)});
        return added;
    }
    [[nodiscard]] QList<Server*> devices() const;

    /// Bytes from the master. `parityKnown` is false where the link cannot show it.
    void transmit(const QByteArray& bytes, LineSettings settings, bool parityKnown = true);

    [[nodiscard]] Faults faults() const { return m_faults; }
    /// These befall every request.
    void setFaults(Faults faults);
    /// These befall the next request.
    void injectOnce(Faults faults) { m_once |= faults; }
    void setScript(Script script) { m_script = std::move(script); }
    /// What the master's receiver is set to. At another baud rate it gets other masters' frames
    /// garbled.
    void setListener(std::function<LineSettings()> settings) { m_listener = std::move(settings); }
    /// RTU or ASCII.
    void setFraming(modbus::Framing framing) { m_ascii = framing == modbus::Framing::Ascii; }

    /// How many requests came too early to be heard.
    [[nodiscard]] int ignoredRequests() const { return m_ignored; }
    [[nodiscard]] int collisions() const { return m_collisions; }

signals:
    /// Bytes for the master.
    void delivered(const QByteArray& bytes);

private:
    struct Station {
        std::unique_ptr<Server> device;
        Instant busyUntil{};
    };

    /// A reply's time on the wire.
    struct Transmission {
        Instant start{};
        Instant end{};
        Instant released{}; ///< When its sender stops driving the line.
        bool garbled = false;
    };
    using TransmissionPointer = std::shared_ptr<Transmission>;

    /// Garbles the replies that are on the wire then, and tells whether the line is taken.
    bool collides(Instant start, Instant end);
    [[nodiscard]] bool comesTooSoon(const Station& station, Instant started) const;
    void stir();
    void pollAsOtherMaster();
    void carry(const modbus::Frame& request, Instant started, LineSettings settings,
               bool parityKnown);
    void deliverReply(int unit, QByteArray bytes, const TransmissionPointer& wire,
                      LineSettings settings, Faults faults);
    [[nodiscard]] QByteArray encode(const modbus::Frame& frame) const;
    [[nodiscard]] QByteArray damagedReply(modbus::Frame reply, Faults faults);
    void deliverAt(Instant time, const QByteArray& bytes, const TransmissionPointer& wire = {});

    Clock& m_clock;
    std::vector<Station> m_devices;
    QList<TransmissionPointer> m_replies;
    QByteArray m_heard;
    Instant m_heardFrom{};
    Instant m_heardUntil{};
    Faults m_faults;
    Faults m_once;
    Script m_script;
    bool m_ascii = false;
    int m_ignored = 0;
    int m_collisions = 0;
    int m_stirs = 0;
    std::function<LineSettings()> m_listener;
    QRandomGenerator m_random{1}; ///< The same faults in each run.
    Timer m_stirring;
    Scope m_scope;
};

} // namespace lackmus::sim
