id: kit-remote-functions
title: Call the server through remote functions
title_ja: サーバーの処理はリモート関数で呼び出す
old_form: fetch calls to the app's own /api
old_form_ja: アプリ自身の /api への fetch
summary: A function exported from a `.remote.js` file runs on the server and is called like any other, with types. It replaces a `+server` endpoint and the `fetch` that calls it.
summary_ja: '`.remote.js` からエクスポートした関数はサーバーで実行され、型付きの普通の関数として呼び出せます。`+server` エンドポイントと、それを呼ぶ `fetch` の代わりになります。'
notes: Each remote function is a public endpoint under `/_app/remote/`, so check permissions inside it. A guard on a pathname or route id in `handle`, or one in a layout's `load`, does not protect it. Remote functions are still behind `experimental.remoteFunctions` in 3.5.3, and changed several times during 2.x. Keep `+server` for outside clients.
notes_ja: リモート関数はどれも `/_app/remote/` 以下の公開エンドポイントなので、権限は関数の中で確認してください。`handle` でのパス名やルート ID による確認も、レイアウトの `load` での確認も、リモート関数は保護しません。3.5.3 でも `experimental.remoteFunctions` が必要で、2.x の間に何度か仕様が変わっています。外部のクライアント向けには `+server` を残してください。
keywords: [server function, API call, RPC]
since: sveltekit@2.27.0
requires: [svelte@5.0.0]
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: experimental
search_signatures: ["fetch('/api/", "fetch(\"/api/", "fetch(`/api/"]
before: |
  // A check on the path in `handle` lets only signed-in visitors reach /api/.
  const post = await fetch(`/api/posts/${slug}`).then((reply) => reply.json());
replacement: |
  // src/routes/blog/posts.remote.js
  import { error } from '@sveltejs/kit';
  import { getRequestEvent, query } from '$app/server';
  import * as v from 'valibot';
  import { findPost } from './posts.server.js';

  // In a component: const post = $derived(await getPost(slug));
  export const getPost = query(v.string(), (slug) => {
    // Anyone can call this: no check on a path or in a layout protects it.
    if (!getRequestEvent().locals.user) error(401, 'Sign in first');
    return findPost(slug);
  });
replacement_language: js
docs:
  - {label: "Remote functions", url: "https://svelte.dev/docs/kit/remote-functions"}
files: ["*.{svelte,svx}", "*.svelte.{js,ts}", "+{page,layout}.{js,ts}"]
detect:
  - regex: 'fetch\(\s*["''`](\$\{base\})?/api/'
    not_after: '[\w$]'
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?(query|command|form|prerender)\s*(,[^}]*)?\}\s*from\s*["'']\$app/server["'']'
    files: ["*.{js,ts,mjs,mts}"]
examples:
  match:
    - file: src/routes/+page.js
      count: 1
      code: 'const reply = await fetch(`/api/posts/${slug}`);'
  no_match:
    - file: src/routes/+page.js
      code: |
        await fetch('https://example.org/api/posts');
        prefetch('/api/posts');
  adopted:
    - file: src/posts.remote.js
      code: "import { query } from '$app/server';"
