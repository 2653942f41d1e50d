// Talking to the site. A request never throws: its reply says whether it worked.

const TIMEOUT = 20;
const token = document.querySelector("meta[name=csrf-token]").content;

// Posts `entries` as a form, or gets `url` if there are none. `transient` means "try again later",
// and `lost` that the site itself may never have answered. Times are in seconds.
export async function request(url, entries, { keepalive = false, canWait = "", timeout = TIMEOUT } = {}) {
  try {
    const response = await fetch(url, {
      method: entries ? "POST" : "GET",
      headers: { Accept: "application/json", "X-CSRF-Token": token, ...(canWait && { "X-Can-Wait": canWait }) },
      body: entries && new URLSearchParams(entries),
      signal: AbortSignal.timeout(1000 * timeout),
      keepalive,
    });
    // Anything but our own JSON, such as a Wi-Fi portal's page, is no acknowledgement.
    const body = response.status === 204 ? {} : await response.json();
    if (response.status === 401 || body.error === "csrf") {
      const notice = document.getElementById("expired");
      notice.hidden = false;
      // "Try again" would not help: this page's token ended with its sign-in.
      body.message = notice.dataset.say ?? body.message;
    }
    const transient = response.status === 429 || response.status >= 500;
    return { ...body, ok: response.ok, transient, lost: response.status > 500 };
  } catch {
    return { ok: false, transient: true, lost: true };
  }
}

export function debounce(action, seconds) {
  let timer;
  const soon = (wait = seconds) => {
    soon.cancel();
    timer = setTimeout(action, 1000 * wait);
  };
  soon.cancel = () => clearTimeout(timer);
  return soon;
}
