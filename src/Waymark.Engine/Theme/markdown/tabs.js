// Tabs work without this. It carries a reader's choice to other tabs of the same name, and opens a tab that is linked to.

const storageKey = 'waymark-tabs';
const mostRemembered = 20;

/** @param {Element} input */
const labelOf = (input) => input.parentElement?.textContent.trim() ?? '';

/** @returns {string[]} The labels that the reader has chosen, latest first. */
function readChoices() {
  try {
    return localStorage.getItem(storageKey)?.split('\n') ?? [];
  } catch {
    return [];
  }
}

/** @param {string[]} choices */
function apply(choices) {
  for (const group of document.querySelectorAll('.tabs')) {
    const inputs = [...group.querySelectorAll(':scope > .tab > input')];
    const chosen = choices.map((choice) => inputs.find((input) => labelOf(input) === choice)).find(Boolean);
    if (chosen instanceof HTMLInputElement) chosen.checked = true;
  }
}

/** @param {Event} event */
function choose({ target }) {
  if (!(target instanceof HTMLInputElement) || !target.matches('.tabs > .tab > input')) return;

  // Tabs further up may change their height, which must not move the one under the pointer.
  const top = target.getBoundingClientRect().top;
  apply([labelOf(target)]);
  target.checked = true;
  scrollBy({ top: target.getBoundingClientRect().top - top, behavior: 'instant' });
  try {
    localStorage.setItem(storageKey, [...new Set([labelOf(target), ...readChoices()])].slice(0, mostRemembered).join('\n'));
  } catch {
    // Storage is blocked, so the choice is for this page only.
  }
}

function revealTarget() {
  const target = [...document.querySelectorAll('.tab-panel [id]')].find(({ id }) => location.hash === `#${encodeURI(id)}`);
  for (let panel = target?.closest('.tab-panel'); panel; panel = panel.parentElement?.closest('.tab-panel')) {
    const input = panel.previousElementSibling?.querySelector('input');
    if (input) input.checked = true;
  }
  target?.scrollIntoView();
}

function prepare() {
  apply(readChoices());
  revealTarget();
}

document.addEventListener('change', choose);
document.addEventListener('waymark:navigated', prepare);
addEventListener('hashchange', revealTarget);
prepare();
