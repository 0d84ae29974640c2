// Runs the named comparisons and prints them as a Markdown table. bench/run installs what it needs.
import { agreement } from './agreement.mjs';
import { audit, scale, start } from './commands.mjs';
import { build, dev, highlight } from './builds.mjs';
import { editor } from './editor.mjs';
import { render, staticFiles } from './servers.mjs';

const comparisons = { build, highlight, dev, render, static: staticFiles, audit, agreement, start, scale, editor };
const [posts, ...names] = process.argv.slice(2);
const unknown = names.find((name) => !(name in comparisons));
if (unknown) {
  console.error(`There is no comparison "${unknown}". Use one of: ${Object.keys(comparisons).join(', ')}.`);
  process.exit(2);
}

console.log('| work | Waymark | beside | result | target |\n|---|---|---|---|---|');
for (const name of names.length > 0 ? names : Object.keys(comparisons)) {
  for await (const row of comparisons[/** @type {keyof comparisons} */ (name)](posts)) console.log(`| ${row.join(' | ')} |`);
}
