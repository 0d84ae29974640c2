id: kit3-dependencies
title: Raise the tools that SvelteKit 3 needs
title_ja: SvelteKit 3 に必要なツールのバージョンを上げる
old_form: dependencies too old for SvelteKit 3
old_form_ja: SvelteKit 3 には古すぎる依存パッケージ
summary: SvelteKit 3 needs Node 22.17, Svelte 5.57.1, Vite 8.0.12, TypeScript 6 and `@sveltejs/vite-plugin-svelte` 7.
summary_ja: SvelteKit 3 には Node 22.17、Svelte 5.57.1、Vite 8.0.12、TypeScript 6、`@sveltejs/vite-plugin-svelte` 7 が必要です。
notes: Raise them together with SvelteKit and its adapter, and install again. Every other Vite plugin, and Vitest, must be a release that accepts Vite 8.
notes_ja: SvelteKit やアダプターと一緒に更新し、インストールし直してください。ほかの Vite プラグインや Vitest も、Vite 8 に対応したリリースにする必要があります。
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
      "typescript": "^6.0.2",
      "vite": "^8.0.12"
    }
  }
replacement_language: json
docs:
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
files: ["package.json"]
detect:
  # SvelteKit 3 cannot be installed beside these. A library's own peers, and leaving Svelte 4, are its owner's choice.
  - regex: '"vite"(?<colon>\s*:\s*)"(?<sign>[\^~]?)[0-7](\.[\w.-]*)?"'
    regions: [string]
    file_has: &kit '"@sveltejs/kit"\s*:'
    file_lacks: &choice '"peerDependencies"|"svelte"\s*:\s*"[\^~]?[0-4][."]'
    fix: '"vite"${colon}"${sign}8.0.12"'
  - regex: '"typescript"(?<colon>\s*:\s*)"(?<sign>[\^~]?)[0-5](\.[\w.-]*)?"'
    regions: [string]
    file_has: *kit
    file_lacks: *choice
    fix: '"typescript"${colon}"${sign}6.0.2"'
  - regex: '"@sveltejs/vite-plugin-svelte"(?<colon>\s*:\s*)"(?<sign>[\^~]?)[0-6](\.[\w.-]*)?"'
    regions: [string]
    file_has: *kit
    file_lacks: *choice
    fix: '"@sveltejs/vite-plugin-svelte"${colon}"${sign}7.0.0"'
  # A range that cannot reach the minimum. The lock file may have more than a range starts at.
  - regex: '"(svelte"\s*:\s*"[\^~]?([0-4])|vite"\s*:\s*"[\^~]?([0-7])|typescript"\s*:\s*"[\^~]?([0-5])|@sveltejs/vite-plugin-svelte"\s*:\s*"[\^~]?([0-6]))(\.[\w.-]*)?"'
    regions: [string]
    file_has: *kit
    not_fixed: A library's peer ranges, and the step from Svelte 4, are for the owner to decide.
examples:
  match:
    - file: package.json
      count: 2
      code: '{"devDependencies": {"@sveltejs/kit": "3.0.0", "typescript": "~5.9.0", "vite": "^7.0.0"}}'
      fixed: '{"devDependencies": {"@sveltejs/kit": "3.0.0", "typescript": "~6.0.2", "vite": "^8.0.12"}}'
    - file: package.json
      count: 1
      code: '{"devDependencies": {"@sveltejs/kit": "3.0.0", "@sveltejs/vite-plugin-svelte": "6.2.1"}}'
      fixed: '{"devDependencies": {"@sveltejs/kit": "3.0.0", "@sveltejs/vite-plugin-svelte": "7.0.0"}}'
    - file: package.json
      count: 1
      code: &library '{"devDependencies": {"@sveltejs/kit": "3.0.0"}, "peerDependencies": {"vite": "^7.0.0"}}'
      fixed: *library
  no_match:
    - file: package.json
      code: '{"devDependencies": {"@sveltejs/kit": "3.0.0", "svelte": "^5.0.0", "vite": "^7.0.0 || ^8.0.0"}}'
