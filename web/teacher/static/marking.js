// The marking screen: one card at a time, keys, and no page load between students.
// Without this script the cards are a list of plain forms. A key presses whatever has it as `data-key`.

import { Outbox, entry, isSameAnswer } from "./outbox.js";
import { keepOtherItems, putItemsBack } from "./rubric.js";

const AHEAD = 3;
const FIELDS = ":is(input, textarea):not([type=hidden])";

const deck = document.querySelector("[data-deck]");
const end = document.getElementById("end");
const strip = deck.querySelector(".strip");
const tool = (name) => deck.querySelector(`[data-do=${name}]`);
const alert = (name) => deck.querySelector(`[data-alert=${name}]`);
const cards = () => [...deck.querySelectorAll(".marking-card")];
const cardOf = (student) => document.getElementById(`card-${student}`);
const nameOf = (card) => card.querySelector("h2").textContent;
const isSeveral = () => tool("several").ariaPressed === "true";
const waiting = () => deck.querySelectorAll("[data-status=pending]").length;
const counter = document.querySelector(".marking-header [href*='show=waiting'] .count");
const elsewhere = counter?.textContent - waiting();

const outbox = new Outbox(deck.dataset.outbox, {
  replied,
  offline: (is) => (alert("offline").hidden = !is),
});
/** The students who were marked before this page was loaded, though their cards may not show it. */
const markedBefore = new Set(outbox.jobs.map((job) => job.student));
const isLeft = (card) => !markedBefore.has(card.dataset.student);
/** The jobs that would restore each card that was marked, the latest last. */
let undoings = [];
/** The fields that were changed since their form was last sent. */
const edited = new Set();
/** Refusals that have no card to show them on. */
const orphans = [];
let current = end;

// Moving about

function show(card) {
  current = card;
  if (new URL(location).searchParams.get("student") !== card.dataset.student) nameInAddress(null);
  const all = cards();
  for (const one of [...all, end]) one.hidden = one !== card;
  for (const next of all.slice(all.indexOf(card) + 1).slice(0, AHEAD)) {
    for (const image of next.querySelectorAll("img:not(details img)")) image.loading = "eager";
  }
  for (const image of card.querySelectorAll("img")) {
    if (image.complete && !image.naturalWidth) image.setAttribute("src", image.src);
  }
  card.focus({ preventScroll: true });
  if (deck.getBoundingClientRect().top < 0) deck.scrollIntoView();
  draw();
}

/** The address names a student only while their card is shown, since a reload opens on them. */
function nameInAddress(student) {
  const address = new URL(location);
  if (address.searchParams.get("student") === student) return;
  if (student) address.searchParams.set("student", student);
  else address.searchParams.delete("student");
  address.hash = "";
  history.replaceState(null, "", address);
}

/** After a reload, the next key must not fall on an answer that has its mark. */
function firstCard() {
  const asked = cardOf(deck.dataset.start);
  if (asked && isLeft(asked)) return asked;
  const isReload = performance.getEntriesByType("navigation")[0]?.type === "reload";
  if (!isReload && !markedBefore.size) return cards()[0] ?? end;
  return cards().find((card) => isLeft(card) && card.dataset.status === "pending") ?? end;
}

function moveOn() {
  const all = cards();
  goTo(all.slice(all.indexOf(current) + 1).find(isLeft) ?? end);
}

function step(by) {
  const all = [...cards(), end];
  goTo(all[all.indexOf(current) + by] ?? current);
}

/** What was typed on a card is saved when it is left. */
function goTo(card) {
  saveEdits();
  show(card);
}

function saveEdits() {
  const form = current.querySelector("form");
  if (form && isEdited(form)) send(form);
}

function link(card, text) {
  const made = Object.assign(document.createElement("a"), { href: `#${card.id}`, textContent: text });
  made.dataset.card = card.id;
  return made;
}

