title: Reusable stateful logic
title_ja: 状態を持つロジックの再利用
category: architecture
order: 680
name: function with runes
keywords: [カスタムフック, mixin, extract logic, ロジックの再利用, custom hook, composable]
code: |
  // toggle.svelte.js
  export function createToggle(initial = false) {
    let on = $state(initial);
    return {
      get on() { return on; },
      flip: () => (on = !on),
    };
  }
language: js
docs:
  - {label: "Svelte: .svelte.js files", url: "https://svelte.dev/docs/svelte/svelte-js-files"}
patterns: [svelte-ts-modules]
from:
  react:
    name: Custom hook
    keywords: [custom hooks, hooks, rules of hooks]
    code: |
      export function useToggle(initial = false) {
        const [on, setOn] = useState(initial);
        return { on, flip: () => setOn((v) => !v) };
      }
    language: jsx
    note: >-
      Call order does not matter, so a condition or a loop is fine; only an `$effect` inside would tie it to a component. It runs once, so return a getter, and read `toggle.on` rather than destructuring it.
    note_ja: >-
      呼び出し順の制約はなく、条件分岐やループの中でも使えます。中で `$effect` を使わなければコンポーネントの外でも呼べます。実行は一度きりなので、ゲッターを返し、使う側は分割代入せずに `toggle.on` と読みます。
    docs:
      - {label: "React: Reusing logic with custom hooks", url: "https://react.dev/learn/reusing-logic-with-custom-hooks"}
  vue:
    name: Composable
    keywords: [composables, mixins, toValue, toRef]
    code: |
      export function useToggle(initial = false) {
        const on = ref(initial)
        return { on, flip: () => (on.value = !on.value) }
      }
    language: js
    note: >-
      A returned ref survives destructuring; a getter does not, so `const { on } = createToggle()` is stuck at `false`. Keep the object, and accept reactive arguments as getter functions.
    note_ja: >-
      返された ref は分割代入しても機能しますが、ゲッターは違います。`const { on } = createToggle()` は `false` のまま変わりません。オブジェクトのまま使い、リアクティブな引数はゲッター関数で受け取ります。
    docs:
      - {label: "Vue: Composables", url: "https://vuejs.org/guide/reusability/composables"}
  angular:
    name: Function that returns signals
    keywords: [asReadonly, signal factory]
    code: |
      export function createToggle(initial = false) {
        const on = signal(initial);
        return {
          on: on.asReadonly(),
          flip: () => on.update((v) => !v),
        };
      }
    language: ts
    note: >-
      A getter with no setter is `asReadonly()`. The file must end in `.svelte.js` or `.svelte.ts`; in a plain `.ts` file the compiler never sees the rune and it fails at run time.
    note_ja: >-
      セッターのないゲッターが `asReadonly()` に当たります。ファイル名は `.svelte.js` か `.svelte.ts` で終わる必要があり、普通の `.ts` では Rune がコンパイルされず実行時に失敗します。
    docs:
      - {label: "Angular: Signals", url: "https://angular.dev/guide/signals"}
