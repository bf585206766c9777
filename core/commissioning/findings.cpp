#include "core/commissioning/findings.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {
namespace {

using Finding = std::optional<LineFinding>;
using FindingKind = LineFinding::Kind;
using Sample = LineEvidence::Sample;

/// Behind a gateway, the line settings are not known.
QString placeIn(const LineEvidence& evidence, int address, const Dialect& dialect)
{
    return Tr::tr("Address %1").arg(address)
           + (evidence.network ? QString() : ", " + dialect.text());
}

Finding otherMaster(const LineEvidence& evidence)
{
    if (!evidence.traffic)
        return {};
    return LineFinding{
        .kind = FindingKind::OtherMaster,
        .title = Tr::tr("Another master is talking on this line."),
        .evidence =
            evidence.foreignRequests > 0
                ? Tr::tr("Requests heard that were not ours: %1.").arg(evidence.foreignRequests)
                : Tr::tr(
                      "%1 bytes came unasked, in runs as long as frames. A master at another baud "
                      "rate cannot be told from heavy interference.")
                      .arg(evidence.idleBytes),
        .remedy = Tr::tr("Stop the PLC or controller, or take the device off its bus.")};
}

Finding otherProgram(const LineEvidence& evidence)
{
    // Where every reply arrives, it takes none.
    if (evidence.suspicion.isEmpty() || !evidence.sent
        || (evidence.tested && evidence.errorRate() == 0))
        return {};
    return LineFinding{.kind = FindingKind::OtherProgram,
                       .title = Tr::tr("Another program uses this port."),
                       .evidence = evidence.suspicion,
                       .remedy = Tr::tr("Then check the line again.")};
}

Finding silenceOnNetwork(const LineEvidence& evidence)
{
    const QString behind = Tr::tr("Check the address, the device's power and wiring, and the baud "
                                  "rate and format that the gateway uses.");
    if (const auto report = evidence.first.value_or(Sample()).remark)
        return LineFinding{.kind = FindingKind::Silence,
                           .title = Tr::tr("The gateway answers, but no device behind it does."),
                           .evidence = report->message,
                           .remedy = behind};
    return LineFinding{
        .kind = FindingKind::Silence,
        .title = Tr::tr("Nothing answers."),
        .evidence = Tr::tr(
            "The network connection is up, but no reply came at the addresses that were tried."),
        .remedy = Tr::tr("Check whether Modbus TCP or RTU is spoken there.") + u' ' + behind};
}

Finding silence(const LineEvidence& evidence)
{
    if (!evidence.sent || evidence.tested)
        return {};
    if (evidence.network)
        return silenceOnNetwork(evidence);
    return LineFinding{
        .kind = FindingKind::Silence,
        .title = Tr::tr("Nothing answers."),
        .evidence =
            Tr::tr("No reply at the likely addresses with any baud rate or format.") + u' '
            + (evidence.echo
                   ? Tr::tr("The adapter echoes, so the port is the right one. Software cannot "
                            "tell missing power from swapped wires.")
                   : Tr::tr(
                         "Software cannot tell missing power from swapped wires or a wrong port.")),
        .remedy =
            Tr::tr("Check the device's power. Swap A and B, which does no harm. Check that this "
                   "port is the adapter. A Liquiline needs up to 2 minutes to start, and a Kobold "
                   "does not answer while its setup cable is plugged in.")
            + u' '
            + Tr::tr("The adapter must switch between sending and receiving by itself, and no "
                     "other program may have its port open.")};
}

Finding wrongPlace(const LineEvidence& evidence)
{
    const auto& hit = evidence.tested;
    if (!hit)
        return {};
    const QString seen = Tr::tr("No reply at the given settings, but a device answers here: %1.")
                             .arg(placeIn(evidence, hit->address, hit->dialect));
    if (evidence.askedAddress.value_or(hit->address) != hit->address)
        return LineFinding{
            .kind = FindingKind::WrongAddress,
            .title = Tr::tr("The address is wrong, or that device is dead."),
            .evidence = seen,
            .remedy = Tr::tr("The line itself works. Find the devices on it, and check the "
                             "address and power of the missing one.")};
    if (hit->dialect != evidence.asked && evidence.settingsGiven)
        return LineFinding{.kind = FindingKind::WrongSettings,
                           .title = Tr::tr("The baud rate or format is wrong."),
                           .evidence = seen,
                           .remedy = Tr::tr("Connect with those settings, or set the device to %1.")
                                         .arg(evidence.asked.text())};
    return {};
}

Finding wrongReply(const LineEvidence& evidence)
{
    const auto misfit =
        std::ranges::find(evidence.samples, Sample::Outcome::Misfit, &Sample::outcome);
    if (misfit == evidence.samples.end())
        return {};
    const Error error = misfit->remark.value_or(Error());
    return LineFinding{.kind = FindingKind::WrongReply,
                       .title = Tr::tr("Replies do not fit their request: %1 of %2.")
                                    .arg(evidence.count(Sample::Outcome::Misfit))
                                    .arg(evidence.samples.size()),
                       .evidence = error.message,
                       .remedy = error.advice};
}

Finding busyDevice(const LineEvidence& evidence)
{
    const qsizetype busy = evidence.count(Sample::Outcome::Busy);
    if (busy == 0)
        return {};
    return LineFinding{
        .kind = FindingKind::Busy,
        .title = Tr::tr("The device or gateway says that it is busy."),
        .evidence =
            Tr::tr("%1 of %2 requests were put off.").arg(busy).arg(evidence.samples.size()),
        .remedy = Tr::tr(
            "Let it finish what it is doing, or take other clients off the gateway. Then check "
            "again.")};
}

Finding errors(const LineEvidence& evidence)
{
    using enum Sample::Outcome;
    const qsizetype total = evidence.samples.size();
    const qsizetype bad =
        evidence.count(Silent) + evidence.count(Damaged) + evidence.count(Doubled);
    const auto longOnes = qsizetype(std::ranges::count(evidence.samples, true, &Sample::isLong));
    const qsizetype longBad = evidence.count(Silent, true) + evidence.count(Damaged, true)
                              + evidence.count(Doubled, true);
    if (evidence.count(Doubled) >= 2) {
        return LineFinding{
            .kind = FindingKind::SharedAddress,
            .title = Tr::tr("Two devices share this address."),
            .evidence = Tr::tr("%1 of %2 requests got two replies.")
                            .arg(evidence.count(Doubled))
                            .arg(total),
            .remedy = Tr::tr("Connect them one at a time, and give each an address of its own.")};
    }
    if (total > 0 && evidence.count(Damaged) * 10 >= total * 9) {
        return LineFinding{
            .kind = FindingKind::SharedAddress,
            .title = Tr::tr("Two devices probably share this address."),
            .evidence = Tr::tr("%1 of %2 replies were garbled, however short. Software cannot tell "
                               "this from a "
                               "wrong parity or a very bad cable.")
                            .arg(evidence.count(Damaged))
                            .arg(total),
            .remedy = Tr::tr("Connect them one at a time, and give each an address of its own.")};
    }
    if (bad == 0)
        return {};
    const QString counts =
        longOnes == 0
            ? Tr::tr("%1 of %2 replies were damaged or missing.").arg(bad).arg(total)
            : Tr::tr("Damaged or missing: %1 of %2 long replies, and %3 of %4 short ones.")
                  .arg(longBad)
                  .arg(longOnes)
                  .arg(bad - longBad)
                  .arg(total - longOnes);
    QString termination = Tr::tr("Terminate the line at its two ends and nowhere else. Use a "
                                 "twisted pair, shorten the stubs, or lower the baud rate.");
    if (evidence.terminated)
        termination += u' '
                       + (*evidence.terminated
                              ? Tr::tr("This device is terminated, which is right only at an end.")
                              : Tr::tr("This device is not terminated."));
    if (longBad >= 3 && longBad >= 2 * (bad - longBad))
        return LineFinding{.kind = FindingKind::LengthErrors,
                           .title = Tr::tr("Long frames get damaged: termination or cable."),
                           .evidence =
                               counts + u' '
                               + Tr::tr("Software cannot tell reflections from a poor cable."),
                           .remedy = termination};
    return LineFinding{
        .kind = FindingKind::RandomErrors,
        .title = Tr::tr("Some frames get lost or damaged."),
        .evidence = counts,
        .remedy =
            Tr::tr("Look for a loose contact, a missing shield or ground, and motor cables nearby.")
            + u' ' + termination};
}

Finding slowDevice(const LineEvidence& evidence)
{
    const Duration median = evidence.medianResponse().value_or(0us);
    if (median <= 300ms)
        return {};
    return LineFinding{
        .kind = FindingKind::SlowDevice,
        .title = Tr::tr("The device is slow."),
        .evidence =
            Tr::tr("It takes %1 ms to answer. Software cannot tell this from a slow gateway.")
                .arg(median / 1ms),
        .remedy =
            Tr::tr(
                "Give every master a timeout of %1 ms at least. On a digiLine, look at the minimum "
                "response time.")
                .arg((median / 100ms + 3) * 100)};
}

Finding idleNoise(const LineEvidence& evidence)
{
    const qsizetype idle = evidence.traffic ? 0 : evidence.idleBytes;
    const auto around = std::ranges::count_if(
        evidence.samples, [](const Sample& sample) { return sample.noiseBytes > 0; });
    if (idle < 2 && around < 2)
        return {};
    return LineFinding{
        .kind = FindingKind::IdleNoise,
        .title = Tr::tr("The idle line floats."),
        .evidence = Tr::tr("Stray bytes while nobody was sending: %1. Replies with stray bytes "
                           "around them: %2.")
                        .arg(idle)
                        .arg(around),
        .remedy = Tr::tr(
            "Switch on bias resistors at one place, usually the adapter, and connect the signal "
            "ground.")};
}

Finding echo(const LineEvidence& evidence)
{
    if (!evidence.echo)
        return {};
    return LineFinding{.kind = FindingKind::Echo,
                       .title = Tr::tr("The adapter echoes what it sends."),
                       .evidence = Tr::tr("Our own requests came back."),
                       .remedy =
                           Tr::tr("Lackmus copes with that. Other programs may take the echo for a "
                                  "reply: turn it off at the adapter if it has a jumper.")};
}

Finding usbLatency(const LineEvidence& evidence)
{
    const Duration notable =
        std::max<Duration>(12ms, evidence.tested.value_or(Hit()).dialect.settings.wireTime(4));
    const auto pieces = std::ranges::count_if(evidence.samples, [notable](const Sample& sample) {
        return sample.outcome == Sample::Outcome::Good && sample.longestPause >= notable;
    });
    if (pieces == 0 || pieces * 4 < evidence.samples.size())
        return {};
    return LineFinding{
        .kind = FindingKind::UsbLatency,
        .title = Tr::tr("The adapter holds bytes back."),
        .evidence = Tr::tr("%1 of %2 replies came in pieces more than %3 ms apart.")
                        .arg(pieces)
                        .arg(evidence.samples.size())
                        .arg(notable / 1ms),
        .remedy = Tr::tr("Lackmus copes with that. Setting the driver's latency timer to 1 ms "
                         "makes the line faster, and helps other programs.")};
}

} // namespace

