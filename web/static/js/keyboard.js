// MathLive, fetched the first time that a student asks for it. It writes LaTeX into the plain
// field, which stays what is saved and handed in.

export async function openEditor(input, page) {
  const [{ MathfieldElement }, latex] = await Promise.all([
    import(page.mathlive),
    input.value.trim() ? page.latex() : "",
  ]);
  MathfieldElement.fontsDirectory = new URL("fonts", new URL(page.mathlive, location)).href;
  MathfieldElement.soundsDirectory = null;
  MathfieldElement.computeEngine = null;
  MathfieldElement.locale = document.documentElement.lang;

  const editor = new MathfieldElement();
  editor.setAttribute("aria-labelledby", input.getAttribute("aria-labelledby"));
  input.after(editor);
  input.hidden = true;
  editor.menuItems = [];
  editor.setValue(latex || input.value, { silenceNotifications: true });
  editor.addEventListener("input", () => {
    input.value = editor.getValue("latex-without-placeholders");
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
  editor.addEventListener("beforeinput", (event) => {
    if (event.inputType === "insertLineBreak") page.enter();
  });
  editor.focus();
  window.mathVirtualKeyboard.show();
  return editor;
}

export function closeEditor(editor, input) {
  window.mathVirtualKeyboard.hide();
  editor.remove();
  input.hidden = false;
  input.focus();
  return null;
}
