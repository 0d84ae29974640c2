title: Adding a header to API calls
title_ja: API 呼び出しにヘッダーを付ける
category: ecosystem
order: 1020
name: handleFetch
keywords: [interceptor, authorization header, HTTP client, axios, インターセプター]
code: |
  // src/hooks.server.js
  export function handleFetch({ event, request, fetch }) {
    if (request.url.startsWith('https://api.example.com/')) {
      const { token } = event.locals;
      request.headers.set('authorization', `Bearer ${token}`);
    }
    return fetch(request);
  }
language: js
docs:
  - {label: "SvelteKit: Hooks", url: "https://svelte.dev/docs/kit/hooks"}
from:
  react:
    name: Axios interceptor
    keywords: [axios, fetch wrapper]
    code: |
      export const api = axios.create({
        baseURL: 'https://api.example.com/',
      });

      api.interceptors.request.use(async (config) => {
        config.headers.authorization = `Bearer ${await token()}`;
        return config;
      });
    language: jsx
    note: >-
      The hook sees only the `fetch` that SvelteKit hands to `load`, actions and endpoints, while on the server. Axios and the global `fetch` go around it.
    note_ja: >-
      このフックが扱うのは、SvelteKit が `load`、アクション、エンドポイントに渡す `fetch` をサーバーで使った場合だけです。Axios やグローバルの `fetch` は経由しません。
    docs:
      - {label: "Axios: Interceptors", url: "https://axios-http.com/docs/interceptors"}
  vue:
    name: $fetch.create
    keywords: [onRequest, ofetch, useRequestFetch]
    code: |
      export default defineNuxtPlugin(() => {
        const token = useCookie('token')
        const api = $fetch.create({
          baseURL: 'https://api.example.com/',
          onRequest({ options: { headers } }) {
            headers.set('authorization', `Bearer ${token.value}`)
          },
        })
        return { provide: { api } }
      })
    language: js
    note: >-
      There is no custom instance to pass around: use the `fetch` argument of `load`. The hook runs only on the server, which keeps the token there, so make these calls from `+page.server.js`.
    note_ja: >-
      独自のインスタンスを持ち回る必要はなく、`load` の引数の `fetch` を使います。フックはサーバーでのみ動くためトークンは外に出ません。こうした呼び出しは `+page.server.js` から行います。
    docs:
      - {label: "Nuxt: Custom useFetch", url: "https://nuxt.com/docs/4.x/guide/recipes/custom-usefetch"}
  angular:
    name: HttpInterceptorFn
    keywords: [HttpInterceptor, withInterceptors, provideHttpClient]
    code: |
      export const auth: HttpInterceptorFn = (req, next) => {
        if (!req.url.startsWith('https://api.example.com/')) {
          return next(req);
        }
        const token = inject(Auth).token();
        return next(req.clone({
          setHeaders: { authorization: `Bearer ${token}` },
        }));
      };
    language: ts
    note: >-
      This is only the server half of an interceptor. Requests made in the browser do not pass through it, so a client-only app needs a small `fetch` wrapper of its own for tokens and retries.
    note_ja: >-
      これはインターセプターのサーバー側だけに当たります。ブラウザーからのリクエストは通らないため、クライアントだけのアプリでは、トークンや再試行のための小さな `fetch` ラッパーを自作します。
    docs:
      - {label: "Angular: Interceptors", url: "https://angular.dev/guide/http/interceptors"}
