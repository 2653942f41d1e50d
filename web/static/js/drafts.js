// Drafts go to this device at each keystroke, and to the site a moment later. The device's copy
// is erased once the site has it, so that little is left behind on a shared computer.

import { debounce, request } from "./request.js";

const SAVE_DELAY = 1000;
const RETRY_DELAY = 5000;

// Storage may be full or forbidden: the caller learns of it from `write`.
const device = {
  read(key) {
    try {
      return JSON.parse(localStorage.getItem(key));
    } catch {
      return null;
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

class Draft {
  constructor(drafts, key, fields, say) {
    Object.assign(this, { drafts, key, fields, say });
    // The texts that the site may hold because of this page. Any other was typed elsewhere, later.
    this.known = [fields.snapshot()];
    this.unsaved = false;
    this.onDevice = false;
  }

  changed() {
    this.unsaved = true;
    this.keep();
    this.drafts.saveSoon();
  }

  keep() {
    this.onDevice = device.write(this.key, { text: this.fields.snapshot(), known: this.known });
  }

  restore() {
    const kept = device.read(this.key);
    const onSite = this.fields.snapshot();
    if (kept && kept.text !== onSite && kept.known.includes(onSite)) {
      this.fields.restore(kept.text);
      this.changed();
    } else {
      device.write(this.key, null);
    }
  }

  sending() {
    const text = this.fields.snapshot();
    if (!this.known.includes(text)) this.known.push(text);
    this.keep();
    return text;
  }

  // Returns what to call once the answer is stored. It then needs no draft, unless one crossed it.
  handingIn() {
    const text = this.sending();
    const { saving, saves } = this.drafts;
    return () => !saving && saves === this.drafts.saves && this.saved(text);
  }

  saved(text) {
    this.known = [text];
    this.unsaved = text !== this.fields.snapshot();
    if (this.unsaved) this.keep();
    else device.write(this.key, null);
  }
}

export class Drafts {
  constructor(form) {
    this.data = form.dataset;
    this.all = [];
    this.saving = false;
    this.saves = 0;
    this.saveSoon = debounce(() => this.save(), SAVE_DELAY);
    this.retrySoon = debounce(() => this.save(), RETRY_DELAY);
    window.addEventListener("online", () => this.save());
    document.addEventListener("visibilitychange", () => this.save({ keepalive: true }));
    window.addEventListener("beforeunload", (event) => {
      if (this.all.some((draft) => draft.unsaved && !draft.onDevice)) event.preventDefault();
    });
  }

  track(question, fields, say) {
    const draft = new Draft(this, `${this.data.store}:${question}`, fields, say);
    this.all.push(draft);
    return draft;
  }

  // One request at a time, so that an older text cannot land after a newer one.
  async save(options) {
    const unsaved = this.all.filter((draft) => draft.unsaved);
    if (!unsaved.length) return;
    if (this.saving) return this.saveSoon();
    this.saving = true;
    this.saves += 1;
    const texts = unsaved.map((draft) => draft.sending());
    const entries = unsaved.flatMap((draft) => draft.fields.entries());
    const reply = await request(this.data.drafts, entries, options);
    this.saving = false;
    unsaved.forEach((draft, index) => {
      if (reply.ok) draft.saved(texts[index]);
      const failure = draft.onDevice ? this.data.sayKept : this.data.sayUnsaved;
      draft.say(reply.ok ? this.data.saySaved : failure);
    });
    if (reply.transient) this.retrySoon();
  }
}
