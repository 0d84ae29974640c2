title: Validating a field
title_ja: 入力値の検証
category: ecosystem
order: 960
name: validation with $derived
keywords: [validation, バリデーション, required field, error message, invalid input, 入力チェック]
code: |
  <script>
    let name = $state('');
    let touched = $state(false);
    const tooShort = $derived(name.length < 3);
  </script>

  <input bind:value={name} onblur={() => (touched = true)} />
  {#if touched && tooShort}<p>Too short</p>{/if}
language: svelte
docs:
  - {label: "Svelte: $derived", url: "https://svelte.dev/docs/svelte/$derived"}
  - {label: "SvelteKit: Validation errors", url: "https://svelte.dev/docs/kit/form-actions#Anatomy-of-an-action-Validation-errors"}
patterns: [derived, kit-form-schema]
from:
  react:
    name: React Hook Form
    keywords: [useForm, Formik, register]
    code: |
      const { register, formState: { errors } } =
        useForm({ mode: 'onTouched' });
      const rules = { required: true, minLength: 3 };

      return (
        <>
          <input {...register('name', rules)} />
          {errors.name && <p>Too short</p>}
        </>
      );
    language: jsx
    note: >-
      Much of the library exists to avoid re-rendering on each keystroke, which is not a cost here. Small forms need only `$derived`; for schemas shared with the server, look at Superforms or remote `form`.
    note_ja: >-
      このライブラリの大きな目的はキー入力ごとの再レンダーを避けることですが、Svelte ではその心配がありません。小さなフォームは `$derived` で十分です。サーバーとスキーマを共有するなら Superforms やリモートの `form` を検討します。
    docs:
      - {label: "React Hook Form: useForm", url: "https://react-hook-form.com/docs/useform"}
  vue:
    name: VeeValidate
    keywords: [useField, useForm, Vuelidate]
    code: |
      <script setup>
      const { value, errorMessage, meta, handleBlur } = useField(
        'name',
        (text = '') => text.length >= 3 || 'Too short',
      )
      </script>

      <template>
        <input v-model="value" @blur="handleBlur" />
        <p v-if="meta.touched">{{ errorMessage }}</p>
      </template>
    language: vue
    note: >-
      An error is just a value derived from the field, and a Zod or Valibot schema fits in the same `$derived`. Run it again in the form action, since a form can be posted without your script.
    note_ja: >-
      エラーは入力値からの派生値にすぎず、Zod や Valibot のスキーマも同じ `$derived` の中で使えます。フォームはスクリプトを通さずにも送信できるため、フォームアクションでも再度検証してください。
    docs:
      - {label: "VeeValidate: useField", url: "https://vee-validate.logaretm.com/v4/api/use-field/"}
  angular:
    name: Signal Forms validation
    keywords: [Signal Forms, Validators, FormGroup, FormBuilder, reactive forms, formField]
    code: |
      @Component({
        imports: [FormField],
        template: `
          <input [formField]="user.name" />
          @if (user.name().touched() && user.name().invalid()) {
            <p>Too short</p>
          }`,
      })
      export class SignUp {
        user = form(signal({ name: '' }), (path) => {
          required(path.name);
          minLength(path.name, 3);
        });
      }
    language: ts
    note: >-
      This is a real gap: Svelte has no form model, so `touched` and validity are yours to track. For large forms use Superforms, or SvelteKit's experimental remote `form`, which gives each field its issues.
    note_ja: >-
      ここは実際に機能差がある部分です。Svelte にはフォームモデルがなく、`touched` や妥当性は自分で管理します。大きなフォームには Superforms か、フィールドごとにエラーを返す SvelteKit の実験的なリモート `form` を使います。
    docs:
      - {label: "Angular: Validation", url: "https://angular.dev/guide/forms/signals/validation"}
