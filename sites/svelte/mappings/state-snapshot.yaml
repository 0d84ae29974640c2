title: Getting plain data out of state
title_ja: 状態からプレーンなデータを取り出す
category: syntax
order: 130
name: $state.snapshot
keywords: [unwrap proxy, DataCloneError, structuredClone, serialise state, plain object]
code: |
  <script>
    let { worker } = $props();
    let draft = $state({ title: '', tags: [] });

    function send() {
      worker.postMessage($state.snapshot(draft));
    }
  </script>
language: svelte
docs:
  - {label: "Svelte: $state", url: "https://svelte.dev/docs/svelte/$state"}
patterns: [state-raw-snapshot]
from:
  react:
    name: State as a snapshot
    keywords: [structuredClone]
    code: |
      const [draft] = useState({ title: '', tags: [] });

      function send() {
        worker.postMessage(draft);
      }
    language: jsx
    note: >-
      React state is already a plain, frozen-in-time value. Svelte's is a live proxy: `postMessage` and IndexedDB reject it, and an undo stack holding it would change along with it. Take a snapshot first.
    note_ja: >-
      React の状態は、その時点の値を表すプレーンなデータです。Svelte の状態は変化し続けるプロキシなので、`postMessage` や IndexedDB には渡せず、取り消し履歴に入れても一緒に変わってしまいます。先にスナップショットを取りましょう。
    docs:
      - {label: "React: State as a snapshot", url: "https://react.dev/learn/state-as-a-snapshot"}
  vue:
    name: toRaw
    keywords: [unref]
    code: |
      const draft = reactive({ title: '', tags: [] })

      function send() {
        worker.postMessage(toRaw(draft))
      }
    language: js
    note: >-
      `toRaw` hands back the object behind the proxy; `$state.snapshot` makes a deep copy. Nested proxies are unwrapped too, and editing the copy never touches your state.
    note_ja: >-
      `toRaw` はプロキシの元のオブジェクトを返しますが、`$state.snapshot` は深いコピーを作ります。ネストしたプロキシも外され、コピーを編集しても状態には影響しません。
    docs:
      - {label: "Vue: toRaw", url: "https://vuejs.org/api/reactivity-advanced#toraw"}
  angular:
    name: Reading a signal's value
    keywords: [structuredClone]
    code: |
      export class Editor {
        worker = input.required<Worker>();
        draft = signal({ title: '', tags: [] });

        send() {
          this.worker().postMessage(this.draft());
        }
      }
    language: ts
    note: >-
      Calling a signal gives plain data, but reading `$state` gives a proxy, which structured cloning refuses with a `DataCloneError`. `JSON.stringify` works on it without a snapshot.
    note_ja: >-
      シグナルを呼び出すとプレーンなデータが得られますが、`$state` から得られるのはプロキシで、構造化複製では `DataCloneError` になります。`JSON.stringify` ならスナップショットなしで使えます。
    docs:
      - {label: "Angular: Signals", url: "https://angular.dev/guide/signals"}
