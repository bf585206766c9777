#include "core/workspace/beaker.h"

#include "core/base/tr.h"
#include "core/calibration/advice.h"

namespace lackmus {
namespace {

using Step = Sequence::Phase;

/// It is steady, and will not be captured unless the user steps in.
bool isBlocked(const Sequence& sequence)
{
    return sequence.phase() == Step::Settling && sequence.stability().isStable()
           && sequence.objection();
}

int bufferOf(const Sequence& sequence)
{
    return sequence.reference().value_or(Reference()).buffer.value_or(-1);
}

std::optional<Error> refusalOf(const Calibration& calibration)
{
    if (calibration.phase() == Step::Ready)
        return std::nullopt;
    if (calibration.phase() == Step::Unavailable)
        return calibration.problem();
    if (calibration.phase() == Step::Occupied)
        return Error{Cause::CalibrationTaken, advice::occupied(calibration.sensor())};
    return deviceChanged().value();
}

} // namespace

bool Beaker::Member::mayStore() const
{
    return isAt(Step::Review) && isAcceptable(open->calibration.proposal().rating())
           && !open->calibration.obstacleToStoring();
}

Beaker::Beaker(Clock& clock)
    : m_scope(clock)
{
    connect(this, &Beaker::changed, this, [this] { spareLines(phase() != Phase::Done); });
}

Task<Result<>> Beaker::start(QList<Pick> picks, Plan plan)
{
    if (phase() != Phase::Empty && phase() != Phase::Done)
        co_return fail(Cause::Calibration, Tr::tr("Another group of sensors is being worked on."));
    clear();
    m_isInspecting = true;
    m_isCancelled = false;
    for (const Pick& pick : std::as_const(picks)) {
        if (holds(pick.open))
            continue;
        const OpenDevice& open = *pick.open;
        const Result<> free = open.line.claims.check(open.device, Work::Calibration);
        m_members.append({pick, nullptr, false, free ? std::nullopt : std::optional(free.error())});
        if (free)
            readAhead(pick);
    }
    emit changed();
    while (
        std::ranges::any_of(m_members, [this](const Member& one) { return isInspecting(one); })) {
        auto pause = m_scope.sleep(20ms);
        co_await pause;
    }
    const Result<> launched = m_isCancelled || m_members.isEmpty() ? cancelled() : launch(plan);
    m_isInspecting = false;
    if (!launched)
        clear();
    emit changed();
    co_return launched;
}

bool Beaker::isInspecting(const Member& member) const
{
    const Step step = member.open->calibration.phase();
    return !m_isCancelled && !member.refusal
           && (step == Step::Inspecting || (step == Step::Ready && !member.open->keeper.point()));
}

Result<> Beaker::launch(const Plan& plan)
{
    QList<Pick> ready;
    for (Member& member : m_members) {
        if (!member.refusal)
            member.refusal = refusalOf(member.open->calibration);
        if (!member.refusal)
            ready << member;
    }
    if (ready.isEmpty())
        return fail(m_members.first().refusal.value_or(Error()));
    if (Result<> fitting = checkCompany(ready); !fitting)
        return fitting;
    const Member& first = m_members.first();
    m_quantity = first.refusal ? quantityOf(first.open->device, first.channel) : nullptr;
    if (m_quantity == nullptr)
        m_quantity = ready.first().open->calibration.sensor().quantity;
    for (const Pick& pick : std::as_const(ready)) {
        const SensorState& sensor = pick.open->calibration.sensor();
        const Plan own = planFor(pick, plan, ready, *m_quantity);
        Result<> possible = checkPlan(own, sensor);
        if (sensor.referenceUnit(own.method) != sensor.quantity->scale.unit)
            possible = fail(Cause::BadInput,
                            Tr::tr("It needs references of its own, so calibrate it separately."));
        if (!possible)
            return fail(possible.error().cause, pick.title() + ": " + possible.error().message,
                        possible.error().advice);
    }
    m_connections = std::make_unique<QObject>();
    for (Member& member : m_members) {
        if (member.refusal)
            continue;
        OpenDevice& open = *member.open;
        const Plan own = planFor(member, plan, ready, *m_quantity);
        member.isAdjusted = own.method != Method::Check;
        const Result<> started =
            member.isAdjusted ? open.calibration.start(own) : open.verification.start(own);
        if (!started) {
            member.refusal = started.error();
            continue;
        }
        member.sequence =
            member.isAdjusted ? static_cast<Sequence*>(&open.calibration) : &open.verification;
        follow(member);
    }
    return {};
}

void Beaker::follow(const Member& member)
{
    Sequence* sequence = member.sequence;
    connect(sequence, &Sequence::phaseChanged, m_connections.get(), [this, sequence] {
        // Alone, the user could try this point again. Here the others would have to wait.
        if (const auto objection = sequence->objection();
            objection && sequence->phase() == Step::Immerse)
            sequence->giveUp(objection->error);
        emit changed();
    });
    connect(sequence, &Sequence::updated, m_connections.get(), [this] {
        const QList<Sequence*> all = going();
        const auto lender = std::ranges::find_if(all, [](const Sequence* one) {
            return one->sensor().measuresTemperature && one->signal() && !one->waitingFor();
        });
        for (Sequence* one : all)
            one->lendTemperature(
                lender == all.end()
                    ? std::nullopt
                    : std::optional((*lender)->signal().value_or(Signal()).celsius));
        emit changed();
    });
    connect(&member.open->keeper, &RecordKeeper::changed, m_connections.get(),
            [this] { emit changed(); });
}

QList<Sequence*> Beaker::going() const
{
    QList<Sequence*> found;
    for (const Member& member : m_members) {
        if (member.isGoingOn())
            found << member.sequence;
    }
    return found;
}

const Sequence* Beaker::leader() const
{
    return going().value(0);
}

bool Beaker::holds(const OpenDevice* open) const
{
    return std::ranges::count(m_members, open, &Member::open) > 0;
}

Beaker::Phase Beaker::phase() const
{
    if (m_isInspecting || m_members.isEmpty())
        return m_isInspecting ? Phase::Inspecting : Phase::Empty;
    const QList<Sequence*> all = going();
    const auto count = [&all](Step step) {
        return std::ranges::count(all, step, &Sequence::phase);
    };
    if (all.isEmpty())
        return std::ranges::any_of(m_members,
                                   [](const Member& member) {
                                       return member.sequence != nullptr
                                              && member.sequence->isRunning();
                                   })
                   ? Phase::Working
                   : Phase::Done;
    if (m_isImmersed) {
        const auto blocked =
            std::ranges::count_if(all, [](const Sequence* one) { return isBlocked(*one); });
        return count(Step::Captured) > 0 && count(Step::Captured) + blocked == all.size()
                   ? Phase::Captured
                   : Phase::Settling;
    }
    if (count(Step::Immerse) == all.size())
        return Phase::Immerse;
    return count(Step::Review) > 0 && count(Step::Review) + count(Step::Storing) == all.size()
               ? Phase::Review
               : Phase::Working;
}

std::optional<int> Beaker::commonBuffer() const
{
    QList<int> found;
    for (const Sequence* sequence : going()) {
        if (sequence->phase() == Step::Captured && sequence->reference())
            found << bufferOf(*sequence);
    }
    const auto common = std::ranges::find_if(
        found, [&found](int buffer) { return 2 * found.count(buffer) > found.size(); });
    return common == found.end() ? std::nullopt : std::optional(*common);
}

bool Beaker::needsChoice() const
{
    if (phase() == Phase::Captured)
        return !commonBuffer();
    return phase() == Phase::Settling && std::ranges::all_of(going(), [](const Sequence* one) {
               return isBlocked(*one) && one->objection().value_or(Objection()).wantsChoice();
           });
}

std::optional<Error> Beaker::doubtAbout(const Member& member) const
{
    if (!member.isGoingOn() || !m_isImmersed)
        return std::nullopt;
    const Sequence& sequence = *member.sequence;
    if (const std::optional<Objection> objection = sequence.objection())
        return objection->error;
    const std::optional<int> common = commonBuffer();
    if (sequence.phase() != Step::Captured || !common || bufferOf(sequence) == *common)
        return std::nullopt;
    return Error{Cause::Calibration, Tr::tr("It finds another buffer than the other sensors."),
                 Tr::tr("Is it in the beaker? If so, its electrode is far off.")};
}

void Beaker::dropDoubtful()
{
    QList<std::pair<Sequence*, Error>> doubtful;
    for (const Member& member : std::as_const(m_members)) {
        if (const std::optional<Error> doubt = doubtAbout(member))
            doubtful.append({member.sequence, *doubt});
    }
    for (const auto& [sequence, doubt] : std::as_const(doubtful))
        sequence->giveUp(doubt);
}

void Beaker::proceed()
{
    const Phase now = phase();
    if (now != Phase::Immerse && (now != Phase::Captured || needsChoice()))
        return;
    dropDoubtful();
    m_isImmersed = now == Phase::Immerse;
    for (Sequence* sequence : going())
        sequence->proceed();
    emit changed();
}

bool Beaker::mayAddPoint() const
{
    return std::ranges::all_of(going(), [](const Sequence* sequence) {
        const auto* check = qobject_cast<const Verification*>(sequence);
        return check != nullptr && check->mayAddPoint();
    });
}

void Beaker::addPoint()
{
    if (phase() != Phase::Captured || needsChoice() || !mayAddPoint())
        return;
    dropDoubtful();
    m_isImmersed = false;
    for (Sequence* sequence : going())
        qobject_cast<Verification*>(sequence)->addPoint();
    emit changed();
}

void Beaker::captureNow()
{
    for (Sequence* sequence : going())
        sequence->captureNow();
}

void Beaker::choose(const Choice& choice)
{
    for (Sequence* sequence : going())
        sequence->choose(converted(choice, *m_quantity, *sequence->sensor().quantity));
}

void Beaker::store()
{
    if (phase() != Phase::Review)
        return;
    for (const Member& member : QList(m_members)) {
        Calibration& calibration = member.open->calibration;
        if (member.mayStore())
            calibration.store();
        else if (member.isAt(Step::Review) && !isAcceptable(calibration.proposal().rating()))
            calibration.cancel();
    }
}

bool Beaker::mayCheckAsLeft() const
{
    return phase() == Phase::Done && std::ranges::any_of(m_members, [](const Member& member) {
               return member.sequence != nullptr && member.isAdjusted
                      && member.open->calibration.outcome().state == Outcome::State::Stored;
           });
}

Result<> Beaker::checkAsLeft(const Choice& standard)
{
    Result<> started = fail(Cause::Calibration, Tr::tr("No calibration has been stored just now."));
    if (!mayCheckAsLeft())
        return started;
    m_isImmersed = false;
    for (Member& member : m_members) {
        OpenDevice& open = *member.open;
        if (member.sequence == nullptr || !member.isAdjusted
            || !open.checkAsLeft(
                converted(standard, *m_quantity, *open.calibration.sensor().quantity)))
            continue;
        started = {};
        if (std::exchange(member.sequence, &open.verification) != &open.verification)
            follow(member);
    }
    emit changed();
    return started;
}

QList<SensorHistory> Beaker::records() const
{
    QList<SensorHistory> sensors;
    for (const Member& member : m_members) {
        if (const auto& last = member.open->keeper.last(); last && member.sequence != nullptr)
            sensors.emplace_back(*last).records.resize(1);
    }
    return sensors;
}

void Beaker::cancel()
{
    m_isCancelled = true;
    for (const Member& member : QList(m_members)) {
        if (member.sequence != nullptr)
            member.sequence->cancel();
    }
    emit changed();
}

void Beaker::spareLines(bool sparing) const
{
    for (const Member& member : m_members) {
        const auto isNeighbour = [&member](const Member& other) {
            return other.open != member.open && &other.open->line == &member.open->line;
        };
        member.open->monitor.setSparing(sparing && std::ranges::any_of(m_members, isNeighbour));
    }
}

void Beaker::clear()
{
    spareLines(false);
    m_connections.reset();
    m_members.clear();
    m_isImmersed = false;
}

void Beaker::dismiss()
{
    if (phase() != Phase::Done)
        return;
    const QList<Member> members = m_members;
    clear();
    for (const Member& member : members) {
        // An open outcome stays on the device's own page, where it can be asked about again.
        if (member.sequence == nullptr
            || (member.isAdjusted && member.open->calibration.outcome().isOpen()))
            continue;
        member.open->verification.dismiss();
        member.open->calibration.prepare();
    }
    emit changed();
}

void Beaker::remove(const OpenDevice* open)
{
    if (m_members.removeIf([open](const Member& member) { return member.open == open; }) > 0)
        emit changed();
}

} // namespace lackmus
