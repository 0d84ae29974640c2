title: Refreshing data after a change
title_ja: 変更後にデータを再取得する
category: ecosystem
order: 930
name: refreshAll
keywords: [invalidate, invalidateAll, refetch, revalidate, reload data, 再取得]
code: |
  <script>
    import { refreshAll } from '$app/navigation';

    async function archive(id) {
      await fetch(`/api/mail/${id}`, { method: 'DELETE' });
      await refreshAll();
    }
  </script>
language: svelte
docs:
  - {label: "SvelteKit: Rerunning load functions", url: "https://svelte.dev/docs/kit/load#Rerunning-load-functions"}
patterns: [kit3-refresh-all]
from:
  react:
    name: router.refresh
    keywords: [revalidatePath, revalidateTag, useRevalidator]
    code: |
      const router = useRouter();

      async function archive(id) {
        await fetch(`/api/mail/${id}`, { method: 'DELETE' });
        router.refresh();
      }
    language: jsx
    note: >-
      SvelteKit keeps no server cache to revalidate; this simply reruns the page's `load` functions. For something like a tag, call `depends('app:mail')` in `load` and `invalidate('app:mail')` here.
    note_ja: >-
      SvelteKit には再検証すべきサーバーキャッシュがなく、ページの `load` 関数を再実行するだけです。タグのように対象を絞るには、`load` で `depends('app:mail')` を、ここで `invalidate('app:mail')` を呼びます。
    docs:
      - {label: "Next.js: useRouter", url: "https://nextjs.org/docs/app/api-reference/functions/use-router"}
  vue:
    name: refreshNuxtData
    keywords: [refresh, clearNuxtData]
    code: |
      async function archive(id) {
        await $fetch(`/api/mail/${id}`, { method: 'DELETE' })
        await refreshNuxtData()
      }
    language: js
    note: >-
      The unit is a whole `load` function, not a key. `invalidate(url)` reruns the universal ones that fetched that URL; a server `load` has to declare its interest with `depends`.
    note_ja: >-
      再取得の単位はキーではなく `load` 関数全体です。`invalidate(url)` はその URL を取得したユニバーサルな `load` を再実行します。サーバー側の `load` では `depends` で依存を宣言します。
    docs:
      - {label: "Nuxt: refreshNuxtData", url: "https://nuxt.com/docs/4.x/api/utils/refresh-nuxt-data"}
  angular:
    name: resource.reload
    keywords: [reload, runGuardsAndResolvers, onSameUrlNavigation]
    code: |
      export class Inbox {
        http = inject(HttpClient);
        mail = httpResource<Mail[]>(() => '/api/mail');

        archive(id: number) {
          this.http.delete(`/api/mail/${id}`)
            .subscribe(() => this.mail.reload());
        }
      }
    language: ts
    note: >-
      You need no handle on whatever loaded the data, so an unread count in the layout refreshes too. Components stay mounted and just receive a new `data` prop.
    note_ja: >-
      データを読み込んだ側への参照は不要なので、レイアウトにある未読件数なども一緒に更新されます。コンポーネントはマウントされたまま、新しい `data` を受け取ります。
    docs:
      - {label: "Angular: Reloading", url: "https://angular.dev/guide/signals/resource#reloading"}
