id: kit-resolve-asset
title: Build URLs with resolve() and asset()
title_ja: URL は resolve() と asset() で作る
old_form: base, assets and resolveRoute from $app/paths
old_form_ja: $app/paths の base、assets、resolveRoute
summary: '`resolve` and `asset` add the base path and check the route or file against your project. They replace `base`, `assets` and `resolveRoute`.'
summary_ja: '`resolve` と `asset` はベースパスを付け、ルートやファイルの存在を型で検査します。`base`、`assets`、`resolveRoute` の後継です。'
notes: The old exports are deprecated in SvelteKit 2.26 and gone in 3. In 3, an argument that starts with `/` is a route id; plain pathnames and asset names lose their leading slash, as in `asset('logo.svg')`.
notes_ja: 従来のエクスポートは SvelteKit 2.26 で非推奨になり、3 で削除されました。3 では `/` で始まる引数はルート ID として扱われ、通常のパスやアセット名は `asset('logo.svg')` のように先頭のスラッシュなしで書きます。
keywords: [subfolder, ベースパス, base path]
since: sveltekit@2.26.0
removed_in: sveltekit@3.0.0
date_added: 2026-12-20
category: architecture
frameworks: [svelte4]
urgency: removed
search_signatures: ["import { base }", "{base}/", "{assets}/", "resolveRoute"]
before: |
  <script>
    import { base } from '$app/paths';
    let { slug } = $props();
  </script>

  <a href="{base}/blog/{slug}">Read more</a>
replacement: |
  <script>
    import { resolve } from '$app/paths';

    let { slug } = $props();
  </script>

  <a href={resolve('/blog/[slug]', { slug })}>Read more</a>
replacement_language: svelte
docs:
  - {label: "$app/paths", url: "https://svelte.dev/docs/kit/$app-paths"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  # resolve('/') is the base and a slash in SvelteKit 2 and 3 alike, and passes the type check whatever follows it.
  - regex: '\{(?<at>base)\}/'
    unless: 'base\}/>'
    files: &components ["*.{svelte,svx}"]
    from: $app/paths
    at: import
    fix: "{resolve('/')}"
    imports: &resolve {from: $app/paths, name: resolve}
  - {regex: 'base \+ (?<quote>["''])/', files: *components, from: $app/paths, at: import, fix: "resolve('/') + ${quote}", imports: *resolve}
  - {code: base, files: *components, from: $app/paths, at: import, fix: "resolve('/').slice(0, -1)", imports: *resolve}
  # Elsewhere the new path may be relative where the old one was not, which only a URL can bear.
  - regex: '(?<call>\b(goto|fetch|redirect|assign|preloadData)\(\s*(\d+\s*,\s*)?`\$)\{(?<at>base)\}/'
    from: $app/paths
    at: import
    fix: "${call}{resolve('/')}"
    imports: *resolve
  - code: base
    from: $app/paths
    at: import
    not_fixed: On the server resolve() can give a relative path, which would change a comparison or a full URL.
  - regex: '\{(?<at>assets)\}(?<file>/[\w./-]+\.\w+)(?<end>["''`\s)?#])'
    files: *components
    from: $app/paths
    at: import
    fix: "{asset('${file}')}${end}"
    imports: {from: $app/paths, name: asset}
  - {code: assets, from: $app/paths, at: import, not_fixed: 'asset() takes the whole name of one file in `static`.'}
  - {code: resolveRoute, from: $app/paths, at: import, fix: resolve, imports: *resolve}
adopted:
  - regex: 'import\s*(type\s*)?\{([^}]*,)?\s*(type\s+)?(resolve|asset)\s*(,[^}]*)?\}\s*from\s*["'']\$app/paths["'']'
examples:
  match:
    - file: Links.svelte
      count: 1
      code: |
        <script>
          import { assets, base, resolveRoute } from '$app/paths';

          const links = [base + '/about', base || '/', resolveRoute('/blog/[slug]', { slug })];
        </script>

        <a href="{base}/blog/{slug}"><img src="{assets}/logo.svg" alt="Blog" /></a>
      fixed: |
        <script>
          import { asset, resolve } from '$app/paths';

          const links = [resolve('/') + 'about', resolve('/').slice(0, -1) || '/', resolve('/blog/[slug]', { slug })];
        </script>

        <a href="{resolve('/')}blog/{slug}"><img src="{asset('/logo.svg')}" alt="Blog" /></a>
    - file: demo.ts
      count: 1
      code: |
        import { base } from "$app/paths";
        redirect(303, `${base}/login`);
      fixed: |
        import { resolve } from "$app/paths";
        redirect(303, `${resolve("/")}login`);
    - file: hooks.server.ts
      count: 1
      code: |
        import { base as root } from '$app/paths';
        const isPrivate = (url) => url.pathname.startsWith(`${root}/admin`);
      fixed: |
        import { base as root } from '$app/paths';
        const isPrivate = (url) => url.pathname.startsWith(`${root}/admin`);
  no_match:
    - file: demo.ts
      code: |
        import { asset, resolve as base } from '$app/paths';
        import { assets } from '$app/manifest';
  adopted:
    - file: demo.ts
      code: "import { resolve } from '$app/paths';"
