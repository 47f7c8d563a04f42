#pragma once

#include <vector>

#include "core/formats/source.hpp"
#include "core/model/instance.hpp"

namespace ccmar {

/// One instance from files that belong together, in any order and any supported encoding. Their content tells them
/// apart, never their names.
Instance readInstance(const std::vector<Source>& sources, Warnings& warnings);

/// Whether these are a part of a set whose other part is absent, as a map is without its scenario.
bool lacksPartner(const std::vector<Source>& sources);

}  // namespace ccmar
