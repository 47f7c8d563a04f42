#pragma once

#include <optional>
#include <string>

#include "core/picture/picture.hpp"

namespace ccmar::web {

struct Workspace;

enum class Audience { AsShown, Challenge, Embed };

/// What the Share dialog holds.
struct Sharing {
  Audience audience = Audience::AsShown;
  /// A link, or for `Embed` the HTML of an iframe.
  std::string text;
  /// Nothing if the link is too long for one.
  std::optional<Cells> code;
};

/// To the lesson's step, or to the instance with its routes.
std::string linkFor(const Workspace& workspace, Audience audience);
void showSharing(Workspace& workspace, Audience audience);

void copyLink(const Workspace& workspace);
void linkCopied(Workspace& workspace, const std::string& link, bool copied);

}  // namespace ccmar::web
