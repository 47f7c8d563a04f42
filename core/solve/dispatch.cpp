#include "core/solve/dispatch.hpp"

#include "core/solve/branch_and_bound.hpp"
#include "core/solve/loads/search.hpp"
#include "core/solve/local_search.hpp"
#include "core/solve/paper/agents.hpp"
#include "core/solve/paper/arcs_agents.hpp"
#include "core/solve/paper/arcs_diameter.hpp"
#include "core/solve/paper/cover.hpp"
#include "core/solve/paper/cover_agents.hpp"
#include "core/solve/paper/edges.hpp"
#include "core/solve/sweep.hpp"

namespace ccmar {

void runMethod(Incumbent& incumbent, Responder& responder, Effort& effort, Account& account) {
  // Small, since it is spent before the time limit is first looked at.
  constexpr int64_t kBudget = kParameterBudget / 10;
  const Graph& graph = incumbent.game().graph;
  const Sizes sizes = sizesOf(graph, incumbent.game().agents);
  const auto parameter = [&](const char* name, int64_t known, Range estimated = {}) {
    account.parameterName = name;
    account.parameter = {known + estimated.atLeast, known + estimated.atMost};
  };
  account.kernel = sizes;
  switch (account.method) {
    case Method::Auto:
    case Method::BranchAndBound:
      loads::searchLoads(incumbent, responder.router(), effort);
      searchLocally(incumbent, responder, [&] { return effort.isOver(); });
      return branchAndBound(incumbent, responder.router(), effort);
    case Method::Sweep: parameter("k", sizes.pairs); return sweep(incumbent, effort);
    case Method::Vertices: parameter("|V|", sizes.vertices); return guessRoutes(incumbent, effort);
    case Method::Agents: parameter("k", sizes.pairs); return guessCrossings(incumbent, effort);
    case Method::Edges:
      parameter("|E|", sizes.edges);
      account.kernel = solveByEdges(incumbent, effort);
      return;
    case Method::ArcsAgents: parameter("|A| + k", sizes.arcs + sizes.pairs); return guessArcs(incumbent, effort);
    case Method::ArcsDiameter:
      parameter("|A| + diameter", sizes.arcs, diameterOf(graph, kBudget));
      account.kernel = solveByArcsAndDiameter(incumbent, effort);
      return;
    case Method::CoverAgents:
    case Method::Cover: {
      const bool countsPairs = account.method == Method::CoverAgents;
      const VertexCover cover = vertexCoverOf(graph, kBudget);
      parameter(countsPairs ? "vc + k" : "vc", countsPairs ? sizes.pairs : 0, cover.size);
      account.kernel = (countsPairs ? solveByCoverAndAgents : solveByCover)(incumbent, cover.contains, effort);
    }
  }
}

}  // namespace ccmar
