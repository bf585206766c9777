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

    [[nodiscard]] Profile& profile() const { return m_profile; }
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

    /// Fills in the key of the group for "$", that of the structure before a leading "_", and the
    /// number of the repetition for "#".
    [[nodiscard]] QString numbered(QString text) const;
    /// From 1, or 0 outside a repetition.
    [[nodiscard]] int repetition() const { return m_number; }

    // For those who know where parameters lie, and read them group by group.
    /// Adds the group to the profile, and gives what its parameters have in common.
    Parameter beginGroup(const yaml::Node& group);
    void beginStructure(const QString& key) { m_structure = key; }
    void readShared(const yaml::Node& node, Parameter& parameter);
    void readMeaning(const yaml::Node& node, Parameter& parameter);
    void readLimits(const yaml::Node& node, Parameter& parameter);
    /// Looking for overlaps is most of the work of loading a long profile.
    void add(const yaml::Node& node, Parameter parameter, bool mayOverlap = true);

private:
    /// What only the built-in families need.
    void readQuirks(const yaml::Node& node, Parameter& parameter);
    void readExpectations(const yaml::Node& node, Parameter& parameter);

    Profile& m_profile;
    qsizetype m_textCount = 0;
    QMap<QString, Condition> m_conditions;
    QList<std::pair<QString, yaml::Node>> m_references;
    QString m_group;
    QString m_structure; ///< The key of the one whose fields are being read.

    int m_number = 0;
};

} // namespace lackmus
