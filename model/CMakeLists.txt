thermobank_library(model_text text LINKS Threads::Threads)
thermobank_library(model_units units USES model_text)
thermobank_library(model_equations equations USES model_units)
thermobank_library(model_data data USES model_equations)
file(GLOB tables CONFIGURE_DEPENDS ../resources/estimation/*.tsv ../resources/formats/*.tsv ../resources/groups/*.tsv
     ../resources/names/*.tsv ../resources/petroleum/*.tsv)
qt_add_resources(model_data tables PREFIX / BASE ../resources FILES ${tables})

thermobank_library(model_properties properties USES model_data)
thermobank_library(model_bank bank USES model_data LINKS SQLite::SQLite3 Threads::Threads)
# libpq is loaded when a server is first used, so only its header is needed here.
target_include_directories(model_bank SYSTEM PRIVATE ${PostgreSQL_INCLUDE_DIR})
qt_add_resources(model_bank server PREFIX / BASE ../resources FILES ../resources/postgres/pool.sql)
thermobank_library(model_regression regression USES model_properties LINKS Eigen3::Eigen Boost::headers)
thermobank_library(model_estimation estimation USES model_properties SEES model/rdkit LINKS Eigen3::Eigen)
thermobank_library(model_petroleum petroleum USES model_estimation LINKS Boost::headers)
thermobank_library(model_mixture mixture USES model_properties LINKS Eigen3::Eigen Boost::headers)
thermobank_library(model_pairs pairs USES model_mixture model_regression LINKS Boost::headers)
thermobank_library(model_exchange exchange USES model_regression LINKS PkgConfig::Workbooks yaml-cpp)
thermobank_library(model_report report USES model_regression model_petroleum model_pairs)

# The build runs the estimator over the whole standard bank, which without optimisation takes hours.
# The precompiled headers are then of no use to it, since they were made with other flags.
if(NOT MSVC AND NOT CMAKE_BUILD_TYPE STREQUAL Release)
  target_compile_options(model_estimation PRIVATE -O2)
  set_target_properties(model_estimation PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endif()

# The programs load this module when they first need it, from the same place in the build tree and in an installation.
set(modules lib/thermobank)
add_library(model_rdkit MODULE rdkit/toolkit.cpp rdkit/inchi.cpp)
target_link_libraries(model_rdkit PRIVATE RDKit)
set_target_properties(model_rdkit PROPERTIES PREFIX "" OUTPUT_NAME rdkit WINDOWS_EXPORT_ALL_SYMBOLS ON
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${modules})
install(TARGETS model_rdkit LIBRARY DESTINATION ${modules})
target_compile_definitions(model_estimation PRIVATE THERMOBANK_RDKIT_MODULE="${modules}/rdkit${CMAKE_SHARED_MODULE_SUFFIX}")
