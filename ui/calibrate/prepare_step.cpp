#include "ui/calibrate/prepare_step.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "ui/calibrate/buffer_editor.h"
#include "ui/model/preferences.h"

#include "core/calibration/grab.h"
#include "ui/calibrate/bottles_dialog.h"
#include "ui/history/point_dialog.h"
#include <QButtonGroup>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace lackmus::ui {
namespace {

constexpr std::array stableTimes{3s, 5s, 10s, 20s, 30s, 60s};

void pairUp(QRadioButton* one, QRadioButton* other, QObject* owner)
{
    auto* group = new QButtonGroup(owner);
    group->addButton(one);
    group->addButton(other);
    one->setChecked(true);
}

} // namespace

PrepareStep::PrepareStep(OpenDevice& open)
    : m_open(open)
    , m_calibration(open.calibration)
    , m_present(heading({}, 1))
    , m_age(label())
    , m_twoPoint(new QRadioButton(Tr::tr("Two-point: zero point and slope, with two buffers")))
    , m_zeroPoint(new QRadioButton(Tr::tr("Zero point only, with one buffer")))
    , m_set(new QComboBox)
    , m_setDetails(label())
    , m_measured(new QRadioButton(Tr::tr("Measured by the sensor")))
    , m_typed(new QRadioButton(Tr::tr("Typed:")))
    , m_temperature(new QLineEdit)
    , m_stableFor(new QComboBox)
    , m_limits(label())
    , m_notice(new Banner)
{
    m_stableFor->setObjectName("stableFor");
    m_stableFor->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    for (const Duration time : stableTimes)
        m_stableFor->addItem(formatAge(time));
    m_stableFor->setCurrentText(formatAge(m_calibration.plan().stableFor));
    m_stableFor->setCurrentText(
        formatAge(1s * preferences::text(preferences::Key::StableFor).toInt()));
    connect(m_stableFor, &QComboBox::currentIndexChanged, this, [](int index) {
        preferences::setText(preferences::Key::StableFor,
                             QString::number(stableTimes.at(index).count()));
    });

    auto* current = new QVBoxLayout;
    current->setSpacing(2);
    current->addWidget(m_present);
    current->addWidget(m_age);
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(18);
    form->setVerticalSpacing(10);
    form->addRow(Tr::tr("Present calibration"), current);
    form->addRow(Tr::tr("Method"), makeMethodRow());
    form->addRow(Tr::tr("Buffer set"), makeBufferRow());
    form->addRow(Tr::tr("Temperature"), makeTemperatureRow());
    form->addRow(Tr::tr("Signal steady for"), m_stableFor);
    form->addRow(Tr::tr("Limits"), makeLimitsRow());

    auto* reminder = new Banner;
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(10);
    rows->addWidget(heading(Tr::tr("Prepare the calibration")));
    rows->addLayout(form);
    rows->addStretch();
    rows->addWidget(m_notice);
    rows->addWidget(reminder);
    reminder->present(Tone::Warning, Tr::tr("Secure the process first"), advice::processWarning());
}

QLayout* PrepareStep::makeMethodRow()
{
    pairUp(m_twoPoint, m_zeroPoint, this);
    m_zeroPoint->setObjectName("zeroPoint");
    for (QRadioButton* choice : {m_twoPoint, m_zeroPoint}) {
        connect(choice, &QRadioButton::clicked, this, [this] {
            if (!m_calibration.sensor().usualMethod)
                preferences::setText(preferences::Key::Method,
                                     method() == Method::TwoPoint ? "two-point" : "zero");
        });
    }
    connect(m_twoPoint, &QRadioButton::toggled, this, [this] {
        showSet();
        emit methodChanged();
    });
    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    column->addWidget(m_twoPoint);
    column->addWidget(m_zeroPoint);
    return column;
}

QLayout* PrepareStep::makeBufferRow()
{
    m_set->setObjectName("bufferSet");
    m_set->setAccessibleName(Tr::tr("Buffer set"));
    m_set->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* edit = new QPushButton(Tr::tr("Own set…"));
    edit->setObjectName("ownSet");
    setDimmed(m_setDetails);
    connect(edit, &QPushButton::clicked, this, &PrepareStep::editSet);
    connect(m_set, &QComboBox::currentIndexChanged, this, &PrepareStep::showSet);
    connect(m_set, &QComboBox::activated, this, [this] {
        preferences::setText(preferences::Key::BufferSet, m_set->currentData().toString());
    });
    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    grid->setColumnStretch(0, 1);
    grid->addWidget(m_set, 0, 0);
    grid->addWidget(edit, 0, 1);
    auto* bottles = new QPushButton(Tr::tr("Bottles…"));
    connect(bottles, &QPushButton::clicked, this, [this] {
        auto* dialog = new BottlesDialog(this);
        connect(dialog, &QDialog::accepted, this, [this] {
            present();
            showSets(preferences::text(preferences::Key::BufferSet));
        });
        dialog->open();
    });
    grid->addWidget(bottles, 0, 2);
    grid->addWidget(m_setDetails, 1, 0, 1, 3);
    return grid;
}

QLayout* PrepareStep::makeTemperatureRow()
{
    pairUp(m_measured, m_typed, this);
    m_temperature->setObjectName("temperature");
    m_temperature->setAccessibleName(Tr::tr("Temperature"));
    m_temperature->setMaximumWidth(80);
    connect(m_temperature, &QLineEdit::textEdited, this, [this] { m_typed->setChecked(true); });
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(m_measured);
    row->addSpacing(16);
    row->addWidget(m_typed);
    row->addWidget(m_temperature);
    row->addWidget(label("°C"), 1);
    return row;
}

