title: Generating pages at build time
title_ja: ビルド時にページを生成する
category: ecosystem
order: 1070
name: prerender
keywords: [SSG, static site, entries, 静的生成, static export, プリレンダリング, static site generation]
code: |
  // src/routes/blog/[slug]/+page.server.js
  export const prerender = true;

  export async function entries() {
    const posts = await listPosts();
    return posts.map(({ slug }) => ({ slug }));
  }
language: js
docs:
  - {label: "SvelteKit: Prerender", url: "https://svelte.dev/docs/kit/page-options#prerender"}
from:
  react:
    name: generateStaticParams
    keywords: [getStaticProps, getStaticPaths, ISR]
    code: |
      // app/blog/[slug]/page.jsx
      export async function generateStaticParams() {
        const posts = await listPosts();
        return posts.map(({ slug }) => ({ slug }));
      }
    language: jsx
    note: >-
      Nothing is static unless you say so. The build follows links, so `entries` is needed only for pages nothing links to. Slugs it did not find are 404s unless you use `prerender = 'auto'`.
    note_ja: >-
      明示しない限り静的にはなりません。ビルドはリンクをたどるため、`entries` が必要なのはどこからもリンクされていないページだけです。見つからなかった slug は、`prerender = 'auto'` にしない限り 404 になります。
    docs:
      - {label: "Next.js: generateStaticParams", url: "https://nextjs.org/docs/app/api-reference/functions/generate-static-params"}
  vue:
    name: routeRules prerender
    keywords: [routeRules, nuxt generate]
    code: |
      // nuxt.config.js
      export default defineNuxtConfig({
        routeRules: { '/blog/**': { prerender: true } },
        hooks: {
          async 'prerender:routes'({ routes }) {
            for (const { slug } of await listPosts()) {
              routes.add(`/blog/${slug}`)
            }
          },
        },
      })
    language: js
    note: >-
      The rule is an export in the route, and one in a layout covers everything beneath it. There is no portable `swr` or `isr`: those depend on the adapter or on your cache headers.
    note_ja: >-
      ルールはルート内のエクスポートで指定し、レイアウトに書けば配下すべてに適用されます。環境を問わず使える `swr` や `isr` はなく、アダプターの機能かキャッシュヘッダーで対応します。
    docs:
      - {label: "Nuxt: Prerendering", url: "https://nuxt.com/docs/4.x/getting-started/prerendering"}
  angular:
    name: RenderMode.Prerender
    keywords: [getPrerenderParams, ServerRoute]
    code: |
      export const serverRoutes: ServerRoute[] = [{
        path: 'blog/:slug',
        renderMode: RenderMode.Prerender,
        async getPrerenderParams() {
          const posts = await listPosts();
          return posts.map(({ slug }) => ({ slug }));
        },
      }];
    language: ts
    note: >-
      There is no second route table. The result of `load` is saved as a file too, so later navigations call no API. A prerendered page cannot have form actions or read the query string in `load`.
    note_ja: >-
      サーバー用のルート定義を別に持つ必要はありません。`load` の結果もファイルに保存されるため、以降の遷移で API は呼ばれません。プリレンダリングするページでは、フォームアクションや `load` でのクエリ文字列の参照はできません。
    docs:
      - {label: "Angular: Server-side rendering", url: "https://angular.dev/guide/ssr"}
