// The exercise editor: line numbers, lint and preview while typing, and no leaving unsaved.

const TYPING_PAUSE = 900;

const form = document.querySelector("[data-check]");
const text = form.elements.text;
const gutter = form.querySelector(".source pre");
const report = document.getElementById("report");
let timer;
let checking;
let isSaving = false;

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

async function check() {
  checking?.abort();
  checking = new AbortController();
  const request = { method: "POST", body: new FormData(form), signal: checking.signal };
  // On a failure the last report stays, dimmed, and saving says what is wrong.
  const html = await fetch(form.dataset.check, request)
    .then((response) => (response.ok && !response.redirected ? response.text() : null))
    .catch(() => null);
  if (html === null) return;
  const fresh = new DOMParser().parseFromString(html, "text/html");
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
text.addEventListener("input", () => {
  numberLines();
  report.classList.add("stale");
  clearTimeout(timer);
  timer = setTimeout(check, TYPING_PAUSE);
});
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
document.addEventListener("submit", () => (isSaving = true));
window.addEventListener("beforeunload", (event) => {
  if (!isSaving && text.value !== text.defaultValue) event.preventDefault();
});

report.querySelector("[data-summary]").role = "status";
gutter.hidden = false;
numberLines();
