title: Using an RxJS observable
title_ja: RxJS の Observable を使う
category: architecture
order: 710
name: $store
keywords: [RxJS, store contract, auto-subscription, stream subscription, Subject, オブザーバブル]
code: |
  <script>
    // prices is a BehaviorSubject
    import { prices } from './feed.js';
  </script>

  <p>Latest: {$prices}</p>
language: svelte
docs:
  - {label: "Svelte: Stores", url: "https://svelte.dev/docs/svelte/stores"}
patterns: [svelte-ts-modules]
from:
  react:
    name: Subscribing in an effect
    keywords: [useObservable, Observable]
    code: |
      function Latest() {
        const [price, setPrice] = useState(prices.value);
        useEffect(() => {
          const sub = prices.subscribe(setPrice);
          return () => sub.unsubscribe();
        }, []);
        return <p>Latest: {price}</p>;
      }
    language: jsx
    note: >-
      A `$` before anything with a fitting `subscribe` method subscribes and unsubscribes for you. This is Svelte's store contract, and the reason your own variables cannot start with `$`.
    note_ja: >-
      所定の `subscribe` メソッドを持つ値に `$` を付けると、購読と解除が自動で行われます。これが Svelte のストアの規約で、自分の変数名を `$` で始められない理由でもあります。
    docs:
      - {label: "React: Connecting to an external system", url: "https://react.dev/reference/react/useEffect#connecting-to-an-external-system"}
  vue:
    name: useObservable
    keywords: [Observable, "@vueuse/rxjs"]
    code: |
      <script setup>
      import { useObservable } from '@vueuse/rxjs'
      import { prices } from './feed.js'

      const price = useObservable(prices)
      </script>

      <template><p>Latest: {{ price }}</p></template>
    language: vue
    note: >-
      No adapter is needed. The prefix works only in `.svelte` files, on top-level variables. A Svelte "store" means this subscribable value, not a Pinia-like container.
    note_ja: >-
      アダプターは不要です。この接頭辞は `.svelte` ファイルのトップレベルの変数にだけ使えます。Svelte の「ストア」はこのような購読可能な値を指し、Pinia のような入れ物のことではありません。
    docs:
      - {label: "VueUse: useObservable", url: "https://vueuse.org/rxjs/useObservable"}
  angular:
    name: Observable with the async pipe
    keywords: [Observable, BehaviorSubject, Subject, takeUntilDestroyed]
    code: |
      @Component({
        imports: [AsyncPipe],
        template: `<p>Latest: {{ prices | async }}</p>`,
      })
      export class Latest {
        prices = inject(Feed).prices;
      }
    language: ts
    note: >-
      Your streams can come with you. Unlike `| async`, every `$prices` in a component shares one subscription and works in the script too; it is `undefined` until the first emission.
    note_ja: >-
      既存のストリームはそのまま持ち込めます。`| async` と違い、コンポーネント内の `$prices` はすべて 1 つの購読を共有し、スクリプトでも使えます。最初の値が届くまでは `undefined` です。
    docs:
      - {label: "Angular: AsyncPipe", url: "https://angular.dev/api/common/AsyncPipe"}
