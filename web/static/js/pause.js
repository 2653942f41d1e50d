// A busy site asks the page to pause. Until then, nothing that can wait is sent.

import { request } from "./request.js";

export class Pause extends EventTarget {
  isOn = false;

  // Takes any reply of the site, and gives it back. The event "over" ends the pause.
  obey(reply) {
    if (!reply.pause) return reply;
    this.isOn = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isOn = false;
      this.dispatchEvent(new Event("over"));
    }, 1000 * reply.pause);
    return reply;
  }

  // Like `request`, for one that can wait. If it has to, the reply has `pause`.
  async request(url, entries, options) {
    if (this.isOn) return { ok: false, pause: true };
    return this.obey(await request(url, entries, { ...options, canWait: "typing" }));
  }
}
