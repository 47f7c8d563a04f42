#pragma once

#include <array>

#include "core/picture/picture.hpp"

namespace ccmar {

struct Palette {
  Colour ground, vertex, rim, ink, quiet, link, crossing, accent, wall, floor, flow;
  /// From the least crossing cost to the most. Lightness alone tells them apart.
  std::array<Colour, 4> heat;

  /// `share` runs from 0 to 1.
  Colour heatAt(double share) const {
    const double scaled = std::clamp(share, 0.0, 1.0) * 3;
    const int below = std::min(static_cast<int>(scaled), 2);
    return heat[below].towards(heat[below + 1], scaled - below);
  }
};

inline constexpr Palette kLightPalette{
    .ground = Colour::rgb(0xF6F7F9),
    .vertex = Colour::rgb(0xFFFFFF),
    .rim = Colour::rgb(0x353D4F),
    .ink = Colour::rgb(0x111827),
    .quiet = Colour::rgb(0x5F6675),
    .link = Colour::rgb(0x9AA1AE),
    .crossing = Colour::rgb(0xC62A2F),
    .accent = Colour::rgb(0x2456D6),
    .wall = Colour::rgb(0xB4BAC6),
    .floor = Colour::rgb(0xFFFFFF),
    .flow = Colour::rgb(0x4F93D8),
    .heat = {Colour::rgb(0xFFD95E), Colour::rgb(0xFB9A3C), Colour::rgb(0xDC3532), Colour::rgb(0x67092F)}};

inline constexpr Palette kDarkPalette{
    .ground = Colour::rgb(0x11151C),
    .vertex = Colour::rgb(0x1F2530),
    .rim = Colour::rgb(0xB9C1D0),
    .ink = Colour::rgb(0xEEF1F6),
    .quiet = Colour::rgb(0xA2AAB9),
    .link = Colour::rgb(0x667083),
    .crossing = Colour::rgb(0xD63B40),
    .accent = Colour::rgb(0x6F9BFF),
    .wall = Colour::rgb(0x495264),
    .floor = Colour::rgb(0x161B24),
    .flow = Colour::rgb(0x3B7FC4),
    .heat = {Colour::rgb(0xA82F58), Colour::rgb(0xE5513C), Colour::rgb(0xFBA23C), Colour::rgb(0xFFF2A0)}};

/// Okabe and Ito's colours for colour-blind viewers, and two more.
constexpr Colour agentColour(AgentId agent) {
  constexpr std::array<uint32_t, 8> kColours{0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7,
                                             0x56B4E9, 0xD55E00, 0x7B5CD6, 0x99992E};
  return Colour::rgb(kColours[agent % kColours.size()]);
}

/// Black or white, whichever reads better on the colour.
constexpr Colour inkOn(Colour colour) {
  return Colour::rgb(3 * colour.red + 6 * colour.green + colour.blue > 1300 ? 0x111827 : 0xFFFFFF);
}

}  // namespace ccmar
