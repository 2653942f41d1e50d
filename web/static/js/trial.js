// Trying an exercise: the student's own keys, and Enter checks the question that it is typed in.

import { setUpPalette } from "./palette.js";

for (const card of document.querySelectorAll(".question")) {
  card.querySelector("[data-keyboard]")?.remove();
  setUpPalette(card);
  card.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    event.target.form.requestSubmit(card.querySelector("[formaction]"));
  });
}
