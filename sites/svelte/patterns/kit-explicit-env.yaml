id: kit-explicit-env
title: Declare environment variables in src/env.js
title_ja: 環境変数は src/env.js で宣言する
old_form: the $env modules
old_form_ja: $env モジュール
summary: Declare each variable once, saying whether it is public or static and how to validate it, then import it from `$app/env/private` or `$app/env/public`. In SvelteKit 3 the four `$env` modules lose every variable that is not declared.
summary_ja: 各変数の公開範囲、静的かどうか、検証方法を一か所で宣言し、`$app/env/private` か `$app/env/public` からインポートします。SvelteKit 3 では、宣言のない変数は 4 つの `$env` モジュールから読めなくなります。
notes: 'In SvelteKit 3 the old modules are deprecated, and hold only what `src/env.js` declares: any other variable fails the build if it comes from `$env/static`, and is `undefined` if it comes from `$env/dynamic`. A variable is private, required and read at start-up unless you say otherwise; for an optional one, give `schema: (value) => value`. From 2.63 until 3 this is only an opt-in experiment, `experimental.explicitEnvironmentVariables`, and before 2.70 `defineEnvVars` comes from `@sveltejs/kit/hooks`.'
notes_ja: 'SvelteKit 3 では従来のモジュールは非推奨で、`src/env.js` で宣言した変数しか含みません。宣言のない変数は、`$env/static` ではビルドエラーになり、`$env/dynamic` では `undefined` になります。指定がなければ変数は非公開かつ必須で、起動時に読み込まれます。省略可能にするには `schema: (value) => value` を指定します。2.63 以降の 2.x では `experimental.explicitEnvironmentVariables` で有効にする実験的機能で、2.70 より前は `defineEnvVars` を `@sveltejs/kit/hooks` からインポートします。'
keywords: [".env"]
since: sveltekit@3.0.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: deprecated
search_signatures: ["$env/static/", "$env/dynamic/"]
before: |
  import { DATABASE_URL } from '$env/static/private';
  import { PUBLIC_SHOP_NAME } from '$env/static/public';
replacement: |
  // src/env.js
  import { defineEnvVars } from '@sveltejs/kit/env';

  // Elsewhere:
  //   import { DATABASE_URL } from '$app/env/private';
  //   import { PUBLIC_SHOP_NAME } from '$app/env/public';
  export const variables = defineEnvVars({
    DATABASE_URL: { static: true },
    PUBLIC_SHOP_NAME: { public: true, static: true }
  });
replacement_language: js
docs:
  - {label: "Environment variables", url: "https://svelte.dev/docs/kit/environment-variables"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - regex: '(from|import\s*\()\s*["'']\$env/(static|dynamic)/(private|public)["'']'
    not_after: '[\w$.]'
adopted:
  - regex: 'from\s*["'']\$app/env/(private|public)["'']'
  - regex: 'defineEnvVars\('
examples:
  match:
    - file: demo.ts
      count: 2
      code: |
        import { KEY } from '$env/static/private';
        import { env } from "$env/dynamic/public";
  no_match:
    - file: demo.ts
      code: "declare module '$env/static/private' {}"
  adopted:
    - file: demo.ts
      code: "import { KEY } from '$app/env/private';"