function draw() {
  const unsent = new Set(outbox.jobs.map((job) => job.student));
  const dots = cards().map((card, place) => {
    const dot = link(card, card.dataset.number ?? place + 1);
    dot.className = `score ${unsent.has(card.dataset.student) ? "unsent" : card.dataset.status}`;
    Object.assign(dot, { title: nameOf(card), tabIndex: -1, ariaCurrent: card === current || null });
    const item = document.createElement("li");
    item.append(dot);
    return item;
  });
  strip.replaceChildren(...dots);
  const here = strip.querySelector("[aria-current]");
  if (here) strip.scrollLeft = here.offsetLeft - strip.clientWidth / 2;
  if (counter) counter.textContent = elsewhere + waiting();
  const refused = cards().filter((card) => card.dataset.status === "refused");
  const lines = [...refused.map((card) => link(card, nameOf(card))), ...orphans];
  alert("refused").querySelector("[data-list]").replaceChildren(...lines);
  alert("refused").hidden = !lines.length;
  tool("undo").disabled = !undoings.length;
}

// Saving

const isEdited = (form) => [...edited].some((field) => field.form === form);

function jobOf(form, data) {
  data.delete("csrf_token"); // The page that sends it may be a later one, with its own.
  return { url: form.getAttribute("action"), student: data.get("student"), entries: [...data] };
}

/** The form as it was drawn, which restores what it showed. */
function undoingOf(form) {
  const data = new FormData(form);
  for (const name of ["points", "read_as", "comment"]) data.set(name, data.get(`was_${name}`));
  data.delete("criterion");
  for (const number of data.getAll("was_criterion")) data.append("criterion", number);
  return jobOf(form, data);
}

function send(form, button) {
  const data = new FormData(form);
  if (button?.name) data.append(button.name, button.value);
  for (const field of form.elements) edited.delete(field);
  undoings.push(undoingOf(form));
  outbox.add(jobOf(form, data));
}

function undo() {
  saveEdits();
  const job = undoings.pop();
  outbox.add(job);
  show(cardOf(job.student));
}

function replied(job, reply) {
  const isSame = (other) => isSameAnswer(job, other);
  if (reply.ok) {
    for (const undoing of undoings.filter(isSame)) entry(undoing, "seen")[1] = reply.seen;
  } else {
    undoings = undoings.filter((other) => !isSame(other));
  }
  if (reply.card) {
    refresh(new DOMParser().parseFromString(reply.card, "text/html").querySelector("article"));
    alert("rubric").hidden = reply.rubric === deck.dataset.rubric;
  } else {
    const typed = ["read_as", "points", "comment"].map((name) => entry(job, name)[1]);
    const card = cardOf(job.student);
    orphans.push([card && nameOf(card), ...typed, reply.message].filter(Boolean).join(" · "));
  }
  draw();
}

/** Put a card as it now stands in its place, leaving its pictures and what is being typed. */
function refresh(fresh) {
  const card = cardOf(fresh.dataset.student);
  if (!card) return end.before(Object.assign(fresh, { hidden: true }));
  const focused = card.contains(document.activeElement) && document.activeElement;
  const typed = [...edited].filter((field) => card.contains(field));
  if (card.dataset.answer === fresh.dataset.answer) {
    for (const part of fresh.querySelectorAll("[data-fresh]")) {
      card.querySelector(`[data-fresh=${part.dataset.fresh}]`).replaceWith(part);
    }
  } else {
    card.replaceChildren(...fresh.childNodes);
  }
  Object.assign(card.dataset, fresh.dataset);
  const twin = (field) =>
    card.querySelector(field.id ? `#${field.id}` : `[name=criterion][value="${field.value}"]`);
  for (const field of typed) {
    edited.delete(field);
    const { value, checked } = field;
    if (twin(field)) edited.add(Object.assign(twin(field), { value, checked }));
  }
  if (card !== current) return;
  const again = focused && focused.matches(FIELDS) && twin(focused);
  (card.querySelector("[aria-invalid]") || again || (focused && card))?.focus?.({ preventScroll: true });
}

// What the teacher does

deck.addEventListener("input", ({ target }) => {
  edited.add(target);
  // After a reload, typed.js puts back what was typed: its card must be there, and in view.
  const card = target.closest(".marking-card");
  if (card !== current) show(card);
  nameInAddress(card.dataset.student);
});

