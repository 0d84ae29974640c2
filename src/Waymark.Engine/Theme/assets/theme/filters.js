// `<waymark-filters>` narrows the patterns or mappings inside it as its form changes, and keeps the filter in the address.
// As an element, it has run by the time that an in-place navigation restores the scroll position.

import { AuditBox } from './audit.js';
import { allFrameworks, fold, parseQuery, passes, splitRelease, toQueryString } from './query.js';
import { fill, write } from './text.js';

/** @typedef {import('./query.js').Query} Query */

const listKeys = /** @type {const} */ (['since', 'category', 'framework']);

/** @type {import('./ranking.js').Rankings | undefined} Until it has come, a question is a plain filter. */
let rankings;

/** @type {WeakMap<HTMLElement, import('./query.js').Item>} */
const items = new WeakMap();

/**
 * A card's `data-words` holds only what its code and `data-searched` parts do not show.
 * @param {HTMLElement} card
 */
function itemOf(card) {
  const { since = '', category = '', frameworks = '', words = '' } = card.dataset;
  const shown = () => [...card.querySelectorAll('pre, [data-searched]')].map((part) => part.textContent);
  const item = items.get(card) ?? { since, category, frameworks: frameworks.split(','), text: `${words} ${fold(shown().join(' '))}` };
  items.set(card, item);
  return item;
}

/**
 * @param {HTMLElement} sibling Another radio button of the group, in its label.
 * @param {string} text
 * @param {string} value
 */
function addRadio(sibling, text, value) {
  const radio = Object.assign(document.createElement('input'), { type: 'radio', name: sibling.getAttribute('name'), value });
  sibling.parentElement?.parentElement?.appendChild(document.createElement('label')).append(radio, text);
  return radio;
}

/** @param {HTMLElement} card */
const idOf = (card) => card.dataset.id ?? card.id;

async function loadRankings() {
  const url = document.querySelector('meta[name=waymark-keys]')?.getAttribute('content');
  if (url) rankings ??= await (await import('./ranking.js')).loadRankings(url);
}

