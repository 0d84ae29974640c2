// How many pages of a built site show another generator's syntax. It reads only the HTML, and nothing that Waymark says.
//
//   node bench/foreign-syntax.mjs [--list] OUTPUT_FOLDER...

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a reader should not meet in the text of a page. */
const inText = {
  container: /(^|\s):{3,}|^::[a-z][\w-]*[[{]|^\/\/\/( |$)/m,
  admonition: /^(!!!|\?\?\?\+?) ?[a-z]+|^===[!+]* "|\[![A-Za-z]+\]/m,
  template: /\{\{|\{%|%\}|\{[#/](if|each|await)\b|\{@html/,
  module: /^(import\s.*['"];?$|import \{|export (const|default|function) )/m,
  jsx: /<\/?[A-Z][a-z]\w*(\s[^>]*=|\s*\/>)|<\/[A-Z]\w+>|\{\s*(['"`]|\/\*|props\.|front[mM]atter)|\w=\{/,
  attributes: /\{:\s*[.#\w]|\{ ?[.#][A-Za-z][\w-]*( [^}]*)? ?\}|\{ ?[a-z-]+="[^"]*"[^}]*\}/,
  include: /^<<< |--8<--|^@include /m,
  toc: /\[\[toc\]\]|^\[TOC\]$/im,
  definition: /^: +\S|^\*\[[^\]]+\]:/m,
  mark: /(^|\s)(\+\+[a-z]+(\+\w+)*\+\+|==\w[^=\n]*==|\^\^\w[^^\n]*\^\^|\{(\+\+|--|==|~~|>>))/,
  emoji: /(^|[\s(]):[a-z][a-z0-9_-]+:(?![\w/])/,
  math: /\$\$|\$[^$\s][^$\n]*(\\[a-z]+|\^|_\{)[^$\n]*\$|\\begin\{|\\frac\b/,
  markdown: /\]\((https?:|[./#])|(^|\s)\[[^\]\n]{2,}\]\[[^\]\n]*\]|^```|^#{2,6} \w|\*\*\w[^*\n]*\*\*/m,
};

/** What is meant for a generator in a block of code. Blocks of Markdown are examples, and may hold any of it. */
const inCode = /\[!code |^\s*(\/\/\/|<!---) file:|\/\/ ---cut|^\s*\/\/ @(errors|noErrors)|(\/\/|#) highlight-(next-line|start)|\+\+\+\S.*\+\+\+|^\s*--8<-- |\{\{[<%]\/\*/m;

/** A browser hides these, or what follows them. */
const inMarkup = /<[A-Z][a-z]\w*[\s/>]|<script[^>]* (setup|lang=)|\sv-(for|if)=|\s(href|src)="[^"]*(\{\{|\{%|%7B%7B|(?<=")ref:)|class="language-(mermaid|math)"/;

const entities = { lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'" };

/** @param {string} html */
function textOf(html) {
  const lines = html.replace(/<\/?(p|div|li|td|th|dd|dt|h[1-6]|br|summary)\b[^>]*>/g, '\n').replace(/<[^>]*>/g, '');
  return lines.replace(/&(lt|gt|quot|amp|#39);/g, (_, name) => entities[name]).replace(/^[ \t]+/gm, '');
}

/**
 * @param {string} body
 * @returns {string[]} A kind and a sample for each kind that shows.
 */
function faultsIn(body) {
  const blocks = [...body.matchAll(/<pre\b[^>]*><code(?! class="language-(?:md|markdown|mdx|text)").*?<\/pre>/gs)];
  const prose = body.replace(/<(pre|code|kbd|samp|script|style|math|svg|textarea)\b.*?<\/\1>/gs, 'x');
  const searches = [
    ...Object.entries(inText).map(([kind, shape]) => ({ kind, shape, text: textOf(prose) })),
    { kind: 'code', shape: inCode, text: blocks.map(([block]) => textOf(block)).join('\n') },
    { kind: 'markup', shape: inMarkup, text: body },
  ];
  return searches.flatMap(({ kind, shape, text }) => {
    const at = text.search(shape);
    return at < 0 ? [] : [`${kind}: ${JSON.stringify(text.slice(at, at + 70))}`];
  });
}

for (const folder of process.argv.slice(2).filter((argument) => argument !== '--list')) {
  const pages = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => ({ file, html: readFileSync(join(folder, file), 'utf8') }))
    .map(({ file, html }) => ({ file, body: /class="[^"]*\bprose\b/.test(html) ? /<main\b.*<\/main>/s.exec(html)?.[0] : undefined }))
    .filter(({ body }) => body !== undefined)
    .map(({ file, body }) => ({ file, faults: faultsIn(body) }));
  if (pages.length === 0) throw new Error(`${folder} holds no page of the built-in theme.`);

  const faulty = pages.filter(({ faults }) => faults.length > 0);
  const clean = pages.length - faulty.length;
  console.log(`${folder}: ${clean} of ${pages.length} pages show none (${((100 * clean) / pages.length).toFixed(1)}%)`);
  if (process.argv.includes('--list')) for (const { file, faults } of faulty) console.log(`  ${file}  ${faults.join('  ')}`);
}
