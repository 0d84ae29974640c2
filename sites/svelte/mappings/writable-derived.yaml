title: State that resets when a prop changes
title_ja: props の変更でリセットされる状態
category: syntax
order: 60
name: assignable $derived
keywords: [override derived, sync state with prop, editable copy, writable computed]
code: |
  <script>
    let { options } = $props();
    let chosen = $derived(options[0]);

    const pick = (option) => (chosen = option);
  </script>
language: svelte
docs:
  - {label: "Svelte: $derived", url: "https://svelte.dev/docs/svelte/$derived"}
patterns: [writable-derived]
from:
  react:
    name: Adjusting state on a prop change
    keywords: [getDerivedStateFromProps]
    code: |
      const [chosen, pick] = useState(options[0]);
      const [previous, setPrevious] = useState(options);

      if (options !== previous) {
        setPrevious(options);
        pick(options[0]);
      }
    language: jsx
    note: >-
      A `$derived` declared with `let` can be assigned to. Your value holds until a dependency changes, then the expression takes over again, with no previous prop to remember.
    note_ja: >-
      `let` で宣言した `$derived` には代入できます。代入した値は依存先が変わるまで保たれ、その後は式の結果に戻ります。前回の props を覚えておく必要はありません。
    docs:
      - {label: "React: Adjusting some state when a prop changes", url: "https://react.dev/learn/you-might-not-need-an-effect#adjusting-some-state-when-a-prop-changes"}
  vue:
    name: ref reset by a watcher
    keywords: [sync prop to ref]
    code: |
      const { options } = defineProps(['options'])
      const chosen = ref(options[0])

      watch(() => options, () => {
        chosen.value = options[0]
      })

      const pick = (option) => (chosen.value = option)
    language: js
    note: >-
      Do not port the watcher as an `$effect`; one assignable `$derived` does both jobs. It is not a writable `computed`: assigning calls no setter and leaves `options` alone.
    note_ja: >-
      ウォッチャーを `$effect` に移植する必要はなく、代入可能な `$derived` 1 つで足ります。書き込み可能な `computed` とは別物で、代入してもセッターは呼ばれず、`options` も変わりません。
    docs:
      - {label: "Vue: Watchers", url: "https://vuejs.org/guide/essentials/watchers"}
  angular:
    name: linkedSignal
    keywords: [linked signal]
    code: |
      export class Shipping {
        options = input.required<string[]>();
        chosen = linkedSignal(() => this.options()[0]);

        pick(option: string) {
          this.chosen.set(option);
        }
      }
    language: ts
    note: >-
      Every `let` derived behaves like a `linkedSignal`; declare it `const` for a read-only one. There is no `previous` argument, so to keep a still-valid choice, store it in `$state` and derive from both.
    note_ja: >-
      `let` の派生値はすべて `linkedSignal` のように振る舞い、`const` にすれば読み取り専用になります。`previous` 引数はないため、有効な選択を引き継ぎたい場合は選択を `$state` に保存し、両方から派生させます。
    docs:
      - {label: "Angular: linkedSignal", url: "https://angular.dev/guide/signals/linked-signal"}
