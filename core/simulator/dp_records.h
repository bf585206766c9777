#pragma once

#include "core/profibus/dpv1.h"
#include "core/simulator/liquiline.h"

#include <map>

namespace lackmus::sim {

/// What a simulated Liquiline holds by slot and index. Whatever the Modbus profile has under the
/// same key lives in the simulated device itself, which so behaves alike on both buses.
class DpRecords
{
public:
    /// The data, or the first error code of DP-V1.
    using Outcome = tl::expected<QByteArray, quint8>;

    DpRecords(Clock& clock, const Liquiline::Options& options);

    [[nodiscard]] Liquiline& model() const { return *m_model; }
    [[nodiscard]] int identNumber() const;

    Outcome read(int slot, int index);
    Outcome write(int slot, int index, const QByteArray& data);
    /// All 96 bytes.
    QByteArray inputs();
    /// The four diagnosis octets of the PA profile.
    [[nodiscard]] QByteArray diagnosis() const;

    // The device's own view. No rule applies here.
    void set(const QString& key, const Value& value);
    [[nodiscard]] Value get(const QString& key);
    /// In place of the status that an analog input would have.
    void forceStatus(int input, std::optional<quint8> status);
    [[nodiscard]] int writesTaken() const { return m_writesTaken; }
    /// Whether a restart was ordered since the last call.
    bool takeRestart() { return std::exchange(m_mustRestart, false); }

private:
    void fillFactoryData(const Clock& clock);
    [[nodiscard]] const Parameter* twinOf(const QString& key) const;
    [[nodiscard]] std::optional<Value> fromModel(const Parameter& field) const;
    [[nodiscard]] quint8 statusOf(const Parameter& field) const;
    [[nodiscard]] Value stored(const Parameter& field) const;
    void store(const Parameter& field, const Value& value);
    bool passOn(const Parameter& field, const Value& value);
    /// Carries out what only PROFIBUS has.
    void act(const Parameter& field, const Value& value);
    void takeStatus(const Parameter& output, quint8 status);
    void refresh();
    /// Empty unless this variant has that record.
    Parameters fieldsAt(int slot, int index);

    ProfilePointer m_profile;
    std::unique_ptr<Liquiline> m_model;
    QMap<std::pair<int, int>, Parameters> m_fields; ///< Both by slot and index.
    QMap<std::pair<int, int>, QByteArray> m_bytes;
    QHash<QString, quint8> m_forced;
    int m_writesTaken = 0;
    bool m_mustRestart = false;
};

} // namespace lackmus::sim
