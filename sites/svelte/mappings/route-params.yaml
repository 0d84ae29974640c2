title: Route parameters
title_ja: ルートパラメーター
category: ecosystem
order: 860
name: params prop
keywords: [dynamic route, slug, 動的ルート, path parameter]
code: |
  <!-- src/routes/blog/[slug]/+page.svelte -->
  <script>
    let { params } = $props();
  </script>

  <h1>Post: {params.slug}</h1>
language: svelte
docs:
  - {label: "SvelteKit: Routing", url: "https://svelte.dev/docs/kit/routing"}
  - {label: "SvelteKit: Advanced routing", url: "https://svelte.dev/docs/kit/advanced-routing"}
patterns: [kit-params-prop, kit3-define-params]
from:
  react:
    name: params
    keywords: [useParams, dynamic segments]
    code: |
      // app/blog/[slug]/page.jsx
      export default async function Post({ params }) {
        const { slug } = await params;
        return <h1>Post: {slug}</h1>;
      }
    language: jsx
    note: >-
      `params` is a plain object, and `[...rest]` gives one string, not an array. Going from one slug to another keeps the same component, so local state survives unless you wrap it in `{#key}`.
    note_ja: >-
      `params` は Promise ではなく普通のオブジェクトで、`[...rest]` は配列ではなく 1 つの文字列になります。slug が変わっても同じコンポーネントが使われるため、`{#key}` で囲まない限り状態は残ります。
    docs:
      - {label: "Next.js: Dynamic routes", url: "https://nextjs.org/docs/app/api-reference/file-conventions/dynamic-routes"}
  vue:
    name: useRoute
    keywords: [route.params, $route]
    code: |
      <!-- app/pages/blog/[slug].vue -->
      <script setup>
      const route = useRoute()
      </script>

      <template><h1>Post: {{ route.params.slug }}</h1></template>
    language: vue
    note: >-
      Nuxt remounts the page for each new slug; SvelteKit reuses it, so anything computed from `params` must be `$derived`. Deeper components can read `page.params` from `$app/state`.
    note_ja: >-
      Nuxt は slug が変わるとページを再マウントしますが、SvelteKit は再利用するため、`params` から計算する値は `$derived` にします。下位のコンポーネントでは `$app/state` の `page.params` を使えます。
    docs:
      - {label: "Vue Router: Dynamic matching", url: "https://router.vuejs.org/guide/essentials/dynamic-matching"}
  angular:
    name: Route input binding
    keywords: [ActivatedRoute, paramMap, withComponentInputBinding]
    code: |
      // { path: 'blog/:slug', component: Post }
      // with withComponentInputBinding()
      @Component({ template: `<h1>Post: {{ slug() }}</h1>` })
      export class Post {
        slug = input.required<string>();
      }
    language: ts
    note: >-
      `:slug` becomes a `[slug]` folder and `**` becomes `[...rest]`. The component is reused in both, so copying `params.slug` into a `const` is the same bug as reading `route.snapshot`.
    note_ja: >-
      `:slug` は `[slug]` フォルダーに、`**` は `[...rest]` になります。どちらもコンポーネントは再利用されるため、`params.slug` を `const` にコピーすると、`route.snapshot` を読んだときと同じ不具合が起きます。
    docs:
      - {label: "Angular: Read route state", url: "https://angular.dev/guide/routing/read-route-state"}
