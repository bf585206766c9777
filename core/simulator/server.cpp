#include "core/simulator/server.h"

#include "core/profile/byte_order.h"
#include "core/profile/comparison.h"
#include "core/simulator/input.h"

#include <QSet>

#include <bit>

namespace lackmus::sim {

using modbus::Block;
using modbus::Words;

Server::Server(Clock& clock, ProfilePointer profile)
    : m_clock(clock)
    , m_profile(std::move(profile))
    , m_lineSettings(m_profile->line)
    , m_floats(m_profile->orders.floats)
{
    setServerAddress(m_profile->address);
    wipe();
}

void Server::wipe()
{
    for (const Parameter& each : m_profile->parameters) {
        const Block block = each.whole.count > 0 ? each.whole : each.registers();
        store(block.table, block.start, Words(block.count));
    }
}

void Server::configure(int address, LineSettings settings)
{
    setServerAddress(address);
    m_lineSettings = settings;
}

Duration Server::takeTurn(Instant heard)
{
    const Instant turn = std::max(heard, m_nextTurn);
    m_nextTurn = turn + m_profile->timing.pace;
    return turn - heard + m_latency.value_or(latency());
}

void Server::dropWhatDependsOn(const QString& key)
{
    const Parameter& source = parameter(key);
    const Value value = has(source) ? get(key) : Value();
    for (const Parameter& each : m_profile->parameters) {
        if (each.when && each.when->key == key && !holds(*each.when, value))
            drop(each);
    }
}

void Server::drop(const Parameter& parameter)
{
    for (int address = parameter.registers().start; address < parameter.registers().end();
         ++address)
        m_registers.erase({parameter.registers().table, address});
}

Server::Refusal Server::veto(const Parameter& parameter) const
{
    return parameter.access == Access::ReadOnly ? QModbusPdu::MemoryParityError : Refusal();
}

void Server::setPowered(bool powered)
{
    if (std::exchange(m_powered, powered) == powered || powered)
        return;
    for (const Parameter& each : m_profile->parameters) {
        if (each.access != Access::ReadOnly && !each.isStored() && !checkRead(each.registers()))
            trySet(each, each.factory);
    }
    restarted();
}

ElectrodeModel* Server::probe()
{
    return input() != nullptr ? &input()->electrode() : nullptr;
}

void Server::adjustAtKeypad()
{
    if (input() != nullptr)
        input()->adjustAtKeypad();
}

void Server::becomeAnother()
{
    if (const Parameter* serial = m_profile->find(m_profile->serialKey);
        serial != nullptr && serial->type == Type::Text) {
        const QString old = std::get<QString>(get(serial->key));
        const QString prefix = old.section(u'-', 0, 0) + u'-';
        trySet(*serial, prefix + QString::number(old.section(u'-', 1).toLongLong() + 1000));
        return;
    }
    for (const Parameter& each : m_profile->parameters) {
        if (each.access == Access::Calibration && has(each))
            trySet(each, number(each.key) + 0.25);
    }
}

const Parameter& Server::parameter(const QString& key) const
{
    const Parameter* found = m_profile->find(key);
    if (found == nullptr)
        qFatal("The profile has no parameter %s", qUtf8Printable(key));
    return *found;
}

void Server::set(const QString& key, const Value& value)
{
    if (!trySet(parameter(key), value))
        qFatal("That value does not fit %s", qUtf8Printable(key));
}

void Server::setNumbers(const QList<std::pair<QString, double>>& numbers)
{
    for (const auto& [key, value] : numbers)
        set(key, value);
}

bool Server::trySet(const Parameter& parameter, const Value& value)
{
    if (const quint16 mask = parameter.mask; mask != 0) {
        const int shift = parameter.type == Type::Bits ? 0 : std::countr_zero(mask);
        quint16& word = m_registers[{parameter.registers().table, parameter.registers().end() - 1}];
        word = quint16((word & ~mask) | (int(toNumber(value).value_or(0)) << shift & mask));
        return true;
    }
    Parameter unbounded = parameter;
    unbounded.highestDigits = "FFFF";
    unbounded.texts.clear();
    unbounded.markers.clear();
    unbounded.minimum = unbounded.maximum = std::nullopt;
    const auto number = toNumber(value);
    Words words =
        unbounded.type == Type::Float && number
            ? splitWords(qIsNaN(*number) ? 0x7FA00000U
                                         : std::bit_cast<quint32>(float(unbounded.toRaw(*number))),
                         unbounded.order.value_or(m_floats))
            : Codec(*m_profile, m_floats).encodeRegisters(unbounded, value).value_or(Words());
    if (words.isEmpty() && !std::holds_alternative<std::monostate>(value))
        return false;
    words.resize(unbounded.registers().count);
    store(unbounded.registers().table, unbounded.registers().start, words);
    return true;
}

Value Server::get(const QString& key) const
{
    const Parameter& found = parameter(key);
    return Codec(*m_profile, m_floats).decode(found, wordsAt(found.registers())).value_or(Value());
}

void Server::setFloatOrder(ByteOrder order)
{
    QSet<int> done; // Variants may share a register.
    for (const Parameter& each : m_profile->parameters) {
        if (each.type != Type::Float || done.contains(each.registers().start))
            continue;
        done << each.registers().start;
        store(each.registers().table, each.registers().start,
              splitWords(joinWords(wordsAt(each.registers()), m_floats), order));
    }
    m_floats = order;
}

Words Server::wordsAt(const Block& block) const
{
    Words words;
    for (int address = block.start; address < block.end(); ++address)
        words << m_registers.at({block.table, address});
    return words;
}

void Server::store(modbus::Table table, int start, const Words& words)
{
    for (const quint16 word : words)
        m_registers[{table, start++}] = word;
}

Parameters Server::touchedBy(const Block& block) const
{
    Parameters touched;
    for (const Parameter& each : m_profile->parameters) {
        if (each.registers().overlaps(block))
            touched << &each;
    }
    return touched;
}

Server::Refusal Server::checkRead(const Block& block) const
{
    bool mapped = block.count > 0 && (block.holdsBits() || block.count <= m_profile->mostRead);
    for (int address = block.start; mapped && address < block.end(); ++address)
        mapped = m_registers.contains({block.table, address});
    return mapped ? Refusal() : QModbusPdu::IllegalDataAddress;
}

Server::Refusal Server::checkRequest(const Block& block) const
{
    const bool isPart = std::ranges::any_of(m_profile->parameters, [&block](const Parameter& each) {
        return each.whole.overlaps(block) && each.whole != block;
    });
    return isPart ? QModbusPdu::IllegalDataAddress : checkRead(block);
}

Server::Refusal Server::checkWrite(modbus::Table table, int start, const Words& words) const
{
    const Block block{table, start, int(words.size())};
    if (checkRead(block) || block.count > m_profile->mostWritten)
        return QModbusPdu::IllegalDataAddress;
    const Codec codec(*m_profile, m_floats);
    for (const Parameter* target : touchedBy(block)) {
        if (const Refusal refusal = veto(*target))
            return refusal;
        if (!checksValues() || target->type == Type::Text || target->type == Type::Time)
            continue;
        if (target->registers().start < start || target->registers().end() > block.end())
            return QModbusPdu::IllegalDataAddress;
        const auto value = codec.decode(
            *target, words.mid(target->registers().start - start, target->registers().count));
        if (!value || !codec.encode(*target, *value))
            return QModbusPdu::IllegalDataValue;
    }
    return std::nullopt;
}

QModbusResponse Server::processRequest(const QModbusPdu& request)
{
    const QByteArray data = request.data();
    const Words head = modbus::toWords(data.left(4));
    const auto function = request.functionCode();
    const modbus::Table table = modbus::tableOf(request);
    const bool single = function == QModbusPdu::WriteSingleCoil
                        || (function == QModbusPdu::WriteSingleRegister && m_profile->writesSingle);
    const bool lacksTable = Block{table}.holdsBits() && touchedBy({table, 0, 0x10000}).isEmpty();
    Refusal refusal;
    if (request.isException() || lacksTable
        || (!modbus::isRead(request) && !single && function != QModbusPdu::WriteMultipleRegisters))
        refusal = QModbusPdu::IllegalFunction;
    else if (data.size() != QModbusRequest::calculateDataSize(request))
        refusal = QModbusPdu::IllegalDataValue;
    else if (modbus::isRead(request))
        refusal = checkRequest({tableFor(table, head[0]), head[0], head[1]});
    else if (function == QModbusPdu::WriteSingleCoil)
        refusal = checkWrite(table, head[0], {quint16(head[1] != 0)});
    else
        refusal = checkWrite(table, head[0], modbus::toWords(data.mid(single ? 2 : 5)));
    if (refusal)
        return QModbusExceptionResponse(function, *refusal);
    refresh();
    return QModbusServer::processRequest(request);
}

bool Server::readData(QModbusDataUnit* unit) const
{
    const Block block{tableFor(unit->registerType(), unit->startAddress()), unit->startAddress(),
                      int(unit->valueCount())};
    if (checkRead(block))
        return false;
    unit->setValues(wordsAt(block));
    return true;
}

bool Server::writeData(const QModbusDataUnit& unit)
{
    const Block block{unit.registerType(), unit.startAddress(), int(unit.valueCount())};
    QList<std::pair<const Parameter*, Value>> before;
    for (const Parameter* target : touchedBy(block))
        before.append({target, get(target->key)});
    store(block.table, block.start,
          block.holdsBits() ? Words{quint16(unit.value(0) != 0)} : unit.values());
    for (const auto& [target, value] : before) {
        m_storedWrites += int(target->isStored());
        written(*target, value);
    }
    return true;
}

} // namespace lackmus::sim
