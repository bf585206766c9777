set(catalogues "${CMAKE_CURRENT_SOURCE_DIR}/lackmus_de.ts" "${CMAKE_CURRENT_SOURCE_DIR}/lackmus_en.ts")

add_library(lackmus_translations OBJECT)
target_link_libraries(lackmus_translations PRIVATE Qt6::Core)
qt_add_lrelease(lackmus_translations TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled
    OPTIONS -silent)
qt_add_resources(lackmus_translations translations PREFIX /translations
    BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

# English is the source language: its catalogue holds plural forms only.
set(lupdate Qt6::lupdate -silent -no-obsolete -locations none -I . app core ui)
add_custom_target(update-translations
    COMMAND ${lupdate} -ts translations/lackmus_de.ts
    COMMAND ${lupdate} -pluralonly -ts translations/lackmus_en.ts
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
