title: Animating between pages
title_ja: ページ間のアニメーション
category: ecosystem
order: 1170
name: onNavigate
keywords: [View Transitions API, page transition, route animation, ページ遷移アニメーション]
code: |
  <!-- src/routes/+layout.svelte -->
  <script>
    import { onNavigate } from '$app/navigation';
    let { children } = $props();

    onNavigate(({ complete, shallow }) => {
      if (shallow || !document.startViewTransition) return;
      return new Promise((proceed) => {
        document.startViewTransition(() => {
          proceed();
          return complete;
        });
      });
    });
  </script>

  {@render children()}
language: svelte
docs:
  - {label: "SvelteKit: onNavigate", url: "https://svelte.dev/docs/kit/$app-navigation#onNavigate"}
from:
  react:
    name: ViewTransition
    keywords: [addTransitionType]
    code: |
      import { ViewTransition } from 'react';

      // Animates updates made in a transition,
      // which includes the router's navigations
      export default function Layout({ children }) {
        return <ViewTransition>{children}</ViewTransition>;
      }
    language: jsx
    note: >-
      You call the browser's API yourself: the returned promise holds the page swap until the old view is captured. Name shared elements with the CSS `view-transition-name` property.
    note_ja: >-
      ブラウザーの API を自分で呼びます。返した Promise が、古い画面のキャプチャーが終わるまでページの切り替えを待たせます。共有する要素には CSS の `view-transition-name` で名前を付けます。
    docs:
      - {label: "React: ViewTransition", url: "https://react.dev/reference/react/ViewTransition"}
  vue:
    name: viewTransition option
    keywords: [pageTransition]
    code: |
      // nuxt.config.js
      export default defineNuxtConfig({
        experimental: { viewTransition: true },
      })
    language: js
    note: >-
      There is no switch, only this hook in the root layout. Nuxt skips the animation for people who prefer reduced motion; here you add that check or media query yourself.
    note_ja: >-
      設定項目はなく、ルートレイアウトにこのフックを書きます。Nuxt は動きを減らす設定のユーザーにはアニメーションを省きますが、SvelteKit ではその判定やメディアクエリを自分で追加します。
    docs:
      - {label: "Nuxt: Transitions", url: "https://nuxt.com/docs/4.x/getting-started/transitions"}
  angular:
    name: withViewTransitions
    keywords: [route animations]
    code: |
      export const appConfig: ApplicationConfig = {
        providers: [
          provideRouter(routes, withViewTransitions()),
        ],
      };
    language: ts
    note: >-
      These lines do what the router feature does, and your `::view-transition` CSS carries over. The hook fires after data has loaded, so the page does not freeze during the request.
    note_ja: >-
      この数行がルーターの機能と同じ働きをし、`::view-transition` の CSS はそのまま使えます。フックはデータの読み込み後に呼ばれるため、リクエスト中に画面が固まることはありません。
    docs:
      - {label: "Angular: Route transition animations", url: "https://angular.dev/guide/routing/route-transition-animations"}
