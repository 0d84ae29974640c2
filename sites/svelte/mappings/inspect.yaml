title: Logging state changes
title_ja: 状態の変化をログに出す
category: syntax
order: 140
name: $inspect
keywords: [debug, console.log, デバッグ, devtools]
code: |
  <script>
    let filters = $state({ tag: 'all', page: 1 });

    $inspect(filters);
  </script>
language: svelte
docs:
  - {label: "Svelte: $inspect", url: "https://svelte.dev/docs/svelte/$inspect"}
patterns: [inspect, inspect-trace]
from:
  react:
    name: Logging during render
    keywords: [useDebugValue, React DevTools]
    code: |
      const [filters, setFilters] = useState({
        tag: 'all',
        page: 1,
      });

      console.log(filters);
    language: jsx
    note: >-
      A `console.log` in the script prints once, because the script runs once. `$inspect` prints on every change, nested ones included, and does nothing in production builds.
    note_ja: >-
      スクリプトは一度しか実行されないため、`console.log` も一度しか出力されません。`$inspect` はネストした値も含めて変更のたびに出力し、本番ビルドでは何もしません。
    docs:
      - {label: "React: React developer tools", url: "https://react.dev/learn/react-developer-tools"}
  vue:
    name: Debugging watcher
    keywords: [onTrigger, onTrack, onRenderTriggered]
    code: |
      const filters = reactive({ tag: 'all', page: 1 })

      watch(filters, () => console.log(toRaw(filters)), {
        immediate: true,
      })
    language: js
    note: >-
      `$inspect` is deep and prints plain values rather than proxies. For the question `onTrigger` answers, put `$inspect.trace()` first in an effect and it reports which state caused the run.
    note_ja: >-
      `$inspect` は深く追跡し、プロキシではなくプレーンな値を出力します。`onTrigger` のように原因を知りたいときは、エフェクトの先頭に `$inspect.trace()` を置くと、再実行のきっかけになった状態が表示されます。
    docs:
      - {label: "Vue: Reactivity debugging", url: "https://vuejs.org/guide/extras/reactivity-in-depth#reactivity-debugging"}
  angular:
    name: Logging effect
    keywords: [json pipe, JsonPipe, Angular DevTools]
    code: |
      export class Search {
        filters = signal({ tag: 'all', page: 1 });

        log = effect(() => console.log(this.filters()));
      }
    language: ts
    note: >-
      The literal port, an `$effect` that logs `filters`, misses `filters.page++` because it never reads that property. `$inspect` reads everything, and is stripped from production.
    note_ja: >-
      そのまま移植して `$effect` で `filters` を出力しても、プロパティを読んでいないため `filters.page++` には反応しません。`$inspect` はすべてを読み取り、本番ビルドでは取り除かれます。
    docs:
      - {label: "Angular: DevTools", url: "https://angular.dev/tools/devtools"}
