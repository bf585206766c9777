#include "core/drivers/digiline/driver.h"

#include "core/drivers/digiline/analog_output.h"
#include "core/drivers/digiline/logbook.h"
#include "core/drivers/digiline/procedure.h"
#include "core/drivers/generic/driver.h"

namespace lackmus::digiline {
namespace {

class DigiLineDriver final : public GenericDriver,
                             public AnalogOutput,
                             public Adjustable,
                             public LogbookSource
{
public:
    explicit DigiLineDriver(KeyBinder& keys)
        : AnalogOutput(keys)
        , m_keys(keys)
    {
    }

    [[nodiscard]] QString helpTopic() const override { return "first-calibration.md#connect"; }
    [[nodiscard]] bool isTriedFirst() const override { return true; }

    [[nodiscard]] const Quantity* quantityOf(const Device& device) const override
    {
        return m_keys.quantityOf(device);
    }

    [[nodiscard]] std::unique_ptr<Procedure>
    makeProcedure(const Procedure::Context& context) const override
    {
        return std::make_unique<StepProcedure>(context, m_keys);
    }

    [[nodiscard]] bool hasLogbook(const Device& device) const override
    {
        return quantityOf(device) != nullptr;
    }

    Task<Result<Logbook>> readLogbook(Device& device, Progress progress) const override
    {
        return fetchLogbook(device, m_keys, std::move(progress));
    }

private:
    Keys m_keys;
};

} // namespace

std::unique_ptr<Driver> makeDriver(KeyBinder& keys)
{
    return std::make_unique<DigiLineDriver>(keys);
}

} // namespace lackmus::digiline
