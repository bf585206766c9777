#include "tests/fuzz/targets.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/commissioning/backup_file.h"
#include "core/commissioning/scan_plan.h"
#include "core/commissioning/wiring.h"
#include "core/device/register_plan.h"
#include "core/device/setting.h"
#include "core/link/socket_link.h"
#include "core/profile/catalogue.h"
#include "core/profile/loader.h"
#include "core/storage/table.h"
#include "core/traffic/decoder.h"
#include "core/traffic/pasted.h"
#include "core/traffic/profibus_decoder.h"
#include "core/trends/import.h"

#include "core/device/device_export.h"
#include <QFile>
#include <QTemporaryDir>

namespace lackmus::test {

namespace {

void demand(bool holds, const char* rule)
{
    if (!holds)
        qFatal("Broken: %s", rule);
}

QString asFile(const QByteArray& bytes)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath("input"));
    demand(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size(), "it is saved");
    return file.fileName();
}

/// The first byte sets the size of the pieces, the next five are the request, and the rest is what
/// the line delivers: as it is, and as a sound frame, since chance finds no checksum.
void fuzzModbus(Framing framing, const QByteArray& input)
{
    if (input.size() < 7)
        return;
    const auto framer = modbus::makeFramer(framing);
    const Frame request{1, input.mid(1, 5)};
    const QByteArray stream = input.sliced(6) + framer->encode({1, input.mid(6, 253)});
    framer->expect(request, modbus::replyShape(modbus::toRequest(request.pdu)));
    QList<modbus::Framer::Finding> findings;
    for (qsizetype at = 0, size = quint8(input[0]) % 32 + 1; at < stream.size(); at += size)
        findings << framer->feed(stream.mid(at, size));
    findings << framer->flush();
    const QList<ProfilePointer>& profiles = Catalogue::builtIn().profiles();
    const Speaker speaker = Speaker::of(profiles[quint8(input[0]) % profiles.size()]);
    QByteArray accounted;
    for (const auto& [kind, frame, bytes] : findings) {
        accounted += bytes;
        if (frame.pdu.isEmpty())
            continue;
        demand(framer->encode(frame).toUpper() == bytes.toUpper(), "a frame is its bytes");
        const auto role = kind == modbus::Framer::Kind::Reply ? Traffic::Kind::Reply
                                                              : Traffic::Kind::ForeignRequest;
        meaningOf(withoutSecrets({{{}, role, frame, bytes, {}, framing}, request.pdu}, speaker),
                  speaker);
    }
    demand(accounted == stream, "each byte is accounted for");
}

void fuzzProfibus(const QByteArray& input)
{
    if (input.size() < 3)
        return;
    const auto sap = [&input](int at) {
        return input[at] < 0 ? std::nullopt : std::optional<int>(input[at]);
    };
    const QByteArray stream =
        input
        + encode(profibus::Telegram{profibus::Telegram::Kind::Plain, 2, 8, quint8(input[0]), sap(1),
                                    sap(2), input.mid(3, 244)});
    profibus::Scanner scanner;
    StationList stations;
    QByteArray accounted;
    const auto early = scanner.feed(stream);
    for (const auto& [kind, bytes, telegram] : early + scanner.flush()) {
        accounted += bytes;
        stations.hear(telegram, 8, {});
        meaningOf(telegram, stations.all().value(8));
        meaningOf(telegram,
                  {.diagnosis = profibus::Diagnosis::from(QByteArray::fromHex("000C0002155D"))});
    }
    demand(accounted == stream, "each byte is accounted for");
    demand(!stations.table().isEmpty(), "a table has headings");
    for (const QString& text : {QString::fromUtf8(input), QString(input.toHex(' '))}) {
        if (const Result<Pasted> pasted = Pasted::decode(text))
            demand(!pasted->table().isEmpty() && !pasted->headline().isEmpty()
                       && !pasted->json().isEmpty(),
                   "it is explained");
    }
}

void fuzzProfile(const QByteArray& input)
{
    for (const Profile& profile : loadProfiles(asFile(input)).value_or(std::vector<Profile>())) {
        const Codec codec(profile, profile.orders.floats);
        Parameters all;
        for (const Parameter& parameter : profile.parameters) {
            all << &parameter;
            for (const int word : {0, 0x4142, 0xFFFF}) {
                const Value value =
                    codec
                        .decode(parameter, modbus::toBytes(modbus::Words(sizeOf(parameter.location),
                                                                         quint16(word)))
                                               .left(sizeOf(parameter.location)))
                        .value_or(Value());
                formatValue(parameter, value);
                const auto bytes = codec.encode(parameter, value);
                demand(!bytes || bytes->size() <= sizeOf(parameter.location),
                       "a value stays in its registers");
            }
        }
        demand(!planReads(all, all, profile.mostRead).isEmpty(), "a profile has something to read");
    }
}

