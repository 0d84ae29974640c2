id: render-csp
title: Pass a CSP nonce to render
title_ja: render に CSP の nonce を渡す
old_form: an inline script with no nonce
old_form_ja: nonce のないインラインスクリプト
summary: The `csp` option gives the inline script that `hydratable` writes a nonce or a hash, so a Content Security Policy lets it run.
summary_ja: '`csp` オプションを使うと、`hydratable` が出力するインラインスクリプトに nonce やハッシュが付き、Content Security Policy の下でも実行できます。'
notes: 'Use a fresh nonce for every response. For pages built ahead of time, pass `hash: true` and read `hashes.script`.'
notes_ja: 'nonce はレスポンスごとに新しく作ってください。事前に生成するページでは `hash: true` を渡し、`hashes.script` を使います。'
keywords: [Content Security Policy]
since: svelte@5.46.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  import { render } from 'svelte/server';
  import App from './App.svelte';

  export async function respond() {
    const nonce = crypto.randomUUID();
    const { head, body } = await render(App, { csp: { nonce } });

    return new Response(`<!doctype html><head>${head}</head><body>${body}</body>`, {
      headers: {
        'content-type': 'text/html',
        'content-security-policy': `script-src 'self' 'nonce-${nonce}'`
      }
    });
  }
replacement_language: js
docs:
  - {label: "svelte/server", url: "https://svelte.dev/docs/svelte/svelte-server"}
files: ["*.{js,ts,mjs,mts}"]
detect: []
adopted:
  - regex: 'csp\s*:\s*\{'
    file_has: 'svelte/server'
examples:
  adopted:
    - file: demo.ts
      code: |
        import { render } from 'svelte/server';
        render(App, { csp: { hash: true } });
