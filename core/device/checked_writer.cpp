#include "core/device/checked_writer.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/limits.h"
#include "core/device/pa_status.h"
#include "core/profile/comparison.h"
#include <QHostAddress>
#include <QScopeGuard>

namespace lackmus {
namespace {

constexpr int writeAttempts = 3;
/// A device may acknowledge a value before it shows it.
constexpr Duration timeToShow = 8s;
constexpr Duration lookInterval = 300ms;

Parameters parametersOf(const QList<Reading>& readings)
{
    Parameters all;
    for (const Reading& reading : readings)
        all << reading.parameter;
    return all;
}

/// That part of a consent which tells the device, and which the write leaves as it is.
Consent identityIn(Consent consent, const Parameters& written)
{
    consent.held.removeIf([&](const Reading& held) {
        return written.contains(held.parameter) || !consent.marks.contains(held.parameter);
    });
    return consent;
}

Failure noSuchParameter(const QString& key)
{
    return fail(Cause::BadInput, Tr::tr("There is no parameter “%1”.").arg(printable(key)));
}

Result<> checkWritable(const Parameter* parameter, const QString& key)
{
    if (parameter == nullptr)
        return noSuchParameter(key);
    if (parameter->access != Access::Trigger)
        return {};
    return fail(Cause::BadInput,
                Tr::tr("“%1” drives a sequence and cannot be set.").arg(parameter->label.get()));
}

/// The detection of the byte order relies on that shape too.
bool isNetmask(const Value& value)
{
    const auto* text = std::get_if<QString>(&value);
    const quint32 hosts = ~QHostAddress(text != nullptr ? *text : QString()).toIPv4Address();
    return hosts != 0xFFFFFFFF && (hosts & (hosts + 1)) == 0;
}

Failure unconfirmedWrite(const Parameter& parameter, const Error& error)
{
    return fail(
        {.cause = Cause::Unconfirmed,
         .message = Tr::tr("It is not known whether “%1” was written.").arg(parameter.label.get()),
         .advice = error.text(),
         .subject = parameter.key});
}

bool isAccepted(const Result<>& reply)
{
    return !reply && reply.error().cause == Cause::Accepted;
}

/// How long a written value is waited for.
Duration patienceAfter(const Result<>& reply)
{
    if (isAccepted(reply))
        return 3 * timeToShow;
    // Where the reply is lost, the request may be waiting in a gateway, or in the device.
    const bool refused =
        !reply && (!reply.error().isLineFault() || reply.error().cause == Cause::Busy);
    return refused ? 0us : timeToShow;
}

WriteReport::Fate fateAfter(bool isHeld, const Result<>& reply)
{
    if (isHeld)
        return WriteReport::Fate::Written;
    return isAccepted(reply) ? WriteReport::Fate::Unknown : WriteReport::Fate::NotWritten;
}

void noteNotWritten(QList<WriteReport>& reports)
{
    for (WriteReport& report : reports)
        report.fate = WriteReport::Fate::NotWritten;
}

Failure failedWrite(const Parameter& parameter, const Error& error)
{
    return error.cause == Cause::Accepted ? unconfirmedWrite(parameter, error) : fail(error);
}

/// After the first attempt, a frame has gone out.
Failure stoppedBefore(int attempt, const Parameter& parameter, const Error& error)
{
    return attempt == 1 ? fail(error) : unconfirmedWrite(parameter, error);
}

} // namespace

CheckedWriter::CheckedWriter(Clock& clock, const Parts& parts)
    : m_clock(clock)
    , m_line(parts.line)
    , m_place(parts.place)
    , m_transport(parts.transport)
    , m_readings(parts.readings)
    , m_identification(parts.identification)
    , m_reader(parts.reader)
    , m_scope(clock)
{
}

Task<Result<Consent>> CheckedWriter::prepareConsent(Parameters shown)
{
    const int generation = m_identification.generation();
    const Result<> identified = co_await m_reader.identifyFully();
    if (!identified)
        co_return fail(identified.error());
    const Parameters marks = m_identification.marks();
    for (const Parameter* mark : marks) {
        if (!shown.contains(mark))
            shown << mark;
    }
    const Snapshot now = co_await m_reader.read(shown);
    if (now.error && now.error->cause != Cause::NoSuchRegister)
        co_return fail(*now.error);
    if (generation > 0 && generation != m_identification.generation())
        co_return deviceChanged();
    co_return Consent{
        .generation = m_identification.generation(), .held = now.readings, .marks = marks};
}

Result<Value> CheckedWriter::check(const Parameter& parameter, const Value& value) const
{
    if (parameter.access == Access::ReadOnly)
        return fail(Cause::BadInput, Tr::tr("“%1” is read-only.").arg(parameter.label.get()));
    // Reading back cannot show whether the device took the bytes as we meant them.
    if (parameter.type == Type::PackedTime)
        return fail(Cause::BadInput,
                    Tr::tr("Set “%1” on the device: the layout of its dates is not confirmed.")
                        .arg(parameter.label.get()));
    if (std::ranges::any_of(m_alternatives, [&](const ProfilePointer& other) {
            return other->find(parameter.key) == nullptr;
        })) {
        return fail(
            Cause::BadInput,
            Tr::tr("“%1” belongs to a type that is only assumed.").arg(parameter.label.get()),
            Tr::tr("Choose the device's type first."));
    }
    if (parameter.key == m_readings.profile().orders.netmaskKey && !isNetmask(value))
        return fail(Cause::BadInput,
                    Tr::tr("This is not a valid value for “%1”.").arg(parameter.label.get()),
                    Tr::tr("A netmask looks like 255.255.255.0."));
    return m_readings.codec().asStored(parameter, value);
}

Error CheckedWriter::explained(Error refusal) const
{
    if (refusal.cause == Cause::Refused)
        refusal.advice =
            (refusal.advice + u' ' + m_readings.profile().refusedWrite.get()).trimmed();
    return refusal;
}

WriteReport CheckedWriter::reportOn(const Parameter& parameter, const Value& value) const
{
    const Reading held = m_readings.decoded(parameter);
    return {.time = m_clock.wallTime(),
            .device = m_identification.identity(),
            .type = m_readings.profile().name,
            .address = m_place.address,
            .key = parameter.key,
            .label = parameter.label,
            .before = parameter.isStored() ? wordingOf(parameter, held.value, held.unit) : Text(),
            .value = wordingOf(parameter, value, held.unit)};
}

Result<> CheckedWriter::compareWith(const Consent& consent) const
{
    for (const Reading& then : consent.held) {
        if (const Reading now = m_readings.reading(*then.parameter);
            !then.parameter->drifts && !hasStayed(then, now))
            return valueChanged(m_readings.profile(), then, now);
    }
    return {};
}

Task<Result<>> CheckedWriter::checkConsent(Consent consent)
{
    const bool wasRecognised = m_readings.isRecognised();
    Result<> same = co_await m_reader.identify();
    if (same ? consent.generation != m_identification.generation()
                   || (wasRecognised && !m_readings.isRecognised())
             : same.error().cause == Cause::NoSuchRegister)
        same = deviceChanged();
    const Parameters held = parametersOf(consent.held);
    if (same && !held.isEmpty())
        same = co_await m_reader.lookAgain(held, consent.generation);
    co_return same ? compareWith(consent) : same;
}

Task<Result<>> CheckedWriter::prepareWrite(Claim claim, const Parameter* parameter, Value value,
                                           int generation)
{
    generation = generation > 0 ? generation : m_identification.generation();
    if (const Result<Value> checked = check(*parameter, value); !checked)
        co_return fail(checked.error());
    if (m_line.isReadOnly())
        co_return fail(readOnlyError());
    if (!claim.covers(m_line, m_place))
        co_return fail(unclaimedError());
    const Result<> identified = co_await m_reader.keepIdentified(Priority::User);
    if (!identified)
        co_return identified;
    if (generation > 0 && generation != m_identification.generation())
        co_return deviceChanged();
    if (!m_readings.isRecognised()) {
        co_return fail(Cause::UnknownDevice, unrecognisedAs(m_readings.profile().name.get()) + u'.',
                       Tr::tr("Nothing is written to it."));
    }
    if (!m_readings.present().contains(parameter))
        co_return noSuchParameter(parameter->key);
    const Parameters bounds = boundsOf(m_readings.profile(), {parameter});
    if (bounds.isEmpty())
        co_return Result<>();
    const Snapshot limiting = co_await m_reader.read(bounds);
    if (limiting.error)
        co_return fail(*limiting.error);
    co_return checkLimits(m_readings, *parameter, value);
}

Result<QByteArray> CheckedWriter::bytesFor(const QList<Reading>& targets) const
{
    QByteArray all;
    for (const Reading& target : targets) {
        if (dependsOnOrder(m_readings.profile(), *target.parameter)
            && m_readings.floatOrder().quality != Quality::Good) {
            return fail(Cause::UnknownDevice,
                        floatOrderDoubt(m_readings.profile(), m_readings.floatOrder().quality)
                            + u'.',
                        Tr::tr("Nothing is written to it."));
        }
        Result<QByteArray> bytes = m_readings.codec().encode(*target.parameter, target.value);
        if (!bytes)
            return bytes;
        all += *bytes;
        if (target.parameter->hasStatus)
            all += char(target.status.value_or(PaStatus::good));
    }
    return all;
}

Task<Result<bool>> CheckedWriter::readBack(QList<Reading> targets, Duration patience)
{
    const int generation = m_identification.generation();
    const Parameters wanted = parametersOf(targets);
    const Instant end = m_clock.now() + patience;
    for (;;) {
        const bool isLast = m_clock.now() >= end;
        const Snapshot now = co_await m_reader.read(wanted);
        if (now.error)
            co_return fail(*now.error);
        if (generation != m_identification.generation())
            co_return deviceChanged();
        const bool held = std::ranges::all_of(
            targets, [this](const Reading& target) { return m_readings.holds(target); });
        if (held || isLast)
            co_return Result<bool>(held);
        auto waiting = m_scope.sleep(lookInterval);
        co_await waiting;
    }
}

Task<Result<bool>> CheckedWriter::proveWrite(QList<Reading> targets, Consent consent,
                                             Duration patience)
{
    const Result<bool> applied = co_await readBack(targets, patience);
    // A sequence that fills in RAM looks at the device before its next step.
    if (!applied || (consent.held.isEmpty() && !targets.first().parameter->isStored()))
        co_return applied;
    const Consent identity = identityIn(consent, parametersOf(targets));
    const Parameters marks = parametersOf(identity.held);
    const Result<> same = co_await m_reader.lookAgain(marks, consent.generation);
    co_return same.and_then([&] { return compareWith(identity); }).map([&] { return *applied; });
}

Task<Result<QByteArray>> CheckedWriter::lookBeforeWrite(QList<Reading> targets, qsizetype count,
                                                        Consent consent)
{
    const Parameters asked = parametersOf(targets.first(count));
    Parameters watched = parametersOf(consent.held);
    for (const Parameter* parameter : asked) {
        if (parameter->isStored() && !watched.contains(parameter))
            watched << parameter;
    }
    const Result<> same = co_await m_reader.lookAgain(watched, consent.generation);
    const Result<QByteArray> bytes = same.and_then([&] { return bytesFor(targets); });
    if (!bytes)
        co_return bytes;
    const auto isHeld = [this](const Reading& target) {
        const Parameter& parameter = *target.parameter;
        return parameter.isStored()
               && isSameValue(parameter, m_readings.decoded(parameter).value, target.value);
    };
    if (std::ranges::all_of(targets.first(count), isHeld))
        co_return compareWith(identityIn(consent, asked)).map([] { return QByteArray(); });
    co_return compareWith(consent).map([&bytes] { return *bytes; });
}

Task<Result<>> CheckedWriter::write(Claim claim, QString key, Value value, Consent consent,
                                    std::optional<qint64> status)
{
    const Parameter* parameter = m_readings.profile().find(key);
    if (const Result<> settable = checkWritable(parameter, key); !settable)
        co_return settable;
    const Result<> prepared = co_await prepareWrite(claim, parameter, value, consent.generation);
    if (!prepared)
        co_return prepared;
    consent.generation = m_identification.generation();
    QList<Reading> targets{{.parameter = parameter,
                            .value = check(*parameter, value).value_or(value),
                            .time = m_clock.wallTime()}};
    if (parameter->sendsStatus)
        targets.append({m_readings.profile().find(parameter->statusFrom), status.value_or(0)});
    else if (status)
        targets.first().status = quint8(*status);

    co_return co_await send(claim, targets, 1, consent);
}

Task<Result<>> CheckedWriter::writeTogether(Claim claim, QList<Reading> targets, Consent consent)
{
    for (Reading& target : targets) {
        const Parameter* parameter = target.parameter;
        Result<> prepared = checkWritable(parameter, parameter->key);
        if (prepared)
            prepared = co_await prepareWrite(claim, parameter, target.value, consent.generation);
        if (!prepared)
            co_return prepared;
        consent.generation = m_identification.generation();
        target.value = check(*parameter, target.value).value_or(target.value);
    }
    co_return co_await send(claim, targets, targets.size(), consent);
}

void CheckedWriter::noteFates(QList<WriteReport>& reports, const QList<Reading>& targets,
                              bool isAllHeld, const Result<>& reply) const
{
    for (qsizetype index = 0; index < reports.size(); ++index) {
        const Reading& target = targets[index];
        const bool isHeld = isAllHeld || (reports.size() > 1 && m_readings.holds(target));
        reports[index].fate = fateAfter(isHeld, reply);
    }
}

Task<Result<>> CheckedWriter::send(Claim claim, QList<Reading> targets, qsizetype count,
                                   Consent consent)
{
    const Parameter* parameter = targets.first().parameter;
    // Also if the device is closed meanwhile.
    QList<WriteReport> reports(count);
    const auto reporting = qScopeGuard([&] {
        for (const WriteReport& report : std::as_const(reports))
            claim.report(report);
    });
    for (int attempt = 1;; ++attempt) {
        const Result<QByteArray> bytes = co_await lookBeforeWrite(targets, count, consent);
        if (!bytes)
            co_return stoppedBefore(attempt, *parameter, bytes.error());
        if (bytes->isEmpty()) {
            noteFates(reports, targets, true, {});
            co_return Result<>();
        }
        for (qsizetype index = 0; index < count; ++index)
            reports[index] = reportOn(*targets[index].parameter, targets[index].value);

        const Parameter* other = m_readings.profile().find(parameter->writtenTo);
        auto pending =
            m_scope.guard(m_transport.write(other != nullptr ? *other : *parameter, *bytes));
        const Result<> reply = co_await pending;
        if (!reply && reply.error().cause == Cause::ReadOnly) {
            noteNotWritten(reports);
            co_return reply;
        }
        if (parameter->key == m_readings.profile().orders.settingKey) {
            m_readings.forgetOrder();
            m_identification.castDoubt();
        }
        const Result<bool> applied = co_await proveWrite(targets, consent, patienceAfter(reply));
        if (!applied)
            co_return unconfirmedWrite(*parameter, applied.error());
        noteFates(reports, targets, *applied, reply);
        if (*applied)
            co_return Result<>();
        if (reply)
            co_return notKept(*parameter);
        if (!reply.error().isLineFault() || attempt == writeAttempts)
            co_return failedWrite(*parameter, explained(reply.error()));
    }
}

Task<Result<>> CheckedWriter::sendOnce(Claim claim, QString key, Access access, qint64 value,
                                       Consent consent)
{
    const Parameter* parameter = m_readings.profile().find(key);
    if (parameter == nullptr || parameter->access != access)
        co_return noSuchParameter(key);
    const Value code = value;
    Result<> ready = co_await prepareWrite(claim, parameter, code, consent.generation);
    const Parameters held = parametersOf(consent.held);
    if (ready)
        ready = co_await m_reader.lookAgain(held, m_identification.generation());
    // The caller must not take this for the fate of the command.
    if (!ready && ready.error().mayHaveArrived())
        co_return fail(Cause::NotSent, ready.error().message, ready.error().advice);
    const QList<Reading> targets{{parameter, code}};
    const Result<QByteArray> bytes =
        ready.and_then([&] { return compareWith(consent); }).and_then([&] {
            return bytesFor(targets);
        });
    if (!bytes)
        co_return fail(bytes.error());
    WriteReport report = reportOn(*parameter, code);
    const auto reporting = qScopeGuard([&] { claim.report(report); });
    auto pending = m_scope.guard(m_transport.write(*parameter, *bytes));
    const Result<> reply = co_await pending;
    if (reply || isAccepted(reply)) {
        report.fate = WriteReport::Fate::Acknowledged;
        co_return Result<>();
    }
    if (!reply.error().isLineFault())
        report.fate = WriteReport::Fate::NotWritten;
    // The silence may have been a restart, or a change of sensor.
    if (reply.error().isLineFault())
        m_identification.castDoubt();
    co_return fail(explained(reply.error()));
}

} // namespace lackmus
