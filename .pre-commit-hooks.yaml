# Both run the `waymark` on the PATH. `args` in a repo's own configuration replace those here.
- id: waymark
  name: waymark audit
  description: Find removed and deprecated idioms in the files of a commit.
  entry: waymark audit --files
  args: [--urgency, deprecated]
  language: system
  types: [file]
  require_serial: true

- id: waymark-fix
  name: waymark audit --fix
  description: Rewrite removed and deprecated idioms in the files of a commit, and report what is left.
  entry: waymark audit --files --fix
  args: [--urgency, deprecated]
  language: system
  types: [file]
  require_serial: true
