release: kit@2.0.0
source: https://svelte.dev/docs/kit/migrating-to-sveltekit-2
headings:
  - heading: '`redirect` and `error` are no longer thrown by you'
    patterns: [kit-error-redirect-no-throw]
  - heading: path is required when setting cookies
    patterns: [kit2-cookie-path]
    mentions: [cookies]
    check: >-
      Options that are passed in a variable need a `path` too. The call does not show what the variable holds.
    check_ja: >-
      変数で渡しているオプションにも `path` が必要です。変数の中身は呼び出しからは分かりません。
  - heading: Top-level promises are no longer awaited
    patterns: [kit2-load-promises]
    check: >-
      In each `load`, await the calls to your own asynchronous functions whose result it returns. Only their types say
      that they give a promise.
    check_ja: >-
      各 `load` で、結果を返している独自の非同期関数の呼び出しを await してください。Promise を返すかどうかは型からしか分かりません。
  - heading: goto(...) changes
    patterns: [kit2-goto-external]
    mentions: [goto]
    check: >-
      A computed URL must stay inside the app, and `state` must fit `App.PageState` if you declare it. Neither can be
      read from the call.
    check_ja: >-
      計算で求める URL はアプリ内のものでなければならず、`App.PageState` を宣言している場合は `state` がそれに合っている必要があります。どちらも呼び出しからは読み取れません。
  - heading: paths are now relative by default
    mentions: ['$app/paths', '%sveltekit.assets%']
    check: >-
      On the server, `base` and `assets` are now relative, such as `..`. Where they go into an absolute URL, a
      redirect or a comparison, resolve them first or set `paths.relative: false`. It is a change of default, so no
      line shows it.
    check_ja: >-
      サーバーでは `base` と `assets` が `..` のような相対パスになります。絶対 URL、リダイレクト、比較に使っている箇所では、先に解決するか `paths.relative: false` を設定してください。既定値の変更なので、コードには現れません。
  - heading: Server fetches are not trackable anymore
    patterns: [kit2-track-server-fetches]
  - heading: '`preloadCode` arguments must be prefixed with `base`'
    patterns: [kit2-preload-code]
    mentions: [preloadCode]
    check: >-
      If the app has a base path, put it in front of each argument of `preloadCode`. The call does not show whether
      there is one.
    check_ja: >-
      ベースパスがある場合は、`preloadCode` の各引数の先頭に付けてください。ベースパスの有無は呼び出しからは分かりません。
  - heading: '`resolvePath` has been removed'
    patterns: [kit2-resolve-path]
  - heading: Improved error handling
    mentions: [handleError]
    check: >-
      `handleError` now also runs for errors such as a 405, so a reporter there sees more of them; filter by `status`.
      The hook's code looks the same either way.
    check_ja: >-
      `handleError` は 405 などのエラーでも実行されるようになり、報告されるエラーが増えます。`status` で絞り込んでください。フックのコードからは違いが分かりません。
  - heading: Dynamic environment variables cannot be used during prerendering
    mentions: ['$env/dynamic']
    check: >-
      A prerendered page that reads `$env/dynamic` must read `$env/static` instead. Whether a module runs during
      prerendering depends on who imports it; the build names those that do.
    check_ja: >-
      `$env/dynamic` を読んでいるプリレンダリング対象のページは、`$env/static` に変更してください。プリレンダリング中に実行されるかどうかはインポート元によります。該当箇所はビルド時に報告されます。
  - heading: '`form` and `data` have been removed from `use:enhance` callbacks'
    patterns: [kit2-enhance-arguments]
  - heading: Forms containing file inputs must use `multipart/form-data`
    patterns: [kit2-form-enctype]
    mentions: [enhance]
    check: >-
      A form whose file input is in a child component needs the `enctype` too. The audit reads one file at a time.
    check_ja: >-
      ファイル入力が子コンポーネントにあるフォームにも `enctype` が必要です。監査はファイルを 1 つずつ読みます。
  - heading: Generated `tsconfig.json` is more strict
    patterns: [kit2-tsconfig-paths]
  - heading: '`getRequest` no longer throws errors'
    mentions: ['@sveltejs/kit/node']
    check: >-
      In a custom server, catch a body that is too large where the body is read, and not around `getRequest`. Text
      does not show which errors a `catch` was meant for.
    check_ja: >-
      独自のサーバーでは、大きすぎる本文のエラーを `getRequest` の周りではなく本文を読む箇所で捕捉してください。`catch` がどのエラーのためのものかはテキストからは分かりません。
  - heading: '`vitePreprocess` is no longer exported from `@sveltejs/kit/vite`'
    patterns: [kit2-vite-preprocess]
  - heading: Updated dependency requirements
    patterns: [kit2-dependencies, kit2-tsconfig-flags]
    check: >-
      Builds and hosts need Node 18.13 or later, which is often set outside the repository.
      `adapter-cloudflare-workers` needs version 2.
    check_ja: >-
      ビルド環境とホストには Node 18.13 以降が必要ですが、その設定はリポジトリの外にあることがよくあります。`adapter-cloudflare-workers` はバージョン 2 が必要です。
  - heading: 'SvelteKit 2.12: $app/stores deprecated'
    patterns: [kit-app-state, kit-state-conditions]
