#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/formats/source.hpp"
#include "core/model/instance.hpp"
#include "core/model/stop.hpp"

namespace ccmar::api {

/// One call of the API, free of embind's types.
struct Request {
  std::vector<Source> sources;
  /// A result whose routes replace the instance's own.
  std::optional<Source> routes;

  // The typed module has checked the options' names, types and ranges.
  std::function<std::optional<double>(const char* name)> number;
  std::function<std::optional<std::string>(const char* name)> text;
  std::function<bool(const char* name)> flag;

  std::function<void(const std::string& message)> onWarning;
  /// May be empty. Returns false to stop the work.
  std::function<bool(const std::string& json)> onProgress;

  std::optional<int64_t> whole(const char* name) const;
  /// Counts the option `timeLimit` from now.
  ShouldStop timeLimit() const;
  /// Reads the sources, applies the options that every operation takes, and passes the warnings on.
  Instance load() const;
};

}  // namespace ccmar::api
