#pragma once

#include "core/device/consent.h"
#include "core/device/float_order.h"
#include "core/device/transport.h"
#include "core/profile/catalogue.h"
#include "core/profile/comparison.h"
#include "core/profile/read_plan.h"

#include <QSet>

namespace lackmus {

/// Tells one of our simulated devices even at the far end of a serial port.
inline constexpr QStringView simulatedSerialPrefix = u"SIM-";

struct Identity {
    QString serialNumber;
    QString tag;
    bool simulated = false;
};

/// Where a device answers.
struct Place {
    LineSettings settings;
    int address = 1;

    bool operator==(const Place&) const = default;

    /// "Address 7, 9600 8N1"
    [[nodiscard]] QString text() const;
};

/// Without a full stop, since it also serves as a reading's reason.
QString unrecognisedAs(const QString& typeName);

/// A connected device: what it has, its latest readings, and the only way to write to it.
class Device : public QObject
{
    Q_OBJECT

public:
    struct Options {
        int address = 1;
        std::optional<Duration> timeout;
        bool simulated = false;
        std::optional<ByteOrder> order; ///< In place of the one that is found out.
        std::optional<LineSettings> line;
        bool jBus = false; ///< Each register is numbered one higher.
        /// After each reply until it is recognised, since another type may be answering.
        Duration leastSilence{};
        std::optional<modbus::Framing> framing;
    };

    Device(Clock& clock, LineOwner& line, ProfilePointer profile, Options options);

    [[nodiscard]] const Profile& profile() const { return *m_profile; }
    [[nodiscard]] const ProfilePointer& sharedProfile() const { return m_profile; }
    [[nodiscard]] const Options& options() const { return m_options; }
    [[nodiscard]] Place place() const
    {
        return {m_unit.line.value_or(LineSettings()), m_unit.address};
    }
    /// Looks for it there from now on. Nothing is written.
    void moveTo(const Place& place);
    /// The number of a parameter's first register on the wire.
    [[nodiscard]] int wireAddress(const Parameter& parameter) const
    {
        return onWire(parameter.block).start;
    }
    /// "register 0x26A0", or "slot 0, index 18".
    [[nodiscard]] QString locationOf(const Parameter& parameter) const;
    [[nodiscard]] bool isReadOnly() const { return m_line.isReadOnly(); }
    [[nodiscard]] int address() const { return m_unit.address; }
    [[nodiscard]] Clock& clock() const { return m_clock; }
    [[nodiscard]] const Identity& identity() const { return m_identity; }
    /// The tag, or else the name of the type.
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString typeName() const;
    /// Grows each time that another device answers in its place.
    [[nodiscard]] int generation() const { return m_generation; }

    /// Reads what tells the type, the variant and the byte order. `read` and `write` repeat this
    /// by themselves after an outage and from time to time, since sensors get swapped.
    Task<Result<>> identify(Priority priority = Priority::User);
    /// The same with the serial number, also where that takes a request of its own.
    Task<Result<>> identifyFully();
    /// Finds out what is fitted, such as sensors. A Monitor does that by itself.
    Task<Result<>> survey();
    [[nodiscard]] ByteOrder byteOrder() const { return m_floats.order; }
    [[nodiscard]] bool isOrderKnown() const { return m_floats.quality == Quality::Good; }
    /// Whether the device fits its profile's rules. If not, values are uncertain, and no write is
    /// sent.
    [[nodiscard]] bool isRecognised() const { return m_recognised; }
    /// Reads what the profile's hints look at, and tells whether they hold.
    Task<Result<bool>> fitsHints(Priority priority);
    /// Whether what has been read already rules out this model of the same series.
    [[nodiscard]] bool contradicts(const Profile& model) const;
    /// Other models that fit as well. Until the user chooses, only what all of them have is
    /// written.
    [[nodiscard]] const QList<ProfilePointer>& alternatives() const { return m_alternatives; }
    void setAlternatives(QList<ProfilePointer> others) { m_alternatives = std::move(others); }
    /// By the last known value. For the conditions of `when` and `only_if`.
    [[nodiscard]] bool satisfies(const Condition& condition) const
    {
        return holds(condition, m_conditions.value(condition.key));
    }
    /// Within which it needs a request. 0 if it does not.
    [[nodiscard]] Duration watchdogTime() const;
    /// Why the device does not answer, while it does not.
    [[nodiscard]] const std::optional<Error>& outage() const { return m_outage; }

    /// All that this variant has, in the profile's order.
    [[nodiscard]] const Parameters& parameters() const { return m_present; }
    /// Those that raise an alarm or are in the group “diagnostics”. Each poll looks through them.
    [[nodiscard]] const Parameters& statusSources() const { return m_statusSources; }
    /// Those of `keys` that this variant has.
    [[nodiscard]] Parameters parameters(const QStringList& keys) const;
    [[nodiscard]] bool has(const QString& key) const { return !parameters({key}).isEmpty(); }

    /// The latest reading.
    [[nodiscard]] Reading reading(const Parameter& parameter) const;
    /// A bad one where the profile has no such key.
    [[nodiscard]] Reading reading(const QString& key) const;
    /// The requests that reading these would take.
    [[nodiscard]] QList<PlannedRead> plan(Parameters wanted) const;

    /// Gives a fresh reading for each parameter, in order. One that failed is bad.
    Task<Snapshot> read(Parameters wanted, Priority priority = Priority::User);

    /// Those of them that were last read longer ago turn stale.
    void expire(Parameters parameters, Duration age);

    /// Reads what a question to the user rests on: the identity and the `shown` values. A device
    /// without a serial number is told by its name and its calibration too.
    Task<Result<Consent>> prepareConsent(Parameters shown = {});
    /// Reads all that again, and fails if any of it has changed.
    Task<Result<>> checkConsent(Consent consent);

