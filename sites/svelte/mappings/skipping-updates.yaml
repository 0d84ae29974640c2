title: Avoiding needless updates
title_ja: 不要な更新を避ける
category: architecture
order: 720
name: fine-grained updates
keywords: [performance, re-render, 再レンダリング, prevent re-render, memoise component, パフォーマンス]
code: |
  <script>
    let { rows } = $props();
    let picked = $state();
    const pick = (id) => (picked = id);
  </script>

  {#each rows as row (row.id)}
    <Row {row} active={row.id === picked} onpick={pick} />
  {/each}
language: svelte
docs:
  - {label: "Svelte: What are runes?", url: "https://svelte.dev/docs/svelte/what-are-runes"}
patterns: [options-accessors-immutable]
from:
  react:
    name: memo and useCallback
    keywords: [memo, React.memo, useCallback, React Compiler, shouldComponentUpdate, PureComponent]
    code: |
      const FastRow = memo(Row);

      function Table({ rows }) {
        const [picked, setPicked] = useState();
        const pick = useCallback((id) => setPicked(id), []);

        return rows.map((row) => (
          <FastRow key={row.id} row={row}
            active={row.id === picked} onPick={pick} />
        ));
      }
    language: jsx
    note: >-
      Delete both. React Compiler automates skipping re-renders, but Svelte has none to skip: functions are created once, and a change updates only the expressions that read it.
    note_ja: >-
      どちらも削除してください。React Compiler は再レンダーの省略を自動化しますが、Svelte にはそもそも再レンダーがありません。関数は一度だけ作られ、変更はそれを読む式だけを更新します。
    docs:
      - {label: "React: memo", url: "https://react.dev/reference/react/memo"}
      - {label: "React: useCallback", url: "https://react.dev/reference/react/useCallback"}
  vue:
    name: v-memo
    keywords: [v-once, Vapor Mode]
    code: |
      <template>
        <Row v-for="row in rows" :key="row.id"
          v-memo="[row, row.id === picked]"
          :row :active="row.id === picked"
          @pick="picked = $event" />
      </template>
    language: vue
    note: >-
      `v-memo` saves rebuilding virtual nodes, and Svelte builds none. Each row still re-evaluates its comparison, but only the two whose result changed touch the DOM.
    note_ja: >-
      `v-memo` は仮想ノードの再生成を省くものですが、Svelte は仮想ノードを作りません。比較は各行で再評価されますが、DOM が更新されるのは結果が変わった 2 行だけです。
    docs:
      - {label: "Vue: v-memo", url: "https://vuejs.org/api/built-in-directives#v-memo"}
  angular:
    name: OnPush change detection
    keywords: [OnPush, ChangeDetectionStrategy, ChangeDetectorRef, markForCheck, NgZone, zoneless]
    code: |
      @Component({
        // OnPush is the default from Angular 22
        imports: [Row],
        template: `@for (row of rows(); track row.id) {
          <app-row [row]="row" [active]="row.id === picked()"
            (pick)="picked.set($event)" />
        }`,
      })
      export class Table {
        rows = input.required<RowData[]>();
        picked = signal<number | null>(null);
      }
    language: ts
    note: >-
      Even with signals, Angular rechecks a dirty component's whole template. Svelte has no checking pass, so there is no strategy, zone or `markForCheck`: if something fails to update, it is not state.
    note_ja: >-
      Angular はシグナルを使っていても、変更のあったコンポーネントのテンプレート全体を再確認します。Svelte には変更検知の走査がなく、戦略も Zone も `markForCheck` もありません。更新されない値があれば、状態になっていないのが原因です。
    docs:
      - {label: "Angular: Skipping subtrees", url: "https://angular.dev/best-practices/skipping-subtrees"}
