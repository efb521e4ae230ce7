// What a catalogue does with its calculators: it sets their attributes and listens to their answers.

const [range, product] = document.querySelectorAll("cutmode-calculator");
const told = /** @type {HTMLOutputElement} */ (document.getElementById("told"));
const language = /** @type {HTMLSelectElement} */ (document.getElementById("language"));

product.addEventListener("cutmode-answer", ({ detail: { summary, answer } }) => {
  const figures = summary?.figures.slice(0, 3).map(({ name, value, unit }) => `${name} ${value} ${unit}`);
  told.textContent = figures?.join(" · ") || summary?.headline || ("error" in answer ? answer.error.message : "");
});

language.addEventListener("change", () => {
  document.documentElement.lang = language.value;
  for (const calculator of [product, range]) calculator.setAttribute("language", language.value);
});
