// Splits text into the words that a question is ranked by, as QuestionWords does on the server.
import { compose, fold, isUnspaced, split } from '../search-terms.js';

/**
 * @typedef {object} Word
 * @property {string} text Folded.
 * @property {'plain' | 'joined' | 'pair'} kind Whether it stands alone, is made of several, or is two unspaced characters.
 */

const ENDINGS = /** @type {const} */ ([['ly', 4], ['al', 5], ['ing', 3], ['ed', 3], ['er', 4], ['ion', 4], ['e', 3]]);
const JOINERS = '-_.:/';

/**
 * What the forms of an English word share: `navigat` for navigate, navigating and navigation.
 * @param {string} word
 */
export function stemOf(word) {
  if (word.length <= 3 || !/^[a-z]+$/.test(word)) return word;

  let stem = /[^su]s$/.test(word) ? word.slice(0, -1) : word;
  for (const [ending, least] of ENDINGS) {
    if (stem.endsWith(ending) && stem.length - ending.length >= least) stem = stem.slice(0, -ending.length);
  }

  if (stem.length > 3 && stem.at(-1) === stem.at(-2)) stem = stem.slice(0, -1);
  return stem.replace(/y$/, 'i').replaceAll('iz', 'is').replace(/isat$/, 'is');
}

/**
 * `useState` and `on:click` give their parts, and then the whole.
 * @param {string} text
 */
export function wordsIn(text) {
  const spaced = compose(text).replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, '_');
  /** @type {Word[]} */
  const words = [];
  /** @type {string[]} */
  let parts = [];
  let lastEnd = 0;
  const closeName = () => {
    if (parts.length > 1) words.push({ text: parts.join(''), kind: 'joined' });
    parts = [];
  };

  for (const { term, start } of split(fold(spaced), true)) {
    const isPair = isUnspaced(term[0]);
    if (isPair || start !== lastEnd + 1 || !JOINERS.includes(spaced[lastEnd])) closeName();
    words.push({ text: term, kind: isPair ? 'pair' : 'plain' });
    if (!isPair) parts.push(term);
    lastEnd = start + term.length;
  }

  closeName();
  return words;
}

/**
 * With each two neighbours joined too, so that "log in" meets "login" and a phrase counts for more than its words.
 * @param {string} text
 * @returns {Word[]}
 */
export function phrasesIn(text) {
  const words = wordsIn(text);
  const plain = words.filter(({ kind }) => kind === 'plain');
  const neighbours = plain.slice(1).map((word, index) => plain[index].text + word.text);
  return [...words, ...neighbours.map((joined) => /** @type {Word} */ ({ text: joined, kind: 'joined' }))];
}
