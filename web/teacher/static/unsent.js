// On every page of an assignment: sends the marks that a marking screen left unsent in this tab,
// and warns of those that are still not saved, here or in another tab.

import { Outbox, notices, outboxKeys } from "./outbox.js";

const box = document.querySelector("[data-unsent-marks]");
const part = (name) => box.querySelector(`[data-part=${name}]`);
const prefix = box.dataset.unsentMarks;
// A marking screen looks after its own question.
const own = document.querySelector("[data-deck]")?.dataset.outbox;
const unsent = () => notices(prefix).filter(([key]) => key !== own);

function draw() {
  const links = unsent().map(([key, href]) => {
    const textContent = JSON.parse(box.dataset.labels)[key.slice(prefix.length)] ?? "?";
    return Object.assign(document.createElement("a"), { href, textContent });
  });
  part("questions").replaceChildren(...links);
  part("unsent").hidden = !links.length;
  box.hidden = part("unsent").hidden && part("saved").hidden;
}

async function send(key) {
  const outbox = new Outbox(key);
  const count = outbox.jobs.length;
  await outbox.flush();
  if (outbox.jobs.length < count && !own) part("saved").hidden = false;
  draw();
}

window.addEventListener("storage", draw);
window.addEventListener("pageshow", () => {
  for (const key of outboxKeys(prefix)) if (key !== own) send(key);
  draw();
});
// A release, or a file of results, would go without them.
document.querySelector("main").addEventListener(
  "submit",
  (event) => {
    if (!("asks" in box.dataset) || !unsent().length || confirm(box.dataset.asks)) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
