// The embind API. Requests come as plain objects and answers leave as JSON text, so nothing needs `delete()`.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "core/model/error.hpp"
#include "wasm/operations.hpp"

namespace ccmar::api {
namespace {

using emscripten::val;

Source toSource(const val& source) { return {source["name"].as<std::string>(), source["content"].as<std::string>()}; }

template <class Value>
auto optionReader(const val& options) {
  return [options](const char* name) {
    return options[name].isUndefined() ? std::nullopt : std::optional(options[name].as<Value>());
  };
}

Request toRequest(const val& call) {
  Request request;
  for (const val& source : emscripten::vecFromJSArray<val>(call["sources"]))
    request.sources.push_back(toSource(source));
  if (!call["routes"].isUndefined()) request.routes = toSource(call["routes"]);
  for (const val& setting : emscripten::vecFromJSArray<val>(call["settings"])) {
    request.settings[setting[0].as<std::string>()] = static_cast<int64_t>(setting[1].as<double>());
  }
  request.number = optionReader<double>(call["options"]);
  request.text = optionReader<std::string>(call["options"]);
  request.flag = [call](const char* name) { return call["options"][name].isTrue(); };
  request.onWarning = [call](const std::string& message) { call.call<void>("onWarning", message); };
  if (!call["onRead"].isUndefined())
    request.onRead = [call](const std::string& json) { call.call<void>("onRead", json); };
  if (!call["onProgress"].isUndefined()) {
    request.onProgress = [call](const std::string& json) { return call.call<bool>("onProgress", json); };
  }
  return request;
}

/// A C++ exception would reach JavaScript without its message, so faults travel as values.
template <std::string (*Operation)(const Request&)>
val bound(const val& call) {
  val answer = val::object();
  const auto fail = [&](const std::string& kind, const std::string& message) {
    answer.set("fault", kind);
    answer.set("text", message);
  };
  try {
    answer.set("text", Operation(toRequest(call)));
  } catch (const Error& error) {
    fail(error.fault() == Fault::BadInput   ? "input"
         : error.fault() == Fault::BadUsage ? "usage"
                                            : "not-applicable",
         error.what());
  } catch (const std::bad_alloc&) {
    fail("input", "the instance is too large: the engine ran out of memory");
  } catch (const std::exception& error) {
    fail("internal", concat("internal error, please report it: ", error.what()));
  }
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(engine) {
  emscripten::function("read", &bound<read>);
  emscripten::function("convert", &bound<convert>);
  emscripten::function("solve", &bound<solve>);
  emscripten::function("tradeOff", &bound<tradeOff>);
  emscripten::function("nash", &bound<nash>);
  emscripten::function("check", &bound<check>);
  emscripten::function("info", &bound<info>);
  emscripten::function("equilibria", &bound<equilibria>);
  emscripten::function("orient", &bound<orient>);
  emscripten::function("generate", &bound<generate>);
  emscripten::function("simulate", &bound<simulate>);
  emscripten::function("compareRules", &bound<compareRules>);
  emscripten::function("families", &bound<families>);
}

}  // namespace ccmar::api
