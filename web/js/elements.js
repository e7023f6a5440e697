// Makes the real element for a node, and brings it up to date. Text only ever goes in as text.

/** Tag, class and ARIA role for each role of a node. @type {Record<string, [string, string, string?]>} */
const KINDS = {
  h1: ["h1", ""],
  h2: ["h2", ""],
  text: ["p", ""],
  badge: ["p", "badge"],
  timer: ["div", "", "timer"],
  img: ["div", "", "img"],
  progressbar: ["div", "", "progressbar"],
  button: ["button", "control"],
  hold: ["button", "control hold"],
  qr: ["qr-code", "", "img"],
  file: ["button", "control"],
  radio: ["button", "control", "radio"],
  switch: ["button", "control", "switch"],
  link: ["a", "control"],
  input: ["input", "field"],
  textarea: ["textarea", "field"],
  select: ["select", "field"],
  panel: ["div", "group"],
  navigation: ["nav", "group"],
};

/** @param {number | undefined} color */
export const cssColor = (color) => (color === undefined ? "" : `#${color.toString(16).padStart(6, "0")}`);

/** @param {SceneNode} node */
export function createElement(node) {
  const [tag, classes, role] = KINDS[node.role] ?? ["div", "group", node.role];
  const element = document.createElement(tag);
  element.className = `node ${classes}`;
  element.id = `n${node.id}`;
  if (role) element.setAttribute("role", role);
  if (tag === "input" || tag === "textarea") {
    element.spellcheck = false;
    element.setAttribute("autocomplete", "off");
    element.setAttribute("autocorrect", "off");
  }
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {Record<string, string | number | boolean | undefined>} attributes
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/**
 * @param {string} tag
 * @param {string} text
 */
function withText(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {SceneNode} node
 */
function setContent(element, node) {
  if (element instanceof HTMLSelectElement) {
    element.replaceChildren(...(node.options ?? []).map((label, index) => new Option(label, String(index))));
    element.selectedIndex = node.chosen ?? -1;
  } else if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) {
    setAttributes(element, {
      type: node.type === "date" ? "date" : undefined,
      inputmode: node.type === "numeric" ? "numeric" : undefined,
      autocapitalize: node.type === "capitals" ? "characters" : "off",
      placeholder: node.placeholder,
      readonly: node.type === "readonly" || undefined,
    });
    // Setting an equal value would move the caret and end a composition.
    if (element.value !== (node.value ?? "")) element.value = node.value ?? "";
  } else if (node.role === "qr") {
    setAttributes(element, { "data-value": node.value });
  } else if (node.runs) {
    const runs = node.runs.map(([text, tag, color, bold]) => {
      const run = withText(tag, text);
      run.style.cssText = `--color:${cssColor(color)};--weight:${bold ? 700 : 400}`;
      return run;
    });
    element.replaceChildren(...runs);
  } else if (element.classList.contains("control")) {
    element.replaceChildren(withText("span", node.label ?? ""));
    if (!node.detail) return;
    const detail = element.appendChild(withText("span", node.detail));
    setAttributes(detail, { id: `d${node.id}`, class: "detail", "aria-hidden": true });
  } else if (!element.classList.contains("group") && element.textContent !== (node.label ?? "")) {
    element.textContent = node.label ?? "";
  }
}

/**
 * @param {HTMLElement} element
 * @param {SceneNode} node
 */
export function updateElement(element, node) {
  // "initial" keeps a node from inheriting its container's colours.
  element.style.cssText =
    `left:${node.x}px;top:${node.y}px;width:${node.w}px;height:${node.h}px;` +
    `--size:${node.size ?? 17}px;--leading:${node.leading ?? 25}px;--weight:${node.bold ? 700 : 400};` +
    `--align:${["left", "center", "right"][node.align ?? 0]};--percent:${node.percent ?? 0}%;` +
    `--color:${cssColor(node.color) || "initial"};--fill:${cssColor(node.fill) || "initial"};` +
    `--edge:${cssColor(node.edge) || "initial"}`;
  element.classList.toggle("centred", Boolean(node.align));
  setAttributes(element, {
    lang: node.lang,
    href: node.href,
    "data-sign": node.sign,
    disabled: node.disabled,
    "aria-label": node.role === "panel" ? undefined : node.name,
    "aria-describedby": node.detail && `d${node.id}`,
    "aria-keyshortcuts": node.key,
    "aria-checked": node.role === "radio" || node.role === "switch" ? Boolean(node.checked) : undefined,
    "aria-pressed": node.pressed,
    "aria-current": node.current ? "page" : undefined,
    "aria-valuenow": node.percent,
  });
  setContent(element, node);
}
