#pragma once

#include "core/device/checked_writer.h"
#include "core/profile/comparison.h"

namespace lackmus {

/// A connected device: what it has, its latest readings, and the only way to write to it. The work
/// is done by its parts.
class Device : public QObject
{
    Q_OBJECT

public:
    Device(Clock& clock, LineOwner& line, ProfilePointer profile, const DeviceOptions& options);

    [[nodiscard]] Clock& clock() const { return m_clock; }
    [[nodiscard]] const LineOwner& line() const { return m_line; }
    [[nodiscard]] const Profile& profile() const { return *m_profile; }
    [[nodiscard]] const ProfilePointer& sharedProfile() const { return m_profile; }
    /// As they are now: it may have moved.
    [[nodiscard]] DeviceOptions options() const;
    [[nodiscard]] Place place() const { return m_place; }
    [[nodiscard]] int address() const { return m_place.address; }
    /// Looks for it there from now on. Nothing is written.
    void moveTo(const Place& place);
    /// The number of a parameter's first register on the wire.
    [[nodiscard]] int wireAddress(const Parameter& parameter) const
    {
        return parameter.registers().start + int(m_options.jBus);
    }
    [[nodiscard]] bool speaksModbusTcp() const { return m_transport->speaksModbusTcp(); }
    /// "register 0x26A0", or "slot 0, index 18".
    [[nodiscard]] QString locationOf(const Parameter& parameter) const
    {
        return m_transport->locationOf(parameter);
    }

    // Which device it is.

    [[nodiscard]] const Identity& identity() const { return m_identification.identity(); }
    /// The tag, or else the name of the type.
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString typeName() const;
    /// What its records are filed under if it has no serial number, where a site has said so.
    [[nodiscard]] const QString& recordKey() const { return m_recordKey; }
    void setRecordKey(const QString& key) { m_recordKey = key; }
    /// Grows each time that another device answers in its place.
    [[nodiscard]] int generation() const { return m_identification.generation(); }
    /// Reads what tells the type, the variant and the byte order. `read` and `write` repeat this
    /// by themselves after an outage and from time to time.
    Task<Result<>> identify(Priority priority = Priority::User)
    {
        return m_reader.identify(priority);
    }
    /// The same with the serial number, also where that takes a request of its own.
    Task<Result<>> identifyFully() { return m_reader.identifyFully(); }
    /// The same, but a serial number that is known already is enough.
    Task<Result<>> confirmIdentity() { return m_reader.confirmIdentity(); }
    /// Whether the device fits its profile's rules. If not, values are uncertain, and no write is
    /// sent.
    [[nodiscard]] bool isRecognised() const { return m_readings.isRecognised(); }
    /// Reads what the profile's hints look at, and tells whether they hold.
    Task<Result<bool>> fitsHints(Priority priority) { return m_reader.fitsHints(priority); }
    /// Whether what has been read already rules out this model of the same series.
    [[nodiscard]] bool contradicts(const Profile& model) const
    {
        return m_identification.contradicts(model);
    }
    /// Other models that fit as well. Until the user chooses, only what all of them have is
    /// written.
    [[nodiscard]] const QList<ProfilePointer>& alternatives() const
    {
        return m_writer.alternatives();
    }
    void setAlternatives(QList<ProfilePointer> others)
    {
        m_writer.setAlternatives(std::move(others));
    }

    // What it has, and what was last read.

    [[nodiscard]] const Readings& readings() const { return m_readings; }
    /// All that this variant has, in the profile's order.
    [[nodiscard]] const Parameters& parameters() const { return m_readings.present().all(); }
    /// Those of `keys` that this variant has.
    [[nodiscard]] Parameters parameters(const QStringList& keys) const
    {
        return m_readings.parameters(keys);
    }
    [[nodiscard]] Parameters present(Parameters wanted) const
    {
        return m_readings.present().among(std::move(wanted));
    }
    [[nodiscard]] bool has(const Parameter* parameter) const
    {
        return m_readings.present().contains(parameter);
    }
    [[nodiscard]] bool has(const QString& key) const { return has(m_profile->find(key)); }
    [[nodiscard]] Reading reading(const Parameter& parameter) const
    {
        return m_readings.reading(parameter);
    }
    /// A bad one where the profile has no such key. Drivers use typed keys.
    [[nodiscard]] Reading reading(const QString& key) const;
    /// Nothing unless the latest reading is good.
    template <typename T>
    [[nodiscard]] std::optional<T> valueOf(Key<T> key) const
    {
        return reading(*key).template as<T>();
    }
    [[nodiscard]] ByteOrder byteOrder() const { return m_readings.floatOrder().order; }
    [[nodiscard]] bool isOrderKnown() const
    {
        return m_readings.floatOrder().quality == Quality::Good;
    }
    /// Within which it needs a request. 0 if it does not.
    [[nodiscard]] Duration watchdogTime() const { return m_reader.watchdogTime(); }
    /// Why the device does not answer, while it does not.
    [[nodiscard]] const std::optional<Error>& outage() const { return m_reader.outage(); }

