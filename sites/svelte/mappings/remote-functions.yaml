title: Calling the server like a function
title_ja: サーバーを関数のように呼ぶ
category: ecosystem
order: 980
name: query (remote function)
keywords: [RPC, command, remote functions, リモート関数, server function, tRPC, type-safe API]
code: |
  // stock.remote.js (experimental)
  import { error } from '@sveltejs/kit';
  import { getRequestEvent, query } from '$app/server';
  import * as v from 'valibot';

  export const getStock = query(v.string(), (sku) => {
    // Guards on a path or in a layout do not reach here.
    if (!getRequestEvent().locals.user) error(401);
    return db.stock.count(sku);
  });

  // In a component: {await getStock(sku)}
language: js
docs:
  - {label: "SvelteKit: Remote functions", url: "https://svelte.dev/docs/kit/remote-functions"}
patterns: [kit-remote-functions, kit-query-batch]
from:
  react:
    name: Server Function
    keywords: [use server, Server Functions, tRPC, createServerFn]
    code: |
      // stock.js
      'use server';
      import * as v from 'valibot';

      export async function getStock(sku) {
        if (!(await getUser())) throw new Error('Sign in');
        return db.stock.count(v.parse(v.string(), sku));
      }
    language: jsx
    note: >-
      Server Functions are meant for mutations; SvelteKit has `query` for reads, with `command` and `form` for writes. Each is a public endpoint, so check the user inside. They need `experimental.remoteFunctions`.
    note_ja: >-
      Server Function は更新向けですが、SvelteKit には読み取り用の `query` と、書き込み用の `command`、`form` があります。どれも公開エンドポイントなので、中で権限を確認します。`experimental.remoteFunctions` の設定が必要です。
    docs:
      - {label: "React: Server Functions", url: "https://react.dev/reference/rsc/server-functions"}
  vue:
    name: Typed server route
    keywords: [getValidatedRouterParams, trpc-nuxt]
    code: |
      // server/api/stock/[sku].get.js
      export default defineEventHandler((event) => {
        if (!event.context.user) throw createError('Sign in')
        return db.stock.count(getRouterParam(event, 'sku'))
      })

      // In a component:
      // await useFetch(() => `/api/stock/${sku}`)
    language: js
    note: >-
      The nearest thing to `useFetch` in any component, with an import in place of a URL and the argument as the cache key. It needs `experimental.remoteFunctions`, and `experimental.async` for the `await`.
    note_ja: >-
      任意のコンポーネントで使える `useFetch` に最も近い機能で、URL の代わりにインポートし、引数がキャッシュのキーになります。`experimental.remoteFunctions` と、`await` のための `experimental.async` が必要です。
    docs:
      - {label: "Nuxt: Server", url: "https://nuxt.com/docs/4.x/directory-structure/server"}
  angular:
    name: API client service
    keywords: [data service, http.get]
    code: |
      @Service()
      export class Stock {
        http = inject(HttpClient);

        // The endpoint is written separately
        get(sku: string) {
          return this.http.get<number>(`/api/stock/${sku}`);
        }
      }
    language: ts
    note: >-
      One definition is both endpoint and client, so the type is inferred rather than asserted with `get<number>`. Equal calls on a page share one request. It is experimental, and needs a running SvelteKit server.
    note_ja: >-
      1 つの定義がエンドポイントとクライアントを兼ねるため、型は `get<number>` のような自己申告ではなく推論されます。ページ内の同じ呼び出しは 1 回のリクエストにまとまります。実験的な機能で、SvelteKit のサーバーが必要です。
    docs:
      - {label: "Angular: Making requests", url: "https://angular.dev/guide/http/making-requests"}
