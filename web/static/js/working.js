// A derivation's editor: it grows with its text, and points at the reading of the caret's line.

export function setUpWorking(card, handIn) {
  const box = card.querySelector(".working textarea");
  if (!box) return;
  const reading = card.querySelector("[data-reading]");

  function grow() {
    const hidden = box.scrollHeight - box.clientHeight;
    if (hidden > 0) box.style.height = `${box.offsetHeight + hidden}px`;
  }

  // On a blank line, the last one above it that was read.
  function point() {
    const caret = box.value.slice(0, box.selectionStart).split("\n").length;
    const lines = [...reading.querySelectorAll("[data-line]")];
    const current = lines.findLast((line) => Number(line.dataset.line) <= caret);
    lines.forEach((line) => line.classList.toggle("current", line === current));
  }

  for (const name of ["input", "filled"]) box.addEventListener(name, grow);
  for (const name of ["input", "keyup", "click", "focus"]) box.addEventListener(name, point);
  new MutationObserver(point).observe(reading, { childList: true });
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    handIn();
  });
  grow();
}
