title: Two-way component props
title_ja: コンポーネントの双方向バインディング
category: architecture
order: 520
name: $bindable
keywords: [bindable prop, child changes parent value]
code: |
  <!-- <Stepper bind:value={quantity} />
       With a default, binding undefined is an error. -->
  <script>
    let { value = $bindable(0) } = $props();
  </script>

  <button onclick={() => value++}>{value}</button>
language: svelte
docs:
  - {label: "Svelte: $bindable", url: "https://svelte.dev/docs/svelte/$bindable"}
patterns: [props]
from:
  react:
    name: Lifting state up
    keywords: [value and onValueChange]
    code: |
      // <Stepper value={quantity} onChange={setQuantity} />
      function Stepper({ value, onChange }) {
        return (
          <button onClick={() => onChange(value + 1)}>
            {value}
          </button>
        );
      }
    language: jsx
    note: >-
      Both sides opt in, the child with `$bindable` and the parent with `bind:`. Without `bind:` the child changes its own copy, so one component serves as controlled and uncontrolled.
    note_ja: >-
      子は `$bindable`、親は `bind:` と、双方が明示したときだけ双方向になります。`bind:` がなければ子は自分の値だけを変えるため、1 つのコンポーネントが制御と非制御の両方に対応します。
    docs:
      - {label: "React: Sharing state between components", url: "https://react.dev/learn/sharing-state-between-components"}
  vue:
    name: defineModel
    keywords: [modelValue, "update:modelValue", component v-model, .sync]
    code: |
      <!-- <Stepper v-model="quantity" /> -->
      <script setup>
      const value = defineModel({ default: 0 })
      </script>

      <template>
        <button @click="value++">{{ value }}</button>
      </template>
    language: vue
    note: >-
      Every binding is named, like `v-model:value`. Binding an `undefined` variable to a prop that has a default throws, where Vue would let parent and child disagree.
    note_ja: >-
      バインディングは `v-model:value` のように常に名前付きです。デフォルト値のある props に `undefined` の変数をバインドすると、Vue では親子の値がずれるだけですが、Svelte ではエラーになります。
    docs:
      - {label: "Vue: Component v-model", url: "https://vuejs.org/guide/components/v-model"}
  angular:
    name: model()
    keywords: [model, ControlValueAccessor, FormValueControl]
    code: |
      // <app-stepper [(value)]="quantity" />
      @Component({
        template: `<button (click)="value.set(value() + 1)">
          {{ value() }}
        </button>`,
      })
      export class Stepper {
        value = model(0);
      }
    language: ts
    note: >-
      No `valueChange` output comes with it; to react to writes, the parent binds a getter and setter. This is also all that a custom form control needs, in place of `ControlValueAccessor`.
    note_ja: >-
      `valueChange` 出力は作られないため、書き込みに反応したい親はゲッターとセッターをバインドします。独自のフォーム部品もこれだけで作れ、`ControlValueAccessor` は要りません。
    docs:
      - {label: "Angular: Model inputs", url: "https://angular.dev/guide/components/inputs#model-inputs"}
