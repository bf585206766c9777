lackmus_layer(shared
    ON base
    SOURCES
        shared/interrupts.cpp shared/interrupts.h
        shared/stop_requests_${system}.cpp shared/stop_requests.h
        shared/terminal_${system}.cpp shared/terminal.h)

lackmus_layer(cli
    ON shared workspace reports drivers simulator
    SOURCES
        cli/beaker_dialogue.cpp cli/beaker_dialogue.h
        cli/calibration_dialogue.cpp cli/calibration_dialogue.h
        cli/changes.cpp cli/changes.h
        cli/command.cpp cli/command.h
        cli/commands/analyzer.cpp
        cli/commands/backup.cpp
        cli/commands/bottles.cpp
        cli/commands/buffers.cpp
        cli/commands/calibrate.cpp
        cli/commands/check.cpp
        cli/commands/codes.cpp
        cli/commands/coefficients.cpp
        cli/commands/compare.cpp
        cli/commands/decode.cpp
        cli/commands/devices.cpp
        cli/commands/grab.cpp
        cli/commands/history.cpp
        cli/commands/import.cpp
        cli/commands/inputs.cpp
        cli/commands/listen.cpp
        cli/commands/logbook.cpp
        cli/commands/point.cpp
        cli/commands/ports.cpp
        cli/commands/read.cpp
        cli/commands/registers.cpp
        cli/commands/replace.cpp
        cli/commands/report.cpp
        cli/commands/restore.cpp
        cli/commands/rules.cpp
        cli/commands/sampler.cpp
        cli/commands/scan.cpp
        cli/commands/service.cpp
        cli/commands/set.cpp
        cli/commands/simulate.cpp
        cli/commands/site.cpp
        cli/commands/status.cpp
        cli/commands/support.cpp
        cli/commands/verify.cpp
        cli/commands/watch.cpp
        cli/commands/wiring.cpp
        cli/commands/writes.cpp
        cli/console.cpp cli/console.h
        cli/demo.cpp cli/demo.h
        cli/following.cpp cli/following.h
        cli/help.cpp cli/help.h
        cli/output_jobs.cpp cli/output_jobs.h
        cli/own_records.cpp cli/own_records.h
        cli/plans.cpp cli/plans.h
        cli/records.cpp cli/records.h
        cli/reference.cpp cli/reference.h
        cli/runs.cpp cli/runs.h
        cli/search.cpp cli/search.h
        cli/sequence_dialogue.cpp cli/sequence_dialogue.h
        cli/session.cpp cli/session.h
        cli/site_access.cpp cli/site_access.h
        cli/site_listing.cpp cli/site_listing.h
        cli/values.cpp cli/values.h
        cli/verification_dialogue.cpp cli/verification_dialogue.h
        cli/web_logbook.cpp cli/web_logbook.h)

add_executable(lackmus-cli cli/main.cpp)
lackmus_configure(lackmus-cli Core)
target_link_libraries(lackmus-cli PRIVATE lackmus_cli lackmus_data lackmus_translations)

lackmus_layer(desktop
    ON shared ui simulator
    WIDGETS
    SOURCES
        desktop/bench_controls.cpp desktop/bench_controls.h
        desktop/bench_panel.cpp desktop/bench_panel.h
        desktop/cabinet_panel.cpp desktop/cabinet_panel.h
        desktop/demo_plant.cpp desktop/demo_plant.h
        desktop/demo_site.cpp desktop/demo_site.h
        desktop/desktop.cpp desktop/desktop.h
        desktop/works_panel.cpp desktop/works_panel.h)

add_executable(lackmus WIN32 desktop/main.cpp)
# Without the precompiled headers, which do not fit Qt's entry point for Windows.
target_link_libraries(lackmus PRIVATE lackmus_options
    lackmus_desktop lackmus_data lackmus_manual lackmus_translations)

if(NOT WIN32)
    install(TARGETS lackmus lackmus-cli)
endif()
