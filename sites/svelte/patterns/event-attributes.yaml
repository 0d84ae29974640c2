id: event-attributes
title: Handle events with attributes
title_ja: イベントは属性で処理する
old_form: 'on: event directives'
old_form_ja: 'on: イベントディレクティブ'
summary: An event handler is an ordinary attribute such as `onclick`, so it can be spread, shortened and passed as a prop.
summary_ja: イベントハンドラーは `onclick` のような通常の属性になりました。スプレッドや省略記法が使え、prop としても渡せます。
notes: Modifiers such as `|preventDefault` have no attribute form, so call the method in the handler; for the capture phase write `onclickcapture`. A component cannot mix the two styles on its elements. Keep `on:` on a child component until that child stops dispatching events. `ontouchstart` and `ontouchmove` listen passively, so a touch handler that prevents the default needs `on` from `svelte/events`.
notes_ja: 属性には `|preventDefault` などの修飾子がないため、ハンドラー内でメソッドを呼びます。キャプチャフェーズには `onclickcapture` を使います。同じコンポーネント内の要素で新旧の記法は混在できません。子コンポーネントがイベントをディスパッチしている間は、その子への `on:` は残してください。`ontouchstart` と `ontouchmove` はパッシブなので、既定の動作を止めるタッチハンドラーには `svelte/events` の `on` を使います。
keywords: [event forwarding, event_directive_deprecated, イベントハンドラー, event modifiers, event listener]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, react, vue, angular]
urgency: deprecated
search_signatures: [" on:", "\ton:"]
before: |
  <script>
    export let save;
  </script>

  <form on:submit|preventDefault={save}>
    <button>Save</button>
  </form>
replacement: |
  <script>
    let { save } = $props();

    function onsubmit(event) {
      event.preventDefault();
      save(event);
    }
  </script>

  <form {onsubmit}>
    <button>Save</button>
  </form>
replacement_language: svelte
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  - regex: 'on:[^\s=>/]'
    attribute: true
    in_tag: '<([a-z][\w-]*|svelte:element)(\s[\s\S]*)?\s\{\s*\.\.\.'
    file_has: '\{\s*\.\.\.'
    together: true
    not_fixed: A spread on the same element may hold that handler too, and only one attribute would count.
  # A component cannot mix the two styles on its elements, so those change together. Touch attributes are passive.
  - regex: 'on:(?<event>(aux|dbl)?click|contextmenu|(before)?input|change|submit|reset|invalid|select|focus(in|out)?|blur|key(down|up|press)|mouse(down|up|move|enter|leave|over|out)|pointer(down|up|move|enter|leave|over|out|cancel)|touch(end|cancel)|drag(start|end|enter|leave|over)?|drop|scroll(end)?|wheel|resize|load|error|copy|cut|paste|close|cancel|toggle|play|pause|ended|timeupdate|(animation|transition)(start|end)|hashchange|popstate|online|offline|beforeunload|visibilitychange)='
    attribute: true
    in_tag: &element '<([a-z][\w-]*|svelte:(window|document|body|element))\s'
    together: true
    fix: 'on${event}='
  - regex: 'on:[^\s=>/]'
    attribute: true
    in_tag: *element
    together: true
    not_fixed: A modifier, or a forwarded or unusual event, has no exact form as an attribute.
  - {regex: 'on:[^\s=>/]', attribute: true}
adopted:
  - {regex: 'on[a-z]+=["'']?\{', attribute: true}
  - regex: '\{on(click|submit|input|change|keydown)\}'
examples:
  match:
    - file: Button.svelte
      count: 2
      code: |
        <button on:click={save}
          on:focus>Save</button>
      fixed: |
        <button on:click={save}
          on:focus>Save</button>
    - file: Form.svelte
      count: 3
      code: |
        <svelte:window on:keydown={close} />
        <input on:input={(event) => check(event)} />
        <Picker on:pick={choose} />
      fixed: |
        <svelte:window onkeydown={close} />
        <input oninput={(event) => check(event)} />
        <Picker on:pick={choose} />
    - file: Twice.svelte
      count: 2
      code: |
        <button on:click={save} on:click={close}>Save</button>
      fixed: |
        <button on:click={save} on:click={close}>Save</button>
    - file: Spread.svelte
      count: 1
      code: |
        <button on:click={() => a < b} {...rest}>Save</button>
      fixed: |
        <button on:click={() => a < b} {...rest}>Save</button>
  no_match:
    - "<div transition:fade>Based on:nothing</div>"
    - "<script>const options = { on:true };</script>"
    - "<!-- <button on:click={save}>Save</button> -->"
  adopted:
    - "<button onclick={save}>Save</button>"
