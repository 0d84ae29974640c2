title: Side effects
title_ja: 副作用
category: syntax
order: 70
name: $effect
keywords: [エフェクト, run when state changes, react to changes, dependency array, 副作用]
code: |
  <script>
    let theme = $state('light');

    $effect(() => {
      localStorage.setItem('theme', theme);
    });
  </script>
language: svelte
docs:
  - {label: "Svelte: $effect", url: "https://svelte.dev/docs/svelte/$effect"}
patterns: [effect]
from:
  react:
    name: useEffect
    keywords: [componentDidUpdate, dependency array]
    code: |
      const [theme, setTheme] = useState('light');

      useEffect(() => {
        localStorage.setItem('theme', theme);
      }, [theme]);
    language: jsx
    note: >-
      The dependencies are the state read synchronously during the last run, including inside functions you call. Reads after an `await` or in a timer are not tracked. If the effect only sets other state, use `$derived`.
    note_ja: >-
      直前の実行中に同期的に読んだ状態が、呼び出した関数の中も含めて依存関係になります。`await` の後やタイマー内の読み取りは追跡されません。別の状態を設定するだけなら `$derived` を使います。
    docs:
      - {label: "React: useEffect", url: "https://react.dev/reference/react/useEffect"}
  vue:
    name: watchEffect
    keywords: [watchPostEffect, onUpdated, updated]
    code: |
      const theme = ref('light')

      watchEffect(() => {
        localStorage.setItem('theme', theme.value)
      })
    language: js
    note: >-
      The timing is that of `watchPostEffect`: the first run comes after mounting, later ones after the DOM updates. It never runs on the server, so `localStorage` needs no guard.
    note_ja: >-
      タイミングは `watchPostEffect` と同じで、初回はマウント後、以降は DOM の更新後です。サーバーでは実行されないため、`localStorage` をガードする必要はありません。
    docs:
      - {label: "Vue: watchEffect", url: "https://vuejs.org/guide/essentials/watchers#watcheffect"}
  angular:
    name: effect
    keywords: [afterRenderEffect]
    code: |
      export class Settings {
        theme = signal('light');

        constructor() {
          effect(() => {
            localStorage.setItem('theme', this.theme());
          });
        }
      }
    language: ts
    note: >-
      `$effect` runs after the DOM updates and only in the browser, which makes it nearer to `afterRenderEffect`. Like the injection context rule, it must be created while a component initialises, or inside `$effect.root`.
    note_ja: >-
      `$effect` は DOM の更新後にブラウザーでのみ動くため、むしろ `afterRenderEffect` に近い存在です。注入コンテキストの制約と似て、コンポーネントの初期化中か `$effect.root` の中で作る必要があります。
    docs:
      - {label: "Angular: effect", url: "https://angular.dev/api/core/effect"}
