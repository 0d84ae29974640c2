title: Reading without subscribing
title_ja: 追跡せずに読む
category: syntax
order: 100
name: untrack
keywords: [ignore dependency, exclude dependency, infinite loop]
code: |
  <script>
    import { untrack } from 'svelte';
    let { url, cart } = $props();

    $effect(() => {
      logVisit(url, untrack(() => cart.length));
    });
  </script>
language: svelte
docs:
  - {label: "Svelte: untrack", url: "https://svelte.dev/docs/svelte/svelte#untrack"}
patterns: [effect]
from:
  react:
    name: useEffectEvent
    keywords: [exhaustive-deps, latest ref]
    code: |
      const onVisit = useEffectEvent((visited) => {
        logVisit(visited, cart.length);
      });

      useEffect(() => {
        onVisit(url);
      }, [url]);
    language: jsx
    note: >-
      React makes you list what counts; Svelte makes you mark what does not. Moving a read into a helper function hides nothing, since tracking follows calls. Only `untrack` does.
    note_ja: >-
      React では依存するものを列挙しますが、Svelte では依存させないものに印を付けます。追跡は関数呼び出しの先まで及ぶので、ヘルパー関数に移しても除外されません。`untrack` が必要です。
    docs:
      - {label: "React: useEffectEvent", url: "https://react.dev/reference/react/useEffectEvent"}
  vue:
    name: watch with an explicit source
    keywords: [watch source]
    code: |
      const { url, cart } = defineProps(['url', 'cart'])

      watch(
        () => url,
        () => logVisit(url, cart.length),
        { immediate: true },
      )
    language: js
    note: >-
      A `watch` callback is untracked by design, while all of an effect is tracked. To get the same split, read the sources first and wrap the rest of the body in `untrack`.
    note_ja: >-
      `watch` のコールバックはもともと追跡されませんが、エフェクトは全体が追跡対象です。同じように分けるには、先にソースを読み、残りの処理を `untrack` で包みます。
    docs:
      - {label: "Vue: watch vs watchEffect", url: "https://vuejs.org/guide/essentials/watchers#watch-vs-watcheffect"}
  angular:
    name: untracked
    keywords: [untracked signal]
    code: |
      export class Page {
        url = input.required<string>();
        cart = input.required<Item[]>();

        log = effect(() => {
          logVisit(this.url(), untracked(this.cart).length);
        });
      }
    language: ts
    note: >-
      Always pass a function, and keep the whole property path inside it. `untrack(() => cart).length` still subscribes to `length`, because each property of a state proxy is its own signal.
    note_ja: >-
      必ず関数を渡し、プロパティの参照まで含めてその中に書きます。状態のプロキシはプロパティごとがシグナルなので、`untrack(() => cart).length` では `length` が追跡されてしまいます。
    docs:
      - {label: "Angular: untracked", url: "https://angular.dev/api/core/untracked"}
