title: DOM events
title_ja: DOM イベント
category: syntax
order: 270
name: onclick
keywords: [event handler, click, イベントハンドラー, listener, クリック]
code: |
  <button onclick={save}>Save</button>
  <button onclick={() => remove(id)}>Delete</button>
  <input oninput={(e) => search(e.currentTarget.value)} />
language: svelte
docs:
  - {label: "Svelte: Events", url: "https://svelte.dev/docs/svelte/basic-markup#Events"}
patterns: [event-attributes]
from:
  react:
    name: onClick
    keywords: [onChange, SyntheticEvent]
    code: |
      <>
        <button onClick={save}>Save</button>
        <button onClick={() => remove(id)}>Delete</button>
        <input onChange={(e) => search(e.target.value)} />
      </>
    language: jsx
    note: >-
      Names are lower case and the events are native. React's `onChange` fires on each keystroke, which is `oninput` here; `onchange` on a text field waits until the edit is committed.
    note_ja: >-
      名前はすべて小文字で、イベントはネイティブのものです。キー入力ごとに発火する React の `onChange` は `oninput` に当たります。テキスト欄の `onchange` は入力が確定するまで発火しません。
    docs:
      - {label: "React: Responding to events", url: "https://react.dev/learn/responding-to-events"}
  vue:
    name: v-on
    keywords: ["@click", $event]
    code: |
      <template>
        <button @click="save">Save</button>
        <button @click="remove(id)">Delete</button>
        <input @input="search($event.target.value)" />
      </template>
    language: vue
    note: >-
      The value must be a function. Vue wraps an inline call for you, but `onclick={remove(id)}` calls `remove` to obtain the handler, so add the arrow.
    note_ja: >-
      値は関数でなければなりません。Vue はインラインの呼び出しを自動で包みますが、`onclick={remove(id)}` は `remove` の戻り値をハンドラーとして扱います。アロー関数で包んでください。
    docs:
      - {label: "Vue: Event handling", url: "https://vuejs.org/guide/essentials/event-handling"}
  angular:
    name: (click)
    keywords: [event binding, $event]
    code: |
      <button (click)="save()">Save</button>
      <button (click)="remove(id())">Delete</button>
      <input #box (input)="search(box.value)" />
    language: html
    note: >-
      Pass a function, not a statement; its argument replaces `$event`. `e.currentTarget` is typed as the element, so you need neither a template reference nor a cast to read `value`.
    note_ja: >-
      文ではなく関数を渡し、その引数が `$event` の代わりになります。`e.currentTarget` には要素の型が付くため、`value` を読むのにテンプレート参照やキャストは要りません。
    docs:
      - {label: "Angular: Event listeners", url: "https://angular.dev/guide/templates/event-listeners"}
