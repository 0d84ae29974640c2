title: A form's pending state
title_ja: フォームの送信中の状態
category: ecosystem
order: 950
name: use:enhance
keywords: [progressive enhancement, submitting, form status, 送信中]
code: |
  <script>
    import { enhance } from '$app/forms';
    let busy = $state(false);

    function submit() {
      busy = true;
      return ({ update }) =>
        update().finally(() => (busy = false));
    }
  </script>

  <form method="POST" use:enhance={submit}>
    <button disabled={busy}>Save</button>
  </form>
language: svelte
docs:
  - {label: "SvelteKit: Progressive enhancement", url: "https://svelte.dev/docs/kit/form-actions#Progressive-enhancement"}
from:
  react:
    name: useFormStatus
    keywords: [useFetcher, isPending]
    code: |
      function Save() {
        const { pending } = useFormStatus();
        return <button disabled={pending}>Save</button>;
      }

      const Form = () => (
        <form action={save}><Save /></form>
      );
    language: jsx
    note: >-
      Without `use:enhance` the form does a full page load. It keeps no pending flag, so you set one around the request; as in React, the fields reset on success unless you pass `reset: false` to `update`.
    note_ja: >-
      `use:enhance` がないと、送信時にページ全体が読み込み直されます。送信中のフラグは自分で管理します。React と同様に成功すると入力欄がリセットされますが、`update` に `reset: false` を渡せば防げます。
    docs:
      - {label: "React: useFormStatus", url: "https://react.dev/reference/react-dom/hooks/useFormStatus"}
  vue:
    name: Submit handler with a flag
    keywords: [isSubmitting, $fetch]
    code: |
      <script setup>
      const busy = ref(false)

      function submit() {
        busy.value = true
        $fetch('/api/save', { method: 'POST' })
          .finally(() => (busy.value = false))
      }
      </script>

      <template>
        <form @submit.prevent="submit">
          <button :disabled="busy">Save</button>
        </form>
      </template>
    language: vue
    note: >-
      `enhance` makes the request; your function only runs before it and returns what to run after. Once you return a callback, call `update()`, or the result is never applied to the page.
    note_ja: >-
      リクエストは `enhance` が送ります。渡す関数は送信前に実行され、送信後の処理を返します。コールバックを返す場合は `update()` を呼ばないと、結果がページに反映されません。
    docs:
      - {label: "Nuxt: $fetch", url: "https://nuxt.com/docs/4.x/api/utils/dollarfetch"}
  angular:
    name: Signal Forms submitting state
    keywords: [submit, submitting, formRoot]
    code: |
      <!-- profile = form(model, { submission: { action } }) -->
      <form [formRoot]="profile">
        <button [disabled]="profile().submitting()">Save</button>
      </form>
    language: html
    note: >-
      There is no form object to ask, so the flag is your own state. `enhance` upgrades a form that already works without JavaScript, and only accepts `method="POST"` aimed at a SvelteKit action.
    note_ja: >-
      問い合わせるフォームオブジェクトがないため、フラグは自分の状態として持ちます。`enhance` は JavaScript なしでも動くフォームを強化するもので、SvelteKit のアクションに送る `method="POST"` 専用です。
    docs:
      - {label: "Angular: Signal Forms", url: "https://angular.dev/guide/forms/signals/overview"}
