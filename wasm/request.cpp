#include "wasm/request.hpp"

#include "core/formats/adjust.hpp"
#include "core/formats/json_routes.hpp"
#include "core/formats/read.hpp"

namespace ccmar::api {

std::optional<int64_t> Request::whole(const char* name) const {
  const auto value = number(name);
  return value ? std::optional(static_cast<int64_t>(*value)) : std::nullopt;
}

ShouldStop Request::limit() const {
  const auto seconds = number("timeLimit");
  return [this, isLate = seconds ? stopAfter(*seconds) : neverStop] { return isCancelled_ || isLate(); };
}

Instance Request::load() const {
  Warnings warnings;
  Instance instance = readInstance(sources, warnings);
  adjust(instance, std::move(warnings));
  return instance;
}

void Request::adjust(Instance& instance, Warnings warnings) const {
  ccmar::adjust(instance, {whole("agents"), number("scale"), whole("crossing"), whole("length")}, warnings);
  if (routes) instance.routes = readRoutes(*routes, instance, warnings);
  for (const std::string& warning : warnings) onWarning(warning);
}

}  // namespace ccmar::api
