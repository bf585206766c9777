#include "core/device/endpoint.h"
#include "core/profile/comparison.h"
#include "core/simulator/adapter.h"
#include "core/simulator/controller.h"
#include "core/simulator/plant.h"
#include "core/simulator/tcp_listener.h"
#include "core/traffic/traffic_log.h"
#include "tests/bench/figures.h"
#include "tests/campaign/campaign.h"
#include "tests/support/rig.h"
#include "tests/support/suite.h"

#include <deque>

namespace lackmus::test {

namespace {

/// A device under trial, with the simulator's own view of it.
struct TrialDevice {
    Device* device = nullptr;
    sim::Server* server = nullptr;
    sim::DpRecords* records = nullptr; ///< In place of the server, on PROFIBUS.
    Parameters settings;
    Parameters values;
    QString trigger;
    /// What each parameter that is being read has held since that began.
    QHash<const Parameter*, QList<Value>> held;
    int turn = 0;
    bool busy = false;
    bool mayWrite = false;

    [[nodiscard]] Value truth(const Parameter* parameter) const
    {
        return records != nullptr ? records->get(parameter->key) : server->get(parameter->key);
    }

    void set(const Parameter* parameter, const Value& value) const
    {
        records != nullptr ? records->set(parameter->key, value)
                           : server->set(parameter->key, value);
    }

    [[nodiscard]] int actsTaken() const
    {
        const auto* liquiline = qobject_cast<sim::Liquiline*>(server);
        return records != nullptr ? records->writesTaken()
                                  : server->storedWrites()
                                        + (liquiline != nullptr ? liquiline->commandsTaken() : 0);
    }

    /// No two of the latest are alike, so that a reply to another request shows.
    Value fresh(const Parameter* parameter)
    {
        return std::max(rangeOf(*parameter).first, 0.0) + 1 + ++turn % 47;
    }

    /// Then the replies to two tries at one read differ, and the second is no mere repetition.
    void drift()
    {
        for (auto entry = held.begin(); entry != held.end(); ++entry) {
            set(entry.key(), fresh(entry.key()));
            *entry << truth(entry.key());
        }
    }
};

/// Reads, writes and commands at random on one line, and checks each against the simulator.
class LineTrial : public QObject
{
public:
    LineTrial(Framing framing, bool network, int run)
        : m_dice(run)
        , m_listener(m_clock, m_plant.line(), framing)
    {
        const bool profibus = framing == Framing::Profibus;
        const QStringList names =
            profibus ? QStringList{"eh-liquiline-profibus@1", "eh-liquiline-profibus@2"}
                     : QStringList{"jumo-digiline@1", "eh-liquiline@2", "jumo-202530@3",
                                   "kobold-apm1@250"};
        for (const QString& name : names)
            static_cast<void>(m_plant.add(name, {9600, CharFormat::N1}));
        m_plant.line().setFraming(framing);
        std::unique_ptr<Link> link;
        if (network && m_listener.listen(0))
            link =
                makeLink(m_clock, {true, QString("127.0.0.1:%1").arg(m_listener.port()), framing})
                    .value();
        else
            link = std::make_unique<sim::Adapter>(m_plant.wire(), "trial");
        m_adapter = qobject_cast<sim::Adapter*>(link.get());
        m_connection = std::make_unique<Connection>(m_clock, std::move(link), framing);
        m_log = std::make_unique<TrafficLog>(*m_connection);
        for (const QString& name : names)
            enlist(name.section(u'@', 0, 0), name.section(u'@', 1).toInt());
        m_plant.line().setScript([this](const Frame& request) {
            return overhear(request.unit, !modbus::isRead(modbus::toRequest(request.pdu)));
        });
        m_plant.profibus().setScript([this](const profibus::Telegram& request) {
            const bool outputs = !request.toSap && !request.data.isEmpty();
            return overhear(request.to, outputs || request.toSap == profibus::sap::setAddress
                                            || request.data.startsWith('\x5F'));
        });
    }