QList<LineFinding> findingsOf(const LineEvidence& evidence)
{
    QList<LineFinding> findings;
    for (const auto rule : {otherMaster, otherProgram, silence, wrongPlace, wrongReply, busyDevice,
                            errors, slowDevice, idleNoise, echo, usbLatency}) {
        if (const Finding finding = rule(evidence))
            findings << *finding;
    }
    return findings;
}

QString codeOf(LineFinding::Kind kind)
{
    switch (kind) {
    case LineFinding::Kind::OtherMaster:
        return "other-master";
    case LineFinding::Kind::OtherProgram:
        return "other-program";
    case LineFinding::Kind::Silence:
        return "silence";
    case LineFinding::Kind::WrongSettings:
        return "wrong-settings";
    case LineFinding::Kind::WrongAddress:
        return "wrong-address";
    case LineFinding::Kind::SharedAddress:
        return "shared-address";
    case LineFinding::Kind::WrongReply:
        return "wrong-reply";
    case LineFinding::Kind::Busy:
        return "busy";
    case LineFinding::Kind::LengthErrors:
        return "length-errors";
    case LineFinding::Kind::RandomErrors:
        return "random-errors";
    case LineFinding::Kind::SlowDevice:
        return "slow-device";
    case LineFinding::Kind::IdleNoise:
        return "idle-noise";
    case LineFinding::Kind::Echo:
        return "echo";
    case LineFinding::Kind::UsbLatency:
        return "usb-latency";
    }
    return {};
}

