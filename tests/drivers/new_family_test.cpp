#include "core/profile/loader.h"
#include "tests/support/plant_rig.h"
#include "tests/support/records.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

const Quantity& conductivity()
{
    static const Quantity quantity{
        .scale = {.unit = "µS/cm", .range = {0, 20'000}},
        .resolution = 1,
        .signalUnit = "µS",
        .steadyBand = 50,
        .smallestResponse = 100,
        .isPlausible =
            [](double value, const Signal& signal, const std::optional<Anchor>&) {
                return std::abs(signal.value / value - 1) < 0.3;
            },
        .valueOf =
            [](const Signal& signal, const Coefficients& coefficients) {
                return std::optional(signal.value * coefficients.slope.value.value_or(0) / 100);
            }};
    return quantity;
}

struct CellKeys {
    NumberKey signal;
    NumberKey temperature;
    NumberKey constant;
};

/// Unlike a digiLine, this device has no steps and no logbook. The result is worked out here.
class CellProcedure final : public Procedure
{
public:
    CellProcedure(const Context& context, const CellKeys& keys)
        : m_context(context)
        , m_keys(keys)
    {
    }

    Task<Result<SensorState>> inspect() override
    {
        m_written = false;
        const Result<bool> bound = co_await m_context.reader.bind();
        if (!bound)
            co_return fail(bound.error());
        co_return co_await reinspect();
    }

    Task<Result<SensorState>> reinspect() override
    {
        const Parameters wanted{m_keys.constant};
        const Result<Snapshot> read = co_await m_context.reader.read(wanted);
        co_return read.map([this](const Snapshot& values) {
            return SensorState{.quantity = &conductivity(),
                               .identity = m_context.device.identity(),
                               .measuresTemperature = true,
                               .coefficients = {.slope = {values.valueOf(m_keys.constant), "%"}}};
        });
    }

    Task<Result<Measurement>> sample() override
    {
        const Parameters wanted{m_keys.signal, m_keys.temperature};
        const Result<Snapshot> read = co_await m_context.reader.read(wanted);
        co_return read.map([this](const Snapshot& values) {
            return Measurement{values[m_keys.signal], values[m_keys.temperature]};
        });
    }

    Task<Result<Proposal>> compute(SensorState /*before*/, QList<Point> points) override
    {
        const double constant = 100 * points.first().reference.value / points.first().signal.value;
        co_return Proposal{.coefficients = {.slope = {constant, "%"}}, .zeroRating = Rating::Ok};
    }

    Task<Result<>> commit(Proposal accepted) override
    {
        m_written = true;
        return m_context.device.write(m_context.claim, m_keys.constant.name(),
                                      accepted.coefficients.slope.value.value_or(0),
                                      m_context.reader.sameDevice());
    }

    Task<Outcome> confirm(SensorState /*before*/, Coefficients accepted) override
    {
        const Result<SensorState> after = co_await reinspect();
        const bool stored = after && isStoredAs(accepted, after->coefficients);
        co_return Outcome{.state = stored ? Outcome::State::Stored : Outcome::State::Unknown,
                          .sensor = after.value_or(SensorState())};
    }

    Task<Result<>> takeOver(int /*shownStep*/) override { co_return Result<>(); }
    Task<Result<>> begin(Plan /*plan*/) override { co_return Result<>(); }
    Task<Result<bool>> capture(int /*point*/) override { co_return Result<bool>(true); }
    Task<Result<>> setReference(int /*point*/, Anchor /*anchor*/) override { co_return Result<>(); }
    [[nodiscard]] bool mayHaveCommitted() const override { return m_written; }
    Task<Outcome> abort() override { co_return Outcome(); }
    Task<std::optional<QStringList>> failures() override { co_return std::optional(QStringList()); }

private:
    Context m_context;
    CellKeys m_keys;
    bool m_written = false;
};

class CellDriver final : public Driver, public Adjustable
{
public:
    explicit CellDriver(KeyBinder& keys)
        : m_keys{keys.number("uncompensated"), keys.number("temperature"),
                 keys.number("cell_constant_1")}
    {
    }

    [[nodiscard]] QString helpTopic() const override { return {}; }
    [[nodiscard]] const Quantity* quantityOf(const Device& /*device*/,
                                             const Channel& /*channel*/) const override
    {
        return &conductivity();
    }
    [[nodiscard]] std::unique_ptr<Procedure>
    makeProcedure(const Procedure::Context& context) const override
    {
        return std::make_unique<CellProcedure>(context, m_keys);
    }

private:
    CellKeys m_keys;
};

ProfilePointer cellProfile()
{
    registerDriver("cell", [](KeyBinder& keys) -> std::unique_ptr<Driver> {
        return std::make_unique<CellDriver>(keys);
    });
    std::vector<Profile> models = loadProfiles(":/devices/kobold.yaml").value();
    Profile& profile = *std::ranges::find(models, "kobold-acm1", &Profile::id);
    profile.family = "cell";
    return attachDriver(profile) ? std::make_shared<const Profile>(std::move(profile)) : nullptr;
}

} // namespace

class NewFamilyTest : public Suite
{
    Q_OBJECT

private slots:
    static void cleanup() { forgetRecords(); }

    static void oneDriverAndOneQuantityMakeACalibrationWithARecord()
    {
        using Phase = Calibration::Phase;
        PlantRig rig({"kobold-acm1@1"});
        const ProfilePointer profile = cellProfile();
        QVERIFY(profile);
        const DevicePointer device =
            rig.connection.visit(profile, {.simulated = true}, {profile->line, 1});
        QVERIFY(quantityOf(*device) == &conductivity() && !hasLogbook(*device));
        Claims claims;
        Calibration calibration(*device, claims);
        Archive archive(rig.clock);
        const RecordKeeper keeper(archive, calibration);
        const auto reaches = [&](Phase phase) {
            return rig.clock.advanceUntil([&] { return calibration.phase() == phase; }, 5min);
        };

        calibration.prepare();
        QVERIFY(reaches(Phase::Ready));
        QVERIFY(calibration.start({.method = Method::ZeroPoint,
                                   .buffers = {.quantity = &conductivity()},
                                   .choices = {Choice{.typed = 550}}}));
        for (const Phase phase : {Phase::Immerse, Phase::Captured}) {
            QVERIFY(reaches(phase));
            calibration.proceed();
        }
        QVERIFY(reaches(Phase::Review) && rig.writes().isEmpty()
                && calibration.cautions().isEmpty());
        calibration.store();
        QVERIFY(reaches(Phase::Done));
        QCOMPARE(calibration.outcome().state, Outcome::State::Stored);
        QCOMPARE(rig.writes().size(), 1);
        VERIFY_NEAR(rig.server().number("cell_constant_1"),
                    55'000 / calibration.points().first().signal.value, 0.01);

        QVERIFY(QTest::qWaitFor([&] { return !keeper.isWriting(); }, 60'000));
        const Record record =
            history::read(history::path(true)).value().sensors.value(0).records.value(0);
        QVERIFY(!record.entry && record.verdict() == Verdict::Stored);
        const Measure after = record.attempt.value_or(CalibrationRun()).points.value(0).after;
        QCOMPARE(after.unit, "µS/cm");
        VERIFY_NEAR(after.value, 550, 0.01);
    }
};

LACKMUS_TEST(NewFamilyTest)

} // namespace lackmus::test

#include "new_family_test.moc"
