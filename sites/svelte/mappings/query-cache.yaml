title: Caching with TanStack Query
title_ja: TanStack Query によるキャッシュ
category: ecosystem
order: 1120
name: createQuery
keywords: [TanStack Query, server state, stale while revalidate, request cache, キャッシュ, SWR]
code: |
  <script>
    import { createQuery } from '@tanstack/svelte-query';
    let { id } = $props();

    const user = createQuery(() => ({
      queryKey: ['user', id],
      queryFn: () => getUser(id),
    }));
  </script>

  <p>{user.data?.name}</p>
language: svelte
docs:
  - {label: "TanStack Query: Svelte", url: "https://tanstack.com/query/latest/docs/framework/svelte/overview"}
from:
  react:
    name: useQuery
    keywords: [React Query, useMutation, RTK Query]
    code: |
      function User({ id }) {
        const { data } = useQuery({
          queryKey: ['user', id],
          queryFn: () => getUser(id),
        });
        return <p>{data?.name}</p>;
      }
    language: jsx
    note: >-
      The cache and options are the same library. Wrap the options in a function so that they follow `id`, and do not destructure the result, or `data` stays `undefined` for ever.
    note_ja: >-
      キャッシュもオプションも同じライブラリのものです。`id` に追従するようオプションは関数で包みます。結果を分割代入すると `data` が `undefined` のまま変わらないので注意してください。
    docs:
      - {label: "TanStack Query: React", url: "https://tanstack.com/query/latest/docs/framework/react/overview"}
  vue:
    name: useQuery
    keywords: [Vue Query, Pinia Colada]
    code: |
      <script setup>
      const { id } = defineProps(['id'])
      const { data } = useQuery({
        queryKey: ['user', toRef(() => id)],
        queryFn: () => getUser(id),
      })
      </script>

      <template><p>{{ data?.name }}</p></template>
    language: vue
    note: >-
      Instead of refs inside the key, the whole options object is a getter. The result is one reactive object, not a bag of refs, and the plugin becomes a `QueryClientProvider` in the root layout.
    note_ja: >-
      キーに ref を入れる代わりに、オプション全体をゲッターにします。結果は ref の集まりではなく 1 つのリアクティブなオブジェクトです。プラグインの代わりに、ルートレイアウトに `QueryClientProvider` を置きます。
    docs:
      - {label: "TanStack Query: Vue", url: "https://tanstack.com/query/latest/docs/framework/vue/overview"}
  angular:
    name: injectQuery
    keywords: [Angular Query, shareReplay]
    code: |
      @Component({ template: `<p>{{ user.data()?.name }}</p>` })
      export class User {
        id = input.required<string>();
        user = injectQuery(() => ({
          queryKey: ['user', this.id()],
          queryFn: () => getUser(this.id()),
        }));
      }
    language: ts
    note: >-
      The options function is the same; the results are properties, not signals to call. Create the `QueryClient` inside the root layout, not in a module, so server requests do not share a cache.
    note_ja: >-
      オプションを返す関数は同じで、結果は呼び出すシグナルではなくプロパティです。サーバーでリクエスト間にキャッシュが共有されないよう、`QueryClient` はモジュールではなくルートレイアウトの中で作ります。
    docs:
      - {label: "TanStack Query: Angular", url: "https://tanstack.com/query/latest/docs/framework/angular/overview"}
