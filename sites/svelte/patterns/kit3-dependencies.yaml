id: kit3-dependencies
title: Raise the tools that SvelteKit 3 needs
title_ja: SvelteKit 3 に必要なツールのバージョンを上げる
old_form: dependencies too old for SvelteKit 3
old_form_ja: SvelteKit 3 には古すぎる依存パッケージ
summary: SvelteKit 3 needs Node 22.17, Svelte 5.57.1, Vite 8.0.12, TypeScript 6 and `@sveltejs/vite-plugin-svelte` 7.
summary_ja: SvelteKit 3 には Node 22.17、Svelte 5.57.1、Vite 8.0.12、TypeScript 6、`@sveltejs/vite-plugin-svelte` 7 が必要です。
notes: Raise them together with SvelteKit and its adapter. Every other Vite plugin, and Vitest, must be a release that accepts Vite 8.
notes_ja: SvelteKit やアダプターと一緒に更新してください。ほかの Vite プラグインや Vitest も、Vite 8 に対応したリリースにする必要があります。
keywords: [peer dependencies]
since: sveltekit@3.0.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-21
category: tooling
frameworks: [all]
urgency: removed
search_signatures: ["\"vite\"", "\"svelte\"", "\"typescript\"", "\"@sveltejs/vite-plugin-svelte\""]
before: |
  {
    "devDependencies": {
      "@sveltejs/kit": "^3.0.0",
      "svelte": "^5.57.1",
      "typescript": "^5.9.0",
      "vite": "^7.0.0"
    }
  }
replacement: |
  {
    "devDependencies": {
      "@sveltejs/kit": "^3.0.0",
      "svelte": "^5.57.1",
      "typescript": "^6.0.0",
      "vite": "^8.0.12"
    }
  }
replacement_language: json
docs:
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
files: ["package.json"]
detect:
  # A range that cannot reach the minimum. The lock file may have more than a range starts at.
  - regex: '"(svelte"\s*:\s*"[\^~]?([0-4])|vite"\s*:\s*"[\^~]?([0-7])|typescript"\s*:\s*"[\^~]?([0-5])|@sveltejs/vite-plugin-svelte"\s*:\s*"[\^~]?([0-6]))(\.[\w.-]*)?"'
    regions: [string]
    file_has: '"@sveltejs/kit"\s*:'
examples:
  match:
    - file: package.json
      count: 2
      code: '{"devDependencies": {"@sveltejs/kit": "3.0.0", "typescript": "~5.9.0", "vite": "^7.0.0"}}'
  no_match:
    - file: package.json
      code: '{"devDependencies": {"@sveltejs/kit": "3.0.0", "svelte": "^5.0.0", "vite": "^7.0.0 || ^8.0.0"}}'
