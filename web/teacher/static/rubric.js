// Each item of a rubric is a form. Saving one loads the page again: what was typed in the others
// waits in this tab's storage, and is put back.

const rubric = document.getElementById("rubric");
const KEY = `rubric of ${document.querySelector("[data-deck]").dataset.outbox}`;
const TYPED = ["comment", "points"];
// These go with the text, so that a change made meanwhile is still noticed.
const DRAWN_FROM = ["seen", "was_points", "was_share"];

const isEdited = (form) =>
  form.querySelector("[role=alert], [aria-invalid]") ||
  TYPED.some((name) => form.elements[name].value !== form.elements[name].defaultValue);

export function keepOtherItems(sent) {
  const others = [...rubric.querySelectorAll("form")].filter((one) => one !== sent && isEdited(one));
  const kept = others.map((form) => [form.id, Object.fromEntries(new FormData(form))]);
  try {
    sessionStorage.setItem(KEY, JSON.stringify(kept));
  } catch {}
}

function take() {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY));
    sessionStorage.removeItem(KEY);
    return kept ?? [];
  } catch {
    return [];
  }
}

export function putItemsBack() {
  for (const [id, values] of take()) {
    // What was typed for an item that is gone comes back as a new one.
    const form = document.getElementById(id) ?? document.getElementById("criterion-0");
    if (!form) continue;
    for (const name of [...TYPED, ...DRAWN_FROM]) {
      if (form.elements[name]) form.elements[name].value = values[name];
    }
    const note = { className: "field-error own-line", textContent: rubric.dataset.sayUnsent };
    form.append(Object.assign(document.createElement("p"), note));
    form.elements.comment.dispatchEvent(new Event("input", { bubbles: true }));
    rubric.open = true;
  }
}
