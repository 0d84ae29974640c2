id: script-module
title: Mark the module script with the module attribute
title_ja: モジュールスクリプトは module 属性で示す
old_form: <script context="module">
old_form_ja: <script context="module">
summary: '`<script module>` is the new spelling of `<script context="module">`. It still runs once, when the file is first imported.'
summary_ja: '`<script context="module">` は `<script module>` と書くようになりました。最初のインポート時に一度だけ実行される点は同じです。'
notes: The new spelling works in legacy mode too, but not in Svelte 4, so a library that supports both must wait. In runes mode the compiler warns with `script_context_deprecated`.
notes_ja: 新しい書き方はレガシーモードでも使えますが、Svelte 4 では使えません。両方に対応するライブラリでは変更を見送ってください。Runes モードでは、コンパイラーが `script_context_deprecated` を警告します。
keywords: [script_context_deprecated]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4]
urgency: deprecated
search_signatures: ["context=\"module\"", "context='module'"]
before: |
  <script context="module">
    export const sizes = ['small', 'large'];
  </script>
replacement: |
  <script module>
    export const sizes = ['small', 'large'];
  </script>
replacement_language: svelte
docs:
  - {label: ".svelte files", url: "https://svelte.dev/docs/svelte/svelte-files"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - regex: '(?<open><script\s([^<>]*\s)?)(?<at>context)\s*=\s*("module"|''module''|module\b)'
    regions: [tag]
    fix: '${open}module'
adopted:
  - regex: '<script\s([^<>]*\s)?module[\s>]'
    regions: [tag]
examples:
  match:
    - file: Demo.svelte
      count: 1
      code: '<script context="module">export const a = 1;</script>'
      fixed: '<script module>export const a = 1;</script>'
    - file: Demo.svelte
      count: 1
      code: '<script lang="ts" context=''module''>export const a = 1;</script>'
      fixed: '<script lang="ts" module>export const a = 1;</script>'
  no_match:
    - file: Demo.svelte
      code: |
        <Panel context="module" />
        <!-- <script context="module"> -->
    - file: Demo.svelte
      code: '<script>const sample = `<script context="module">`;</script>'
  adopted:
    - file: Demo.svelte
      code: '<script lang="ts" module>export const a = 1;</script>'
