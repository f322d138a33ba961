thermobank_library(app_cli cli USES model_bank model_estimation model_exchange model_report)

add_executable(thermobank-cli cli/main.cpp)
target_link_libraries(thermobank-cli PRIVATE app_cli)
thermobank_use_qt(thermobank-cli OFF)

add_executable(thermobank WIN32 window/main.cpp)
target_link_libraries(thermobank PRIVATE views)
thermobank_use_qt(thermobank ON)

add_dependencies(thermobank-cli standard_bank)
add_dependencies(thermobank standard_bank)
install(TARGETS thermobank thermobank-cli DESTINATION bin)
