// Ranks a guide's items for a question: the twin of Ranking and WordIndex. A test holds their answers equal.
import { compose, isOneTypoFrom, isUnspaced } from '../search-terms.js';
import { fold, hasAll, wordsOf } from './query.js';
import { phrasesIn, stemOf, wordsIn } from './question-words.js';

/** @typedef {[weight: number, text: string]} Field */
/** @typedef {{ id: string, fields: Field[] }} Keys */
/** @typedef {{ weak: string[], synonyms: string[] }} Lexicon */
/** @typedef {{ patterns: Keys[], entries: Keys[] } & Lexicon} KeysFile */
/** @typedef {{ weight: number, phrase: string, isCode: boolean, stems: string[] }} Name */
/** @typedef {{ id: string, text: string, names: Name[], weights: Map<string, number> }} Item */
/** @typedef {{ share: number, isTelling: boolean, readings: Map<string, number> }} Term */

const LEAST_NAME_WEIGHT = 3;
const SATURATION = 5;
const WEAK = 0.1;
const JOINED = 0.6;
const PAIR = 0.5;
const TYPO = 0.9;
const SYNONYM = 0.6;
const TRANSLATION = 0.9;
const IN_PROSE = 0.3;
const PREFIX = 0.5;
const WHOLE_NAME = 0.1;
const QUOTED_CODE = 300;
const EXACT_NAME = 10_000;
const SAME_LETTERS = 100;
const NEAR_THE_BEST = 0.45;
const CODE = /[$:<{@#*=(].|.[:=(]|^[a-z]+[A-Z]|^[a-z]{1,2}-[a-z]+$/;

/** @param {string} text */
const phraseOf = (text) => wordsOf(text).join(' ');

/** @param {string} phrase */
const bare = (phrase) => phrase.replace(/[^a-z0-9\u0080-\uffff]/g, '');

/** @type {(words: number, asked: number) => number} */
const shareOf = (words, asked) => words >= asked ? 1 : words / asked;

/** @type {Map<string, Promise<Rankings>>} */
const loaded = new Map();

/**
 * Fetches a guide's keys once, unless that fails.
 * @param {string} url
 */
export function loadRankings(url) {
  const rankings = loaded.get(url) ?? fetch(url).then(async (response) => new Rankings(await response.json()));
  loaded.set(url, rankings);
  rankings.catch(() => loaded.delete(url));
  return rankings;
}

export class Rankings {
  /** @type {Partial<Record<'patterns' | 'entries', Ranking>>} */
  #built = {};
  #file;

  /** @param {KeysFile} file */
  constructor(file) {
    this.#file = file;
  }

  /**
   * The candidates that answer a question, best first.
   * @template T
   * @param {'patterns' | 'entries'} kind
   * @param {string} question
   * @param {T[]} candidates
   * @param {(candidate: T) => string} idOf
   */
  rank(kind, question, candidates, idOf) {
    const byId = new Map(candidates.map((candidate) => [idOf(candidate), candidate]));
    const ranking = this.#built[kind] ??= new Ranking(this.#file[kind], this.#file);
    return ranking.rank(question, (id) => byId.has(id)).map((id) => /** @type {T} */ (byId.get(id)));
  }
}

class Ranking {
  /** @type {Map<string, number>} How many items have each stem; one that has it only in prose counts less. */
  #counts = new Map();
  /** @type {Map<string, string>} Each word's stem. */
  #stems = new Map();
  #items;
  #weak;
  #synonyms;

  /**
   * @param {Keys[]} keys
   * @param {Lexicon} lexicon
   */
  constructor(keys, { weak, synonyms }) {
    this.#weak = new Set(weak);
    this.#synonyms = synonyms.map((group) => group.split(' '));
    this.#items = keys.map((item) => this.#index(item));
  }

  /**
   * The ids of what answers a question, best first.
   * @param {string} question
   * @param {(id: string) => boolean} isAllowed
   */
  rank(question, isAllowed) {
    const [terms, words, phrase] = [this.#termsOf(question), wordsOf(question), phraseOf(question)];
    const mayHaveTypo = wordsIn(question).some(({ text }) => this.#isUnknown(text));
    const scored = this.#items.filter(({ id }) => isAllowed(id)).map((item) => ({
      id: item.id,
      score: this.#score(item, terms) + (quotes(phrase, item) ? QUOTED_CODE : 0),
      exactness: exactness(item, phrase, mayHaveTypo),
      hasEveryWord: hasAll(item.text, words),
    }));
    const best = Math.max(0, ...scored.map(({ score }) => score));
    return scored
      .filter((hit) => hit.hasEveryWord || hit.exactness > 0 || (hit.score > 0 && hit.score >= best * NEAR_THE_BEST))
      .sort((a, b) => b.exactness - a.exactness || b.score - a.score)
      .map(({ id }) => id);
  }

  /**
   * @param {Keys} keys
   * @returns {Item}
   */
  #index({ id, fields }) {
    /** @type {Item} */
    const item = { id, text: fold(fields.map(([, text]) => text).join(' ')), names: [], weights: new Map() };
    /** @type {Set<string>} */
    const inNames = new Set();
    for (const [weight, text] of fields) {
      const isName = weight >= LEAST_NAME_WEIGHT;
      const words = isName ? phrasesIn(text) : wordsIn(text);
      for (const word of words) if (!this.#stems.has(word.text)) this.#stems.set(word.text, stemOf(word.text));
      for (const stem of this.#stemsOf(words)) item.weights.set(stem, (item.weights.get(stem) ?? 0) + weight);
      if (!isName) continue;

      for (const stem of this.#stemsOf(words)) inNames.add(stem);
      const telling = words.filter((word) => word.kind !== 'joined' && !this.#isWeak(word.text));
      item.names.push({ weight, phrase: phraseOf(text), isCode: CODE.test(text), stems: this.#stemsOf(telling) });
    }

    for (const stem of item.weights.keys()) {
      this.#counts.set(stem, (this.#counts.get(stem) ?? 0) + (inNames.has(stem) ? 1 : IN_PROSE));
    }

    return item;
  }

  /** @param {{ text: string }[]} words */
  #stemsOf(words) {
    return [...new Set(words.map(({ text }) => this.#stems.get(text) ?? text))];
  }

  /**
   * Hiragana alone, or beside a particle, is grammar.
   * @param {string} word
   */
  #isWeak(word) {
    return this.#weak.has(word) || /^[\u3041-\u309f]+$|[のをにはがでとへ]/.test(word);
  }

  /** @param {string} word */
  #isUnknown(word) {
    const stem = stemOf(word);
    return !this.#isWeak(word) && !this.#counts.has(stem) && this.#synonymsOf(stem).length === 0;
  }

  /** @param {string} stem */
  #synonymsOf(stem) {
    return this.#synonyms.filter((group) => group.some((other) => stemOf(other) === stem)).flat();
  }

  /** @param {string} stem */
  #rarity(stem) {
    return Math.round(100 * Math.log(1 + this.#items.length / (this.#counts.get(stem) ?? 1)));
  }

  /** @param {string} question */
  #termsOf(question) {
    /** @type {Map<string, Term>} */
    const terms = new Map();
    const typed = new Set(wordsIn(question).map(({ text }) => text));
    for (const { text, kind } of phrasesIn(question)) {
      const [stem, isWeak] = [stemOf(text), this.#isWeak(text)];
      if (terms.has(stem)) continue;

      const readings = new Map([[stem, 1]]);
      if (!isWeak && kind !== 'pair') this.#addReadings(readings, text, typed.has(text));
      const share = isWeak ? WEAK : { plain: 1, joined: JOINED, pair: PAIR }[kind];
      terms.set(stem, { share, isTelling: !isWeak && kind !== 'joined', readings });
    }

    // A word of a script without spaces can only be looked for in the whole question.
    const phrase = phraseOf(compose(question));
    for (const group of this.#synonyms) {
      if (!group.some((word) => isUnspaced(word[0]) && phrase.includes(word))) continue;
      const readings = new Map(group.map((other) => [stemOf(other), TRANSLATION]));
      terms.set(group.join(' '), { share: 1, isTelling: true, readings });
    }

    return [...terms.values()];
  }

  /**
   * What else a word may mean, and how likely that is.
   * @param {Map<string, number>} readings
   * @param {string} word
   * @param {boolean} wasTyped
   */
  #addReadings(readings, word, wasTyped) {
    /** @type {(stem: string, likelihood: number) => unknown} */
    const add = (stem, likelihood) => readings.set(stem, Math.max(likelihood, readings.get(stem) ?? 0));
    for (const other of this.#synonymsOf(stemOf(word))) add(stemOf(other), SYNONYM);
    if (!wasTyped || word.length < 3 || !this.#isUnknown(word)) return;

    for (const [known, knownStem] of this.#stems) {
      if (isOneTypoFrom(word, known)) add(knownStem, TYPO);
      else if (known.startsWith(word)) add(knownStem, PREFIX);
    }
  }

  /**
   * @param {Item} item
   * @param {Term[]} terms
   */
  #score(item, terms) {
    /** @type {Map<string, number>} */
    const met = new Map();
    let [score, found, isNamed] = [0, 0, false];
    for (const { share, isTelling, readings } of terms) {
      let best = 0;
      for (const [stem, likelihood] of readings) {
        const weight = item.weights.get(stem);
        if (!weight) continue;
        best = Math.max(best, (likelihood * this.#rarity(stem) * weight) / (weight + SATURATION));
        met.set(stem, Math.max(likelihood, met.get(stem) ?? 0));
        isNamed ||= share > WEAK && weight >= LEAST_NAME_WEIGHT;
      }

      score += share * best;
      if (isTelling && best > 0) found++;
    }

    const asked = terms.filter(({ isTelling }) => isTelling).length;
    const hasMostWords = found * 2 > asked;
    if (!isNamed && !hasMostWords) return 0;

    score += Math.max(0, ...item.names.map((name) => this.#nameScore(name, met, asked)));
    return (score * (1 + shareOf(found, asked))) / 2;
  }

  /**
   * A name counts the more, the more of it the question has, and the more of the question it is.
   * @param {Name} name
   * @param {Map<string, number>} met
   * @param {number} asked How many telling words the question has.
   */
  #nameScore({ weight, stems }, met, asked) {
    let [whole, had] = [0, 0];
    for (const stem of stems) {
      const rarity = this.#rarity(stem) * (isUnspaced(stem[0]) ? PAIR : 1);
      whole += rarity;
      had += rarity * (met.get(stem) ?? 0);
    }

    const ofQuestion = Math.sqrt(shareOf(stems.filter((stem) => met.has(stem)).length, asked));
    return had === 0 ? 0 : WHOLE_NAME * weight * had * (had / whole) * (had / whole) * ofQuestion;
  }
}

/**
 * A name that is the whole question comes first. `.once` and `v-once` differ, so signs are dropped only second,
 * and never between two pieces of code such as `on:click` and `onclick=`. A mistyped name comes third.
 * @param {Item} item
 * @param {string} phrase
 * @param {boolean} mayHaveTypo
 */
function exactness({ names }, phrase, mayHaveTypo) {
  const letters = bare(phrase);
  return Math.max(0, ...names.map((name) => {
    if (name.phrase === phrase) return EXACT_NAME + name.weight;
    const hasOtherSigns = name.isCode && CODE.test(phrase);
    if (letters && !hasOtherSigns && bare(name.phrase) === letters) return SAME_LETTERS + name.weight;
    return mayHaveTypo && isOneTypoFrom(phrase, name.phrase) ? name.weight : 0;
  }));
}

/**
 * Whether the question holds one of the item's names that is code, such as `on:` or `useMemo`, sign for sign.
 * @param {string} phrase
 * @param {Item} item
 */
function quotes(phrase, { names }) {
  return names.some((name) => name.isCode && holdsWhole(phrase, name.phrase));
}

/**
 * `useRouter` does not hold `useRoute`, but `on:click` holds `on:`.
 * @param {string} phrase
 * @param {string} name
 */
function holdsWhole(phrase, name) {
  return phrase.split(name).slice(1).some((rest) => !/[a-z]$/.test(name) || !/^[a-z]/.test(rest));
}
