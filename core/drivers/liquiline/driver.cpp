#include "core/drivers/liquiline/driver.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/leaving.h"
#include "core/diagnostics/counters.h"
#include "core/drivers/liquiline/analyzer.h"
#include "core/drivers/liquiline/inputs.h"
#include "core/drivers/liquiline/modbus_status.h"
#include "core/drivers/liquiline/profibus_status.h"
#include "core/drivers/liquiline/sampler.h"
#include "core/drivers/liquiline/service.h"
#include "core/drivers/liquiline/web_download.h"
#include "core/profibus/dp.h"

namespace lackmus::liquiline {
namespace {

/// What a Liquiline can do on either bus.
class LiquilineDriver : public Driver,
                        public LeavingAdvice,
                        public AnalyzerKeys,
                        public SamplerKeys,
                        public AnalogInputs,
                        public WebLogbooks
{
public:
    explicit LiquilineDriver(KeyBinder& keys)
        : AnalyzerKeys(keys)
        , SamplerKeys(keys)
        , AnalogInputs(keys)
    {
    }

    [[nodiscard]] QString leavingWarning(const Device& device) const override
    {
        return fieldbusWarning(device);
    }

    [[nodiscard]] QString watchdogNotice(const QString& title, Duration watchdog) const override
    {
        return Tr::tr("Unless another master polls it, %1 will show S969 (Modbus watchdog) after "
                      "%2 s. The next request clears it.")
            .arg(title, formatNumber(toSeconds(watchdog)));
    }
};

class ModbusDriver final : public LiquilineDriver,
                           public ModbusStatus,
                           public ModbusService,
                           public CounterUpdate
{
public:
    explicit ModbusDriver(KeyBinder& keys)
        : LiquilineDriver(keys)
        , ModbusStatus(keys)
        , ModbusService(keys)
        , CounterUpdate{keys.whole("modbus_counters_command")}
    {
    }

    [[nodiscard]] QString helpTopic() const override { return "liquiline.md#pages"; }
};

class ProfibusDriver final : public LiquilineDriver, public ProfibusStatus, public ProfibusService
{
public:
    explicit ProfibusDriver(KeyBinder& keys)
        : LiquilineDriver(keys)
        , ProfibusStatus(keys)
        , ProfibusService(keys)
    {
    }

    [[nodiscard]] QString helpTopic() const override { return "profibus.md#values-and-diagnosis"; }
};

} // namespace

void registerDrivers()
{
    registerDriver("liquiline", [](KeyBinder& keys) -> std::unique_ptr<Driver> {
        return std::make_unique<ModbusDriver>(keys);
    });
    registerDriver("liquiline-profibus", [](KeyBinder& keys) -> std::unique_ptr<Driver> {
        return std::make_unique<ProfibusDriver>(keys);
    });
    profibus::registerIdent(ident::sampler, "Liquistation CSFxx");
    profibus::registerIdent(ident::transmitter, "Liquiline CM44x");
    profibus::registerIdent(ident::analyzer, "Liquiline CA80xx");
}

} // namespace lackmus::liquiline
