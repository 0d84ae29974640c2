// The search box. It listens on the document, so a box that a navigation brings works too.

/** @typedef {{ root: HTMLElement, input: HTMLInputElement, popup: HTMLElement, list: HTMLElement, status: HTMLElement, more: HTMLElement }} Box */

const RESULTS_AT_ONCE = 6;
const TYPING_PAUSE = 120;

// Counts what the visitor has asked for, so that a slow answer never covers a later one.
let turn = 0;

document.addEventListener('input', (event) => {
  const box = boxAround(event.target);
  const mine = box && ++turn;
  if (box) setTimeout(() => mine === turn && show(box), TYPING_PAUSE);
});

document.addEventListener('focusin', (event) => {
  const box = boxAround(event.target);
  if (!box) closeAll();
  else if (box.popup.hidden) show(box);
});

document.addEventListener('click', ({ target }) => {
  const box = boxAround(target);
  if (!box || (target instanceof Element && target.closest('a'))) closeAll();
  else if (target === box.more) showMore(box);
  else if (box.popup.hidden) show(box);
});

document.addEventListener('keydown', (event) => {
  // While an input method composes a word, Enter and the arrows are its own. Safari tells only by the key's code.
  if (event.isComposing || event.keyCode === 229 || event.defaultPrevented) return;
  const box = boxAround(event.target);
  const input = isShortcut(event) && document.querySelector('[data-search] input');
  if (input instanceof HTMLInputElement) {
    event.preventDefault();
    input.focus();
    input.select();
  } else if (box && event.key === 'Escape' && !box.popup.hidden) {
    event.preventDefault();
    box.input.focus();
    closeAll();
  } else if (box && event.target === box.input && ['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) {
    event.preventDefault();
    press(box, event.key);
  }
});

document.addEventListener('waymark:navigated', closeAll);

/** @param {KeyboardEvent} event */
function isShortcut({ key, target, ctrlKey, metaKey, altKey }) {
  const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
  return !altKey && (ctrlKey || metaKey ? key === 'k' : key === '/' && !isTyping);
}

/**
 * @param {EventTarget | null} target
 * @returns {Box | null}
 */
function boxAround(target) {
  const root = target instanceof Element && target.closest('[data-search]');
  if (!(root instanceof HTMLElement)) return null;
  const [input, popup, list, status, more] = ['input', '.popup', '[role=listbox]', '[role=status]', 'button'].map((part) => /** @type {HTMLElement} */ (root.querySelector(part)));
  return { root, input: /** @type {HTMLInputElement} */ (input), popup, list, status, more };
}

function closeAll() {
  turn++;
  for (const box of [...document.querySelectorAll('[data-search]')].flatMap((root) => boxAround(root) ?? [])) {
    box.popup.hidden = true;
    box.input.ariaExpanded = 'false';
    select(box, undefined);
  }
}

/**
 * @param {Box} box
 * @param {string} key
 */
async function press(box, key) {
  if ((box.popup.hidden || box.list.dataset.query !== box.input.value) && !await show(box)) return;
  const options = [...box.list.querySelectorAll('a')];
  const current = options.findIndex((option) => option.ariaSelected === 'true');
  if (key === 'Enter') options[Math.max(current, 0)]?.click();
  else if (key === 'ArrowUp') select(box, options[current - 1]);
  else if (current + 1 < options.length || box.more.hidden) select(box, options[current + 1] ?? options[current]);
  else await showMore(box);
}

/** @param {Box} box */
async function showMore(box) {
  const shown = box.list.children.length;
  box.input.focus();
  if (await show(box, shown + RESULTS_AT_ONCE)) select(box, box.list.children[shown]);
}

/**
 * @param {Box} box
 * @param {Element | undefined} chosen
 */
function select({ input, list }, chosen) {
  for (const option of list.children) option.ariaSelected = String(option === chosen);
  if (chosen) input.setAttribute('aria-activedescendant', chosen.id);
  else input.removeAttribute('aria-activedescendant');
  chosen?.scrollIntoView({ block: 'nearest' });
}

/**
 * Tells whether the results are showing, and still the ones that were asked for.
 * @param {Box} box
 */
async function show(box, limit = RESULTS_AT_ONCE) {
  const { root, input, list, status, popup, more } = box;
  const [mine, query] = [++turn, input.value];
  if (!query.trim()) {
    closeAll();
    return false;
  }

  const answer = await find(root.dataset.search ?? '', query, limit).catch(() => null);
  if (mine !== turn) return false;

  const total = answer?.total ?? 0;
  list.replaceChildren(...answer?.options ?? []);
  list.dataset.query = answer ? query : '';
  list.hidden = total === 0;
  more.hidden = total <= limit;
  popup.hidden = false;
  input.ariaExpanded = String(total > 0);
  status.textContent = (answer ? countIn(status, total) : status.dataset.failed) ?? '';
  select(box, undefined);
  return true;
}

/**
 * @param {HTMLElement} status
 * @param {number} total
 */
function countIn({ dataset }, total) {
  const { language = 'en', ...forms } = dataset.counts ? JSON.parse(dataset.counts) : { one: dataset.one, other: dataset.other };
  const form = total === 0 ? dataset.none : forms[new Intl.PluralRules(language).select(total)] ?? forms.other;
  return form?.replace('{count}', String(total));
}

/**
 * @param {string} index
 * @param {string} query
 * @param {number} limit
 */
async function find(index, query, limit) {
  const { marksIn, search } = await import('./search-index.js');
  const { total, results, corrected } = await search(index, query, 0, limit);
  const options = results.map(({ url, title, excerpt }, number) => {
    const option = Object.assign(document.createElement('a'), { href: url, id: `search-result-${number}`, role: 'option', tabIndex: -1 });
    option.append(marked('strong', title, marksIn(title, corrected)), ' ', marked('span', excerpt, marksIn(excerpt, corrected)));
    return option;
  });
  return { total, options };
}

/**
 * @param {string} name
 * @param {string} text
 * @param {{ start: number, end: number }[]} marks In order; they may overlap.
 */
function marked(name, text, marks) {
  const element = document.createElement(name);
  let written = 0;
  for (const { start, end } of marks) {
    if (start > written || !element.lastElementChild) element.append(text.slice(written, start), document.createElement('mark'));
    element.lastElementChild?.append(text.slice(Math.max(start, written), end));
    written = Math.max(written, end);
  }

  element.append(text.slice(written));
  return element;
}
