import { cureIn, withCure } from "../../platform/records/cures.js";
import { aliasFromTitle } from "../../catalogue/aliases.js";
import { categoryKind } from "../../catalogue/categories.js";
import { releaseKind, version } from "../../catalogue/releases.js";
import { lookUpCustomers } from "../../licensing/customer-directory.js";
import { customerKind, email } from "../../licensing/customers.js";
import { matchesAnyRow } from "../../platform/db/row-sets.js";
import { accessLevels } from "../../platform/db/tables/access.js";
import { categories, releases, updateStreams } from "../../platform/db/tables/catalogue.js";
import type { Aliased } from "../../platform/records/former-aliases.js";
import { reaches } from "../../platform/records/permissions.js";
import type { RecordKind, StoredRecord } from "../../platform/records/record-kind.js";
import { validate } from "../../platform/records/validate.js";
import { groupBy } from "../../runtime/group-by.js";
import type { Field } from "../entities/entity.js";
import type { ImportFrame } from "../import-frame.js";
import type { MergeRow } from "./merge-row.js";

type Titled = Aliased & { title: string };

const titleKey = (title: string) => title.normalize().toLowerCase().replace(/\s+/g, " ");

/** Finds a category, a stream or an access level by its alias, a former alias or its title. */
class AliasDirectory {
  private readonly byAlias: Map<string, Titled[]>;
  private readonly byTitle: ReadonlyMap<string, Titled[]>;

  constructor(records: Titled[]) {
    this.byAlias = new Map(
      records.flatMap((record) => [record.alias, ...record.formerAliases].map((alias) => [alias, [record]])),
    );
    this.byTitle = groupBy(records, (record) => titleKey(record.title));
  }

  /** Gives the row the record's id or alias, or refuses it where there are several. False where there is none. */
  resolve(name: string, row: MergeRow, field: Field, by: "id" | "alias" = "id"): boolean {
    const found =
      this.byAlias.get(name) ?? this.byTitle.get(titleKey(name)) ?? this.byAlias.get(name.toLowerCase()) ?? [];
    if (found.length === 1) row.properties[field.property] = found[0]?.[by];
    if (found.length > 1) {
      const aliases = found.map(({ alias }) => alias).join(", ");
      row.refuse("AMBIGUOUS", field.name, `Several have this title. Write the alias of one: ${aliases}.`);
    }
    return found.length > 0;
  }
}

const notThere = (cause: string) =>
  withCure(
    cause,
    "createMissing",
    "Check the spelling, import it first, or set the option createMissing (--create-missing).",
  );

type Unresolved = Map<string, { rows: MergeRow[]; input: object }>;

/** Gathers the rows that name one record under its key, with the input that would create it. */
function addUnresolved(all: Unresolved, key: string, row: MergeRow, input: object): void {
  if (!all.get(key)?.rows.push(row)) all.set(key, { rows: [row], input });
}

/** Turns the names in a batch of rows into ids, and creates what is missing where the import may. */
export class References {
  private categories: AliasDirectory | undefined;
  private streams: AliasDirectory | undefined;
  private levels: AliasDirectory | undefined;
  private created: { rows: MergeRow[]; remove: () => Promise<unknown> }[] = [];

  constructor(
    private readonly frame: ImportFrame,
    private readonly fields: Field[],
    private readonly createsMissing: boolean,
  ) {}

  /** Turns the title of an access level, or a former alias, into today's alias. */
  async resolveLevels(rows: MergeRow[]): Promise<void> {
    const field = this.fields.find(({ property }) => property === "accessLevel");
    if (!field) return;
    this.levels ??= new AliasDirectory(await this.frame.write.tx.select().from(accessLevels));
    for (const row of rows) {
      const name = row.values[field.name];
      // The record refuses a level that there isn't, where the row gets as far as being saved.
      if (typeof name === "string" && this.levels.resolve(name.trim().toLowerCase(), row, field, "alias"))
        row.values[field.name] = row.properties[field.property];
    }
  }

  async resolve(rows: MergeRow[]): Promise<void> {
    this.created = [];
    for (const field of this.fields) {
      const naming = field.reference ? rows.filter((row) => typeof row.values[field.name] === "string") : [];
      if (naming.length === 0) continue;
      if (field.reference === "category") await this.resolveCategories(naming, field);
      if (field.reference === "release") await this.resolveReleases(naming, field);
      if (field.reference === "customer") await this.resolveCustomers(naming, field);
      if (field.reference === "stream") await this.resolveStreams(naming, field);
    }
  }

  /** Takes back what was created only for rows that were then not stored. Answers how many records stay. */
  async removeUnused(): Promise<number> {
    const unused = this.created.filter(({ rows }) =>
      rows.every(({ outcome }) => outcome === "rejected" || outcome === "skipped"),
    );
    for (const { remove } of unused.reverse()) await remove();
    if (this.created.length > 0) this.categories = undefined;
    return this.created.length - unused.length;
  }