QLayout* PrepareStep::makeLimitsRow()
{
    auto* change = new QPushButton(Tr::tr("Measuring point…"));
    connect(change, &QPushButton::clicked, this, [this] {
        if (const std::optional<MeasuringPoint>& point = m_open.keeper.point())
            (new PointDialog({.archive = m_open.archive,
                              .details = m_open.details,
                              .clock = m_open.device.clock()},
                             historyOf(m_open.device, m_calibration.sensor()), *point, this))
                ->open();
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_limits, 1);
    row->addWidget(change, 0, Qt::AlignTop);
    return row;
}

void PrepareStep::present()
{
    m_equipment = m_open.equipment();
    const SensorState& sensor = m_calibration.sensor();
    m_present->setText(advice::coefficients(sensor.coefficients));
    m_age->setText(advice::age(sensor, m_calibration.device().clock().wallTime()));
    m_measured->setVisible(sensor.measuresTemperature);
    if (!sensor.measuresTemperature)
        m_typed->setChecked(true);
    if (m_set->count() > 0) {
        showSet();
        return;
    }
    m_zeroPoint->setChecked(sensor.usualMethod
                                ? sensor.usualMethod == Method::ZeroPoint
                                : preferences::text(preferences::Key::Method) == u"zero");
    showSets(preferences::text(preferences::Key::BufferSet));
}

void PrepareStep::showSets(const QString& selected)
{
    const Quantity* quantity = m_calibration.sensor().quantity;
    m_set->clear();
    for (const BufferSet& set : m_store.sets()) {
        if (set.quantity == quantity)
            m_set->addItem(printable(set.name.get()), set.id);
    }
    const int index = m_set->findData(selected);
    m_set->setCurrentIndex(
        index >= 0 ? index : m_set->findData(m_store.likeliest(*quantity, m_equipment.bottles).id));
}

void PrepareStep::showSet()
{
    const BufferSet set = m_store.find(m_set->currentData().toString()).value_or(BufferSet());
    QStringList names;
    for (const Buffer& buffer : set.buffers)
        names << set.nameOf(buffer);
    m_setDetails->setText(names.join(" / "));
    // A tooltip is markup, and the source is text.
    m_set->setToolTip(set.source.isEmpty() ? QString()
                                           : "<p>" + Tr::tr("Source") + ": "
                                                 + printable(set.source).toHtmlEscaped() + "</p>");
    const QString unit = m_calibration.sensor().referenceUnit(method());
    const RuleSet& rules = m_equipment.rules;
    m_limits->setText(m_open.keeper.point()
                          ? printable(rules.name.get()) + ": "
                                + describeLimits(rules, {unit, rules.toleranceFor(unit)})
                          : "…");
    showNotice();
}

void PrepareStep::showNotice()
{
    const SensorState& sensor = m_calibration.sensor();
    const std::optional<GrabSample> sample = loadGrabSample(sensor.identity).value_or(std::nullopt);
    Bottles expired = m_equipment.bottles;
    expired.removeIf(
        [&sensor, today = m_open.device.clock().wallTime().date()](const Bottle& bottle) {
            return bottle.unit != sensor.quantity->scale.unit || !bottle.isExpiredOn(today);
        });
    if (!sensor.failures.isEmpty()) {
        m_notice->present(Tone::Bad, {}, advice::failureWarning(sensor));
    } else if (!m_store.problems().isEmpty()) {
        m_notice->present(Tone::Bad, Tr::tr("One of your buffer sets could not be loaded."),
                          m_store.problems().first().text());
    } else if (!m_equipment.problems.isEmpty()) {
        m_notice->present(m_equipment.problems.first());
    } else if (!expired.isEmpty() || sample) {
        m_notice->present(
            expired.isEmpty() ? Tone::Info : Tone::Warning, {},
            joinFilled({expired.isEmpty() ? QString()
                                          : Tr::tr("This bottle is past its use-by date: %1.")
                                                .arg(expired.first().describe()),
                        sample ? describe(*sample) + u' '
                                     + Tr::tr("Enter its laboratory value under “Grab sample…”.")
                               : QString()},
                       " "));
    } else if (const QString notice = m_calibration.noticeOn(method()); !notice.isEmpty()) {
        m_notice->present(Tone::Info, {}, notice);
    } else {
        m_notice->hide();
    }
}

void PrepareStep::editSet()
{
    const Result<BufferSet> set = m_store.find(m_set->currentData().toString());
    if (!set)
        return;
    auto* editor = new BufferEditor(m_store, *set, this);
    connect(editor, &BufferEditor::changed, this, [this](const QString& id) {
        preferences::setText(preferences::Key::BufferSet, id);
        showSets(id);
    });
    editor->open();
}

Method PrepareStep::method() const
{
    return m_twoPoint->isChecked() ? Method::TwoPoint : Method::ZeroPoint;
}

Result<Plan> PrepareStep::plan() const
{
    const Result<BufferSet> set = m_store.find(m_set->currentData().toString());
    if (!set)
        return fail(set.error());
    Plan plan{method(), *set};
    m_equipment.addTo(plan);
    plan.stableFor = stableTimes.at(m_stableFor->currentIndex());
    if (m_typed->isChecked()) {
        if (m_temperature->text().trimmed().isEmpty())
            return fail(Cause::BadInput, Tr::tr("Give the temperature of the buffers."));
        const Result<double> celsius = parseNumber(m_temperature->text());
        if (!celsius)
            return fail(celsius.error());
        plan.temperature = *celsius;
    }
    return plan;
}

} // namespace lackmus::ui
