#pragma once

#include <QSocketNotifier>
#include <QStringList>

#include <array>
#include <bit>
#include <functional>

#ifdef Q_OS_LINUX

#include <modbus.h>
#include <pty.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace lackmus::test {

/// libmodbus as a device on a pseudo-terminal. None of our code has a part in its registers.
class LibmodbusServer
{
public:
    LibmodbusServer()
    {
        std::array<char, 128> name{};
        if (openpty(&m_master, &m_slave, name.data(), nullptr, nullptr) != 0)
            qFatal("No pseudo-terminal");
        m_port = name.data();
        modbus_set_socket(m_context, m_master);
        modbus_set_slave(m_context, 9);
        m_notifier.setSocket(m_master);
        m_notifier.setEnabled(true);
        QObject::connect(&m_notifier, &QSocketNotifier::activated, [this] { serve(); });
    }

    ~LibmodbusServer()
    {
        m_notifier.setEnabled(false);
        modbus_mapping_free(m_map);
        modbus_free(m_context);
        close(m_slave);
        close(m_master);
    }
    Q_DISABLE_COPY_MOVE(LibmodbusServer)

    void put(int address, const QString& words)
    {
        for (const QString& word : words.split(u' '))
            m_map->tab_registers[address++] = word.toUShort(nullptr, 16);
    }
    [[nodiscard]] QString wordsAt(int address, int count) const
    {
        QStringList words;
        while (words.size() < count)
            words
                << QString("%1").arg(m_map->tab_registers[address++], 4, 16, QChar(u'0')).toUpper();
        return words.join(u' ');
    }
    [[nodiscard]] modbus_mapping_t& map() { return *m_map; }
    /// With the low word first.
    [[nodiscard]] float floatAt(int address) const
    {
        return std::bit_cast<float>(uint32_t(m_map->tab_registers[address + 1]) << 16U
                                    | m_map->tab_registers[address]);
    }
    /// Registers from here on do not exist.
    void endAt(int address) { m_map->nb_registers = address; }

    [[nodiscard]] QStringList with(const QString& arguments) const
    {
        // A program that was killed has left the port exclusive, which locks out all but root.
        ioctl(m_slave, TIOCNXCL);
        return arguments.split(u' ') << "--json" << "--address" << "9" << "--port" << m_port;
    }

    /// The function, address and count of each write, as hexadecimal bytes.
    QStringList writes;
    std::function<void()> afterWrite;

private:
    void serve()
    {
        std::array<uint8_t, MODBUS_RTU_MAX_ADU_LENGTH> request{};
        const int size = modbus_receive(m_context, request.data());
        if (size <= 0)
            return;
        modbus_reply(m_context, request.data(), size, m_map);
        if (request[1] <= MODBUS_FC_READ_INPUT_REGISTERS)
            return;
        writes << QByteArray(reinterpret_cast<const char*>(&request[1]), 5).toHex(' ');
        if (afterWrite)
            afterWrite();
    }

    modbus_t* m_context = modbus_new_rtu("unused", 9600, 'N', 8, 1);
    modbus_mapping_t* m_map = modbus_mapping_new(32, 32, 0x2700, 0);
    int m_master = -1;
    int m_slave = -1;
    QString m_port;
    QSocketNotifier m_notifier{QSocketNotifier::Read};
};

} // namespace lackmus::test

#endif
