// Comforts for the teacher's pages, each of which works without them.

const JOB_PAUSE = 700;
const GRID_PAUSE = 10_000;

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Fetch this page again, or give null: the server may be restarting, and the next try will do. */
async function again(accept) {
  const response = await fetch(location.href, { headers: { Accept: accept } }).catch(() => null);
  return response?.ok && !response.redirected ? response : null;
}

async function followJob(bar) {
  for (;;) {
    await pause(JOB_PAUSE);
    const job = await (await again("application/json"))?.json();
    if (!job) continue;
    bar.value = job.done;
    if (job.state !== "running") return location.reload();
  }
}

async function followGrid(region, toggle) {
  toggle.hidden = false;
  let shown = region.innerHTML;
  // Replacing what holds the focus would throw a keyboard back to the top of the page.
  const isWanted = () =>
    toggle.querySelector("input").checked &&
    !document.hidden &&
    !region.querySelector(":focus-visible");
  let took = 0;
  for (;;) {
    // A large class, or a server busy at the deadline, is asked less often.
    await pause(Math.max(GRID_PAUSE, 20 * took));
    const start = performance.now();
    const page = isWanted() && (await (await again("text/html"))?.text());
    took = Math.min(performance.now() - start, GRID_PAUSE);
    if (!page || !isWanted()) continue;
    const fresh = new DOMParser().parseFromString(page, "text/html").querySelector("[data-live]");
    if (!fresh || fresh.innerHTML === shown) continue;
    shown = fresh.innerHTML;
    const { scrollLeft = 0, scrollTop = 0 } = region.querySelector(".table-scroll") ?? {};
    region.replaceChildren(...fresh.childNodes);
    region.querySelector(".table-scroll")?.scrollTo(scrollLeft, scrollTop);
  }
}

function offerCopying(button) {
  const field = document.getElementById(button.dataset.copy);
  field.select();
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(field.value);
    button.textContent = button.dataset.copied;
  });
}

function suggestZone(select) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  // Browsers that keep their zone private say UTC.
  if (zone === "UTC") return;
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
}

/** Have the browser ask before a link or another form leaves this one's changes behind. */
function guardUnsaved(form) {
  // A search is not worth a question.
  const search = [...form.querySelectorAll("[role=search] [name]")].map((field) => field.name);
  const state = () =>
    JSON.stringify([...new FormData(form)].filter(([name]) => !search.includes(name)));
  const saved = form.dataset.unsaved === "already" ? null : state();
  let isSending = false;
  document.addEventListener("submit", ({ target }) => {
    // The language switch puts back what was typed, and so does saving another item of a rubric.
    const areItems = [target, form].every((one) => "rubricForm" in one.dataset);
    isSending = target === form || "language" in target.dataset || areItems;
  });
  window.addEventListener("pageshow", () => (isSending = false));
  window.addEventListener("beforeunload", (event) => {
    if (!isSending && state() !== saved) event.preventDefault();
  });
}

const bar = document.querySelector("[data-job]");
if (bar) followJob(bar);
// Once only: a reload, or coming back to the page, must not download the file again.
const made = document.querySelector("[data-made]");
if (made && location.hash === "#download") {
  history.replaceState(null, "", location.pathname);
  made.click();
}
const toggle = document.querySelector("[data-live-switch]");
if (toggle) followGrid(document.querySelector("[data-live]"), toggle);
document.querySelectorAll("[data-copy]").forEach(offerCopying);
document.querySelectorAll("[data-detect-zone]").forEach(suggestZone);
document.querySelectorAll("[data-unsaved]").forEach(guardUnsaved);
