# Each layer may use the layers that it is built ON, and theirs. None links Qt Widgets or Charts.

lackmus_layer(base
    LINKS Qt6::Core QCoro6::Coro tl::expected yaml-cpp::yaml-cpp $<$<PLATFORM_ID:Linux>:Qt6::DBus>
    SOURCES
        base/async.cpp base/async.h
        base/clock.cpp base/clock.h
        base/file_rules_${system}.cpp base/file_rules.h
        base/files.cpp base/files.h
        base/fine_timer_${system}.cpp base/fine_timer.h
        base/format.cpp base/format.h
        base/language.cpp base/language.h
        base/result.h
        base/sleep_blocker_${system}.cpp base/sleep_blocker.h
        base/sleep_watch.cpp base/sleep_watch.h
        base/startup_${system}.cpp base/startup.h
        base/stores.cpp base/stores.h
        base/time_zones.h
        base/tr.h
        base/worker.h
        base/yaml.cpp base/yaml.h)

lackmus_layer(storage
    ON base
    LINKS Qt6::Sql
    SOURCES
        storage/csv.cpp storage/csv.h
        storage/database.cpp storage/database.h
        storage/table.cpp storage/table.h
        storage/table_reader.cpp storage/table_reader.h)

lackmus_layer(link
    ON base
    LINKS Qt6::Network Qt6::SerialPort
    SOURCES
        link/adapter_tracker.cpp link/adapter_tracker.h
        link/line_settings.cpp link/line_settings.h
        link/link.cpp link/link.h
        link/port_driver.cpp link/port_driver_${system}.cpp link/port_driver.h
        link/ports.cpp link/ports.h
        link/serial_link.cpp link/serial_link.h
        link/socket_deadline_${system}.cpp link/socket_deadline.h
        link/socket_link.cpp link/socket_link.h)

lackmus_layer(line
    ON link
    SOURCES
        line/framing.cpp line/framing.h
        line/line_errors.cpp line/line_errors.h
        line/line_owner.cpp line/line_owner.h
        line/protocol.h
        line/timing.h
        line/traffic.h)

lackmus_layer(modbus
    ON line
    LINKS Qt6::SerialBus
    SOURCES
        modbus/ascii.cpp modbus/ascii.h
        modbus/bus.cpp modbus/bus.h
        modbus/framer.cpp modbus/framer.h
        modbus/gateway_wait.cpp modbus/gateway_wait.h
        modbus/guessed_probes.cpp modbus/guessed_probes.h
        modbus/job.h
        modbus/lease.cpp modbus/lease.h
        modbus/ledger.cpp modbus/ledger.h
        modbus/pdu.cpp modbus/pdu.h
        modbus/peers.cpp modbus/peers.h
        modbus/polling_rules.cpp modbus/polling_rules.h
        modbus/protocol.cpp modbus/protocol.h
        modbus/reply_errors.cpp modbus/reply_errors.h
        modbus/reply_judge.cpp modbus/reply_judge.h
        modbus/retry_rules.cpp modbus/retry_rules.h
        modbus/rtu.cpp modbus/rtu.h
        modbus/tcp_link.cpp modbus/tcp_link.h
        modbus/unit.h
        modbus/watchdogs.cpp modbus/watchdogs.h)

lackmus_layer(profibus
    ON line
    SOURCES
        profibus/dp.cpp profibus/dp.h
        profibus/dpv1.cpp profibus/dpv1.h
        profibus/fdl.cpp profibus/fdl.h
        profibus/fdl_master.cpp profibus/fdl_master.h
        profibus/master.cpp profibus/master.h
        profibus/protocol.cpp profibus/protocol.h
        profibus/record_channel.cpp profibus/record_channel.h
        profibus/slave.cpp profibus/slave.h)

lackmus_layer(profile
    ON modbus profibus
    SOURCES
        profile/byte_order.cpp profile/byte_order.h
        profile/calibration_reader.cpp profile/calibration_reader.h
        profile/catalogue.cpp profile/catalogue.h
        profile/codec.cpp profile/codec.h
        profile/comparison.cpp profile/comparison.h
        profile/driver.cpp profile/driver.h
        profile/keys.cpp profile/keys.h
        profile/loader.cpp profile/loader.h
        profile/location.cpp profile/location.h
        profile/models.cpp profile/models.h
        profile/numbering.cpp profile/numbering.h
        profile/parameter_reader.cpp profile/parameter_reader.h
        profile/profile.h
        profile/profile_editor.cpp profile/profile_editor.h
        profile/record_codec.cpp profile/record_codec.h
        profile/record_reader.cpp profile/record_reader.h
        profile/register_reader.cpp profile/register_reader.h)

