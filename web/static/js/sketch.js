// Drawing a curve with a finger, a mouse or the keyboard. The answer is the list of points in the
// text box: drawing rewrites it, so drafts and handing in treat it like any typed text.
//
// Points here are shares of the frame, from [0, 0] at its bottom left to [1, 1].

import { erased, readStrokes, simplified, writeStrokes } from "./points.js";

const TAP = 0.02; // A stroke that goes no farther than this is one point.
const SNAP = 0.012;
const FINEST = 0.002;
const SCRAP = 0.03; // What is left of an older stroke is dropped if it is narrower.
const FEW_POINTS = 16;
const KEY_STEPS = 50;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

const clamped = (share) => Math.min(1, Math.max(0, share));

function extent(stroke) {
  const abscissas = stroke.map(([x]) => x);
  return [Math.min(...abscissas), Math.max(...abscissas)];
}

class Axes {
  constructor({ x, y, frame, guides, isLog }) {
    this.isLog = [isLog, false];
    this.ranges = [x, y];
    this.frame = frame;
    this.guides = guides.map((values, axis) => [0, 1, ...values.map((v) => this.share(v, axis))]);
  }

  share(value, axis) {
    const [low, high] = this.ranges[axis];
    if (this.isLog[axis]) return value > 0 ? Math.log(value / low) / Math.log(high / low) : -1;
    return (value - low) / (high - low);
  }

  values(point) {
    return point.map((share, axis) => {
      const [low, high] = this.ranges[axis];
      if (this.isLog[axis]) return Number((low * (high / low) ** share).toPrecision(4));
      const step = 10 ** (Math.floor(Math.log10(high - low)) - 3);
      return Number((Math.round((low + share * (high - low)) / step) * step).toPrecision(12));
    });
  }

  read(text) {
    return readStrokes(text).map((stroke) => stroke.map((point) => point.map(this.share, this)));
  }

  write(strokes) {
    return writeStrokes(strokes.map((stroke) => stroke.map((point) => this.values(point))));
  }

  snapped(point) {
    const near = (share, axis) => this.guides[axis].find((at) => Math.abs(at - share) < SNAP);
    return point.map((share, axis) => near(share, axis) ?? share);
  }

  fromDrawing({ x, y }) {
    const [left, top, right, bottom] = this.frame;
    return [(x - left) / (right - left), (bottom - y) / (bottom - top)].map(clamped);
  }

  onDrawing([x, y]) {
    const [left, top, right, bottom] = this.frame;
    return `${(left + x * (right - left)).toFixed(1)} ${(bottom - y * (bottom - top)).toFixed(1)}`;
  }

  paint(svg, strokes) {
    const lines = strokes.map((stroke) => stroke.map((point) => this.onDrawing(point)));
    const dots = lines.filter((line) => line.length <= FEW_POINTS).flat();
    svg.children[0].setAttribute("d", lines.map((line) => `M${line.join("L")}`).join(""));
    svg.children[1].setAttribute("d", dots.map((dot) => `M${dot}h0`).join(""));
  }
}

class Board {
  constructor(root) {
    this.words = root.dataset;
    this.axes = new Axes(JSON.parse(root.dataset.sketch));
    this.box = root.querySelector("textarea");
    this.svg = root.querySelector(".sketch-board svg");
    this.status = root.querySelector("[role=status]");
    this.earlier = [];
    this.cursor = [0, 0.5];
    this.pen = null;

    const image = root.querySelector("img");
    image.src = image.dataset.blank ?? image.src;
    this.svg.removeAttribute("hidden");
    root.querySelector(".sketch-tools").hidden = false;
    root.querySelector("details").open = false;
    root.querySelector("[data-undo]").addEventListener("click", () => this.undo());
    root.querySelector("[data-clear]").addEventListener("click", () => this.clear());
    this.box.addEventListener("input", () => this.paint());
    // The page has put another version in the box: undoing must not bring back the one before.
    this.box.addEventListener("filled", () => {
      this.earlier = [];
      this.paint();
    });
    this.svg.addEventListener("keydown", (event) => this.pressed(event));
    this.svg.addEventListener("pointerdown", (event) => this.penDown(event));
    this.svg.addEventListener("pointermove", (event) => this.penMoved(event));
    this.svg.addEventListener("pointerup", (event) => this.penUp(event));
    this.svg.addEventListener("pointercancel", (event) => this.penUp(event));
    this.paint();
  }

  get strokes() {
    return this.axes.read(this.box.value);
  }

  paint() {
    this.axes.paint(this.svg, this.pen ? [...this.strokes, this.pen.stroke] : this.strokes);
    const cross = "m-9 0h18m-9 -9v18";
    this.svg.children[2].setAttribute("d", `M${this.axes.onDrawing(this.cursor)}${cross}`);
  }