    /// From now on many replies come late, from devices that queue requests and whose values move.
    void keepToLateReplies()
    {
        m_onlyLate = m_drifting = true;
        m_plant.line().setQueueing(true);
    }

    [[nodiscard]] qint64 transactions() const { return m_connection->counters().requests; }

    void runRound()
    {
        const int failedBefore = failures;
        if (!m_onlyLate && m_dice.percent(8)) {
            m_plant.wire().setFaults(m_dice.ailments());
            m_plant.line().setQueueing(m_dice.percent(50));
            m_drifting = m_dice.percent(50);
            m_mishapShare = std::array{0, 5, 15, 35}.at(m_dice.below(4));
        }
        if (m_dice.percent(3))
            interrupt();
        for (TrialDevice& subject : m_subjects) {
            for (const Parameter* parameter : subject.settings + subject.values)
                subject.set(parameter, subject.fresh(parameter));
            const int choice = m_dice.below(10);
            subject.busy = true;
            if (m_dice.percent(2) && subject.server != nullptr)
                writeToSuccessor(subject);
            else if (choice < 6)
                read(subject);
            else if (choice < 9 || subject.trigger.isEmpty())
                write(subject);
            else
                command(subject);
        }
        await([this] { return std::ranges::none_of(m_subjects, &TrialDevice::busy); });
        // A repeated reply may answer the very same read, so values do not change within its delay.
        const Instant rested =
            m_clock.now() + 20ms
            + (m_dice.percent(failures > failedBefore ? 80 : 20) ? m_dice.upTo(3s) : 0us);
        await([&] { return m_clock.now() >= rested; });
    }

    QStringList flaws;
    int goodValues = 0;
    int confirmedWrites = 0;
    int failures = 0;
    int swaps = 0;

private:
    void await(const std::function<bool()>& done)
    {
        // The loopback interface delivers at once, but only the event loop fetches it.
        for (const Instant end = m_clock.now() + 1h; !done();) {
            for (int hop = 0; hop < 2 && m_adapter == nullptr; ++hop)
                QCoreApplication::processEvents();
            m_clock.advanceUntil(done, 5ms);
            if (m_clock.now() > end)
                qFatal("The task never ended");
        }
    }

    void enlist(const QString& id, int address)
    {
        const bool profibus = m_connection->framing() == Framing::Profibus;
        TrialDevice& subject = m_subjects.emplace_back();
        whenDone(
            this,
            m_connection->attach({9600, profibus ? CharFormat::E1 : CharFormat::N1, address, id}),
            [&subject](const Result<Device*>& device) { subject.device = device.value(); });
        await([&subject] { return subject.device != nullptr; });
        if (profibus) {
            subject.records =
                std::ranges::find(m_plant.profibus().stations(), address, &sim::DpStation::address)
                    ->records();
            subject.records->model().set("ai5_status", qint64{0});
            subject.values = subject.device->parameters({"ai5"});
        } else {
            subject.server = m_plant.line().devices().at(qsizetype(m_subjects.size()) - 1);
        }
        QHash<Type, int> taken;
        for (const Parameter* parameter : subject.device->parameters()) {
            const auto [lowest, highest] = rangeOf(*parameter);
            const bool plain = parameter->access == Access::Setting && parameter->texts.isEmpty()
                               && parameter->scale == 1 && !parameter->optional
                               && (parameter->minimumFrom + parameter->maximumFrom).isEmpty()
                               && parameter->key != u"response_delay"
                               && parameter->key != u"watchdog";
            if (plain && highest - std::max(lowest, 0.0) >= 50
                && (parameter->type == Type::Float || parameter->type == Type::U16)
                && ++taken[parameter->type] <= 3)
                subject.settings << parameter;
        }
        if (subject.device->profile().family.startsWith("liquiline"))
            subject.trigger = profibus ? "clear_last_code" : "modbus_counters_command";
    }

