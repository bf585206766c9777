#include "tests/support/rig.h"

#include "core/calibration/buffer_store.h"

namespace lackmus::test {

QDateTime testEpoch()
{
    return {QDate(2026, 3, 14), QTime(9, 30)};
}

ProfilePointer digiLineProfile()
{
    return Catalogue::builtIn().find("jumo-digiline").value();
}

Rig::Rig(const sim::DigiLine::Options& options)
    : bench(clock, options)
    , sensor(bench.sensor())
    , connection(clock, bench.makeLink())
{
    bench.line().setScript([this](const Frame& request) {
        requests << request;
        return script ? script(request) : sim::Faults();
    });
}

Device& Rig::device()
{
    if (m_device == nullptr)
        m_device = resultOf(clock, connection.attach({})).value();
    return *m_device;
}

Snapshot Rig::read(const QStringList& keys)
{
    return resultOf(clock, device().read(device().profile().findAll(keys)));
}

Result<> Rig::write(const QString& key, const Value& value)
{
    return resultOf(clock, device().write(claimOn(device()), key, value));
}

QList<Frame> Rig::writes() const
{
    QList<Frame> found = requests;
    found.removeIf([](const Frame& frame) { return modbus::isRead(modbus::toRequest(frame.pdu)); });
    return found;
}

WorksRig::WorksRig(int address, ByteOrder order, bool laterEdition)
    : works(clock, order, laterEdition)
    , connection(clock, works.makeLink())
    , request{.baud = 19200, .address = address}
{
    works.line.setScript([this](const Frame& frame) {
        requests << frame;
        return script ? script(frame) : sim::Faults();
    });
}

Device& WorksRig::device()
{
    if (m_device == nullptr)
        m_device = resultOf(clock, connection.attach(request)).value();
    return *m_device;
}

Snapshot WorksRig::read(const QStringList& keys)
{
    return resultOf(clock, device().read(device().profile().findAll(keys)));
}

std::optional<int> stepWrittenBy(const Frame& request)
{
    if (!request.pdu.startsWith(QByteArray::fromHex("06 2662")))
        return std::nullopt;
    return request.pdu.back();
}

Wizard::Wizard(const sim::DigiLine::Options& options)
    : Rig(options)
    , calibration(device(), claims)
{
    bench.assist(calibration);
}

Plan Wizard::plan(Method method, const QString& bufferSet)
{
    static const BufferStore store;
    const Quantity& quantity =
        sensor.electrode().kind() == sim::Electrode::Ph ? phQuantity() : orpQuantity();
    const QString id = bufferSet.isEmpty() ? quantity.usualStandards : bufferSet;
    Plan made{method, store.find(id).value()};
    if (!device().has("temperature"))
        made.temperature = bench.celsius();
    return made;
}

bool Wizard::reaches(Phase phase)
{
    return clock.advanceUntil([&] { return calibration.phase() == phase; }, 10min);
}

bool Wizard::start(const Plan& plan)
{
    calibration.prepare();
    return reaches(Phase::Ready) && calibration.start(plan);
}

bool Wizard::driveTo(Phase goal)
{
    clock.advanceUntil(
        [&] {
            if (calibration.phase() == goal || calibration.phase() == Phase::Done)
                return true;
            calibration.proceed();
            calibration.store();
            return false;
        },
        20min);
    return calibration.phase() == goal;
}

QList<int> Wizard::stepsSent() const
{
    QList<int> steps;
    for (const Frame& request : requests) {
        if (const auto step = stepWrittenBy(request))
            steps << *step;
    }
    return steps;
}

} // namespace lackmus::test
