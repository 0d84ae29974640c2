title: Keeping state in the query string
title_ja: クエリ文字列に状態を持たせる
category: ecosystem
order: 870
name: page.url.searchParams
keywords: [search params, クエリパラメーター, filters in URL, クエリ文字列, query string]
code: |
  <script>
    import { goto } from '$app/navigation';
    import { page } from '$app/state';

    const sort = $derived(page.url.searchParams.get('sort'));

    function sortBy(key) {
      goto(`?sort=${key}`, { reset: false });
    }
  </script>
language: svelte
docs:
  - {label: "SvelteKit: $app/state", url: "https://svelte.dev/docs/kit/$app-state"}
patterns: [kit-app-state, kit3-goto-reset]
from:
  react:
    name: useSearchParams
    keywords: [searchParams]
    code: |
      const router = useRouter();
      const sort = useSearchParams().get('sort');

      function sortBy(key) {
        router.push(`?sort=${key}`, { scroll: false });
      }
    language: jsx
    note: >-
      `page.url` is read-only, so you change it by navigating; `reset: false` keeps both scroll and focus. Only the `load` functions that read that parameter, or the whole query, run again.
    note_ja: >-
      `page.url` は読み取り専用なので、変更は遷移で行います。`reset: false` でスクロール位置とフォーカスの両方が保たれます。再実行されるのは、そのパラメーターかクエリ全体を読んだ `load` 関数だけです。
    docs:
      - {label: "Next.js: useSearchParams", url: "https://nextjs.org/docs/app/api-reference/functions/use-search-params"}
  vue:
    name: route.query
    keywords: [useRouteQuery]
    code: |
      const route = useRoute()
      const router = useRouter()
      const sort = computed(() => route.query.sort)

      function sortBy(key) {
        router.push({ query: { sort: key } })
      }
    language: js
    note: >-
      You get a standard `URLSearchParams`, so a missing key is `null` and repeated keys need `getAll`. Without `reset: false`, the navigation scrolls to the top and takes focus out of the field.
    note_ja: >-
      標準の `URLSearchParams` なので、キーがなければ `null` になり、同じキーが複数ある場合は `getAll` を使います。`reset: false` を付けないと、遷移時に先頭へスクロールし、入力欄のフォーカスも外れます。
    docs:
      - {label: "Vue Router: Programmatic navigation", url: "https://router.vuejs.org/guide/essentials/navigation"}
  angular:
    name: queryParams
    keywords: [queryParamMap, queryParamsHandling]
    code: |
      export class Products {
        router = inject(Router);
        sort = input<string>(); // bound from ?sort=

        sortBy(sort: string) {
          this.router.navigate([], { queryParams: { sort } });
        }
      }
    language: ts
    note: >-
      There is no `queryParamsHandling: 'merge'`. To keep the other parameters, copy with `new URL(page.url.href)`, set the one you want, and pass that to `goto`.
    note_ja: >-
      `queryParamsHandling: 'merge'` はありません。他のパラメーターを残すには、`new URL(page.url.href)` で複製し、必要な値を設定してから `goto` に渡します。
    docs:
      - {label: "Angular: Query parameters", url: "https://angular.dev/guide/routing/read-route-state#query-parameters"}
