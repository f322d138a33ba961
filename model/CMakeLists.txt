thermobank_library(model_core core)
qt_add_resources(model_core tables PREFIX / BASE ../resources FILES ../resources/groups/unifac.tsv
                 ../resources/formats/chemsep-fields.tsv ../resources/formats/chemsep-families.tsv)
thermobank_library(model_properties properties USES model_core)
thermobank_library(model_bank bank USES model_core LINKS Qt6::Sql)
thermobank_library(model_regression regression USES model_properties LINKS Eigen3::Eigen Boost::headers)
thermobank_library(model_exchange exchange USES model_regression LINKS Qt6::Concurrent)
thermobank_library(model_report report USES model_regression)
