#pragma once

#include "model/data/collection.h"

#include <QJsonArray>
#include <QJsonObject>

namespace thermobank {

// The JSON form of the core values. Bank files hold it and `show --json` prints it, so a key, once released, keeps its
// name and meaning. The readers trust their input: it comes from toJson, under a checksum. What they do not know is a
// later release's, and stays in the members called `later`.

QJsonObject toJson(const Component& component);
QJsonObject toJson(const Correlation& correlation);
QJsonObject toJson(const FitSettings& settings);
QJsonObject toJson(const SharedData& shared);
QJsonArray toJson(const Diagnostics& diagnostics);
QJsonArray toJson(const std::vector<double>& numbers);
/// Null when there is no number.
QJsonValue toJson(std::optional<double> number);

std::optional<double> optionalNumber(const QJsonValue& value);
Component componentFromJson(const QJsonObject& object);
FitSettings fitSettingsFromJson(const QJsonObject& object);
SharedData sharedDataFromJson(const QJsonObject& object);

} // namespace thermobank
