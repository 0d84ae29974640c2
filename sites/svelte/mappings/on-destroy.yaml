title: Releasing resources
title_ja: リソースの解放
category: architecture
order: 630
name: onDestroy
keywords: [unmount, teardown, 破棄, component removed, アンマウント]
code: |
  <script>
    import { onDestroy } from 'svelte';

    const unregister = registry.add('editor');
    onDestroy(unregister);
  </script>
language: svelte
docs:
  - {label: "Svelte: Lifecycle hooks", url: "https://svelte.dev/docs/svelte/lifecycle-hooks"}
from:
  react:
    name: Cleanup on unmount
    keywords: [componentWillUnmount, useUnmount]
    code: |
      useEffect(() => {
        const unregister = registry.add('editor');
        return unregister;
      }, []);
    language: jsx
    note: >-
      Because the script runs once, it may acquire something directly and release it in `onDestroy`. Both also happen during server rendering, unlike an effect; for browser-only resources, return a cleanup from `onMount`.
    note_ja: >-
      スクリプトは一度しか実行されないので、直接リソースを確保して `onDestroy` で解放できます。エフェクトと違い、どちらもサーバーレンダリング中にも実行されます。ブラウザー専用のリソースは `onMount` から後始末の関数を返します。
    docs:
      - {label: "React: useEffect", url: "https://react.dev/reference/react/useEffect"}
  vue:
    name: onUnmounted
    keywords: [onBeforeUnmount, unmounted, beforeDestroy, onScopeDispose]
    code: |
      const unregister = registry.add('editor')
      onUnmounted(unregister)
    language: js
    note: >-
      Vue never calls unmount hooks on the server, but Svelte does call `onDestroy` there. A `window.removeEventListener` in it will crash server rendering.
    note_ja: >-
      Vue はサーバーでアンマウント系のフックを呼びませんが、Svelte の `onDestroy` はサーバーでも呼ばれます。中で `window.removeEventListener` を使うと、サーバーレンダリングが失敗します。
    docs:
      - {label: "Vue: onUnmounted", url: "https://vuejs.org/api/composition-api-lifecycle#onunmounted"}
  angular:
    name: ngOnDestroy
    keywords: [OnDestroy, DestroyRef]
    code: |
      export class Editor {
        constructor() {
          const unregister = registry.add('editor');
          inject(DestroyRef).onDestroy(unregister);
        }
      }
    language: ts
    note: >-
      It is `DestroyRef.onDestroy` without the injection: call it as often as you like, from any helper. It must be called while the component initialises, not later from a handler.
    note_ja: >-
      注入の要らない `DestroyRef.onDestroy` のようなもので、どのヘルパーからでも何度でも呼べます。ただし呼べるのはコンポーネントの初期化中だけで、後からハンドラー内で呼ぶことはできません。
    docs:
      - {label: "Angular: ngOnDestroy", url: "https://angular.dev/guide/components/lifecycle#ngondestroy"}
