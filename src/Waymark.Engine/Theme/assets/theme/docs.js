// A manual's pages. The sidebar, its drawer and the outline all work without this; it keeps the reader's place in them.
import { confirmCopy } from './copy.js';

const scrollKey = 'waymark-sidebar';

/** @type {{ link: HTMLAnchorElement, heading: HTMLElement }[]} */
let sections = [];
let isFramePending = false;

const sidebar = () => document.getElementById('waymark-sidebar');

/**
 * Scrolls a panel to one of its lines, if that is out of sight. `scrollIntoView` would move the page too.
 * @param {Element | null} panel
 * @param {Element | null | undefined} line
 */
function reveal(panel, line) {
  if (!panel || !line) return;
  const frame = panel.getBoundingClientRect();
  const box = line.getBoundingClientRect();
  if (box.top < frame.top || box.bottom > frame.bottom) panel.scrollTop += box.top - frame.top - frame.height / 2;
}

function revealCurrentPage() {
  const current = sidebar()?.querySelector('[aria-current]');
  for (let group = current?.closest('details'); group; group = group.parentElement?.closest('details')) group.open = true;
  reveal(sidebar(), current);
}

// A navigation in place leaves the sidebar where it is; these two carry its scroll over a full load.
function saveScroll() {
  try {
    sessionStorage.setItem(scrollKey, String(sidebar()?.scrollTop ?? 0));
  } catch {
    // Storage is blocked, so the next page only shows its own line.
  }
}

function restoreScroll() {
  try {
    sidebar()?.scrollTo({ top: Number(sessionStorage.getItem(scrollKey)) });
  } catch {
    // Storage is blocked.
  }
}

/** The last heading that has passed the top of the window. Those near the page's end never can. */
function currentSection() {
  const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + 24;
  const shown = sections.filter(({ heading }) => heading.offsetParent);
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
  if (!isAtEnd) return shown.findLast(({ heading }) => heading.getBoundingClientRect().top <= line);
  return shown.find(({ link, heading }) => link.hash === location.hash && heading.getBoundingClientRect().top >= 0) ?? shown.at(-1);
}

function markSection() {
  isFramePending = false;
  const current = currentSection();
  if (current?.link.ariaCurrent) return;
  for (const { link } of sections) link.ariaCurrent = link === current?.link ? 'location' : null;
  reveal(document.getElementById('waymark-outline'), current?.link);
}

function markSectionSoon() {
  if (!isFramePending) requestAnimationFrame(markSection);
  isFramePending = true;
}

/** Another generator may have made `#build-ssr` of the heading that is `#buildssr` here, and links to it are about. */
function followOldAnchor() {
  const letters = (/** @type {string} */ text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const anchor = new URLSearchParams(`id=${location.hash.slice(1)}`).get('id');
  if (!anchor || document.getElementById(anchor)) return;
  [...document.querySelectorAll('.docs-page .prose [id]')].find(({ id }) => letters(id) === letters(anchor))?.scrollIntoView();
}

/** @param {HTMLElement} button */
async function copyPage(button) {
  const url = button.dataset.copyPage ?? '';
  const text = fetch(url).then((response) => response.ok ? response.text() : Promise.reject(new Error(response.statusText)));
  try {
    // Safari allows a write only while the click is being handled, so the clipboard is given a promise.
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text.then((markdown) => new Blob([markdown], { type: 'text/plain' })) })]);
    confirmCopy(button, true);
  } catch {
    // With no clipboard, as on plain HTTP, the reader gets the Markdown itself.
    location.assign(url);
  }
}

function closePanels() {
  for (const panel of document.querySelectorAll('.sidebar, .outline > div, .language-menu')) {
    if (panel instanceof HTMLElement && panel.matches(':popover-open')) panel.hidePopover();
  }
}

function prepare() {
  sections = [...document.querySelectorAll('.outline a')].flatMap((link) => {
    const heading = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
    link.ariaCurrent = null;
    return heading && link instanceof HTMLAnchorElement ? [{ link, heading }] : [];
  });
  revealCurrentPage();
  followOldAnchor();
  markSection();
}

document.addEventListener('click', ({ target }) => {
  if (!(target instanceof Element)) return;
  const button = target.closest('[data-copy-page]');
  if (button instanceof HTMLElement) copyPage(button);
  else if (target.closest('[popover] a')) closePanels();
});
document.addEventListener('toggle', ({ target }) => target === sidebar() && revealCurrentPage(), true);
document.addEventListener('waymark:navigated', prepare);
for (const name of ['scroll', 'resize', 'hashchange']) addEventListener(name, markSectionSoon, { passive: true });
matchMedia('(width >= 60rem)').addEventListener('change', closePanels);
addEventListener('pagehide', saveScroll);
restoreScroll();
prepare();
