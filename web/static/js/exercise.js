// The exercise page: live preview, drafts, and handing in without leaving the page.
// The form works without any of this.

import { Drafts } from "./drafts.js";
import { Fields } from "./fields.js";
import { setUpPalette } from "./palette.js";
import { Pause } from "./pause.js";
import { debounce, request } from "./request.js";
import { Results, showReceipt } from "./results.js";
import { setUpWorking } from "./working.js";

const MARGIN = 16;
const DECIMAL_MARK = /\d\{?[.,]\}?\d/;
const UNFINISHED = /[-+*/^=(] *$/;
// Widgets whose text means the same in both languages.
const WITHOUT_DECIMALS = ["lines", "sketch"];

const form = document.getElementById("answers");
const cards = [...form.querySelectorAll("[data-question]")];
// See web/student/pace.py.
const pace = JSON.parse(form.dataset.pace);
const pause = new Pause();
const drafts = new Drafts(form, pace, pause);
const results = new Results(form, cards, pace);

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
  const busyNote = card.querySelector("[data-busy-note]");
  let lastPreview = 0;
  let isOwedAPreview = false;
  let stopWaiting = () => {};

  const isDraft = () => fields.snapshot() !== handedIn && !fields.isBlank();
  const asking = () => [["question", id], ["lang", draft.lang]];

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
    results.refresh();
  }

  async function preview() {
    const turn = ++lastPreview;
    if (["options", "lines"].includes(card.dataset.widget) || !isDraft()) {
      reading.replaceChildren();
      busyNote.hidden = true;
      return;
    }
    const reply = await drafts.preview(draft, asking());
    // An older reading must never stand under newer text.
    if (turn !== lastPreview) return;
    reading.innerHTML = reply.html ?? "";
    busyNote.hidden = !reply.pause;
    isOwedAPreview = Boolean(reply.pause);
  }

  // Sends the text as it was at the click, even if a save makes the request wait. With no reply it
  // is sent again, until it is edited: the site counts it once.
  async function send(sent) {
    const entries = [...asking(), ...fields.entries(), [`lang.${id}`, draft.lang], ["results", form.dataset.item]];
    const once = async () => {
      const told = await request(form.action, [...entries, ...draft.originEntries()], { timeout: pace.patience });
      if (told.boxes) draft.answered(told.boxes[id], sent);
      return pause.obey(told);
    };
    let reply = await drafts.inTurn(once);
    for (const seconds of pace.resend_after) {
      if (!reply.lost || !navigator.onLine || sent !== fields.snapshot()) break;
      trouble.textContent = form.dataset.sayResending;
      card.classList.add("resending");
      await new Promise((resolve) => setTimeout((stopWaiting = resolve), 1000 * seconds));
      if (sent === fields.snapshot()) reply = { ...(await drafts.inTurn(once)), resent: true };
    }
    card.classList.remove("resending");
    trouble.textContent = "";
    return reply;
  }

  async function handIn() {
    if (card.ariaBusy === "true") return stopWaiting();
    card.ariaBusy = "true";
    trouble.textContent = "";
    previewSoon.cancel();
    isOwedAPreview = false;
    const [sent, turn] = [fields.snapshot(), results.nextTurn()];
    const reply = await send(sent);
    if (reply.ok) {
      const [receipt] = reply.receipts;
      handedIn = sent;
      card.dataset.receipt = receipt.id;
      showState();
      if (!reply.questions) showReceipt(card, form.dataset.sayReceived.replace("#", receipt.id));
      results.show(reply, turn, receipt.id);
      state.textContent = receipt.fresh || reply.resent ? "" : form.dataset.saySame;
    } else if (reply.boxes) {
      versions.focus();
    } else {
      trouble.textContent = reply.message ?? form.dataset.sayOffline;
    }
    card.ariaBusy = "false";
    preview();
  }

  const previewSoon = debounce(preview);
  pause.addEventListener("over", () => isOwedAPreview && preview());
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
    stopWaiting();
    isOwedAPreview = false;
    draft.edited();
    showState();
    previewSoon(UNFINISHED.test(event.target.value) ? pace.unfinished_after : pace.preview_after);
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
    latex: async () => (await request(form.dataset.preview, [...asking(), ...fields.entries()])).latex,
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
if (drafts.all.length) drafts.arrive();
if (form.querySelector("[data-state=pending]")) results.refresh();
window.addEventListener("beforeunload", (event) => form.querySelector(".resending") && event.preventDefault());
