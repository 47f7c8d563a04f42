// Our time and the best peer's for each instance, on a logarithmic axis, as SVG.
const LEFT = 160;
const DECADE = 108;
const ROW = 26;
const OURS = "#0072B2";
const THEIRS = "#D55E00";

const x = (seconds) => (LEFT + DECADE * (Math.log10(Math.max(seconds, 0.001)) + 3)).toFixed(1);
const text = (atX, atY, anchor, content) => `<text x="${atX}" y="${atY}" text-anchor="${anchor}">${content}</text>`;
const dot = (atX, atY, colour, isHollow) =>
  `<circle cx="${atX}" cy="${atY}" r="5" stroke="${colour}" stroke-width="2" fill="${isHollow ? "#fff" : colour}"/>`;

export function plotTimes(results) {
  const bottom = 48 + ROW * results.length;
  const axis = Object.entries({ "1 ms": 0.001, "10 ms": 0.01, "0.1 s": 0.1, "1 s": 1, "10 s": 10, "100 s": 100 }).map(
    ([label, seconds]) =>
      `<path d="M${x(seconds)} 42V${bottom}" stroke="#e2e5ea"/>${text(x(seconds), bottom + 18, "middle", label)}`,
  );
  const rows = results.map(({ name, ours, theirs, isOpen }, index) => {
    const y = 58 + ROW * index;
    const line = `<path d="M${x(ours)} ${y}H${x(theirs)}" stroke="#9aa1ae" stroke-width="2"/>`;
    return text(LEFT - 14, y + 4, "end", name) + line + dot(x(ours), y, OURS) + dot(x(theirs), y, THEIRS, isOpen);
  });
  const legend = [
    ["ccmar", OURS],
    ["best peer", THEIRS],
    ["no peer had a proof by then", THEIRS, true],
  ].map(
    ([label, colour, isHollow], index) =>
      dot(LEFT + 110 * index, 20, colour, isHollow) + text(LEFT + 110 * index + 12, 24, "start", label),
  );
  const size = `width="${LEFT + 5 * DECADE + 36}" height="${bottom + 32}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#111827">
<title>Seconds to a proved optimum</title><rect ${size} fill="#fff"/>
${[...axis, ...rows, ...legend].join("\n")}
</svg>
`;
}
