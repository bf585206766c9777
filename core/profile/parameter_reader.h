#pragma once

#include "core/base/yaml.h"
#include "core/profile/profile.h"

namespace lackmus {

/// The part of loading a profile that deals with parameters, and with keys that refer to them.
class ParameterReader
{
public:
    static constexpr size_t mostParameters = 5000;

    ParameterReader(Profile& profile, const yaml::Node& conditions);

    /// For a PROFIBUS profile, with the node that holds its units.
    void prepareForRecords(const yaml::Node& profibus, const Profile* like);
    void readGroup(const yaml::Node& group);
    Condition condition(const yaml::Node& node);

    /// A parameter's key, which `checkReferences` looks up later. Empty for a missing node.
    QString reference(const yaml::Node& node);
    /// Outside a repetition, a key with "#" stands for all that are numbered like it.
    QStringList references(const yaml::Node& list);
    void checkReferences() const;
    Rules rules(const yaml::Node& list);

    /// Calls `read` as often as the node's `repeat` says, with "#" counting from 1.
    void repeat(const yaml::Node& node, const std::function<void()>& read);
    [[nodiscard]] Text numberedText(const yaml::Node& node) const;

private:
    /// Fills in the key of the group for "$", that of the structure before a leading "_", and the
    /// number of the repetition for "#".
    [[nodiscard]] QString numbered(QString text) const;

    void readRepetition(const yaml::Node& group);
    void readRecordGroup(const yaml::Node& group, const Parameter& shared);
    void readRecords(const yaml::Node& node, const Parameter& shared, int slot, int firstIndex);
    void readField(const yaml::Node& node, const yaml::Node& field, int slot, int index,
                   Parameter parameter);
    void readShared(const yaml::Node& node, Parameter& parameter);
    void readLocation(const yaml::Node& node, int offset, Parameter& parameter);
    void readMeaning(const yaml::Node& node, Parameter& parameter);
    void readLimits(const yaml::Node& node, Parameter& parameter);
    void readExpectations(const yaml::Node& node, Parameter& parameter);
    void add(const yaml::Node& node, Parameter parameter);

    Profile& m_profile;
    QMap<QString, Condition> m_conditions;
    QList<std::pair<QString, yaml::Node>> m_references;
    QString m_group;
    QString m_structure; ///< The key of the one whose fields are being read.
    const Profile* m_like = nullptr;
    QMap<qint64, Text> m_units;
    QSet<int> m_records;
    int m_number = 0; ///< 0 outside a repetition.
};

} // namespace lackmus
