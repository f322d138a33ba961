# What is installed beside the programs, and the Debian package of it all.

# The Help menu shows the manual, so the build tree has it where an installation does.
file(GLOB manual CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} README.md LICENSE NOTICE docs/*)
foreach(page IN LISTS manual)
  configure_file(${page} share/doc/thermobank/${page} COPYONLY)
endforeach()
install(FILES README.md LICENSE NOTICE resources/standard/Artistic-2.0.txt DESTINATION share/doc/thermobank)
install(DIRECTORY docs DESTINATION share/doc/thermobank)

if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()
set(id org.thermobank.Thermobank)
install(FILES packaging/linux/copyright DESTINATION share/doc/thermobank)
install(FILES packaging/linux/${id}.desktop DESTINATION share/applications)
install(FILES packaging/linux/${id}.metainfo.xml DESTINATION share/metainfo)
install(FILES packaging/linux/${id}.xml DESTINATION share/mime/packages)
install(FILES resources/icons/thermobank.png DESTINATION share/icons/hicolor/128x128/apps RENAME ${id}.png)
find_program(GZIP gzip REQUIRED)
function(install_compressed name destination)
  set(source ${PROJECT_SOURCE_DIR}/packaging/linux/${name})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  execute_process(COMMAND ${GZIP} -9 --no-name --stdout ${source} OUTPUT_FILE ${PROJECT_BINARY_DIR}/${name}.gz
                  COMMAND_ERROR_IS_FATAL ANY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
endfunction()
install_compressed(thermobank.1 share/man/man1)
install_compressed(thermobank-cli.1 share/man/man1)
install_compressed(changelog share/doc/thermobank)
install(FILES packaging/linux/lintian-overrides DESTINATION share/lintian/overrides RENAME thermobank)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME thermobank)
set(CPACK_PACKAGE_CONTACT "The Thermobank developers <thermobank@example.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "databank editor for chemical components")
set(CPACK_PACKAGE_DESCRIPTION "Adds, estimates, fits and plots the properties of chemical components, cuts
crude assays, calculates vapor-liquid equilibria, and exchanges IKC and CMP
files. It has a window, a command line and a CAPE-OPEN library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, libpq5 (>= 14)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/packaging/linux/triggers ${PROJECT_SOURCE_DIR}/packaging/linux/shlibs)
include(CPack)
