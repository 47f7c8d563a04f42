#include "wasm/request.hpp"

#include "core/formats/adjust.hpp"
#include "core/formats/json_routes.hpp"
#include "core/formats/read.hpp"

namespace ccmar::api {

std::optional<int64_t> Request::whole(const char* name) const {
  const auto value = number(name);
  return value ? std::optional(static_cast<int64_t>(*value)) : std::nullopt;
}

ShouldStop Request::timeLimit() const {
  const auto seconds = number("timeLimit");
  return seconds ? stopAfter(*seconds) : neverStop;
}

Instance Request::load() const {
  Warnings warnings;
  Instance instance = readInstance(sources, warnings);
  adjust(instance, {whole("agents"), number("scale"), whole("crossing"), whole("length")}, warnings);
  if (routes) instance.routes = readRoutes(*routes, instance, warnings);
  for (const std::string& warning : warnings) onWarning(warning);
  return instance;
}

}  // namespace ccmar::api
