title: Error and not-found pages
title_ja: エラーページと 404
category: ecosystem
order: 1030
name: +error.svelte
keywords: ["404", "error()", エラー処理, not found, "500", catch-all, エラーページ]
code: |
  <!-- src/routes/+error.svelte; shown after
       error(404, 'No such post') in a load function -->
  <script>
    let { error } = $props();
  </script>

  <h1>{error.status}</h1>
  <p>{error.message}</p>
language: svelte
docs:
  - {label: "SvelteKit: Errors", url: "https://svelte.dev/docs/kit/errors"}
patterns: [kit3-error-props, kit3-error-signature]
from:
  react:
    name: not-found.js and error.js
    keywords: [notFound, error.js, error.tsx, not-found.tsx, useRouteError]
    code: |
      // app/not-found.jsx; shown after notFound()
      export default function NotFound() {
        return (
          <>
            <h1>404</h1>
            <p>No such post</p>
          </>
        );
      }
    language: jsx
    note: >-
      One file serves every status, and the nearest one up the tree is used. A message given to `error()` is shown; anything else you throw becomes "Internal Error", so details do not leak.
    note_ja: >-
      1 つのファイルがすべてのステータスを受け持ち、ツリーをさかのぼって最も近いものが使われます。`error()` に渡したメッセージは表示されますが、それ以外の例外は「Internal Error」になり、詳細は漏れません。
    docs:
      - {label: "Next.js: Error handling", url: "https://nextjs.org/docs/app/getting-started/error-handling"}
  vue:
    name: error.vue
    keywords: [createError, showError, clearError]
    code: |
      <!-- app/error.vue; shown after throw createError(...) -->
      <script setup>
      defineProps(['error'])
      </script>

      <template>
        <h1>{{ error.status }}</h1>
        <p>{{ error.message }}</p>
      </template>
    language: vue
    note: >-
      Nuxt's error page replaces the whole app; this one renders inside its layouts, and any folder can have its own. There is no `clearError`: following a link is enough.
    note_ja: >-
      Nuxt のエラーページはアプリ全体を置き換えますが、こちらはレイアウトの内側に描画され、フォルダーごとに用意できます。`clearError` はなく、リンクで移動するだけで解除されます。
    docs:
      - {label: "Nuxt: Error handling", url: "https://nuxt.com/docs/4.x/getting-started/error-handling"}
  angular:
    name: Wildcard route
    keywords: ["**", errorComponent, withNavigationErrorHandler]
    code: |
      @Component({
        template: `<h1>404</h1><p>No such post</p>`,
      })
      export class NotFound {}

      export const routes: Routes = [
        { path: '**', component: NotFound },
      ];
    language: ts
    note: >-
      Unknown URLs reach the root error page with no wildcard route. A failed `load` does too, at the URL that was asked for and with a real HTTP status, rather than cancelling the navigation.
    note_ja: >-
      存在しない URL は、ワイルドカードルートなしでルートのエラーページに届きます。`load` が失敗した場合も遷移は取り消されず、要求された URL のまま、正しい HTTP ステータスでエラーページが表示されます。
    docs:
      - {label: "Angular: Wildcards", url: "https://angular.dev/guide/routing/define-routes#wildcards"}
