# Each layer may use the layers that it is built ON, and theirs. None links Qt Widgets or Charts.

lackmus_layer(base
    LINKS Qt6::Core QCoro6::Coro tl::expected yaml-cpp
    SOURCES
        base/async.cpp base/async.h
        base/clock.cpp base/clock.h
        base/files.cpp base/files.h
        base/format.cpp base/format.h
        base/language.cpp base/language.h
        base/result.h
        base/sleep_watch.cpp base/sleep_watch.h
        base/stores.cpp base/stores.h
        base/tr.h
        base/worker.h
        base/yaml.cpp base/yaml.h)

lackmus_layer(link
    ON base
    LINKS Qt6::Network Qt6::SerialPort
    SOURCES
        link/adapter_tracker.cpp link/adapter_tracker.h
        link/line_settings.cpp link/line_settings.h
        link/link.cpp link/link.h
        link/port_driver.cpp link/port_driver.h
        link/ports.cpp link/ports.h
        link/serial_link.cpp link/serial_link.h
        link/socket_deadline.cpp link/socket_deadline.h
        link/socket_link.cpp link/socket_link.h)

lackmus_layer(modbus
    ON link
    LINKS Qt6::SerialBus
    SOURCES
        modbus/ascii.cpp modbus/ascii.h
        modbus/bus.cpp modbus/bus.h
        modbus/bus_replies.cpp
        modbus/framer.cpp modbus/framer.h
        modbus/gateway_wait.cpp modbus/gateway_wait.h
        modbus/guessed_probes.cpp modbus/guessed_probes.h
        modbus/lease.cpp modbus/lease.h
        modbus/ledger.cpp modbus/ledger.h
        modbus/line_errors.cpp modbus/line_errors.h
        modbus/line_owner.cpp modbus/line_owner.h
        modbus/pdu.cpp modbus/pdu.h
        modbus/rtu.cpp modbus/rtu.h
        modbus/tcp_link.cpp modbus/tcp_link.h
        modbus/traffic.h
        modbus/unit.h
        modbus/watchdogs.cpp modbus/watchdogs.h)

lackmus_layer(profibus
    ON modbus
    SOURCES
        profibus/dp.cpp profibus/dp.h
        profibus/dpv1.cpp profibus/dpv1.h
        profibus/fdl.cpp profibus/fdl.h
        profibus/fdl_master.cpp profibus/fdl_master.h
        profibus/master.cpp profibus/master.h
        profibus/slave.cpp profibus/slave.h
        profibus/slave_records.cpp)

lackmus_layer(profile
    ON profibus
    SOURCES
        profile/byte_order.cpp profile/byte_order.h
        profile/catalogue.cpp profile/catalogue.h
        profile/codec.cpp profile/codec.h
        profile/comparison.cpp profile/comparison.h
        profile/loader.cpp profile/loader.h
        profile/models.cpp profile/models.h
        profile/parameter_reader.cpp profile/parameter_reader.h
        profile/parameter_reader_records.cpp
        profile/profile.h
        profile/read_plan.cpp profile/read_plan.h
        profile/record_codec.cpp profile/record_codec.h)

lackmus_layer(device
    ON profile
    SOURCES
        device/changes.cpp device/changes.h
        device/connection.cpp device/connection.h
        device/consent.cpp device/consent.h
        device/device.cpp device/device.h
        device/device_identity.cpp
        device/device_readings.cpp
        device/device_write.cpp
        device/endpoint.cpp device/endpoint.h
        device/float_order.cpp device/float_order.h
        device/formulas.cpp device/formulas.h
        device/limits.cpp device/limits.h
        device/monitor.cpp device/monitor.h
        device/pa_status.cpp device/pa_status.h
        device/pages.cpp device/pages.h
        device/parameter_model.cpp device/parameter_model.h
        device/plausibility.cpp device/plausibility.h
        device/reading.cpp device/reading.h
        device/recognition.cpp device/recognition.h
        device/setting.cpp device/setting.h
        device/transport.cpp device/transport.h)

lackmus_layer(diagnostics
    ON device
    SOURCES
        diagnostics/code_book.cpp diagnostics/code_book.h
        diagnostics/status.cpp diagnostics/status.h
        diagnostics/status_log.cpp diagnostics/status_log.h
        diagnostics/telegram.cpp diagnostics/telegram.h)

lackmus_layer(calibration
    ON diagnostics
    SOURCES
        calibration/advice.cpp calibration/advice.h
        calibration/buffer_store.cpp calibration/buffer_store.h
        calibration/buffers.cpp calibration/buffers.h
        calibration/calibration.cpp calibration/calibration.h
        calibration/caution.cpp calibration/caution.h
        calibration/electrode.cpp calibration/electrode.h
        calibration/logbook.cpp calibration/logbook.h
        calibration/logbook_model.cpp calibration/logbook_model.h
        calibration/outcome.cpp calibration/outcome.h
        calibration/plan.cpp calibration/plan.h
        calibration/proposal.cpp calibration/proposal.h
        calibration/sensor_steps.cpp calibration/sensor_steps.h calibration/sensor_steps_pace.cpp
        calibration/stability.cpp calibration/stability.h)

