// Splits text into the index's terms, as SearchTerms does on the server.

const LONGEST_TERM = 32;
const STROKED = 'łøđħŧðıƀɨƶǥ';
const UNSTROKED = 'lodhtdibizg';
const UNSPACED = /[\u0e01-\u0eff]|[\u1000-\u109f]|[\u1780-\u17d3]|[々\u3041-\u30faー-ヿ\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff66-\uff9f]/;
const LETTER = /(?![\ufe00-\ufe0f])[\p{L}\p{Mn}\p{Mc}\p{Nd}]/u;

/** Whether a character is of a script that has no spaces between its words. */
export const isUnspaced = (character = '') => UNSPACED.test(character);

const isInWord = (character = '') => LETTER.test(character) && !isUnspaced(character);

/**
 * Joins marks to their letters, and widens half-width katakana.
 * @param {string} text
 */
export const compose = (text) => text
  .replace(/[\uff66-\uff9f]/g, (narrow) => narrow.normalize('NFKC'))
  .replace(/\P{M}\p{M}+|[\u1100-\u11ff]+/gu, (cluster) => cluster.normalize());

/**
 * Lower case, with Latin letters plain and narrow. Each character keeps its place.
 * @param {string} text
 */
export const fold = (text) => text
  .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
  .replace(/[À-ɏḀ-ỿ]/g, (letter) => letter.normalize('NFD')[0])
  .replace(/[^\ud800-\udfff]+/g, (run) => run.toLowerCase())
  .replace(new RegExp(`[${STROKED}]`, 'g'), (letter) => UNSTROKED[STROKED.indexOf(letter)])
  .replaceAll('ς', 'σ');

/**
 * A word is a term, with `1.75.0` and `c++` kept whole. A script with no spaces gives each pair of neighbours.
 * @param {string} folded
 * @returns {Generator<{ term: string, start: number, end: number }>}
 */
export function* split(folded, isQuery = false) {
  for (let at = 0; at < folded.length; at++) {
    if (isUnspaced(folded[at])) {
      const end = at + (isUnspaced(folded[at + 1]) ? 2 : 1);
      if (end > at + 1 || !isQuery || !isUnspaced(folded[at - 1])) yield { term: folded.slice(at, end), start: at, end };
    } else if (isInWord(folded[at])) {
      const end = endOfWord(folded, at);
      yield { term: folded.slice(at, Math.min(end, at + LONGEST_TERM)), start: at, end };
      at = end - 1;
    }
  }
}

/**
 * Each term, and after `startBrewTimer` also `brewtimer` and `timer`, as NameParts gives them on the server.
 * @param {string} text
 */
export function* splitNames(text) {
  const folded = fold(text);
  for (const whole of split(folded)) {
    yield whole;
    if (!/[A-Z]/.test(text.slice(whole.start + 1, whole.start + whole.term.length))) continue;
    let end = whole.start;
    while (isInWord(folded[end])) end++;
    for (const { index } of text.slice(whole.start, end).matchAll(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z]{2})/g)) {
      const start = whole.start + index;
      yield { term: folded.slice(start, Math.min(end, start + LONGEST_TERM)), start, end };
    }
  }
}

/**
 * @param {string} text
 * @param {number} at
 */
function endOfWord(text, at) {
  while (isInWord(text[at]) || (text[at] === '.' && /\d\.\d/.test(text.slice(at - 1, at + 2)))) at++;
  const end = at + (text.startsWith('++', at) ? 2 : text[at] === '#' ? 1 : 0);
  return isInWord(text[end]) ? at : end;
}

export const SHORTEST_TYPO = 5;

/**
 * Whether one letter after the first was added, dropped, changed or swapped with its neighbour.
 * @param {string} typed
 * @param {string} word
 */
export function isOneTypoFrom(typed, word) {
  if (typed.length < SHORTEST_TYPO || typed[0] !== word[0] || Math.abs(typed.length - word.length) > 1) return false;

  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  /** @type {(ours: number, theirs: number) => boolean} */
  const restsAgree = (ours, theirs) => typed.slice(at + ours) === word.slice(at + theirs);
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && restsAgree(2, 2);
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || isSwap;
}
