title: Conditional rendering
title_ja: 条件付きレンダリング
category: syntax
order: 180
name: "{#if}"
keywords: [if, else, 条件分岐, ternary]
code: |
  {#if user}
    <p>Welcome, {user.name}</p>
  {:else}
    <a href="/login">Sign in</a>
  {/if}
language: svelte
docs:
  - {label: "Svelte: {#if}", url: "https://svelte.dev/docs/svelte/if"}
from:
  react:
    name: Ternary and &&
    keywords: [ternary, "&&", early return]
    code: |
      function Greeting({ user }) {
        return user ? (
          <p>Welcome, {user.name}</p>
        ) : (
          <a href="/login">Sign in</a>
        );
      }
    language: jsx
    note: >-
      There is no early return; wrap the markup instead. Switching branch always destroys the old one, whereas React keeps state when both branches render the same component in the same place.
    note_ja: >-
      早期リターンはできないので、マークアップをブロックで囲みます。React は両方の分岐が同じ位置に同じコンポーネントを描画すると状態を保ちますが、Svelte は分岐が切り替わると必ず破棄します。
    docs:
      - {label: "React: Conditional rendering", url: "https://react.dev/learn/conditional-rendering"}
  vue:
    name: v-if
    keywords: [v-else]
    code: |
      <template>
        <p v-if="user">Welcome, {{ user.name }}</p>
        <a v-else href="/login">Sign in</a>
      </template>
    language: vue
    note: >-
      The condition is a block around the markup, not an attribute on it. Several siblings need no `<template>` wrapper, and its order relative to a loop is simply how you nest them.
    note_ja: >-
      条件は属性ではなく、マークアップを囲むブロックです。複数の要素でも `<template>` で包む必要はなく、ループとの優先順位も入れ子の順序そのままです。
    docs:
      - {label: "Vue: Conditional rendering", url: "https://vuejs.org/guide/essentials/conditional"}
  angular:
    name: "@if"
    keywords: [ngIf, "*ngIf", "@else"]
    code: |
      @if (user(); as user) {
        <p>Welcome, {{ user.name }}</p>
      } @else {
        <a href="/login">Sign in</a>
      }
    language: html
    note: >-
      There is no `as` alias, and you will not need it for types: `user` is a variable rather than a call, so TypeScript narrows it inside the block.
    note_ja: >-
      `as` による別名はありませんが、型のために必要になることもありません。`user` は関数呼び出しではなく変数なので、ブロック内で TypeScript の型が絞り込まれます。
    docs:
      - {label: "Angular: Control flow", url: "https://angular.dev/guide/templates/control-flow"}
