// Back and Forward, and entries that change the address or state without changing the page.

import { isJumping, jumpTo, scrollToStart } from './arrival.js';
import { enter, entry, entryUrl, newEntry, shallowEntry, storedEntry, syncEntry } from './entries.js';
import { emit } from './events.js';
import { navigate, stay } from './navigation.js';
import { toUrl, withoutHash } from './site.js';
import { currentSnapshot, restoreFields, storeSnapshots, takeSnapshot } from './snapshots.js';

/** The browser may have jumped to a fragment by the time that it tells of the new entry. */
let lastPosition = { left: scrollX, top: scrollY };

function notePosition() {
  lastPosition = { left: scrollX, top: scrollY };
}

/**
 * @param {string | URL} address
 * @param {object} state
 * @param {boolean} replaces
 */
export function changeState(address, state, replaces) {
  const url = address === '' ? new URL(location.href) : toUrl(address);
  syncEntry();
  takeSnapshot();
  enter(shallowEntry(url, state, replaces), url, replaces);
  emit('statechange');
}

/**
 * Goes to a place in this page without adding to the history.
 * @param {URL} url
 */
export function replaceFragment(url) {
  stay();
  jumpTo(url, shallowEntry(url, entry.state, true));
}

/** @param {PopStateEvent} event */
function onPopState(event) {
  if (isJumping) return;

  const url = new URL(location.href);
  const stored = storedEntry();
  if (stored?.key === entry.key) return stay();

  // An entry that the browser has just made for a fragment.
  if (!stored && withoutHash(url) === withoutHash(entryUrl)) {
    stay();
    takeSnapshot(lastPosition);
    return enter(url.href === entryUrl.href ? entry : shallowEntry(url, entry.state, false), url, true);
  }

  if (stored?.view === entry.view) {
    stay();
    takeSnapshot();
    enter(stored, url, true);
    scrollToStart(currentSnapshot());
    return emit('statechange');
  }

  if (!emit('beforenavigate', { type: 'popstate', from: entryUrl, to: url }) && stored && stored.index !== entry.index) return history.go(entry.index - stored.index);
  navigate(stored?.page ? new URL(stored.page) : url, { type: 'popstate', returnsTo: stored ?? newEntry({ index: entry.index }), skipsTransition: event.hasUAVisualTransition });
}

export function watchHistory() {
  enter(entry, location.href, true);
  history.scrollRestoration = 'manual';
  const snapshot = currentSnapshot();
  if (snapshot) {
    restoreFields(snapshot);
    if (scrollY === 0) scrollToStart(snapshot);
  }

  addEventListener('popstate', onPopState);
  addEventListener('scroll', notePosition, { passive: true });
  addEventListener('click', () => {
    notePosition();
    syncEntry();
  }, true);

  // The browser restores a page that it loads itself sooner than this script could.
  addEventListener('pagehide', () => {
    stay();
    takeSnapshot();
    storeSnapshots();
    history.scrollRestoration = 'auto';
  });
  addEventListener('pageshow', () => (history.scrollRestoration = 'manual'));
}
