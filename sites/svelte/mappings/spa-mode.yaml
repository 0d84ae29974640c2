title: Building a single-page app
title_ja: SPA としてビルドする
category: ecosystem
order: 1090
name: ssr = false
keywords: [SPA, client-side rendering, adapter-static, disable SSR, CSR]
code: |
  // src/routes/+layout.js
  export const ssr = false;

  // In vite.config.js, with adapter-static:
  // adapter: adapter({ fallback: 'index.html' })
language: js
docs:
  - {label: "SvelteKit: Single-page apps", url: "https://svelte.dev/docs/kit/single-page-apps"}
patterns: [kit-hash-router]
from:
  react:
    name: React Router SPA mode
    keywords: [clientLoader, Vite SPA]
    code: |
      // react-router.config.js
      export default {
        ssr: false,
      };

      // Routes fetch their data in clientLoader
    language: jsx
    note: >-
      `load` in `+page.js` is your `clientLoader`. On a static host nothing named `.server.js` can run at request time, and the host must serve the fallback page for unknown paths.
    note_ja: >-
      `+page.js` の `load` が `clientLoader` に当たります。静的ホスティングでは `.server.js` のコードをリクエスト時に実行できません。また、未知のパスにはフォールバックページを返すようホストを設定します。
    docs:
      - {label: "React Router: Single page app", url: "https://reactrouter.com/how-to/spa"}
  vue:
    name: "ssr: false"
    keywords: [createWebHashHistory, client-side only]
    code: |
      // nuxt.config.js
      export default defineNuxtConfig({
        ssr: false,
      })

      // Then build with: nuxt generate
    language: js
    note: >-
      Two separate choices: `ssr` says where pages render, and the adapter says whether a server exists. For hash URLs, set `router: { type: 'hash' }` in the plugin's options instead.
    note_ja: >-
      設定は 2 つに分かれ、`ssr` は描画する場所を、アダプターはサーバーの有無を決めます。ハッシュ形式の URL にしたい場合は、代わりにプラグインのオプションで `router: { type: 'hash' }` を指定します。
    docs:
      - {label: "Nuxt: Rendering modes", url: "https://nuxt.com/docs/4.x/guide/concepts/rendering"}
  angular:
    name: RenderMode.Client
    keywords: [withHashLocation, provideClientHydration]
    code: |
      // The default without @angular/ssr. With it:
      export const serverRoutes: ServerRoute[] = [
        { path: '**', renderMode: RenderMode.Client },
      ];
    language: ts
    note: >-
      Angular starts as a single-page app and SvelteKit starts server-rendered. With an existing API behind it, this is the gentlest first step; you can turn `ssr` back on route by route once you have a server.
    note_ja: >-
      Angular は SPA が出発点ですが、SvelteKit はサーバーレンダリングが出発点です。既存の API があるなら、まずこの構成で移行するのが簡単です。サーバーを用意すれば、後からルート単位で `ssr` を有効にできます。
    docs:
      - {label: "Angular: Server-side rendering", url: "https://angular.dev/guide/ssr"}
