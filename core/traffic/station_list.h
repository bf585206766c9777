#pragma once

#include "core/profibus/fdl.h"
#include "core/traffic/input_image.h"

#include <QDateTime>
#include <QMap>

namespace lackmus {

/// Who is on a PROFIBUS line, by the telegrams that pass.
class StationList
{
public:
    struct Station {
        bool isMaster = false;
        QDateTime heard;    ///< Invalid for one that is asked and never answers.
        int unanswered = 0; ///< Requests in a row.
        std::optional<profibus::Diagnosis> diagnosis;
        std::optional<profibus::Modules> modules; ///< If its configuration was heard.
        QByteArray image;

        [[nodiscard]] bool isSilent() const { return unanswered > 2; }
        /// "AI 1 = 7.2; …", as far as it can be told. Says so where it assumes a Liquiline.
        [[nodiscard]] QString describeInputs(const QByteArray& inputs) const;
    };

    /// `station` is the one that a bare acknowledge comes from.
    void hear(const profibus::Telegram& telegram, int station, const QDateTime& time);
    [[nodiscard]] const QMap<int, Station>& all() const { return m_stations; }
    /// The headings, and a row for each.
    [[nodiscard]] QList<QStringList> table() const;

private:
    QMap<int, Station> m_stations;
};

} // namespace lackmus
