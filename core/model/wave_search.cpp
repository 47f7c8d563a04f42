#include "core/model/wave_search.hpp"

namespace ccmar {

bool WaveSearch::suits(const Graph& graph, int64_t perLength) {
  if (perLength == 0 || Cost(perLength) >= kCeiling) return false;
  for (VertexId vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    if (sizeOf(graph.entering(vertex)) > kDegree) return false;
  }
  for (LinkId link = 0; link < graph.linkCount(); ++link) {
    if (graph.length(link) == 0) return false;
  }
  return true;
}

WaveSearch::WaveSearch(const Graph& graph, const Landmarks& landmarks, int64_t perLength)
    : landmarks_(&landmarks),
      perLength_(perLength),
      slots_(2 * kDegree * graph.vertexCount() + 1, static_cast<int32_t>(kCeiling.value())),
      // Steps that nobody can take share the last slot.
      slotOf_(graph.stepCount(), sizeOf(slots_) - 1),
      toTarget_(graph.vertexCount(), kUnreached),
      tieBreaker_(graph) {
  for (VertexId vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    int slot = 2 * kDegree * vertex;
    std::fill_n(slots_.begin() + slot, kDegree, vertex);
    for (const Neighbour previous : graph.entering(vertex)) {
      slots_[slot] = previous.vertex;
      slotOf_[previous.step] = slot++ + kDegree;
    }
  }
  // 8 to 16 of the cheapest steps. Wider waves would expand the same vertices over and over.
  Cost cheapestStep = kCeiling;
  for (LinkId link = 0; link < graph.linkCount(); ++link)
    cheapestStep = std::min(cheapestStep, Cost(graph.length(link)) * perLength);
  waveBits_ = 3 + static_cast<int>(std::bit_width(static_cast<uint64_t>(cheapestStep.value())));
}

std::optional<Route> WaveSearch::cheapest(VertexId from, VertexId to, Cost below) {
  assert(below <= kCeiling);
  clearLabels();
  flood(from, to, below.value());
  if (Cost(toTarget_[from]) >= below) return std::nullopt;
  return tieBreaker_.canonicalRoute(
      {from, to}, [this](Step step) { return price(step); }, [this](VertexId vertex) { return toTarget_[vertex]; });
}

void WaveSearch::flood(VertexId from, VertexId to, int64_t below) {
  const Landmarks::Estimate lengthTo = landmarks_->estimateFrom(from);
  const int64_t firstKey = lengthTo(to) * perLength_;
  toTarget_[to] = 0;
  laterWaves_.restart(0);
  laterWaves_.push(0, to);
  int64_t waveEnd = 0;
  do {
    for (VertexId vertex = laterWaves_.pop(); vertex != kNone; vertex = laterWaves_.pop()) {
      makeRoom();
      queue_[queued_++] = vertex;
    }
    waveEnd = std::min(below, firstKey + ((laterWaves_.key() + 1) << waveBits_));
    while (expanded_ < queued_) {
      makeRoom();
      for (const Deferral later : expand(lengthTo, waveEnd, below))
        laterWaves_.push((later.key - firstKey) >> waveBits_, later.vertex);
    }
    below = std::min<int64_t>(below, toTarget_[from] + 1);
  } while (waveEnd < below && laterWaves_.advance());
}

// It stands alone and calls nothing, so that its state stays in registers.
[[gnu::noinline]] std::span<const WaveSearch::Deferral> WaveSearch::expand(Landmarks::Estimate lengthTo,
                                                                           int64_t waveEnd, int64_t below) {
  const int32_t* const slots = slots_.data();
  int32_t* const toTarget = toTarget_.data();
  const int64_t perLength = perLength_;
  const VertexId* next = queue_.data() + expanded_;
  VertexId* end = queue_.data() + queued_;
  const VertexId* const full = queue_.data() + queue_.size() - kDegree;
  Deferral* later = deferrals_.data();
  while (next < end && end <= full) {
    const VertexId at = *next++;
    const int32_t sofar = toTarget[at];
    if (const int64_t key = sofar + lengthTo(at) * perLength; key >= waveEnd) {
      *later = {at, static_cast<int32_t>(key)};
      later += key < below ? 1 : 0;
      continue;
    }
    const int32_t* const row = slots + 2 * kDegree * at;
    for (int slot = 0; slot < kDegree; ++slot) {
      const VertexId previous = row[slot];
      const int32_t through = sofar + row[slot + kDegree];
      const int32_t known = toTarget[previous];
      toTarget[previous] = std::min(known, through);
      *end = previous;
      end += through < known ? 1 : 0;
    }
  }
  expanded_ = static_cast<int>(next - queue_.data());
  queued_ = static_cast<int>(end - queue_.data());
  return {deferrals_.data(), later};
}

void WaveSearch::makeRoom() {
  if (queued_ + kDegree <= sizeOf(queue_)) return;
  queue_.resize(2 * queue_.size() + kDegree);
  deferrals_.resize(queue_.size());
}

void WaveSearch::clearLabels() {
  if (queued_ > sizeOf(toTarget_) / 4) {
    std::fill(toTarget_.begin(), toTarget_.end(), kUnreached);
  } else {
    for (const VertexId vertex : std::span(queue_.data(), queued_)) toTarget_[vertex] = kUnreached;
  }
  expanded_ = queued_ = 0;
}

}  // namespace ccmar
