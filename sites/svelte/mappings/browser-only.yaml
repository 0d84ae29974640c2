title: Code for the browser only
title_ja: ブラウザー専用のコード
category: ecosystem
order: 1080
name: browser
keywords: [window is not defined, client only, document is not defined, skip SSR, hydration mismatch, localStorage]
code: |
  <script>
    import { browser } from '$app/env';
  </script>

  {#if browser}
    <p>Your screen is {screen.width}px wide</p>
  {/if}
language: svelte
docs:
  - {label: "SvelteKit: $app/env", url: "https://svelte.dev/docs/kit/$app-env"}
patterns: [kit3-app-env]
from:
  react:
    name: Client-only rendering
    keywords: [use client, typeof window, suppressHydrationWarning]
    code: |
      'use client';

      export function Screen() {
        const [mounted, setMounted] = useState(false);
        useEffect(() => setMounted(true), []);

        if (!mounted) return null;
        return <p>Your screen is {screen.width}px wide</p>;
      }
    language: jsx
    note: >-
      There is no `'use client'`, since every component is one. An `{#if}` that differs from the server's is repaired during hydration, so it needs no mounted flag.
    note_ja: >-
      すべてのコンポーネントがクライアントコンポーネントに当たるため、`'use client'` はありません。サーバーと結果が異なる `{#if}` はハイドレーション時に修復されるので、マウント済みのフラグも不要です。
    docs:
      - {label: "React: Displaying different content on the server and the client", url: "https://react.dev/reference/react/useEffect#displaying-different-content-on-the-server-and-the-client"}
  vue:
    name: <ClientOnly>
    keywords: [ClientOnly, import.meta.client, process.client]
    code: |
      <script setup>
      const width = import.meta.client ? screen.width : 0
      </script>

      <template>
        <ClientOnly>
          <p>Your screen is {{ width }}px wide</p>
        </ClientOnly>
      </template>
    language: vue
    note: >-
      One constant does both jobs, and `{:else}` is the fallback slot. It does not stop static imports: a library that touches `window` as it loads needs a dynamic `import()`.
    note_ja: >-
      1 つの定数が両方の役割を果たし、`{:else}` がフォールバックになります。静的なインポートは止められないため、読み込み時に `window` に触れるライブラリは動的な `import()` で読み込みます。
    docs:
      - {label: "Nuxt: ClientOnly", url: "https://nuxt.com/docs/4.x/api/components/client-only"}
  angular:
    name: isPlatformBrowser
    keywords: [PLATFORM_ID, isPlatformServer, isDevMode]
    code: |
      @Component({
        template: `@if (width) {
          <p>Your screen is {{ width }}px wide</p>
        }`,
      })
      export class Screen {
        browser = isPlatformBrowser(inject(PLATFORM_ID));
        width = this.browser ? screen.width : 0;
      }
    language: ts
    note: >-
      `browser` is fixed at build time and can be imported anywhere. Server rendering is on by default and has no emulated DOM, so code from a client-only Angular app often needs this guard.
    note_ja: >-
      `browser` はビルド時に決まる定数で、どこからでもインポートできます。サーバーレンダリングは既定で有効で、DOM のエミュレーションもないため、クライアント専用だった Angular のコードにはこのガードがよく必要になります。
    docs:
      - {label: "Angular: isPlatformBrowser", url: "https://angular.dev/api/common/isPlatformBrowser"}
