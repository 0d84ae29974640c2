id: kit3-response-helpers
title: Create responses with the standard Response
title_ja: レスポンスは標準の Response で作る
old_form: the json() and text() helpers
old_form_ja: json() と text() ヘルパー
summary: "`Response.json()` and `new Response()` replace SvelteKit's own `json` and `text` helpers."
summary_ja: SvelteKit 独自の `json` と `text` ヘルパーは、`Response.json()` と `new Response()` に置き換えます。
notes: The helpers are deprecated. They set a `content-length` header themselves, which the standard constructors do not. `Response.json(undefined)` throws, where `json(undefined)` sent an empty body. `new Response(text)` also sets the type `text/plain`, unless you give one.
notes_ja: ヘルパーは非推奨です。ヘルパーは `content-length` ヘッダーを自動で付けますが、標準のコンストラクターは付けません。`json(undefined)` は空の本文を返しましたが、`Response.json(undefined)` は例外を投げます。また、`new Response(text)` は指定がなければタイプを `text/plain` にします。
keywords: [JSON response]
since: sveltekit@3.0.0
date_added: 2026-12-20
category: ecosystem
frameworks: [all]
urgency: deprecated
search_signatures: ["return json(", "=> json(", "return text("]
before: |
  import { json } from '@sveltejs/kit';

  export const GET = () => json({ ok: true });
replacement: |
  export const GET = () => Response.json({ ok: true });
replacement_language: js
docs:
  - {label: "@sveltejs/kit", url: "https://svelte.dev/docs/kit/@sveltejs-kit"}
files: ["*.{js,ts,mjs,mts}"]
detect:
  - {code: 'json($$$ARGS)', from: '@sveltejs/kit', where: {ARGS: '^(undefined\b|$)'}, not_fixed: 'Response.json() throws on undefined; use `new Response()` for an empty body.'}
  - {code: 'json($$$ARGS)', from: '@sveltejs/kit', fix: 'Response.json($$$ARGS)'}
  - {code: 'text($$$ARGS)', from: '@sveltejs/kit', fix: 'new Response($$$ARGS)'}
adopted:
  - regex: 'Response\.json\('
    not_after: '[\w$.]'
examples:
  match:
    - file: demo.ts
      count: 2
      code: |
        import { error, json, text } from '@sveltejs/kit';
        export const POST = async ({ request }) => json(await request.json(), { status: 201 });
        export const GET = ({ url }) => (url.search ? error(400) : text('Hello'));
      fixed: |
        import { error } from '@sveltejs/kit';
        export const POST = async ({ request }) => Response.json(await request.json(), { status: 201 });
        export const GET = ({ url }) => (url.search ? error(400) : new Response('Hello'));
  no_match:
    - file: demo.ts
      code: |
        import { error } from '@sveltejs/kit';
        import { json, text } from 'drizzle-orm/pg-core';
        const columns = { a: json('a'), b: text('b') };
  adopted:
    - file: demo.ts
      code: 'export const GET = () => Response.json({});'
