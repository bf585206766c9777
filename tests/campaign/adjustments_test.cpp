#include "core/calibration/advice.h"
#include "tests/campaign/campaign.h"
#include "tests/support/plant_shop.h"

namespace lackmus::test {

/// Each procedure that goes by a device's readings, on a bad line.
class AdjustmentsTest : public Suite
{
    Q_OBJECT

    using Phase = Sequence::Phase;
    using Values = QList<double>;

    struct Job {
        QString device;
        Method method = Method::TwoPoint;
        QStringList keys;
        QString unit;
    };

    static QList<Job> jobs()
    {
        const QStringList kobold{"zero", "slope_acid", "slope_alkaline"};
        return {{"kobold-apm1", Method::TwoPoint, kobold},
                {"kobold-apm1", Method::ZeroPoint, kobold},
                {"kobold-acm1", Method::CellConstant, {"cell_constant_1", "cell_constant_2"}},
                {"jumo-202530", Method::TwoPoint, {"zero", "slope"}},
                {"jumo-202535", Method::ZeroPoint, {"zero"}},
                {"jumo-202540", Method::CellConstant, {"cell"}, "mS/cm"},
                {"scattered", Method::TwoPoint, {"zero", "slope"}},
                {"kobold-apm1", Method::Check, kobold}};
    }

    static Values heldBy(PlantShop& shop, const Job& job)
    {
        Values values;
        for (const QString& key : job.keys)
            values << shop.server().number(key);
        return values;
    }

    /// Gives the number of the request after which the program is killed, or -1.
    static int planMishaps(PlantShop& shop, Dice& dice, int requests)
    {
        const int share = std::array{0, 3, 10, 25}.at(dice.below(4));
        const int first = shop.requests;
        const auto victim = [&](int chance) {
            return dice.percent(chance) ? first + 1 + dice.below(requests) : -1;
        };
        shop.plant.line().setFaults(dice.ailments());
        shop.script = [&shop, &dice, share, cancel = victim(15), powerLoss = victim(20),
                       pull = victim(30)](const Frame& request) {
            const Instant start = shop.clock.now() + dice.upTo(40ms);
            const Instant end = start + dice.upTo(dice.percent(70) ? 8s : 60s);
            if (shop.requests == cancel)
                shop.clock.schedule(start, [&shop] { shop.open().calibration.cancel(); });
            if (shop.requests == powerLoss) {
                shop.clock.schedule(start, [&shop] { shop.server().setPowered(false); });
                shop.clock.schedule(end, [&shop] { shop.server().setPowered(true); });
            }
            if (shop.requests == pull) {
                shop.clock.schedule(start, [&shop] { shop.adapter->setPlugged(false); });
                shop.clock.schedule(end, [&shop] { shop.adapter->setPlugged(true); });
            }
            return dice.percent(PlantShop::isWrite(request) ? 35 : share) ? dice.mishap()
                                                                          : sim::Faults();
        };
        return victim(25);
    }

    /// Gives false if it was killed. `accepted` gets what the user agreed to.
    static bool work(PlantShop& shop, Sequence& sequence, int kill,
                     std::optional<Coefficients>& accepted)
    {
        Calibration& calibration = shop.open().calibration;
        const auto isOver = [&] {
            return sequence.phase() == Phase::Done || (kill >= 0 && shop.requests >= kill);
        };
        shop.clock.advanceUntil(
            [&] {
                sequence.proceed();
                if (calibration.phase() == Phase::Review && !calibration.obstacleToStoring()
                    && !isOver()) {
                    accepted = calibration.proposal().coefficients;
                    calibration.store();
                }
                return isOver();
            },
            5min);
        // A technician whose signal never settles gives up.
        if (!isOver())
            sequence.cancel();
        shop.clock.advanceUntil(isOver, 5min);
        return sequence.phase() == Phase::Done;
    }

    static Values valuesOf(const Coefficients& coefficients, const Job& job)
    {
        const QHash<QString, Coefficients::Field> fields{
            {"zero", &Coefficients::zero},
            {"slope", &Coefficients::slope},
            {"slope_acid", &Coefficients::slope},
            {"slope_alkaline", &Coefficients::alkalineSlope},
            {"cell", &Coefficients::cell},
            {"cell_constant_1", &Coefficients::cell},
            {"cell_constant_2", &Coefficients::secondCell}};
        Values values;
        for (const QString& key : job.keys)
            values << (coefficients.*fields[key]).value.value_or(qQNaN());
        return values;
    }

