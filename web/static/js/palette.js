// The keys under an answer. They type into the plain field, or into MathLive when it is on.

const LATEX = {
  "/": "\\frac{#@}{#?}",
  "^": "#@^{#?}",
  "^2": "#@^{2}",
  "(": "\\left(#0\\right)",
  "√(": "\\sqrt{#0}",
  π: "\\pi",
  "∂": "\\partial",
  "≤": "\\le",
  "≪": "\\ll",
  "≫": "\\gg",
};
const TYPED = "input.typed, .working textarea";
const WORD = /[\p{L}\p{N}]/u;

// Fields where the student has placed the caret. In any other, a key types at the end.
const visited = new WeakSet();

function type(input, { before, after = "", latex }) {
  if (!visited.has(input)) input.setSelectionRange(input.value.length, input.value.length);
  const { selectionStart: start, selectionEnd: end, value } = input;
  // Two names side by side could spell a third.
  const gap = latex && WORD.test(value[start - 1] ?? "") ? " " : "";
  const head = gap + before + (after ? value.slice(start, end) : "");
  input.setRangeText(head + after, start, end);
  input.setSelectionRange(start + head.length, start + head.length);
  input.focus();
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

// A toolbar is one stop for the Tab key, and the arrows move within it.
function roam(palette, keys) {
  const settle = (chosen) => keys.forEach((key) => (key.tabIndex = key === chosen ? 0 : -1));
  settle(keys[0]);
  palette.addEventListener("keydown", (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!step) return;
    const next = keys.at((keys.indexOf(event.target) + step) % keys.length);
    settle(next);
    next.focus();
  });
}

export function setUpPalette(card, page) {
  const palette = card.querySelector(".palette");
  let input = card.querySelector(TYPED);
  if (!palette || !input) return;
  const keys = [...palette.querySelectorAll("button")];
  let editor = null;

  async function toggleKeyboard(key) {
    if (key.ariaBusy === "true") return;
    key.ariaBusy = "true";
    try {
      const { openEditor, closeEditor } = await import("./keyboard.js");
      editor = editor ? closeEditor(editor, input) : await openEditor(input, palette, page);
    } catch {
      page.failed();
    }
    key.ariaBusy = "false";
    key.ariaPressed = String(Boolean(editor));
  }

  keys.forEach((key) => (key.hidden = key.disabled = false));
  roam(palette, keys);
  card.addEventListener("focusin", (event) => {
    if (!event.target.matches(TYPED)) return;
    input = event.target;
    visited.add(input);
  });
  if (document.activeElement.matches(TYPED)) visited.add(document.activeElement);
  // The maths keyboard must not keep a text that the site has replaced.
  input.addEventListener("filled", () => editor?.setValue(input.value, { silenceNotifications: true }));
  // The field keeps the focus, so that a phone's keyboard stays up.
  palette.addEventListener("mousedown", (event) => event.preventDefault());
  palette.addEventListener("click", (event) => {
    const key = event.target.closest("button");
    if (!key) return;
    const text = key.dataset.before?.trim();
    if ("keyboard" in key.dataset) toggleKeyboard(key);
    else if (editor) editor.insert(key.dataset.latex ?? LATEX[text] ?? text, { focus: true });
    else type(input, key.dataset);
  });
}
