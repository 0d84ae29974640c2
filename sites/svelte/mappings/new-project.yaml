title: Starting a project
title_ja: プロジェクトの作成
category: ecosystem
order: 820
name: sv create
keywords: [CLI, scaffold, getting started, starter template, install, プロジェクト作成]
code: |
  npx sv create my-app
  cd my-app
  npx sv add tailwindcss vitest
  npm run dev
language: sh
docs:
  - {label: "Svelte CLI: sv create", url: "https://svelte.dev/docs/cli/sv-create"}
  - {label: "Svelte CLI: sv add", url: "https://svelte.dev/docs/cli/sv-add"}
from:
  react:
    name: create-next-app
    keywords: [create-react-app, Next.js]
    code: |
      npx create-next-app@latest my-app --tailwind
      cd my-app
      npm install -D vitest
      npm run dev
    language: sh
    note: >-
      SvelteKit is to Svelte what Next.js is to React, and is the usual start even for a single-page app. `sv add` edits your configuration as well as installing the package.
    note_ja: >-
      SvelteKit は React にとっての Next.js に当たり、SPA を作る場合でも標準の出発点です。`sv add` はパッケージのインストールに加えて、設定ファイルも書き換えます。
    docs:
      - {label: "Next.js: Installation", url: "https://nextjs.org/docs/app/getting-started/installation"}
  vue:
    name: create-nuxt
    keywords: [create-vue, nuxi, Nuxt, Nuxt modules]
    code: |
      npm create nuxt@latest my-app
      cd my-app
      npx nuxt module add tailwindcss test-utils
      npm run dev
    language: sh
    note: >-
      SvelteKit covers both create-vue with Vue Router and Nuxt. An add-on is not a Nuxt module: it writes ordinary files into your project once, and they are then yours to maintain.
    note_ja: >-
      SvelteKit は、create-vue と Vue Router の構成と Nuxt の両方を兼ねます。アドオンは Nuxt モジュールとは違い、普通のファイルを一度書き込むだけで、その後は自分で管理します。
    docs:
      - {label: "Nuxt: Installation", url: "https://nuxt.com/docs/4.x/getting-started/installation"}
  angular:
    name: ng new
    keywords: [Angular CLI, ng add, ng generate, ng serve, ng update]
    code: |
      npx @angular/cli new my-app
      cd my-app
      npx ng add tailwindcss
      npm start
    language: sh
    note: >-
      `sv add` and `sv migrate` play the parts of `ng add` and the `ng update` migrations. There is no `ng generate`, since a component is one file, and Vite does the serving and building.
    note_ja: >-
      `sv add` と `sv migrate` が、`ng add` と `ng update` のマイグレーションに当たります。コンポーネントは 1 ファイルなので `ng generate` はなく、開発サーバーとビルドは Vite が担当します。
    docs:
      - {label: "Angular: ng new", url: "https://angular.dev/cli/new"}
