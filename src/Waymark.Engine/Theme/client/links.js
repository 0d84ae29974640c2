// Takes over plain links, and preloads them.

import { isFragment, mayNavigate, navigate, stay, trip } from './navigation.js';
import { mostPreloads, preload } from './preloads.js';
import { isOn, mayBePage, settingOf, toUrl } from './site.js';
import { replaceFragment } from './traversal.js';

const hoverDelay = 40;
const eagerness = ['tap', 'hover', 'viewport'];

/** @param {Event} event */
function linkOf(event) {
  return /** @type {Element | undefined} */ (event.composedPath().find((node) => node instanceof Element && node.matches('a[href],area[href]')));
}

/** @param {string | null | undefined} target */
export function opensHere(target) {
  return /^(_self)?$/i.test(target ?? document.querySelector('base[target]')?.getAttribute('target') ?? '');
}

/**
 * @param {Element} anchor
 * @returns {URL | undefined} Nothing if the link leaves this page where it is.
 */
function urlOf(anchor) {
  const href = anchor.getAttribute('href') ?? '';
  const isFollowedHere = !anchor.matches('[download],:read-write') && opensHere(anchor.getAttribute('target'));
  if (isFollowedHere && URL.canParse(href, document.baseURI)) return toUrl(href);
}

/**
 * @param {Element} anchor
 * @param {URL} url
 */
function staysInPlace(anchor, url) {
  return mayBePage(url) && !anchor.matches('[rel~=external i]') && !isOn(anchor, 'reload');
}

/**
 * @param {Element} element
 * @returns {WaymarkGotoOptions}
 */
export function optionsOf(element) {
  return { replace: isOn(element, 'replace'), keepScroll: isOn(element, 'keep-scroll'), keepFocus: isOn(element, 'keep-focus') };
}

/** @param {MouseEvent} event */
function isPlainClick(event) {
  return !(event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);
}

/** @param {MouseEvent} event */
function onClick(event) {
  const anchor = linkOf(event);
  if (!anchor || event.defaultPrevented || !isPlainClick(event)) return;

  const url = urlOf(anchor);
  if (!url) return;

  if (isFragment(url)) {
    if (!isOn(anchor, 'replace')) return stay();
    event.preventDefault();
    return replaceFragment(url);
  }

  if (!staysInPlace(anchor, url)) {
    const isRefused = /^https?:/.test(url.protocol) && !mayNavigate('link', url, 'beforeleave');
    return isRefused ? event.preventDefault() : stay();
  }

  event.preventDefault();
  if (mayNavigate('link', url)) navigate(url, { type: 'link', ...optionsOf(anchor) });
}

/**
 * Each setting includes the less eager ones.
 * @param {Element | undefined} anchor
 * @param {string} occasion
 */
async function preloadOn(anchor, occasion) {
  const savesData = /** @type {{ connection?: { saveData?: boolean } }} */ (navigator).connection?.saveData || matchMedia('(prefers-reduced-data: reduce)').matches;
  if (!anchor?.isConnected || savesData || trip || eagerness.indexOf(settingOf(anchor, 'preload') || 'hover') < eagerness.indexOf(occasion)) return;

  const url = urlOf(anchor);
  if (url && staysInPlace(anchor, url)) await preload(url);
}

function watchViewport() {
  // One at a time, and only as many as are kept, so that a long list cannot crowd out a click.
  let queue = Promise.resolve();
  let allowance = mostPreloads;
  const observer = new IntersectionObserver((sightings) => {
    for (const { target } of sightings.filter((sighting) => sighting.isIntersecting)) {
      observer.unobserve(target);
      if (allowance-- > 0) queue = queue.then(() => preloadOn(target, 'viewport'));
    }
  });
  const observe = () => {
    observer.disconnect();
    for (const anchor of document.querySelectorAll('[data-waymark-preload=viewport] a[href],a[data-waymark-preload=viewport]')) {
      if (settingOf(anchor, 'preload') === 'viewport') observer.observe(anchor);
    }
  };
  observe();
  document.addEventListener('waymark:part', observe);
  document.addEventListener('waymark:navigated', () => {
    allowance = mostPreloads;
    observe();
  });
}

export function watchLinks() {
  /** @type {number | undefined} */
  let timer;

  // Movement, not mouseover: a new page that puts a link under a resting pointer shows no intent.
  for (const name of ['mousemove', 'focusin']) {
    addEventListener(name, (event) => {
      const anchor = linkOf(event);
      clearTimeout(timer);
      if (anchor) timer = setTimeout(() => preloadOn(anchor, 'hover'), hoverDelay);
    }, { passive: true });
  }
  addEventListener('pointerdown', (event) => isPlainClick(event) && preloadOn(linkOf(event), 'tap'), { passive: true });

  // On the window, so that a page's own listeners come first and can prevent it.
  addEventListener('click', (event) => {
    clearTimeout(timer);
    onClick(event);
  });
  watchViewport();
}
