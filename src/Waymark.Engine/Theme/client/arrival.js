// Does for a new page what a browser does after loading one: scroll, focus, and telling a screen reader.

import { enter, entry } from './entries.js';

const announcer = document.createElement('div');
announcer.id = 'waymark-announcer';
announcer.ariaLive = 'assertive';
announcer.ariaAtomic = 'true';
announcer.style.cssText = 'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** True while this script follows a fragment itself, which the browser reports as a step in the history. */
export let isJumping = false;

/** A screen reader hears a live region change only if it was there before. */
export function addAnnouncer() {
  if (!announcer.isConnected) document.body.append(announcer);
}

export function announce() {
  addAnnouncer();
  announcer.textContent = '';
  setTimeout(() => (announcer.textContent = document.title || document.querySelector('h1')?.textContent || location.pathname), 50);
}

function targetOfHash() {
  const names = [location.hash.slice(1)];
  try {
    names.push(decodeURIComponent(names[0]));
  } catch {
    // A stray % is part of the name.
  }
  return names.map((name) => name && (document.getElementById(name) ?? document.getElementsByName(name)[0])).find(Boolean);
}

/** @param {{ left: number, top: number }} [position] Where the visitor was, if they are coming back. */
export function scrollToStart(position) {
  const target = !position && targetOfHash();
  if (!target) return scrollTo({ left: 0, top: 0, ...position, behavior: 'instant' });

  // Only a real jump sets :target, opens a closed details, and moves the place that Tab goes on from.
  target.scrollIntoView({ behavior: 'instant' });
  jumpTo(location.href, entry);
}

/**
 * @param {string | URL} url
 * @param {import('./entries.js').Entry} next It takes the place of the current entry.
 */
export function jumpTo(url, next) {
  isJumping = true;
  location.replace(url);
  isJumping = false;
  enter(next, url, true);
}

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @param {FocusOptions} [options]
 */
export function focusFirst(root, selector, options) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(selector))].some((element) => {
    element.focus(options);
    return document.activeElement === element;
  });
}

/** Tab starts from the top again, unless the page has an autofocus. */
export function resetFocus() {
  getSelection()?.removeAllRanges();
  if (focusFirst(document, '[autofocus]', { preventScroll: true })) return;

  const { body } = document;
  const hadIndex = body.hasAttribute('tabindex');
  if (!hadIndex) body.tabIndex = -1;
  body.focus({ preventScroll: true });
  if (!hadIndex) body.removeAttribute('tabindex');
}

/** @param {() => void} change */
export async function withTransition(change) {
  if (!document.startViewTransition || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches) return change();

  // One that a later navigation cuts short rejects these, and has still made its change.
  const transition = document.startViewTransition(change);
  Promise.allSettled([transition.ready, transition.finished]);
  await transition.updateCallbackDone;
}
