name: Publish to Slipway
description: Publishes packages to a Slipway server, with the client that the server hands out.

inputs:
  url:
    description: The server's public URL.
    required: true
  files:
    description: The packages, as shell patterns with spaces or line breaks between them.
    required: true
  flags:
    description: More flags of `slipway publish`. Quote a value that has a space.
    default: ""
  token:
    description: An API token, for a repository that is no trusted publisher.
    default: ""
  client-sha256:
    description: The checksum that the client must have, from /cli/slipway.mjs.sha256.
    default: ""

outputs:
  version:
    description: The release's version.
    value: ${{ steps.publish.outputs.version }}
  feed-url:
    description: The URL of the first file's feed.
    value: ${{ steps.publish.outputs.feed-url }}
  feed-urls:
    description: The URLs of all the files' feeds, with spaces between them.
    value: ${{ steps.publish.outputs.feed-urls }}

runs:
  using: composite
  steps:
    - id: publish
      shell: bash
      # Inputs come as variables, so that the shell never runs their text.
      env:
        SLIPWAY_URL: ${{ inputs.url }}
        GIVEN_TOKEN: ${{ inputs.token }}
        FILES: ${{ inputs.files }}
        FLAGS: ${{ inputs.flags }}
        CLIENT_SHA256: ${{ inputs.client-sha256 }}
      run: |
        fail() { echo "::error title=Slipway::$1"; exit 1; }
        client="$RUNNER_TEMP/slipway.mjs"
        curl -fsSL --compressed --retry 3 -o "$client" "${SLIPWAY_URL%/}/cli/slipway.mjs" ||
          fail "The server gave no client. Check the input url."
        if [ -n "$CLIENT_SHA256" ]; then
          found=$(node -p 'crypto.createHash("sha256").update(fs.readFileSync(0)).digest("hex")' <"$client")
          [ "$found" = "${CLIENT_SHA256:0:64}" ] ||
            fail "The client's checksum is $found, and not client-sha256. It changes when the server is upgraded."
        fi
        [ -z "$GIVEN_TOKEN" ] || export SLIPWAY_TOKEN="$GIVEN_TOKEN"

        words=$(xargs printf '%s\n' <<<"$FLAGS") || fail "The input flags has a quote that isn't closed."
        flags=()
        [ -z "$words" ] || while IFS= read -r word; do flags+=("$word"); done <<<"$words"
        # shellcheck disable=SC2086 # The patterns are meant to be expanded.
        node "$client" publish $FILES "${flags[@]}"
