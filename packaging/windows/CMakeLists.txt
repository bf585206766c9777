# One folder with the two programs and all that they need, as a zip file and as an installer.

enable_language(RC)
foreach(program IN ITEMS lackmus lackmus-cli)
    set(description "Lackmus")
    if(program STREQUAL lackmus-cli)
        set(description "Lackmus command line")
    endif()
    configure_file(program.rc.in ${program}.rc @ONLY)
    add_library(${program}-resources OBJECT "${CMAKE_CURRENT_BINARY_DIR}/${program}.rc")
    set_target_properties(${program}-resources PROPERTIES AUTOMOC OFF)
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/${program}.rc" PROPERTIES OBJECT_DEPENDS
        "${CMAKE_CURRENT_SOURCE_DIR}/lackmus.ico;${CMAKE_CURRENT_SOURCE_DIR}/program.manifest")
    target_link_libraries(${program} PRIVATE ${program}-resources)
endforeach()

install(TARGETS lackmus lackmus-cli RUNTIME DESTINATION .)
install(FILES qt.conf DESTINATION .)

# Qt loads these at run time, so no library names them.
cmake_path(ABSOLUTE_PATH QT6_INSTALL_PLUGINS BASE_DIRECTORY "${QT6_INSTALL_PREFIX}"
    OUTPUT_VARIABLE plugin_folder)
foreach(plugin IN ITEMS platforms/qwindows iconengines/qsvgicon imageformats/qjpeg imageformats/qsvg
        sqldrivers/qsqlite)
    cmake_path(GET plugin PARENT_PATH kind)
    install(FILES "${plugin_folder}/${plugin}.dll" DESTINATION plugins/${kind})
    list(APPEND plugins "${plugin_folder}/${plugin}.dll")
endforeach()
cmake_path(ABSOLUTE_PATH QT6_INSTALL_TRANSLATIONS BASE_DIRECTORY "${QT6_INSTALL_PREFIX}"
    OUTPUT_VARIABLE translation_folder)
install(FILES "${translation_folder}/qtbase_de.qm" DESTINATION translations)

# windeployqt would miss the libraries that Qt is built on, and does not run in a cross build.
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
set(library_folders "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}" "${compiler_folder}"
    ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
foreach(prefix IN LISTS CMAKE_PREFIX_PATH)
    list(APPEND library_folders "${prefix}/bin")
endforeach()
configure_file(AddLibraries.cmake.in AddLibraries.cmake @ONLY)
install(SCRIPT "${CMAKE_CURRENT_BINARY_DIR}/AddLibraries.cmake")

set(LACKMUS_LICENCES "${QT6_INSTALL_PREFIX}/share/licenses" CACHE PATH
    "The folder with the licence texts of Qt and the other libraries")
install(DIRECTORY "${LACKMUS_LICENCES}/" DESTINATION licences)
if(LACKMUS_QCORO_SOURCE)
    install(FILES "${LACKMUS_QCORO_SOURCE}/LICENSE" DESTINATION licences/qcoro)
endif()
install(FILES ../../LICENSE DESTINATION licences RENAME Lackmus.txt)
install(FILES libraries.txt DESTINATION licences RENAME README.txt)

set(CPACK_GENERATOR ZIP NSIS)
set(CPACK_PACKAGE_NAME Lackmus)
set(CPACK_PACKAGE_VENDOR "Lackmus maintainers")
set(CPACK_PACKAGE_FILE_NAME "lackmus-${PROJECT_VERSION}-windows")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_NSIS_MUI_ICON "${CMAKE_CURRENT_SOURCE_DIR}/lackmus.ico")
# CPack's own script for NSIS asks for an administrator. It finds ours here.
set(CPACK_MODULE_PATH "${CMAKE_CURRENT_SOURCE_DIR}")
include(CPack)
