// Drafts go to this device at each keystroke, and to the site at the next pause. The device's copy
// is erased once the site has it, so that little is left behind on a shared computer.
//
// Each box sends what it was drawn from (`seen`), and the site refuses to replace a text that this
// page has not shown. See grader/course/student/boxes.py.

import { debounce, request } from "./request.js";

const RETRY_DELAY = 5;
const PAGE = crypto.getRandomValues(new Uint32Array(2)).join("x");
const ORIGIN = ["seen", "page", "lang", "was"];
const PAGE_LANG = document.documentElement.lang;

// Storage may be full or forbidden: the caller learns of it from `write`.
const device = {
  read(key) {
    try {
      return JSON.parse(localStorage.getItem(key));
    } catch {
      return null;
    }
  },
  keys() {
    try {
      return Object.keys(localStorage);
    } catch {
      return [];
    }
  },
  write(key, value) {
    try {
      if (value) localStorage.setItem(key, JSON.stringify(value));
      else localStorage.removeItem(key);
      return true;
    } catch {
      return false;
    }
  },
};

function isFirstVisit(key) {
  try {
    const isFirst = !sessionStorage.getItem(key);
    sessionStorage.setItem(key, "shown");
    return isFirst;
  } catch {
    return false;
  }
}

// One question's text. `view` shows it, through `say(words)`, `versions(box)` and `changed(box)`.
class Draft {
  constructor(drafts, card, fields, view) {
    const id = card.dataset.question;
    Object.assign(this, { drafts, id, fields, view, key: `${drafts.data.store}:${id}` });
    // Hidden fields, so that the form sends them too when it is posted whole.
    const hidden = (name) => card.closest("form").elements[`${name}.${id}`];
    this.origin = Object.fromEntries(ORIGIN.map((name) => [name, hidden(name)]));
    this.origin.page.value = PAGE;
    this.unsaved = !card.querySelector("[data-versions]").hidden;
    // What the site holds, as far as this page knows.
    this.stored = this.unsaved ? {} : { text: fields.snapshot(), lang: card.dataset.lang };
    if (!this.unsaved) this.origin.lang.value = card.dataset.lang;
    // The site's box, while it has overtaken this one and the student has not chosen.
    this.other = null;
    this.onDevice = false;
    this.unsavedSince = Date.now();
  }

  get lang() {
    return this.origin.lang.value;
  }

  originEntries() {
    return Object.values(this.origin).filter(Boolean).map((input) => [input.name, input.value]);
  }

  edited() {
    const unchanged = this.fields.snapshot() === this.stored.text;
    this.origin.lang.value = (unchanged && this.stored.lang) || PAGE_LANG;
    if (!this.unsaved) this.unsavedSince = Date.now();
    this.unsaved = true;
    this.keep();
    this.drafts.isOwedASave = false;
    this.drafts.saveSoon();
  }

  keep() {
    const [seen, pages] = [this.origin.seen.value, this.origin.page.value];
    const kept = { text: this.fields.snapshot(), lang: this.lang, seen, pages, typist: this.drafts.data.typist };
    this.onDevice = device.write(this.key, kept);
  }

  // A student who comes from a platform changes line when the teacher joins them to the class's.
  // Moves here what they typed on their earlier line. A key is `draft:LINE:VARIANT:QUESTION`.
  inherit() {
    const { typist } = this.drafts.data;
    if (!typist || device.read(this.key)) return;
    const [, line, variant] = this.key.split(":");
    for (const key of device.keys()) {
      const [, itsLine, itsVariant, ...question] = key.split(":");
      const kept = itsLine !== line && question.join(":") === this.id && device.read(key);
      if (kept?.typist !== typist) continue;
      if (device.write(this.key, kept)) device.write(key, null);
      if (itsVariant !== variant) document.getElementById("other-data").hidden = false;
      return;
    }
  }

  // Takes over the text that an earlier page left unsaved, with what that page had seen.
  restore() {
    if (!this.unsaved) this.inherit();
    const kept = device.read(this.key);
    if (this.unsaved) {
      this.keep();
    } else if (kept && kept.text !== this.stored.text) {
      this.fields.restore(kept.text);
      this.origin.lang.value = kept.lang ?? PAGE_LANG;
      this.origin.seen.value = kept.seen ?? "unknown";
      this.origin.page.value = `${PAGE} ${kept.pages ?? ""}`;
      this.stored = {};
      this.unsaved = true;
      this.keep();
    } else {
      device.write(this.key, null);
    }
  }

  // Takes the site's reply about `text`, a snapshot of the fields when they were sent.
  answered(box, text) {
    this.other = box.versions ? box : null;
    this.view.versions(this.other);
    if (this.other) return;
    // The site ignores a text that was put back as it was drawn. It may hold a newer one.
    if (box.ignored && text === this.fields.snapshot()) this.follow(box);
    else if (!box.ignored) this.saved(box, text);
  }