    // Straight before each frame that they send, these three read the values of `consent` and the
    // identity again.
    /// Checks the value, skips it if it is stored already, writes it and reads it back. It is sent
    /// again only if reading back shows that it was lost on the way. Triggers are refused.
    /// `status` goes with a value that needs one.
    Task<Result<>> write(QString key, Value value, Consent consent = {}, qint64 status = 0);
    /// Sends a trigger once. After a line fault only the caller can find out whether it acted.
    Task<Result<>> trigger(QString key, qint64 value, Consent consent = {});
    /// Sends a new address, baud rate or format once. The caller must find the device again.
    Task<Result<>> sendPlace(QString key, qint64 value);
    /// Checks a value as `write` would, without touching the line, and gives it as it would be
    /// stored.
    [[nodiscard]] Result<Value> check(const Parameter& parameter, const Value& value) const;
    /// Has the device send a pattern back (function 08), and gives the time that took.
    Task<Result<Duration>> loopTest();
    /// Sleeps, but no longer than the device lives.
    Promise<bool> pause(Duration duration) { return m_scope.sleep(duration); }

signals:
    void readingsChanged();
    /// `parameters` has changed, because a sensor was plugged in, say.
    void layoutChanged();
    /// Another sensor or variant answers at this address. Earlier readings are gone.
    void replaced();

private:
    /// How long a setting that other values depend on is trusted without reading it again.
    static constexpr Duration trustedFor = 30s;

    struct Slot {
        Reading reading;
        std::optional<Instant> readAt;
    };

    enum class OnError { GoOn, Stop };
    Task<std::optional<Error>> fetch(Parameters wanted, Priority priority,
                                     OnError onError = OnError::GoOn);
    /// Where each record takes a request: a value that is not in use gets no unit read for it.
    Task<std::optional<Error>> fetchSparingly(Parameters wanted, Priority priority);
    Task<Result<>> sendOnce(QString key, Access access, qint64 value, Consent consent);
    Task<Result<>> readIdentity(Priority priority, bool withSerial);
    /// Reads `wanted`, and last of all the identity. Fails unless it is the device of `generation`.
    Task<Result<>> lookAgain(Parameters wanted, int generation);
    [[nodiscard]] Result<> compareWith(const Consent& consent) const;
    /// The serial number as last read, in a form that does not depend on the byte order.
    [[nodiscard]] std::optional<QString> serialMark() const;
    void noteSerialNumber();
    [[nodiscard]] modbus::Block onWire(modbus::Block block) const;
    [[nodiscard]] bool obeys(const Rules& rules) const;
    void applyUnit(Reading& reading) const;
    void applyRescaling(Reading& reading) const;
    void forgetOrder();
    Task<Result<>> fetchOne(PlannedRead read, Priority priority, Refusal refusal);
    Task<Result<>> keepIdentified(Priority priority);
    Task<Result<>> prepareWrite(const Parameter* parameter, Value value, int generation);
    /// The registers of all of `targets`, which follow each other.
    [[nodiscard]] Result<modbus::Words> wordsFor(const QList<Reading>& targets) const;
    /// Whether the device holds them, or comes to within `patience`.
    Task<Result<bool>> readBack(QList<Reading> targets, Duration patience);

    /// The same, and then whether that was still the device of `consent`.
    Task<Result<bool>> proveWrite(QList<Reading> targets, Consent consent, Duration patience);
    /// Looks at the device straight before a write. Gives the registers to send, or none if it
    /// holds them already.
    Task<Result<modbus::Words>> lookBeforeWrite(QList<Reading> targets, Consent consent);
    Promise<Result<>> sendWrite(const Parameter& parameter, const modbus::Words& words);

    [[nodiscard]] Parameters withDependencies(const Parameters& wanted) const;
    [[nodiscard]] Snapshot snapshot(const Parameters& parameters) const;
    [[nodiscard]] Reading decoded(const Parameter& parameter) const;
    [[nodiscard]] Reading calculated(const Parameter& parameter) const;
    [[nodiscard]] Codec codec() const { return {*m_profile, m_floats.order}; }
    [[nodiscard]] Value valueOf(const QString& key) const;
    void store(const modbus::Block& block, const modbus::Words& words, const Parameters& asked);
    bool updateLayout();
    void adoptIdentity(const Parameters& justRead);
    void settleOrder(const Parameters& evidence);
    void applyStatus(Reading& reading) const;
    [[nodiscard]] Error explained(Error refusal) const;
    void markFailed(const Parameters& parameters, const Error& error);
    void noteFailure(const Error& error);
    [[nodiscard]] Refusal refusalOf(const PlannedRead& read, OnError onError) const;

    Clock& m_clock;
    LineOwner& m_line;
    ProfilePointer m_profile;
    modbus::Unit m_unit;
    std::unique_ptr<Transport> m_transport;
    Options m_options;
    Identity m_identity;
    QList<ProfilePointer> m_alternatives;
    QList<bool> m_cardsShown;
    Parameters m_present;
    Parameters m_statusSources;
    QSet<const Parameter*> m_presentSet;
    QHash<QString, Value>
        m_conditions; ///< The last known value of each key that a `when` looks at.
    std::optional<double> m_variant;
    std::optional<QString> m_serialMark;
    QHash<const Parameter*, Slot> m_slots;
    QSet<const Parameter*> m_readAlone;
    FloatOrder m_floats;
    std::optional<Instant> m_identifiedAt;
    std::optional<Error> m_outage;
    bool m_recognised = false;
    int m_generation = 0;
    int m_lastLength = 0;
    quint16 m_loopPattern = 0xA55A;
    Scope m_scope;
};

} // namespace lackmus
