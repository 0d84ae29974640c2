id: kit2-dependencies
title: Raise the tools that SvelteKit 2 needs
title_ja: SvelteKit 2 に必要なツールのバージョンを上げる
old_form: dependencies too old for SvelteKit 2
old_form_ja: SvelteKit 2 には古すぎる依存パッケージ
summary: SvelteKit 2 needs Node 18.13, Svelte 4, Vite 5, TypeScript 5 and `@sveltejs/vite-plugin-svelte` 3.
summary_ja: SvelteKit 2 には Node 18.13、Svelte 4、Vite 5、TypeScript 5、`@sveltejs/vite-plugin-svelte` 3 が必要です。
notes: Raise them together with SvelteKit and its adapter. The project must now list the Vite plugin itself.
notes_ja: SvelteKit やアダプターと一緒に更新してください。Vite プラグインは、プロジェクト自身の依存に加える必要があります。
keywords: [minimum versions, peer dependencies, Node version]
since: sveltekit@2.0.0
removed_in: sveltekit@2.0.0
until: sveltekit@3.0.0
date_added: 2026-12-21
category: tooling
frameworks: [all]
urgency: removed
search_signatures: ["\"vite\"", "\"svelte\"", "\"typescript\"", "\"@sveltejs/vite-plugin-svelte\""]
before: |
  {
    "devDependencies": {
      "@sveltejs/kit": "^2.0.0",
      "svelte": "^3.59.0",
      "typescript": "^4.9.0",
      "vite": "^4.4.0"
    }
  }
replacement: |
  {
    "devDependencies": {
      "@sveltejs/kit": "^2.0.0",
      "svelte": "^4.0.0",
      "typescript": "^5.0.0",
      "vite": "^5.0.3"
    }
  }
replacement_language: json
docs:
  - {label: "Migrating to SvelteKit 2", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-2"}
tools:
  - {label: The official SvelteKit 2 migration, command: npx sv migrate sveltekit-2}
files: ["package.json"]
detect:
  # A range that cannot reach the minimum. The lock file may have more than a range starts at.
  - regex: '"(svelte"\s*:\s*"[\^~]?([0-3])|vite"\s*:\s*"[\^~]?([0-4])|typescript"\s*:\s*"[\^~]?([0-4])|@sveltejs/vite-plugin-svelte"\s*:\s*"[\^~]?([0-2]))(\.[\w.-]*)?"'
    regions: [string]
    file_has: '"@sveltejs/kit"\s*:'
examples:
  match:
    - file: package.json
      count: 2
      code: '{"devDependencies": {"@sveltejs/kit": "2.0.0", "svelte": "^3.59.0", "vite": "4"}}'
  no_match:
    - file: package.json
      code: '{"devDependencies": {"@sveltejs/kit": "2.0.0", "svelte": "^3.59.0 || ^4.0.0", "vite": "^10.0.0"}}'
