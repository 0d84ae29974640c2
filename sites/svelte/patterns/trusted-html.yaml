id: trusted-html
title: Pass TrustedHTML to {@html}
title_ja: '{@html} に TrustedHTML を渡す'
old_form: a plain string in {@html}
old_form_ja: '{@html} に渡す通常の文字列'
summary: '`{@html}` accepts a `TrustedHTML` value, so it works on pages that enforce Trusted Types.'
summary_ja: '`{@html}` には `TrustedHTML` を渡せます。Trusted Types を強制しているページでも動作します。'
notes: Svelte sanitises nothing; your policy must. The `trustedTypes` global exists only in browsers that support it, and not on the server.
notes_ja: Svelte はサニタイズを行わないため、ポリシー側で行ってください。グローバルの `trustedTypes` は対応ブラウザーにしかなく、サーバーにもありません。
keywords: [sanitise, XSS]
since: svelte@5.52.0
date_added: 2026-12-20
category: ecosystem
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  <script module>
    import { sanitize } from './sanitize.js';

    const rules = { createHTML: sanitize };
    const policy = globalThis.trustedTypes?.createPolicy('comments', rules) ?? rules;
  </script>

  <script>
    let { comment } = $props();
  </script>

  {@html policy.createHTML(comment)}
replacement_language: svelte
docs:
  - {label: "{@html}", url: "https://svelte.dev/docs/svelte/@html"}
files: ["*.{svelte,svx}"]
detect: []
adopted:
  - regex: '(\.createHTML\(|RETURN_TRUSTED_TYPE)'
    file_has: '\{@html\s'
examples:
  adopted:
    - file: Demo.svelte
      code: '{@html policy.createHTML(comment)}'
