// The exercise editor: line numbers, and lint and preview while typing.

const TYPING_PAUSE = 900;

const form = document.querySelector("[data-check]");
const text = form.elements.text;
const gutter = form.querySelector(".source pre");
const report = document.getElementById("report");
let timer;
let checking;

// The numbers belong to an unseen copy of the text, whose long lines wrap as the real ones do.
function numberLines() {
  const copies = text.value.split("\n").map((line) => {
    const copy = document.createElement("span");
    copy.textContent = line || " ";
    return copy;
  });
  gutter.replaceChildren(...copies);
  gutter.scrollTop = text.scrollTop;
}

/** Replace the verdict, which is about an earlier text, with one of the page's templates. */
function sayInstead(template) {
  const notice = report.querySelector(template).content.cloneNode(true);
  const summary = report.querySelector("[data-summary]");
  // A screen reader would repeat the notice at each key.
  if (summary.textContent !== notice.textContent) summary.replaceChildren(notice);
  report.classList.add("stale");
}

function onChange() {
  numberLines();
  checking?.abort();
  sayInstead("[data-checking]");
  clearTimeout(timer);
  timer = setTimeout(check, TYPING_PAUSE);
}

async function check() {
  checking = new AbortController();
  const { signal } = checking;
  const body = new FormData(form);
  // Files are sent once, with Save. Until then, only their names are.
  for (const file of form.elements.figures.files) body.append("chosen", file.name);
  body.delete("figures");
  const request = { method: "POST", body, signal };
  const response = await fetch(form.dataset.check, request).catch(() => null);
  const isChecked = response?.ok && !response.redirected;
  const html = isChecked ? await response.text().catch(() => null) : null;
  if (signal.aborted) return;
  if (response?.status === 401 || response?.redirected) return sayInstead("[data-signed-out]");
  if (html === null) return sayInstead("[data-unchecked]");
  const fresh = new DOMParser().parseFromString(html, "text/html");
  fresh.querySelector("noscript")?.remove();
  for (const part of ["[data-summary]", "[data-details]"]) {
    report.querySelector(part).replaceChildren(...fresh.querySelector(part).childNodes);
  }
  report.classList.remove("stale");
}

function goToLine(number) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((length, line) => length + line.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  text.scrollTop = (gutter.children[number - 1]?.offsetTop ?? 0) - text.clientHeight / 3;
}

text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
text.addEventListener("input", onChange);
form.elements.figures.addEventListener("change", onChange);
text.addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  form.requestSubmit();
});
report.addEventListener("click", (event) => {
  const link = event.target.closest("[data-line]");
  if (!link) return;
  event.preventDefault();
  goToLine(Number(link.dataset.line));
});
// After Back or a reload, the browser may have put back a text that the report is not about.
window.addEventListener("pageshow", () => {
  if (text.value !== text.defaultValue) onChange();
});

report.querySelector("[data-summary]").role = "status";
gutter.hidden = false;
numberLines();
