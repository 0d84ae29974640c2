title: Running code for every request
title_ja: すべてのリクエストで処理を行う
category: ecosystem
order: 990
name: handle
keywords: [hooks.server.js, locals, ミドルウェア, server hook]
code: |
  // src/hooks.server.js
  export async function handle({ event, resolve }) {
    event.locals.requestId = crypto.randomUUID();
    const original = await resolve(event);

    // Copy it: a redirect's headers cannot be changed,
    // nor can those of a fetched response.
    const response = new Response(original.body, original);
    response.headers.set('x-id', event.locals.requestId);
    return response;
  }
language: js
docs:
  - {label: "SvelteKit: Hooks", url: "https://svelte.dev/docs/kit/hooks"}
patterns: [kit-get-request-event, kit3-type-imports]
from:
  react:
    name: proxy.js
    keywords: [middleware, middleware.ts, proxy.ts]
    code: |
      // proxy.js (middleware.js before Next.js 16)
      import { NextResponse } from 'next/server';

      export function proxy() {
        const response = NextResponse.next();
        response.headers.set('x-id', crypto.randomUUID());
        return response;
      }
    language: jsx
    note: >-
      `handle` wraps the rendering, so it sees the real response, and `locals` carries any object to `load` without smuggling it in headers. There is no matcher; test `event.route.id`, but not to guard a remote function, which must check for itself.
    note_ja: >-
      `handle` は描画全体を包むため実際のレスポンスを扱え、`locals` を使えばヘッダーを経由せずに任意のオブジェクトを `load` へ渡せます。マッチャーはないので、`event.route.id` で判定します。ただしリモート関数はこの方法では保護できず、関数の中での確認が必要です。
    docs:
      - {label: "Next.js: proxy.js", url: "https://nextjs.org/docs/app/api-reference/file-conventions/proxy"}
  vue:
    name: Server middleware
    keywords: [event.context, "server/middleware"]
    code: |
      // server/middleware/request-id.js
      export default defineEventHandler((event) => {
        event.context.requestId = crypto.randomUUID()
        setResponseHeader(event, 'x-id', event.context.requestId)
      })
    language: js
    note: >-
      `event.context` is `event.locals`. There is one hook rather than a folder, and it must return a response; chain several with `sequence`. Static files and prerendered pages bypass it.
    note_ja: >-
      `event.context` は `event.locals` に当たります。フォルダーではなく 1 つのフックで、必ずレスポンスを返します。複数の処理は `sequence` でつなぎます。静的ファイルとプリレンダリング済みのページは通りません。
    docs:
      - {label: "Nuxt: Server middleware", url: "https://nuxt.com/docs/4.x/directory-structure/server#server-middleware"}
  angular:
    name: Express middleware
    keywords: [middleware, REQUEST_CONTEXT]
    code: |
      // src/server.ts
      app.use((req, res, next) => {
        res.locals['requestId'] = crypto.randomUUID();
        res.setHeader('x-id', res.locals['requestId']);
        next();
      });
    language: ts
    note: >-
      `resolve` is a `next()` that returns the response. It handles incoming requests, so it is not an interceptor, and a client-side navigation that needs no server data never reaches it.
    note_ja: >-
      `resolve` は、レスポンスを返す `next()` のようなものです。受信するリクエストが対象なのでインターセプターとは別物で、サーバーのデータが不要なクライアント側の遷移では呼ばれません。
    docs:
      - {label: "Angular: Server-side rendering", url: "https://angular.dev/guide/ssr"}
