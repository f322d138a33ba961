thermobank_library(plots . WIDGETS LINKS QCustomPlotQt6::QCustomPlotQt6)