lackmus_layer(device
    ON profile storage
    SOURCES
        device/bus_outputs.cpp device/bus_outputs.h
        device/calculator.h
        device/changes.cpp device/changes.h
        device/checked_writer.cpp device/checked_writer.h
        device/claim.cpp device/claim.h
        device/command.cpp device/command.h
        device/connection.cpp device/connection.h
        device/consent.cpp device/consent.h
        device/device.cpp device/device.h
        device/device_export.cpp device/device_export.h
        device/device_files.cpp device/device_files.h
        device/device_options.h
        device/device_reader.cpp device/device_reader.h
        device/endpoint.cpp device/endpoint.h
        device/float_order.cpp device/float_order.h
        device/forcing.cpp device/forcing.h
        device/forcing_note.cpp device/forcing_note.h
        device/identification.cpp device/identification.h
        device/identity.h
        device/labels.cpp device/labels.h
        device/leaving.cpp device/leaving.h
        device/limits.cpp device/limits.h
        device/modbus_transport.cpp device/modbus_transport.h
        device/monitor.cpp device/monitor.h
        device/pa_status.cpp device/pa_status.h
        device/pages.cpp device/pages.h
        device/parameter_model.cpp device/parameter_model.h
        device/place.cpp device/place.h
        device/plausibility.cpp device/plausibility.h
        device/present_parameters.cpp device/present_parameters.h
        device/profibus_transport.cpp device/profibus_transport.h
        device/reading.cpp device/reading.h
        device/readings.cpp device/readings.h
        device/recognition.cpp device/recognition.h
        device/register_plan.cpp device/register_plan.h
        device/service.cpp device/service.h
        device/setting.cpp device/setting.h
        device/transport.cpp device/transport.h
        device/value_log.cpp device/value_log.h
        device/write_report.cpp device/write_report.h)

lackmus_layer(calibration
    ON device
    SOURCES
        calibration/advice.cpp calibration/advice.h
        calibration/bottles.cpp calibration/bottles.h
        calibration/buffer_store.cpp calibration/buffer_store.h
        calibration/buffers.cpp calibration/buffers.h
        calibration/calibration.cpp calibration/calibration.h
        calibration/caution.cpp calibration/caution.h
        calibration/conductivity.cpp
        calibration/device_calibration.cpp calibration/device_calibration.h
        calibration/drift.cpp calibration/drift.h
        calibration/formulas.cpp calibration/formulas.h
        calibration/grab.cpp calibration/grab.h
        calibration/journal.cpp calibration/journal.h
        calibration/judgement.cpp calibration/judgement.h
        calibration/misses.cpp calibration/misses.h
        calibration/logbook.cpp calibration/logbook.h
        calibration/logbook_export.cpp calibration/logbook_export.h
        calibration/logbook_model.cpp calibration/logbook_model.h
        calibration/measure.cpp calibration/measure.h
        calibration/orp.cpp
        calibration/outcome.cpp calibration/outcome.h
        calibration/patient_reader.cpp calibration/patient_reader.h
        calibration/ph.cpp calibration/ph.h
        calibration/plan.cpp calibration/plan.h
        calibration/procedure.cpp calibration/procedure.h
        calibration/process.cpp calibration/process.h
        calibration/proposal.cpp calibration/proposal.h
        calibration/quantity.cpp calibration/quantity.h
        calibration/result_advice.cpp calibration/result_advice.h
        calibration/rule_set.cpp calibration/rule_set.h
        calibration/sequence.cpp calibration/sequence.h
        calibration/set_store.h
        calibration/settling.cpp calibration/settling.h
        calibration/stability.cpp calibration/stability.h
        calibration/uncertainty.cpp calibration/uncertainty.h
        calibration/verification.cpp calibration/verification.h)

