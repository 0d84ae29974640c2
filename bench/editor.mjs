// How long `waymark lsp` takes from an edit of a 1,000-line file to its findings, as an editor sees it.
// Alone: WAYMARK_COMMAND=PROGRAM node bench/editor.mjs
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderOf, median, waymark } from './measure.mjs';

const edits = 200;

/** @param {number} count @param {(index: number) => string} make */
const repeated = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

// Every block of ten lines has old idioms, some with rewrites. `typed` goes into a string.
const files = {
  'src/routes/+page.svelte': (/** @type {string} */ typed) =>
    `<script>\nimport { page } from '$app/stores';\nconst typed = '${typed}';\n` +
    repeated(50, (n) => `export let value${n} = ${n};\n$: double${n} = value${n} * 2;\n\n// Adds one.\nfunction step${n}(event) {\n  if (event.shiftKey) {\n    value${n} += 1;\n  }\n}\n\n`) +
    '</script>\n' +
    repeated(50, (n) => `<section class="card">\n  <h2>{$page.url.pathname}</h2>\n  {#if double${n} > 2}\n    <p>{double${n}}</p>\n  {/if}\n  <button on:click={step${n}}>\n    More\n  </button>\n</section>\n\n`),
  'api/Orders.cs': (/** @type {string} */ typed) =>
    `using System;\nclass Orders\n{\n    const string Typed = "${typed}";\n` +
    repeated(100, (n) => `    public int Count${n}(string name, List<int> items)\n    {\n        if (name == null) throw new ArgumentNullException(nameof(name));\n\n        // The first few.\n        var first = items.Take(${n}).ToList();\n        return first.Count + name.Length;\n    }\n\n\n`) +
    '}\n',
};

/** @param {string} folder */
function connect(folder) {
  const server = spawn(waymark, ['lsp'], { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
  const arrivals = new EventEmitter();
  let unread = Buffer.alloc(0);
  server.on('exit', (code) => code === 0 || arrivals.emit('error', new Error(`The server ended with ${code}.`)));
  server.stdout.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1', 0, 40))); ) {
      const end = header[0].length + Number(header[1]);
      if (unread.length < end) return;
      const message = JSON.parse(unread.toString('utf8', header[0].length, end));
      unread = unread.subarray(end);
      arrivals.emit(message.method ?? 'answer', message.params ?? message.result);
    }
  });
  const send = (/** @type {object} */ message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const timed = async (/** @type {object} */ message, /** @type {string} */ awaited) => {
    const started = performance.now();
    send(message);
    const [value] = await once(arrivals, awaited);
    return { value, milliseconds: performance.now() - started };
  };
  return {
    /** @param {string} method @param {object} [params] */
    ask: (method, params) => timed({ id: 1, method, params }, 'answer'),
    /** @param {string} method @param {object} params */
    tell: (method, params) => timed({ method, params }, 'textDocument/publishDiagnostics'),
    exit: () => send({ method: 'exit' }),
  };
}

export async function* editor() {
  const folder = folderOf('editor', {
    '.git/HEAD': '',
    'package.json': JSON.stringify({ devDependencies: { svelte: '5.40.0', '@sveltejs/kit': '2.40.0' } }),
    'api/Api.csproj': '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>',
  });
  for (const [file, textWith] of Object.entries(files)) {
    const server = connect(folder);
    const uri = pathToFileURL(join(folder, file)).href;
    const started = await server.ask('initialize', { rootUri: pathToFileURL(folder).href, capabilities: {} });
    const opened = await server.tell('textDocument/didOpen', { textDocument: { uri, version: 0, text: textWith('') } });
    const findings = opened.value.diagnostics;
    const [answers, actions] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
    for (let version = 1; version <= edits; version++) {
      const contentChanges = [{ text: textWith('x'.repeat(version)) }];
      const edit = await server.tell('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
      const menu = await server.ask('textDocument/codeAction', { textDocument: { uri }, range: findings.at(-1).range });
      const isRight = edit.value.version === version && edit.value.diagnostics.length === findings.length && menu.value.length > 1;
      if (!isRight) throw new Error(`Edit ${version} of ${file} got the wrong answer.`);
      answers.push(edit.milliseconds);
      actions.push(menu.milliseconds);
    }
    await server.ask('shutdown');
    server.exit();

    const slow = answers.toSorted((a, b) => a - b)[Math.floor(edits * 0.99) - 1];
    const others = `start and first findings ${Math.round(started.milliseconds + opened.milliseconds)} ms, code actions ${median(actions).toFixed(1)} ms`;
    const work = `an edit of a 1,000-line ${file.endsWith('.cs') ? 'C#' : 'Svelte'} file with ${findings.length} findings`;
    yield [work, `${median(answers).toFixed(1)} ms`, others, `99% within ${slow.toFixed(1)} ms`, '20 ms'];
  }
}

if (process.argv[1] === import.meta.filename) for await (const row of editor()) console.log(`| ${row.join(' | ')} |`);
