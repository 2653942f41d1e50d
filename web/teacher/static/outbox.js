// Sends a teacher's decisions one after the other, while they go on marking.
//
// A decision stays in the tab's storage until the site has replied to it, so that it outlives a
// lost connection, a reload and a new sign-in. Sending one twice changes nothing.

import { request } from "../../static/js/request.js";

const PAUSES = [500, 1000, 2000, 5000];

export class Outbox {
  #key;
  #hooks;
  #sending = null;

  /** A job has a `url`, the `entries` of a form, and the `student` that it is about. */
  constructor(key, hooks) {
    this.#key = key;
    this.#hooks = hooks;
    try {
      this.jobs = JSON.parse(sessionStorage.getItem(key)) ?? [];
    } catch {
      this.jobs = [];
    }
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
    while (this.jobs.length) {
      const [job] = this.jobs;
      const reply = await request(job.url, job.entries);
      this.#hooks.offline(reply.transient);
      if (["unauthorized", "csrf"].includes(reply.error)) return;
      if (reply.transient) {
        // One that keeps failing must not hold up the other students'.
        this.jobs.sort((a, b) => (a.student === job.student) - (b.student === job.student));
        await new Promise((resolve) => setTimeout(resolve, PAUSES[failures++] ?? PAUSES.at(-1)));
        continue;
      }
      failures = 0;
      this.jobs.shift();
      this.#hooks.replied(job, reply);
      this.#keep();
    }
  }

  #keep() {
    try {
      if (this.jobs.length) sessionStorage.setItem(this.#key, JSON.stringify(this.jobs));
      else sessionStorage.removeItem(this.#key);
    } catch {
      // With no storage, the page still asks before it is left.
    }
  }
}