    // Reading.

    /// Sorts them into those that one request brings.
    [[nodiscard]] QList<Parameters> plan(Parameters wanted) const
    {
        return m_reader.plan(std::move(wanted));
    }
    /// Gives a fresh reading for each parameter, in order. One that failed is bad.
    Task<Snapshot> read(Parameters wanted, Priority priority = Priority::User)
    {
        return m_reader.read(std::move(wanted), priority);
    }
    /// Finds out what is fitted, such as sensors. A Monitor does that by itself.
    Task<Result<>> survey(Survey extent = Survey::All) { return m_reader.survey(extent); }
    /// Those of them that were last read longer ago turn stale.
    void expire(Parameters parameters, Duration age);
    [[nodiscard]] bool hasLoopTest() const { return m_transport->hasLoopTest(); }
    /// Has the device send a pattern back (function 08), and gives the time that took.
    Task<Result<Duration>> loopTest();

    // Writing. Straight before each frame, the values of `consent` and the identity are read again.

    /// Reads what a question to the user rests on: the identity and the `shown` values. A device
    /// without a serial number is told by its name and its calibration too.
    Task<Result<Consent>> prepareConsent(Parameters shown = {})
    {
        return m_writer.prepareConsent(std::move(shown));
    }
    /// Reads all that again, and fails if any of it has changed.
    Task<Result<>> checkConsent(Consent consent)
    {
        return m_writer.checkConsent(std::move(consent));
    }
    /// Checks a value as `write` would, without touching the line, and gives it as it would be
    /// stored.
    [[nodiscard]] Result<Value> check(const Parameter& parameter, const Value& value) const
    {
        return m_writer.check(parameter, value);
    }
    /// Checks the value, skips it if it is stored already, writes it and reads it back. It is sent
    /// again only if reading back shows that it was lost on the way. Triggers are refused.
    /// `status` goes with a value that needs one, in the code of its bus. Without it, that is good.
    Task<Result<>> write(const Claim& claim, const QString& key, const Value& value,
                         const Consent& consent = {}, std::optional<qint64> status = {});
    /// The same for values whose registers follow each other, in one request.
    Task<Result<>> writeTogether(const Claim& claim, QList<Reading> targets, const Consent& consent)
    {
        return m_writer.writeTogether(claim, std::move(targets), consent);
    }
    /// Sends a trigger once. After a line fault only the caller can find out whether it acted.
    Task<Result<>> trigger(const Claim& claim, const QString& key, qint64 value,
                           const Consent& consent = {});
    /// Sends a new address, baud rate or format once. The caller must find the device again.
    Task<Result<>> sendPlace(const Claim& claim, const QString& key, qint64 value);

    /// Sleeps, but no longer than the device lives.
    Promise<bool> pause(Duration duration) { return m_scope.sleep(duration); }

signals:
    void readingsChanged();
    /// `parameters` has changed, because a sensor was plugged in, say.
    void layoutChanged();
    /// Another sensor or variant answers at this address. Earlier readings are gone.
    void replaced();

private:
    Clock& m_clock;
    LineOwner& m_line;
    ProfilePointer m_profile;
    DeviceOptions m_options;
    Place m_place;
    QString m_recordKey;
    std::unique_ptr<Transport> m_transport;
    Readings m_readings;
    Identification m_identification;
    DeviceReader m_reader;
    CheckedWriter m_writer;
    Scope m_scope;
};

/// What the device's driver offers of this kind. Null if it offers none.
template <typename Ability>
const Ability* abilityOf(const Device& device)
{
    return dynamic_cast<const Ability*>(device.profile().driver.get());
}

} // namespace lackmus
