// The CI job that a vendor pastes into their repository.
import type { CiProvider } from "./providers.js";
import type { TrustedPublisher } from "./trusted-publishers.js";

interface JobFacts extends Partial<Pick<TrustedPublisher, "workflow" | "environment" | "refPattern">> {
  url: string;
  /** An alias. */
  category?: string;
  /** Later releases inherit their environments, and a flag would narrow those. */
  isFirstRelease: boolean;
}

/** Plain where YAML can only read it as text. */
function scalar(text: string): string {
  const isPlain = /^[a-z][\w./:-]*[\w/]$/i.test(text) && !/^(true|false|null|yes|no|on|off)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}

function triggerOf({ refPattern }: JobFacts) {
  const [, kind, pattern = "v*"] = /^refs\/(heads|tags)\/(.+)$/.exec(refPattern ?? "") ?? [];
  return { isTag: kind !== "heads", pattern };
}

function commands(facts: JobFacts, tagVariable: string): string[] {
  const { isTag, pattern } = triggerOf(facts);
  const flags = [
    facts.category && `--category ${facts.category}`,
    isTag && /^v(\*|\[0-9\])/.test(pattern) && `--release-version "\${${tagVariable}#v}"`,
    facts.isFirstRelease && "--env joomla/5",
  ];
  return [
    "./build.sh # Your build, which writes the packages to dist/",
    // Without -L a redirect would leave an empty file, which Node.js runs with success.
    'curl -fsSLO "$SLIPWAY_URL/cli/slipway.mjs"',
    ["node slipway.mjs publish dist/*.zip", ...flags].filter(Boolean).join(" "),
  ];
}

function gitHubJob(facts: JobFacts) {
  const { isTag, pattern } = triggerOf(facts);
  // In GitHub's filters, ? and + mean something else. The server tests the ref exactly.
  const filter = pattern.replace(/(\[[!^][^\]]*\]|[*?])+/g, "*").replace(/^!|\+/g, "\\$&");
  const lines = [
    "name: Release",
    "on:",
    "  push:",
    `    ${isTag ? "tags" : "branches"}: [${JSON.stringify(filter)}]`,
    "jobs:",
    "  publish:",
    "    runs-on: ubuntu-latest",
    facts.environment && `    environment: ${scalar(facts.environment)}`,
    "    permissions:",
    "      contents: read",
    "      id-token: write",
    "    env:",
    `      SLIPWAY_URL: ${scalar(facts.url)}`,
    "    steps:",
    "      - uses: actions/checkout@v4",
    ...commands(facts, "GITHUB_REF_NAME").map((command) => `      - run: ${command}`),
  ];
  return { path: `.github/workflows/${facts.workflow ?? "release.yml"}`, lines };
}

function gitLabJob(facts: JobFacts) {
  const { isTag, pattern } = triggerOf(facts);
  const expression = pattern.replace(/\[[^\]]+\]|\W/g, (sign) =>
    sign === "*" ? ".*" : sign === "?" || sign.length > 1 ? "." : `\\${sign}`,
  );
  const rule = `$${isTag ? "CI_COMMIT_TAG" : "CI_COMMIT_BRANCH"} =~ /^${expression}$/`;
  const lines = [
    "publish:",
    "  image: node:22",
    "  rules:",
    `    - if: ${rule}`,
    facts.environment && `  environment: ${scalar(facts.environment)}`,
    "  id_tokens:",
    "    SLIPWAY_ID_TOKEN:",
    `      aud: ${scalar(facts.url)}`,
    "  variables:",
    `    SLIPWAY_URL: ${scalar(facts.url)}`,
    "  script:",
    ...commands(facts, "CI_COMMIT_TAG").map((command) => `    - ${command}`),
  ];
  return { path: facts.workflow ?? ".gitlab-ci.yml", lines };
}

export function jobText(provider: CiProvider, facts: JobFacts): { path: string; text: string } {
  const { path, lines } = (provider === "github" ? gitHubJob : gitLabJob)(facts);
  return { path, text: `${lines.filter(Boolean).join("\n")}\n` };
}
