title: Enter and leave animations
title_ja: 表示と非表示のアニメーション
category: syntax
order: 430
name: "transition:"
keywords: [fade, "in:", "out:", トランジション, animate in and out, slide, アニメーション]
code: |
  <script>
    import { fade } from 'svelte/transition';
    let { saved } = $props();
  </script>

  {#if saved}
    <p transition:fade={{ duration: 200 }}>Saved</p>
  {/if}
language: svelte
docs:
  - {label: "Svelte: transition:", url: "https://svelte.dev/docs/svelte/transition"}
patterns: [prefers-reduced-motion]
from:
  react:
    name: AnimatePresence
    keywords: [Framer Motion, CSSTransition, react-transition-group]
    code: |
      <AnimatePresence>
        {saved && (
          <motion.p
            initial={{ opacity: 0 }}
            animate={{ opacity: 1 }}
            exit={{ opacity: 0 }}
            transition={{ duration: 0.2 }}
          >Saved</motion.p>
        )}
      </AnimatePresence>
    language: jsx
    note: >-
      Svelte itself keeps the element until its exit finishes, with no wrapper or library. Durations are in milliseconds, and it plays only when its own block toggles unless you add `|global`.
    note_ja: >-
      退場が終わるまで Svelte 自身が要素を残すため、ラッパーもライブラリも不要です。時間はミリ秒で指定します。`|global` を付けない限り、直近のブロックが切り替わったときだけ再生されます。
    docs:
      - {label: "Motion: AnimatePresence", url: "https://motion.dev/docs/react-animate-presence"}
  vue:
    name: <Transition>
    keywords: [Transition, v-enter-active]
    code: |
      <template>
        <Transition><p v-if="saved">Saved</p></Transition>
      </template>

      <style>
      .v-enter-active, .v-leave-active {
        transition: opacity 0.2s;
      }
      .v-enter-from, .v-leave-to { opacity: 0; }
      </style>
    language: vue
    note: >-
      A transition is an imported function, not a set of class names, and goes on an element rather than a component. There is no `mode="out-in"`; give the `in:` transition a `delay`.
    note_ja: >-
      トランジションはクラス名の組ではなくインポートする関数で、コンポーネントではなく要素に付けます。`mode="out-in"` はないため、`in:` 側に `delay` を指定して代用します。
    docs:
      - {label: "Vue: Transition", url: "https://vuejs.org/guide/built-ins/transition"}
  angular:
    name: animate.enter and animate.leave
    keywords: [animate.enter, animate.leave, "@angular/animations", trigger]
    code: |
      <!-- fade-in and fade-out are CSS animations -->
      @if (saved()) {
        <p animate.enter="fade-in" animate.leave="fade-out">
          Saved
        </p>
      }
    language: html
    note: >-
      `in:` and `out:` match the two attributes, while `transition:` does both and reverses smoothly if interrupted. They use the Web Animations API, so a reduced-motion CSS rule will not stop them: check `prefersReducedMotion`.
    note_ja: >-
      2 つの属性には `in:` と `out:` が対応し、`transition:` は両方を兼ねて途中でも滑らかに反転します。Web Animations API で動くため CSS のモーション抑制は効きません。`prefersReducedMotion` を確認してください。
    docs:
      - {label: "Angular: Animations", url: "https://angular.dev/guide/animations"}
