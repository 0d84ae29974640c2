title: Reporting unexpected errors
title_ja: 予期しないエラーを報告する
category: ecosystem
order: 1040
name: handleError
keywords: [logging, Sentry, monitoring, global error handler]
code: |
  // src/hooks.server.js (and hooks.client.js)
  export function handleError({ kind, error, event }) {
    if (kind === 'unknown') {
      report(error, event.url.pathname);
    }
  }
language: js
docs:
  - {label: "SvelteKit: handleError", url: "https://svelte.dev/docs/kit/hooks#handleError"}
patterns: [kit-observability]
from:
  react:
    name: onRequestError
    keywords: [instrumentation.js, onUncaughtError]
    code: |
      // instrumentation.js
      export async function onRequestError(error, request) {
        await report(error, request.path);
      }
    language: jsx
    note: >-
      SvelteKit 3 passes every error here, 404s and your own `error()` calls included, so filter on `kind`. The hook can also return the `message` that the error page shows.
    note_ja: >-
      SvelteKit 3 では、404 や自分で呼んだ `error()` も含めてすべてのエラーがここに届くため、`kind` で絞り込みます。エラーページに表示する `message` を返すこともできます。
    docs:
      - {label: "Next.js: instrumentation.js", url: "https://nextjs.org/docs/app/api-reference/file-conventions/instrumentation"}
  vue:
    name: vue:error hook
    keywords: [errorHandler, app.config.errorHandler]
    code: |
      // app/plugins/report.js
      export default defineNuxtPlugin((nuxtApp) => {
        const route = useRoute()
        nuxtApp.hook('vue:error', (error) => {
          report(error, route.path)
        })
      })
    language: js
    note: >-
      A Nuxt plugin runs on both sides; here the server and the browser each have a hooks file. Errors in event handlers do not arrive, so also listen for the window's `error` event.
    note_ja: >-
      Nuxt のプラグインは両側で動きますが、SvelteKit ではサーバーとブラウザーで別々のフックファイルを使います。イベントハンドラー内のエラーは届かないため、window の `error` イベントも監視してください。
    docs:
      - {label: "Nuxt: Vue errors", url: "https://nuxt.com/docs/4.x/getting-started/error-handling#vue-errors"}
  angular:
    name: ErrorHandler
    keywords: [provideBrowserGlobalErrorListeners]
    code: |
      // { provide: ErrorHandler, useClass: Reporter }
      @Injectable()
      export class Reporter implements ErrorHandler {
        location = inject(Location);

        handleError(error: unknown) {
          report(error, this.location.path());
        }
      }
    language: ts
    note: >-
      The same name with a narrower reach: it covers loading and rendering a route, not click handlers or stray promises. It must never throw, so guard the reporting call.
    note_ja: >-
      名前は同じでも範囲は狭く、対象はルートの読み込みと描画です。クリックハンドラーや未処理の Promise は含まれません。このフックは例外を投げてはいけないので、報告処理の失敗にも備えます。
    docs:
      - {label: "Angular: Error handling", url: "https://angular.dev/best-practices/error-handling"}
