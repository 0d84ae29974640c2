name: Waymark audit
description: Find outdated idioms in code, and report them as annotations, a job summary and SARIF.
branding:
  icon: compass
  color: orange

inputs:
  path:
    description: The folders to audit, one on each line.
    default: .
  urgency:
    description: The least pressing level to report (removed, deprecated or optional). By default the repo's settings choose.
  baseline:
    description: A baseline file, whose findings are left out.
  feeds:
    description: The feeds to audit against, one on each line. By default the repo's settings choose.
  feed-tokens:
    description: The tokens of private feeds, as ORIGIN=TOKEN, one on each line.
  fail-on:
    description: Which findings fail the step (outdated, any or never).
    default: outdated
  upload-sarif:
    description: Whether to send the SARIF to code scanning, which needs the permission to write security events.
    default: 'false'
  category:
    description: Tells this audit from others of the same commit in code scanning.
    default: waymark
  command:
    description: An installed Waymark, such as node_modules/.bin/waymark. By default the action builds its own version.

outputs:
  sarif-file:
    description: The path of the SARIF report.
    value: ${{ steps.audit.outputs.sarif-file }}

runs:
  using: composite
  steps:
    - if: inputs.command == ''
      uses: actions/setup-dotnet@v5
      with:
        dotnet-version: 10.0.x

    - name: Build Waymark
      if: inputs.command == ''
      shell: bash
      working-directory: ${{ github.action_path }}
      run: dotnet build src/Waymark.Cli -c Release -o "$RUNNER_TEMP/waymark" -v q -p:RunAnalyzers=false

    # Inputs reach the script as variables, so that none of their text is run.
    - name: Audit
      id: audit
      shell: bash
      env:
        AUDIT_COMMAND: ${{ inputs.command }}
        AUDIT_PATH: ${{ inputs.path }}
        AUDIT_URGENCY: ${{ inputs.urgency }}
        AUDIT_BASELINE: ${{ inputs.baseline }}
        AUDIT_FEEDS: ${{ inputs.feeds }}
        AUDIT_FEED_TOKENS: ${{ inputs.feed-tokens }}
        AUDIT_FAIL_ON: ${{ inputs.fail-on }}
      run: |
        sarif=$(mktemp -d "$RUNNER_TEMP/waymark-XXXXXX")/waymark.sarif
        words=(audit --format github --fail-on "$AUDIT_FAIL_ON" --summary "$GITHUB_STEP_SUMMARY" --sarif "$sarif")
        [[ -z $AUDIT_URGENCY ]] || words+=(--urgency "$AUDIT_URGENCY")
        [[ -z $AUDIT_BASELINE ]] || words+=(--baseline "$AUDIT_BASELINE")
        [[ -z $AUDIT_FEED_TOKENS ]] || export WAYMARK_FEED_TOKENS=$AUDIT_FEED_TOKENS
        while read -r feed; do [[ -z $feed ]] || words+=(--feed "$feed"); done <<<"$AUDIT_FEEDS"
        words+=(--)
        while read -r path; do [[ -z $path ]] || words+=("$path"); done <<<"$AUDIT_PATH"

        status=0
        "${AUDIT_COMMAND:-$RUNNER_TEMP/waymark/waymark}" "${words[@]}" || status=$?
        [[ ! -s $sarif ]] || echo "sarif-file=$sarif" >>"$GITHUB_OUTPUT"
        exit $status

    - if: ${{ !cancelled() && inputs.upload-sarif == 'true' && steps.audit.outputs.sarif-file != '' }}
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.audit.outputs.sarif-file }}
        category: ${{ inputs.category }}
