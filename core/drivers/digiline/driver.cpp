#include "core/drivers/digiline/driver.h"

#include "core/base/tr.h"
#include "core/device/service.h"
#include "core/drivers/digiline/analog_output.h"
#include "core/drivers/digiline/logbook.h"
#include "core/drivers/digiline/procedure.h"
#include "core/drivers/generic/driver.h"

namespace lackmus::digiline {
namespace {

class DigiLineDriver final : public GenericDriver,
                             public AnalogOutput,
                             public LogbookSource,
                             public Serviceable
{
public:
    explicit DigiLineDriver(KeyBinder& keys)
        : AnalogOutput(keys)
        , m_keys(keys)
        , m_clock(keys.time("clock"))
        , m_electrodes(keys.whole("sensor_changes"))
    {
    }

    [[nodiscard]] QString helpTopic() const override { return "first-calibration.md#connect"; }
    [[nodiscard]] bool isTriedFirst() const override { return true; }

    [[nodiscard]] const Quantity* quantityOf(const Device& device,
                                             const Channel& channel) const override
    {
        return isThermometer(device) ? GenericDriver::quantityOf(device, channel)
                                     : m_keys.quantityOf(device);
    }

    [[nodiscard]] Parameters channelsOf(const Device& device) const override
    {
        return isThermometer(device) ? Parameters{m_keys.temperature}
                                     : device.present({m_keys.ph, m_keys.orp});
    }

    [[nodiscard]] Binding bind(const Device& /*device*/, const Parameter& value) const override
    {
        return {.value = &value};
    }

    [[nodiscard]] std::unique_ptr<Procedure>
    makeProcedure(const Procedure::Context& context) const override
    {
        if (isThermometer(context.device))
            return GenericDriver::makeProcedure(context);
        return std::make_unique<StepProcedure>(context, m_keys);
    }

    [[nodiscard]] bool hasLogbook(const Device& device) const override
    {
        return m_keys.quantityOf(device) != nullptr;
    }

    Task<Result<Logbook>> readLogbook(Device& device, Progress progress) const override
    {
        return fetchLogbook(device, m_keys, std::move(progress));
    }

    [[nodiscard]] QList<ServiceCommand> serviceCommands(const Device& /*device*/) const override
    {
        return {clockCommand(*m_clock, Tr::tr("The sensor dates its lowest and highest temperature "
                                              "by it, and forgets it at power-off."))};
    }

    [[nodiscard]] const Parameter* electrodeCounter(const Device& device) const override
    {
        return hasLogbook(device) ? m_electrodes : WholeKey();
    }

private:
    /// That variant has no calibration sequence, and can only be checked.
    [[nodiscard]] bool isThermometer(const Device& device) const
    {
        return device.generation() > 0 && m_keys.quantityOf(device) == nullptr
               && device.has(m_keys.temperature);
    }

    Keys m_keys;
    TimeKey m_clock;
    WholeKey m_electrodes;
};

} // namespace

std::unique_ptr<Driver> makeDriver(KeyBinder& keys)
{
    return std::make_unique<DigiLineDriver>(keys);
}

} // namespace lackmus::digiline
