#include "tests/support/rig.h"
#include "tests/support/suite.h"

namespace lackmus::test {
namespace {

QSet<int> registersIn(std::initializer_list<std::pair<int, int>> runs)
{
    QSet<int> registers;
    for (const auto& [first, last] : runs) {
        for (int address = first; address <= last; ++address)
            registers << address;
    }
    return registers;
}

QSet<int> registersWhere(const std::function<bool(const Parameter&)>& chosen)
{
    QSet<int> registers;
    for (const Parameter& parameter : digiLineProfile()->parameters) {
        if (chosen(parameter))
            registers += registersIn({{parameter.block.start, parameter.block.end() - 1}});
    }
    return registers;
}

} // namespace

/// The figures are the decimal addresses of the manual's chapter 7. The profile has the hexadecimal
/// ones.
class DigiLineMapTest : public Suite
{
    Q_OBJECT

private slots:
    static void theProfileHasEveryRegisterAndNoOther()
    {
        QCOMPARE(registersWhere([](const Parameter&) { return true; }),
                 registersIn({{0, 25},      {256, 368},   {512, 667},   {768, 770},   {772, 773},
                              {775, 775},   {1024, 1026}, {1280, 1310}, {1536, 2025}, {8448, 8489},
                              {8704, 8718}, {8736, 8740}, {8768, 8788}, {8800, 8819}, {8832, 8832},
                              {8864, 8870}, {8896, 8908}, {9216, 9234}, {9248, 9249}, {9728, 9734},
                              {9760, 9766}, {9792, 9792}, {9824, 9841}, {9856, 9876}, {9888, 9888},
                              {9891, 9891}, {9920, 9926}}));
    }

    static void theWritableOnesAreThoseOfTheManual()
    {
        QCOMPARE(registersWhere([](const Parameter& parameter) {
                     return parameter.access != Access::ReadOnly;
                 }),
                 registersIn({{512, 667},
                              {768, 770},
                              {772, 773},
                              {775, 775},
                              {1026, 1026},
                              {8704, 8718},
                              {8736, 8740},
                              {8768, 8788},
                              {8804, 8819},
                              {8832, 8832},
                              {8864, 8870},
                              {8896, 8908},
                              {9234, 9234},
                              {9732, 9733},
                              {9824, 9834},
                              {9920, 9926}}));
    }

    static void theFloatsAreThoseOfTheManual()
    {
        QCOMPARE(registersWhere([](const Parameter& parameter) {
                     return parameter.type == Type::Float && !parameter.group.startsWith("logbook");
                 }),
                 registersIn({{1289, 1292},
                              {8705, 8706},
                              {8708, 8709},
                              {8711, 8718},
                              {8736, 8739},
                              {8770, 8785},
                              {8865, 8870},
                              {8896, 8897},
                              {8899, 8900},
                              {9728, 9733},
                              {9760, 9765},
                              {9827, 9838}}));
        QCOMPARE(digiLineProfile()->find("log10_value_1")->block.start, 1990);
        QCOMPARE(digiLineProfile()->find("log10_unit_1")->block.start, 2002);
    }
};

LACKMUS_TEST(DigiLineMapTest)

} // namespace lackmus::test

#include "digiline_map_test.moc"
