title: Configuring and deploying
title_ja: 設定とデプロイ
category: ecosystem
order: 1100
name: sveltekit() plugin options
keywords: [adapter, base path, vite.config.js, デプロイ, hosting, Docker, build settings, 設定, Vercel, Netlify]
code: |
  // vite.config.js
  import adapter from '@sveltejs/adapter-node';
  import { sveltekit } from '@sveltejs/kit/vite';

  // Every option goes here; svelte.config.js is not read.
  export default {
    plugins: [
      sveltekit({
        adapter: adapter(),
        paths: { base: '/shop' },
      }),
    ],
  };
language: js
docs:
  - {label: "SvelteKit: Configuration", url: "https://svelte.dev/docs/kit/configuration"}
  - {label: "SvelteKit: Adapters", url: "https://svelte.dev/docs/kit/adapters"}
patterns: [kit-vite-config]
from:
  react:
    name: next.config.js
    keywords: [basePath, output standalone]
    code: |
      // next.config.js
      export default {
        output: 'standalone',
        basePath: '/shop',
      };
    language: jsx
    note: >-
      The adapter decides what the build produces. `Link` adds `basePath` for you, but a plain anchor cannot, so build links with `resolve` from `$app/paths`.
    note_ja: >-
      ビルドの出力形式はアダプターが決めます。`Link` は `basePath` を自動で補いますが、普通のアンカーではそうならないため、リンクは `$app/paths` の `resolve` で組み立てます。
    docs:
      - {label: "Next.js: next.config.js", url: "https://nextjs.org/docs/app/api-reference/config/next-config-js"}
  vue:
    name: nuxt.config
    keywords: [defineNuxtConfig, Nitro preset, baseURL]
    code: |
      // nuxt.config.js
      export default defineNuxtConfig({
        nitro: { preset: 'node-server' },
        app: { baseURL: '/shop/' },
      })
    language: js
    note: >-
      An adapter is a Nitro preset that you install as a package, and `base` must not end in a slash. SvelteKit 3 no longer supports the `svelte.config.js` that older tutorials show.
    note_ja: >-
      アダプターは、パッケージとしてインストールする Nitro プリセットのようなものです。`base` の末尾にスラッシュは付けません。古い解説にある `svelte.config.js` は、SvelteKit 3 ではサポートされていません。
    docs:
      - {label: "Nuxt: Deployment", url: "https://nuxt.com/docs/4.x/getting-started/deployment"}
  angular:
    name: angular.json
    keywords: [baseHref, ng build, proxy.conf.json]
    code: |
      {
        "builder": "@angular/build:application",
        "options": {
          "baseHref": "/shop/",
          "outputMode": "server",
          "ssr": { "entry": "src/server.ts" }
        }
      }
    language: json
    note: >-
      Vite is no longer hidden behind a builder, so its plugins and `server.proxy` are yours to use. The adapter writes the server entry, and no `<base>` tag is involved.
    note_ja: >-
      Vite がビルダーの裏に隠れていないため、プラグインや `server.proxy` を直接使えます。サーバーのエントリーはアダプターが生成し、`<base>` タグは使いません。
    docs:
      - {label: "Angular: Workspace configuration", url: "https://angular.dev/reference/configs/workspace-config"}
