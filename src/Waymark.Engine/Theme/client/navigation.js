// One navigation, from its request to its last streamed part. The latest one wins.

import { announce, resetFocus, scrollToStart, withTransition } from './arrival.js';
import { enter, entry, entryUrl, newEntry, syncEntry } from './entries.js';
import { emit, report } from './events.js';
import { takeLoadsFrom } from './loads.js';
import { parsePage } from './markup.js';
import { addedScripts } from './morph.js';
import { forgetPreloads, takePreload } from './preloads.js';
import { showPage, showPart } from './rendering.js';
import { requestPage } from './requests.js';
import { loadStyles, runAddedScripts } from './resources.js';
import { leaveFor, mayBePage, site, withoutHash } from './site.js';
import { currentSnapshot, restoreFields, takeSnapshot } from './snapshots.js';

/**
 * @typedef {object} OwnOptions
 * @property {WaymarkNavigation['type']} type
 * @property {import('./entries.js').Entry} [returnsTo] The entry that Back or Forward has gone to.
 * @property {import('./requests.js').PageRequest} [posted] A form's result, which cannot be asked for again.
 * @property {boolean} [skipsTransition]
 *
 * @typedef {OwnOptions & WaymarkGotoOptions} Options
 * @typedef {{ detail: WaymarkNavigation, request: import('./requests.js').PageRequest, done?: Promise<boolean> }} Trip
 */

/** @type {Trip | undefined} The navigation under way. */
export let trip;

/** The facts of the page on show. */
export let shownFacts = site;

/** Counts the times that the visitor has set off for somewhere else. */
export let departures = 0;

/** @type {Trip | undefined} The one that brought the page on show, whose parts may still be coming. */
let shownTrip;

/** @param {Trip} [next] */
function setTrip(next) {
  trip = next;
  document.documentElement.toggleAttribute('data-waymark-navigating', !!next && next.detail.type !== 'refresh');
}

/** Gives up a navigation under way, since the visitor has chosen to stay. A refresh goes on. */
export function stay() {
  if (trip?.detail.type === 'refresh') return;
  trip?.request.abort();
  setTrip();
}

/**
 * @param {WaymarkNavigation['type']} type
 * @param {URL} to
 * @param {'beforenavigate' | 'beforeleave'} [event]
 */
export function mayNavigate(type, to, event = 'beforenavigate') {
  syncEntry();
  return emit(event, { type, from: entryUrl, to });
}

/**
 * @param {URL} url
 * @param {Options} options
 */
function enterHistory(url, { returnsTo, replace, state = {} }) {
  syncEntry();
  takeSnapshot();
  const replaces = !!(replace || returnsTo) || url.href === location.href;
  enter(returnsTo ?? newEntry({ index: entry.index + (replaces ? 0 : 1), state }), url, replaces);
}

/**
 * @param {import('./requests.js').Answer} answer
 * @param {Trip} own
 * @param {() => void} afterEach
 */
async function showParts({ parts, response, url }, own, afterEach) {
  try {
    for await (const html of parts ?? []) {
      if (shownTrip !== own) return;
      if (!showPart(html, response)) continue;
      afterEach();
      emit('part');
      runAddedScripts();
    }
  } catch (error) {
    if (shownTrip === own) report(error, url);
  }
}

/**
 * Scrolls and fills in the page, and gives the function that does so again as streamed parts change it.
 * @param {Options} options
 */
function settle({ returnsTo, keepScroll }) {
  const snapshot = returnsTo && currentSnapshot();
  const { key } = entry;
  let top = scrollY;
  const again = () => {
    if (snapshot) restoreFields(snapshot);
    if (keepScroll || scrollY !== top || entry.key !== key) return;
    scrollToStart(snapshot);
    top = scrollY;
  };
  again();
  return again;
}

/**
 * @param {Trip} own
 * @param {Options} options
 */
async function travel(own, options) {
  const { detail, request } = own;
  const { type, returnsTo, posted } = options;
  const answer = await request.answer;
  if (trip !== own) return;

  if (answer.isRedirected) detail.to = Object.assign(new URL(answer.url), { hash: answer.url.hash || detail.to.hash });
  const { page, facts, isAllowed } = parsePage(answer);
  const isSameDeployment = facts?.version === site.version && facts.base === site.base;
  if (!facts || !(posted || (isAllowed && isSameDeployment))) return leaveFor(returnsTo ? new URL(location.href) : detail.to, options.replace);

  const isSamePath = detail.to.pathname === new URL(entry.page ?? entryUrl).pathname;
  const isRefresh = type === 'refresh' && !answer.isRedirected;
  const isUpdate = isRefresh || (isSamePath && !!(posted || options.keepFocus));
  const finishStyles = await loadStyles(page, detail.to);
  const commit = () => {
    if (trip !== own) return finishStyles(false);

    // While the old page is whole, since a field may save itself when it loses focus.
    if (!isUpdate && !options.keepFocus) /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
    if (!isRefresh) enterHistory(returnsTo && !answer.isRedirected ? new URL(location.href) : detail.to, options);
    shownTrip?.request.abort();
    shownTrip = own;
    shownFacts = facts;
    takeLoadsFrom(answer.response, request.heeded);
    forgetPreloads();
    showPage(page, isUpdate);
    finishStyles(true);

    // Another deployment's scripts would run beside this one's.
    if (!isSameDeployment) addedScripts.length = 0;
    if (!isUpdate && !options.keepFocus) resetFocus();
    if (!isUpdate) announce();
    const settleAgain = settle({ ...options, keepScroll: options.keepScroll || isRefresh || (isUpdate && !!posted) });
    setTrip();
    emit('navigated', detail);
    runAddedScripts();
    showParts(answer, own, settleAgain);
  };
  await (isUpdate || options.skipsTransition || trip !== own ? commit() : withTransition(commit));
}

/**
 * @param {URL} url
 * @param {Options} options
 * @returns {Promise<boolean>} Whether its page was shown in place.
 */
export async function navigate(url, options) {
  const { type } = options;
  if (!mayBePage(url) && type !== 'refresh' && type !== 'popstate') {
    stay();
    leaveFor(url, options.replace);
    return false;
  }

  if (type !== 'refresh' && !options.posted) departures++;
  trip?.request.abort();

  /** @type {Trip} */
  const own = { detail: { type, from: entryUrl, to: url }, request: options.posted ?? takePreload(url) ?? requestPage(url) };
  setTrip(own);
  return (own.done = travel(own, options).then(() => shownTrip === own, (error) => {
    // A page that failed to refresh is still of more use than the browser's error.
    if (trip === own && report(error, url) && type !== 'refresh') leaveFor(url, options.replace);
    return false;
  }).finally(() => {
    if (shownTrip !== own) own.request.abort();
    if (trip === own) setTrip();
  }));
}

/**
 * Whether a URL only names a place in the page on show, which the browser goes to by itself.
 * @param {URL} url
 */
export function isFragment(url) {
  return url.href.includes('#') && withoutHash(url) === withoutHash(location);
}
