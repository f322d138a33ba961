thermobank_library(app_cli cli USES model_bank model_estimation model_exchange model_report)

# The CAPE-OPEN library shows only what its one installed header declares.
thermobank_library(thermobank_cape_open cape_open SHARED USES model_bank model_mixture LINKS ${CMAKE_DL_LIBS})
set_target_properties(thermobank_cape_open PROPERTIES OUTPUT_NAME thermobank-cape-open SOVERSION 1 DEFINE_SYMBOL ""
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib WINDOWS_EXPORT_ALL_SYMBOLS ON)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(thermobank_cape_open PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/cape_open/exports.map)
endif()
add_dependencies(thermobank_cape_open standard_bank)
install(TARGETS thermobank_cape_open LIBRARY DESTINATION lib RUNTIME DESTINATION bin)
install(FILES cape_open/cape_open.h DESTINATION include/thermobank)

add_executable(thermobank-cli cli/main.cpp)
target_link_libraries(thermobank-cli PRIVATE app_cli)
thermobank_use_qt(thermobank-cli OFF)

add_executable(thermobank WIN32 window/main.cpp)
target_link_libraries(thermobank PRIVATE views)
thermobank_use_qt(thermobank ON)

add_dependencies(thermobank-cli standard_bank model_rdkit)
add_dependencies(thermobank standard_bank model_rdkit)
install(TARGETS thermobank thermobank-cli DESTINATION bin)
