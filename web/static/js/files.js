// Forms that send large files: say at once that they are too large, and that they are on their way.

for (const input of document.querySelectorAll("input[data-most-bytes]")) {
  const status = input.form.querySelector("[data-sending]");
  input.addEventListener("change", () => {
    const size = [...input.files].reduce((sum, file) => sum + file.size, 0);
    input.setCustomValidity(size > Number(input.dataset.mostBytes) ? input.dataset.sayTooLarge : "");
    input.reportValidity();
  });
  input.form.addEventListener("submit", () => (status.textContent = input.form.dataset.saySending));
  window.addEventListener("pageshow", () => (status.textContent = ""));
}
