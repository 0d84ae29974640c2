id: effect-pre
title: Replace beforeUpdate and afterUpdate with effects
title_ja: beforeUpdate と afterUpdate をエフェクトに置き換える
old_form: beforeUpdate and afterUpdate
old_form_ja: beforeUpdate と afterUpdate
summary: '`$effect.pre` runs before the DOM changes and `$effect` after. Each runs only when state that it reads has changed, not on every update.'
summary_ja: '`$effect.pre` は DOM の更新前に、`$effect` は更新後に実行されます。更新のたびではなく、参照している状態が変わったときだけ動きます。'
notes: The old hooks are deprecated and unavailable in runes mode. Read the state that should trigger the effect inside it, before any `await`.
notes_ja: 従来のフックは非推奨で、Runes モードでは使えません。実行のきっかけにしたい状態は、エフェクトの中で `await` より前に参照してください。
keywords: [lifecycle hooks, autoscroll, ライフサイクル]
since: svelte@5.0.0
date_added: 2026-12-20
category: syntax
frameworks: [svelte4, vue, angular]
urgency: deprecated
search_signatures: ["beforeUpdate", "afterUpdate"]
before: |
  <script>
    import { afterUpdate, beforeUpdate } from 'svelte';
    export let lines;
    let log;
    let follow = true;

    beforeUpdate(() => {
      if (log) follow = log.scrollHeight - log.scrollTop <= log.clientHeight + 1;
    });

    afterUpdate(() => {
      if (follow) log.scrollTo(0, log.scrollHeight);
    });
  </script>

  <pre bind:this={log} style="height: 10em; overflow: auto">{lines.join('\n')}</pre>
replacement: |
  <script>
    let { lines } = $props();
    let log;
    let follow = true;

    $effect.pre(() => {
      lines.length; // Run again when the lines change.
      if (log) follow = log.scrollHeight - log.scrollTop <= log.clientHeight + 1;
    });

    $effect(() => {
      lines.length;
      if (follow) log.scrollTo(0, log.scrollHeight);
    });
  </script>

  <pre bind:this={log} style="height: 10em; overflow: auto">{lines.join('\n')}</pre>
replacement_language: svelte
docs:
  - {label: "Lifecycle hooks", url: "https://svelte.dev/docs/svelte/lifecycle-hooks"}
files: ["*.{svelte,svx,js,ts,mjs,mts}"]
detect:
  - code: 'beforeUpdate($$$)'
    from: 'svelte'
  - code: 'afterUpdate($$$)'
    from: 'svelte'
adopted:
  - text: '$effect.pre'
examples:
  match:
    - file: Log.svelte
      count: 1
      code: |
        <script>
          import { afterUpdate, onMount } from 'svelte';
          afterUpdate(scroll);
          chart.afterUpdate(draw);
        </script>
  no_match:
    - file: Log.svelte
      code: '<script>const plugin = { afterUpdate(chart) {} };</script>'
  adopted:
    - file: Log.svelte
      code: '<script>$effect.pre(() => measure());</script>'
