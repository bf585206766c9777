#pragma once

#include "core/calibration/plan.h"
#include "core/device/connection.h"
#include "core/device/endpoint.h"
#include "core/diagnostics/status.h"

namespace lackmus {

/// A cable or a network address of a site.
struct SiteLine {
    QString id;
    Endpoint endpoint;
    Port adapter;        ///< What had that port, as far as the system told.
    bool isDemo = false; ///< It is simulated inside the program.
};

/// Whether a point's own device answers at its place.
enum class Presence {
    NotConnected,
    Connecting,
    Present,
    Missing,
    New,    ///< A device that belongs to no point answers there.
    Other,  ///< Another point's device does.
    Unsure, ///< Its device has no serial number, and nothing shows that this is the right line.
};

/// How a point's device was last seen.
struct Sighting {
    QDateTime time; ///< Invalid if it never was.
    Presence presence = Presence::NotConnected;
    std::optional<Health> health;
    QList<Message> messages; ///< Without their texts.
};

/// Where a measuring point is reached. The history has its rule set, its sensors and its records.
struct SitePoint {
    QString id; ///< That of the measuring point.
    QString name;
    QString line;
    /// It names a type only where the device told which it is, or the user did.
    DeviceRequest request;
    QString type;      ///< The id of the profile that it was connected with.
    QString key;       ///< Of the value. Empty for the device's main one.
    QString buffers;   ///< The id of a set. Empty to leave the choice to the wizard.
    Identity device;   ///< When the site last learnt of it. The history may know of a successor.
    QString sensor;    ///< The key of that device and value in the history.
    QString recordKey; ///< For a device without a serial number: what tells it from others.
    bool needsChecks = true; ///< Otherwise it is only watched, and never due by a date.
    bool isRetired = false;
    QDate retiredOn;
    Sighting seen;

    [[nodiscard]] int address() const { return request.address.value_or(0); }
};

/// Some points of a site, to be worked through in turn.
struct Round {
    static constexpr int longestReason = 200;

    QString id;
    QDateTime started;
    QDateTime ended; ///< Invalid while it goes on.
    QStringList points;
    bool adjusts = false; ///< Otherwise each point is checked first.
    bool sharesBeaker = false;
    std::optional<double> celsius;  ///< Of the standards, for devices that measure none.
    QStringList left;               ///< The points that the user has finished with.
    QMap<QString, QString> skipped; ///< With the reasons.
};

/// A customer's plant.
struct Site {
    static constexpr int longestName = 80;
    static constexpr int longestAddress = 110;
    static constexpr int mostPoints = 500;

    QString id;
    QString name;
    QString customer;
    QString address;
    QDate made;
    bool isRemoved = false; ///< It is not listed any more.
    QList<SiteLine> lines;
    QList<SitePoint> points; ///< By line and address.
    QList<Round> rounds;     ///< The oldest first.

    /// One without an id if there is none.
    [[nodiscard]] SiteLine lineOf(const SitePoint& point) const;
    /// Null if there is none.
    [[nodiscard]] SitePoint* findPoint(const QString& pointId);
    /// The one that goes on. Null if there is none.
    [[nodiscard]] const Round* round() const;
    [[nodiscard]] Round* round();
    /// Whether all of its devices are.
    [[nodiscard]] bool isSimulated() const;
    /// Its name and its address, as a certificate has them.
    [[nodiscard]] QString place() const;
};

/// The id of the site that the window's demo opens.
inline constexpr QStringView demoSiteId = u"demo";

QString newId();
/// Refuses texts past their limits, and a name that one of `others` has.
Result<> checkDetails(const Site& site, const QList<Site>& others);
/// "missing", whatever the language.
QString codeOf(Presence presence);
/// "No reply"
QString nameOf(Presence presence);

} // namespace lackmus
