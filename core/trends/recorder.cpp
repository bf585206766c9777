#include "core/trends/recorder.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/monitor.h"
#include "core/diagnostics/code_book.h"
#include "core/profile/codec.h"
#include "core/trends/trend_file.h"

namespace lackmus {
namespace {

Series& seriesIn(Trend& trend, const TrendChannel& channel)
{
    const auto known = std::ranges::find_if(trend.series, [&channel](const Series& series) {
        return series.channel.isSameAs(channel);
    });
    return known != trend.series.end() ? *known : trend.series.emplace_back(Series{channel});
}

Mark::Event eventOf(StatusLog::Change change)
{
    switch (change) {
    case StatusLog::Change::Came:
        return Mark::Event::MessageCame;
    case StatusLog::Change::Went:
        return Mark::Event::MessageWent;
    case StatusLog::Change::Covered:
        return Mark::Event::MessageDisplaced;
    }
    return Mark::Event::None;
}

Mark::Event eventOf(Outcome::State state)
{
    switch (state) {
    case Outcome::State::Stored:
        return Mark::Event::Stored;
    case Outcome::State::Unchanged:
        return Mark::Event::Unchanged;
    case Outcome::State::StillCalibrating:
        return Mark::Event::StillCalibrating;
    case Outcome::State::Unknown:
        return Mark::Event::Unknown;
    case Outcome::State::Mixed:
        return Mark::Event::Mixed;
    case Outcome::State::Unproved:
        return Mark::Event::Unproved;
    case Outcome::State::Unexpected:
        return Mark::Event::Unexpected;
    }
    return Mark::Event::None;
}

/// A device without a tag or a serial number goes by its type and address.
TrendChannel channelOf(const Device& device)
{
    const Identity& identity = device.identity();
    // It is stored, and must not change with the language.
    return {.tag = identity.tag.isEmpty()
                       ? QString("%1 @%2").arg(device.profile().name.english).arg(device.address())
                       : identity.tag,
            .serialNumber = identity.serialNumber,
            .simulated = identity.simulated};
}

/// In both languages, as far as the profile has them.
Text wordingOf(const Device& device, const Message& message)
{
    Text text{message.text, message.text};
    if (const Parameter* flag = device.profile().find(message.key))
        text = flag->label;
    else if (message.code)
        text = explainCode(device.profile(), *message.code).text;
    return {joinFilled({message.shortName(), text.english}, " "),
            joinFilled({message.shortName(), text.german}, " ")};
}

} // namespace

Parameters recordable(const Device& device)
{
    const Profile& profile = device.profile();
    Parameters found = device.parameters(profile.valueKeys);
    for (const Parameter* parameter : device.parameters()) {
        if (parameter->poll == Poll::Live && parameter->isReal() && !found.contains(parameter))
            found << parameter;
    }
    found.removeIf([&device](const Parameter* parameter) {
        return parameter->type > Type::Float || parameter->type == Type::Bits
               || parameter->poll < Poll::Slow
               || device.reading(*parameter).quality == Quality::Unassigned;
    });
    return found;
}

Recorder::Recorder(Clock& clock)
    : m_clock(clock)
    , m_wakeLock(clock)
    , m_timer(clock)
    , m_worker(clock)
{
}

Recorder::~Recorder()
{
    m_watching.reset();
    if (m_waitingCount > 0)
        m_worker.run([path = m_path, rest = m_waiting] { return trend_file::append(path, rest); });
}

Stamp Recorder::now() const
{
    return m_clock.wallTime().toSecsSinceEpoch() * 1000;
}

void Recorder::beginFile()
{
    const QString stem = trend_file::folder(m_simulated) + u'/'
                         + m_clock.wallTime().toString(u"yyyy-MM-dd_HH-mm-ss_") + m_name;
    const QString before = std::exchange(m_path, stem + ".trend");
    for (int number = 2; m_path == before || QFileInfo::exists(m_path); ++number)
        m_path = stem + QString("-%1.trend").arg(number);
    m_inFile = 0;
}

void Recorder::start(const QList<Source>& sources, Duration interval)
{
    if (sources.isEmpty() || isRunning())
        return;
    m_interval = interval / 1ms;
    m_name = fileNamePart(sources.first().device->title());
    m_simulated = std::ranges::any_of(
        sources, [](const Source& source) { return source.device->identity().simulated; });
    m_tail = {};
    m_saved = 0;
    // What could not be written so far goes into the new file.
    beginFile();
    m_watching = std::make_unique<QObject>();
    for (const Source& source : sources)
        watch(source);
    write();
    emit changed();
}

void Recorder::watch(const Source& source)
{
    ++m_sources;
    const Device& device = *source.device;
    auto tracks = std::make_shared<QList<Track>>();
    for (const Parameter* parameter : source.parameters)
        tracks->append({parameter});
    connect(source.monitor, &Monitor::polled, m_watching.get(), [this, &device, tracks] {
        for (Track& track : *tracks)
            take(device, track);
    });
    connect(source.monitor, &QObject::destroyed, m_watching.get(),
            [this, gone = channelOf(device)] {
                mark(gone, Mark::Kind::Diagnostic, Mark::Event::Disconnected);
                if (m_sources == 1)
                    stop();
                else
                    --m_sources;
            });
    connect(source.statusLog, &StatusLog::rowsInserted, m_watching.get(),
            [this, &device, log = source.statusLog] {
                const StatusLog::Event& event = log->events().first();
                mark(channelOf(device), Mark::Kind::Diagnostic, eventOf(event.change),
                     wordingOf(device, event.message));
            });
    connect(source.calibration, &Calibration::phaseChanged, m_watching.get(),
            [this, &device, calibration = source.calibration] {
                if (calibration->phase() == Calibration::Phase::Starting)
                    mark(channelOf(device), Mark::Kind::Calibration, Mark::Event::CalibrationBegan);
                else if (calibration->phase() == Calibration::Phase::Done)
                    mark(channelOf(device), Mark::Kind::Calibration,
                         eventOf(calibration->outcome().state));
            });
}

void Recorder::take(const Device& device, Track& track)
{
    const Reading reading = device.reading(*track.parameter);
    const Sample sample{now(), reading.number().value_or(Sample::gap)};
    const bool edge = !track.channel || sample.isGap() != track.last.isGap();
    // A slow value is not taken twice. A clock that was set back does not stall the recording.
    const bool fresh = sample.isGap() || reading.time != track.readAt;
    if (!edge
        && (!fresh
            || (sample.time >= track.last.time && sample.time - track.last.time < m_interval)))
        return;
    // A bad reading may have lost its unit and its device's name.
    if (!sample.isGap()) {
        // A serial number that is read late does not make it another device.
        const bool nameless = track.channel && track.channel->serialNumber.isEmpty();
        TrendChannel& channel = track.channel.emplace(channelOf(device));
        if (nameless)
            channel.serialNumber.clear();
        channel.key = track.parameter->key;
        channel.name = track.parameter->label;
        channel.unit = reading.unit;
    }
    track.readAt = reading.time;
    track.last = sample;
    if (track.channel)
        add(*track.channel, sample);
}

void Recorder::add(const TrendChannel& channel, Sample sample)
{
    seriesIn(m_waiting, channel).samples.push_back(sample);
    ++m_waitingCount;
    std::vector<Sample>& recent = seriesIn(m_tail, channel).samples;
    if (recent.size() >= tailLength)
        recent.erase(recent.begin());
    recent.insert(std::ranges::upper_bound(recent, sample.time, {}, &Sample::time), sample);
}

void Recorder::mark(const TrendChannel& device, Mark::Kind kind, Mark::Event event,
                    const Text& detail)
{
    const Mark made{.time = now(),
                    .kind = kind,
                    .event = event,
                    .detail = detail,
                    .tag = device.tag,
                    .serialNumber = device.serialNumber};
    m_waiting.marks << made;
    ++m_waitingCount;
    if (m_tail.marks.size() >= qsizetype(tailLength))
        m_tail.marks.removeFirst();
    m_tail.marks << made;
}

void Recorder::stop()
{
    if (std::exchange(m_sources, 0) == 0)
        return;
    m_watching.reset();
    write();
}

void Recorder::write()
{
    if (m_waitingCount > mostWaiting) {
        m_sources = 0;
        m_watching.reset();
    }
    m_wakeLock.hold(isRunning());
    for (Series& series : m_tail.series)
        series.settle();
    if (!m_writing && m_waitingCount > 0) {
        if (m_inFile >= samplesPerFile)
            beginFile();
        m_writing = true;
        const Trend batch = std::exchange(m_waiting, {});
        whenDone(this,
                 m_worker.run([path = m_path, batch] { return trend_file::append(path, batch); }),
                 [this, batch, count = std::exchange(m_waitingCount, 0)](const Result<>& result) {
                     written(batch, count, result);
                 });
    }
    if (isRunning() || !isSaved())
        m_timer.start(writeInterval, [this] { write(); });
    emit changed();
}

void Recorder::written(const Trend& batch, qsizetype count, const Result<>& result)
{
    m_writing = false;
    m_problem = result ? std::nullopt : std::optional(result.error());
    if (result) {
        m_saved += count - batch.marks.size();
        m_inFile += count;
    } else {
        for (const Series& series : batch.series) {
            std::vector<Sample>& waiting = seriesIn(m_waiting, series.channel).samples;
            waiting.insert(waiting.begin(), series.samples.begin(), series.samples.end());
        }
        m_waiting.marks = batch.marks + m_waiting.marks;
        m_waitingCount += count;
    }
    emit changed();
}

} // namespace lackmus
