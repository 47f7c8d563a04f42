#pragma once

#include "web/app/workspace.hpp"

namespace ccmar::web {

/// The selection as an instance in JSON, or empty.
std::string copySelection(Workspace& workspace, bool cuts);
/// Adds an instance, in any text form, to the open one.
void paste(Workspace& workspace, const std::string& text);

}  // namespace ccmar::web
