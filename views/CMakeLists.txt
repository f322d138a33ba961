thermobank_library(views . WIDGETS USES plots model_bank model_estimation model_exchange model_report LINKS translations Qt6::Concurrent Qt6::PrintSupport)
qt_add_resources(views icons PREFIX / BASE ../resources FILES ../resources/icons/thermobank.png)