void fuzzBackup(const QByteArray& input)
{
    const Result<Backup> backup = loadBackup(asFile(input));
    if (!backup)
        return;
    for (const Backup::Entry& entry : backup->entries)
        formatEntry(entry);
    const Result<Backup> again = loadBackup(asFile(toJson(*backup)));
    demand(again && again->entries.size() == backup->entries.size(),
           "a backup survives being saved");
}

void fuzzTable(const QByteArray& input)
{
    if (const Result<TextTable> table = readTable(input)) {
        for (const QStringList& row : table->rows)
            demand(row.size() == table->columns.size(), "rows are as wide as the header");
        tableCsv({}, *table, csv::Dialect::ExcelDe);
    }
    for (const Series& series : importTrend(decodeText(input)).value_or(Trend()).series)
        demand(std::ranges::is_sorted(series.samples, {}, &Sample::time), "samples are in order");
}

void fuzzTyped(const QByteArray& input)
{
    const QString text = QString::fromUtf8(input);
    if (const Result<double> number = parseNumber(text))
        demand(std::isfinite(*number) && parseNumber(formatNumber(*number)),
               "a number can be shown and typed again");
    demand(std::abs(parseInteger(text, -100, 100).value_or(0)) <= 100, "limits hold");
    demand(parseAddresses(text).value_or(QList<int>()).size() <= 254, "no address comes twice");
    static_cast<void>(parseHostPort(text, 502));
    static_cast<void>(parseSwitches(text));
    for (const ProfilePointer& profile :
         Catalogue::builtIn().profiles() + QList{Catalogue::profibus().first()}) {
        const Codec codec(*profile, profile->orders.floats);
        QSet<Type> seen;
        for (const Parameter& parameter : profile->parameters) {
            if (parameter.access == Access::ReadOnly || seen.contains(parameter.type))
                continue;
            seen << parameter.type;
            const auto bytes = parseValue(parameter, text).and_then([&](const Value& value) {
                return codec.encode(parameter, value);
            });
            demand(!bytes || bytes->size() <= sizeOf(parameter.location),
                   "a value stays in its registers");
        }
    }
}

QByteArray seedFrom(const char* path)
{
    return readFile(SOURCE_DIR + QString(path), 1 << 20).value();
}

} // namespace

QList<FuzzTarget> fuzzTargets()
{
    const auto bytes = [](const char* digits) { return QByteArray::fromHex(digits); };
    const QByteArrayList frames{
        bytes("07 0326000002 0304 0000 40E0"), bytes("01 0626620001 0626620001"),
        bytes("09 1000760002 1000760002 04 0103 0002"), bytes("02 0300000001 8302")};
    const QByteArray example = QString(seedFrom("/docs/own-device.md"))
                                   .section("```yaml\n", 1)
                                   .section("```", 0, 0)
                                   .toUtf8();
    return {{"rtu", [](const QByteArray& input) { fuzzModbus(Framing::Rtu, input); }, frames},
            {"ascii", [](const QByteArray& input) { fuzzModbus(Framing::Ascii, input); },
             frames
                 + QByteArrayList{bytes("05 0300000001")
                                  + ":0103020960"
                                    "91\r\n"}},
            {"profibus",
             fuzzProfibus,
             {bytes("08 3E 3C 080C0002155D 08FE0001 00200100"), bytes("08 FF FF 40E66666 80 0180"),
              bytes("08 32 30 5E096604 3D7251C2"), bytes("5D 3E 3E 42848181 00"),
              bytes("DC0202 10080049 5116 E5"), "%IB2 Hex B#16#A4\n0x40, 66h"}},
            {"profile",
             fuzzProfile,
             {example, seedFrom("/resources/devices/jumo-2025xx.yaml").left(3000)}},
            {"backup", fuzzBackup, {seedFrom("/tests/fixtures/backups/format-1.json")}},
            {"table",
             fuzzTable,
             {"Ger\xE4t: 1\n\tDatum\tZeit\tAnalogwert 1\tEinheit "
              "1\n1\t28.11.2011\t00:00:05\t7,2\tpH\n2\t27.11.2011\t23:59:05\t7,1\tpH\n",
              "time,tag,serial_number,ph,ph_unit,ph_quality,event_kind,event,utc_offset_min,"
              "simulated\r\n"
              "2026-03-14T09:30:00,\"a,b\",1,7.0,pH,good,,,60,false\r\n"}},
            {"typed",
             fuzzTyped,
             {"7,25", "-1.5e3", "1-10,247", "[::1]:502", "14.03.2026 09:30:00", "3120",
              "255.255.255.0"}}};
}

} // namespace lackmus::test
