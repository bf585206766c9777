find_package(Qt6 REQUIRED COMPONENTS Test)

# One program holds all suites, which saves a link for each. CTest runs them one by one.
set(suites
    base/async base/awake base/files base/format
    link/network link/gateways
    profile/loader profile/register_maps profile/own_profile
    device/manual_frames device/device device/monitor device/controllers device/changes
    device/consent device/forced_outputs device/awkward_devices device/watchdog
    commissioning/backup commissioning/relocation commissioning/scan commissioning/line_check
    traffic/traffic
    profibus/stations profibus/decoding
    calibration/stability calibration/settling calibration/logbook
    calibration/calibration calibration/calibration_faults calibration/true_outcome
    calibration/verification calibration/grab calibration/rules calibration/uncertainty
    calibration/by_readings calibration/unfinished
    drivers/keys drivers/new_family workspace/claims workspace/beaker
    drivers/liquiline_reading drivers/liquiline_diagnostics drivers/liquiline_plant_commands
    drivers/liquiline_web
    calibration/logbook_export storage/table storage/migration
    history/history history/nothing_lost history/order history/language history/revisions history/points
    sites/site_records
    trends/import trends/recorder
    simulator/strictness campaign/transactions campaign/calibrations campaign/adjustments fuzz/seeds
    cli/commands cli/calibrate_command cli/liquiline_commands cli/settings_commands
    cli/line_commands cli/records_commands cli/profibus_commands cli/guards cli/verify_command
    cli/controller_commands cli/site_commands
    ui/window ui/liquiline_pages ui/parameter_pages ui/line_pages ui/records_pages
    ui/profibus_pages ui/wizard_pages ui/site_pages ui/comfort ui/tour
    workspace/forcings workspace/service cli/service_commands ui/service_pages
    trends/foreign_files ui/own_files)
# It runs lupdate.
if(NOT CMAKE_CROSSCOMPILING)
    list(APPEND suites translations/translations)
endif()

if(WIN32)
    find_package(rapidcheck QUIET)
    list(APPEND suites windows/windows)
else()
    find_package(rapidcheck REQUIRED)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(libmodbus REQUIRED IMPORTED_TARGET libmodbus)
    list(APPEND libraries PkgConfig::libmodbus)
    # They need a pseudo-terminal, or programs that only Debian's packages bring.
    list(APPEND suites
        link/serial_link link/adapters sites/opening base/awake_on_the_desktop
        interop/foreign_server interop/foreign_controllers interop/foreign_masters
        interop/foreign_probes interop/pymodbus)
    # "./dev bench" runs these.
    list(APPEND sources bench/figures.h bench/desktop.cpp bench/line.cpp bench/records.cpp
        bench/proof.cpp bench/beaker.cpp bench/sites.cpp)
    add_executable(empty-window EXCLUDE_FROM_ALL bench/empty_window.cpp)
    target_link_libraries(empty-window PRIVATE lackmus_options Qt6::Widgets)
endif()

set(with_properties
    modbus/rtu modbus/ascii modbus/line_faults profile/codec profile/read_plan
    device/plausibility profibus/telegrams calibration/buffers)
if(rapidcheck_FOUND)
    list(APPEND suites ${with_properties})
    list(APPEND libraries rapidcheck)
else()
    message(STATUS "Left out, since RapidCheck is not installed: ${with_properties}")
endif()

list(TRANSFORM suites APPEND _test.cpp OUTPUT_VARIABLE suite_sources)
list(PREPEND sources ${suite_sources})
list(APPEND sources campaign/campaign.h interop/libmodbus_server.h fuzz/targets.cpp fuzz/targets.h)
if(LACKMUS_FUZZ)
    add_executable(lackmus-fuzz fuzz/fuzzer.cpp fuzz/targets.cpp)
    target_link_libraries(lackmus-fuzz PRIVATE
        lackmus_options lackmus_workspace lackmus_drivers lackmus_data)
    target_compile_definitions(lackmus-fuzz PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_options(lackmus-fuzz PRIVATE -fsanitize=fuzzer)
endif()

add_executable(lackmus-tests main.cpp ${sources} support/records.h
    support/suite.h support/rig.h support/rig.cpp support/scripted_link.h support/property.h
    support/plant_rig.h support/profibus_rig.h support/technician.h support/typed.h
    support/program.h support/program.cpp support/workshop.h support/electrodes.h
    support/plant_shop.h support/beaker_shop.h support/site_shop.h support/service_shop.h
    support/full_disk.h support/system.h support/system_${system}.cpp)
lackmus_keep_apart(support/system_${system}.cpp)
set_source_files_properties(windows/windows_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
lackmus_precompile(lackmus-tests ${widget_headers} <QtTest/QtTest>)
target_link_libraries(lackmus-tests PRIVATE
    lackmus_options lackmus_desktop lackmus_data lackmus_manual lackmus_translations
    Qt6::Test ${libraries})
target_compile_definitions(lackmus-tests PRIVATE
    SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    CLI_PROGRAM="$<TARGET_FILE:lackmus-cli>"
    WINDOW_PROGRAM="$<TARGET_FILE:lackmus>"
    LUPDATE_PROGRAM="$<TARGET_FILE:Qt6::lupdate>")
# The optimiser spends minutes on test macros, and gains nothing.
target_compile_options(lackmus-tests PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8 AND NOT MSVC)
    # Qt's own QTRY macros narrow their timeout.
    target_compile_options(lackmus-tests PRIVATE -Wno-error=conversion)
endif()
if(MINGW)
    # GNU ld takes many minutes over so many inline functions.
    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=lld LACKMUS_HAS_LLD)
    target_link_options(lackmus-tests PRIVATE $<$<BOOL:${LACKMUS_HAS_LLD}>:-fuse-ld=lld>)
endif()
add_dependencies(lackmus-tests lackmus lackmus-cli)

foreach(suite IN LISTS suites)
    add_test(NAME ${suite} COMMAND lackmus-tests ${suite})
endforeach()
# The longest go first. Most of the others wait for real time, and fit in beside them.
set_tests_properties(calibration/calibration_faults ui/tour PROPERTIES COST 3)
set_tests_properties(cli/calibrate_command ui/window PROPERTIES COST 2)
