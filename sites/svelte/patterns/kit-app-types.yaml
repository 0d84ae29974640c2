id: kit-app-types
title: Type routes with $app/types
title_ja: ルートの型は $app/types から取る
old_form: route ids typed as string
old_form_ja: string 型のルート ID
summary: '`$app/types` has generated types for your route ids and their parameters, so a mistyped route fails the type check.'
summary_ja: '`$app/types` には、ルート ID とそのパラメーターの型が生成されます。ルートの書き間違いを型チェックで検出できます。'
notes: SvelteKit 3 renames `Pathname` to `Path` and `Asset` to `AssetPath`; `RouteId` is the same in both.
notes_ja: SvelteKit 3 では `Pathname` が `Path` に、`Asset` が `AssetPath` に変わりました。`RouteId` は共通です。
keywords: [type-safe routes, RouteId]
since: sveltekit@2.26.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: optional
search_signatures: ["routeId: string"]
before: |
  import { page } from '$app/state';

  export const isCurrent = (routeId: string) => page.route.id === routeId;
replacement: |
  import { page } from '$app/state';
  import type { RouteId } from '$app/types';

  export const isCurrent = (routeId: RouteId) => page.route.id === routeId;
replacement_language: ts
docs:
  - {label: "$app/types", url: "https://svelte.dev/docs/kit/$app-types"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - regex: '(routeId|route_id)\??\s*:\s*string\b'
    not_after: '[\w$.]'
    file_has: '\$app/|@sveltejs/kit'
adopted:
  - regex: 'from\s*["'']\$app/types["'']'
examples:
  match:
    - file: demo.ts
      count: 1
      code: |
        import { goto } from '$app/navigation';
        function open(routeId: string) {}
  no_match:
    - file: demo.ts
      code: 'interface Bus { routeId: string }'
  adopted:
    - file: demo.ts
      code: "import type { RouteId } from '$app/types';"
