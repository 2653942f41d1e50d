// The pages that a learning platform opens, perhaps in a frame that may keep no cookie.

function storage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

function hasCookie(name) {
  try {
    return document.cookie.includes(`${name}=`);
  } catch {
    return false;
  }
}

function showFallback() {
  document.querySelector("[data-usual]").hidden = true;
  document.querySelector("[data-fallback]").hidden = false;
}

// Go on to the platform only if this frame will be able to show that the launch began here.
const keeping = document.querySelector("[data-keep]");
if (keeping) {
  const { keep: name, proof } = keeping.dataset;
  storage((kept) => kept.setItem(name, proof));
  if (hasCookie(name) || storage((kept) => kept.getItem(name))) keeping.submit();
  else showFallback();
}

const proving = document.querySelector("[data-prove]");
if (proving) {
  proving.elements.proof.value = storage((kept) => kept.getItem(proving.dataset.prove)) ?? "";
  proving.submit();
}

document.querySelector("[data-send]")?.submit();

if (document.querySelector("[data-registered]")) {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}

// A launch is spent by its first use: a second click would only say so.
let isSent = false;
document.addEventListener("submit", (event) => {
  if (isSent) return event.preventDefault();
  isSent = true;
  if (event.target.target === "_blank" && document.querySelector("[data-opened]")) {
    document.querySelector("[data-usual]").hidden = true;
    document.querySelector("[data-opened]").hidden = false;
  }
});
window.addEventListener("pageshow", () => (isSent = false));
