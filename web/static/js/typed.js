// Switching language loads the page again, and so do a reload and sending one of a page's many
// decisions. What was typed in its other forms waits in this tab's storage meanwhile, and is put back.

const KEY = "typed-before-switch";
const SECRETS = ["code", "secret"];
// These change each time that a form is drawn, so they do not tell one form from another.
const REDRAWN = /^(csrf_token|form_id|lang|next)$/;
// These say what a form was drawn from.
const DRAWN_FROM = /^(seen|was)\b/;

const switcher = document.querySelector("form[data-language]");
const page = `${switcher?.elements.author.value} ${location.pathname}`;

// A form with `data-drafts` keeps its own.
const forms = () => [...document.querySelectorAll("main form:not([data-drafts])")];
const controls = (form) => [...form.elements].filter((control) => control.name);
const isTick = (control) => ["checkbox", "radio"].includes(control.type);
const nameOf = (control) => (isTick(control) ? `${control.name}=${control.value}` : control.name);

function identify(form) {
  if (form.dataset.about) return form.dataset.about;
  const hidden = controls(form).filter(
    ({ type, name }) => type === "hidden" && !REDRAWN.test(name) && !DRAWN_FROM.test(name),
  );
  return JSON.stringify([form.getAttribute("action"), hidden.map((one) => [one.name, one.value])]);
}

// Names a control by its rank among those of its name, since a table's cells share one.
function byKey(form) {
  const counts = new Map();
  return new Map(
    controls(form).map((control) => {
      const name = nameOf(control);
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return [`${name} ${counts.get(name)}`, control];
    }),
  );
}

function isEdited(control) {
  if (["hidden", "password", "submit"].includes(control.type)) return false;
  if (SECRETS.includes(control.name)) return false;
  if (isTick(control)) return control.checked !== control.defaultChecked;
  if (!control.options) return control.value !== control.defaultValue;
  const options = [...control.options];
  return control.value !== (options.find((one) => one.defaultSelected) ?? options[0])?.value;
}

function edits(form) {
  const all = [...byKey(form)];
  if (!all.some(([, control]) => isEdited(control))) return [];
  // The old `seen` goes with the text, so that a change made meanwhile is still noticed.
  return all
    .filter(([, control]) => isEdited(control) || DRAWN_FROM.test(control.name))
    .map(([key, control]) => ({
      form: identify(form),
      key,
      type: control.type,
      value: isTick(control) ? control.checked : control.value,
    }));
}

function keep(event, which = forms()) {
  const typed = which.flatMap(edits);
  if (!typed.length) return;
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ page, typed }));
  } catch {
    // Storage is full or forbidden: this page stays open, and the reply gets a new tab.
    event.target.target = "_blank";
  }
}

function take() {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY));
    if (kept?.page !== page) return [];
    sessionStorage.removeItem(KEY);
    return kept.typed;
  } catch {
    return [];
  }
}

function tell(sentence, text) {
  const notice = switcher.querySelector("template").content.firstElementChild.cloneNode(true);
  notice.querySelector("p").textContent = sentence;
  notice.querySelector(".typed").textContent = text;
  document.querySelector("main").prepend(notice);
}

/** Keep the decisions that are typed but not sent, and ask before a link leaves them behind. */
function guardDecisions() {
  const decisions = () => forms().filter((form) => form.matches(".decide"));
  let isSending = false;
  document.addEventListener("submit", (event) => {
    isSending = !event.defaultPrevented;
    if (!isSending || event.target === switcher || "signOut" in event.target.dataset) return;
    keep(event, decisions().filter((form) => form !== event.target));
  });
  window.addEventListener("pageshow", ({ persisted }) => {
    isSending = false;
    if (persisted) take(); // The page still has what was typed.
  });
  window.addEventListener("pagehide", (event) => {
    if (!isSending) keep(event, decisions());
  });
  window.addEventListener("beforeunload", (event) => {
    if (!isSending && decisions().flatMap(edits).length) event.preventDefault();
  });
}

function sayUnsent(form) {
  if (!form.matches(".decide") || form.querySelector(".unsent")) return;
  const sentence = { className: "field-error unsent", textContent: switcher.dataset.sayUnsent };
  form.append(Object.assign(document.createElement("p"), sentence));
}

function putBack() {
  const typed = take();
  if (!typed.length) return;
  const drawn = new Map(forms().map((form) => [identify(form), byKey(form)]));
  for (const { form, key, type, value } of typed) {
    const control = drawn.get(form)?.get(key);
    if (type === "file") tell(switcher.dataset.sayFile, value.split("\\").pop());
    else if (control) fill(control, value);
    else if (type.startsWith("text") && value) tell(switcher.dataset.sayGone, value);
  }
}

function fill(control, value) {
  control[isTick(control) ? "checked" : "value"] = value;
  sayUnsent(control.form);
  control.closest("details")?.setAttribute("open", "");
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

if (switcher) {
  switcher.removeAttribute("target");
  switcher.addEventListener("submit", keep);
  guardDecisions();
  // By then the page's other scripts have run, and hear of what is put back.
  document.addEventListener("DOMContentLoaded", putBack);
}
document.querySelector("form[data-sign-out]")?.addEventListener("submit", () => {
  try {
    sessionStorage.removeItem(KEY);
  } catch {
    // Without storage, nothing was kept.
  }
});
