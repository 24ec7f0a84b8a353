import { environmentKey, environmentKind } from "../../catalogue/environments.js";
import { groupBy } from "../../runtime/group-by.js";
import type { ArsItem } from "../ars-rows.js";
import { clipped } from "./normalise.js";
import { keyOfClaim, liarKeys, prefixKeys, readClaim, widerKeys, type Claim } from "./platforms.js";
import { RecordSync } from "./record-sync.js";
import type { Run } from "./run.js";

/** ARS 7 runs on no older Joomla. */
const ANY_HOST = "joomla/4+";

const validKeys = (keys: string[]) => [...new Set(keys.flatMap((key) => environmentKey.safeParse(key).data ?? []))];

/** Turns the environment ids of ARS into keys. */
export class Platforms {
  private readonly claims: Map<number, Claim>;
  private readonly known = new Map<string, { named: string[]; offered: string[] }>();

  constructor(private readonly extract: Run["extract"]) {
    this.claims = new Map(extract.ars_environments.map(({ id, xmltitle }) => [id, readClaim(xmltitle)]));
  }

  keysOf(ids: number[]): string[] {
    return validKeys(this.claimsOf(ids).map(keyOfClaim));
  }

  namesNone(item: ArsItem): boolean {
    return this.claimsOf(item.environments).length === 0;
  }

  /** What an item names, and all that ARS offered it to. Outside a stream the two are the same. */
  of(item: ArsItem): { named: string[]; offered: string[] } {
    const id = `${item.updatestream > 0} ${item.environments.join()}`;
    const keys = this.known.get(id) ?? this.computeKeys(item);
    this.known.set(id, keys);
    return keys;
  }

  private computeKeys(item: ArsItem) {
    const { joomla, liarMode } = this.extract.site;
    let claims = this.claimsOf(item.environments);
    if (item.updatestream > 0 && claims.length === 0) {
      // ARS gave such an item the Joomla version of its own server.
      if (joomla === null) return { named: [ANY_HOST], offered: [ANY_HOST] };
      claims = [readClaim(joomla)];
    }
    const named = validKeys(claims.map(keyOfClaim));
    if (item.updatestream === 0) return { named, offered: named };
    const lies = liarMode ? liarKeys(claims) : [];
    const further = widerKeys(named, [...lies, ...prefixKeys([...named, ...lies])]);
    return { named, offered: validKeys([...named, ...further]) };
  }

  private claimsOf(ids: number[]): Claim[] {
    return ids.flatMap((id) => this.claims.get(id) ?? []);
  }
}

export async function importEnvironments(run: Run): Promise<Platforms> {
  const platforms = new Platforms(run.extract);
  const sync = await RecordSync.open(run, environmentKind);
  const byKey = new Map(sync.rows.map((row) => [row.key, row]));
  const usable = run.extract.ars_environments.flatMap((row) => {
    const [key] = platforms.keysOf([row.id]);
    if (!key) run.notices.add(`"${row.xmltitle}"`, "Environments that name no version a site can have were left out");
    else if (key.startsWith("database/")) run.notices.add(key, "Environments of a database limit no offer, as in ARS");
    return key ? { ...row, key } : [];
  });

  const groups = [...groupBy(usable, (row) => row.key).values()];
  const saved = await sync.save(
    "environments",
    groups.map(([{ id, key, title }]) => ({
      arsId: id,
      name: key,
      values: { key, title: clipped(title, 255) || null },
      existing: byKey.get(key),
      replacesEarlier: (sync.earlier(id)?.key ?? key) !== key,
    })),
  );
  const synonyms = groups.flatMap(([first, ...others]) => {
    const recordId = saved.get(first.id)?.id ?? 0;
    return others.map(({ id }) => ({ arsId: id, recordId }));
  });
  await sync.linkShared(synonyms);
  return platforms;
}
