title: One placeholder for several requests
title_ja: 複数の読み込みをまとめて待つ
category: architecture
order: 740
name: await in markup
keywords: [async, pending, 非同期, loading placeholder, suspense]
code: |
  <!-- Needs the experimental.async compiler option -->
  <svelte:boundary>
    <h1>{(await getUser(id)).name}</h1>
    <Posts posts={await getPosts(id)} />

    {#snippet pending()}
      <p>Loading…</p>
    {/snippet}
  </svelte:boundary>
language: svelte
docs:
  - {label: "Svelte: Await expressions", url: "https://svelte.dev/docs/svelte/await-expressions"}
patterns: [async-components, async-ssr]
from:
  react:
    name: Suspense and use
    keywords: [Suspense, use, useTransition, startTransition]
    code: |
      function Profile({ user, posts }) {
        return (
          <>
            <h1>{use(user).name}</h1>
            <Posts posts={use(posts)} />
          </>
        );
      }

      <Suspense fallback={<p>Loading…</p>}>
        <Profile user={userPromise} posts={postsPromise} />
      </Suspense>;
    language: jsx
    note: >-
      Still experimental. Promises can be created in place, with no cache. `pending` shows only the first time: later changes keep the old screen until they are ready, as if each were in `startTransition`.
    note_ja: >-
      まだ実験的な機能です。Promise はキャッシュなしでその場で作れます。`pending` が出るのは初回だけで、以降は `startTransition` で包んだときのように、準備ができるまで古い画面が保たれます。
    docs:
      - {label: "React: Suspense", url: "https://react.dev/reference/react/Suspense"}
  vue:
    name: <Suspense>
    keywords: [Suspense, async setup, top-level await]
    code: |
      <!-- Profile awaits getUser and getPosts in setup -->
      <template>
        <Suspense>
          <Profile :id />
          <template #fallback><p>Loading…</p></template>
        </Suspense>
      </template>
    language: vue
    note: >-
      Experimental on both sides. Vue's top-level `await` runs once, while an `await` in markup or `$derived` runs again when `id` changes. Independent ones in markup run in parallel.
    note_ja: >-
      どちらも実験的な機能です。Vue のトップレベル `await` は一度きりですが、マークアップや `$derived` の `await` は `id` が変わると再実行されます。マークアップ内の独立した `await` は並列に動きます。
    docs:
      - {label: "Vue: Suspense", url: "https://vuejs.org/guide/built-ins/suspense"}
  angular:
    name: Combining resources
    keywords: [forkJoin, combineLatest, isLoading]
    code: |
      <!-- user and posts are resources -->
      @if (user.hasValue() && posts.hasValue()) {
        <h1>{{ user.value().name }}</h1>
        <app-posts [posts]="posts.value()" />
      } @else {
        <p>Loading…</p>
      }
    language: html
    note: >-
      The boundary waits for every `await` below it, child components included, so you combine no flags. It is experimental; for later updates, `$effect.pending()` counts what is outstanding.
    note_ja: >-
      境界は子コンポーネントも含めた配下の `await` をすべて待つため、フラグを組み合わせる必要がありません。実験的な機能です。2 回目以降の更新では、`$effect.pending()` で未完了の数が分かります。
    docs:
      - {label: "Angular: Resource status", url: "https://angular.dev/guide/signals/resource#resource-status"}
