title: Shared layouts
title_ja: 共通レイアウト
category: ecosystem
order: 840
name: +layout.svelte
keywords: [nested routes, レイアウト, navbar, sidebar, app shell, 共通レイアウト]
code: |
  <!-- src/routes/settings/+layout.svelte -->
  <script>
    import Tabs from './Tabs.svelte';
    let { children } = $props();
  </script>

  <Tabs />
  <main>{@render children()}</main>
language: svelte
docs:
  - {label: "SvelteKit: +layout", url: "https://svelte.dev/docs/kit/routing#layout"}
patterns: [snippets]
from:
  react:
    name: layout.js
    keywords: [layout.tsx, Outlet]
    code: |
      // app/settings/layout.jsx
      export default function Layout({ children }) {
        return (
          <>
            <Tabs />
            <main>{children}</main>
          </>
        );
      }
    language: jsx
    note: >-
      Nesting and `(group)` folders work as in Next.js. The root layout does not render `<html>`, which lives in `src/app.html`, and a page can leave its parents by being named `+page@.svelte`.
    note_ja: >-
      入れ子や `(group)` フォルダーは Next.js と同じです。`<html>` はルートレイアウトではなく `src/app.html` に書きます。ページを `+page@.svelte` という名前にすると、途中のレイアウトを飛ばせます。
    docs:
      - {label: "Next.js: layout.js", url: "https://nextjs.org/docs/app/api-reference/file-conventions/layout"}
  vue:
    name: Nested page outlet
    keywords: [NuxtLayout, NuxtPage, RouterView, router-view, layouts]
    code: |
      <!-- app/pages/settings.vue -->
      <template>
        <Tabs />
        <main><NuxtPage /></main>
      </template>
    language: vue
    note: >-
      One mechanism replaces both named layouts and parent pages. A page does not choose its layout; its folder does, so put pages that share one in a `(group)` folder, which adds nothing to the URL.
    note_ja: >-
      名前付きレイアウトと親ページが 1 つの仕組みにまとまります。レイアウトはページが選ぶのではなくフォルダーで決まるため、共有したいページは URL に影響しない `(group)` フォルダーにまとめます。
    docs:
      - {label: "Nuxt: NuxtPage", url: "https://nuxt.com/docs/4.x/api/components/nuxt-page"}
  angular:
    name: router-outlet
    keywords: [RouterOutlet, child routes]
    code: |
      // { path: 'settings', component: Layout, children }
      @Component({
        imports: [Tabs, RouterOutlet],
        template: `
          <app-tabs />
          <main><router-outlet /></main>`,
      })
      export class Layout {}
    language: ts
    note: >-
      The child route arrives as the `children` snippet, and the layout keeps its state while children change. There is only the one outlet: named, auxiliary outlets have no equivalent.
    note_ja: >-
      子ルートは `children` スニペットとして渡され、子が切り替わってもレイアウトの状態は保たれます。アウトレットは 1 つだけで、名前付きの補助アウトレットに当たるものはありません。
    docs:
      - {label: "Angular: Show routes with outlets", url: "https://angular.dev/guide/routing/show-routes-with-outlets"}
