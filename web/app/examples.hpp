#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/model/instance.hpp"

namespace ccmar::web {

struct Example {
  std::string title;
  std::function<Instance()> build;

  Instance make() const;
};

const std::vector<Example>& examples();

inline Instance openingExample() { return examples().front().make(); }

}  // namespace ccmar::web
