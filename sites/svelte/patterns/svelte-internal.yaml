id: svelte-internal
title: Stop importing from svelte/internal
title_ja: svelte/internal からのインポートをやめる
old_form: imports from svelte/internal
old_form_ja: svelte/internal からのインポート
summary: '`svelte/internal` was private, and in Svelte 5 it throws as it loads.'
summary_ja: '`svelte/internal` は非公開のモジュールで、Svelte 5 では読み込んだ時点で例外を投げます。'
notes: There is no general replacement. An editor may have imported a public name such as `onMount` from there by mistake; those come from `svelte`. `listen` becomes `on` from `svelte/events`, and code that forwarded events through `get_current_component` becomes a spread of props. A dependency that imports it needs upgrading too.
notes_ja: 汎用の代替はありません。エディターが `onMount` などの公開 API を誤ってここからインポートしている場合は、`svelte` からのインポートに直します。`listen` は `svelte/events` の `on` に、`get_current_component` によるイベントの転送は props のスプレッドに置き換えます。これをインポートしている依存パッケージも更新が必要です。
keywords: [import_svelte_internal_forbidden]
since: svelte@5.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-21
category: architecture
frameworks: [svelte4]
urgency: removed
search_signatures: ["svelte/internal"]
before: |
  import { listen } from 'svelte/internal';

  export const onResize = (handler) => listen(window, 'resize', handler);
replacement: |
  import { on } from 'svelte/events';

  export const onResize = (handler) => on(window, 'resize', handler);
replacement_language: js
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - regex: '(from|import\s*\(?|require\s*\()\s*["'']svelte/internal["'']'
    not_after: '[\w$.]'
examples:
  match:
    - file: demo.js
      count: 1
      code: import { noop } from 'svelte/internal';
  no_match:
    - file: demo.js
      code: import * as $ from 'svelte/internal/client';
