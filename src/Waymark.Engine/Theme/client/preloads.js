// Pages asked for before they are needed.

import { requestPage } from './requests.js';
import { mayBePage, withoutHash } from './site.js';

export const mostPreloads = 32;
const preloadLifetime = 30_000;

/** @type {Map<string, { request: import('./requests.js').PageRequest, expires: number, cookies: string }>} */
const preloads = new Map();

/** @param {string} address */
function dropPreload(address) {
  preloads.get(address)?.request.abort();
  preloads.delete(address);
}

/** @param {string} address */
function freshPreload(address) {
  const kept = preloads.get(address);
  if (kept && kept.expires > Date.now() && kept.cookies === document.cookie) return kept.request;
  dropPreload(address);
}

/** @param {URL} url */
export async function preload(url) {
  const address = withoutHash(url);
  if (!mayBePage(url) || address === withoutHash(location)) return;

  const request = freshPreload(address) ?? requestPage(url, { priority: 'low' });
  if (!preloads.has(address)) preloads.set(address, { request, expires: Date.now() + preloadLifetime, cookies: document.cookie });
  if (preloads.size > mostPreloads) dropPreload([...preloads.keys()][0]);

  // A click gets a second try at what failed.
  const hasFailed = await request.answer.then(({ response }) => !response.ok, () => true);
  if (hasFailed && preloads.get(address)?.request === request) dropPreload(address);
}

/** @param {URL} url */
export function takePreload(url) {
  const request = freshPreload(withoutHash(url));
  preloads.delete(withoutHash(url));
  return request;
}

export function forgetPreloads() {
  [...preloads.keys()].forEach(dropPreload);
}
