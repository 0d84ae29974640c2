id: kit-transport
title: Send your own types with the transport hook
title_ja: 独自の型は transport フックで受け渡す
old_form: values serialised by hand for load
old_form_ja: load のために手作業でシリアライズした値
summary: '`transport` tells SvelteKit how to encode and decode a class, so `load` functions and actions can return instances of it.'
summary_ja: '`transport` でクラスのエンコードとデコードの方法を登録すると、`load` やアクションからそのインスタンスを直接返せます。'
notes: It belongs in `src/hooks.js`. `encode` must return a falsy value for other types. Dates, maps, sets and big integers already travel without it.
notes_ja: '`src/hooks.js` に書きます。対象外の型には、`encode` から偽値を返してください。Date、Map、Set、BigInt は、登録しなくても受け渡せます。'
keywords: [custom serialisation, non-POJO]
since: sveltekit@2.11.0
date_added: 2026-12-20
category: architecture
frameworks: [all]
urgency: optional
search_signatures: ["JSON.parse(JSON.stringify(", ".toJSON()", "superjson"]
before: |
  // src/routes/+page.server.js
  export const load = ({ locals }) => ({ total: JSON.parse(JSON.stringify(locals.cart.total)) });
replacement: |
  // src/hooks.js
  import { Money } from './money.js';

  export const transport = {
    Money: {
      encode: (value) => value instanceof Money && [value.amount, value.currency],
      decode: ([amount, currency]) => new Money(amount, currency)
    }
  };
replacement_language: js
docs:
  - {label: "Hooks", url: "https://svelte.dev/docs/kit/hooks"}
files: ["+{page,layout}.server.{js,ts}"]
detect:
  - regex: 'JSON\.parse\(\s*JSON\.stringify\('
  - regex: '\.(?<at>toJSON)\(\)'
  - regex: '(superjson|SuperJSON)\.(serialize|stringify)\('
adopted:
  - regex: 'export\s+const\s+transport\b'
    files: ["hooks.{js,ts}"]
examples:
  match:
    - file: src/routes/+page.server.js
      count: 1
      code: 'return { user: JSON.parse(JSON.stringify(user)) };'
  no_match:
    - file: src/routes/+page.server.js
      code: 'await fetch(url, { body: JSON.stringify(user) });'
  adopted:
    - file: src/hooks.js
      code: 'export const transport = {};'
