#pragma once

#include "core/picture/scene.hpp"

namespace ccmar {

/// Over the cells of a grid map: its one-way passages, and once there is room the way that most agents go.
void drawMapMarks(Picture& picture, const Scene& scene);

}  // namespace ccmar
