id: compiler-options
title: Delete the compiler options that Svelte 5 dropped
title_ja: Svelte 5 で廃止されたコンパイラーオプションを削除する
old_form: compiler options of Svelte 4
old_form_ja: Svelte 4 のコンパイラーオプション
summary: '`legacy`, `format`, `tag`, `sveltePath`, `errorMode`, `varsReport`, the `foreign` namespace and a `css` of `true`, `false` or `''none''` are errors. `hydratable`, `enableSourcemap` and `loopGuardTimeout` do nothing, and give a warning.'
summary_ja: '`legacy`、`format`、`tag`、`sveltePath`、`errorMode`、`varsReport`、名前空間 `foreign`、そして `css` の `true`、`false`、`''none''` はエラーになります。`hydratable`、`enableSourcemap`、`loopGuardTimeout` は効果がなく、警告が出ます。'
notes: '`css: true` becomes `''injected''` and `css: false` becomes `''external''`. Every component can be hydrated now. In SvelteKit 3, `compilerOptions` goes to `sveltekit()` in the Vite configuration.'
notes_ja: '`css: true` は `''injected''` に、`css: false` は `''external''` になります。すべてのコンポーネントがハイドレーションに対応しました。SvelteKit 3 では、`compilerOptions` は Vite の設定の `sveltekit()` に渡します。'
keywords: [unrecognised compiler option, hydratable option]
since: svelte@5.0.0
removed_in: svelte@5.0.0
date_added: 2026-12-21
category: tooling
frameworks: [svelte4]
urgency: removed
search_signatures: ["hydratable:", "css: false", "css: true", "enableSourcemap", "loopGuardTimeout", "legacy:"]
before: |
  // svelte.config.js
  export default {
    compilerOptions: { hydratable: true, css: false }
  };
replacement: |
  // svelte.config.js
  // In SvelteKit 3, give compilerOptions to sveltekit() instead.
  export default {
    compilerOptions: { css: 'external' }
  };
replacement_language: js
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
files: ["{svelte,vite,rollup,webpack}.config.{js,ts,mjs,mts,cjs}"]
detect:
  - regex: '\bcompilerOptions\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>hydratable)\s*[:,}]'
  - regex: '\bcompilerOptions\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>enableSourcemap|loopGuardTimeout)\s*:'
  - regex: '\bcompilerOptions\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>legacy|format|tag|sveltePath|errorMode|varsReport)\s*:'
  - regex: '\bcompilerOptions\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>css)\s*:\s*(true|false|!|["'']none)'
  - regex: '\bcompilerOptions\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>namespace)\s*:\s*["'']foreign'
examples:
  match:
    - file: svelte.config.js
      count: 3
      code: 'export default { compilerOptions: { hydratable: true, css: false, legacy: true } };'
  no_match:
    - file: rollup.config.js
      code: 'export default { plugins: [svelte({ compilerOptions: { css: ''injected'' } })], output: { format: ''iife'' } };'
