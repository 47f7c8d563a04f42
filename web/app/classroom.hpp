// The page's ways of being used in class: lessons, challenges, the embedded view, and presenting any of them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "web/lessons/lesson.hpp"

namespace ccmar::web {

struct Workspace;

enum class Mode { Edit, Lesson, Challenge, Embed };

struct Classroom {
  Mode mode = Mode::Edit;
  /// The instance that the mode belongs to. Going to another ends it.
  int identity = 0;
  bool isPresenting = false;
  bool isRevealed = false;

  int lesson = 0;
  int step = 0;
  struct Attempt {
    /// With their numbers worked out when the step opened, or when it was passed.
    std::string text, ask, hint, then{};
    std::string typed{};
    bool showsHint = false;
    bool hasFailed = false;
    bool hasPassed = false;
  };
  Attempt attempt;

  const LessonStep& lessonStep() const;
  /// Otherwise only routes can change.
  bool allowsEditing() const { return mode == Mode::Edit && !isPresenting; }
  /// Whether a part of the page, named as in a lesson's `show`, is on view. "outlook" and "optimum" are the answers.
  bool shows(std::string_view part) const;
};

const std::vector<Lesson>& lessons();

/// Both count from 0.
void openLesson(Workspace& workspace, int lesson, int step);
/// One step on or back, through all the lessons. Past the end, back to the editor.
void turnLesson(Workspace& workspace, int direction);
/// For a choice, `attempt.typed` is its position.
void checkAnswer(Workspace& workspace);

void enterMode(Workspace& workspace, Mode mode);
void setPresenting(Workspace& workspace, bool isPresenting);
/// Shows or hides the answers.
void toggleReveal(Workspace& workspace);
/// A presenter's clicker. Returns whether the key was one of its.
bool pressClicker(Workspace& workspace, const std::string& chord);

/// The address's query, like "lesson=4&step=2", both ways.
void followQuery(Workspace& workspace, const std::string& view, int lesson, int step);
std::string queryOf(const Classroom& classroom);

}  // namespace ccmar::web