QStringList progressOf(const LineEvidence& evidence)
{
    QStringList lines;
    if (evidence.listened)
        lines << (evidence.traffic ? Tr::tr("Another master is talking on this line.")
                                   : Tr::tr("No other master was heard."));
    if (evidence.first && evidence.first->outcome == Sample::Outcome::Silent) {
        lines << Tr::tr("No reply here: %1.")
                     .arg(placeIn(evidence, evidence.askedAddress.value_or(1), evidence.asked))
              << Tr::tr("Looking for a device elsewhere…");
    }
    if (const auto& hit = evidence.tested)
        lines << Tr::tr("Something answers here: %1.")
                     .arg(placeIn(evidence, hit->address, hit->dialect));
    return lines;
}

QStringList summaryOf(const LineEvidence& evidence)
{
    const auto& hit = evidence.tested;
    if (!hit)
        return evidence.sent ? QStringList() : QStringList{Tr::tr("Nothing was sent.")};
    const QString name = hit->problem.isEmpty() ? hit->describe() : Tr::tr("Unknown Modbus device");
    QStringList lines{Tr::tr("Tested: %1, address %2, %3.")
                          .arg(name, QString::number(hit->address),
                               evidence.network ? Tr::tr("over the network") : hit->dialect.text()),
                      Tr::tr("Error rate: %1 % of %2 requests.")
                          .arg(formatNumber(100 * evidence.errorRate(), 0))
                          .arg(evidence.samples.size())};
    if (const auto median = evidence.medianResponse())
        lines.last() += u' ' + Tr::tr("Median response time: %1 ms.").arg(*median / 1ms);
    if (evidence.longRegisters == 0)
        lines << Tr::tr("Long frames were not tried, since the device's registers are not known.");
    QStringList own;
    for (const Reading& reading : evidence.deviceCounters)
        own << reading.parameter->label.get() + ": " + formatReading(reading);
    if (!own.isEmpty())
        lines << Tr::tr("The device reports, as of its last update: %1.").arg(own.join("; "));
    return lines;
}

} // namespace lackmus
