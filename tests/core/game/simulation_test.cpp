#include "core/game/simulation.hpp"

#include <map>

#include "core/game/rule_comparison.hpp"
#include "tests/support/expect.hpp"

namespace ccmar::test {

/// When the driver enters and leaves the step, worked out afresh.
std::pair<double, double> timesOn(const Instance& instance, const Route& route, const Driver& driver, Step sought) {
  double time = driver.start;
  for (const Step step : route) {
    const double needs = static_cast<double>(std::max<Length>(1, instance.links[linkOf(step)].length)) / driver.speed;
    if (step == sought) return {time, time + needs};
    time += needs;
  }
  return {-1, -1};
}

TEST(Simulation, CountsJustThePairsThatShareAnEdgeHeadOn) {
  int64_t all = 0;
  for (uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Instance instance = anyInstance(seed);
    const Result profile =
        runDynamics(instance,
                    {.start = Start::Random, .seed = seed, .shouldStop = stopAfterPolls(static_cast<int>(seed % 9))})
            .result;
    const Drive run = drive(instance, profile.routes, seed);
    const auto routeOf = [&](const Driver& driver) -> const Route& { return profile.routes[driver.group].route; };
    int64_t expected = 0;
    for (LinkId link = 0; link < sizeOf(instance.links); ++link) {
      for (const Driver& a : run.drivers) {
        for (const Driver& b : run.drivers) {
          const auto ahead = timesOn(instance, routeOf(a), a, forwards(link));
          const auto against = timesOn(instance, routeOf(b), b, backwards(link));
          expected += std::max(ahead.first, against.first) < std::min(ahead.second, against.second) ? 1 : 0;
        }
      }
    }
    EXPECT_EQ(run.meetingCount, expected);
    EXPECT_LE(run.meetingCount, profile.crossingCost.value());
    for (const Meeting& meeting : run.meetings) {
      const auto where = [&](int driver) {
        return locate(instance, routeOf(run.drivers[driver]), run.drivers[driver], meeting.time).value();
      };
      EXPECT_EQ(where(meeting.driver).step, opposite(where(meeting.oncoming).step));
      EXPECT_NEAR(where(meeting.driver).share, meeting.place, 1e-9);
      EXPECT_NEAR(where(meeting.oncoming).share, 1 - meeting.place, 1e-9);
    }
    all += expected;
  }
  EXPECT_GT(all, 300);
}

TEST(Simulation, FindsMoreMeetingsAtHigherCostsAndNoneAtZero) {
  std::map<int64_t, double> meetingsAt;
  for (const SurveyPoint& point : surveyMeetings(triangle(), 40, 100, 1, neverStop)) {
    meetingsAt[point.crossingCost.value()] = std::max(meetingsAt[point.crossingCost.value()], point.meanMeetings);
  }
  EXPECT_EQ(meetingsAt.at(0), 0);
  EXPECT_GT(meetingsAt.rbegin()->second, meetingsAt.at(3));
}

TEST(RuleComparison, StaysBetweenTheBestAndTheWorstEquilibrium) {
  for (int at = 0; at < 300; at += 10) {
    const TinyCase& tiny = tinyCases()[at];
    const RuleComparison comparison = compareRules(tiny.instance, 5, 1);
    EXPECT_EQ(comparison.starts, 5);
    for (const auto& record : comparison.records)
      EXPECT_TRUE(record.best.value() >= tiny.optimum && record.worst.value() <= tiny.worstEquilibrium);
  }
  EXPECT_EQ(compareRules(triangle(), 5, 1, stopAfterPolls(0)).starts, 0);
}

}  // namespace ccmar::test
