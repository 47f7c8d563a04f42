#pragma once

#include "core/formats/json_writer.hpp"
#include "core/model/result.hpp"

namespace ccmar {

/// Writes the members that all results share into the open object, the routes last.
void writeResult(JsonWriter& json, const Instance& instance, const Result& result);

}  // namespace ccmar
