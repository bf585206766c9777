#include "core/profile/numbering.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace lackmus {
namespace {

struct TableName {
    modbus::Table table;
    const char* code;
    char digit;
};

constexpr std::array<TableName, 4> tableNames{{{QModbusDataUnit::HoldingRegisters, "holding", '4'},
                                               {QModbusDataUnit::InputRegisters, "input", '3'},
                                               {QModbusDataUnit::Coils, "coil", '0'},
                                               {QModbusDataUnit::DiscreteInputs, "discrete", '1'}}};

const TableName& nameOfTable(modbus::Table table)
{
    const auto* found = std::ranges::find(tableNames, table, &TableName::table);
    return found != tableNames.end() ? *found : tableNames.front();
}

} // namespace

QString codeOf(modbus::Table table)
{
    return nameOfTable(table).code;
}

Result<modbus::Table> parseTable(const QString& code)
{
    QStringList codes;
    for (const TableName& name : tableNames) {
        if (codes.emplace_back(name.code) == code)
            return name.table;
    }
    return notOneOf(code, codes);
}

Result<modbus::Block> parseWithTable(const QString& printed)
{
    static const QRegularExpression shape(R"(^[0134]\d{4,5}$)");
    const int number = printed.mid(1).toInt();
    if (!printed.contains(shape) || number < 1 || number > 0x10000)
        return fail(Cause::BadInput,
                    Tr::tr("“%1” is not an address like 40001, 30001, 10001 or 00001.")
                        .arg(printable(printed)));
    return modbus::Block{
        std::ranges::find(tableNames, printed[0].toLatin1(), &TableName::digit)->table, number - 1};
}

QString printAddress(const modbus::Block& block, Numbering numbering)
{
    const QString number = QString::number(block.start + int(numbering != Numbering::FromZero));
    return numbering == Numbering::WithTable
               ? nameOfTable(block.table).digit + number.rightJustified(4, u'0')
               : number;
}

} // namespace lackmus
