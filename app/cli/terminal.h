#pragma once

#include "model/text/diagnostics.h"

#include <thread>

// What the command line says on standard error.

namespace thermobank::cli {

/// One line for each. In a long list, the first few of a kind stand for the rest, which are counted.
QString foldedText(const Diagnostics& diagnostics);

/// While one exists, a terminal shows how long the command has run and how far its current loop is.
class ProgressLine {
public:
    ProgressLine();

private:
    std::jthread m_thread;
};

} // namespace thermobank::cli
