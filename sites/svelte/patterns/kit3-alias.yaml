id: kit3-alias
title: Replace the alias option with subpath imports
title_ja: alias オプションをサブパスインポートに置き換える
old_form: the alias option
old_form_ja: alias オプション
summary: Declare path shortcuts under `imports` in `package.json`, where every tool finds them, instead of in SvelteKit's `alias` option.
summary_ja: パスの短縮名は、SvelteKit の `alias` オプションではなく、どのツールからも読める `package.json` の `imports` で宣言します。
notes: '`alias` is deprecated. The names must start with `#`, and imports through them need file extensions.'
notes_ja: '`alias` は非推奨です。名前は `#` で始め、インポートには拡張子を付ける必要があります。'
keywords: [path alias]
since: sveltekit@3.0.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: deprecated
search_signatures: ["alias: {"]
before: |
  // svelte.config.js
  export default { kit: { alias: { $components: 'src/components' } } };
replacement: |
  {
    "imports": {
      "#components/*": "./src/components/*"
    }
  }
replacement_language: json
docs:
  - {label: "Configuration", url: "https://svelte.dev/docs/kit/configuration"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect:
  - regex: '(\bkit\s*:|sveltekit\()\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>alias)\s*[:,}]'
adopted:
  - regex: '"imports"\s*:\s*\{\s*"#'
    files: ["package.json"]
    regions: [code, string, text]
examples:
  match:
    - file: svelte.config.js
      count: 1
      code: "export default { kit: { paths: { base: '' }, alias: { $ui: 'src/ui' } } };"
  no_match:
    - file: vite.config.js
      code: "export default { plugins: [sveltekit({})], resolve: { alias: { a: 'b' } } };"
  adopted:
    - file: package.json
      code: '{"imports": {"#ui/*": "./src/ui/*"}}'
