// Opens the pages of the manual beside the editor's text, instead of in another tab.

const help = document.getElementById("help");
const pane = help.querySelector(".manual-pane");
let opener;

async function show(link) {
  const address = new URL(link.href);
  const html = await fetch(address)
    .then((response) => (response.ok && !response.redirected ? response.text() : null))
    .catch(() => null);
  if (html === null) return window.open(address);
  pane.replaceChildren(new DOMParser().parseFromString(html, "text/html").querySelector("[data-page]"));
  help.hidden = false;
  const section = document.getElementById(decodeURIComponent(address.hash.slice(1)));
  pane.scrollTop = section?.offsetTop ?? 0;
  pane.focus({ preventScroll: true });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-manual]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (!help.contains(link)) opener = link;
  show(link);
});
help.querySelector("[data-close]").addEventListener("click", () => {
  help.hidden = true;
  opener.focus();
});
