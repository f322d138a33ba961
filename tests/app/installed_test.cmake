# Installs into a fresh folder, and runs both programs from there.
separate_arguments(FLAGS)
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
# The example is built from its installed copy, with nothing of the source tree. Octane has -41.5 + 20.3 kJ/mol and 0.25 cP.
execute_process(COMMAND ${CXX} -std=c++17 ${FLAGS} ${prefix}/share/thermobank/examples/cape-open.cpp -I${prefix}/include -L${prefix}/lib
                        -Wl,-rpath,${prefix}/lib -lthermobank-cape-open -o ${prefix}/example COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${prefix}/example ${prefix}/work OUTPUT_VARIABLE output ERROR_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
if(NOT output MATCHES "^Enthalpy -2[0-2][0-9][0-9][0-9]\\.?[0-9]* J/mol\nViscosity 0\\.0002[3-6][0-9]* Pa s\n$")
  message(FATAL_ERROR "The CAPE-OPEN example gives:\n${output}")
endif()
foreach(file water.png share/thermobank/examples/ethanol-vapor-pressure.csv share/doc/thermobank/NOTICE)
  if(NOT EXISTS ${prefix}/${file})
    message(FATAL_ERROR "${file} is missing")
  endif()
endforeach()
file(REMOVE_RECURSE ${prefix})
