// The numbers that lessons show and ask for. The engine works each out on the open instance, which must be small.
#pragma once

#include <string>

#include "web/document/document.hpp"

namespace ccmar::web {

/// `quantity` is a name and perhaps arguments, like "pays 2". Agents and links count from 1.
int64_t evaluate(Document& document, const std::string& quantity);

/// The text with each {quantity} worked out.
std::string fillIn(Document& document, const std::string& text);

}  // namespace ccmar::web