lackmus_layer(diagnostics
    ON device
    SOURCES
        diagnostics/code_book.cpp diagnostics/code_book.h
        diagnostics/code_learning.cpp diagnostics/code_learning.h
        diagnostics/counters.cpp diagnostics/counters.h
        diagnostics/status.cpp diagnostics/status.h
        diagnostics/status_export.cpp diagnostics/status_export.h
        diagnostics/status_log.cpp diagnostics/status_log.h
        diagnostics/telegram.cpp diagnostics/telegram.h)

lackmus_layer(commissioning
    ON device
    SOURCES
        commissioning/backup.cpp commissioning/backup.h
        commissioning/backup_file.cpp commissioning/backup_file.h
        commissioning/findings.cpp commissioning/findings.h
        commissioning/gateway_pace.cpp commissioning/gateway_pace.h
        commissioning/hit.cpp commissioning/hit.h
        commissioning/line_check.cpp commissioning/line_check.h
        commissioning/line_loan.cpp commissioning/line_loan.h
        commissioning/line_sample.cpp commissioning/line_sample.h
        commissioning/modbus_search.cpp commissioning/modbus_search.h
        commissioning/profibus_search.cpp commissioning/profibus_search.h
        commissioning/relocation.cpp commissioning/relocation.h
        commissioning/replacement.cpp commissioning/replacement.h
        commissioning/restore.cpp commissioning/restore.h
        commissioning/scan.cpp commissioning/scan.h
        commissioning/scan_plan.cpp commissioning/scan_plan.h
        commissioning/search.cpp commissioning/search.h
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

lackmus_layer(drivers
    ON calibration diagnostics
    SOURCES
        drivers/digiline/analog_output.cpp drivers/digiline/analog_output.h
        drivers/digiline/driver.cpp drivers/digiline/driver.h
        drivers/digiline/keys.cpp drivers/digiline/keys.h
        drivers/digiline/log_ring.cpp drivers/digiline/log_ring.h
        drivers/digiline/logbook.cpp drivers/digiline/logbook.h
        drivers/digiline/procedure.cpp drivers/digiline/procedure.h
        drivers/digiline/step_control.cpp drivers/digiline/step_control.h
        drivers/digiline/stored_state.cpp drivers/digiline/stored_state.h
        drivers/drivers.cpp drivers/drivers.h
        drivers/generic/binding.cpp drivers/generic/binding.h
        drivers/generic/coefficient_write.cpp drivers/generic/coefficient_write.h
        drivers/generic/driver.cpp drivers/generic/driver.h
        drivers/generic/measurement.cpp drivers/generic/measurement.h
        drivers/generic/procedure.cpp drivers/generic/procedure.h
        drivers/generic/rating.cpp drivers/generic/rating.h
        drivers/jumo2025/driver.cpp drivers/jumo2025/driver.h
        drivers/kobold/driver.cpp drivers/kobold/driver.h
        drivers/kobold/outputs.cpp drivers/kobold/outputs.h
        drivers/liquiline/analyzer.cpp drivers/liquiline/analyzer.h
        drivers/liquiline/coded_status.cpp drivers/liquiline/coded_status.h
        drivers/liquiline/driver.cpp drivers/liquiline/driver.h
        drivers/liquiline/inputs.cpp drivers/liquiline/inputs.h
        drivers/liquiline/modbus_status.cpp drivers/liquiline/modbus_status.h
        drivers/liquiline/profibus_status.cpp drivers/liquiline/profibus_status.h
        drivers/liquiline/sampler.cpp drivers/liquiline/sampler.h
        drivers/liquiline/sensors.cpp drivers/liquiline/sensors.h
        drivers/liquiline/service.cpp drivers/liquiline/service.h
        drivers/liquiline/web_download.cpp drivers/liquiline/web_download.h)

lackmus_layer(history
    ON calibration
    SOURCES
        history/ageing.cpp history/ageing.h
        history/archive.cpp history/archive.h
        history/document_json.cpp history/document_json.h
        history/documents.cpp history/documents.h
        history/due.cpp history/due.h
        history/end_reason.cpp history/end_reason.h
        history/history_export.cpp history/history_export.h
        history/history_file.cpp history/history_file.h
        history/history_reader.cpp history/history_reader.h
        history/history_rows.cpp history/history_rows.h
        history/history_writer.cpp history/history_writer.h
        history/matching.cpp history/matching.h
        history/measuring_point.cpp history/measuring_point.h
        history/order.cpp history/order.h
        history/proof.h
        history/record.cpp history/record.h
        history/record_keeper.cpp history/record_keeper.h
        history/record_settings.cpp history/record_settings.h
        history/record_text.cpp history/record_text.h
        history/revision.cpp history/revision.h
        history/run_record.cpp history/run_record.h
        history/sensor_history.cpp history/sensor_history.h
        history/service_event.cpp history/service_event.h
        history/write_keeper.cpp history/write_keeper.h)

lackmus_layer(sites
    ON history diagnostics
    SOURCES
        sites/ports.cpp sites/ports.h
        sites/round.cpp sites/round.h
        sites/site.cpp sites/site.h
        sites/site_edits.cpp sites/site_edits.h
        sites/site_exchange.cpp sites/site_exchange.h
        sites/site_file.cpp sites/site_file.h
        sites/site_json.cpp sites/site_json.h
        sites/site_state.cpp sites/site_state.h
        sites/site_table.cpp sites/site_table.h
        sites/visit.cpp sites/visit.h)

lackmus_layer(trends
    ON calibration diagnostics
    SOURCES
        trends/aligned_text.cpp trends/aligned_text.h
        trends/date_order.cpp trends/date_order.h
        trends/import.cpp trends/import.h
        trends/import_choices.h
        trends/import_findings.cpp trends/import_findings.h
        trends/import_layout.cpp trends/import_layout.h
        trends/import_table.cpp trends/import_table.h
        trends/import_units.cpp trends/import_units.h
        trends/importer.cpp trends/importer.h
        trends/mark.cpp trends/mark.h
        trends/recorder.cpp trends/recorder.h
        trends/spellings.cpp trends/spellings.h
        trends/trend.cpp trends/trend.h
        trends/trend_export.cpp trends/trend_export.h
        trends/trend_file.cpp trends/trend_file.h)

lackmus_layer(reports
    ON sites commissioning
    LINKS Qt6::Gui
    SOURCES
        reports/certificate.cpp reports/certificate.h
        reports/certificate_text.cpp reports/certificate_text.h
        reports/commissioning_report.cpp reports/commissioning_report.h
        reports/figure.cpp reports/figure.h
        reports/fonts.cpp reports/fonts.h
        reports/inspection.cpp reports/inspection.h
        reports/paper.cpp reports/paper.h
        reports/service_report.cpp reports/service_report.h
        reports/ticks.cpp reports/ticks.h)

lackmus_layer(workspace
    ON sites trends commissioning traffic
    SOURCES
        workspace/beaker.cpp workspace/beaker.h
        workspace/beaker_rules.cpp workspace/beaker_rules.h
        workspace/beaker_text.cpp workspace/beaker_text.h
        workspace/claimed_work.h
        workspace/coefficient_watch.cpp workspace/coefficient_watch.h
        workspace/command_run.cpp workspace/command_run.h
        workspace/forcings.cpp workspace/forcings.h
        workspace/new_points.cpp workspace/new_points.h
        workspace/open_device.cpp workspace/open_device.h
        workspace/open_line.cpp workspace/open_line.h
        workspace/open_site.cpp workspace/open_site.h
        workspace/output_test_run.cpp workspace/output_test_run.h
        workspace/round_guide.cpp workspace/round_guide.h
        workspace/service_jobs.cpp workspace/service_jobs.h
        workspace/sighting_keeper.cpp workspace/sighting_keeper.h
        workspace/site_book.cpp workspace/site_book.h
        workspace/site_connector.cpp workspace/site_connector.h
        workspace/technician_details.cpp workspace/technician_details.h
        workspace/workspace.cpp workspace/workspace.h)

lackmus_layer(simulator
    ON drivers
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
        simulator/hands.cpp simulator/hands.h
        simulator/input.cpp simulator/input.h
        simulator/line.cpp simulator/line.h
        simulator/liquiline.cpp simulator/liquiline.h
        simulator/liquiline_analyzer.cpp simulator/liquiline_analyzer.h
        simulator/liquiline_sampler.cpp simulator/liquiline_sampler.h
        simulator/plant.cpp simulator/plant.h
        simulator/pty_${system}.cpp simulator/pty.h
        simulator/server.cpp simulator/server.h
        simulator/tcp_listener.cpp simulator/tcp_listener.h
        simulator/web_server.cpp simulator/web_server.h
        simulator/wire.cpp simulator/wire.h
        simulator/works.cpp simulator/works.h)
