title: Reading the DOM before it changes
title_ja: 更新前の DOM を読む
category: architecture
order: 640
name: $effect.pre
keywords: [scroll position, autoscroll, before paint]
code: |
  <script>
    let { messages } = $props();
    let wasAtEnd = true;

    $effect.pre(() => {
      messages.length; // rerun when one is added
      wasAtEnd = isScrolledToEnd();
    });
  </script>
language: svelte
docs:
  - {label: "Svelte: $effect", url: "https://svelte.dev/docs/svelte/$effect"}
patterns: [effect-pre]
from:
  react:
    name: getSnapshotBeforeUpdate
    keywords: [componentWillUpdate]
    code: |
      class Chat extends Component {
        getSnapshotBeforeUpdate() {
          return isScrolledToEnd();
        }
        componentDidUpdate(props, state, wasAtEnd) {
          this.wasAtEnd = wasAtEnd;
        }
      }
    language: jsx
    note: >-
      React offers this only to classes; `useLayoutEffect` is already too late. `$effect.pre` runs before the DOM is patched, and only for the state it reads, hence the bare `messages.length`.
    note_ja: >-
      React ではクラスでしか書けず、`useLayoutEffect` では間に合いません。`$effect.pre` は DOM の更新前に、自分が読んだ状態の変更に対してだけ実行されます。`messages.length` を単独で書いているのはそのためです。
    docs:
      - {label: "React: getSnapshotBeforeUpdate", url: "https://react.dev/reference/react/Component#getsnapshotbeforeupdate"}
  vue:
    name: onBeforeUpdate
    keywords: [beforeUpdate, flush pre]
    code: |
      defineProps(['messages'])
      let wasAtEnd = true

      onBeforeUpdate(() => {
        wasAtEnd = isScrolledToEnd()
      })
    language: js
    note: >-
      Svelte has no whole-component update to hook into, so name the state you care about. It also runs once before mounting, when `bind:this` variables are still unset.
    note_ja: >-
      Svelte にはコンポーネント全体の更新という単位がないため、対象の状態を明示します。マウント前にも一度実行され、その時点では `bind:this` の変数は未設定です。
    docs:
      - {label: "Vue: onBeforeUpdate", url: "https://vuejs.org/api/composition-api-lifecycle#onbeforeupdate"}
  angular:
    name: Effect before the view refreshes
    keywords: [ngDoCheck, DoCheck]
    code: |
      export class Chat {
        messages = input.required<Message[]>();
        wasAtEnd = true;

        measure = effect(() => {
          this.messages();
          this.wasAtEnd = isScrolledToEnd();
        });
      }
    language: ts
    note: >-
      A component's `effect()` runs before its template is refreshed, so `$effect.pre` is the one with matching timing. Read `length`, not only the array, or a `push` will be missed.
    note_ja: >-
      コンポーネントの `effect()` はテンプレートの更新前に実行されるため、タイミングが一致するのは `$effect.pre` です。配列だけでなく `length` も読まないと、`push` を見逃します。
    docs:
      - {label: "Angular: effect", url: "https://angular.dev/api/core/effect"}
