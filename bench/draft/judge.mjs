// Scores `waymark draft` against each ecosystem's own view of two versions. docs/drafting.md has the method.
//   node bench/draft/judge.mjs npm NAME@OLD NAME@NEW
//   node bench/draft/judge.mjs nuget OLD_FOLDER NEW_FOLDER     unpacked packages
//   node bench/draft/judge.mjs pypi OLD_FOLDER NEW_FOLDER      installed packages, which this imports, and so runs
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportsOf, subpathsOf } from './typescript.mjs';

/** @typedef {Record<string, boolean>} Names Each is "module name", and tells whether it is deprecated. */
/** @typedef {{ offered: Names, present: string[], skipped?: string[], members?: Names }} Api `present` also has the names that merely work; `skipped` modules could not be imported; only .NET has `members`. */

const [ecosystem, ...versions] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'waymark-draft-'));

/** @param {string} program @param {string[]} args */
const run = (program, args, input = '') => execFileSync(program, args, { input, encoding: 'utf8', maxBuffer: 1 << 28 });

/** Installs a version with its dependencies, so that TypeScript can follow re-exports. @param {string} spec @param {number} index */
function install(spec, index) {
  const prefix = join(scratch, `app${index}`);
  mkdirSync(prefix);
  run('npm', ['install', spec, '--prefix', prefix, '--ignore-scripts', '--legacy-peer-deps', '--omit=optional', '--no-audit', '--silent']);
  return join(prefix, 'node_modules', spec.slice(0, spec.lastIndexOf('@')));
}

/** What the draft's patterns say, each as "urgency module name". @param {string} folder */
function drafted(folder) {
  return (existsSync(folder) ? readdirSync(folder) : []).map((file) => {
    const text = readFileSync(join(folder, file), 'utf8');
    const [, name, module] = text.replace(/"new (\S+)\(\) from/, '"$1.new from').match(/^old_form: "(?:the )?(\S+) (?:from|export of) (.+)"$/m) ?? [];
    return `${text.match(/^urgency: (\w+)/m)?.[1]} ${module} ${name}`;
  });
}

/** @param {string[]} folders @param {string[]} claims @returns {Api[]} */
function truthOf(folders, claims) {
  if (ecosystem === 'npm') {
    const modules = [...new Set([...folders.flatMap(subpathsOf), ...claims.map((claim) => claim.split(' ')[1])])];
    return folders.map((folder) => exportsOf(folder, modules));
  }

  const [program, ...args] =
    ecosystem === 'nuget' ? ['dotnet', 'run', join(import.meta.dirname, 'Roslyn.cs'), '--'] : ['python3', '-B', join(import.meta.dirname, 'imported.py')];
  return JSON.parse(run(program, [...args, ...folders], JSON.stringify(claims.map((claim) => claim.replace(/^\w+ /, '')))));
}

/**
 * Scores the members of the .NET types that remain and are not obsolete. One pattern may find a name in several types.
 * @param {Api} older @param {Api} newer @param {string[]} claims @param {string} printed
 */
function judgeMembers({ members: before = {} }, { members: after = {}, offered, present }, claims, printed) {
  const remaining = new Set(present);
  const changes = [
    ...Object.keys(before).filter((name) => !remaining.has(name)).map((name) => `removed ${name}`),
    ...Object.keys(after).filter((name) => after[name]).map((name) => `deprecated ${name}`),
  ];
  const truth = changes.filter((change) => offered[change.replace(/^\w+ |\.\w+$/g, '')] === false);
  const judged = claims.filter((claim) => claim.replace(/^\w+ /, '') in { ...before, ...after });
  const ruleOf = (/** @type {string} */ change) => change.endsWith('.new') ? change : change.replace(/ \S+\.(\w+)$/, ' $1');
  const rules = new Set(judged.map(ruleOf));
  const rest = truth.filter((change) => !rules.has(ruleOf(change)));
  const missed = rest.filter((change) => !printed.includes(`  ${change.split(' ').slice(1).join(': ')}\n`));
  const wrong = judged.filter((claim) => !changes.includes(claim));
  console.log(`  members: ${truth.length} listed, ${truth.length - rest.length} found, ${rest.length - missed.length} named, ${wrong.length} wrong of ${judged.length} drafted`);
  missed.forEach((change) => console.log(`  missed: ${change}`));
  wrong.forEach((claim) => console.log(`  wrong: ${claim}`));
}

try {
  const folders = ecosystem === 'npm' ? versions.map(install) : versions;
  const printed = run(process.env.WAYMARK_COMMAND ?? 'waymark', ['draft', ...folders, '--out', join(scratch, 'guide')]);
  const claims = drafted(join(scratch, 'guide', 'patterns'));
  const [older, newer] = truthOf(folders, claims);
  const present = new Set(newer.present);
  const skipped = [older, newer].flatMap((api) => api.skipped ?? []);
  const isImported = (/** @type {string} */ change) => !skipped.includes(change.split(' ')[1]);
  const removed = Object.keys(older.offered).filter((name) => !present.has(name));
  const deprecated = Object.keys(newer.offered).filter((name) => newer.offered[name]);
  const truth = [...removed.map((name) => `removed ${name}`), ...deprecated.map((name) => `deprecated ${name}`)].filter(isImported);

  // In .NET these are the types: a pattern for a member has a dot in its name, and so has a nested type.
  const isJudged = (/** @type {string} */ claim) => ecosystem !== 'nuget' || !claim.split(' ')[2].includes('.') || truth.includes(claim);
  const judged = claims.filter(isImported).filter(isJudged);

  // A type's pattern also finds the uses of the types nested in it.
  const missed = truth.filter((change) => !judged.some((claim) => `${change}.`.startsWith(`${claim}.`)));
  const wrong = judged.filter((claim) => !truth.includes(claim));
  console.log(`${versions.join(' to ')}: ${truth.length} listed, ${truth.length - missed.length} found, ${wrong.length} wrong of ${judged.length} drafted`);
  missed.forEach((change) => console.log(`  missed: ${change}`));
  wrong.forEach((claim) => console.log(`  wrong: ${claim}`));
  if (ecosystem === 'nuget') judgeMembers(older, newer, claims, printed);
  process.exitCode = missed.length <= truth.length * 0.05 && wrong.length < judged.length * 0.05 ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true });
}
