title: Showing that a page is loading
title_ja: ページ遷移中の表示
category: ecosystem
order: 900
name: navigating
keywords: [progress bar, loading indicator, NProgress, route change, プログレスバー]
code: |
  <!-- src/routes/+layout.svelte -->
  <script>
    import { navigating } from '$app/state';
    let { children } = $props();
  </script>

  {#if navigating.to}<progress></progress>{/if}
  {@render children()}
language: svelte
docs:
  - {label: "SvelteKit: navigating", url: "https://svelte.dev/docs/kit/$app-state#navigating"}
patterns: [kit-app-state]
from:
  react:
    name: useNavigation
    keywords: [loading.js, loading.tsx, useLinkStatus]
    code: |
      export default function Root() {
        const navigation = useNavigation();
        return (
          <>
            {navigation.location && <progress />}
            <Outlet />
          </>
        );
      }
    language: jsx
    note: >-
      As in React Router, the old page stays until the new one has its data. There is no `loading.js` as in Next.js; for a skeleton, return an unawaited promise from `load`.
    note_ja: >-
      React Router と同様、新しいページのデータがそろうまで古いページが表示されたままです。Next.js の `loading.js` はないため、スケルトンを出すには `load` から await していない Promise を返します。
    docs:
      - {label: "React Router: Pending UI", url: "https://reactrouter.com/start/framework/pending-ui"}
  vue:
    name: NuxtLoadingIndicator
    keywords: [useLoadingIndicator]
    code: |
      <!-- app/app.vue -->
      <template>
        <NuxtLoadingIndicator />
        <NuxtPage />
      </template>
    language: vue
    note: >-
      You get the state and draw the bar yourself. Test `navigating.to`, because `navigating` is always an object. Nuxt hides its bar for quick navigations; do that with a CSS animation delay.
    note_ja: >-
      提供されるのは状態だけで、バーは自分で描きます。`navigating` は常にオブジェクトなので、`navigating.to` で判定します。Nuxt のように短い遷移で表示を省くには、CSS アニメーションを遅延させます。
    docs:
      - {label: "Nuxt: NuxtLoadingIndicator", url: "https://nuxt.com/docs/4.x/api/components/nuxt-loading-indicator"}
  angular:
    name: Router.currentNavigation
    keywords: [router events, NavigationStart, NavigationEnd]
    code: |
      @Component({
        imports: [RouterOutlet],
        template: `
          @if (router.currentNavigation()) {
            <progress></progress>
          }
          <router-outlet />`,
      })
      export class App {
        router = inject(Router);
      }
    language: ts
    note: >-
      There is no event stream to filter. `navigating` is the state in between, and `afterNavigate` replaces a `NavigationEnd` subscription for things like page-view tracking.
    note_ja: >-
      イベントのストリームを絞り込む必要はありません。遷移中の状態は `navigating` で分かり、ページビューの計測などで `NavigationEnd` を購読していた処理は `afterNavigate` に置き換えます。
    docs:
      - {label: "Angular: Lifecycle and events", url: "https://angular.dev/guide/routing/lifecycle-and-events"}
