title: API endpoints
title_ja: API エンドポイント
category: ecosystem
order: 970
name: +server.js
keywords: [REST, API route, JSON, POST, webhook, backend, エンドポイント]
code: |
  // src/routes/api/posts/+server.js
  export async function GET({ url }) {
    const tag = url.searchParams.get('tag');
    return Response.json(await listPosts(tag));
  }
language: js
docs:
  - {label: "SvelteKit: +server", url: "https://svelte.dev/docs/kit/routing#server"}
patterns: [kit3-response-helpers]
from:
  react:
    name: Route Handler
    keywords: [route.js, route.ts, API routes, NextResponse]
    code: |
      // app/api/posts/route.js
      export async function GET(request) {
        const tag = request.nextUrl.searchParams.get('tag');
        return Response.json(await listPosts(tag));
      }
    language: jsx
    note: >-
      The argument is an event holding `request`, `url`, `params` and `cookies`, not the request itself. Unlike `route.js`, it can share a folder with a page; browsers asking for HTML get the page.
    note_ja: >-
      引数はリクエストそのものではなく、`request`、`url`、`params`、`cookies` を持つイベントです。`route.js` と違ってページと同じフォルダーに置け、HTML を求めるリクエストにはページが返ります。
    docs:
      - {label: "Next.js: route.js", url: "https://nextjs.org/docs/app/api-reference/file-conventions/route"}
  vue:
    name: defineEventHandler
    keywords: [server routes, Nitro, getQuery]
    code: |
      // server/api/posts.get.js
      export default defineEventHandler((event) => {
        const { tag } = getQuery(event)
        return listPosts(tag)
      })
    language: js
    note: >-
      The method is the export's name, not a file suffix, and you must return a `Response`. Callers get no inferred types as with `$fetch`; for that, use `load` or a remote function.
    note_ja: >-
      メソッドはファイル名の接尾辞ではなくエクスポート名で表し、必ず `Response` を返します。`$fetch` のような呼び出し側の型推論はないため、型が欲しい場合は `load` かリモート関数を使います。
    docs:
      - {label: "Nuxt: Server", url: "https://nuxt.com/docs/4.x/directory-structure/server"}
  angular:
    name: Express route in server.ts
    keywords: [server.ts, Express]
    code: |
      // src/server.ts, before the Angular handler
      app.get('/api/posts', async (req, res) => {
        res.json(await listPosts(req.query['tag']));
      });
    language: ts
    note: >-
      Endpoints use the same router as pages and the web's `Request` and `Response`, so they are not tied to Node. Express middleware does not plug in; its place is the `handle` hook.
    note_ja: >-
      エンドポイントはページと同じルーターと Web 標準の `Request`、`Response` を使うため、Node に縛られません。Express のミドルウェアはそのままでは使えず、その役割は `handle` フックが担います。
    docs:
      - {label: "Angular: Server-side rendering", url: "https://angular.dev/guide/ssr"}
