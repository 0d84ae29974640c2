// Searches an index whose pieces are fetched on demand. SearchQuery gives the same answers on the server.
import { SHORTEST_TYPO, compose, fold, isOneTypoFrom, isUnspaced, split, splitNames } from './search-terms.js';

/** @typedef {{ folder: string, documents: number, boundaries: string[], weak: string[] }} Manifest */
/** @typedef {{ document: number, weight: number, file: number }} Posting */
/** @typedef {[term: string, ...steps: number[]]} Term */
/** @typedef {{ url: string, title: string, excerpt: string }} Result */

const MOST_WORDS = 12;
const SHARDS_FOR_TYPO = 3;
const EXCERPT_LENGTH = 160;
const EXCERPT_LEAD = 40;

/** @type {Map<string, Promise<any>>} */
const files = new Map();

/**
 * Fetches a JSON file once, unless that fails.
 * @param {string} url
 */
export function load(url) {
  const file = files.get(url) ?? fetch(url).then((response) => response.ok ? response.json() : Promise.reject(new Error(`${url} answered ${response.status}.`)));
  files.set(url, file);
  file.catch(() => files.delete(url));
  return file;
}

/**
 * The pages that have every word of a query, or else those with most of its telling words; best first.
 * @param {string} index The manifest's URL.
 * @param {string} query
 * @param {number} offset
 * @param {number} limit
 */
export async function search(index, query, offset, limit) {
  try {
    return await searchOnce(index, query, offset, limit);
  } catch {
    // The site may have been published again, with its pieces in another folder.
    files.delete(index);
    await fetch(index, { cache: 'reload' });
    return searchOnce(index, query, offset, limit);
  }
}

/**
 * Where a query's words lie in a text.
 * @param {string} text
 * @param {string} query
 */
export function marksIn(text, query) {
  const words = wordsIn(query);
  return [...splitNames(text)].flatMap(({ term, start, end }) => {
    const word = words.findIndex((candidate) => matches(candidate, term));
    return word < 0 ? [] : [{ word, start, end: isUnspaced(term[0]) ? start + words[word].length : end }];
  });
}

/** @param {string} query */
const wordsIn = (query) => [...new Set([...split(fold(compose(query)), true)].map(({ term }) => term))].slice(0, MOST_WORDS);

/**
 * What a matching term starts with: "closures" finds "closure" too.
 * @param {string} word
 */
const stemOf = (word) => /..[a-rt-z]s$/.test(word) ? word.slice(0, -1) : word;

/**
 * @param {string} word
 * @param {string} term
 */
const matches = (word, term) => word.length === 1 && !isUnspaced(word) ? term === word : term.startsWith(stemOf(word));

/**
 * @param {string} index
 * @param {string} query
 * @param {number} offset
 * @param {number} limit
 * @returns {Promise<{ total: number, results: Result[], corrected: string }>}
 */
async function searchOnce(index, query, offset, limit) {
  /** @type {Manifest} */
  const manifest = await load(index);
  const words = [...new Set(await Promise.all(wordsIn(query).map((word) => correct(manifest, word))))];
  const corrected = words.join(' ');
  const found = await Promise.all(words.map((word) => match(manifest, word)));
  const telling = found.filter((_, index) => !manifest.weak.includes(words[index]));
  let hits = rank(found, found.length, manifest.documents);
  if (hits.length === 0) hits = rank(telling, Math.floor(telling.length / 2) + 1, manifest.documents);

  const results = hits.slice(offset, offset + limit).map(async (hit) => {
    /** @type {{ pages: [number, string, string, string][] }} */
    const { pages } = await load(`${manifest.folder}text-${hit.file}.json`);
    const [[, url, title, text]] = pages.filter(([number]) => number === hit.document);
    return { url, title, excerpt: excerptOf(text, corrected) };
  });
  return { total: hits.length, results: await Promise.all(results), corrected };
}

/**
 * @param {Map<number, Posting>[]} found Where each word is.
 * @param {number} least How many of the words a page must have.
 * @param {number} documents
 */
