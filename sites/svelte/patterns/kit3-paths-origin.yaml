id: kit3-paths-origin
title: Set the site's origin in paths.origin
title_ja: サイトのオリジンは paths.origin で設定する
old_form: the prerender.origin option
old_form_ja: prerender.origin オプション
summary: "`paths.origin` names the app's public origin, and replaces `prerender.origin`."
summary_ja: アプリの公開オリジンは `paths.origin` で指定します。`prerender.origin` の後継です。
notes: The old option is removed. The new one is not limited to prerendering, so check preview deployments on other domains. Give a scheme and host, with no trailing slash. If you still have a `svelte.config.js`, move all of it into `sveltekit()` at once; SvelteKit 3 refuses the file.
notes_ja: 従来のオプションは削除されました。新しいオプションはプリレンダリング以外にも使われるため、別ドメインのプレビュー環境では動作を確認してください。スキームとホストだけを書き、末尾のスラッシュは付けません。`svelte.config.js` が残っている場合は、内容をすべて一度に `sveltekit()` へ移してください。SvelteKit 3 はこのファイルを受け付けません。
keywords: [ORIGIN variable, reverse proxy]
since: sveltekit@3.0.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: removed
search_signatures: ["prerender: {"]
before: |
  // vite.config.js
  import adapter from '@sveltejs/adapter-auto';
  import { sveltekit } from '@sveltejs/kit/vite';

  export default {
    plugins: [
      sveltekit({
        adapter: adapter(),
        prerender: { origin: 'https://example.org' }
      })
    ]
  };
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
        paths: { origin: 'https://example.org' }
      })
    ]
  };
replacement_language: js
docs:
  - {label: "Configuration", url: "https://svelte.dev/docs/kit/configuration"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect:
  - regex: 'prerender\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>origin)\s*[:,}]'
adopted:
  - regex: 'paths\s*:\s*\{[^{}]*\borigin\b'
examples:
  match:
    - file: svelte.config.js
      count: 1
      code: "export default { kit: { prerender: { entries: ['*'], origin: 'https://example.org' } } };"
  no_match:
    - file: svelte.config.js
      code: "export default { prerender: { crawl: true }, server: { origin: 'https://example.org' } };"
  adopted:
    - file: svelte.config.js
      code: 'export default { plugins: [sveltekit({ paths: { origin } })] };'
