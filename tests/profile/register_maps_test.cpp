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

QSet<int> registersWhere(const std::function<bool(const Parameter&)>& chosen,
                         const QString& id = "jumo-digiline")
{
    QSet<int> registers;
    for (const Parameter& parameter : Catalogue::builtIn().find(id).value()->parameters) {
        if (chosen(parameter))
            registers +=
                registersIn({{parameter.registers().start, parameter.registers().end() - 1}});
    }
    return registers;
}

} // namespace

/// The figures are the decimal addresses of the manuals' tables. The digiLine profile has the
/// hexadecimal ones.
class RegisterMapsTest : public Suite
{
    Q_OBJECT

private slots:
    static void theDigiLineHasEveryRegisterAndNoOther()
    {
        QCOMPARE(registersWhere([](const Parameter&) { return true; }),
                 registersIn({{0, 25},      {256, 368},   {512, 667},   {768, 770},   {772, 773},
                              {775, 775},   {1024, 1026}, {1280, 1310}, {1536, 2025}, {8448, 8489},
                              {8704, 8718}, {8736, 8740}, {8768, 8788}, {8800, 8819}, {8832, 8832},
                              {8864, 8870}, {8896, 8908}, {9216, 9234}, {9248, 9249}, {9728, 9734},
                              {9760, 9766}, {9792, 9792}, {9824, 9841}, {9856, 9876}, {9888, 9888},
                              {9891, 9891}, {9920, 9926}}));
    }

    static void theControllersHaveEveryRegisterAndNoOther()
    {
        const auto all = [](const QString& id) {
            return registersWhere([](const Parameter&) { return true; }, id);
        };
        const QSet<int> jumo = registersIn({{0, 3},
                                            {6, 91},
                                            {96, 101},
                                            {104, 111},
                                            {114, 115},
                                            {118, 137},
                                            {140, 141},
                                            {144, 145},
                                            {264, 265},
                                            {512, 513},
                                            {769, 786}});
        QCOMPARE(all("jumo-202535"), jumo);
        QCOMPARE(all("jumo-202530"), jumo + registersIn({{102, 103}, {138, 139}}));
        for (const char* id : {"jumo-202540", "jumo-202545"})
            QCOMPARE(all(id), jumo + registersIn({{4, 5}, {112, 113}, {138, 143}}));

        QSet<int> kobold =
            registersIn({{80, 133}, {159, 171}, {174, 174}, {256, 261}, {320, 338}, {480, 491}});
        for (const auto& [first, length, count] : {std::tuple(544, 28, 3),
                                                   {640, 8, 2},
                                                   {704, 16, 4},
                                                   {832, 8, 8},
                                                   {1088, 17, 3},
                                                   {1472, 31, 4}}) {
            for (int index = 0; index < count; ++index)
                kobold += registersIn({{first + 32 * index, first + 32 * index + length - 1}});
        }
        QCOMPARE(all("kobold-apm1"), kobold + registersIn({{352, 364}}));
        QCOMPARE(all("kobold-acm1"),
                 kobold + registersIn({{384, 391}, {416, 418}, {423, 429}, {431, 438}}));
        QCOMPARE(all("kobold-acm1-inductive"), kobold + registersIn({{384, 391}}));
        QCOMPARE(all("kobold-standard-signal"), kobold + registersIn({{512, 539}}));
    }

    static void itsWritableOnesAreThoseOfTheManual()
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

    static void itsFloatsAreThoseOfTheManual()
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
        QCOMPARE(digiLineProfile()->find("log10_value_1")->registers().start, 1990);
        QCOMPARE(digiLineProfile()->find("log10_unit_1")->registers().start, 2002);
    }

    static void theLiquilineHasEveryRegisterInItsTable()
    {
        QSet<int> inputs = registersIn({{500, 913},
                                        {941, 960},
                                        {965, 983},
                                        {1500, 1534},
                                        {8500, 8575},
                                        {8700, 8775},
                                        {9000, 9017},
                                        {9100, 9221},
                                        {9239, 9245},
                                        {9600, 9621},
                                        {9700, 9764},
                                        {9900, 9901}});
        QSet<int> holding = registersIn({{0, 127},
                                         {250, 281},
                                         {500, 521},
                                         {600, 615},
                                         {700, 715},
                                         {1500, 1505},
                                         {8500, 8525},
                                         {8700, 8725},
                                         {9000, 9049},
                                         {9200, 9232},
                                         {9400, 9402}});
        for (int sensor = 1000; sensor <= 8000; sensor += 1000) {
            inputs += registersIn({{sensor, sensor + 167}});
            holding += registersIn({{sensor, sensor + 2}});
        }
        const auto isInput = [](const Parameter& parameter) {
            return parameter.registers().table == QModbusDataUnit::InputRegisters;
        };
        QCOMPARE(registersWhere(isInput, "eh-liquiline"), inputs);
        QCOMPARE(registersWhere(std::not_fn(isInput), "eh-liquiline"), holding);
    }
};

LACKMUS_TEST(RegisterMapsTest)

} // namespace lackmus::test

#include "register_maps_test.moc"
