id: kit-vite-config
title: Pass configuration to the Vite plugin
title_ja: 設定は Vite プラグインに渡す
old_form: svelte.config.js or its kit key
old_form_ja: svelte.config.js やその kit キー
summary: Options go straight to `sveltekit()` in `vite.config.js`, with no `kit` level, and `svelte.config.js` is no longer needed.
summary_ja: オプションは `vite.config.js` の `sveltekit()` に、`kit` の階層なしで直接渡します。`svelte.config.js` は不要になります。
notes: Move everything at once, `preprocess` and `compilerOptions` too, and then delete the file. From 2.62 any argument to `sveltekit()` makes SvelteKit ignore it, and 3 stops if it exists, whatever it holds. The contents of `kit` and of `vitePlugin` go to the top level. Change other files that import it, such as `eslint.config.js`.
notes_ja: '`preprocess` や `compilerOptions` も含めて一度にすべて移し、ファイルを削除してください。2.62 以降は `sveltekit()` に引数を渡すとこのファイルは無視され、3 は内容にかかわらずファイルがあるだけで停止します。`kit` と `vitePlugin` の中身は最上位に置きます。`eslint.config.js` など、このファイルをインポートしている箇所も変更してください。'
keywords: [config file]
since: sveltekit@2.62.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: removed
search_signatures: ["kit: {", "sveltekit()"]
before: |
  // svelte.config.js
  import adapter from '@sveltejs/adapter-auto';

  export default { kit: { adapter: adapter() } };
replacement: |
  // vite.config.js
  import adapter from '@sveltejs/adapter-auto';
  import { sveltekit } from '@sveltejs/kit/vite';
  import { defineConfig } from 'vite';

  export default defineConfig({
    plugins: [sveltekit({ adapter: adapter() })]
  });
replacement_language: js
docs:
  - {label: "Configuration", url: "https://svelte.dev/docs/kit/configuration"}
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect:
  - regex: 'kit\s*:'
    files: ['svelte.config.{js,ts,mjs,mts}']
    not_after: '[\w$.]'
  # SvelteKit 3 refuses the file whatever it holds.
  - regex: 'export\s+(default\b|\{[^}]*\bas\s+default\b)'
    files: ['svelte.config.{js,ts,mjs,mts}']
    file_lacks: '(^|[^\w$.])kit\s*:'
  - regex: 'sveltekit\(\s*\{(([^{}]|\{([^{}]|\{[^{}]*\})*\})*?,)?\s*(?<at>kit)\s*[:,}]'
    files: ['vite.config.{js,ts,mjs,mts}']
adopted:
  - regex: 'sveltekit\(\s*[{\w]'
examples:
  match:
    - file: svelte.config.js
      count: 1
      code: 'export default { kit: { adapter: adapter() } };'
    - file: svelte.config.js
      count: 1
      code: 'export default { preprocess: vitePreprocess(), kit };'
    - file: vite.config.js
      count: 1
      code: 'sveltekit({ preprocess: vitePreprocess(), kit: { adapter: adapter() } });'
  no_match:
    - file: vite.config.js
      code: 'export default { plugins: [sveltekit({ adapter: adapter() })] };'
  adopted:
    - file: vite.config.js
      code: 'export default { plugins: [sveltekit({ adapter: adapter() })] };'
