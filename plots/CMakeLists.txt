thermobank_library(plots . WIDGETS USES model_text LINKS QCustomPlotQt6::QCustomPlotQt6)
