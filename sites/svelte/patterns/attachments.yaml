id: attachments
title: Reach elements with {@attach}
title_ja: 要素の操作には {@attach} を使う
old_form: 'use: actions'
old_form_ja: 'use: アクション'
summary: An attachment is a function that receives an element and runs again when the state it reads changes. Unlike an action, it can be written inline, spread, and put on a component.
summary_ja: アタッチメントは要素を受け取る関数で、参照している状態が変わると再実行されます。アクションと違い、インラインで書いたり、スプレッドしたり、コンポーネントに付けたりできます。
notes: Actions are not deprecated, and SvelteKit's `use:enhance` is still current. An attachment has no `update` method; it is cleaned up and run afresh. Wrap a library's action in `fromAction`.
notes_ja: アクションは非推奨ではなく、SvelteKit の `use:enhance` も現行の書き方です。アタッチメントに `update` メソッドはなく、クリーンアップのあと最初から実行し直されます。ライブラリのアクションは `fromAction` で包んでください。
keywords: [directive, アクション]
since: svelte@5.29.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: optional
search_signatures: [" use:", "\tuse:"]
before: |
  <script>
    function watchSize(node, onresize) {
      const observer = new ResizeObserver(onresize);
      observer.observe(node);
      return { destroy: () => observer.disconnect() };
    }
  </script>

  <div use:watchSize={() => console.log('resized')}></div>
replacement: |
  <script>
    const watchSize = (onresize) => (node) => {
      const observer = new ResizeObserver(onresize);
      observer.observe(node);
      return () => observer.disconnect();
    };
  </script>

  <div {@attach watchSize(() => console.log('resized'))}></div>
replacement_language: svelte
docs:
  - {label: "{@attach}", url: "https://svelte.dev/docs/svelte/@attach"}
files: ["*.{svelte,svx}"]
detect:
  - {regex: 'use:[\w$]', attribute: true, unless: 'use:enhance[\s=/>]'}
adopted:
  - text: "{@attach"
  - {text: createAttachmentKey, files: ["*.{svelte,svx,js,ts,mjs,mts}"]}
examples:
  match:
    - {file: Tip.svelte, count: 2, code: "<b use:tooltip={text} use:enhanceLinks>Hi</b>"}
  no_match:
    - "<form method=\"POST\" use:enhance></form>"
    - "<p>How to use:read on</p>"
  adopted:
    - "<div {@attach tooltip(text)}></div>"
