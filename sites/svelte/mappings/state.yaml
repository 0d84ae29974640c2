title: Local state
title_ja: ローカルな状態
category: syntax
order: 10
name: $state
keywords: [reactive variable, counter, ステート, component state, signal, 状態]
code: |
  <script>
    let count = $state(0);
  </script>

  <button onclick={() => count++}>
    Clicked {count} times
  </button>
language: svelte
docs:
  - {label: "Svelte: $state", url: "https://svelte.dev/docs/svelte/$state"}
patterns: [state]
from:
  react:
    name: useState
    keywords: [setState, this.state]
    code: |
      function Counter() {
        const [count, setCount] = useState(0);
        return (
          <button onClick={() => setCount(count + 1)}>
            Clicked {count} times
          </button>
        );
      }
    language: jsx
    note: >-
      There is no setter: assign, and the very next line reads the new value. The script runs once per instance, not once per render, so a handler never sees a stale `count`.
    note_ja: >-
      セッターはありません。代入すれば、すぐ次の行で新しい値を読めます。スクリプトはレンダーごとではなくインスタンスごとに一度だけ実行されるため、ハンドラーが古い `count` を参照することもありません。
    docs:
      - {label: "React: useState", url: "https://react.dev/reference/react/useState"}
  vue:
    name: ref
    keywords: [data, .value]
    code: |
      <script setup>
      const count = ref(0)
      </script>

      <template>
        <button @click="count++">
          Clicked {{ count }} times
        </button>
      </template>
    language: vue
    note: >-
      No `.value` and no import. The price is that `count` is not a box you can hand around: `f(count)` passes the current number, so pass `() => count` where you would have passed the ref.
    note_ja: >-
      `.value` もインポートも要りません。その代わり `count` は持ち運べる入れ物ではなく、`f(count)` で渡るのはその時点の数値です。ref を渡していた場面では `() => count` を渡します。
    docs:
      - {label: "Vue: Reactivity fundamentals", url: "https://vuejs.org/guide/essentials/reactivity-fundamentals"}
  angular:
    name: signal
    keywords: [WritableSignal, signal.set]
    code: |
      @Component({
        template: `
          <button (click)="count.set(count() + 1)">
            Clicked {{ count() }} times
          </button>`,
      })
      export class Counter {
        count = signal(0);
      }
    language: ts
    note: >-
      It is a signal underneath, but the compiler writes the `()` and `.set()` for you. `$state` is a keyword rather than a function, so it can only initialise a variable or a class field.
    note_ja: >-
      内部はシグナルですが、`()` や `.set()` はコンパイラーが補います。`$state` は関数ではなくキーワードなので、変数かクラスフィールドの初期化にしか使えません。
    docs:
      - {label: "Angular: Signals", url: "https://angular.dev/guide/signals"}
