release: kit@3.0.0
source: https://svelte.dev/docs/kit/migrating-to-sveltekit-3
headings:
  - heading: Updated dependencies
    patterns: [kit3-dependencies, kit3-write-bundle]
    check: >-
      Builds and hosts need Node 22.17 or later: look at `.nvmrc`, CI, container images and the host's settings. Other
      Vite plugins and test runners must accept Vite 8, which only their own manifests say.
    check_ja: >-
      ビルド環境とホストには Node 22.17 以降が必要です。`.nvmrc`、CI、コンテナーイメージ、ホストの設定を確認してください。ほかの Vite プラグインやテストランナーも Vite 8 に対応している必要がありますが、それは各パッケージのマニフェストにしか書かれていません。
  - heading: svelte.config.js is no longer supported
    patterns: [kit-vite-config]
  - heading: Removed options
    patterns: [kit3-files-lib, kit3-rendering-errors-flag, kit3-instrumentation-flag, kit3-tracing-option, kit3-vite-plugin-options, kit3-preload-strategy, kit3-paths-origin, kit-trusted-origins, kit3-service-worker-files, kit3-env-prefixes, kit3-typescript-config, kit3-alias]
  - heading: Added options
    patterns: [kit3-paths-origin, kit-trusted-origins]
    check: >-
      Pages no longer send a `Link` header for preloading. If a proxy or CDN turns it into early hints, set
      `output.linkHeaderPreload`. That reliance lies outside the code.
    check_ja: >-
      ページは先読み用の `Link` ヘッダーを送らなくなりました。プロキシや CDN がそれを Early Hints に使っている場合は、`output.linkHeaderPreload` を設定してください。この依存はコードの外にあります。
  - heading: Changed options
    check: >-
      Open pages now ask for a new version every hour. Set `version.pollInterval: 0` if you do not want that. It is a
      change of default, so no line shows it.
    check_ja: >-
      開いているページは、1 時間ごとに新しいバージョンを確認するようになりました。不要なら `version.pollInterval: 0` を設定してください。既定値の変更なので、コードには現れません。
  - heading: '`$lib` is now `#lib`'
    patterns: [kit3-lib-import]
    mentions: ['$lib']
    check: >-
      Change `$lib` outside scripts too: in style sheets, `components.json` and the settings of test runners and
      generators. Each tool spells an alias in its own way.
    check_ja: >-
      スタイルシート、`components.json`、テストランナーやジェネレーターの設定など、スクリプト以外の `$lib` も変更してください。エイリアスの書き方はツールごとに異なります。
  - heading: '`$app/environment` (renamed)'
    patterns: [kit3-app-env]
  - heading: '`$app/forms`'
    patterns: [kit3-enhance-other-page]
    mentions: [enhance]
    check: >-
      An enhanced form whose `action` is computed, and names another page, now goes there too. The attribute does not
      show where it leads.
    check_ja: >-
      `action` を計算で求めていて別のページを指す拡張フォームも、そのページへ移動するようになります。送信先は属性からは分かりません。
  - heading: '`$app/manifest`'
    patterns: [kit3-service-worker]
  - heading: Changes to shallow routing
    patterns: [kit3-shallow-goto]
    mentions: [pushState, replaceState, shallow]
    check: >-
      If the app routes shallowly, test `shallow` in its leave guards, view transitions and page-view counts. Only you
      know which hooks should skip such a navigation.
    check_ja: >-
      シャロールーティングを使っている場合は、離脱の確認、ビュートランジション、ページビューの計測で `shallow` を調べてください。どのフックがその遷移を無視すべきかは、作者にしか分かりません。
  - heading: '`invalidateAll` is deprecated in favour of `refreshAll`'
    patterns: [kit3-refresh-all]
    mentions: [invalidate, refreshAll, enhance]
    check: >-
      `refreshAll` keeps `page.state`, and invalidating no longer aborts a navigation. Look for code that relied on
      either, such as a dialog that closed on reloading; the call does not show that.
    check_ja: >-
      `refreshAll` は `page.state` を保持し、無効化で遷移が中断されることもなくなりました。再読み込みで閉じていたダイアログなど、従来の動作に頼るコードを探してください。呼び出しからは分かりません。
  - heading: '`goto` options are updated'
    patterns: [kit3-goto-reset, kit3-goto-replace, kit3-refresh-all]
  - heading: '`goto` rejects for URLs that don''t resolve to a route'
    patterns: [kit2-goto-external]
    mentions: [goto]
    check: >-
      Use `window.location.href` for a URL of your site that is no route, such as a static file or another app behind
      the same proxy. The audit does not match URLs against routes.
    check_ja: >-
      静的ファイルや同じプロキシの背後にある別のアプリなど、ルートではない自サイトの URL には `window.location.href` を使ってください。監査は URL をルートと照合しません。
  - heading: '`delta` only exists for `popstate` navigations'
    mentions: [delta]
    check: >-
      In navigation hooks, read `delta` only when `type` is `'popstate'`. The name is too common to search for; the
      type check finds it.
    check_ja: >-
      ナビゲーションのフックでは、`type` が `'popstate'` のときだけ `delta` を読んでください。名前がありふれていて検索できませんが、型検査で見つかります。
  - heading: '`preloadData` can return an `error` result'
    patterns: [kit3-preload-data]
    mentions: [preloadData]
    check: >-
      Code that uses the result of `preloadData` must allow for the type `'error'`. Whether an `else` branch already
      does is a matter of meaning.
    check_ja: >-
      `preloadData` の結果を使うコードは、種類 `'error'` に対応する必要があります。既存の `else` がそれを扱えているかどうかは、意味を読まないと分かりません。
  - heading: '`base`, `assets`, and `resolveRoute` removed'
    patterns: [kit-resolve-asset, kit3-asset-slash, kit3-renamed-types]
    mentions: ['$app/paths']
    check: >-
      A pathname given to `resolve` loses its leading slash, and a route id keeps it. The two look alike; the type
      check tells them apart.
    check_ja: >-
      `resolve` に渡すパス名からは先頭のスラッシュを外し、ルート ID には残します。両者は見た目が似ていますが、型検査で区別できます。
  - heading: Service workers can now import `$app/paths`
    patterns: [kit3-service-worker]
  - heading: '`$app/service-worker`'
    patterns: [kit3-service-worker]
  - heading: '`page.url` is now readonly'
    patterns: [kit3-readonly-url]
    mentions: ['$app/state', '$app/stores']
    check: >-
      Copy `page.url` before passing it to a function that takes a `URL` or changes it. Only the type check follows
      the value.
    check_ja: >-
      `URL` を受け取る関数や変更する関数に渡す前に、`page.url` をコピーしてください。値を追跡できるのは型検査だけです。
  - heading: '`updated` updates automatically'
    mentions: [updated]
    check: >-
      `updated.current` turns true more often, so try any prompt or reload that depends on it. The code that reads it
      stays the same.
    check_ja: >-
      `updated.current` が真になる機会が増えるため、それに連動する通知や再読み込みを試してください。読み取る側のコードは変わりません。
  - heading: '`$app/stores` (removed)'
    patterns: [kit-app-state, kit-state-conditions]
  - heading: '`$app/tsconfig`'
    patterns: [kit3-tsconfig]
  - heading: '`$app/tsconfig/service-worker`'
    files: ['*service-worker*', service-worker]
    mentions: [service-worker, serviceWorker]
    check: >-
      If you type-check a service worker, exclude it from the main `tsconfig.json` and give it one that extends
      `$app/tsconfig/service-worker`. A missing file has no text to find.
    check_ja: >-
      サービスワーカーを型検査している場合は、メインの `tsconfig.json` から除外し、`$app/tsconfig/service-worker` を継承する専用の設定を用意してください。存在しないファイルは検索できません。
  - heading: '`$env/...` (deprecated)'
    patterns: [kit-explicit-env]
    mentions: ['$env/', '$app/env/']
    check: >-
      Declare in `src/env.js` every variable that the app reads through `$env`, even if you keep those imports. An
      undeclared one fails the build or is silently `undefined`, and the audit does not compare the two lists.
    check_ja: >-
      `$env` のインポートを残す場合でも、そこから読むすべての変数を `src/env.js` で宣言してください。宣言のない変数はビルドエラーになるか、黙って `undefined` になります。監査は両者を照合しません。
  - heading: '`$service-worker` (removed)'
    patterns: [kit3-service-worker]
  - heading: '`error`, `isHttpError`, `redirect`, and `isRedirect` refer to public types'
    patterns: [kit3-internal-errors]
  - heading: '`json` and `text` are deprecated'
    patterns: [kit3-response-helpers]
  - heading: '`defineParams` moved to `@sveltejs/kit/params`'
    patterns: [kit3-define-params, kit3-type-imports]
  - heading: Env-related types moved to `@sveltejs/kit/env`
    patterns: [kit3-type-imports]
  - heading: Hooks-related types moved to `@sveltejs/kit/hooks`
    patterns: [kit3-type-imports]
  - heading: Remote function types moved to `$app/server`
    patterns: [kit3-type-imports, kit3-renamed-types]
  - heading: '`@sveltejs/kit/hooks`'
    patterns: [kit-define-env-vars-import]
  - heading: '`@sveltejs/kit/node`'
    patterns: [kit3-node-helpers]
  - heading: '`@sveltejs/kit/node/polyfills` (removed)'
    patterns: [kit3-node-polyfills]
  - heading: '`csrf.checkOrigin` replaced by `csrf.trustedOrigins`'
    patterns: [kit-trusted-origins]
  - heading: Cross-origin form submissions require a `Content-Type` header
    check: >-
      Clients on other origins that send changes with no `Content-Type` are now refused. Have them send one, or list
      them in `csrf.trustedOrigins`. Their code is not in this repository.
    check_ja: >-
      ほかのオリジンから `Content-Type` なしで変更を送るクライアントは拒否されます。ヘッダーを付けてもらうか、`csrf.trustedOrigins` に追加してください。そのコードはこのリポジトリにはありません。
  - heading: CORS for static assets in development is handled by Vite
    check: >-
      If another origin loads your static files during development, allow it in Vite's `server.cors`. That use lies
      outside the code.
    check_ja: >-
      開発中にほかのオリジンから静的ファイルを読み込む場合は、Vite の `server.cors` で許可してください。この使い方はコードの外にあります。
  - heading: Updated to `cookie` v2
    check: >-
      Cookie names must be ASCII, and are often computed. If you import that package's types, `CookieSerializeOptions`
      is now `SerializeOptions` and `CookieParseOptions` is `ParseOptions`, but only once your own copy of it is
      upgraded. If the build fails with "Named export 'parseCookie' not found", another dependency has put an older
      `cookie` at the top of `node_modules`: add `cookie@2` to your own `devDependencies`.
    check_ja: >-
      Cookie の名前は ASCII に限られますが、名前は計算で求められることがよくあります。このパッケージの型を使っている場合、自分の依存を更新した時点で `CookieSerializeOptions` は `SerializeOptions` に、`CookieParseOptions` は `ParseOptions` になります。ビルドが "Named export 'parseCookie' not found" で失敗する場合は、ほかの依存パッケージが古い `cookie` を `node_modules` の直下に置いています。自分の `devDependencies` に `cookie@2` を追加してください。
  - heading: Paths default to `'/'`
    note: >-
      SvelteKit 2 made every call give a path, and those keep their meaning.
    note_ja: >-
      SvelteKit 2 ではすべての呼び出しにパスが必要だったため、その意味は変わりません。
  - heading: '`App.Error` always includes `status`'
    check: >-
      If `App.Error` in `app.d.ts` has a `status` of your own, rename it, and add `status` to errors that tests build.
      The type check finds both; text cannot tell such objects from others.
    check_ja: >-
      `app.d.ts` の `App.Error` に独自の `status` があれば改名し、テストで作るエラーには `status` を加えてください。どちらも型検査で見つかります。テキストではほかのオブジェクトと区別できません。
  - heading: '`error(...)` arguments changed'
    patterns: [kit3-error-signature]
  - heading: '`handleValidationError` is removed'
    patterns: [kit3-validation-errors]
  - heading: '`handleError` receives all errors'
    patterns: [kit3-handle-error]
    mentions: [handleError]
    check: >-
      Any `handleError` hook now gets the errors made with `error()` too. Return early when `kind` is `'app'`, or it
      logs them and replaces their messages. A hook that a library wraps has no text to find.
    check_ja: >-
      どの `handleError` フックにも、`error()` で作ったエラーが渡されるようになります。`kind` が `'app'` なら先に return しないと、それらが記録され、メッセージも置き換えられます。ライブラリが包んでいるフックは検索できません。
  - heading: '`handleError` can influence the status code'
    mentions: [handleError]
    check: >-
      A `status` in the object that `handleError` returns now sets the response's status, so make sure that one is not
      there by accident. It may come from a spread, which text does not show.
    check_ja: >-
      `handleError` が返すオブジェクトの `status` はレスポンスのステータスになるため、意図せず含まれていないか確認してください。スプレッド経由で入る場合は、テキストからは分かりません。
  - heading: Rendering errors are now handled
    patterns: [kit3-rendering-errors-flag, kit-ssr-error-boundaries]
    mentions: [handleError]
    check: >-
      If `handleError` in `hooks.client.js` is asynchronous, turn on `compilerOptions.experimental.async`. The hook
      and the option are in different files.
    check_ja: >-
      `hooks.client.js` の `handleError` が非同期なら、`compilerOptions.experimental.async` を有効にしてください。フックとオプションは別のファイルにあります。
  - heading: Form action responses use the `fail` status code
    mentions: [actions]
    check: >-
      Tests, monitors and hand-written `fetch` calls that expect 200 from a failed action now get the status given to
      `fail`. Text does not show which requests go to an action.
    check_ja: >-
      失敗したアクションに 200 を期待しているテスト、監視、手書きの `fetch` には、`fail` に渡したステータスが返るようになります。どのリクエストがアクション宛てかは、テキストからは分かりません。
  - heading: Sourcemaps are applied
    note: >-
      Stack traces name your source files, with no change on your side.
    note_ja: >-
      何も変更しなくても、スタックトレースに元のソースファイルが表示されます。
  - heading: Params
    patterns: [kit3-define-params]
  - heading: Observability
    patterns: [kit3-instrumentation-flag, kit3-tracing-option, kit-observability]
  - heading: adapter-cloudflare
    packages: [adapter-cloudflare]
    patterns: [kit3-cloudflare-platform]
    check: >-
      `adapter-cloudflare` 8 needs a recent `wrangler`; its peer range says which. Also look at helpers that are
      handed `platform` under another name, which text does not follow.
    check_ja: >-
      `adapter-cloudflare` 8 には新しい `wrangler` が必要で、バージョンはピア依存の範囲に書かれています。`platform` を別の名前で受け取るヘルパーも確認してください。テキストでは追跡できません。
  - heading: adapter-node
    packages: [adapter-node]
    check: >-
      Behind a proxy, give the public origin as `paths.origin`, which takes the place of the `ORIGIN` variable. That
      variable is set where the app is deployed.
    check_ja: >-
      プロキシの背後では、公開オリジンを `paths.origin` で指定します。これは環境変数 `ORIGIN` に代わるものです。その変数はデプロイ先で設定されています。
  - heading: adapter-netlify
    packages: [adapter-netlify]
    check: >-
      Upgrade `adapter-netlify` to a release that accepts SvelteKit 3, and the Netlify CLI to 17.31 or later. The CLI
      is usually installed outside the project.
    check_ja: >-
      `adapter-netlify` を SvelteKit 3 対応のリリースに、Netlify CLI を 17.31 以降に更新してください。CLI はたいていプロジェクトの外にインストールされています。
  - heading: adapter-vercel
    patterns: [kit3-vercel-edge]
  - heading: Adapter API changes
    patterns: [kit3-adapter-builder, kit3-emulate-deprecated]
    check: >-
      An adapter that is not SvelteKit's own needs a release made for SvelteKit 3. Its code is in a dependency, which
      the audit does not read.
    check_ja: >-
      公式以外のアダプターには、SvelteKit 3 向けのリリースが必要です。そのコードは依存パッケージの中にあり、監査の対象外です。
  - heading: 204 responses return no content
    files: ['+server.*']
    check: >-
      Clients must not parse the body of an empty 2xx response from an endpoint. Text does not link a `fetch` to the
      endpoint that answers it.
    check_ja: >-
      クライアントは、エンドポイントが返す空の 2xx レスポンスの本文を解析してはいけません。`fetch` と応答するエンドポイントの対応は、テキストからは分かりません。
  - heading: '`resolve` always returns a `Promise`'
    check: >-
      A test that gives `handle` a synchronous `resolve` must make it asynchronous. Only the type check sees that.
    check_ja: >-
      `handle` に同期的な `resolve` を渡しているテストは、非同期に直してください。型検査でしか分かりません。
  - heading: 'Server-only modules: Files'
    patterns: [kit3-reserved-module-names]
    files: ['server.*']
    check: >-
      A file called `server.js` must not reach the browser through other modules either. The audit does not follow
      imports; the build does.
    check_ja: >-
      `server.js` というファイルは、ほかのモジュール経由でもブラウザーに届いてはいけません。監査はインポートをたどりませんが、ビルドはたどります。
  - heading: 'Server-only modules: Directories'
    patterns: [kit3-reserved-module-names]
  - heading: Remote module filenames
    patterns: [kit3-reserved-module-names]
  - heading: '`event.url`, `event.params`, and `event.route` cannot be accessed inside queries'
    patterns: [kit3-query-event]
    files: ['*.remote.*', 'remote.*']
    mentions: [remoteFunctions]
    check: >-
      If you use remote queries, the helpers that they call must not read these either. The audit does not follow
      calls.
    check_ja: >-
      リモートクエリを使っている場合、そこから呼ぶヘルパーもこれらを読んではいけません。監査は呼び出しをたどりません。
  - heading: Errors are typed as `App.Error | undefined`
    files: ['*.remote.*', 'remote.*']
    mentions: [remoteFunctions]
    check: >-
      If you use remote functions, read only what `App.Error` declares from their `error`. Only the type check sees
      that.
    check_ja: >-
      リモート関数を使っている場合、その `error` からは `App.Error` に宣言されたものだけを読んでください。型検査でしか分かりません。
  - heading: Form submissions require `field.as(...)`
    patterns: [kit3-remote-form-fields, kit3-validate-all]
  - heading: Links to the current page cause a refresh
    check: >-
      A click on a link to the current page now reloads its data. Make links that only run a handler, such as
      `href=""`, into buttons. Whether a link is to the current page is known only at run time.
    check_ja: >-
      現在のページへのリンクをクリックすると、データが再取得されるようになります。`href=""` のようにハンドラーを動かすだけのリンクは、ボタンにしてください。現在のページへのリンクかどうかは実行時にしか分かりません。
  - heading: '`data-sveltekit-*` uses `false` instead of `''off''`'
    patterns: [kit3-link-options-off]
  - heading: External redirects must be opted into
    patterns: [kit3-external-redirect]
    mentions: [redirect]
    check: >-
      A `redirect` to a computed URL on another origin, such as a sign-in provider's or a payment page, needs
      `external` too. The call does not show where the URL leads.
    check_ja: >-
      ログインプロバイダーや決済ページなど、計算で求めたほかのオリジンの URL への `redirect` にも `external` が必要です。行き先は呼び出しからは分かりません。
  - heading: Universal `config` takes precedence over server `config`
    check: >-
      Where both `+page.js` and `+page.server.js`, or the two layout files, export `config`, keep one. The audit reads
      one file at a time.
    check_ja: >-
      `+page.js` と `+page.server.js` の両方、または 2 つのレイアウトファイルが `config` をエクスポートしている場合は、1 つにまとめてください。監査はファイルを 1 つずつ読みます。
  - heading: 'Service worker registrations use `type: ''module''`'
    files: ['*service-worker*', service-worker]
    mentions: [service-worker, serviceWorker]
    check: >-
      A service worker cannot call `importScripts` any more, and one that you register yourself needs `type:
      'module'`. The call may be inside a library.
    check_ja: >-
      サービスワーカーでは `importScripts` が使えなくなり、自分で登録する場合は `type: 'module'` が必要です。呼び出しはライブラリの中にあるかもしれません。
