language:
  name: English
  menu: Language
date:
  format: "{month} {day}, {year}"
  months: [January, February, March, April, May, June, July, August, September, October, November, December]

skip_to_content: Skip to the content
navigation: Site
dark_theme: Dark theme
copy:
  code: Copy the code
  text: Copy
  done: Copied
  failed: The browser did not allow copying. The text is selected.
feeds:
  title: Feeds
  site: Whole site
error:
  404:
    title: Page not found
    text: There is nothing at this address. The page may have moved, or the link may be mistyped.
  id: "Reference:"
  home: Go to the home page

list:
  count: {one: 1 entry, other: "{count} entries"}
  pages: Pages
  newer: Newer
  older: Older
  latest: Latest
post:
  draft: Draft
  reading_time: "{count} min read"
  updated: Updated {date}
  contents: On this page
  more: More to read
  previous: Previous
  next: Next
docs:
  title: Docs
  home: Home
  sidebar: Contents
  menu: Menu
  close: Close the menu
  more: "{count} more…"
  breadcrumbs: Breadcrumbs
  edit: Edit this page
  copy: Copy as Markdown
tags:
  title: Tags
  one: Tag
changelog:
  description: What has changed here, newest first.

heading_link: Link to this section
alert_note: Note
alert_tip: Tip
alert_important: Important
alert_warning: Warning
alert_caution: Caution
alert_info: Info
alert_danger: Danger
details: Details
footnotes: Footnotes
footnote_back: Back to reference
task_done: Done
task_open: Not done

filters:
  since: Version
  since_any: Any version
  since_option: "{release} or later"
  category: Category
  category_any: All categories
  framework: Framework
  framework_any: All frameworks
  apply: Filter
  clear: Clear the filters
  answers: Best matches
  none: Nothing matches these filters.
  ignored: The address has a value for “{name}” that this guide does not know, so it is ignored.
mappings:
  title: Mappings
  tagline: "Your {theirs} is {guide}’s {ours}."
  search: Search the mappings
  placeholder: A name, a concept or some code
  count: "{count} of {total} mappings"
  framework: Coming from
  all: All
  from: from {framework}
  related: "Pattern:"
patterns:
  title: Patterns
  description: Each pattern is one change from an older idiom to a modern one, with the release that brought it.
  search: Search the patterns
  placeholder: Titles, notes or code
  count: "{count} of {total} patterns"
  browse: {one: Browse the pattern, other: "Browse all {count} patterns"}
  in_category: {one: 1 pattern, other: "{count} patterns"}
  newest: From the newest releases
  feed: Feed of this list
  all_frameworks: Everyone
  signatures: Search your code for
  before: Before
  after: After
  replacement: The modern form
  notes: Notes
  release: "{release} release"
  removed_in: The old form stops working in {release}.
  added: Added {date}
  urgency:
    removed: Old form removed
    deprecated: Old form deprecated
    experimental: Experimental
audit:
  title: Check your own code
  command: Run this in your project
  prompt: Or paste this to a coding assistant
  prompt_text: "Fetch {url} and follow its usage_hint to audit this repository. List the outdated code by file and line, most pressing first, and propose the replacements."

search:
  label: Search the site
  placeholder: Search
  results: Results
  none: No results
  one: 1 result
  other: "{count} results"
  more: Show more
  failed: Search could not be loaded. Check the connection and try again.
