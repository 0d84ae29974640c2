id: kit2-load-promises
title: Await the promises that load returns
title_ja: load が返す Promise は await する
old_form: promises that load leaves to SvelteKit to await
old_form_ja: SvelteKit が await していた load の Promise
summary: SvelteKit 1 awaited the top-level properties of a `load` function's result. From 2 on the page gets the promise itself.
summary_ja: SvelteKit 1 は `load` 関数の戻り値の最上位のプロパティを await していました。2 以降は、ページに Promise がそのまま渡されます。
notes: 'Do this before upgrading: afterwards a promise there means streaming, and is not reported. Use `Promise.all` for several. The audit cannot tell which of your own functions are asynchronous, so read each `load` too.'
notes_ja: アップグレードの前に行ってください。アップグレード後は、ここにある Promise はストリーミングとみなされ、報告されません。複数ある場合は `Promise.all` を使います。独自の関数が非同期かどうかは監査では分からないため、各 `load` も確認してください。
keywords: [top-level promises, streaming]
since: sveltekit@1.0.0
removed_in: sveltekit@2.0.0
until: sveltekit@2.0.0
date_added: 2026-12-21
category: architecture
frameworks: [all]
urgency: removed
search_signatures: [": fetch("]
before: |
  // src/routes/news/+page.js
  export function load({ fetch }) {
    return { stories: fetch('/stories.json').then((reply) => reply.json()) };
  }
replacement: |
  // src/routes/news/+page.js
  export async function load({ fetch }) {
    return { stories: await fetch('/stories.json').then((reply) => reply.json()) };
  }
replacement_language: js
docs:
  - {label: "Migrating to SvelteKit 2", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-2"}
files: ["+{page,layout}{,.server}.{js,ts}"]
detect:
  # A promise in a nested object was streamed in SvelteKit 1 too.
  - code: 'return { $$$, $KEY: $VALUE, $$$ }'
    where: {VALUE: '^(fetch\(|[\w$]+\.(json|text)\(\)$|Promise\.|new Promise\b|[\w$.]+(\(([^()]|\([^()]*\))*\))?\s*\.(then|catch)\()'}
    at: '$KEY'
  - code: '($$$) => ({ $$$, $KEY: $VALUE, $$$ })'
    where: {VALUE: '^(fetch\(|[\w$]+\.(json|text)\(\)$|Promise\.|new Promise\b|[\w$.]+(\(([^()]|\([^()]*\))*\))?\s*\.(then|catch)\()'}
    at: '$KEY'
examples:
  match:
    - file: +page.js
      count: 1
      code: 'export const load = ({ fetch }) => ({ title: ''News'', stories: fetch(''/a'').then(read) });'
    - file: +layout.server.ts
      count: 1
      code: 'return { user: reply.json() };'
    - file: +page.js
      count: 1
      code: |
        export function load({ fetch }) {
          return { a: await fetch('/a'), b: getB().then(read) };
        }
  no_match:
    - file: +page.js
      code: 'return { a: await fetch(''/a''), streamed: { b: fetch(''/b'') } };'
