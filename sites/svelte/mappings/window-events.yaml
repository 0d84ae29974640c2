title: Listening on the window
title_ja: window のイベント
category: syntax
order: 400
name: <svelte:window>
keywords: [global listener, "svelte:document", shortcut, scroll, document listener, hotkey]
code: |
  <svelte:window
    onkeydown={(e) => e.key === 'Escape' && dismiss()}
  />
language: svelte
docs:
  - {label: "Svelte: <svelte:window>", url: "https://svelte.dev/docs/svelte/svelte-window"}
patterns: [reactive-window]
from:
  react:
    name: addEventListener in an effect
    keywords: [addEventListener, useEventListener]
    code: |
      useEffect(() => {
        const onKey = (e) => e.key === 'Escape' && dismiss();
        window.addEventListener('keydown', onKey);
        return () =>
          window.removeEventListener('keydown', onKey);
      }, [dismiss]);
    language: jsx
    note: >-
      The listener is added and removed with the component. The tag must be at the top level, not inside `{#if}`, so put any condition in the handler.
    note_ja: >-
      リスナーはコンポーネントと一緒に登録、解除されます。このタグはトップレベルにしか置けず `{#if}` には入れられないため、条件はハンドラーの中に書きます。
    docs:
      - {label: "React: Connecting to an external system", url: "https://react.dev/reference/react/useEffect#connecting-to-an-external-system"}
  vue:
    name: useEventListener
    keywords: [addEventListener, onKeyStroke]
    code: |
      import { useEventListener } from '@vueuse/core'

      useEventListener('keydown', (e) => {
        if (e.key === 'Escape') dismiss()
      })
    language: js
    note: >-
      Built in, and safe during server rendering. `<svelte:document>` and `<svelte:body>` cover the other global targets, and `bind:scrollY` or `bind:innerWidth` replace more VueUse helpers.
    note_ja: >-
      標準の機能で、サーバーレンダリング中も安全です。他の対象には `<svelte:document>` と `<svelte:body>` があり、`bind:scrollY` や `bind:innerWidth` で VueUse の他のヘルパーも置き換えられます。
    docs:
      - {label: "VueUse: useEventListener", url: "https://vueuse.org/core/useEventListener"}
  angular:
    name: Global host listener
    keywords: ["@HostListener", "window:keydown", fromEvent]
    code: |
      @Component({
        template: `<ng-content />`,
        host: { '(window:keydown.escape)': 'dismiss.emit()' },
      })
      export class Overlay {
        dismiss = output();
      }
    language: ts
    note: >-
      The `window:` and `document:` prefixes become special elements in the markup. A host listener with no prefix becomes an ordinary event attribute on your root element.
    note_ja: >-
      `window:` や `document:` の接頭辞は、マークアップ内の特別な要素になります。接頭辞のないホストリスナーは、自分のルート要素に付ける普通のイベント属性になります。
    docs:
      - {label: "Angular: Host elements", url: "https://angular.dev/guide/components/host-elements"}
