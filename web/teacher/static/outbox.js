// Sends a teacher's decisions one after the other, while they go on marking.
//
// A decision stays in the tab's storage until the site has replied to it, so that it outlives a
// lost connection, a reload and a new sign-in. Sending one twice changes nothing.

import { request } from "../../static/js/request.js";

const PAUSES = [500, 1000, 2000, 5000];
const JUST_SENT = "sent ";

export const entry = (job, name) => job.entries.find((pair) => pair[0] === name);
export const isSameAnswer = (one, other) =>
  one.student === other.student && entry(one, "answer")[1] === entry(other, "answer")[1];

// With no storage, the marking screen still asks before it is left.
function stored(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key));
  } catch {
    return null;
  }
}

function store(storage, key, value) {
  try {
    if (value?.length) window[storage].setItem(key, JSON.stringify(value));
    else window[storage].removeItem(key);
  } catch {}
}

function keysIn(storage) {
  try {
    return Object.keys(window[storage]);
  } catch {
    return [];
  }
}

/** The keys of this tab's outboxes. */
export function outboxKeys(prefix) {
  const keys = keysIn("sessionStorage").map((key) => key.replace(JUST_SENT, ""));
  return [...new Set(keys)].filter((key) => key.startsWith(prefix));
}

/** For each outbox that is not empty, in any tab: its key, and its question's address. */
export function notices(prefix) {
  const keys = keysIn("localStorage").filter((key) => key.startsWith(prefix));
  return keys.map((key) => [key, stored("localStorage", key)]);
}

export class Outbox {
  #key;
  #hooks;
  #sending = null;
  #sent = [];
  /** The students whose jobs were refused and stay, for want of a `replied` hook to show why. */
  #held = new Set();

  /** A job has a `url`, the `entries` of a form, and the `student` that it is about. */
  constructor(key, hooks = {}) {
    this.#key = key;
    this.#hooks = hooks;
    const unsent = stored("sessionStorage", key) ?? [];
    // The page before went on sending while this one was drawn, so this one may not show those
    // decisions. They go again, and their replies bring it up to date.
    const asked = Date.now() - performance.now();
    const unseen = (stored("sessionStorage", JUST_SENT + key) ?? []).filter(
      (job) => job.at >= asked && !unsent.some((other) => other.student === job.student),
    );
    this.jobs = [...unseen, ...unsent];
    this.#keep();
    window.addEventListener("pagehide", () => this.#sendAtOnce());
  }

  add(job) {
    this.jobs.push(job);
    this.#keep();
    this.flush();
  }

  /** Resolves when all is sent, or when the sign-in has ended. */
  flush() {
    this.#sending ??= this.#send().finally(() => (this.#sending = null));
    return this.#sending;
  }

  async #send() {
    let failures = 0;
    let job;
    while ((job = this.jobs.find(({ student }) => !this.#held.has(student)))) {
      const reply = await request(job.url, job.entries);
      this.#hooks.offline?.(reply.transient);
      if (["unauthorized", "csrf"].includes(reply.error)) return;
      if (reply.transient) {
        // One that keeps failing must not hold up the other students'.
        this.jobs.sort((a, b) => (a.student === job.student) - (b.student === job.student));
        this.#keep();
        await new Promise((resolve) => setTimeout(resolve, PAUSES[failures++] ?? PAUSES.at(-1)));
        continue;
      }
      failures = 0;
      if (reply.ok || this.#hooks.replied) this.#settle(job, reply);
      else this.#held.add(job.student);
    }
  }

  #settle(job, reply) {
    this.jobs.splice(this.jobs.indexOf(job), 1);
    this.#sent = this.#sent.filter(({ student }) => student !== job.student);
    if (reply.ok) {
      this.#sent.push({ ...job, at: Date.now() });
      // What follows on this answer was meant to follow this very decision.
      for (const later of this.jobs.filter((other) => isSameAnswer(job, other))) {
        entry(later, "seen")[1] = reply.seen;
      }
    }
    this.#hooks.replied?.(job, reply);
    this.#keep();
  }

  /** These requests outlive the page. Several for one student must go in order, so they wait. */
  #sendAtOnce() {
    for (const job of this.jobs) {
      const isAlone = !this.jobs.some((other) => other !== job && other.student === job.student);
      if (isAlone) request(job.url, job.entries, { keepalive: true });
    }
  }

  #keep() {
    store("sessionStorage", this.#key, this.jobs);
    store("sessionStorage", JUST_SENT + this.#key, this.#sent);
    store("localStorage", this.#key, this.jobs[0]?.url.split("#")[0]);
  }
}
