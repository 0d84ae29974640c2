id: kit-reroute
title: Map URLs to routes with reroute
title_ja: reroute で URL とルートを対応付ける
old_form: a route of its own for each alias
old_form_ja: 別名ごとに用意したルート
summary: The `reroute` hook chooses which route serves a URL, without changing the address that the visitor sees.
summary_ja: '`reroute` フックは、ユーザーに見える URL を変えずに、どのルートで処理するかを決めます。'
notes: It belongs in `src/hooks.js` and runs on both server and client. Return nothing to keep the path.
notes_ja: '`src/hooks.js` に書き、サーバーとクライアントの両方で実行されます。何も返さなければ、パスはそのままです。'
keywords: [rewrite URL, i18n routing]
since: sveltekit@2.3.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  // src/hooks.js
  const aliases = new Map([['/ja/kaisha', '/ja/about']]);

  export function reroute({ url }) {
    return aliases.get(url.pathname);
  }
replacement_language: js
docs:
  - {label: "Hooks", url: "https://svelte.dev/docs/kit/hooks"}
files: ["hooks.{js,ts}"]
detect: []
adopted:
  - regex: 'export\s+(const|(async\s+)?function)\s+reroute\b'
examples:
  adopted:
    - file: src/hooks.js
      code: 'export function reroute({ url }) {}'
