import type { CiProvider } from "../generated/graphql";

export const ciProviders: Record<CiProvider, string> = { GITHUB: "GitHub Actions", GITLAB: "GitLab CI" };
