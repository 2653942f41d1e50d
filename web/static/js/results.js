// The verdicts on the exercise page. While one is awaited, the page asks again, ever less often.

import { request } from "./request.js";

export class Results {
  constructor(form, cards, pace) {
    Object.assign(this, { url: form.dataset.results, cards, pace });
    this.lastTurn = 0;
    this.shownBy = new Map();
    this.next = null;
  }

  // Replies may overtake one another, so each request takes a number.
  nextTurn() {
    return ++this.lastTurn;
  }

  async refresh(receipt, delay) {
    const turn = this.nextTurn();
    const reply = await request(this.url + (receipt ? `?receipt=${receipt}` : ""), null, { canWait: "verdict" });
    this.show(reply, turn, receipt, delay);
  }

  show(reply, turn, receipt, delay = this.pace.first_poll) {
    for (const card of this.cards) {
      const told = reply.questions?.[card.dataset.question];
      if (!told || this.shownBy.get(card) > turn) continue;
      this.shownBy.set(card, turn);
      showResult(card, told);
    }
    if (reply.ok ? reply.pending || !reply.questions : reply.transient) {
      const longer = Math.min(2 * delay, this.pace.longest_poll);
      const wait = reply.questions ? delay : Math.max(delay, reply.pause ?? 0);
      this.askAgain(receipt, wait, longer);
    }
  }

  // One request does for all the verdicts that are awaited.
  askAgain(receipt, wait, delay) {
    if (this.next) {
      this.next.receipt = undefined;
      return;
    }
    const next = (this.next = { receipt });
    setTimeout(() => {
      this.next = null;
      this.refresh(next.receipt, delay);
    }, 1000 * wait);
  }
}

function showResult(card, told) {
  const result = card.querySelector("[data-result]");
  const next = document.createElement("div");
  next.innerHTML = told.result;
  // What has not changed is left alone, or a screen reader would read it all again.
  const words = (element) => element.textContent.replace(/\s+/g, "");
  if (words(next) !== words(result)) {
    result.replaceChildren(...next.childNodes);
    result.classList.add("fresh");
  }
  card.querySelector("[data-standing]").innerHTML = told.standing;
  if (told.locked && card.contains(document.activeElement)) result.focus({ preventScroll: true });
  card.classList.toggle("locked", told.locked);
}

// Stands in for the verdict of a receipt that came without one.
export function showReceipt(card, words) {
  const note = document.createElement("p");
  note.className = "receipt";
  note.textContent = words;
  card.querySelector("[data-result]").replaceChildren(note);
}
