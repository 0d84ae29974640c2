// Copy buttons: one for each block of code, and any `button[data-copy]`, which copies its own text.

const confirmationTime = 2000;

/** @type {WeakMap<Element, number>} */
const timers = new WeakMap();

export function addCopyButtons() {
  const template = document.getElementById('copy-button');
  if (!(template instanceof HTMLTemplateElement)) return;

  for (const block of document.querySelectorAll('.code-block')) {
    if (!block.querySelector(':scope > .copy')) block.append(template.content.cloneNode(true));
  }
}

/**
 * Code as it is after the change that its marks describe.
 * @param {Element} source
 */
function textOf(source) {
  const kept = /** @type {Element} */ (source.cloneNode(true));
  for (const removed of kept.querySelectorAll('.line.removed, del.word')) {
    if (removed.matches('.line')) removed.nextSibling?.remove();
    removed.remove();
  }
  return kept.textContent;
}

/**
 * @param {Element} source
 * @returns {Promise<boolean>} If false, the text is left selected for the visitor to copy.
 */
async function copy(source) {
  try {
    // With its last line break, a command would run as soon as it was pasted.
    await navigator.clipboard.writeText(textOf(source).replace(/\n$/, ''));
    return true;
  } catch {
    // A page on plain HTTP has no clipboard object.
    getSelection()?.selectAllChildren(source);
    return document.execCommand('copy');
  }
}

/** @param {HTMLButtonElement} button */
export async function copyFrom(button) {
  const source = button.hasAttribute('data-copy') ? button : button.parentElement?.querySelector('pre');
  confirmCopy(button, !!source && (await copy(source)));
}

/**
 * @param {Element} button
 * @param {boolean} isCopied
 */
export function confirmCopy(button, isCopied) {
  const status = document.getElementById('copy-status');
  button.toggleAttribute('data-copied', isCopied);
  status?.replaceChildren(status.dataset[isCopied ? 'done' : 'failed'] ?? '');

  clearTimeout(timers.get(button));
  timers.set(button, setTimeout(() => {
    button.removeAttribute('data-copied');
    status?.replaceChildren();
  }, confirmationTime));
}
