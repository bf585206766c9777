lackmus_layer(ui
    ON records liquiline commissioning traffic
    LINKS Qt6::Widgets Qt6::Svg Qt6::Charts
    PRECOMPILE <QtWidgets/QtWidgets>
    SOURCES
        backup/backup_page.cpp backup/backup_page.h
        backup/replace_dialog.cpp backup/replace_dialog.h
        calibrate/buffer_editor.cpp calibrate/buffer_editor.h
        calibrate/calibrate_page.cpp calibrate/calibrate_page.h
        calibrate/point_step.cpp calibrate/point_step.h
        calibrate/prepare_step.cpp calibrate/prepare_step.h
        calibrate/result_step.cpp calibrate/result_step.h
        diagnostics/diagnostics_page.cpp diagnostics/diagnostics_page.h
        line/check_page.cpp line/check_page.h
        line/line_view.cpp line/line_view.h
        line/picture_page.cpp line/picture_page.h
        line/place_fields.cpp line/place_fields.h
        line/registers_page.cpp line/registers_page.h
        line/scan_page.cpp line/scan_page.h
        liquiline/command_pages.cpp liquiline/command_pages.h
        liquiline/web_logbook_page.cpp liquiline/web_logbook_page.h
        logbook/export_dialog.cpp logbook/export_dialog.h
        logbook/logbook_page.cpp logbook/logbook_page.h
        logbook/logbook_view.cpp logbook/logbook_view.h
        model/command_run.cpp model/command_run.h
        model/preferences.cpp model/preferences.h
        model/workspace.cpp model/workspace.h
        overview/overview_page.cpp overview/overview_page.h
        overview/value_tile.cpp overview/value_tile.h
        parameters/move_dialog.cpp parameters/move_dialog.h
        parameters/parameters_page.cpp parameters/parameters_page.h
        parameters/value_delegate.cpp parameters/value_delegate.h
        parameters/write_dialog.cpp parameters/write_dialog.h
        shell/device_list.cpp shell/device_list.h
        shell/device_view.cpp shell/device_view.h
        shell/line_state.cpp shell/line_state.h
        shell/main_window.cpp shell/main_window.h
        shell/main_window_leaving.cpp
        start/connect_dialog.cpp start/connect_dialog.h
        start/start_page.cpp start/start_page.h
        traffic/traffic_view.cpp traffic/traffic_view.h
        widgets/banner.cpp widgets/banner.h
        widgets/card_grid.cpp widgets/card_grid.h
        widgets/cards.cpp widgets/cards.h
        widgets/job_bar.cpp widgets/job_bar.h
        widgets/job_dialog.cpp widgets/job_dialog.h
        widgets/look.cpp widgets/look.h
        widgets/plot.cpp widgets/plot.h
        widgets/save_dialog.cpp widgets/save_dialog.h
        wiring/drawings.cpp wiring/drawings.h
        wiring/switch_block.cpp wiring/switch_block.h
        wiring/wiring_page.cpp wiring/wiring_page.h)