  say(words, point) {
    const figures = { maximumSignificantDigits: 6, useGrouping: false };
    const numeral = (value) => value.toLocaleString(document.documentElement.lang, figures);
    const place = point ? `(${this.axes.values(point).map(numeral).join(" ; ")})` : "";
    this.status.textContent = `${words} ${place}`.trim();
  }

  show(text) {
    this.box.value = text;
    this.box.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // Writes strokes in the box, with as much detail as it has room for.
  change(strokes) {
    let text = this.axes.write(strokes);
    for (let coarse = FINEST; text.length > this.box.maxLength && coarse < 1; coarse *= 1.5) {
      text = this.axes.write(strokes.map((stroke) => simplified(stroke, coarse)));
    }
    if (text === this.box.value || text.length > this.box.maxLength) return this.paint();
    this.earlier.push(this.box.value);
    this.show(text);
  }

  undo() {
    if (!this.earlier.length) return;
    this.show(this.earlier.pop());
    this.say(this.words.sayUndone);
  }

  clear() {
    this.change([]);
    this.say(this.words.sayCleared);
  }

  // A point joins the nearest stroke, in order of abscissa.
  addPoint(point) {
    const strokes = this.strokes;
    const gaps = strokes.map(extent).map(([low, high]) => Math.max(low - point[0], point[0] - high));
    const stroke = strokes[gaps.lastIndexOf(Math.min(...gaps))];
    if (!stroke) {
      strokes.push([point]);
    } else {
      if (stroke[0][0] > stroke.at(-1)[0]) stroke.reverse();
      stroke.splice(stroke.findLastIndex(([x]) => x <= point[0] + FINEST) + 1, 0, point);
    }
    this.change(strokes);
    this.say(this.words.sayAdded, point);
  }

  addStroke(stroke) {
    const [low, high] = extent(stroke);
    const isWide = (part) => extent(part)[1] - extent(part)[0] > SCRAP;
    const kept = isWide(stroke) ? erased(this.strokes, low, high).filter(isWide) : this.strokes;
    this.change([...kept, simplified(stroke, FINEST)]);
    this.say(this.words.sayDrawn);
  }

  under(event) {
    const onScreen = new DOMPoint(event.clientX, event.clientY);
    return this.axes.fromDrawing(onScreen.matrixTransform(this.svg.getScreenCTM().inverse()));
  }

  penDown(event) {
    if (this.pen || event.button) return;
    this.svg.setPointerCapture(event.pointerId);
    this.svg.parentElement.classList.remove("by-keys");
    this.pen = { id: event.pointerId, stroke: [this.under(event)] };
  }

  penMoved(event) {
    if (this.pen?.id !== event.pointerId) return;
    this.pen.stroke.push(this.under(event));
    this.paint();
  }

  penUp(event) {
    if (this.pen?.id !== event.pointerId) return;
    const { stroke } = this.pen;
    const [x0, y0] = stroke[0];
    this.pen = null;
    if (stroke.some(([x, y]) => Math.hypot(x - x0, y - y0) > TAP)) this.addStroke(stroke);
    else if (event.type === "pointerup") this.addPoint(this.axes.snapped(stroke[0]));
  }

  pressed(event) {
    const undoes = (event.ctrlKey || event.metaKey) && event.key === "z";
    if ((event.ctrlKey || event.metaKey || event.altKey) && !undoes) return;
    if (event.key in ARROWS) {
      const steps = ARROWS[event.key].map((way) => way * (event.shiftKey ? 5 : 1));
      const moved = (share, axis) => clamped(Math.round(share * KEY_STEPS + steps[axis]) / KEY_STEPS);
      this.cursor = this.axes.snapped(this.cursor.map(moved));
      this.say("", this.cursor);
    } else if (event.key === " " || event.key === "Enter") {
      this.addPoint(this.cursor);
    } else if (event.key === "Backspace" || undoes) {
      this.undo();
    } else {
      return;
    }
    event.preventDefault();
    this.svg.parentElement.classList.add("by-keys");
    this.paint();
  }

  // Replaces lists of points by pictures, where a page asks to choose between two versions.
  illustrate(versions) {
    for (const typed of versions.querySelectorAll("dd > .typed")) {
      const strokes = this.axes.read(typed.textContent);
      if (!strokes.length) continue;
      const picture = this.svg.parentElement.cloneNode(true);
      const [image, svg] = picture.children;
      image.removeAttribute("id");
      image.alt = typed.textContent;
      for (const name of svg.getAttributeNames()) if (name !== "viewBox") svg.removeAttribute(name);
      svg.ariaHidden = "true";
      this.axes.paint(svg, strokes);
      typed.replaceWith(picture);
    }
  }
}

for (const root of document.querySelectorAll("[data-sketch]")) {
  const board = new Board(root);
  const versions = root.closest(".question").querySelector("[data-versions] > div");
  if (!versions) continue;
  board.illustrate(versions);
  new MutationObserver(() => board.illustrate(versions)).observe(versions, { childList: true });
}
