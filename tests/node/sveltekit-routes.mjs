// Asks SvelteKit's own router about each of a JSON list of cases on standard input. The argument names the question.
import { readFileSync } from 'node:fs';

// The package does not export its router, so the files are named by path.
const source = new URL('src/', import.meta.resolve('@sveltejs/kit/package.json'));
const { find_route, parse_route_id, resolve_route } = await import(`${source}utils/routing.js`);
const { decode_pathname } = await import(`${source}utils/url.js`);
const { prevent_conflicts } = await import(`${source}core/sync/create_manifest_data/conflict.js`);
const { sort_routes } = await import(`${source}core/sync/create_manifest_data/sort.js`);

/** @param {RegExp} shape */
const matcher = (shape) => ({ '~standard': { validate: (/** @type {string} */ value) => (shape.test(value) ? { value } : { issues: [] }) } });
const matchers = { int: matcher(/^\d+$/), word: matcher(/^[a-z]+$/) };

/** @param {string[]} ids */
const firstOf = (ids) => ids.indexOf(sort_routes(ids.map((id) => ({ id })))[0].id);

/** @param {string[]} ids */
function refuses(ids) {
  try {
    prevent_conflicts(ids.map((id) => ({ id, leaf: {} })));
    return false;
  } catch {
    return true;
  }
}

/** @type {Record<string, (given: string[]) => string>} */
const questions = {
  match([id, url]) {
    const found = find_route(decode_pathname(url), [parse_route_id(id)], matchers);
    return found ? Object.entries(found.params).map(([name, value]) => `${name}=${value}`).sort().join(' ') : 'no match';
  },
  resolve: ([id, ...pairs]) => resolve_route(id, Object.fromEntries(pairs.map((pair) => pair.split('=')))),
  conflict(ids) {
    if (ids.some((id) => refuses([id]))) return 'refused alone';
    return refuses(ids) ? 'refused' : 'accepted';
  },

  // A group changes an id's place in the alphabet and nothing else, which tells a rank from a tie.
  rank([a, b]) {
    const [asGiven, swapped, renamed] = [firstOf([`/(a)${a}`, `/(b)${b}`]), 1 - firstOf([`/(b)${b}`, `/(a)${a}`]), firstOf([`/(b)${a}`, `/(a)${b}`])];
    if (asGiven !== swapped) return 'unsettled';
    return `${asGiven === renamed ? 'rank' : 'tie'} ${firstOf([a, b])}`;
  },
};

console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(questions[process.argv[2]])));
