id: kit3-service-worker
title: Replace $service-worker with $app/manifest
title_ja: $service-worker を $app/manifest に置き換える
old_form: the $service-worker module
old_form_ja: $service-worker モジュール
summary: A service worker gets its file lists from `$app/manifest`, its version from `$app/env` and a typed `self` from `$app/service-worker`.
summary_ja: Service Worker では、ファイル一覧を `$app/manifest` から、バージョンを `$app/env` から、型付きの `self` を `$app/service-worker` から取得します。
notes: '`$service-worker` is removed. `build` becomes `immutable` and `files` becomes `assets`; their entries are objects, with a `path` relative to the base path. Pass each through `resolve` to get the full pathname that a `fetch` handler compares with `url.pathname`. The same goes for `prerendered`.'
notes_ja: '`$service-worker` は削除されました。`build` は `immutable` に、`files` は `assets` になります。各要素は、ベースパスからの相対パス `path` を持つオブジェクトです。`fetch` ハンドラーで `url.pathname` と比べられる完全なパス名にするには、それぞれを `resolve` に通します。`prerendered` も同様です。'
keywords: [offline cache, PWA]
since: sveltekit@3.0.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: removed
search_signatures: ["$service-worker"]
before: |
  import { build, files, version } from '$service-worker';

  const paths = [...build, ...files];

  self.addEventListener('install', (event) => {
    event.waitUntil(caches.open(version).then((cache) => cache.addAll(paths)));
  });
replacement: |
  import { version } from '$app/env';
  import { assets, immutable } from '$app/manifest';
  import { resolve } from '$app/paths';
  import { self } from '$app/service-worker';

  const paths = [...immutable, ...assets].map((file) => resolve(file.path));

  self.addEventListener('install', (event) => {
    event.waitUntil(caches.open(version).then((cache) => cache.addAll(paths)));
  });
replacement_language: js
docs:
  - {label: "Service workers", url: "https://svelte.dev/docs/kit/service-workers"}
files: ["*.{js,ts,mjs,mts}"]
detect:
  - regex: 'from\s*["'']\$service-worker["'']'
    not_after: '[\w$.]'
adopted:
  - regex: 'from\s*["'']\$app/(manifest|service-worker)["'']'
examples:
  match:
    - file: demo.ts
      count: 1
      code: "import { build } from '$service-worker';"
  no_match:
    - file: demo.ts
      code: "import { self } from '$app/service-worker';"
  adopted:
    - file: demo.ts
      code: "import { immutable } from '$app/manifest';"
