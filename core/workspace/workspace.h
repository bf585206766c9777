#pragma once

#include "core/history/write_keeper.h"
#include "core/trends/recorder.h"
#include "core/workspace/beaker.h"

namespace lackmus {

class OpenSite;
class RoundGuide;
class SiteBook;

/// What is open: the lines and their devices, the history, and the technician's details. The window
/// and the command line each have one. A line of a link's name that is open already is used in that
/// link's place.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(Clock& clock, Monitor::Polling polling = Monitor::Polling::On);
    ~Workspace() override;
    Q_DISABLE_COPY_MOVE(Workspace)

    [[nodiscard]] Clock& clock() const { return m_clock; }
    [[nodiscard]] Archive& archive() { return m_archive; }
    [[nodiscard]] TechnicianDetails& details() { return m_details; }
    [[nodiscard]] WriteKeeper& writes() { return m_writes; }
    [[nodiscard]] Recorder& recorder() { return m_recorder; }
    [[nodiscard]] Beaker& beaker() { return m_beaker; }
    [[nodiscard]] SiteBook& sites() { return *m_sites; }
    [[nodiscard]] OpenSite& site() { return *m_site; }
    [[nodiscard]] RoundGuide& round() { return *m_round; }
    [[nodiscard]] QList<OpenLine*> lines() const;
    [[nodiscard]] QList<OpenDevice*> devices() const;
    [[nodiscard]] QList<OpenDevice*> devicesOn(const OpenLine& line) const;

    /// A line that stays until it is closed. Its link opens with the first request.
    Result<OpenLine*> addLine(Result<std::unique_ptr<Link>> link, Framing framing);
    /// Looks for a device on such a line.
    Task<Result<OpenDevice*>> attach(OpenLine& line, DeviceRequest request);

    /// Takes a device that is attached to such a line. Its monitor begins by sparing the line.
    OpenDevice* take(OpenLine& line, Device& device);
    /// Looks for a device, and ends in `opened` or in a `problem`.
    void open(Result<std::unique_ptr<Link>> link, Framing framing, DeviceRequest request);
    void openOn(OpenLine& line, const DeviceRequest& request);
    /// The same in the background, ending in `added` or in nothing.
    void add(std::unique_ptr<Link> link, const DeviceRequest& request);
    /// Opens a line for its own sake, or with `listening` to hear it only. Null on a `problem`.
    OpenLine* openLine(Result<std::unique_ptr<Link>> link, Framing framing,
                       const std::optional<DeviceRequest>& listening = {});
    /// Is given each new device before anybody else sees it.
    void setPreparation(std::function<void(OpenDevice&)> prepare)
    {
        m_preparation = std::move(prepare);
    }
    void cancelOpening();
    /// The name of the link that is being tried, while one is.
    [[nodiscard]] QString opening() const;
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

    /// Opens the device anew as another model.
    void retype(OpenDevice* device, const QString& profileId);
    /// With its last device a line closes and frees its port, unless it was opened for its own
    /// sake.
    void close(OpenDevice* device);
    void close(OpenLine* line);
    /// Closes the devices of a line that is kept, and waits until it has released them.
    Task<> release(OpenLine& line);
    /// False while a PROFIBUS station still waits for its release.
    bool closeAll();

signals:
    void openingChanged();
    void lineListed(lackmus::OpenLine* line);
    void added(lackmus::OpenDevice* device);
    void opened(lackmus::OpenDevice* device);
    /// The user has asked for it, and it was found.
    void connected(lackmus::OpenDevice* device, const lackmus::DeviceRequest& request);
    void moved(lackmus::OpenLine* line, const lackmus::Place& from, const lackmus::Place& to);
    /// These are still there, and will be gone on return.
    void closing(lackmus::OpenDevice* device);
    void lineClosing(lackmus::OpenLine* line);

private:
    void attached(OpenLine& line, int attempt, const Result<Device*>& device,
                  const DeviceRequest& request);
    Result<OpenLine*> lineFor(Result<std::unique_ptr<Link>> link, Framing framing);
    /// Null unless a device is open at the request's place.
    [[nodiscard]] OpenDevice* deviceFor(const OpenLine& line, const DeviceRequest& request) const;
    void list(OpenLine& line);
    OpenDevice* adopt(OpenLine& line, Device& device, bool sparing = false);
    void refuse(const Error& problem);
    void dropUnusedLines();

    Clock& m_clock;
    Monitor::Polling m_polling;
    TechnicianDetails m_details;
    Archive m_archive;
    WriteKeeper m_writes;
    Recorder m_recorder;
    std::vector<std::unique_ptr<OpenLine>> m_lines;
    std::vector<std::unique_ptr<OpenDevice>> m_devices;
    Beaker m_beaker;
    OpenLine* m_opening = nullptr;
    QList<OpenLine*> m_adding;
    std::function<void(OpenDevice&)> m_preparation;
    int m_attempt = 0;
    int m_cancelledUpTo = 0; ///< The last attempt that the user gave up.
    std::optional<Error> m_problem;
    std::unique_ptr<SiteBook> m_sites;
    std::unique_ptr<OpenSite> m_site;
    std::unique_ptr<RoundGuide> m_round;
    Scope m_scope;
};

} // namespace lackmus
