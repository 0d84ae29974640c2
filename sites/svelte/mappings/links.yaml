title: Links and the current page
title_ja: リンクと現在のページ
category: ecosystem
order: 850
name: <a href>
keywords: [active link, preload, リンク, anchor, navigation menu, highlight current page]
code: |
  <script>
    import { page } from '$app/state';
    const here = $derived(page.url.pathname === '/blog');
  </script>

  <a href="/blog" aria-current={here ? 'page' : undefined}>
    Blog
  </a>
language: svelte
docs:
  - {label: "SvelteKit: Link options", url: "https://svelte.dev/docs/kit/link-options"}
patterns: [kit-app-state, kit-resolve-asset]
from:
  react:
    name: Link
    keywords: ["next/link", NavLink, usePathname, useLocation]
    code: |
      function BlogLink() {
        const here = usePathname() === '/blog';
        return (
          <Link href="/blog"
            aria-current={here ? 'page' : undefined}>
            Blog
          </Link>
        );
      }
    language: jsx
    note: >-
      The router intercepts ordinary anchors, even those in rendered Markdown. The starter template preloads on hover rather than on entering the viewport; tune it with `data-sveltekit-preload-data`.
    note_ja: >-
      ルーターは、Markdown から生成されたものも含め、普通のアンカーを処理します。初期テンプレートでは、画面に入ったときではなくホバー時に先読みします。`data-sveltekit-preload-data` で調整できます。
    docs:
      - {label: "Next.js: Link", url: "https://nextjs.org/docs/app/api-reference/components/link"}
  vue:
    name: NuxtLink
    keywords: [RouterLink, router-link]
    code: |
      <template>
        <!-- Sets aria-current and an active class -->
        <NuxtLink to="/blog">Blog</NuxtLink>
      </template>
    language: vue
    note: >-
      A plain anchor navigates on the client, but nothing marks it active, so compare with `page.url`. In place of named routes, `resolve('/blog/[slug]', { slug })` from `$app/paths` builds a typed URL.
    note_ja: >-
      普通のアンカーでクライアント側の遷移になりますが、アクティブ表示は自動では付かないので `page.url` と比較します。名前付きルートの代わりに、`$app/paths` の `resolve('/blog/[slug]', { slug })` で型安全に URL を作れます。
    docs:
      - {label: "Nuxt: NuxtLink", url: "https://nuxt.com/docs/4.x/api/components/nuxt-link"}
  angular:
    name: routerLink
    keywords: [routerLinkActive]
    code: |
      <a routerLink="/blog" routerLinkActive
        [routerLinkActiveOptions]="{ exact: true }"
        ariaCurrentWhenActive="page">
        Blog
      </a>
    language: html
    note: >-
      Here `href` is the client-side link, and `data-sveltekit-reload` opts out. Relative links resolve against the URL as in any browser, not against the route that renders them.
    note_ja: >-
      `href` がそのままクライアント側のリンクになり、`data-sveltekit-reload` を付けると通常の遷移に戻ります。相対リンクは、描画元のルートではなく、ブラウザーの規則どおり現在の URL を基準に解決されます。
    docs:
      - {label: "Angular: Navigate to routes", url: "https://angular.dev/guide/routing/navigate-to-routes"}
