# What is installed beside the two programs, and the Debian package of all that.

set(id org.lackmus.Lackmus)
set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")
set(maintainer "Lackmus maintainers <maintainers@lackmus.invalid>")

add_custom_command(
    OUTPUT "${generated}/lackmus-cli"
    COMMAND "${CMAKE_COMMAND}" "-DCLI=$<TARGET_FILE:lackmus-cli>" "-DOUT=${generated}"
        "-DVERSION=${PROJECT_VERSION}" "-DMAINTAINER=${maintainer}"
        -P "${CMAKE_CURRENT_SOURCE_DIR}/Generate.cmake"
    DEPENDS lackmus-cli Generate.cmake lackmus.1 lackmus.de.1
    VERBATIM)
add_custom_target(lackmus-extras ALL DEPENDS "${generated}/lackmus-cli")

set(data "${CMAKE_INSTALL_DATADIR}")
install(FILES ${id}.desktop DESTINATION "${data}/applications")
install(FILES ${id}.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES ../resources/icons/lackmus.svg DESTINATION "${data}/icons/hicolor/scalable/apps")
install(FILES "${generated}/lackmus-cli" DESTINATION "${data}/bash-completion/completions")
install(FILES lackmus.bash DESTINATION "${data}/bash-completion/completions" RENAME lackmus)
install(DIRECTORY "${generated}/man/" DESTINATION "${CMAKE_INSTALL_MANDIR}")
install(FILES copyright "${generated}/changelog.gz" DESTINATION "${data}/doc/lackmus")
install(DIRECTORY ../docs/ DESTINATION "${data}/doc/lackmus/manual")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lackmus)
set(CPACK_PACKAGE_CONTACT "${maintainer}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "commissioning and diagnosis of liquid-analysis instruments")
set(CPACK_PACKAGE_DESCRIPTION "Lackmus guides a service technician through the calibration of a pH sensor
over a USB-RS485 adapter, and exports its logbook. It shows values and NE 107
diagnostics and backs up parameters of JUMO, Kobold and Endress+Hauser
instruments, over Modbus and PROFIBUS DP.

This package has the window and the command-line tool.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so no library names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, libqt6sql6-sqlite, libqt6svg6, qt6-translations-l10n, fonts-dejavu-core")
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins")
endif()
set(CPACK_DEBIAN_PACKAGE_SUGGESTS bash-completion)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
