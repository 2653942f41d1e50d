// The exercise page: live preview, drafts, and handing in without leaving the page.
// The form works without any of this.

import { Drafts } from "./drafts.js";
import { Fields } from "./fields.js";
import { setUpPalette } from "./palette.js";
import { debounce, request } from "./request.js";
import { setUpWorking } from "./working.js";

const PREVIEW_DELAY = 250;
const LONGEST_POLL_DELAY = 15000;
const MARGIN = 16;
const DECIMAL_MARK = /\d\{?[.,]\}?\d/;
// Widgets whose text means the same in both languages.
const WITHOUT_DECIMALS = ["lines", "sketch"];

const form = document.getElementById("answers");
const drafts = new Drafts(form);
const cards = [...form.querySelectorAll("[data-question]")];
const shownBy = new Map();
let lastPoll = 0;

async function refreshResults(receipt, delay) {
  const poll = ++lastPoll;
  const reply = await request(form.dataset.results + (receipt ? `?receipt=${receipt}` : ""));
  return showResults(reply, poll, receipt, delay);
}

// Shows the verdicts, and asks again, ever less often, while one is still awaited.
function showResults(reply, poll, receipt, delay = 300) {
  for (const card of cards) {
    const told = reply.questions?.[card.dataset.question];
    // Replies may overtake one another.
    if (!told || shownBy.get(card) > poll) continue;
    shownBy.set(card, poll);
    showResult(card, told);
  }
  if (reply.ok ? reply.pending : reply.transient) {
    const longer = Math.min(2 * delay, LONGEST_POLL_DELAY);
    setTimeout(() => refreshResults(receipt, longer), delay);
  }
  return reply.ok;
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

function setUpQuestion(card) {
  const id = card.dataset.question;
  const fields = new Fields(card);
  const reading = card.querySelector("[data-reading]");
  const state = card.querySelector("[data-draft-state]");
  const trouble = card.querySelector("[data-trouble]");
  const button = card.querySelector("button[name=question]");
  const versions = card.querySelector("[data-versions]");
  const languageNote = card.querySelector("[data-language-note]");
  let handedIn = card.classList.contains("unchanged") ? fields.snapshot() : null;
  let lastPreview = 0;

  const isDraft = () => fields.snapshot() !== handedIn && !fields.isBlank();
  const post = (url, entries) => request(url, [["question", id], ["lang", draft.lang], ...entries]);

  // Shows whether the text is the one handed in, and whether it is read in the other language.
  function showState() {
    card.classList.toggle("unchanged", fields.snapshot() === handedIn);
    if (!isDraft()) state.textContent = "";
    const foreign = draft.lang !== form.elements.lang.value && !WITHOUT_DECIMALS.includes(card.dataset.widget);
    languageNote.hidden = !(foreign && DECIMAL_MARK.test(fields.snapshot()));
  }

  // Fetches the verdict of an answer that was handed in elsewhere.
  function noteReceipt({ receipt }) {
    if (String(receipt) === card.dataset.receipt) return;
    card.dataset.receipt = receipt;
    handedIn = null;
    refreshResults();
  }

  async function preview() {
    const turn = ++lastPreview;
    if (["options", "lines"].includes(card.dataset.widget) || !isDraft()) {
      reading.replaceChildren();
      return;
    }
    const reply = await post(form.dataset.preview, fields.entries());
    // An older reading must never stand under newer text.
    if (turn === lastPreview) reading.innerHTML = reply.ok ? reply.html : "";
  }

  async function handIn() {
    if (card.ariaBusy === "true") return;
    card.ariaBusy = "true";
    trouble.textContent = "";
    // What is handed in is the text at the click, even if a save makes the request wait.
    const [sent, entries, lang] = [fields.snapshot(), fields.entries(), draft.lang];
    const poll = ++lastPoll;
    const reply = await drafts.inTurn(async () => {
      const more = [[`lang.${id}`, lang], ["results", form.dataset.item]];
      const told = await post(form.action, [...entries, ...more, ...draft.originEntries()]);
      if (told.boxes) draft.answered(told.boxes[id], sent);
      return told;
    });
    if (reply.ok) {
      const [receipt] = reply.receipts;
      handedIn = sent;
      card.dataset.receipt = receipt.id;
      showState();
      const shown = reply.questions
        ? showResults(reply, poll, receipt.id)
        : await refreshResults(receipt.id);
      if (!receipt.fresh) state.textContent = form.dataset.saySame;
      else state.textContent = shown ? "" : form.dataset.sayReceived;
      preview();
    } else if (reply.boxes) {
      versions.focus();
    } else {
      trouble.textContent = reply.message ?? form.dataset.sayOffline;
    }
    card.ariaBusy = "false";
  }

  const previewSoon = debounce(preview, PREVIEW_DELAY);
  const draft = drafts.track(card, fields, {
    say(words) {
      if (isDraft()) state.textContent = words;
    },
    versions(box) {
      versions.hidden = !box;
      if (!box) return;
      card.classList.remove("settled");
      const alert = versions.firstElementChild;
      // Written again, it would be read aloud again at each save.
      if (alert.shown !== box.versions) alert.innerHTML = alert.shown = box.versions;
      noteReceipt(box);
    },
    changed(box) {
      noteReceipt(box);
      if (!box.draft && box.text) handedIn = fields.snapshot();
      card.classList.remove("settled");
      state.textContent = form.dataset.saySaved;
      showState();
      preview();
    },
  });

  // Until the site has described the other version, these buttons post the form.
  versions.addEventListener("click", (event) => {
    const chosen = event.target.closest("button");
    if (!chosen || !draft.other) return;
    event.preventDefault();
    if ("keep" in chosen.dataset) draft.insist();
    else draft.follow(draft.other);
    button.focus();
  });
  card.addEventListener("input", (event) => {
    if (!event.target.name) return;
    trouble.textContent = "";
    card.classList.remove("settled");
    draft.edited();
    showState();
    previewSoon();
  });
  card.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
    event.preventDefault();
    if (card.dataset.widget !== "cells") handIn();
    else (fields.after(event.target) ?? button).focus();
  });
  button.addEventListener("click", (event) => {
    event.preventDefault();
    handIn();
  });
  setUpPalette(card, {
    mathlive: form.dataset.mathlive,
    latex: async () => (await post(form.dataset.preview, fields.entries())).latex,
    enter: handIn,
    failed: () => (trouble.textContent = form.dataset.sayNoKeyboard),
  });
  setUpWorking(card, handIn);

  draft.restore();
  showState();
  card.classList.toggle("settled", card.matches(".unchanged:has([data-state=correct])"));
  card.querySelector(".entry").addEventListener("focusin", () => card.classList.remove("settled"));
  preview();
}

// A statement taller than the window scrolls until its end, where the data are, and stays there.
function keepInView(statement) {
  const place = () => {
    const room = window.innerHeight - statement.offsetHeight - MARGIN;
    statement.style.top = `${Math.min(MARGIN, room)}px`;
  };
  new ResizeObserver(place).observe(statement);
  window.addEventListener("resize", place);
  statement.classList.add("in-view");
}

keepInView(document.querySelector(".worksheet-statement"));
cards.filter((card) => card.querySelector(".entry")).forEach(setUpQuestion);
if (drafts.all.length) drafts.catchUp();
if (form.querySelector("[data-state=pending]")) refreshResults();