lackmus_layer(liquiline
    ON device
    SOURCES
        liquiline/analyzer.cpp liquiline/analyzer.h
        liquiline/command.cpp liquiline/command.h
        liquiline/sampler.cpp liquiline/sampler.h
        liquiline/web_download.cpp liquiline/web_download.h)

lackmus_layer(commissioning
    ON device
    SOURCES
        commissioning/backup.cpp commissioning/backup.h
        commissioning/backup_file.cpp commissioning/backup_file.h
        commissioning/findings.cpp commissioning/findings.h
        commissioning/gateway_pace.cpp commissioning/gateway_pace.h
        commissioning/line_check.cpp commissioning/line_check.h
        commissioning/line_loan.cpp commissioning/line_loan.h
        commissioning/line_sample.cpp commissioning/line_sample.h
        commissioning/relocation.cpp commissioning/relocation.h
        commissioning/replacement.cpp commissioning/replacement.h
        commissioning/restore.cpp commissioning/restore.h
        commissioning/scan.cpp commissioning/scan.h
        commissioning/scan_plan.cpp commissioning/scan_plan.h
        commissioning/scan_profibus.cpp
        commissioning/sweep.cpp commissioning/sweep.h
        commissioning/termination.cpp commissioning/termination.h
        commissioning/wiring.cpp commissioning/wiring.h)

lackmus_layer(traffic
    ON diagnostics
    SOURCES
        traffic/decoder.cpp traffic/decoder.h
        traffic/hex_text.cpp traffic/hex_text.h
        traffic/input_image.cpp traffic/input_image.h
        traffic/pasted.cpp traffic/pasted.h
        traffic/profibus_decoder.cpp traffic/profibus_decoder.h
        traffic/raw_registers.cpp traffic/raw_registers.h
        traffic/station_list.cpp traffic/station_list.h
        traffic/support_file.cpp traffic/support_file.h
        traffic/traffic_export.cpp traffic/traffic_export.h
        traffic/traffic_log.cpp traffic/traffic_log.h)

lackmus_layer(records
    ON calibration
    LINKS Qt6::Sql
    SOURCES
        records/csv.cpp records/csv.h
        records/database.cpp records/database.h
        records/logbook_export.cpp records/logbook_export.h
        records/status_export.cpp records/status_export.h
        records/table.cpp records/table.h
        records/table_reader.cpp records/table_reader.h
        records/value_log.cpp records/value_log.h)

lackmus_layer(history
    ON records
    SOURCES
        history/ageing.cpp history/ageing.h
        history/archive.cpp history/archive.h
        history/history_export.cpp history/history_export.h
        history/history_file.cpp history/history_file.h
        history/history_reader.cpp history/history_reader.h
        history/history_rows.cpp history/history_rows.h
        history/matching.cpp history/matching.h
        history/office.cpp history/office.h
        history/order.cpp history/order.h
        history/record.cpp history/record.h
        history/record_keeper.cpp history/record_keeper.h)

lackmus_layer(trends
    ON records
    SOURCES
        trends/import.cpp trends/import.h
        trends/import_layout.cpp trends/import_layout.h
        trends/recorder.cpp trends/recorder.h
        trends/spellings.cpp trends/spellings.h
        trends/trend.cpp trends/trend.h
        trends/trend_export.cpp trends/trend_export.h
        trends/trend_file.cpp trends/trend_file.h)

lackmus_layer(reports
    ON history commissioning
    LINKS Qt6::Gui
    SOURCES
        reports/certificate.cpp reports/certificate.h
        reports/commissioning_report.cpp reports/commissioning_report.h
        reports/figure.cpp reports/figure.h
        reports/inspection.cpp reports/inspection.h
        reports/paper.cpp reports/paper.h
        reports/ticks.cpp reports/ticks.h)

lackmus_layer(simulator
    ON calibration
    SOURCES
        simulator/adapter.cpp simulator/adapter.h
        simulator/bench.cpp simulator/bench.h
        simulator/cabinet.cpp simulator/cabinet.h
        simulator/controller.cpp simulator/controller.h
        simulator/digiline.cpp simulator/digiline.h
        simulator/dp_line.cpp simulator/dp_line.h
        simulator/dp_records.cpp simulator/dp_records.h
        simulator/dp_station.cpp simulator/dp_station.h
        simulator/electrode_model.cpp simulator/electrode_model.h
        simulator/line.cpp simulator/line.h
        simulator/liquiline.cpp simulator/liquiline.h
        simulator/liquiline_analyzer.cpp simulator/liquiline_analyzer.h
        simulator/liquiline_sampler.cpp simulator/liquiline_sampler.h
        simulator/plant.cpp simulator/plant.h
        simulator/pty.cpp simulator/pty.h
        simulator/server.cpp simulator/server.h
        simulator/tcp_listener.cpp simulator/tcp_listener.h
        simulator/web_server.cpp simulator/web_server.h
        simulator/wire.cpp simulator/wire.h
        simulator/works.cpp simulator/works.h)
