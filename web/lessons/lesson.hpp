// Lessons as web/lessons/lessons.json has them. docs/teaching.md describes that file.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/game/dynamics.hpp"

namespace ccmar::web {

struct LessonStep {
  /// A title in the gallery. Each step opens it afresh.
  std::string example;
  /// Start at the equilibrium.
  bool isSettled = false;
  Rule rule = Rule::RoundRobin;
  std::set<std::string, std::less<>> shown;
  /// These may have {quantities} in them.
  std::string text, ask, hint, then;

  enum class Task { Number, Choice, Reach };
  Task task = Task::Number;
  /// The right number, the right choice's position, or two quantities to make equal.
  std::vector<std::string> quantities;
  std::vector<std::string> choices;
};

struct Lesson {
  std::string title;
  std::vector<LessonStep> steps;
};

std::vector<Lesson> readLessons(const std::string& json);

}  // namespace ccmar::web
