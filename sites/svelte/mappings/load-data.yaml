title: Loading a page's data
title_ja: ページのデータを読み込む
category: ecosystem
order: 910
name: load
keywords: [data fetching, "+page.server.js", データ取得, fetch before render, loader, API call]
code: |
  // src/routes/blog/[slug]/+page.server.js
  import { getPost } from '#lib/server/posts.js';

  export async function load({ params }) {
    return { post: await getPost(params.slug) };
  }

  // +page.svelte reads data.post from $props()
language: js
docs:
  - {label: "SvelteKit: Loading data", url: "https://svelte.dev/docs/kit/load"}
patterns: [kit-page-props, kit3-lib-import]
from:
  react:
    name: Async Server Component
    keywords: [Server Components, RSC, getServerSideProps, loader, useLoaderData]
    code: |
      // app/blog/[slug]/page.jsx
      import { getPost } from '@/lib/posts';

      export default async function Page({ params }) {
        const post = await getPost((await params).slug);
        return <h1>{post.title}</h1>;
      }
    language: jsx
    note: >-
      Fetching and rendering are two files, as with a React Router loader. A Server Component sends only its output, but everything `load` returns reaches the browser, so leave out private fields.
    note_ja: >-
      React Router のローダーと同様、取得と描画は別のファイルに分かれます。Server Component が送るのは描画結果だけですが、`load` の戻り値はすべてブラウザーに届くため、非公開のフィールドは除いてください。
    docs:
      - {label: "Next.js: Fetching data", url: "https://nextjs.org/docs/app/getting-started/fetching-data"}
  vue:
    name: useFetch
    keywords: [useAsyncData, asyncData]
    code: |
      <!-- app/pages/blog/[slug].vue -->
      <script setup>
      const { slug } = useRoute().params
      const { data: post } = await useFetch(`/api/posts/${slug}`)
      </script>

      <template><h1>{{ post.title }}</h1></template>
    language: vue
    note: >-
      Data belongs to the route, not to any component that asks. A server `load` can query the database with no API route between; name the file `+page.js` to run on both sides as `useFetch` does.
    note_ja: >-
      データは個々のコンポーネントではなくルートに属します。サーバー側の `load` なら API を挟まずデータベースに直接問い合わせられます。`useFetch` のように両側で動かすには、ファイル名を `+page.js` にします。
    docs:
      - {label: "Nuxt: Data fetching", url: "https://nuxt.com/docs/4.x/getting-started/data-fetching"}
  angular:
    name: Resolver
    keywords: [ResolveFn, resolve, TransferState]
    code: |
      export const routes: Routes = [{
        path: 'blog/:slug',
        component: PostPage,
        resolve: {
          post: (route: ActivatedRouteSnapshot) =>
            inject(Posts).get(route.params['slug']),
        },
      }];
    language: ts
    note: >-
      `load` is a resolver found by file name. This one runs only on the server, even for client-side navigation. Parent and child loads run in parallel, unlike resolvers, unless you `await parent()`.
    note_ja: >-
      `load` はファイル名で結び付くリゾルバーです。この例は、クライアント側の遷移でもサーバーでのみ実行されます。リゾルバーと違い、`await parent()` しない限り親子の `load` は並列に動きます。
    docs:
      - {label: "Angular: Data resolvers", url: "https://angular.dev/guide/routing/data-resolvers"}
