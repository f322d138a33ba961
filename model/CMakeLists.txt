thermobank_library(model_core core LINKS muparser::muparser)
file(GLOB tables CONFIGURE_DEPENDS ../resources/estimation/*.tsv ../resources/formats/*.tsv ../resources/groups/*.tsv
     ../resources/petroleum/*.tsv)
qt_add_resources(model_core tables PREFIX / BASE ../resources FILES ${tables})

thermobank_library(model_properties properties USES model_core)
thermobank_library(model_bank bank USES model_core LINKS Qt6::Sql)
thermobank_library(model_regression regression USES model_properties LINKS Eigen3::Eigen Boost::headers)
thermobank_library(model_estimation estimation USES model_properties LINKS RDKit Qt6::Concurrent)
thermobank_library(model_petroleum petroleum USES model_estimation LINKS Boost::headers)
thermobank_library(model_mixture mixture USES model_properties LINKS Eigen3::Eigen Boost::headers)
thermobank_library(model_exchange exchange USES model_regression LINKS Qt6::Concurrent)
thermobank_library(model_report report USES model_regression model_petroleum model_mixture)
