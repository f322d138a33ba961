thermobank_library(app_cli cli USES model_bank model_exchange model_report)
add_executable(thermobank-cli cli/main.cpp)
target_link_libraries(thermobank-cli PRIVATE app_cli)
thermobank_use_qt(thermobank-cli OFF)
add_dependencies(thermobank-cli standard_bank)

install(TARGETS thermobank-cli DESTINATION bin)
