// A row of words to tap. A tap is reported as an "input" event whose target's value is the word's index.

/** @param {KeyboardEvent} event */
function moveOrChoose(event) {
  // Enter and Space choose this word, and are no shortcut of the screen's.
  event.stopPropagation();
  const option = /** @type {HTMLElement} */ (event.target);
  const next = { ArrowRight: option.nextElementSibling, ArrowLeft: option.previousElementSibling }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

/**
 * The field that takes the word is brought into view, or the tap would seem to do nothing. So is the next gap.
 * @param {HTMLElement} option
 */
function choose(option) {
  const fields = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("#page .field")]);
  const before = fields.map((field) => field.value);
  option.dispatchEvent(new Event("input", { bubbles: true }));
  const filled = fields.find((field, index) => field.value !== before[index]);
  const nextGap = filled && fields.find((field) => !field.value);
  for (const field of [filled, nextGap]) field?.scrollIntoView({ block: "nearest" });
}

/**
 * The row is one stop for Tab, and the arrow keys move within it.
 * @param {HTMLElement} row
 * @param {string[]} words
 */
export function setSuggestions(row, words) {
  // New buttons would lose the focus, and the place to which the row is scrolled.
  if ([...row.children].map((option) => option.textContent).join("\n") === words.join("\n")) return;
  const options = words.map((textContent, index) => {
    const option = document.createElement("button");
    option.setAttribute("role", "option");
    option.onclick = () => choose(option);
    return Object.assign(option, { textContent, value: String(index), tabIndex: index === 0 ? 0 : -1 });
  });
  row.replaceChildren(...options);
  row.scrollLeft = 0;
  row.onkeydown = moveOrChoose;
  // The field keeps the focus, so a phone's keyboard stays open.
  row.onmousedown = (event) => event.preventDefault();
}
