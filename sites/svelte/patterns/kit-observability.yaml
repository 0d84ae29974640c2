id: kit-observability
title: Set up tracing in the instrumentation file
title_ja: トレースの設定は instrumentation ファイルに書く
old_form: tracing set up in a hooks file
old_form_ja: フックファイルでのトレースの設定
summary: '`src/instrumentation.server.js` loads before your app, early enough to instrument its imports, and SvelteKit can emit OpenTelemetry spans of its own.'
summary_ja: '`src/instrumentation.server.js` はアプリより先に読み込まれるため、インポートされるモジュールも計測できます。SvelteKit 自身も OpenTelemetry のスパンを出力できます。'
notes: Experimental in 2.x, behind `experimental.instrumentation.server` and `experimental.tracing.server`. SvelteKit 3 rejects both; it finds the file by itself, and `tracing.server` turns the spans on. The adapter must support it.
notes_ja: 2.x では実験的機能で、`experimental.instrumentation.server` と `experimental.tracing.server` が必要です。SvelteKit 3 ではどちらもエラーになり、ファイルは自動で検出され、スパンは `tracing.server` で有効にします。アダプターの対応も必要です。
keywords: [spans, monitoring, OpenTelemetry]
since: sveltekit@2.31.0
date_added: 2026-12-20
category: tooling
frameworks: [all]
urgency: experimental
search_signatures: ["new NodeSDK(", "new NodeTracerProvider(", "registerOTel("]
before: |
  // src/hooks.server.js
  import { NodeSDK } from '@opentelemetry/sdk-node';

  new NodeSDK({ serviceName: 'shop' }).start();
replacement: |
  // src/instrumentation.server.js
  import { NodeSDK } from '@opentelemetry/sdk-node';

  new NodeSDK({ serviceName: 'shop' }).start();
replacement_language: js
docs:
  - {label: "Observability", url: "https://svelte.dev/docs/kit/observability"}
files: ["hooks.server.{js,ts}"]
detect:
  - regex: '(new\s+(NodeSDK|NodeTracerProvider)|registerOTel)\('
adopted:
  - regex: 'import\b'
    files: ["instrumentation.server.{js,ts}"]
examples:
  match:
    - file: src/hooks.server.js
      count: 1
      code: 'new NodeSDK({}).start();'
  no_match:
    - file: src/instrumentation.server.js
      code: 'new NodeSDK({}).start();'
  adopted:
    - file: src/instrumentation.server.js
      code: "import { NodeSDK } from '@opentelemetry/sdk-node';"
