title: Protecting a page
title_ja: ページへのアクセスを制限する
category: ecosystem
order: 1000
name: redirect
keywords: [authentication, guard, 認証, リダイレクト, login required, protected route, authorization]
code: |
  // src/routes/account/+page.server.js
  import { redirect } from '@sveltejs/kit';

  export function load({ locals }) {
    if (!locals.user) redirect(303, '/login');
    return { name: locals.user.name };
  }
language: js
docs:
  - {label: "SvelteKit: Redirects", url: "https://svelte.dev/docs/kit/load#Redirects"}
  - {label: "SvelteKit: Auth", url: "https://svelte.dev/docs/kit/auth"}
patterns: [kit-error-redirect-no-throw, kit3-external-redirect]
from:
  react:
    name: redirect
    keywords: [protected route, Navigate]
    code: |
      // app/account/page.jsx
      import { redirect } from 'next/navigation';

      export default async function Account() {
        const user = await getUser();
        if (!user) redirect('/login');
        return <h1>{user.name}</h1>;
      }
    language: jsx
    note: >-
      It throws in both, so keep it out of `try`; here the status comes first. Form actions run before `load` and need their own check. Another origin requires the `external` option.
    note_ja: >-
      どちらも例外を投げるので `try` の外で呼びます。SvelteKit では最初の引数がステータスです。フォームアクションは `load` より先に動くため、別途確認が必要です。別のオリジンへは `external` オプションを指定します。
    docs:
      - {label: "Next.js: redirect", url: "https://nextjs.org/docs/app/api-reference/functions/redirect"}
  vue:
    name: Route middleware
    keywords: [defineNuxtRouteMiddleware, middleware, beforeEach, beforeEnter, navigation guards]
    code: |
      // app/middleware/auth.js, chosen with
      // definePageMeta({ middleware: 'auth' })
      export default defineNuxtRouteMiddleware(() => {
        const user = useState('user')
        if (!user.value) return navigateTo('/login')
      })
    language: js
    note: >-
      There is no route middleware; guard in `load`, or in `handle` for a whole section. A layout's `load` is not a safe substitute, because it does not rerun for every navigation beneath it.
    note_ja: >-
      ルートミドルウェアはないため、`load` で、区画全体なら `handle` でガードします。レイアウトの `load` は配下の遷移のたびに再実行されるわけではないので、代わりにはなりません。
    docs:
      - {label: "Nuxt: Middleware", url: "https://nuxt.com/docs/4.x/directory-structure/app/middleware"}
  angular:
    name: canActivate
    keywords: [CanActivateFn, canMatch, canActivateChild, route guard]
    code: |
      export const routes: Routes = [{
        path: 'account',
        component: Account,
        canActivate: [
          () => inject(Auth).user()
            ? true
            : inject(Router).parseUrl('/login'),
        ],
      }];
    language: ts
    note: >-
      This check runs on the server, so it protects the data and not only the view. Do not port `canActivateChild` to a layout's `load`: child loads run in parallel with it. Use the `handle` hook.
    note_ja: >-
      この確認はサーバーで動くため、画面だけでなくデータも保護できます。`canActivateChild` をレイアウトの `load` に移してはいけません。子の `load` が並列に動くためです。`handle` フックを使います。
    docs:
      - {label: "Angular: Route guards", url: "https://angular.dev/guide/routing/route-guards"}
