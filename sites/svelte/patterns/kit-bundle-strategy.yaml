id: kit-bundle-strategy
title: Choose how the app is bundled
title_ja: アプリのバンドル方法を選ぶ
old_form: a bundle for each route
old_form_ja: ルートごとのバンドル
summary: '`output.bundleStrategy` can put the whole app in one script, or inline it in the HTML, instead of splitting it by route.'
summary_ja: '`output.bundleStrategy` を使うと、ルートごとに分割せず、アプリ全体をひとつのスクリプトにまとめたり HTML に埋め込んだりできます。'
notes: The default, `split`, suits most sites. Add the option where your configuration already is. From SvelteKit 2.62, any argument to `sveltekit()` makes it ignore `svelte.config.js`, adapter and Content Security Policy included, so the whole configuration must move at once. Earlier releases read only that file, and 3 refuses it.
notes_ja: 多くのサイトには既定の `split` が適しています。オプションは、現在の設定がある場所に追加してください。SvelteKit 2.62 以降は `sveltekit()` に引数を渡すと、アダプターや Content Security Policy を含む `svelte.config.js` 全体が無視されるため、設定は一度にすべて移す必要があります。それより前のリリースはこのファイルだけを読み、3 はこのファイルを受け付けません。
keywords: [code splitting]
since: sveltekit@2.13.0
date_added: 2026-12-20
category: tooling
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
        output: { bundleStrategy: 'single' }
      })
    ]
  };
replacement_language: js
docs:
  - {label: "Configuration", url: "https://svelte.dev/docs/kit/configuration"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect: []
adopted:
  - text: 'bundleStrategy'
examples:
  adopted:
    - file: svelte.config.js
      code: "export default { kit: { output: { bundleStrategy: 'inline' } } };"
