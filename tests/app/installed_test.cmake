# Installs into a fresh folder, and runs both programs from there.
set(prefix ${BUILD}/installed-for-test)
file(REMOVE_RECURSE ${prefix})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${prefix} COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${prefix}/bin/thermobank-cli --work-dir ${prefix}/work eval water vaporPressure 100C
                OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
if(NOT output MATCHES " 101[0-9][0-9][0-9] ")
  message(FATAL_ERROR "Water does not boil at about 101 kPa:\n${output}")
endif()
execute_process(COMMAND ${prefix}/bin/thermobank --work-dir ${prefix}/work --plot vaporPressure --output
                        ${prefix}/water.png water COMMAND_ERROR_IS_FATAL ANY)
foreach(file water.png share/thermobank/examples/ethanol-vapor-pressure.csv share/doc/thermobank/NOTICE)
  if(NOT EXISTS ${prefix}/${file})
    message(FATAL_ERROR "${file} is missing")
  endif()
endforeach()
file(REMOVE_RECURSE ${prefix})
