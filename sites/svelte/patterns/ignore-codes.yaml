id: ignore-codes
title: Write svelte-ignore codes with underscores
title_ja: svelte-ignore のコードはアンダースコアで書く
old_form: svelte-ignore codes with dashes
old_form_ja: ハイフン区切りの svelte-ignore コード
summary: Warning codes have underscores in place of dashes. In runes mode an old code silences nothing, and gets a warning of its own.
summary_ja: 警告コードの区切りは、ハイフンからアンダースコアになりました。Runes モードでは古いコードは警告を抑止せず、それ自体が警告されます。
notes: 'A few were reworded too: `unused-export-let` is `export_let_unused`, and `empty-block` is `block_empty`. The compiler''s `legacy_code` warning names the new code. Separate several codes with commas. Filters in `onwarn` need the new codes as well.'
notes_ja: 表現が変わったものもあります。`unused-export-let` は `export_let_unused` に、`empty-block` は `block_empty` になりました。新しいコードは、コンパイラーの `legacy_code` 警告に表示されます。複数のコードはカンマで区切ります。`onwarn` のフィルターも新しいコードに直してください。
keywords: [suppress warning, a11y warning, legacy_code]
since: svelte@5.0.0
date_added: 2026-12-21
category: syntax
frameworks: [svelte4]
urgency: deprecated
search_signatures: ["svelte-ignore a11y-"]
before: |
  <!-- svelte-ignore a11y-autofocus -->
  <input autofocus aria-label="Search" />
replacement: |
  <!-- svelte-ignore a11y_autofocus -->
  <input autofocus aria-label="Search" />
replacement_language: svelte
docs:
  - {label: "Svelte 5 migration guide", url: "https://svelte.dev/docs/svelte/v5-migration-guide"}
tools:
  - {label: The official Svelte 5 migration, command: npx sv migrate svelte-5}
files: ["*.{svelte,svx}"]
detect:
  # A lone accessibility code only swaps its dashes. There is a rule for each number of words.
  - regex: '(?<start>svelte-ignore\s+)a11y-(?<w1>[a-z]+)(?<end>\s*(-->|\*/|\r?$))'
    regions: [comment]
    unless: '\S+\s+a11y-(structure|no-onchange)'
    fix: '${start}a11y_${w1}${end}'
  - regex: '(?<start>svelte-ignore\s+)a11y-(?<w1>[a-z]+)-(?<w2>[a-z]+)(?<end>\s*(-->|\*/|\r?$))'
    regions: [comment]
    unless: '\S+\s+a11y-(structure|no-onchange)'
    fix: '${start}a11y_${w1}_${w2}${end}'
  - regex: '(?<start>svelte-ignore\s+)a11y-(?<w1>[a-z]+)-(?<w2>[a-z]+)-(?<w3>[a-z]+)(?<end>\s*(-->|\*/|\r?$))'
    regions: [comment]
    fix: '${start}a11y_${w1}_${w2}_${w3}${end}'
  - regex: '(?<start>svelte-ignore\s+)a11y-(?<w1>[a-z]+)-(?<w2>[a-z]+)-(?<w3>[a-z]+)-(?<w4>[a-z]+)(?<end>\s*(-->|\*/|\r?$))'
    regions: [comment]
    fix: '${start}a11y_${w1}_${w2}_${w3}_${w4}${end}'
  - regex: '(?<start>svelte-ignore\s+)a11y-(?<w1>[a-z]+)-(?<w2>[a-z]+)-(?<w3>[a-z]+)-(?<w4>[a-z]+)-(?<w5>[a-z]+)(?<end>\s*(-->|\*/|\r?$))'
    regions: [comment]
    fix: '${start}a11y_${w1}_${w2}_${w3}_${w4}_${w5}${end}'
  - regex: '(?<start>svelte-ignore\s+)a11y-(?<w1>[a-z]+)-(?<w2>[a-z]+)-(?<w3>[a-z]+)-(?<w4>[a-z]+)-(?<w5>[a-z]+)-(?<w6>[a-z]+)(?<end>\s*(-->|\*/|\r?$))'
    regions: [comment]
    fix: '${start}a11y_${w1}_${w2}_${w3}_${w4}_${w5}_${w6}${end}'
  - regex: 'svelte-ignore\s+(\w+,\s*)*\w+-\w'
    regions: [comment]
    not_after: '\w\W*'
examples:
  match:
    - file: Search.svelte
      count: 6
      code: |
        <!-- svelte-ignore a11y-autofocus -->
        <!-- svelte-ignore a11y-missing-attribute -->
        <!-- svelte-ignore a11y-media-has-caption -->
        <!-- svelte-ignore a11y-no-static-element-interactions -->
        <!-- svelte-ignore a11y-click-events-have-key-events -->
        <!-- svelte-ignore a11y-no-interactive-element-to-noninteractive-role -->
      fixed: |
        <!-- svelte-ignore a11y_autofocus -->
        <!-- svelte-ignore a11y_missing_attribute -->
        <!-- svelte-ignore a11y_media_has_caption -->
        <!-- svelte-ignore a11y_no_static_element_interactions -->
        <!-- svelte-ignore a11y_click_events_have_key_events -->
        <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
    - file: Search.svelte
      count: 1
      code: |
        <script>
          // svelte-ignore unused-export-let
        </script>
  no_match:
    - file: Search.svelte
      code: |
        <!-- svelte-ignore a11y_autofocus (a full-page search) -->
        <p>svelte-ignore a11y-autofocus</p>
