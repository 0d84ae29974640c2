title: Default actions and key filters
title_ja: 既定の動作とキーの判定
category: syntax
order: 280
name: event.preventDefault()
keywords: [preventDefault, stopPropagation, keyboard, Enter key, keydown, 修飾子]
code: |
  <script>
    function onkeydown(event) {
      if (event.key !== 'Enter' || !event.ctrlKey) return;
      event.preventDefault();
      send();
    }
  </script>

  <textarea {onkeydown}></textarea>
language: svelte
docs:
  - {label: "Svelte: Events", url: "https://svelte.dev/docs/svelte/basic-markup#Events"}
patterns: [event-attributes]
from:
  react:
    name: e.preventDefault()
    keywords: [onKeyDown, onClickCapture, nativeEvent]
    code: |
      function Message() {
        function onKeyDown(event) {
          if (event.key !== 'Enter' || !event.ctrlKey) return;
          event.preventDefault();
          send();
        }
        return <textarea onKeyDown={onKeyDown} />;
      }
    language: jsx
    note: >-
      The body is the same, and there is no `nativeEvent` to unwrap: `event.isComposing` is right there for IME input. Capture handlers keep their suffix, as in `onkeydowncapture`.
    note_ja: >-
      処理の中身は同じです。`nativeEvent` を経由せず、IME の変換中かどうかも `event.isComposing` で直接確認できます。キャプチャーは `onkeydowncapture` のように接尾辞で指定します。
    docs:
      - {label: "React: Preventing default behavior", url: "https://react.dev/learn/responding-to-events#preventing-default-behavior"}
  vue:
    name: Event modifiers
    keywords: [.prevent, .stop, .once, "@submit.prevent", key modifiers]
    code: |
      <template>
        <textarea @keydown.ctrl.enter.prevent="send()" />
      </template>
    language: vue
    note: >-
      Svelte 5 has no modifiers, so the checks go in the handler. For listener options such as `passive` or `once`, call `on` from `svelte/events` in an attachment.
    note_ja: >-
      Svelte 5 に修飾子はないため、判定はハンドラー内に書きます。`passive` や `once` などのリスナーオプションが必要なら、アタッチメントの中で `svelte/events` の `on` を呼びます。
    docs:
      - {label: "Vue: Event modifiers", url: "https://vuejs.org/guide/essentials/event-handling#event-modifiers"}
  angular:
    name: Key modifiers
    keywords: [keydown.enter, keyup.enter]
    code: |
      <textarea
        (keydown.control.enter)="$event.preventDefault(); send()"
      ></textarea>
    language: html
    note: >-
      Test `event.key` and the modifier flags yourself. Angular matches the combination exactly, so also check `shiftKey` and `altKey` if they matter. Returning `false` does not prevent the default.
    note_ja: >-
      `event.key` と修飾キーのフラグを自分で判定します。Angular は組み合わせを厳密に照合するので、必要なら `shiftKey` や `altKey` も確認してください。`false` を返しても既定の動作は止まりません。
    docs:
      - {label: "Angular: Using key modifiers", url: "https://angular.dev/guide/templates/event-listeners#using-key-modifiers"}
