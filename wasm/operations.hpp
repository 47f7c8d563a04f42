#pragma once

#include <string>

#include "wasm/request.hpp"

/// Each operation gives the JSON text of the answer that wasm/types.ts describes, or throws `Error`.
namespace ccmar::api {

std::string read(const Request& request);
/// The text itself, in the form that the option `to` names.
std::string convert(const Request& request);
std::string solve(const Request& request);
std::string tradeOff(const Request& request);
std::string nash(const Request& request);
std::string check(const Request& request);
std::string info(const Request& request);
std::string equilibria(const Request& request);
std::string orient(const Request& request);
std::string generate(const Request& request);
std::string simulate(const Request& request);
std::string compareRules(const Request& request);
std::string families(const Request& request);

}  // namespace ccmar::api
