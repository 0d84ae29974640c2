title: Large data that is only replaced
title_ja: 丸ごと置き換える大きなデータ
category: syntax
order: 110
name: $state.raw
keywords: [shallow, immutable, no proxy, large array]
code: |
  <script>
    let rows = $state.raw([]);

    async function reload() {
      rows = await fetchRows();
    }
  </script>
language: svelte
docs:
  - {label: "Svelte: $state", url: "https://svelte.dev/docs/svelte/$state"}
patterns: [state-raw-snapshot]
from:
  react:
    name: State replaced as a whole
    keywords: [immutability, Object.is]
    code: |
      const [rows, setRows] = useState([]);

      async function reload() {
        setRows(await fetchRows());
      }
    language: jsx
    note: >-
      `$state.raw` is React's model exactly: mutation is ignored and only a new value counts. It suits big API responses, and lets reducers and other immutable code move over untouched.
    note_ja: >-
      `$state.raw` は React と同じモデルで、中身の書き換えは無視され、新しい値の代入だけが反映されます。大きな API レスポンスに向いており、リデューサーなどイミュータブル前提のコードもそのまま移せます。
    docs:
      - {label: "React: Updating objects in state", url: "https://react.dev/learn/updating-objects-in-state"}
  vue:
    name: shallowRef
    keywords: [triggerRef, markRaw, shallowReactive]
    code: |
      const rows = shallowRef([])

      async function reload() {
        rows.value = await fetchRows()
      }
    language: js
    note: >-
      There is no `triggerRef`, so assign a new array to announce a change. You will seldom miss `markRaw`: Svelte never proxies class instances such as a map or chart object.
    note_ja: >-
      `triggerRef` はないので、変更を伝えるには新しい配列を代入します。地図やチャートのようなクラスのインスタンスはもともとプロキシ化されないため、`markRaw` が必要になることはほぼありません。
    docs:
      - {label: "Vue: shallowRef", url: "https://vuejs.org/api/reactivity-advanced#shallowref"}
  angular:
    name: Signal equality
    keywords: [equal]
    code: |
      export class Report {
        rows = signal<Row[]>([]);

        async reload() {
          this.rows.set(await fetchRows());
        }
      }
    language: ts
    note: >-
      This, not plain `$state`, is the literal twin of `signal()`: compared by reference, with no proxy. Use it for data you never edit in place and skip the cost of tracking every property.
    note_ja: >-
      `signal()` に厳密に対応するのは、通常の `$state` ではなくこちらです。プロキシを作らず参照で比較します。部分的に書き換えないデータに使えば、全プロパティを追跡するコストを省けます。
    docs:
      - {label: "Angular: Signal equality functions", url: "https://angular.dev/guide/signals#signal-equality-functions"}
