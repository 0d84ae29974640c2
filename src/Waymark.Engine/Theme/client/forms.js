// Submits forms without a reload: any that uses GET, and those that use POST and ask for it.

import { focusFirst } from './arrival.js';
import { emit, report } from './events.js';
import { invalidate, markInvalid } from './invalidation.js';
import { opensHere, optionsOf } from './links.js';
import { everything } from './loads.js';
import { parsePage } from './markup.js';
import { departures, mayNavigate, navigate, stay } from './navigation.js';
import { requestPage } from './requests.js';
import { isOn, mayBePage, toUrl } from './site.js';

/**
 * As a browser encodes a form: a file by its name, and a line break as CR LF.
 * @param {FormData} data
 */
function urlEncoded(data) {
  return new URLSearchParams([...data].map(([name, value]) => [name, typeof value === 'string' ? value.replace(/\r?\n/g, '\r\n') : value.name]));
}

/**
 * The address of an action's page: `?/name` would mean nothing to a reload.
 * @param {URL} action
 */
function withoutActionName(action) {
  const url = new URL(action);
  url.search = url.search.slice(1).split('&').filter((pair) => !/^(\/|%2f)/i.test(pair)).join('&');
  if (url.pathname === location.pathname) url.hash = location.hash;
  return url;
}

/**
 * @param {HTMLFormElement} form
 * @param {URL} url
 * @param {BodyInit} body
 */
async function post(form, url, body) {
  const departuresBefore = departures;
  stay();
  markInvalid(everything);
  const request = requestPage(url, { method: 'POST', body });
  const answer = await request.answer;
  const { ok, status } = answer.response;
  const { page, facts } = parsePage(answer);
  if (!ok && !facts) throw Object.assign(new Error(page.title || `${status} ${answer.response.statusText}`), { status });

  // Before the page changes, so that the text is not kept as unsent, and the server's new values stand.
  if (ok) HTMLFormElement.prototype.reset.call(form);
  const options = { ...optionsOf(form), type: /** @type {const} */ ('form') };
  if (departures !== departuresBefore || !(facts || answer.isRedirected)) {
    request.abort();
    await invalidate();
  } else if (facts) {
    await navigate(withoutActionName(url), { ...options, posted: request, replace: options.replace || answer.url.pathname === location.pathname });
  } else {
    markInvalid(everything);
    await navigate(answer.url, options);
  }

  if (!ok && form.isConnected) focusFirst(form, '[aria-invalid=true]');
  if (ok && !options.keepFocus && departures === departuresBefore) focusFirst(document, '[autofocus]', { preventScroll: true });
  return { ok, status };
}

/**
 * @param {HTMLFormElement} form
 * @param {URL} url
 * @param {BodyInit} body
 */
async function submitEnhanced(form, url, body) {
  form.querySelector('[data-waymark-error]')?.remove();
  form.ariaBusy = 'true';
  const target = () => (form.isConnected ? form : document);
  try {
    emit('submitted', await post(form, url, body).finally(() => (form.ariaBusy = null)), target());
  } catch (error) {
    // The action may have run, so it is for the visitor to send the form again.
    if (!report(error, url, target())) return;
    const alert = Object.assign(document.createElement('p'), { role: 'alert', textContent: /** @type {Error} */ (error).message });
    alert.dataset.waymarkError = '';
    form.appendChild(alert);
  }
}

/** @param {SubmitEvent} event */
function onSubmit(event) {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const { submitter } = event;
  const setting = (/** @type {string} */ name) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const method = setting('method')?.toLowerCase();
  const url = toUrl(setting('action') || location.href);
  const encoding = setting('enctype')?.toLowerCase();
  const isForBrowser = isOn(form, 'reload') || (submitter && isOn(submitter, 'reload')) || !opensHere(setting('target')) || !mayBePage(url);
  if (event.defaultPrevented || isForBrowser || method === 'dialog' || (method === 'post' && (!isOn(form, 'enhance') || encoding === 'text/plain'))) return;

  event.preventDefault();
  const data = new FormData(form, submitter);
  if (method !== 'post') {
    url.search = `${urlEncoded(data)}`;
    if (mayNavigate('form', url)) navigate(url, { type: 'form', ...optionsOf(form) });
  } else if (form.ariaBusy !== 'true') submitEnhanced(form, url, encoding === 'multipart/form-data' ? data : urlEncoded(data));
}

export function watchForms() {
  addEventListener('submit', onSubmit);
}
