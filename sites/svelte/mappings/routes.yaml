title: Defining a page
title_ja: ページの定義
category: ecosystem
order: 830
name: +page.svelte
keywords: [routing, router, ルーティング, file-based routing, add a page, route table]
code: |
  <!-- src/routes/about/+page.svelte -->
  <h1>About us</h1>
  <p>We make maps.</p>
language: svelte
docs:
  - {label: "SvelteKit: Routing", url: "https://svelte.dev/docs/kit/routing"}
from:
  react:
    name: page.js
    keywords: [page.tsx, App Router, React Router, Route, createBrowserRouter]
    code: |
      // app/about/page.jsx
      export default function About() {
        return (
          <>
            <h1>About us</h1>
            <p>We make maps.</p>
          </>
        );
      }
    language: jsx
    note: >-
      Folders are routes, as in the App Router, and `+` marks the special files. A page is not a Server Component: it renders on the server and again in the browser, so it can hold state but no secrets.
    note_ja: >-
      App Router と同じくフォルダーがルートになり、特別なファイルには `+` が付きます。ページは Server Component ではなく、サーバーとブラウザーの両方で動きます。状態は持てますが、秘密情報は置けません。
    docs:
      - {label: "Next.js: page.js", url: "https://nextjs.org/docs/app/api-reference/file-conventions/page"}
  vue:
    name: pages directory
    keywords: [Vue Router, createRouter, pages]
    code: |
      <!-- app/pages/about.vue -->
      <template>
        <h1>About us</h1>
        <p>We make maps.</p>
      </template>
    language: vue
    note: >-
      Every route is a folder; `about.svelte` would not be one. That lets a page's own components sit beside it without becoming URLs. Routes cannot be added at run time.
    note_ja: >-
      ルートは必ずフォルダーで、`about.svelte` と置いてもルートにはなりません。そのため、ページ専用のコンポーネントを URL にせず隣に置けます。実行時にルートを追加することはできません。
    docs:
      - {label: "Nuxt: Routing", url: "https://nuxt.com/docs/4.x/getting-started/routing"}
  angular:
    name: Routes array
    keywords: [Routes, provideRouter, RouterModule, loadComponent, loadChildren]
    code: |
      export const routes: Routes = [
        {
          path: 'about',
          loadComponent: () =>
            import('./about').then((m) => m.About),
        },
      ];
    language: ts
    note: >-
      The folder tree is the route table, and every page is lazy-loaded. The most specific route wins, not the first listed, so there is no order to get wrong.
    note_ja: >-
      フォルダー構成がそのままルート定義になり、すべてのページが遅延読み込みされます。先に書いたルートではなく最も具体的なルートが選ばれるため、順序を気にする必要はありません。
    docs:
      - {label: "Angular: Define routes", url: "https://angular.dev/guide/routing/define-routes"}
