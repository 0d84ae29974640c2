title: Values that do not affect the page
title_ja: 画面に影響しない値
category: syntax
order: 150
name: let
keywords: [non-reactive, instance variable, mutable ref, no re-render]
code: |
  <script>
    let timer;

    function saveSoon() {
      clearTimeout(timer);
      timer = setTimeout(save, 500);
    }
  </script>
language: svelte
docs:
  - {label: "Svelte: .svelte files", url: "https://svelte.dev/docs/svelte/svelte-files"}
patterns: [state]
from:
  react:
    name: Mutable ref
    keywords: [ref.current, useRef for values]
    code: |
      const timer = useRef(null);

      function saveSoon() {
        clearTimeout(timer.current);
        timer.current = setTimeout(save, 500);
      }
    language: jsx
    note: >-
      Nothing re-runs the script, so an ordinary variable lives as long as the component and needs no `.current`. In runes mode, the compiler warns if you change one that the markup reads.
    note_ja: >-
      スクリプトは再実行されないので、普通の変数がコンポーネントと同じ期間だけ存続し、`.current` も不要です。Runes モードでは、マークアップが読む普通の変数を書き換えるとコンパイラーが警告します。
    docs:
      - {label: "React: Referencing values with refs", url: "https://react.dev/learn/referencing-values-with-refs"}
  vue:
    name: Plain variable in setup
    keywords: [non-reactive variable]
    code: |
      let timer

      function saveSoon() {
        clearTimeout(timer)
        timer = setTimeout(save, 500)
      }
    language: js
    note: >-
      Identical, with one trap: a component that uses no rune at all compiles in legacy mode, where a top-level `let` is reactive. Set the `runes` compiler option to get one behaviour everywhere.
    note_ja: >-
      書き方は同じですが、落とし穴が 1 つあります。Rune を一切使わないコンポーネントはレガシーモードになり、トップレベルの `let` がリアクティブになります。コンパイラーの `runes` オプションで挙動を統一できます。
    docs:
      - {label: "Vue: script setup", url: "https://vuejs.org/api/sfc-script-setup"}
  angular:
    name: Private class field
    keywords: [class property]
    code: |
      export class Editor {
        private timer?: number;

        saveSoon() {
          clearTimeout(this.timer);
          this.timer = window.setTimeout(save, 500);
        }
      }
    language: ts
    note: >-
      Each instance gets its own variables, private unless exported. Unlike an Angular field, a plain variable is not picked up after an event handler runs: anything displayed should be `$state`.
    note_ja: >-
      変数はインスタンスごとに作られ、エクスポートしない限り非公開です。Angular のフィールドと違い、イベントハンドラーの実行後に変更が拾われることはないので、表示する値は `$state` にします。
    docs:
      - {label: "Angular: Components", url: "https://angular.dev/guide/components"}
