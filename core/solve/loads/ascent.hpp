// The lower bound: a Lagrangian relaxation that gives each agent a price of its own for each side of a contest.
//
// Travellers take their cheapest paths at those prices. Each contest then sells places at the same prices, to whoever
// makes its cost less its takings smallest. Whatever the prices, the two parts add up to a lower bound, and the sum is
// exact: floating point only chooses the next prices, along a subgradient with momentum.
#pragma once

#include "core/model/stop.hpp"
#include "core/solve/loads/paths.hpp"

namespace ccmar::loads {

class Ascent {
 public:
  /// Works on the prices of the subproblem, which must be simplified. Only values up to `limit` are of interest.
  Ascent(Subproblem& problem, Value limit);

  struct Patience {
    int rounds;
    /// It gives up once this many rounds have closed less than a tenth of the gap.
    int window;
  };
  /// Raises the bound until it passes the limit or stalls. It aims at `target`.
  void climb(const Patience& patience, Value limit, Value target, const ShouldStop& shouldStop = neverStop);

  Value bound() const { return bound_; }
  /// The cheapest under the prices that gave the bound.
  const Paths& paths() const { return paths_; }
  /// Removes the legs whose use would take the bound past the limit. Gives their number.
  int removeDearLegs(Value limit);

  /// Over the last rounds' paths: the relaxation's fractional solution.
  double meanLoad(int side) const { return meanLoads_[side]; }
  /// Legs looked at so far.
  int64_t work() const { return work_; }

 private:
  /// A leg that is on a path, or priced above its floor. The others cannot change what a contest does.
  struct Bid {
    Value price;
    Count count;
    int leg;
    int traveller;
    double direction;
  };
  struct Point {
    Count load;
    Value takings;
  };
  enum State : char { Idle = 0, Bidding = 1, OnPath = 2 };

  Value evaluate();
  void route(int traveller);
  void addBid(int leg, int traveller);
  Value sell(int side);
  void listOffers(int side, std::vector<Point>& offers);
  double steer();
  void move(double stride);
  void remember();
  void recall();
  std::span<Bid> bidsOf(int side) { return {bids_.data() + firstBids_[side], bids_.data() + endBids_[side]}; }

  Subproblem& problem_;
  Paths paths_;
  Value dearest_;
  std::vector<Value> floors_;
  std::vector<Bid> bids_;
  std::vector<int> firstBids_;
  std::vector<int> endBids_;
  std::vector<char> states_;
  std::vector<char> isStale_;
  std::vector<Value> payments_;
  std::vector<Count> loads_;
  std::vector<Count> sold_;
  std::array<std::vector<Point>, 2> offers_;
  std::vector<double> meanLoads_;
  std::vector<Bid> best_;
  Value bound_;
  int rounds_ = 0;
  int64_t work_ = 0;
};

}  // namespace ccmar::loads
