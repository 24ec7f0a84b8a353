// What Joomla sites would have asked. Their hosts and addresses are those that are reserved for examples.
import { readSite } from "../../../delivery/offers/site-query.js";
import { DAY_MS } from "../../../runtime/clock.js";
import type { DemoServices } from "./services.js";

/** By buyer: each site's host, its Joomla, and its version of the gallery. */
export const sitesOfBuyers: Record<string, [host: string, joomla: string, installed: string][]> = {
  bakery: [["bakery.example.com", "5.4.1", "2.1.0"]],
  studio: [
    ["studio.example.com", "6.0.1", "2.1.1"],
    ["staging.studio.example.com", "6.0.1", "2.2.0-beta1"],
    ["hotel.example.com", "5.4.1", "2.1.0"],
    ["theatre.example.com", "5.3.4", "2.0.1"],
  ],
  museum: [
    ["museum.example.com", "5.4.1", "2.1.0"],
    ["archive.example.com", "4.4.14", "1.4.0"],
  ],
  // A key for one site that has got out. All but the first are refused.
  club: Array.from({ length: 16 }, (_, index) => [`${index ? `copy${index}` : "club"}.example.com`, "5.3.4", "2.0.1"]),
};

/** Update checks with no key. */
const checks: [stream: string, installed: string, joomla: string, count: number][] = [
  ["gallery", "2.1.1", "6.0.1", 38],
  ["gallery", "2.1.0", "5.4.1", 112],
  ["gallery", "2.0.1", "5.3.4", 54],
  ["gallery", "2.0.0", "5.3.4", 11],
  ["gallery", "1.4.0", "4.4.14", 27],
  ["hours", "1.1.0", "5.4.1", 63],
  ["hours", "1.0.0", "4.4.14", 19],
];

const HISTORY_DAYS = 30;

const agentOf = (joomla: string) => `Mozilla/5.0 Joomla!/${joomla} Joomla`;

/** Each of a buyer's sites downloads the paid gallery, and checks for updates. */
export async function addSites(services: DemoServices, buyer: string, dlid: string): Promise<void> {
  const { liveCatalogue, downloadGate, trafficRecorder } = services;
  const view = await liveCatalogue.stream("gallery-pro");
  if (!view) return;
  for (const [index, [host, joomla, installed]] of (sitesOfBuyers[buyer] ?? []).entries()) {
    const [site, userAgent] = [readSite({ site: host, installed, dlid }), agentOf(joomla)];
    const address = `2001:db8:${index + 1}::1`;
    const offer = view.candidates.find(({ release }) => release.version === installed);
    const request = { dlid, link: undefined, host, installed, method: "GET", address, userAgent } as const;
    await downloadGate.item(() => Promise.resolve(offer), request);
    trafficRecorder.recordUpdateCheck(view.stream, userAgent, site, installed);
  }
}

/** Today's update checks of the free products, and a month of their downloads. */
export async function addFreeTraffic({ liveCatalogue, trafficRecorder, clock }: DemoServices): Promise<void> {
  for (const alias of new Set(checks.map(([stream]) => stream))) {
    const view = await liveCatalogue.stream(alias);
    if (!view) continue;
    for (const [, installed, joomla, count] of checks.filter(([stream]) => stream === alias)) {
      for (let check = 0; check < count; check++)
        trafficRecorder.recordUpdateCheck(view.stream, agentOf(joomla), readSite({ installed }), installed);
    }
    for (let daysAgo = HISTORY_DAYS - 1; daysAgo >= 0; daysAgo--) {
      const at = clock() - daysAgo * DAY_MS;
      const offer = view.offers.find(({ release }) => release.maturity === "stable" && Number(release.releasedAt) < at);
      if (!offer) continue;
      // Most come in a release's first days.
      const count = 2 + (daysAgo % 3) + Math.round(18 / (1 + (at - Number(offer.release.releasedAt)) / DAY_MS));
      for (let number = 1; number <= count; number++) {
        const from = { address: `198.51.100.${number}`, userAgent: agentOf("5.4.1"), site: undefined };
        trafficRecorder.recordDownload({ at, outcome: "allowed", offer, grant: null, ...from });
      }
    }
  }
}
