title: Sets and maps
title_ja: Set と Map
category: syntax
order: 120
name: SvelteSet, SvelteMap
keywords: [SvelteSet, SvelteMap, SvelteDate, reactive Map, reactive Set]
code: |
  <script>
    import { SvelteSet } from 'svelte/reactivity';

    const picked = new SvelteSet();

    function toggle(id) {
      if (!picked.delete(id)) picked.add(id);
    }
  </script>
language: svelte
docs:
  - {label: "Svelte: svelte/reactivity", url: "https://svelte.dev/docs/svelte/svelte-reactivity"}
patterns: [reactive-builtins]
from:
  react:
    name: Set in state
    keywords: [Set, Map]
    code: |
      const [picked, setPicked] = useState(new Set());

      function toggle(id) {
        const next = new Set(picked);
        if (!next.delete(id)) next.add(id);
        setPicked(next);
      }
    language: jsx
    note: >-
      No copy per click: `has`, `size` and iteration are all reactive on a `SvelteSet`. It needs no `$state` around it unless you also reassign the variable.
    note_ja: >-
      クリックのたびにコピーする必要はありません。`SvelteSet` では `has`、`size`、反復処理がすべてリアクティブです。変数自体を再代入しない限り、`$state` で包む必要もありません。
    docs:
      - {label: "React: useState", url: "https://react.dev/reference/react/useState"}
  vue:
    name: reactive(new Set())
    keywords: [Set, Map]
    code: |
      const picked = reactive(new Set())

      function toggle(id) {
        if (!picked.delete(id)) picked.add(id)
      }
    language: js
    note: >-
      Vue proxies native collections; `$state(new Set())` does not, and `add` silently updates nothing. Use the Svelte classes, and note that objects stored in them are not made deeply reactive.
    note_ja: >-
      Vue は組み込みのコレクションもプロキシ化しますが、`$state(new Set())` はされず、`add` しても何も更新されません。専用のクラスを使ってください。格納したオブジェクトは深いリアクティブにはなりません。
    docs:
      - {label: "Vue: Reactivity fundamentals", url: "https://vuejs.org/guide/essentials/reactivity-fundamentals"}
  angular:
    name: Set in a signal
    keywords: [Set, Map, SelectionModel]
    code: |
      export class Picker {
        picked = signal(new Set<number>());

        toggle(id: number) {
          const next = new Set(this.picked());
          if (!next.delete(id)) next.add(id);
          this.picked.set(next);
        }
      }
    language: ts
    note: >-
      The collection is itself the signal, so you mutate it directly. The same module has reactive versions of `Map`, `Date`, `URL` and `URLSearchParams`.
    note_ja: >-
      コレクション自体がシグナルとして働くので、直接書き換えられます。同じモジュールには `Map`、`Date`、`URL`、`URLSearchParams` のリアクティブ版もあります。
    docs:
      - {label: "Angular: Signals", url: "https://angular.dev/guide/signals"}
