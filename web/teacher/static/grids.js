// Keys for the grid of readings and the grid of marks given by hand. Both work without them.

function confirmReadings(form) {
  const button = form.querySelector("button");
  const texts = [...form.querySelectorAll(".typed[name]")];
  const tickOf = (text) => text.previousElementSibling;
  for (const text of texts) {
    const drawn = form.elements[text.name.replace("text", "was")].value;
    text.addEventListener("input", () => (tickOf(text).checked = true));
    // The site takes a corrected reading as confirmed, so an unticked one must not stay corrected.
    tickOf(text).addEventListener("change", ({ target }) => {
      if (!target.checked) text.value = drawn;
    });
    // Tab stops once in a box, but for an unticked one, whose tick is what confirms it.
    if (tickOf(text).checked && !text.readOnly) tickOf(text).tabIndex = -1;
  }
  // Nothing is confirmed from the keyboard before it has been on the screen.
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.target.closest("a, button, summary")) return;
    event.preventDefault();
    if (event.repeat) return;
    const isUnseen = [...form.querySelectorAll("img")].some((image) => !image.naturalWidth);
    if (button.getBoundingClientRect().top > innerHeight) scrollBy(0, 0.85 * innerHeight);
    else if (!isUnseen) button.click();
  });
  for (const image of form.querySelectorAll("img")) image.loading = "eager";
}

function enterMarks(form) {
  const rows = [...form.querySelectorAll("tbody tr")].map((row) => [
    ...row.querySelectorAll("[data-most]"),
  ]);
  form.addEventListener("keydown", (event) => {
    const cell = event.target;
    const row = rows.findIndex((cells) => cells.includes(cell));
    if (row < 0) return;
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) return form.requestSubmit();
    const [down, along] =
      {
        Enter: [event.shiftKey ? -1 : 1, 0],
        ArrowDown: [1, 0],
        ArrowUp: [-1, 0],
        ArrowLeft: cell.selectionStart === 0 ? [0, -1] : null,
        ArrowRight: cell.selectionEnd === cell.value.length ? [0, 1] : null,
      }[event.key] ?? [];
    if (down === undefined) return;
    event.preventDefault();
    const column = rows[row].indexOf(cell) + along;
    // The foot of a column leads to the head of the next.
    const next = rows[row + down]?.[column] ?? (event.key === "Enter" && rows[0][column + 1]);
    if (next) {
      next.focus();
      next.select();
    }
  });
  form.addEventListener("input", ({ target }) => {
    const points = Number(target.value.replace(",", "."));
    target.ariaInvalid = String(!(points >= 0 && points <= Number(target.dataset.most)));
    target.classList.toggle("changed", target.value !== target.defaultValue);
  });
}

document.querySelector("main").classList.add("with-keys");
document.querySelectorAll("[data-readings]").forEach(confirmReadings);
document.querySelectorAll("[data-cells]").forEach(enterMarks);
