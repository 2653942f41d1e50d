// MathLive, fetched the first time that a student asks for it. It writes LaTeX into the plain
// field, which stays what is saved and handed in.

const call = (name) => ({ latex: `\\${name}`, insert: `\\${name}\\left(#0\\right)`, class: "small" });
const plain = (...keys) => keys.map((latex) => ({ latex }));
const POINT = document.documentElement.lang === "fr" ? { latex: "{,}", label: "," } : { latex: "." };
const FRACTION = { latex: "\\frac{#@}{#?}", class: "small" };
const ROWS = [
  [call("exp"), call("ln"), ...plain("7", "8", "9"), FRACTION, ...plain("#@^{#?}", "\\sqrt{#0}")],
  [call("cos"), call("sin"), ...plain("4", "5", "6", "\\times", "(", ")")],
  [call("cosh"), call("sinh"), ...plain("1", "2", "3", "-", "\\pi", "=")],
  [call("tan"), call("tanh"), ...plain("0"), POINT, ...plain("+"), "[left]", "[right]", { label: "[backspace]", width: 1 }],
];
// MathLive's own shortcuts would turn products such as "in", "mm" or "RR" into something else.
const WORDS = `alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau
  phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega
  exp ln log sin cos tan sinh cosh tanh arcsin arccos arctan`.split(/\s+/);
const SHORTCUTS = {
  ...Object.fromEntries(WORDS.map((word) => [word, `\\${word}`])),
  sqrt: "\\sqrt{#?}",
  "*": "\\times",
  "<=": "\\le",
  ">=": "\\ge",
  "<<": "\\ll",
  ">>": "\\gg",
};
const ROW_LENGTH = 8;
let shownPalette;

// MathLive builds its panel anew at will, outside every landmark.
new MutationObserver(() => {
  const panel = document.querySelector("body > .ML__keyboard");
  panel?.setAttribute("role", "region");
  panel?.setAttribute("aria-label", document.querySelector("[data-keyboard]").title);
}).observe(document.body, { childList: true });

// The first page of keys starts with the question's own symbols.
function layoutsFor(palette) {
  const keys = [...palette.querySelectorAll("[data-latex]")];
  const symbols = plain(...keys.map((key) => key.dataset.latex));
  const rows = [];
  while (symbols.length) rows.push(symbols.splice(0, ROW_LENGTH));
  return [{ label: "123", rows: [...rows, ...ROWS] }, "alphabetic"];
}

// Showing the keyboard moves the focus out of the field and back, which calls this again.
function showKeyboard(palette) {
  const keyboard = window.mathVirtualKeyboard;
  if (palette !== shownPalette) {
    shownPalette = palette;
    keyboard.layouts = layoutsFor(palette);
  }
  if (!keyboard.visible) keyboard.show();
}

export async function openEditor(input, palette, page) {
  const [{ MathfieldElement }, latex] = await Promise.all([
    import(page.mathlive),
    input.value.trim() ? page.latex() : "",
  ]);
  MathfieldElement.fontsDirectory = new URL("fonts", new URL(page.mathlive, location)).href;
  MathfieldElement.soundsDirectory = null;
  MathfieldElement.computeEngine = null;
  MathfieldElement.locale = document.documentElement.lang;
  MathfieldElement.decimalSeparator = POINT.label ?? ".";

  const editor = new MathfieldElement();
  editor.setAttribute("aria-labelledby", input.getAttribute("aria-labelledby"));
  input.after(editor);
  input.hidden = true;
  editor.menuItems = [];
  editor.inlineShortcuts = SHORTCUTS;
  editor.letterShapeStyle = "tex";
  // By default a space leaves the brackets and is dropped, which spoils `cos(omega t)`.
  editor.mathModeSpace = "\\,";
  editor.setValue(latex || input.value, { silenceNotifications: true });
  editor.addEventListener("input", () => {
    input.value = editor.getValue("latex-without-placeholders");
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
  editor.addEventListener("beforeinput", (event) => {
    // Safari blanks the `inputType` of an event made by a script, so MathLive puts it in `data` too.
    if ((event.inputType || event.data) === "insertLineBreak") page.enter();
  });
  // Later, because MathLive cannot take the focus back while it is still giving it.
  editor.addEventListener("focusin", () => setTimeout(showKeyboard, 0, palette));
  editor.focus();
  return editor;
}

export function closeEditor(editor, input) {
  window.mathVirtualKeyboard.hide();
  editor.remove();
  input.hidden = false;
  input.focus();
  return null;
}
