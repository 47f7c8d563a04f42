#pragma once

#include <functional>
#include <optional>
#include <string>

#include "web/document/document.hpp"

namespace ccmar {
class JsonNode;
}

namespace ccmar::web {

/// The engine in its Web Worker, which does one job at a time.
class Worker {
 public:
  struct Job {
    /// An operation of the API, and its options as JSON.
    std::string operation;
    std::string options;
    /// Hears the answer so far, without its routes.
    std::function<void(const JsonNode&)> onProgress;
    /// Hears the answer, or after Stop the last one reported. Not called if there was none.
    std::function<void(const JsonNode&)> onEnd;
  };

  void start(const Document& document, Job job);
  void stop() const;
  /// Ends the job, and nobody hears of it.
  void drop();
  /// Drops the job if the game has changed since it began, and says whether it did.
  bool dropIfStale(const Document& document);

  bool isBusy() const { return job_.has_value(); }
  bool isBusyWith(std::string_view operation) const { return job_ && job_->operation == operation; }
  double seconds() const { return watch_.seconds(); }

  /// Throws if the job failed.
  void receive(const std::string& type, const std::string& text);

 private:
  std::optional<Job> job_;
  int gameId_ = 0;
  Stopwatch watch_;
};

}  // namespace ccmar::web