  saved(box, text) {
    this.origin.seen.value = box.seen;
    this.origin.page.value = PAGE;
    this.stored = { text, lang: box.lang };
    this.unsavedSince = Date.now();
    this.unsaved = text !== this.fields.snapshot();
    if (this.unsaved) return this.keep();
    this.origin.lang.value = box.lang ?? PAGE_LANG;
    // Another tab's unsaved text is not ours to erase.
    if (device.read(this.key)?.pages?.startsWith(PAGE)) device.write(this.key, null);
  }

  // Shows the site's text in place of this page's.
  follow(box) {
    this.other = null;
    this.view.versions(null);
    this.fields.show(box);
    this.saved(box, this.fields.snapshot());
    this.view.changed(box);
  }

  // The student has seen the other version, and keeps this page's as their draft.
  insist() {
    this.origin.seen.value = this.other.seen;
    this.other = null;
    this.view.versions(null);
    this.unsaved = true;
    this.keep();
    this.drafts.save();
  }
}

export class Drafts {
  constructor(form, pace, pause) {
    Object.assign(this, { data: form.dataset, pace, pause });
    this.all = [];
    this.queue = Promise.resolve();
    this.isOwedASave = false;
    this.saveSoon = debounce(() => this.save(), pace.draft_after);
    this.retrySoon = debounce(() => this.save(), RETRY_DELAY);
    window.addEventListener("online", () => this.save());
    pause.addEventListener("over", () => this.isOwedASave && this.save());
    // A page that is being left cannot wait its turn.
    document.addEventListener("visibilitychange", () => {
      if (document.hidden) this.send({ keepalive: true });
      else this.catchUp();
    });
    window.addEventListener("pageshow", (event) => event.persisted && this.catchUp());
    window.addEventListener("beforeunload", (event) => {
      if (this.all.some((draft) => draft.unsaved && !draft.onDevice)) event.preventDefault();
    });
  }

  track(card, fields, view) {
    const draft = new Draft(this, card, fields, view);
    this.all.push(draft);
    return draft;
  }

  // One request at a time, so that an older text cannot land after a newer one.
  inTurn(task) {
    const done = this.queue.then(task);
    this.queue = done.catch(() => {});
    return done;
  }

  save() {
    return this.inTurn(() => this.send());
  }

  // Asks how a draft is read. One request does for both if it is time to save it.
  async preview(draft, asking) {
    const isDue = draft.unsaved && (!draft.onDevice || Date.now() - draft.unsavedSince > 1000 * this.pace.draft_every);
    const reply = isDue && (await this.inTurn(() => this.send({ asking })));
    if (reply?.html !== undefined || reply?.pause) return reply;
    return this.pause.request(this.data.preview, [...asking, ...draft.fields.entries()]);
  }

  async send({ keepalive = false, asking = [] } = {}) {
    const unsaved = this.all.filter((draft) => draft.unsaved);
    if (!unsaved.length) return;
    unsaved.forEach((draft) => draft.keep());
    const texts = unsaved.map((draft) => draft.fields.snapshot());
    const entries = unsaved.flatMap((draft) => [...draft.fields.entries(), ...draft.originEntries()]);
    const sending = [this.data.drafts, [...asking, ...entries], { keepalive, timeout: this.pace.patience }];
    // A parting save cannot wait for a busy site, nor can a text that the device does not hold.
    const canWait = !keepalive && unsaved.every((draft) => draft.onDevice);
    const reply = await (canWait ? this.pause.request(...sending) : request(...sending));
    unsaved.forEach((draft, index) => {
      const box = reply.boxes?.[draft.id];
      if (box) draft.answered(box, texts[index]);
      const failure = draft.onDevice ? this.data.sayKept : this.data.sayUnsaved;
      draft.view.say(box && !box.versions ? this.data.saySaved : failure);
    });
    if (reply.boxes) document.getElementById("expired").hidden = true;
    this.isOwedASave = Boolean(reply.pause);
    if (reply.transient && !reply.pause) this.retrySoon();
    return reply;
  }

  // If this tab has shown the exercise before, its parting save may have landed after this page
  // was drawn.
  arrive() {
    if (isFirstVisit(this.data.store)) this.save();
    else this.catchUp();
  }

  // Brings the untouched boxes up to date.
  catchUp() {
    this.save();
    return this.inTurn(async () => {
      const { boxes } = await request(this.data.boxes);
      for (const draft of this.all) {
        const box = boxes?.[draft.id];
        const untouched = !draft.unsaved && !draft.other;
        if (box && untouched && box.seen !== draft.origin.seen.value) draft.follow(box);
      }
    });
  }
}
