id: kit3-env-prefixes
title: Mark public variables one by one
title_ja: 公開する環境変数は 1 つずつ指定する
old_form: the env.publicPrefix and env.privatePrefix options
old_form_ja: env.publicPrefix と env.privatePrefix オプション
summary: 'A prefix no longer decides which variables are public, and SvelteKit 3 stops at `env.publicPrefix` and `env.privatePrefix`. Say `public: true` in `src/env.js`.'
summary_ja: 'どの環境変数を公開するかは接頭辞では決まらなくなり、SvelteKit 3 は `env.publicPrefix` や `env.privatePrefix` があると停止します。`src/env.js` で `public: true` を指定します。'
notes: Delete both options; `env.dir` stays. The variables can keep their names.
notes_ja: 両方のオプションを削除してください。`env.dir` は残ります。変数名は変えなくてかまいません。
keywords: [PUBLIC_ prefix]
since: sveltekit@3.0.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-21
category: tooling
frameworks: [all]
urgency: removed
search_signatures: ["publicPrefix", "privatePrefix"]
before: |
  // vite.config.js
  import adapter from '@sveltejs/adapter-auto';
  import { sveltekit } from '@sveltejs/kit/vite';

  export default {
    plugins: [
      sveltekit({
        adapter: adapter(),
        env: { publicPrefix: 'SHOP_' }
      })
    ]
  };
replacement: |
  // src/env.js
  import { defineEnvVars } from '@sveltejs/kit/env';

  export const variables = defineEnvVars({ SHOP_NAME: { public: true } });
replacement_language: js
docs:
  - {label: "Migrating to SvelteKit 3", url: "https://svelte.dev/docs/kit/migrating-to-sveltekit-3"}
files: ["{svelte,vite}.config.{js,ts,mjs,mts}"]
detect:
  - regex: '\benv\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>publicPrefix)\s*[:,}(]'
  - regex: '\benv\s*:\s*\{([^{}]|\{([^{}]|\{[^{}]*\})*\})*?\b(?<at>privatePrefix)\s*[:,}(]'
examples:
  match:
    - file: vite.config.js
      count: 2
      code: 'sveltekit({ env: { publicPrefix: ''A_'', privatePrefix: ''B_'' } });'
  no_match:
    - file: vite.config.js
      code: 'sveltekit({ env: { dir: ''..'' } });'