    sim::Faults overhear(int address, bool isWrite)
    {
        const auto subject = std::ranges::find(
            m_subjects, address, [](const TrialDevice& one) { return one.device->address(); });
        if (isWrite && (subject == m_subjects.end() || !subject->mayWrite))
            flaws << QString("a write to %1 that nobody asked for").arg(address);
        if (subject != m_subjects.end() && m_drifting)
            subject->drift();
        if (m_onlyLate)
            return m_dice.percent(50) ? sim::Fault::LateReply : sim::Faults();
        return m_dice.percent(m_mishapShare) ? m_dice.mishap() : sim::Faults();
    }

    /// Pulls the adapter, or silences one device, for a while.
    void interrupt()
    {
        const Instant start = m_clock.now() + m_dice.upTo(500ms);
        const Instant end = start + m_dice.upTo(6s);
        const bool adapter = m_adapter != nullptr && m_dice.percent(50);
        const int victim = m_subjects[m_dice.below(qsizetype(m_subjects.size()))].device->address();
        for (const bool on : {false, true}) {
            m_clock.schedule(on ? end : start, [=, this] {
                if (adapter)
                    m_adapter->setPlugged(on);
                // A Kobold that loses power loses what was written, too.
                for (sim::Server* server : m_plant.line().devices()) {
                    if (!adapter && server->serverAddress() == victim
                        && qobject_cast<sim::Kobold*>(server) == nullptr)
                        server->setPowered(on);
                }
                for (sim::DpStation& station : m_plant.profibus().stations()) {
                    if (!adapter && station.address() == victim)
                        station.setPowered(on);
                }
            });
        }
    }

    void blame(const TrialDevice& subject, const QString& what)
    {
        if (flaws.isEmpty())
            printLastFrames(*m_log);
        flaws << QString("%1 at %2 s: %3")
                     .arg(subject.device->profile().id)
                     .arg(toSeconds(m_clock.now()))
                     .arg(what);
    }

    void read(TrialDevice& subject)
    {
        const Parameters all = subject.settings + subject.values;
        const Parameters wanted{all[m_dice.below(all.size())], all[m_dice.below(all.size())]};
        for (const Parameter* parameter : wanted)
            subject.held[parameter] = {subject.truth(parameter)};
        whenDone(this,
                 subject.device->read(wanted,
                                      m_dice.percent(50) ? Priority::User : Priority::Background),
                 [this, &subject](const Snapshot& snapshot) {
                     for (const Reading& reading : snapshot.readings) {
                         goodValues += int(reading.quality == Quality::Good);
                         if (reading.quality < Quality::Bad
                             && !subject.held[reading.parameter].contains(reading.value))
                             blame(subject, "a wrong value of " + reading.parameter->key);
                     }
                     failures += int(snapshot.error.has_value());
                     subject.held.clear();
                     subject.busy = false;
                 });
    }

    void write(TrialDevice& subject)
    {
        const Parameter* target = subject.settings[m_dice.below(subject.settings.size())];
        const Value value = subject.fresh(target);
        QHash<const Parameter*, Value> before;
        for (const Parameter* parameter : subject.settings)
            before[parameter] = subject.truth(parameter);
        subject.mayWrite = true;
        whenDone(this, subject.device->write(claimOn(*subject.device), target->key, value),
                 [=, this, &subject, acts = subject.actsTaken()](const Result<>& written) {
                     const bool applied = isSameValue(*target, subject.truth(target), value);
                     if (subject.actsTaken() > acts + 1)
                         blame(subject, "written twice: " + target->key);
                     if (applied != written.has_value() && causeOf(written) != Cause::Unconfirmed)
                         blame(subject,
                               "the write of " + target->key + " was told as: " + errorOf(written));
                     for (const Parameter* parameter : subject.settings) {
                         if (subject.truth(parameter) != before[parameter]
                             && (parameter != target || !applied))
                             blame(subject, "changed unasked: " + parameter->key);
                     }
                     ++(written ? confirmedWrites : failures);
                     subject.busy = subject.mayWrite = false;
                 });
    }

