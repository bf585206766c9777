#pragma once

#include "core/device/forcing_note.h"
#include "core/device/monitor.h"

#include "core/link/link.h"

namespace lackmus {

/// All that Lackmus has forced or put on hold on one device. It releases each after its time, and
/// what an earlier run has left as soon as the device answers. A note on the disk stands for each
/// from before its first write until its release has been read back.
class Forcings : public QObject
{
    Q_OBJECT

public:
    struct Entry {
        enum class State {
            Starting,
            Active,
            Releasing, ///< It is tried again until that works.
            Doubted,   ///< This may be another device, or another's doing, so the user must decide.
        };

        ForcingNote note;
        State state = State::Starting;
        QString problem; ///< Why the release has not worked so far.
        QString ending;  ///< What to tell once it is released.
        Instant end{};
        Consent consent;
        bool isBusy = false;
        std::shared_ptr<QLockFile> lock; ///< It keeps other runs of Lackmus away from the note.

        [[nodiscard]] QString text() const;
        /// Whether this run of Lackmus has forced it.
        [[nodiscard]] bool isOwn() const { return consent.generation > 0; }
    };

    static constexpr Duration lookInterval = 2s;
    /// A hold does not end in the middle of a check, unless that takes this much longer.
    static constexpr Duration longestOverrun = 1h;

    /// While the monitor polls, it looks for notes by itself.
    Forcings(Device& device, const Link& link, Claims& claims, const Monitor& monitor,
             std::function<bool()> isChecking);

    [[nodiscard]] const QList<Entry>& entries() const { return m_entries; }
    /// Null unless Lackmus has forced that.
    [[nodiscard]] const Entry* entryFor(const Parameter* lever) const;
    [[nodiscard]] Parameters levers() const;
    /// What has ended without the user's asking, until it is dismissed.
    [[nodiscard]] const QStringList& news() const { return m_news; }
    void dismissNews();

    /// What may have been written before a failure is released at once.
    Task<Result<>> begin(Forcing forcing, Duration length, Consent consent);
    /// Gives an active one another level, and `length` from now.
    Task<Result<>> change(Forcing forcing, Duration length);
    Result<> extend(const Parameter* lever, Duration more);
    /// It fails for one that is doubted.
    Task<Result<>> release(const Parameter* lever);
    /// Once the user has been told of the doubt.
    Task<Result<>> releaseAnyway(const Parameter* lever);
    /// For leaving. It leaves the doubted ones alone.
    Task<Result<>> releaseAll();
    /// What to know where that has failed.
    static QString adviceIfLeft();
    /// Releases what the notes on the disk tell of.
    Task<Result<>> recover();

signals:
    void changed();
    void told(const QString& news);

private:
    Entry* find(const Parameter* lever);
    Task<Result<>> apply(const Parameter* lever, Duration length);
    Task<Result<>> takeBack(const Parameter* lever, bool insists);
    enum class Release { Done, NothingInEffect, OtherDevice, TakenOver };

    Task<Result<Release>> writeRelease(Entry entry, bool insists);
    /// Drops the entry or leaves it to the user, and tells what is news.
    void conclude(const Parameter* lever, Release release);
    Task<bool> look(const Parameter* lever);
    void adopt(const QString& path);
    void tick();
    void tell(const QString& news);

    Device& m_device;
    const Link& m_link;
    Claims& m_claims;
    std::function<bool()> m_isChecking;
    QList<Entry> m_entries;
    QStringList m_news;
    bool m_hasSearched = false;
    WakeLock m_wakeLock;
    Timer m_timer;
    Scope m_scope;
};

} // namespace lackmus