  private async resolveCategories(rows: MergeRow[], field: Field): Promise<void> {
    const { id, alias, formerAliases, title } = categories;
    this.categories ??= new AliasDirectory(
      (await this.frame.write.tx.select({ id, alias, formerAliases, title }).from(categories)).filter((category) =>
        reaches(this.frame.write.actor, category.id),
      ),
    );
    const missing: Unresolved = new Map();
    for (const row of rows) {
      const name = String(row.values[field.name]).trim();
      if (!this.categories.resolve(name, row, field)) addUnresolved(missing, titleKey(name), row, { title: name });
    }
    // Some rows may name a new category by its title, and others by the alias that it will get.
    for (const [key, { rows }] of missing) {
      const alias = aliasFromTitle(key);
      if (alias === key) continue;
      rows.push(...(missing.get(alias)?.rows ?? []));
      missing.delete(alias);
    }
    await this.createOrRefuseMissing(categoryKind, missing, field, "No category has this alias or title.");
  }

  private async resolveStreams(rows: MergeRow[], field: Field): Promise<void> {
    const { id, alias, formerAliases, name: title } = updateStreams;
    this.streams ??= new AliasDirectory(
      await this.frame.write.tx.select({ id, alias, formerAliases, title }).from(updateStreams),
    );
    for (const row of rows) {
      if (this.streams.resolve(String(row.values[field.name]).trim(), row, field)) continue;
      const message = "No update stream has this alias or name. Check the spelling, or import it first.";
      row.refuse("NOT_FOUND", field.name, message);
    }
  }

  private async resolveReleases(rows: MergeRow[], field: Field): Promise<void> {
    const missing: Unresolved = new Map();
    for (const row of rows) {
      const { categoryId } = row.properties;
      const parsed = validate(version, row.values[field.name]);
      if (typeof categoryId === "number" && parsed.ok) {
        addUnresolved(missing, `${categoryId} ${parsed.value}`, row, { categoryId, version: parsed.value });
      } else if (!row.isValid) continue;
      else if (parsed.ok) row.refuse("REQUIRED", "category", "A version needs its category. Fill it in.");
      else for (const error of parsed.errors) row.refuseFor(field.name, error);
    }
    const probes = [...missing.values()].map(({ input }) => input);
    const found = await this.frame.write.tx
      .select({ id: releases.id, categoryId: releases.categoryId, version: releases.version })
      .from(releases)
      .where(matchesAnyRow(releases, ["categoryId", "version"], probes));
    for (const release of found) this.assignId(missing, `${release.categoryId} ${release.version}`, field, release.id);
    await this.createOrRefuseMissing(releaseKind, missing, field, "The category has no release of this version.");
  }

  private async resolveCustomers(rows: MergeRow[], field: Field): Promise<void> {
    const missing: Unresolved = new Map();
    const emails: string[] = [];
    for (const row of rows.filter(({ properties }) => properties[field.property] === undefined)) {
      const parsed = validate(email, row.values[field.name]);
      if (parsed.ok) addUnresolved(missing, parsed.value, row, row.newCustomer ?? { email: parsed.value });
      else for (const error of parsed.errors) row.refuseFor(field.name, error);
      if (parsed.ok && !row.newCustomer) emails.push(parsed.value);
    }
    const found = emails.length > 0 ? (await lookUpCustomers(this.frame.write.tx, { emails })).byEmail : [];
    for (const [address, customer] of found) this.assignId(missing, address, field, customer.id);
    await this.createOrRefuseMissing(customerKind, missing, field, "No customer has this email address.");
  }

  private assignId(missing: Unresolved, key: string, field: Field, id: number): void {
    for (const row of missing.get(key)?.rows ?? []) row.properties[field.property] = id;
    missing.delete(key);
  }

  private async createOrRefuseMissing<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    missing: Unresolved,
    field: Field,
    cause: string,
  ) {
    const requests = [...missing.values()].map(({ rows, input }) => ({
      before: null,
      input,
      rows: rows.filter((row) => row.isValid),
    }));
    if (!this.createsMissing) {
      for (const row of requests.flatMap(({ rows }) => rows)) row.refuse("NOT_FOUND", field.name, notThere(cause));
      return;
    }
    const needed = requests.filter(({ rows }) => rows.length > 0);
    for (const [{ rows }, outcome] of await this.frame.saveValid(kind, needed)) {
      if (outcome.ok)
        this.created.push({ rows, remove: () => this.frame.write.remove(kind, outcome.value, { cascade: true }) });
      for (const row of rows) {
        if (outcome.ok) row.properties[field.property] = outcome.value.id;
        else
          for (const { code, message, params } of outcome.errors) {
            const before = `The ${kind.noun} can't be created. `;
            row.refuse(code, field.name, before + message, cureIn(params, before));
          }
      }
    }
  }
}
