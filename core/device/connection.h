#pragma once

#include "core/device/endpoint.h"
#include "core/device/recognition.h"
#include "core/modbus/lease.h"
#include "core/profile/catalogue.h"

namespace lackmus {

/// What the user said about a device. The profile fills in the rest.
struct DeviceRequest {
    std::optional<int> baud;
    std::optional<CharFormat> format;
    std::optional<int> address;
    QString profileId; ///< Empty to have the device recognised.
    std::optional<Duration> timeout;
    std::optional<ByteOrder> order;
    std::optional<bool> jBus;
    bool readOnly = false;          ///< Makes the whole connection so.
    std::optional<Framing> framing; ///< In place of the connection's own.
};

/// A line with its devices. It reopens a lost link by itself, and frees the port when destroyed.
class Connection : public QObject
{
    Q_OBJECT

public:
    Connection(Clock& clock, std::unique_ptr<Link> link, Framing framing = Framing::Rtu);

    /// Finds the device and adds it. Nothing is written. Settings that the request leaves out are
    /// those of the first device, where there is one.
    Task<Result<Device*>> attach(DeviceRequest request);
    void remove(const Device* device);
    /// A device that is not added, for a look at another place. It must not outlive this.
    DevicePointer visit(ProfilePointer profile, DeviceOptions options, const Place& place);
    /// A device has moved, and what was attached at its old place goes with it.
    void follow(const Place& from, const Place& to);
    [[nodiscard]] bool isAttached(const Place& place) const { return deviceAt(place) != nullptr; }
    [[nodiscard]] const Device* deviceAt(const Place& place) const;

    /// Opens the link, unless it is open. Where the protocol does not mix settings, the devices
    /// that are held share them.
    Result<> openLink(LineSettings settings);
    Task<Result<std::shared_ptr<modbus::Lease>>> borrow(LineSettings settings, Framing framing,
                                                        Duration needed = {});
    /// From now on it sends nothing. Settings left out are those of the named type.
    Result<> listenOnly(const DeviceRequest& request);
    [[nodiscard]] LineOwner& line() const { return *m_line; }
    [[nodiscard]] const Protocol& protocol() const { return protocolOf(m_framing); }
    /// Null unless the protocol lends its line.
    [[nodiscard]] modbus::Bus* bus() const { return qobject_cast<modbus::Bus*>(m_line.get()); }
    /// Whether it must stay open for the release of a device that was removed. It ends in
    /// `released`.
    [[nodiscard]] bool isReleasing() const { return m_line->isReleasing(); }
    /// Removes all devices, and waits for that.
    Task<> leave();
    /// Who may write on it now.
    [[nodiscard]] Claims& claims() { return m_claims; }
    /// Refused while one of its devices is being calibrated, which needs the line and its writes.
    [[nodiscard]] Result<> mayDisturb() const { return m_claims.expectNo(Work::Calibration); }
    [[nodiscard]] bool isReadOnly() const { return m_line->isReadOnly(); }
    void setReadOnly(bool readOnly);

    [[nodiscard]] Clock& clock() const { return m_clock; }
    [[nodiscard]] const Link& link() const { return *m_link; }
    [[nodiscard]] const LineCounters& counters() const { return m_line->counters(); }
    [[nodiscard]] Framing framing() const { return m_framing; }
    [[nodiscard]] const std::vector<DevicePointer>& devices() const { return m_devices; }
    [[nodiscard]] bool isEmpty() const { return m_devices.empty(); }
    /// Without the line settings where they mean nothing.
    [[nodiscard]] QString describe(const Place& place) const;
    /// Sleeps, but no longer than the connection lives.
    Promise<bool> pause(Duration duration) { return m_scope.sleep(duration); }

signals:
    void readOnlyChanged();
    void released();
    void moved(const lackmus::Place& from, const lackmus::Place& to);

private:
    [[nodiscard]] Result<QList<ProfilePointer>> typesFor(const DeviceRequest& request) const;
    [[nodiscard]] Place placeOf(const Profile& profile, const DeviceRequest& request) const;
    [[nodiscard]] int likelihood(const Profile& profile, const DeviceRequest& request) const;
    Task<Result<Device*>> tryPlace(Place place, QList<ProfilePointer> profiles,
                                   DeviceRequest request);
    Result<> prepare(const Place& place, Framing framing);
    void reopenSoon();

    Clock& m_clock;
    std::unique_ptr<Link> m_link;
    Framing m_framing;
    std::unique_ptr<LineOwner> m_line;
    Claims m_claims;
    std::vector<DevicePointer> m_devices;
    Timer m_reopen;
    Scope m_scope;
};

/// Recognises a device without adding it, and reads its serial number too.
Task<Result<DevicePointer>> identifyFully(Connection& connection, Candidates candidates,
                                          DeviceOptions options);

/// For what only Modbus offers.
Error modbusOnlyError();

} // namespace lackmus
