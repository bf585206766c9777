#pragma once

#include "core/link/ports.h"

namespace lackmus {

/// Finds a USB adapter again after it was pulled. Many cheap ones share a serial number or have
/// none, and such a twin is on another line: where it could be meant, nothing is found.
class AdapterTracker
{
public:
    /// Notes the adapter that has this port, and its twins. It follows nothing if there is none.
    void remember(const QString& device, const QList<Port>& ports);
    [[nodiscard]] bool isFollowing() const { return m_adapter.has_value(); }

    /// It has just been lost, so the other ports in the list were there beside it.
    void noteLoss(const QList<Port>& ports);
    /// Its port, once it is back.
    std::optional<QString> find(const QList<Port>& ports);

    [[nodiscard]] bool hasTwins() const { return m_undecidable || !m_twins.isEmpty(); }

private:
    /// The paths of the ports that look like the adapter.
    [[nodiscard]] QStringList lookAlikes(const QList<Port>& ports) const;

    std::optional<Port> m_adapter;
    QStringList m_twins;
    bool m_seenGone = false;
    bool m_undecidable = false;
};

} // namespace lackmus
