#pragma once

#include <QStringList>

class QWidget;

/// The few modal questions. Each takes a preset answer instead, if one is waiting, so that tests can drive the windows.
namespace thermobank::prompts {

/// Queues an answer: a path, an entry of a choice, or for a confirmation any text for yes and an empty one for no.
void preset(const QString& answer);

QStringList openFiles(QWidget* parent, const QString& title, const QString& filter);
/// Empty if cancelled. A name without an extension gets that of the chosen filter.
QString saveFile(QWidget* parent, const QString& title, const QString& suggestedName, const QString& filter);
QString chooseFolder(QWidget* parent, const QString& title, const QString& start);
/// The path of a folder that is yet to be made.
QString nameFolder(QWidget* parent, const QString& title, const QString& start);
bool confirm(QWidget* parent, const QString& question, const QString& verb);
/// The position of the chosen entry, or -1.
int choose(QWidget* parent, const QString& question, const QStringList& entries);

} // namespace thermobank::prompts
