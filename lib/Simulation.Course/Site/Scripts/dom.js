// Builds elements. A string given as a child stays text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Record<string, string>} attributes
 */
export function button(label, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/**
 * A button that asks for files. It names no type, since iOS greys out those that it does not know.
 * @param {string} label
 * @param {(file: File) => Promise<unknown>} take
 */
export function picker(label, take) {
  const input = element("input", { type: "file", hidden: "", "aria-label": label });
  input.addEventListener("change", async () => {
    for (const file of [...input.files ?? []]) await take(file);
    input.value = "";
  });
  return [button(label, () => input.click()), input];
}

/** @type {(name: string, content: BlobPart, type: string) => void} */
export function saveAs(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * An element that every page of the site has.
 * @param {string} selector
 */
export const part = selector => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @param {unknown} error */
export const messageOf = error => error instanceof Error ? error.message : String(error);
