id: kit-hash-router
title: Route by the URL's hash
title_ja: URL のハッシュでルーティングする
old_form: routing by pathname
old_form_ja: パス名によるルーティング
summary: "With `router.type: 'hash'`, routes live after the `#`, so the app runs on a host whose routing you cannot configure."
summary_ja: "`router.type: 'hash'` ではルートが `#` のあとに入るため、ルーティングを設定できないホストでもアプリが動きます。"
notes: It turns off server rendering and server routes, and links must start with `#/`. Add the option where your configuration already is. From SvelteKit 2.62, any argument to `sveltekit()` makes it ignore `svelte.config.js`, adapter and Content Security Policy included, so the whole configuration must move at once. Earlier releases read only that file, and 3 refuses it.
notes_ja: サーバーレンダリングとサーバー側のルートは使えなくなり、リンクは `#/` で始める必要があります。オプションは、現在の設定がある場所に追加してください。SvelteKit 2.62 以降は `sveltekit()` に引数を渡すと、アダプターや Content Security Policy を含む `svelte.config.js` 全体が無視されるため、設定は一度にすべて移す必要があります。それより前のリリースはこのファイルだけを読み、3 はこのファイルを受け付けません。
keywords: [hash routing, SPA]
since: sveltekit@2.14.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: []
replacement: |
  // vite.config.js
  import adapter from '@sveltejs/adapter-auto';
  import { sveltekit } from '@sveltejs/kit/vite';

  export default {
    plugins: [
      // All options go in this call: with any here, SvelteKit ignores svelte.config.js.
      // If you still have that file, make the change there, under `kit`.
      sveltekit({
        adapter: adapter(),
        router: { type: 'hash' }
      })
    ]
  };
replacement_language: js
docs:
  - {label: "Configuration", url: "https://svelte.dev/docs/kit/configuration"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect: []
adopted:
  - regex: 'router\s*:\s*\{[^{}]*type\s*:\s*["'']hash'
examples:
  adopted:
    - file: svelte.config.js
      code: "export default { kit: { router: { type: 'hash' } } };"
