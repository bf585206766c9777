#pragma once

#include "core/profile/parameter_reader.h"
#include <set>

namespace lackmus {

/// Reads groups of parameters that lie in PROFIBUS records, and adds them to the profile.
class RecordReader
{
public:
    /// `profibus` holds the units. `like` lends labels and texts, and may be null.
    RecordReader(ParameterReader& reader, const yaml::Node& profibus, const Profile* like);

    void readGroup(const yaml::Node& group);

private:
    void readRepetition(const yaml::Node& group);
    void readRecords(const yaml::Node& node, const Parameter& shared, int slot, int firstIndex);
    void readField(const yaml::Node& node, const yaml::Node& field, int slot, int index,
                   Parameter parameter);

    ParameterReader& m_reader;
    const Profile* m_like;
    QMap<qint64, Text> m_units;
    std::set<std::pair<int, int>> m_records; ///< Those that have a field so far.
};

} // namespace lackmus
