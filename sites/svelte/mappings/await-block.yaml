title: Showing the state of a promise
title_ja: Promise の状態を表示する
category: syntax
order: 450
name: "{#await}"
keywords: [loading, promise, ローディング, loading and error states, catch, spinner]
code: |
  {#await getUser(id)}
    <p>Loading…</p>
  {:then user}
    <p>{user.name}</p>
  {:catch error}
    <p>{error.message}</p>
  {/await}
language: svelte
docs:
  - {label: "Svelte: {#await}", url: "https://svelte.dev/docs/svelte/await"}
patterns: [async-components]
from:
  react:
    name: Loading and error state
    keywords: [isLoading, useSWR, SWR]
    code: |
      function User({ id }) {
        const { data, error } = useSWR(id, getUser);

        if (error) return <p>{error.message}</p>;
        if (!data) return <p>Loading…</p>;
        return <p>{data.name}</p>;
      }
    language: jsx
    note: >-
      Calling `getUser` in markup is safe: it runs again only when `id` changes, and a late answer to an older call is ignored. Nothing is cached, so two components make two requests.
    note_ja: >-
      マークアップで `getUser` を呼んでも安全です。再実行は `id` が変わったときだけで、古い呼び出しの遅れた応答は無視されます。キャッシュはないため、コンポーネントが 2 つあればリクエストも 2 回です。
    docs:
      - {label: "SWR: Getting started", url: "https://swr.vercel.app/docs/getting-started"}
  vue:
    name: useAsyncState
    keywords: [computedAsync, useLazyFetch]
    code: |
      <script setup>
      const { id } = defineProps(['id'])
      const { state, isLoading, error } =
        useAsyncState(() => getUser(id), null)
      </script>

      <template>
        <p v-if="isLoading">Loading…</p>
        <p v-else-if="error">{{ error.message }}</p>
        <p v-else>{{ state.name }}</p>
      </template>
    language: vue
    note: >-
      The three refs become three branches, and a new `id` refetches without a watcher. The server renders only the pending branch, so use a `load` function for content that must be in the HTML.
    note_ja: >-
      3 つの ref が 3 つの分岐になり、`id` が変わればウォッチャーなしで再取得されます。サーバーは待機中の分岐しか描画しないため、HTML に含めたい内容には `load` 関数を使います。
    docs:
      - {label: "VueUse: useAsyncState", url: "https://vueuse.org/core/useAsyncState"}
  angular:
    name: resource
    keywords: [async pipe, AsyncPipe, rxResource]
    code: |
      @Component({
        template: `
          @if (user.hasValue()) { <p>{{ user.value().name }}</p> }
          @else if (user.error(); as e) { <p>{{ e.message }}</p> }
          @else { <p>Loading…</p> }`,
      })
      export class User {
        id = input.required<string>();
        user = resource({
          params: () => this.id(),
          loader: ({ params }) => getUser(params),
        });
      }
    language: ts
    note: >-
      Any promise will do, and the state the expression reads acts as `params`. There is no `reload()`: keep the promise in `$state` and assign a new one. Observables need `firstValueFrom` first.
    note_ja: >-
      任意の Promise を渡せ、式が読んだ状態が `params` の役割を果たします。`reload()` はないので、Promise を `$state` に保持して新しいものを代入します。Observable は先に `firstValueFrom` で変換します。
    docs:
      - {label: "Angular: Resource", url: "https://angular.dev/guide/signals/resource"}
