title: Following an outside source
title_ja: 外部の値を購読する
category: architecture
order: 700
name: createSubscriber
keywords: [external store, subscribe, online status, browser API, event emitter]
code: |
  import { createSubscriber } from 'svelte/reactivity';

  const subscribe = createSubscriber((update) => {
    player.on('change', update);
    return () => player.off('change', update);
  });

  export function volume() {
    subscribe();
    return player.volume;
  }
language: js
docs:
  - {label: "Svelte: createSubscriber", url: "https://svelte.dev/docs/svelte/svelte-reactivity#createSubscriber"}
patterns: [create-subscriber]
from:
  react:
    name: useSyncExternalStore
    keywords: [getSnapshot]
    code: |
      function subscribe(update) {
        player.on('change', update);
        return () => player.off('change', update);
      }

      export const useVolume = () =>
        useSyncExternalStore(subscribe, () => player.volume);
    language: jsx
    note: >-
      The subscribe function is identical. The result is a normal function, reactive in markup and effects and a plain read elsewhere, and its return value need not be cached.
    note_ja: >-
      購読用の関数はまったく同じです。出来上がるのは普通の関数で、マークアップやエフェクトではリアクティブに、それ以外では単なる読み取りとして働きます。戻り値をキャッシュする必要もありません。
    docs:
      - {label: "React: useSyncExternalStore", url: "https://react.dev/reference/react/useSyncExternalStore"}
  vue:
    name: customRef
    keywords: [track and trigger]
    code: |
      const volume = customRef((track, trigger) => {
        player.on('change', trigger)
        onScopeDispose(() => player.off('change', trigger))
        return {
          get() {
            track()
            return player.volume
          },
        }
      })
    language: js
    note: >-
      `subscribe()` is `track` and `update` is `trigger`. Svelte also counts readers: it starts listening for the first one and stops after the last, so there is no scope to dispose.
    note_ja: >-
      `subscribe()` が `track`、`update` が `trigger` に当たります。Svelte は読み手の数も管理し、最初の読み手で購読を始めて最後の読み手がいなくなると止めるため、スコープの破棄は不要です。
    docs:
      - {label: "Vue: customRef", url: "https://vuejs.org/api/reactivity-advanced#customref"}
  angular:
    name: toSignal
    keywords: [fromEventPattern, rxjs-interop]
    code: |
      export class Controls {
        volume = toSignal(
          fromEvent(player, 'change').pipe(
            map(() => player.volume),
          ),
          { initialValue: player.volume },
        );
      }
    language: ts
    note: >-
      `toSignal` subscribes at once and stores each emission. This subscribes only while something reactive is reading, and reads the source directly, so it needs no initial value or injection context.
    note_ja: >-
      `toSignal` は即座に購読して値を保持します。こちらはリアクティブな読み手がいる間だけ購読し、値は元から直接読むため、初期値も注入コンテキストも要りません。
    docs:
      - {label: "Angular: RxJS interop", url: "https://angular.dev/ecosystem/rxjs-interop"}
