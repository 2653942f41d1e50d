// What every page may use: forms that ask first or must go only once, print buttons, and
// formulas too wide for the screen.

const sent = new Set();

document.addEventListener("submit", (event) => {
  const form = event.target;
  const question = event.submitter?.dataset.confirm ?? form.dataset.confirm;
  // A second click would discard the reply to the first, which may hold a code shown only once.
  if (sent.has(form) || (question && !window.confirm(question))) event.preventDefault();
  else if ("once" in form.dataset) sent.add(form);
});
window.addEventListener("pageshow", () => sent.clear());

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) window.print();
});

// Whatever scrolls sideways must be within reach of the keyboard.
function reachWideFormulas() {
  for (const box of document.querySelectorAll(".display-math, .formula, .verdict-answer, .prose")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }
}
reachWideFormulas();
document.fonts.addEventListener("loadingdone", reachWideFormulas);
window.addEventListener("resize", reachWideFormulas);
new MutationObserver(reachWideFormulas).observe(document.querySelector("main"), {
  childList: true,
  subtree: true,
});
