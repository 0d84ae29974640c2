title: Cleaning up an effect
title_ja: エフェクトの後始末
category: syntax
order: 80
name: $effect teardown
keywords: [cleanup, setInterval, クリーンアップ, clear timer, remove listener, close connection, WebSocket]
code: |
  <script>
    let { delay } = $props();
    let ticks = $state(0);

    $effect(() => {
      const id = setInterval(() => ticks++, delay);
      return () => clearInterval(id);
    });
  </script>
language: svelte
docs:
  - {label: "Svelte: $effect", url: "https://svelte.dev/docs/svelte/$effect"}
patterns: [effect]
from:
  react:
    name: useEffect cleanup
    keywords: [useInterval, StrictMode]
    code: |
      const [ticks, setTicks] = useState(0);

      useEffect(() => {
        const id = setInterval(
          () => setTicks((t) => t + 1),
          delay,
        );
        return () => clearInterval(id);
      }, [delay]);
    language: jsx
    note: >-
      The returned function works the same way. `ticks` is read later, inside the timer, so it is neither stale nor a dependency. Nothing runs twice in development as it does under Strict Mode.
    note_ja: >-
      関数を返す仕組みは同じです。`ticks` は後からタイマー内で読まれるので、古い値にも依存関係にもなりません。Strict Mode のように開発時に 2 回実行されることもありません。
    docs:
      - {label: "React: Synchronizing with effects", url: "https://react.dev/learn/synchronizing-with-effects"}
  vue:
    name: onWatcherCleanup
    keywords: [onCleanup, onInvalidate]
    code: |
      const { delay } = defineProps(['delay'])
      const ticks = ref(0)

      watchEffect(() => {
        const id = setInterval(() => ticks.value++, delay)
        onWatcherCleanup(() => clearInterval(id))
      })
    language: js
    note: >-
      Return the cleanup instead of registering it. That rules out an `async` callback, which returns a promise; start the async work from inside a synchronous effect.
    note_ja: >-
      後始末は登録するのではなく、戻り値として返します。そのため Promise を返す `async` コールバックは使えません。非同期処理は同期的なエフェクトの中から開始します。
    docs:
      - {label: "Vue: Side effect cleanup", url: "https://vuejs.org/guide/essentials/watchers#side-effect-cleanup"}
  angular:
    name: effect onCleanup
    keywords: [onCleanup]
    code: |
      export class Ticker {
        delay = input(1000);
        ticks = signal(0);

        timer = effect((onCleanup) => {
          const id = setInterval(
            () => this.ticks.update((t) => t + 1),
            this.delay(),
          );
          onCleanup(() => clearInterval(id));
        });
      }
    language: ts
    note: >-
      The returned function runs before each rerun and on destruction. You get no `EffectRef`; to stop an effect by hand, create it in `$effect.root`, which returns a destroy function.
    note_ja: >-
      返した関数は、再実行の直前と破棄時に呼ばれます。`EffectRef` に当たるものは返らないため、手動で止めたい場合は、破棄用の関数を返す `$effect.root` の中で作成します。
    docs:
      - {label: "Angular: EffectCleanupRegisterFn", url: "https://angular.dev/api/core/EffectCleanupRegisterFn"}