    static bool areSame(const Values& one, const Values& other)
    {
        return std::ranges::equal(one, other, [](double a, double b) { return nearlyEqual(a, b); });
    }

    static QString flawOf(Outcome::State told, bool isOld, bool isNew,
                          const std::optional<CoefficientWatch::Finding>& finding)
    {
        using enum Outcome::State;
        if (!isOld && !isNew
            && (!finding || finding->kind != CoefficientWatch::Finding::Kind::Mixed))
            return "! a mixed pair is not told of";
        if (isNew && told != Stored && !finding)
            return "! values without a proof are not told of";
        // A Kobold that has lost power since has its old values again.
        if (told == Stored && !isNew && !(isOld && finding))
            return "! it is not stored";
        return (told == Unchanged && !isOld) || told == Unexpected
                   ? QString("! the user was told " + codeOf(told))
                   : QString();
    }

    /// Kills the program, and starts it again once the mishaps are over.
    static void restart(PlantShop& shop)
    {
        shop.workspace.reset();
        sim::Adapter unused(shop.plant.wire(), "unused");
        shop.adapter = &unused;
        shop.clock.advance(70s);
        shop.connectAnew();
    }

    /// Gives how it ended. What begins with "!" is a fault.
    static QString run(int number, const Job& job)
    {
        using enum Outcome::State;
        Dice dice(number);
        PlantShop shop({job.device + "@7"});
        shop.server().probe()->setTraits({.lag = 50ms});
        Plan plan = shop.prepare(job.method, {.unit = job.unit});
        plan.stableFor = 1s;
        plan.patience = 30s;
        OpenDevice& open = shop.open();
        const Values old = heldBy(shop, job);
        const bool isCheck = job.method == Method::Check;
        if (!(isCheck ? open.verification.start(plan) : open.calibration.start(plan)))
            return "! it did not start";
        const int kill = planMishaps(shop, dice, job.method == Method::TwoPoint ? 130 : 90);
        std::optional<Coefficients> accepted;
        const bool hasEnded =
            work(shop, isCheck ? static_cast<Sequence&>(open.verification) : open.calibration, kill,
                 accepted);
        if (!hasEnded && (kill < 0 || shop.requests < kill))
            return "! it never ended";
        const Outcome::State told = hasEnded ? open.calibration.outcome().state : Unknown;
        const Values heldThen = heldBy(shop, job);

        shop.script = nullptr;
        shop.plant.line().setFaults({});
        if (hasEnded)
            shop.clock.advance(70s);
        else
            restart(shop);
        if (!accepted && !shop.writes.isEmpty())
            return "! it wrote unasked";
        if (!accepted)
            return isCheck ? "checked" : "unchanged";
        const Values held = heldBy(shop, job);
        QString flaw = told == Mixed && areSame(heldThen, old)
                           ? "! nothing was mixed"
                           : flawOf(told, areSame(held, old),
                                    areSame(held, valuesOf(*accepted, job)), shop.finding());
        if (!flaw.isEmpty())
            return flaw;
        return hasEnded ? codeOf(told) : "killed";
    }

private slots:
    static void cleanup() { forgetRecords(); }

    static void eachEndsOldOrNewOrIsToldOf()
    {
        QMap<QString, int> endings;
        for (int number = 0; number < campaignSize(48, 2000); ++number) {
            forgetRecords();
            installScatteredProfile();
            const QString ending = run(number, jobs().at(number % jobs().size()));
            QVERIFY2(!ending.startsWith(u'!'),
                     qPrintable(QString("run %1: %2").arg(number).arg(ending)));
            ++endings[ending];
        }
        for (const auto& [ending, count] : endings.asKeyValueRange())
            printFigure(QString("Adjustments that ended as %1: %2").arg(ending).arg(count));
        QVERIFY(endings["stored"] > 0 && endings["unchanged"] > 0);
    }
};

LACKMUS_TEST(AdjustmentsTest)

} // namespace lackmus::test

#include "adjustments_test.moc"
