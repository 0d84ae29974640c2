title: Environment variables
title_ja: 環境変数
category: ecosystem
order: 1060
name: defineEnvVars
keywords: [env, secrets, "$app/env/private", "$app/env/public", ".env", process.env, API key, 環境変数]
code: |
  // src/env.js
  import { defineEnvVars } from '@sveltejs/kit/env';

  export const variables = defineEnvVars({
    DATABASE_URL: {},
    API_URL: { public: true },
  });

  // import { DATABASE_URL } from '$app/env/private';
  // import { API_URL } from '$app/env/public';
language: js
docs:
  - {label: "SvelteKit: Environment variables", url: "https://svelte.dev/docs/kit/environment-variables"}
patterns: [kit-explicit-env]
from:
  react:
    name: process.env
    keywords: [NEXT_PUBLIC_, import.meta.env]
    code: |
      // On the server only
      const databaseUrl = process.env.DATABASE_URL;

      // Inlined into the browser bundle at build time
      const apiUrl = process.env.NEXT_PUBLIC_API_URL;
    language: jsx
    note: >-
      A declaration, not a prefix, makes a variable public, and a missing one is an error rather than `undefined`. Even public values are read at start-up unless marked `static`, so one build can serve several environments.
    note_ja: >-
      変数を公開するかどうかは接頭辞ではなく宣言で決まり、未設定なら `undefined` ではなくエラーになります。`static` を指定しない限り公開する値も起動時に読まれるため、1 つのビルドを複数の環境で使えます。
    docs:
      - {label: "Next.js: Environment variables", url: "https://nextjs.org/docs/app/guides/environment-variables"}
  vue:
    name: useRuntimeConfig
    keywords: [runtimeConfig, import.meta.env]
    code: |
      // nuxt.config.js
      export default defineNuxtConfig({
        runtimeConfig: {
          databaseUrl: '', // NUXT_DATABASE_URL
          public: { apiUrl: '' }, // NUXT_PUBLIC_API_URL
        },
      })

      // useRuntimeConfig().public.apiUrl
    language: js
    note: >-
      Variables keep their real names and are imported, so they work outside components. Importing a private one into browser code fails the build, and a `schema` can validate or convert each value.
    note_ja: >-
      変数は実際の名前のままインポートするので、コンポーネントの外でも使えます。非公開の変数をブラウザー側のコードでインポートするとビルドが失敗します。`schema` で値の検証や変換もできます。
    docs:
      - {label: "Nuxt: Runtime config", url: "https://nuxt.com/docs/4.x/guide/going-further/runtime-config"}
  angular:
    name: environment.ts
    keywords: [environment, fileReplacements]
    code: |
      // src/environments/environment.ts, swapped for
      // each build configuration by fileReplacements
      export const environment = {
        apiUrl: 'https://api.example.com',
      };

      // Secrets cannot go here: the file is bundled
    language: ts
    note: >-
      Values come from the real environment or `.env`, so staging and production can share a build. They are private unless marked `public`; `static: true` gives Angular's build-time inlining.
    note_ja: >-
      値は実際の環境変数か `.env` から読まれるため、ステージングと本番で同じビルドを使えます。`public` を指定しない限り非公開で、`static: true` にすると Angular と同様にビルド時に埋め込まれます。
    docs:
      - {label: "Angular: Environments", url: "https://angular.dev/tools/cli/environments"}
