// A curve as a list of strokes, each a list of [x, y], and as the text of grader/notation/points.py.
// The site's reading is the one that is marked; this one only draws.

const NUMBER = String.raw`[-+]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:[eE][-+]?\d+)?`;
const WITHOUT_COMMA = NUMBER.replace("[.,]", "\\.");
const PAIRS = [
  new RegExp(String.raw`^(${NUMBER})(?:\s*;\s*|\s*,\s+|\s+)(${NUMBER})$`),
  new RegExp(String.raw`^(${WITHOUT_COMMA})\s*,(${WITHOUT_COMMA})$`),
];
const BRACKETED = /[([]([^()[\]]*)[)\]]/g;

function pair(text) {
  const found = PAIRS[0].exec(text.trim()) ?? PAIRS[1].exec(text.trim());
  return found?.slice(1).map((number) => Number(number.replace(",", ".")));
}

function writtenPoints(stroke) {
  if (/^[\s,;[\]]*$/.test(stroke.replace(BRACKETED, ""))) {
    return [...stroke.matchAll(BRACKETED)].map((found) => found[1]);
  }
  const lines = stroke.trim().split("\n").map((line) => line.replace(/^[\s,;]+|[\s,;]+$/g, ""));
  return lines.length > 1 && lines.every(pair) ? lines : stroke.split(/[;\n]/);
}

// What is not a point yet is left out, so that a list can be drawn while it is typed.
export function readStrokes(text) {
  return text
    .replace(/[−–]/g, "-")
    .split(/\||\n[ \t\r]*\n/)
    .map((stroke) => writtenPoints(stroke).map(pair).filter(Boolean))
    .filter((stroke) => stroke.length);
}

export function writeStrokes(strokes) {
  return strokes.map((stroke) => stroke.map((point) => point.join(" ")).join("; ")).join(" | ");
}

// Drops the points that are within `tolerance` of the line through those kept (Douglas–Peucker).
export function simplified(stroke, tolerance) {
  if (stroke.length < 3) return stroke;
  const [[x0, y0], [x1, y1]] = [stroke[0], stroke.at(-1)];
  const offsets = stroke.map(([x, y]) => {
    const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
    const share = Math.min(1, Math.max(0, along || 0));
    return Math.hypot(x - x0 - share * (x1 - x0), y - y0 - share * (y1 - y0));
  });
  const farthest = offsets.indexOf(Math.max(...offsets));
  if (offsets[farthest] <= tolerance) return [stroke[0], stroke.at(-1)];
  const before = simplified(stroke.slice(0, farthest + 1), tolerance);
  return [...before.slice(0, -1), ...simplified(stroke.slice(farthest), tolerance)];
}

// Returns what is left of some strokes outside the abscissas from `low` to `high`.
export function erased(strokes, low, high) {
  return strokes.flatMap((stroke) => [...beyond(stroke, low, -1), ...beyond(stroke, high, 1)]);
}

function beyond(stroke, edge, side) {
  const isKept = ([x]) => side * (x - edge) > 0;
  const parts = [[]];
  stroke.forEach((point, index) => {
    const last = stroke[index - 1];
    if (last && isKept(last) !== isKept(point)) {
      const share = (edge - last[0]) / (point[0] - last[0]);
      parts.at(-1).push([edge, last[1] + share * (point[1] - last[1])]);
      if (isKept(last)) parts.push([]);
    }
    if (isKept(point)) parts.at(-1).push(point);
  });
  return parts.filter((part) => part.length);
}
