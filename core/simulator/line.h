#pragma once

#include "core/modbus/rtu.h"
#include "core/simulator/server.h"
#include "core/simulator/wire.h"

namespace lackmus::sim {

/// A Modbus line with simulated devices. Frames take their wire time. A device ignores a request
/// with other line settings, or one that comes while it is busy or too soon after a frame.
class Line : public Wire
{
    Q_OBJECT

public:
    /// Chooses the faults for one request, before the device sees it.
    using Script = std::function<Faults(const Frame& request)>;

    explicit Line(Clock& clock);

    template <typename Device>
    Device& add(std::unique_ptr<Device> device)
    {
        Device& added = *device;
        m_devices.push_back({std::move(device)});
        return added;
    }
    [[nodiscard]] QList<Server*> devices() const;

    void transmit(const QByteArray& bytes, LineSettings settings, bool parityKnown) override;
    void transmit(const QByteArray& bytes, LineSettings settings)
    {
        transmit(bytes, settings, true);
    }

    void setScript(Script script) { m_script = std::move(script); }
    /// Asked once for each request.
    Faults faultsFor(const Frame& request);
    /// What the device makes of a request under these faults. Nothing stands for silence.
    std::optional<Frame> replyOf(Server& device, const Frame& request, Faults faults) const;
    /// RTU or ASCII.
    void setFraming(Framing framing) { m_ascii = framing == Framing::Ascii; }
    /// A busy device takes requests all the same and answers them in order, as behind a gateway.
    void setQueueing(bool queueing) { m_queueing = queueing; }

    /// How many requests came too early to be heard.
    [[nodiscard]] int ignoredRequests() const { return m_ignored; }

private:
    struct Attached {
        std::unique_ptr<Server> device;
        Instant busyUntil{};
    };

    void pollAsOtherMaster(int turn) override;
    void carry(const Frame& request, Instant started, LineSettings settings, bool parityKnown);
    /// An address that none of the devices has.
    [[nodiscard]] int strangerAfter(int address) const;
    [[nodiscard]] QByteArray encode(const Frame& frame) const;

    std::vector<Attached> m_devices;

    QByteArray m_heard;
    Instant m_heardFrom{};
    Instant m_heardUntil{};

    Script m_script;
    bool m_ascii = false;
    bool m_queueing = false;
    int m_ignored = 0;
};

} // namespace lackmus::sim
