#include "core/drivers/jumo2025/driver.h"

#include "core/base/tr.h"
#include "core/drivers/generic/driver.h"

namespace lackmus::jumo2025 {
namespace {

/// What all models share. None tells a signal, or the unit of its temperature.
class JumoDriver : public GenericDriver
{
public:
    JumoDriver(KeyBinder& keys, const QString& valueKey)
        : m_value(keys.number(valueKey))
        , m_range(keys.number("range"))
        , m_temperature(keys.number("temperature"))
        , m_process{
              .doses = true,
              .outputs = {keys.whole("controller_output_1"), keys.whole("controller_output_2")},
              .holds = {keys.whole("hold"), keys.whole("manual_mode")}}
    {
        for (int output = 1; output <= 5; ++output)
            m_process.outputs << keys.whole(QString("output_%1").arg(output));
    }

    [[nodiscard]] Parameters channelsOf(const Device& /*device*/) const override
    {
        return {m_value, m_temperature};
    }
    [[nodiscard]] ProcessKeys processOf(const Device& /*device*/) const override
    {
        return m_process;
    }
    [[nodiscard]] bool hasBareCoefficients(const Device& /*device*/) const override { return true; }
    [[nodiscard]] Parameters settingsOf(const Device& /*device*/) const override
    {
        return Parameters{m_value} + inputSettings();
    }

    [[nodiscard]] Binding bind(const Device& device, const Parameter& value) const override
    {
        if (&value == m_temperature)
            return {.value = &value, .isMain = false, .possibleUnits = {"°C", "°F"}};
        Binding binding{
            .value = &value,
            .probe = m_temperature,
            .compensatesWith = m_temperature,
            .mayBeFahrenheit = true,
            .notice = Tr::tr("The device does not report whether it measures its temperature. If "
                             "it has no probe in the standard, type the temperature.")};
        bindInput(device, binding);
        return binding;
    }

protected:
    [[nodiscard]] virtual Parameters inputSettings() const = 0;
    virtual void bindInput(const Device& device, Binding& binding) const = 0;

    NumberKey m_value;
    NumberKey m_range;

private:
    NumberKey m_temperature;
    ProcessKeys m_process;
};

class PhDriver final : public JumoDriver
{
public:
    explicit PhDriver(KeyBinder& keys)
        : JumoDriver(keys, "ph")
        , m_zero(keys.number("zero"))
        , m_slope(keys.number("slope"))
        , m_electrode(keys.code("c114"))
    {
    }

protected:
    [[nodiscard]] Parameters inputSettings() const override { return {m_electrode}; }

    void bindInput(const Device& device, Binding& binding) const override
    {
        binding.formula = Formula::Ph;
        binding.coefficients = {{&Coefficients::zero, m_zero, "pH"},
                                {&Coefficients::slope, m_slope, "%"}};
        // Only the pH model has this code, and it has two values.
        if (const QString code = device.valueOf(m_electrode).value_or("?"); code != u"0000")
            binding.obstacle = specialElectrode("C114 = " + code);
    }

private:
    NumberKey m_zero;
    NumberKey m_slope;
    TextKey m_electrode;
};

class OrpDriver final : public JumoDriver
{
public:
    explicit OrpDriver(KeyBinder& keys)
        : JumoDriver(keys, "orp")
        , m_zero(keys.number("zero"))
    {
    }

protected:
    [[nodiscard]] Parameters inputSettings() const override { return {}; }

    void bindInput(const Device& /*device*/, Binding& binding) const override
    {
        binding.formula = Formula::Orp;
        binding.compensatesWith = nullptr;
        binding.coefficients = {{&Coefficients::zero, m_zero, "mV"}};
    }

private:
    NumberKey m_zero;
};

class CellDriver final : public JumoDriver
{
public:
    CellDriver(KeyBinder& keys, bool isForPureWater)
        : JumoDriver(keys, "conductivity")
        , m_cell(keys.number("cell"))
        , m_coefficient(keys.number("alph"))
        , m_isForPureWater(isForPureWater)
    {
    }

protected:
    [[nodiscard]] Parameters inputSettings() const override { return {m_range, m_coefficient}; }

    void bindInput(const Device& device, Binding& binding) const override
    {
        binding.formula = Formula::CellConstant;
        binding.coefficients = {{&Coefficients::cell, m_cell, "%"}};
        binding.percentPerKelvin = m_coefficient;
        const double range = device.valueOf(m_range).value_or(0);
        const QString micro = microsiemens.toString();
        // From 27 on, the indicator shows a signal of any kind.
        if (range < 1 || range >= 27 || range == 20 || range == 21)
            return;
        if (range == 1 || (m_isForPureWater && range >= 3 && range <= 5)) {
            binding.possibleUnits = {micro};
            binding.unknownUnit = micro;
        } else if (m_isForPureWater || range == 26) {
            // The cell constant acts on these two in opposite ways.
            binding.possibleUnits = {micro, megohms.toString()};
        } else {
            binding.possibleUnits = {micro, millisiemens.toString()};
            binding.unknownUnit = anySiemens.toString();
        }
    }

private:
    NumberKey m_cell;
    NumberKey m_coefficient;
    bool m_isForPureWater;
};

template <typename Model, auto... details>
std::unique_ptr<Driver> make(KeyBinder& keys)
{
    return std::make_unique<Model>(keys, details...);
}

} // namespace

void registerDrivers()
{
    registerDriver("jumo2025-ph", make<PhDriver>);
    registerDriver("jumo2025-orp", make<OrpDriver>);
    registerDriver("jumo2025-conductivity", make<CellDriver, false>);
    registerDriver("jumo2025-pure", make<CellDriver, true>);
}

} // namespace lackmus::jumo2025