function rank(found, least, documents) {
  /** @type {Map<number, Posting & { words: number }>} */
  const hits = new Map();
  for (const postings of found.toSorted((a, b) => a.size - b.size)) {
    const rarity = Math.round(100 * Math.log(1 + documents / Math.max(1, postings.size)));
    for (const posting of postings.values()) {
      const hit = hits.get(posting.document) ?? { ...posting, weight: 0, words: 0 };
      hits.set(hit.document, { ...hit, weight: hit.weight + posting.weight * rarity, words: hit.words + 1 });
    }
  }

  return [...hits.values()].filter(({ words }) => words >= least).sort((a, b) => b.weight - a.weight || a.document - b.document);
}

/**
 * @param {Manifest} manifest
 * @param {string} term
 */
const shardOf = ({ boundaries }, term) => boundaries.filter((boundary) => boundary <= term).length;

/**
 * @param {Manifest} manifest
 * @param {number[]} shards
 * @returns {Promise<Term[]>}
 */
async function termsIn({ folder }, shards) {
  const loaded = await Promise.all([...new Set(shards)].map((number) => load(`${folder}terms-${number}.json`)));
  return loaded.flatMap(({ terms }) => terms);
}

/**
 * @param {Manifest} manifest
 * @param {string} word
 */
async function termsOf(manifest, word) {
  const first = shardOf(manifest, stemOf(word));
  const next = matches(word, manifest.boundaries[first] ?? '') ? first + 1 : first;
  const terms = await termsIn(manifest, [first, next, shardOf(manifest, word)]);
  return terms.filter(([term]) => matches(word, term));
}

/**
 * A word that no page has stands for the commonest one that is one typo away.
 * @param {Manifest} manifest
 * @param {string} word
 */
async function correct(manifest, word) {
  if (word.length < SHORTEST_TYPO || /\P{L}/u.test(word) || (await termsOf(manifest, word)).length > 0) return word;

  const own = shardOf(manifest, word);
  const first = Math.max(own - SHARDS_FOR_TYPO, shardOf(manifest, word[0]));
  const last = Math.min(own + SHARDS_FOR_TYPO, shardOf(manifest, `${word[0]}\uffff`));
  const near = await termsIn(manifest, Array.from({ length: last - first + 1 }, (_, step) => first + step));
  const candidates = near.filter(([term]) => isOneTypoFrom(word, term));
  return candidates.sort((a, b) => b.length - a.length)[0]?.[0] ?? word;
}

/**
 * @param {Manifest} manifest
 * @param {string} word
 */
async function match(manifest, word) {
  /** @type {Map<number, Posting>} */
  const found = new Map();
  for (const [term, ...steps] of await termsOf(manifest, word)) {
    const closeness = term === word ? 4 : term === stemOf(word) || stemOf(term) === word ? 3 : 2;
    for (let at = 0, document = 0, file = 0; at < steps.length; at += 3) {
      const posting = { document: document += steps[at], weight: steps[at + 1] * closeness, file: file += steps[at + 2] };
      if (posting.weight > (found.get(document)?.weight ?? 0)) found.set(document, posting);
    }
  }

  return found;
}

/**
 * It starts a little before the match that has the most different words close behind it.
 * @param {string} text
 * @param {string} query
 */
function excerptOf(text, query) {
  const marks = marksIn(text, query);
  const variety = marks.map((mark, index) =>
    new Set(marks.slice(index, index + EXCERPT_LENGTH).filter(({ start }) => start < mark.start + EXCERPT_LENGTH - EXCERPT_LEAD).map(({ word }) => word)).size);
  const best = marks[variety.indexOf(Math.max(...variety))]?.start ?? 0;
  const start = best <= EXCERPT_LEAD ? 0 : best - EXCERPT_LEAD + text.slice(best - EXCERPT_LEAD, best).indexOf(' ') + 1;
  const space = text.lastIndexOf(' ', start + EXCERPT_LENGTH);
  const end = start + EXCERPT_LENGTH >= text.length ? text.length : space > start + EXCERPT_LENGTH - EXCERPT_LEAD ? space : start + EXCERPT_LENGTH;
  const excerpt = text.slice(start, end).replace(/\p{Surrogate}/gu, '').replace(/^ +| +$/g, '');
  return `${start > 0 ? '…' : ''}${excerpt}${end < text.length ? '…' : ''}`;
}