    /// Another device takes its place while the user is being asked.
    void writeToSuccessor(TrialDevice& subject)
    {
        whenDone(this, subject.device->prepareConsent(),
                 [this, &subject](const Result<Consent>& consent) {
                     subject.busy = consent.has_value();
                     if (!consent)
                         return;
                     // It takes a while, so that no reply of the first one is still under way.
                     m_clock.schedule(m_clock.now() + 12s, [this, &subject, agreed = *consent] {
                         subject.server->becomeAnother();
                         const Parameter* target = subject.settings.first();
                         whenDone(this,
                                  subject.device->write(claimOn(*subject.device), target->key,
                                                        subject.fresh(target), agreed),
                                  [this, &subject](const Result<>& written) {
                                      if (written)
                                          blame(subject,
                                                "a write to another device was told as done");
                                      ++swaps;
                                      subject.busy = false;
                                  });
                     });
                 });
    }

    void command(TrialDevice& subject)
    {
        subject.mayWrite = true;
        whenDone(this, subject.device->trigger(claimOn(*subject.device), subject.trigger, 1),
                 [this, &subject, acts = subject.actsTaken()](const Result<>& sent) {
                     if (subject.actsTaken() > acts + 1)
                         blame(subject, "a command was carried out twice");
                     if (sent && subject.actsTaken() == acts)
                         blame(subject, "a lost command was told as sent");
                     subject.busy = subject.mayWrite = false;
                 });
    }

    Dice m_dice;
    int m_mishapShare = 10;
    bool m_drifting = false;
    bool m_onlyLate = false;
    VirtualClock m_clock{testEpoch()};
    sim::Plant m_plant{m_clock};
    sim::TcpListener m_listener;
    sim::Adapter* m_adapter = nullptr;
    std::deque<TrialDevice> m_subjects;
    std::unique_ptr<Connection> m_connection;
    std::unique_ptr<TrafficLog> m_log;
};

} // namespace

class TransactionsTest : public Suite
{
    Q_OBJECT

private slots:
    static void nothingWrongUnaskedOrTwice_data()
    {
        using enum Framing;
        QTest::addColumn<int>("framing");
        QTest::addColumn<bool>("network");
        QTest::newRow("RTU") << int(Rtu) << false;
        QTest::newRow("ASCII") << int(Ascii) << false;
        QTest::newRow("TCP") << int(Tcp) << true;
        QTest::newRow("gateway") << int(Rtu) << true;
        QTest::newRow("PROFIBUS") << int(Profibus) << false;
    }

    static void nothingWrongUnaskedOrTwice()
    {
        QFETCH(const int, framing);
        QFETCH(const bool, network);
        LineTrial trial(Framing(framing), network, framing);
        while (trial.transactions() < campaignSize(1000, 20'000))
            trial.runRound();
        printFigure(QString("%1: %2 transactions, %3 good values, %4 confirmed writes, %5 failures "
                            "told, %6 swaps, %7 flaws")
                        .arg(QTest::currentDataTag())
                        .arg(trial.transactions())
                        .arg(trial.goodValues)
                        .arg(trial.confirmedWrites)
                        .arg(trial.failures)
                        .arg(trial.swaps)
                        .arg(trial.flaws.size()));
        QCOMPARE(trial.flaws.mid(0, 4).join("; "), "");
        // A line on which nothing works, or nothing fails, would prove nothing.
        QVERIFY(trial.goodValues > 20 && trial.confirmedWrites > 3 && trial.failures > 0);
    }

    /// In the mix above, a short run seldom has a late reply that fits the next request.
    static void aLateReplyIsNeverTakenForAnother()
    {
        LineTrial trial(Framing::Rtu, false, 7);
        trial.keepToLateReplies();
        while (trial.transactions() < 4000)
            trial.runRound();
        QCOMPARE(trial.flaws.mid(0, 4).join("; "), "");
        QVERIFY(trial.goodValues > 20 && trial.failures > 0);
    }
};

LACKMUS_TEST(TransactionsTest)

} // namespace lackmus::test

#include "transactions_test.moc"
