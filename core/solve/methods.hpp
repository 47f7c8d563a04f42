#pragma once

#include <string>

#include "core/model/choice.hpp"
#include "core/reduce/parameters.hpp"

namespace ccmar {

enum class Method {
  Auto,
  BranchAndBound,
  Sweep,
  Vertices,
  Agents,
  Edges,
  ArcsAgents,
  ArcsDiameter,
  CoverAgents,
  Cover
};

inline constexpr std::array<Choice<Method>, 10> kMethods{{{"auto", Method::Auto},
                                                          {"branch-and-bound", Method::BranchAndBound},
                                                          {"sweep", Method::Sweep},
                                                          {"vertices", Method::Vertices},
                                                          {"agents", Method::Agents},
                                                          {"edges", Method::Edges},
                                                          {"arcs-agents", Method::ArcsAgents},
                                                          {"arcs-diameter", Method::ArcsDiameter},
                                                          {"cover-agents", Method::CoverAgents},
                                                          {"cover", Method::Cover}}};

/// Where it comes from and what it does, in a line.
std::string_view summaryOf(Method method);

struct Applicability {
  bool applies;
  /// The hypothesis that holds, or the condition that fails and where.
  std::string reason;
};
Applicability applicability(Method method, const Instance& instance);

struct Pick {
  Method method;
  std::string reason;
};
/// What `auto` runs.
Pick pickMethod(const Factors& factors, const Sizes& reduced);

}  // namespace ccmar
