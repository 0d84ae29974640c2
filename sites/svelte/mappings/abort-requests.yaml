title: Cancelling a stale request
title_ja: 古いリクエストの中断
category: architecture
order: 770
name: getAbortSignal
keywords: [race condition, cancel fetch, AbortController, outdated response, リクエストの中断]
code: |
  <script>
    import { getAbortSignal } from 'svelte';
    let { id } = $props();

    const user = $derived(
      fetch(userUrl(id), { signal: getAbortSignal() })
        .then((response) => response.json()),
    );
  </script>

  {#await user then { name }}{name}{/await}
language: svelte
docs:
  - {label: "Svelte: getAbortSignal", url: "https://svelte.dev/docs/svelte/svelte#getAbortSignal"}
patterns: [get-abort-signal]
from:
  react:
    name: AbortController in an effect
    keywords: [AbortController, fetch in useEffect]
    code: |
      const [user, setUser] = useState(null);

      useEffect(() => {
        const controller = new AbortController();
        fetch(userUrl(id), { signal: controller.signal })
          .then((response) => response.json())
          .then(setUser, ignoreAbort);
        return () => controller.abort();
      }, [id]);
    language: jsx
    note: >-
      The signal aborts when the surrounding derived or effect reruns or is destroyed. Deriving the promise also removes the second piece of state. Unlike an effect, this also runs during server rendering, so use `load` for a SvelteKit page's data.
    note_ja: >-
      シグナルは、それを囲む派生値やエフェクトが再実行または破棄されると中断されます。Promise を派生値にすれば、結果を保持する状態も不要です。エフェクトと違ってサーバーレンダリング中にも実行されるため、SvelteKit のページのデータには `load` を使います。
    docs:
      - {label: "React: Fetching data with effects", url: "https://react.dev/reference/react/useEffect#fetching-data-with-effects"}
  vue:
    name: AbortController in a watcher
    keywords: [AbortController]
    code: |
      const { id } = defineProps(['id'])
      const user = ref(null)

      watchEffect((onCleanup) => {
        const controller = new AbortController()
        onCleanup(() => controller.abort())
        fetch(userUrl(id), { signal: controller.signal })
          .then((response) => response.json())
          .then((data) => (user.value = data), ignoreAbort)
      })
    language: js
    note: >-
      The controller and its cleanup collapse into one call. Make it while the derived or effect is running; from an event handler or a timer it throws.
    note_ja: >-
      コントローラーと後始末が 1 回の呼び出しにまとまります。呼べるのは派生値かエフェクトの実行中だけで、イベントハンドラーやタイマーから呼ぶと例外になります。
    docs:
      - {label: "Vue: Side effect cleanup", url: "https://vuejs.org/guide/essentials/watchers#side-effect-cleanup"}
  angular:
    name: httpResource
    keywords: [switchMap, HttpClient, abortSignal]
    code: |
      @Component({
        template: `
          @if (user.hasValue()) { {{ user.value().name }} }`,
      })
      export class UserName {
        id = input.required<string>();
        user = httpResource<User>(() => userUrl(this.id()));
      }
    language: ts
    note: >-
      You get the cancellation of `switchMap` only by passing the signal. And this is plain `fetch`: a 404 or 500 does not reject as it does with `HttpClient`, so check `response.ok`.
    note_ja: >-
      `switchMap` のような中断は、シグナルを渡したときだけ働きます。また素の `fetch` なので、`HttpClient` と違って 404 や 500 でも失敗扱いになりません。`response.ok` を確認してください。
    docs:
      - {label: "Angular: httpResource", url: "https://angular.dev/guide/http/http-resource"}
