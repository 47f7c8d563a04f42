#include "core/model/text.hpp"

namespace ccmar {

std::string shortened(std::string_view text, int characters) {
  for (size_t at = 0; at < text.size(); ++at) {
    const bool startsCharacter = (static_cast<unsigned char>(text[at]) & 0xC0) != 0x80;
    if (startsCharacter && characters-- == 0) return concat(text.substr(0, at), "…");
  }
  return std::string(text);
}

std::string inQuotes(std::string_view text) {
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string quoted = "\"";
  for (const char letter : shortened(text, 60)) {
    const auto code = static_cast<unsigned char>(letter);
    quoted += code < 0x20 || code == 0x7F ? concat("\\x", kHex[code / 16], kHex[code % 16]) : concat(letter);
  }
  return quoted + '"';
}

std::string replaced(std::string_view text, std::string_view part, std::string_view replacement) {
  std::string result;
  for (size_t at = 0; (at = text.find(part)) != std::string_view::npos; text.remove_prefix(at + part.size()))
    result.append(text.substr(0, at)).append(replacement);
  return result.append(text);
}

std::string grouped(Wide number) {
  std::string digits = decimal(number);
  for (int at = sizeOf(digits) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

std::string counted(Wide number, std::string_view one, std::string_view many) {
  if (number == 1) return concat("1 ", one);
  return many.empty() ? concat(grouped(number), " ", one, "s") : concat(grouped(number), " ", many);
}

}  // namespace ccmar
