id: fragments-tree
title: Build the DOM without innerHTML
title_ja: innerHTML を使わずに DOM を組み立てる
old_form: elements made by parsing HTML
old_form_ja: HTML の解析による要素の生成
summary: "With `fragments: 'tree'` the compiler creates elements one by one instead of parsing HTML, which suits a strict Content Security Policy."
summary_ja: "`fragments: 'tree'` を指定すると、HTML を解析せずに要素をひとつずつ生成します。厳格な Content Security Policy の下で役立ちます。"
notes: It is slower than the default, so choose it only if your policy requires it. In SvelteKit 3, `compilerOptions` goes to `sveltekit()` with the rest of the configuration, and a `svelte.config.js` stops the build. Without SvelteKit, or while you have that file, the option goes there.
notes_ja: 既定の方式より遅いため、ポリシー上必要な場合にだけ使ってください。SvelteKit 3 では、`compilerOptions` もほかの設定と一緒に `sveltekit()` に渡します。`svelte.config.js` があるとビルドが止まります。SvelteKit を使わない場合や、このファイルをまだ使っている場合は、そちらに書きます。
keywords: [Trusted Types, CSP]
since: svelte@5.33.0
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
      // If you still have that file, make the change there, under `compilerOptions`.
      sveltekit({
        adapter: adapter(),
        compilerOptions: { fragments: 'tree' }
      })
    ]
  };
replacement_language: js
docs:
  - {label: "svelte/compiler", url: "https://svelte.dev/docs/svelte/svelte-compiler"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect: []
adopted:
  - regex: 'fragments\s*:\s*["'']tree'
examples:
  adopted:
    - file: svelte.config.js
      code: "export default { compilerOptions: { fragments: 'tree' } };"