deck.addEventListener("submit", (event) => {
  event.preventDefault();
  const { target: form, submitter: button } = event;
  const { read_as: reading, was_read_as: was } = form.elements;
  const isRefused = current.dataset.status === "refused";
  // A reading stays in view, for its diagnosis.
  const stays = button?.name ? button.name === "clear" : reading.value !== was.value;
  if (button?.name || isRefused || isEdited(form)) send(form, button);
  if (stays) show(current);
  else moveOn();
});

deck.addEventListener("click", (event) => {
  const target = event.target.closest("[data-card], [data-do], [name=pick]");
  if (!target) return;
  if (target.name === "pick" && !isSeveral()) return;
  event.preventDefault();
  if (target.name === "pick") return target.parentElement.querySelector("input").click();
  if (target.dataset.card) return goTo(document.getElementById(target.dataset.card));
  const actions = {
    previous: () => step(-1),
    next: () => step(1),
    undo,
    several: () => (target.ariaPressed = String(!isSeveral())),
  };
  actions[target.dataset.do]();
  current.focus({ preventScroll: true });
});

/** The top row of a French keyboard gives digits only with Shift: take them with or without. */
function keyOf({ key, code }) {
  if (/^\d$/.test(key)) return key;
  return /^Digit(\d)$/.exec(code)?.[1] ?? (key.length === 1 ? key.toLowerCase() : key);
}

document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) {
    if (event.key === "Enter" && target.matches(".decide textarea")) target.form.requestSubmit();
    return;
  }
  if (target.matches(`${FIELDS}:not([type=checkbox])`)) {
    if (event.key === "Escape") current.focus();
    return;
  }
  if (event.key === "Enter" && target.closest("a, button, summary")) return;
  const selector = `[data-key="${CSS.escape(keyOf(event))}"]`;
  const pressed =
    current.querySelector(selector) ?? document.querySelector(`:is(.marking-bar, #rubric) ${selector}`);
  if (!pressed) return;
  event.preventDefault();
  // A key that is held down must not mark the whole class.
  if (event.repeat && !event.key.startsWith("Arrow")) return;
  if (pressed.matches(FIELDS)) {
    if (pressed.closest("details")) pressed.closest("details").open = true;
    pressed.focus();
    pressed.select();
  } else {
    pressed.click();
    if (pressed.matches("[data-pages] summary")) {
      (pressed.parentElement.open ? pressed : deck).scrollIntoView();
    }
  }
});

// Leaving

/** Leave once all is saved, and stay if anything was refused meanwhile. */
async function whenSaved(event, leave) {
  event.preventDefault();
  saveEdits();
  const refusals = () => deck.querySelectorAll("[data-status=refused]").length + orphans.length;
  const before = refusals();
  await outbox.flush();
  if (!outbox.jobs.length && refusals() <= before) leave();
}

for (const onward of deck.querySelectorAll("[data-when-saved]")) {
  onward.addEventListener("click", (event) => whenSaved(event, () => location.assign(onward.href)));
}
for (const form of document.querySelectorAll("[data-rubric-form]")) {
  form.addEventListener("submit", (event) =>
    whenSaved(event, () => {
      const extra = [["student", current.dataset.student ?? ""]];
      if (event.submitter?.name) extra.push([event.submitter.name, event.submitter.value]);
      for (const [name, value] of extra) {
        form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
      }
      form.action = form.action.split("#")[0];
      keepOtherItems(form);
      form.submit();
    }),
  );
}
// What is typed and not sent is guarded by typed.js.
window.addEventListener("beforeunload", (event) => {
  if (outbox.jobs.length || !alert("refused").hidden) event.preventDefault();
});

// Crops are small: with them all at hand, marking outlasts a lost connection.
window.addEventListener("load", () => {
  for (const crop of deck.querySelectorAll("img:not(a img)")) crop.loading = "eager";
});
deck.querySelector("[data-scripted]").hidden = false;
document.querySelector("main").classList.add("with-keys");
show(firstCard());
putItemsBack();
document.querySelector("#rubric[open] :is([aria-invalid], [role=alert] ~ .field input)")?.focus();
outbox.flush();
