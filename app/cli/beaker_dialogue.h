#pragma once

#include "app/cli/runs.h"
#include "core/workspace/beaker.h"

namespace lackmus::cli {

/// Leads through a calibration or a check of all the open devices in one beaker. An event that is
/// about one of them has its "address".
class BeakerDialogue
{
public:
    /// `addresses` includes those at which nothing was found.
    BeakerDialogue(const Invocation& call, QList<int> addresses);

    Task<Exit> run(Plan plan, std::optional<double> asLeft, Afterwards afterwards);

private:
    using Phase = Beaker::Phase;

    Task<Result<>> start(Plan plan);
    Task<> leadToEnd();
    Task<> immerse();
    Task<> nameStandard();
    void showSettling();
    void showCaptured();
    void showWarnings();
    Task<> review();
    /// False if the answer names a sensor whose result cannot be stored.
    bool decide(const QString& answer);
    Task<Exit> conclude(Afterwards afterwards);
    [[nodiscard]] Exit statusOf(const Beaker::Member& member) const;

    /// Nothing if the phase has passed meanwhile, or the user has given up.
    Task<std::optional<QString>> ask(QString question);
    void giveUp(const QString& why);
    void emitEvent(const QString& name, const Beaker::Member* member, QJsonObject details) const;
    void printMembers() const;
    [[nodiscard]] int pointNumber() const;

    Invocation m_call;
    QList<int> m_addresses;
    Beaker& m_beaker;
    Progress m_goesOn;
    int m_pointsBefore = 0;
    bool m_hasGivenUp = false;
    std::optional<Instant> m_lastProgress;
    QHash<const OpenDevice*, QString> m_warnings;
    Scope m_scope;
};

} // namespace lackmus::cli
