#include "core/layout/layout.hpp"

#include <cmath>
#include <utility>

#include "core/layout/geometry.hpp"
#include "core/model/random.hpp"
#include "core/model/traversal.hpp"

namespace ccmar {
namespace {

constexpr double kDefaultSpacing = 160;
constexpr int kSweeps = 30;
/// About how many distances to keep. Small graphs get all of them, and large ones those to a few pivots.
constexpr int kMostTerms = 200'000;

double distance(Point a, Point b) { return norm(a - b); }

struct Term {
  VertexId a;
  VertexId b;
  int hops;
};

class Layout {
 public:
  explicit Layout(Instance& instance)
      : instance_(instance),
        graph_(sizeOf(instance.vertices), instance.links),
        spacing_(typicalSpacing(instance)),
        hops_(graph_.vertexCount(), kNone),
        nearestPivot_(graph_.vertexCount(), graph_.vertexCount()) {
    for (const Vertex& vertex : instance.vertices) {
      fixed_.push_back(vertex.position.has_value());
      if (vertex.position) rowStart_.y = std::max(rowStart_.y, vertex.position->y + spacing_);
      if (vertex.position) rowStart_.x = std::min(rowStart_.x, vertex.position->x);
    }
    next_ = rowStart_;
    rowEnd_ = rowStart_.y;
  }

  void run() {
    for (const auto& part : connectedParts(graph_)) {
      const auto isFixed = [&](VertexId vertex) { return fixed_[vertex]; };
      if (std::all_of(part.begin(), part.end(), isFixed)) continue;
      const auto anchor = std::find_if(part.begin(), part.end(), isFixed);
      const Point centre = anchor == part.end() ? Point() : at(*anchor);
      for (const VertexId vertex : part) {
        if (!fixed_[vertex]) instance_.vertices[vertex].position = {centre.x + jitter(), centre.y + jitter()};
      }
      std::vector<Term> terms = termsOf(part);
      double freeToCross = 1;
      for (const Term& term : terms) freeToCross = std::max(freeToCross, static_cast<double>(term.hops) * term.hops);
      relax(std::move(terms), freeToCross);
      if (anchor == part.end()) shelve(part);
    }
  }

  void evenOut() {
    constexpr double kGentleRate = 0.2;
    fixed_.assign(fixed_.size(), false);
    for (const auto& part : connectedParts(graph_)) relax(termsOf(part), kGentleRate);
  }

 private:
  Point& at(VertexId vertex) { return *instance_.vertices[vertex].position; }
  double jitter() { return (random_.fraction() - 0.5) * spacing_; }

  std::vector<Term> termsOf(const std::vector<VertexId>& part) {
    std::vector<Term> terms;
    const int pivots = std::min(sizeOf(part), std::max(3, kMostTerms / graph_.vertexCount()));
    VertexId pivot = part.back();
    for (int done = 0; done < pivots; ++done) {
      for (const VertexId vertex : spreadHops(graph_, pivot, hops_)) {
        if (hops_[vertex] > 1) terms.push_back({pivot, vertex, hops_[vertex]});
        nearestPivot_[vertex] = std::min(nearestPivot_[vertex], std::exchange(hops_[vertex], kNone));
      }
      pivot = *std::max_element(part.begin(), part.end(),
                                [&](VertexId a, VertexId b) { return nearestPivot_[a] < nearestPivot_[b]; });
    }
    for (const VertexId vertex : part) {
      for (const Neighbour next : graph_.touching(vertex)) terms.push_back({vertex, next.vertex, 1});
    }
    return terms;
  }

  void relax(std::vector<Term> terms, double rate) {
    const double cooling = std::pow(0.05 / rate, 1.0 / (kSweeps - 1));
    random_.shuffle(terms);
    for (int sweep = 0; sweep < kSweeps; ++sweep, rate *= cooling) {
      if (sizeOf(terms) < kMostTerms / 10) random_.shuffle(terms);
      for (const Term& term : terms) {
        Point& a = at(term.a);
        Point& b = at(term.b);
        const double apart = std::max(distance(a, b), spacing_ * 1e-6);
        const double pull = std::min(1.0, rate / term.hops / term.hops) * (apart - term.hops * spacing_) / apart / 2;
        const Point shift = (b - a) * pull;
        if (!fixed_[term.a]) a = a + shift;
        if (!fixed_[term.b]) b = b - shift;
      }
    }
  }

  /// Turns a free part so that it lies flat, and puts it in rows under what was placed already.
  void shelve(const std::vector<VertexId>& part) {
    const auto farthestFrom = [&](Point from) {
      return at(*std::max_element(part.begin(), part.end(), [&](VertexId a, VertexId b) {
        return distance(at(a), from) < distance(at(b), from);
      }));
    };
    const Point right = farthestFrom(at(part.front()));
    const Point left = farthestFrom(right);
    const double angle = std::atan2(right.y - left.y, right.x - left.x);
    Point low{INFINITY, INFINITY};
    for (const VertexId vertex : part) {
      Point& point = at(vertex);
      point = {point.x * std::cos(angle) + point.y * std::sin(angle),
               point.y * std::cos(angle) - point.x * std::sin(angle)};
      low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    }
    if (next_.x - rowStart_.x > spacing_ * 1.5 * std::sqrt(graph_.vertexCount())) next_ = {rowStart_.x, rowEnd_};
    const Point corner = next_;
    for (const VertexId vertex : part) {
      Point& point = at(vertex);
      point = point - low + corner;
      next_.x = std::max(next_.x, point.x + spacing_);
      rowEnd_ = std::max(rowEnd_, point.y + spacing_);
    }
  }

  Instance& instance_;
  Graph graph_;
  double spacing_;
  std::vector<bool> fixed_;
  std::vector<int> hops_;
  std::vector<int> nearestPivot_;
  Random random_{1};
  Point rowStart_;
  Point next_;
  double rowEnd_;
};

}  // namespace

double typicalSpacing(const Instance& instance) {
  std::vector<double> distances;
  for (const Link& link : instance.links) {
    const auto& from = instance.vertices[link.from].position;
    const auto& to = instance.vertices[link.to].position;
    if (from && to && distance(*from, *to) > 1e-9) distances.push_back(distance(*from, *to));
  }
  if (distances.empty()) return kDefaultSpacing;
  const auto median = distances.begin() + sizeOf(distances) / 2;
  std::nth_element(distances.begin(), median, distances.end());
  return *median;
}

void evenOut(Instance& instance) { Layout(instance).evenOut(); }

void layOut(Instance& instance) {
  const auto isPlaced = [](const Vertex& vertex) { return vertex.position.has_value(); };
  if (!std::all_of(instance.vertices.begin(), instance.vertices.end(), isPlaced)) Layout(instance).run();
}

}  // namespace ccmar