function targetOfHash() {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

class Filters extends HTMLElement {
  constructor() {
    super();
    this.addEventListener('input', (event) => /** @type {InputEvent} */ (event).isComposing || this.readForm());
    this.addEventListener('focusin', ({ target }) => target === this.all('[name=q]')[0] && this.prepareRanking());
    this.addEventListener('compositionend', () => this.readForm());
    this.addEventListener('submit', (event) => {
      event.preventDefault();
      this.readForm();
    });
    this.addEventListener('click', (event) => {
      if (!(event.target instanceof Element && event.target.closest('[data-clear]'))) return;
      event.preventDefault();
      this.clear();
      this.all('[name=q]')[0].focus();
    });
  }

  /** @returns {import('./query.js').Vocabulary} */
  get guide() {
    return JSON.parse(this.dataset.guide ?? '');
  }

  get form() {
    return /** @type {HTMLFormElement} */ (this.querySelector('form'));
  }

  connectedCallback() {
    // The browser went to the fragment before the list was narrowed.
    if (this.readAddress() && this.contains(targetOfHash())) targetOfHash()?.scrollIntoView();
  }

  /** @param {string} selector */
  all(selector) {
    return [.../** @type {NodeListOf<HTMLElement>} */ (this.querySelectorAll(selector))];
  }

  /** @param {Iterable<[string, string]>} pairs */
  parse(pairs) {
    // Mappings have no versions, and each is for one framework.
    const hasVersions = !!this.form.elements.namedItem('since');
    const { query, problem } = parseQuery(this.guide, [...pairs].filter(([key]) => hasVersions || key.toLowerCase() !== 'since'));
    if (!hasVersions && query.framework.includes(allFrameworks)) query.framework = [];
    return { query, problem };
  }

  /** @returns {boolean} Whether any card came or went. */
  readAddress() {
    const { query, problem } = this.parse(new URLSearchParams(location.search));
    this.showInForm(query);
    const hasChanged = this.show(query, problem);

    // An anchor that names a mapping leads on to its concept's page.
    const target = targetOfHash();
    const moved = target?.matches('.mapping') && target.querySelector('a[data-moved]');
    if (moved instanceof HTMLAnchorElement) location.replace(moved.href);

    // A link to an entry wins over a filter that hides it.
    if (!target || !this.contains(target) || !target.closest('[hidden]')) return hasChanged;
    this.clear();
    target.scrollIntoView();
    return true;
  }

  readForm() {
    const { query } = this.parse([...new FormData(this.form)].map(([name, value]) => [name, String(value)]));
    const isScrolledPast = this.getBoundingClientRect().top < 0;

    // The form stays in view down a long list, whose new results start from the top.
    if (this.show(query) && isScrolledPast) scrollBy(0, this.getBoundingClientRect().top);
    this.showInAddress(query);
  }

  clear() {
    this.showInForm(this.parse([]).query);
    this.readForm();
  }

  /** @param {Query} query */
  showInAddress(query) {
    const others = [...new URLSearchParams(location.search)].filter(([key]) => !(key.toLowerCase() in query));
    const search = [toQueryString(query).slice(1), String(new URLSearchParams(others))].filter(Boolean).join('&');
    const hash = targetOfHash()?.closest('[hidden]') ? '' : location.hash;
    history.replaceState(history.state, '', `${location.pathname}${search && '?'}${search}${hash}`);
  }

  /** @param {Query} query */
  showInForm(query) {
    const text = /** @type {HTMLInputElement} */ (this.form.elements.namedItem('q'));
    if (text.value.trim() !== query.q) text.value = query.q;

    for (const key of listKeys) {
      const select = this.form.querySelector(`select[name=${key}]`);
      const choices = /** @type {(HTMLOptionElement | HTMLInputElement)[]} */ (this.all(`select[name=${key}] option, input[name=${key}]`));
      const value = query[key].join(',');
      if (choices.length === 0) continue;

      // An address can ask for what no single choice offers, such as two categories.
      const label = () => query[key].map((id) => this.labelOf(key, id)).join(', ');
      const choice = choices.find((offered) => offered.value === value) ?? select?.appendChild(new Option(label(), value)) ?? addRadio(choices[0], label(), value);
      if (choice instanceof HTMLOptionElement) choice.selected = true;
      else choice.checked = true;
    }
  }

  /**
   * @param {typeof listKeys[number]} key
   * @param {string} id
   */
  labelOf(key, id) {
    const { packages, categories, frameworks } = this.guide;
    if (key !== 'since') return (key === 'category' ? categories : frameworks).find((term) => term.id === id)?.label ?? this.dataset.allFrameworks;

    const { name, version } = splitRelease(id);
    return fill(this.dataset.since, { release: `${packages.find((known) => known.name === name)?.label} ${version.replace(/^(\d+\.\d+)\.0$/, '$1')}` });
  }

  async prepareRanking() {
    if (rankings) return;
    await loadRankings().catch((failure) => console.warn('Questions cannot be ranked.', failure));
    if (rankings && this.isConnected && this.shown?.query.q) this.show(this.shown.query, this.shown.problem);
  }

  /**
   * Best first, if there is a question.
   * @param {HTMLElement[]} cards
   * @param {Query} query
   */
  matching(cards, query) {
    if (!toQueryString(query)) return cards;
    if (!query.q || !rankings) return cards.filter((card) => passes(query, itemOf(card)));

    const candidates = cards.filter((card) => passes({ ...query, q: '' }, itemOf(card)));
    return rankings.rank(this.form.elements.namedItem('since') ? 'patterns' : 'entries', query.q, candidates, idOf);
  }

  /**
   * Moves cards to the list of answers. Each leaves a mark, to which it returns.
   * @param {HTMLElement[]} best
   */
  putFirst(best) {
    const [answers] = this.all('[data-answers]');
    const moved = this.all('[data-answers] > [data-category]');
    if (!answers || (moved.length === best.length && moved.every((card, index) => card === best[index]))) return;

    for (const card of moved) this.querySelector(`[data-place-of="${CSS.escape(idOf(card))}"]`)?.replaceWith(card);
    for (const card of best) {
      const mark = document.createElement('template');
      mark.dataset.placeOf = idOf(card);
      card.replaceWith(mark);
      answers.append(card);
    }
  }

  /**
   * @param {Query} query
   * @param {string} [problem]
   */
  show(query, problem) {
    this.shown = { query, problem };
    if (query.q) this.prepareRanking();

    // The server's ranking stands until the browser can make its own.
    const queryString = toQueryString(query);
    const cards = this.all('[data-category]');
    const served = this.all('[data-answers]').find((answers) => answers.dataset.answers === queryString);
    const matches = query.q && !rankings && served ? this.all('[data-answers] > [data-category]') : this.matching(cards, query);
    if (!served) this.all('[data-answers]')[0]?.setAttribute('data-answers', '');
    this.putFirst(query.q ? matches : []);

    const changed = cards.filter((card) => card.hidden === matches.includes(card));
    for (const card of changed) card.hidden = !card.hidden;
    for (const group of this.all('[data-group]')) group.hidden = !group.querySelector('[data-category]:not([hidden])');

    const count = cards.filter((card) => !card.hidden).length;
    for (const status of this.all('[data-count]')) write(status, fill(status.dataset.count, { count, total: cards.length }));
    for (const note of this.all('[data-problem]')) write(note, problem ? fill(note.dataset.problem, { name: problem }) : '');
    for (const note of this.all('[data-empty]')) note.hidden = count > 0;
    for (const link of this.all('[data-clear]')) link.hidden = !queryString;

    // The feed only filters, so a question that would empty it is left out of its address.
    const emptiesFeed = query.q && count > 0 && !matches.some((card) => passes(query, itemOf(card)));
    const feedQuery = emptiesFeed ? { ...query, q: '' } : query;
    for (const link of this.all('[data-feed-link]')) link.setAttribute('href', link.dataset.feedLink + toQueryString(feedQuery));
    for (const box of this.all('waymark-audit')) if (box instanceof AuditBox) box.show(feedQuery);
    return changed.length > 0;
  }
}

function followAddress() {
  for (const filters of document.querySelectorAll('waymark-filters')) /** @type {Filters} */ (filters).readAddress();
}

customElements.define('waymark-filters', Filters);
for (const name of ['waymark:navigated', 'waymark:statechange']) document.addEventListener(name, followAddress);

// A browser puts a form's old values back after the scripts have run.
for (const name of ['hashchange', 'pageshow']) addEventListener(name, followAddress);
