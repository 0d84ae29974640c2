id: kit3-cloudflare-platform
title: Import Cloudflare's bindings from cloudflare:workers
title_ja: Cloudflare のバインディングは cloudflare:workers からインポートする
old_form: event.platform on Cloudflare
old_form_ja: Cloudflare での event.platform
summary: '`adapter-cloudflare` 8 passes no `platform`. Import `env` and `waitUntil` from `cloudflare:workers`, read `request.cf`, and use the global `caches`.'
summary_ja: '`adapter-cloudflare` 8 は `platform` を渡しません。`env` と `waitUntil` は `cloudflare:workers` からインポートし、`request.cf` とグローバルの `caches` を使います。'
notes: 'Behind `?.` the old form does not throw: it is silently `undefined`. Remove `App.Platform` from `app.d.ts` too, so that the type check finds what is left.'
notes_ja: '`?.` を使っていると例外にならず、黙って `undefined` になります。`app.d.ts` の `App.Platform` も削除すると、残りを型検査で見つけられます。'
keywords: [R2, platform.env, KV, D1]
since: adapter-cloudflare@8.0.0
removed_in: adapter-cloudflare@8.0.0
date_added: 2026-12-21
category: ecosystem
frameworks: [all]
urgency: removed
search_signatures: ["platform.env", "platform?.env", "platform.context", "platform?.context", "platform.ctx", "platform?.ctx"]
before: |
  // src/routes/visits/+server.js
  export const GET = async ({ platform }) => new Response(await platform.env.VISITS.get('total'));
replacement: |
  // src/routes/visits/+server.js
  import { env } from 'cloudflare:workers';

  export const GET = async () => new Response(await env.VISITS.get('total'));
replacement_language: js
docs:
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
files: ["*.{js,ts,mjs,mts}"]
detect:
  - regex: 'platform[?!]?\.(env|context|ctx|cf|caches)\b'
    not_after: '[\w$]'
    file_lacks: '\bgetPlatformProxy\b'
examples:
  match:
    - file: +server.ts
      count: 2
      code: event.platform?.ctx.waitUntil(platform!.env.LOG.put(a));
  no_match:
    - file: +server.js
      code: const os = navigator.platform.toLowerCase();
