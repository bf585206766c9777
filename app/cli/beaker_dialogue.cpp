#include "app/cli/beaker_dialogue.h"

#include "app/cli/calibration_dialogue.h"
#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "app/cli/verification_dialogue.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "core/calibration/result_advice.h"
#include "core/workspace/beaker_text.h"

#include <QRegularExpression>

namespace lackmus::cli {
namespace {

using Step = Sequence::Phase;

Outcome::State stateLeftBy(const Beaker::Member& member)
{
    return member.sequence != nullptr && member.isAdjusted
               ? member.open->calibration.outcome().state
               : Outcome::State::Unchanged;
}

} // namespace

BeakerDialogue::BeakerDialogue(const Invocation& call, QList<int> addresses)
    : m_call(call)
    , m_addresses(std::move(addresses))
    , m_beaker(call.session.workspace().beaker())
    , m_goesOn(call.session.untilInterrupted())
    , m_scope(call.clock)
{
}

Task<Exit> BeakerDialogue::run(Plan plan, std::optional<double> asLeft, Afterwards afterwards)
{
    const Result<> started = co_await start(plan);
    if (!started)
        co_return report(started.error());
    co_await leadToEnd();
    if (asLeft && !m_hasGivenUp && m_beaker.checkAsLeft({.typed = asLeft})) {
        m_pointsBefore = plan.points();
        co_await leadToEnd();
    }
    co_return co_await conclude(afterwards);
}

Task<Result<>> BeakerDialogue::start(Plan plan)
{
    if (plan.method != Method::Check && m_call.has("read-only"))
        co_return fail(readOnlyError());
    QList<Pick> picks;
    for (OpenDevice* open : m_call.session.workspace().devices())
        picks.append({open, open->calibration.channel()});
    const Result<> started = co_await m_beaker.start(picks, plan);
    if (started && !plan.isSecured && !plan.instrument)
        tell(advice::processWarning());
    co_return started;
}

Task<> BeakerDialogue::leadToEnd()
{
    while (m_beaker.phase() != Phase::Done) {
        if (!m_goesOn(0))
            giveUp(Tr::tr("Interrupted."));
        showWarnings();
        const Phase phase = m_hasGivenUp ? Phase::Working : m_beaker.phase();
        if (phase != Phase::Working && m_beaker.needsChoice())
            co_await nameStandard();
        else if (phase == Phase::Immerse)
            co_await immerse();
        else if (phase == Phase::Settling)
            showSettling();
        else if (phase == Phase::Captured)
            showCaptured();
        else if (phase == Phase::Review)
            co_await review();
        auto pause = m_scope.sleep(20ms);
        co_await pause;
    }
}

Task<> BeakerDialogue::immerse()
{
    const Sequence& leader = *m_beaker.leader();
    if (!m_call.json() && pointNumber() == 1)
        printMembers();
    emitEvent("immerse", nullptr, {{"point", pointNumber()}});
    const QString question =
        advice::immerseAll(leader.plan(), leader.pointIndex()) + u' ' + Tr::tr("Then press Enter.");
    const std::optional<QString> answer = co_await ask(question);
    if (answer)
        m_beaker.proceed();
}

Task<> BeakerDialogue::nameStandard()
{
    printMembers();
    // The script's protocol has no question for this.
    if (m_call.json()) {
        giveUp(Tr::tr("Give --buffer once for each point."));
        co_return;
    }
    const QString question = Tr::tr("Type the standard's exact value:");
    const std::optional<QString> answer = co_await ask(question);
    if (!answer)
        co_return;
    if (const Result<double> value = parseNumber(*answer))
        m_beaker.choose({.typed = *value});
    else
        tell(value.error().text());
}

void BeakerDialogue::showSettling()
{
    const Instant now = m_call.clock.now();
    if (m_lastProgress && now - *m_lastProgress < (m_call.json() ? 500ms : 2s))
        return;
    m_lastProgress = now;
    QStringList waiting;
    for (const Beaker::Member& member : m_beaker.members()) {
        if (!member.isAt(Step::Settling))
            continue;
        const Sequence& sequence = *member.sequence;
        emitEvent("settling", &member,
                  merged(jsonOfSettling(sequence), {{"point", pointNumber()}}));
        waiting << QString("@%1 %2 (%3 %)")
                       .arg(QString::number(member.open->device.address()),
                            formatMeasure(advice::liveValue(sequence)),
                            formatNumber(sequence.stability().progress() * 100, 0));
    }
    if (!m_call.json() && !waiting.isEmpty())
        tell("  " + waiting.join(", "));
}

void BeakerDialogue::showCaptured()
{
    for (const Beaker::Member& member : m_beaker.members()) {
        if (!member.isAt(Step::Captured) || m_beaker.doubtAbout(member))
            continue;
        const Sequence& sequence = *member.sequence;
        emitEvent("captured", &member, merged(jsonOfCapture(sequence), {{"point", pointNumber()}}));
        if (member.sequence == &member.open->verification)
            emitEvent("checked", &member,
                      jsonOf(sequence.points().last(), pointNumber(), sequence.tolerance()));
    }
    printMembers();
    m_beaker.proceed();
}

void BeakerDialogue::showWarnings()
{
    for (const Beaker::Member& member : m_beaker.members()) {
        if (!member.isGoingOn())
            continue;
        const QString warning = member.sequence->outputs().warning(member.open->device);
        if (std::exchange(m_warnings[member.open], warning) == warning)
            continue;
        emitEvent("outputs", &member, jsonOfOutputs(*member.sequence));
        if (!warning.isEmpty())
            tell(member.title() + ": " + warning);
    }
}

Task<> BeakerDialogue::review()
{
    for (const Beaker::Member& member : m_beaker.members()) {
        if (member.isAt(Step::Review))
            emitEvent("result", &member, jsonOfResult(member.open->calibration));
    }
    printMembers();
    emitEvent("review", nullptr, {});
    const QString question =
        Tr::tr("Type y to store all, or the addresses of those to store. With “leave”, "
               "the others count as passed checks where they can. [y/1 2/leave/N]");
    for (;;) {
        const std::optional<QString> answer = co_await ask(question);
        if (!answer || decide(*answer))
            co_return;
    }
}

bool BeakerDialogue::decide(const QString& answer)
{
    static const QRegularExpression separators("[\\s,;]+");
    QStringList words = answer.split(separators, Qt::SkipEmptyParts);
    const bool leaves = words.removeAll("leave") > 0;
    const bool all = m_call.json() ? answer.trimmed() == u"y" : isYes(answer);
    QList<Calibration*> chosen;
    for (const Beaker::Member& member : m_beaker.members()) {
        if (member.isAt(Step::Review) && isAcceptable(member.open->calibration.proposal().rating())
            && (words.removeAll(QString::number(member.open->device.address())) > 0 || all))
            chosen << &member.open->calibration;
    }
    if (!all && !words.isEmpty() && (!chosen.isEmpty() || words.first().front().isDigit())) {
        tell(Tr::tr("“%1” has no result that can be stored.").arg(printable(words.first())));
        return false;
    }
    for (const Beaker::Member& member : QList(m_beaker.members())) {
        Calibration& calibration = member.open->calibration;
        if (chosen.contains(&calibration)) {
            calibration.store();
        } else if (member.isAt(Step::Review)) {
            if (leaves)
                calibration.leaveAsFound();
            calibration.cancel();
        }
    }
    return true;
}

Exit BeakerDialogue::statusOf(const Beaker::Member& member) const
{
    const OpenDevice& open = *member.open;
    if (member.sequence == nullptr || m_hasGivenUp)
        return Exit::Failed;
    if (member.sequence == &open.verification) {
        if (!open.verification.isComplete())
            return Exit::Failed;
        return hasPassed(open) ? Exit::Done : Exit::Differs;
    }
    const Outcome& outcome = open.calibration.outcome();
    const bool isDiscarded = outcome.state == Outcome::State::Unchanged && !outcome.reason
                             && isAcceptable(open.calibration.proposal().rating());
    return outcome.state == Outcome::State::Stored || isDiscarded ? Exit::Done : Exit::Failed;
}

Task<Exit> BeakerDialogue::conclude(Afterwards afterwards)
{
    const QList<Beaker::Member> members = m_beaker.members();
    QList<int> missing = m_addresses;
    QList<Exit> ends;
    bool hasRecords = false;
    for (const Beaker::Member& member : members) {
        const OpenDevice& open = *member.open;
        const QString prefix = member.title() + ": ";
        const QString number = co_await awaitRecord(m_call.clock, &open.keeper, prefix);
        hasRecords = hasRecords || !number.isEmpty();
        missing.removeAll(open.device.address());
        ends << statusOf(member);
        const bool checked = member.sequence == &open.verification;
        const QList<Caution> cautions =
            member.sequence != nullptr ? member.sequence->cautions() : QList<Caution>();
        emitEvent("ended", &member,
                  merged(jsonOfEnding(open.keeper, cautions, number),
                         {{"stored", stateLeftBy(member) == Outcome::State::Stored},
                          {"state", codeOf(stateLeftBy(member))},
                          {"left_as_found", member.isAdjusted && open.calibration.isLeftAsFound()},
                          {"passed", checked ? QJsonValue(hasPassed(open)) : QJsonValue()},
                          {"status", int(ends.last())}}));
    }
    printMembers();
    tell(advice::nextStep(m_beaker));
    QJsonArray notFound;
    for (const int address : std::as_const(missing)) {
        notFound << address;
        tell(Tr::tr("No device was found at address %1.").arg(address));
    }
    Exit status = ends.contains(Exit::Differs) ? Exit::Differs : Exit::Done;
    if (ends.contains(Exit::Failed) || !missing.isEmpty())
        status = Exit::Failed;
    if (afterwards && hasRecords) {
        const Result<> done = co_await afterwards();
        status = done ? status : report(done.error());
    }
    emitEvent("done", nullptr, {{"not_found", notFound}, {"status", int(status)}});
    co_return status;
}

Task<std::optional<QString>> BeakerDialogue::ask(QString question)
{
    if (!m_call.json())
        tell(question);
    const Phase phase = m_beaker.phase();
    Input& input = m_call.session.input();
    while (m_beaker.phase() == phase && m_goesOn(0)) {
        if (const std::optional<QString> line = input.take())
            co_return line;
        if (input.isExhausted()) {
            giveUp(Tr::tr("The input has ended."));
            break;
        }
        showWarnings();
        auto pause = m_scope.sleep(20ms);
        co_await pause;
    }
    co_return std::nullopt;
}

void BeakerDialogue::giveUp(const QString& why)
{
    if (std::exchange(m_hasGivenUp, true))
        return;
    tell(why);
    m_beaker.cancel();
}

void BeakerDialogue::emitEvent(const QString& name, const Beaker::Member* member,
                               QJsonObject details) const
{
    if (!m_call.json())
        return;
    details["event"] = name;
    if (member != nullptr)
        details["address"] = member->open->device.address();
    print(details);
}

void BeakerDialogue::printMembers() const
{
    QList<QStringList> rows;
    for (const Beaker::Member& member : m_beaker.members())
        rows << QStringList{printable(member.title()), advice::stateOf(member),
                            advice::remarksOn(m_beaker, member)};
    if (!m_call.json()) {
        printTable(rows);
        return;
    }
    for (const QStringList& row : std::as_const(rows))
        tell(joinFilled(row, ": "));
}

int BeakerDialogue::pointNumber() const
{
    const Sequence* leader = m_beaker.leader();
    return m_pointsBefore + (leader != nullptr ? leader->pointIndex() : 0) + 1;
}

} // namespace lackmus::cli
