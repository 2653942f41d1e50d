// Talking to the site. A request never throws: its reply says whether it worked.

const TIMEOUT = 20000;
const token = document.querySelector("meta[name=csrf-token]").content;

// Posts `entries` as a form, or gets `url` if there are none. `transient` means "try again later".
export async function request(url, entries, { keepalive = false } = {}) {
  try {
    const response = await fetch(url, {
      method: entries ? "POST" : "GET",
      headers: { Accept: "application/json", "X-CSRF-Token": token },
      body: entries && new URLSearchParams(entries),
      signal: AbortSignal.timeout(TIMEOUT),
      keepalive,
    });
    // Anything but our own JSON, such as a Wi-Fi portal's page, is no acknowledgement.
    const body = response.status === 204 ? {} : await response.json();
    if (response.status === 401 || body.error === "csrf") {
      document.getElementById("expired").hidden = false;
    }
    return { ...body, ok: response.ok, transient: response.status === 429 || response.status >= 500 };
  } catch {
    return { ok: false, transient: true };
  }
}

export function debounce(action, delay) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };
}
