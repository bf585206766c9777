#pragma once

#include "core/device/device.h"
#include "core/modbus/bus.h"

namespace lackmus {

/// What the user said about a device. The profile fills in the rest.
struct DeviceRequest {
    std::optional<int> baud;
    std::optional<CharFormat> format;
    std::optional<int> address;
    QString profileId; ///< Empty to have the device recognised.
    std::optional<Duration> timeout;
    std::optional<ByteOrder> order;
};

/// A line with its devices. It reopens a lost link by itself, and frees the port when destroyed.
class Connection : public QObject
{
    Q_OBJECT

public:
    Connection(Clock& clock, std::unique_ptr<Link> link,
               modbus::Framing framing = modbus::Framing::Rtu);

    /// Finds the device and adds it. Nothing is written. The first device fixes the line settings.
    Task<Result<Device*>> attach(DeviceRequest request);
    void remove(const Device* device);

    [[nodiscard]] const Link& link() const { return *m_link; }
    [[nodiscard]] LineSettings settings() const { return m_bus.settings(); }
    [[nodiscard]] const modbus::LineCounters& counters() const { return m_bus.counters(); }
    [[nodiscard]] modbus::Framing framing() const { return m_framing; }
    [[nodiscard]] bool isEmpty() const { return m_devices.empty(); }

private:
    /// Where a device may answer.
    struct Place {
        LineSettings settings;
        int address = 0;

        bool operator==(const Place&) const = default;
    };

    [[nodiscard]] Place placeOf(const Profile& profile, const DeviceRequest& request) const;
    [[nodiscard]] int likelihood(const Profile& profile, const DeviceRequest& request) const;
    Task<Result<Device*>> tryPlace(Place place, QList<ProfilePointer> profiles,
                                   DeviceRequest request);
    Result<> tune(const Place& place);
    void reopenSoon();

    Clock& m_clock;
    std::unique_ptr<Link> m_link;
    modbus::Framing m_framing;
    modbus::Bus m_bus;
    std::vector<std::unique_ptr<Device>> m_devices;
    Timer m_reopen;
    Scope m_scope;
};

} // namespace lackmus
