import { aliasFromTitle, answersTo, freeAlias, takenAliases } from "../../catalogue/aliases.js";
import { categoryKind } from "../../catalogue/categories.js";
import type { Category, UpdateStream } from "../../catalogue/rows.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import { withoutPlaceholder } from "../../delivery/downloads/link-query.js";
import { describeIdentity, sameIdentity } from "../../joomla/identity.js";
import { categories, updateStreams } from "../../platform/db/tables/catalogue.js";
import type { Aliased } from "../../platform/records/former-aliases.js";
import { authorize, reaches } from "../../platform/records/permissions.js";
import { failure, Refusal, type ErrorCode } from "../../platform/records/result.js";
import { loadItemsInStream } from "../../publishing/earlier-items.js";
import { allOf } from "../../runtime/text.js";
import { sameEditions, type Edition } from "./editions.js";
import type { Extension } from "./extensions.js";
import type { ImportWriter } from "./import-writer.js";
import { located, type Place } from "./notices.js";

/** Finds or makes the category and the stream of each extension. */
export class StreamPlacer {
  /** The streams that this import has given to an extension. A second extension with that identity is another edition. */
  readonly placed = new Set<UpdateStream>();

  private constructor(
    private readonly writer: ImportWriter,
    private readonly chosenAlias: string | undefined,
    private readonly categories: Category[],
    private readonly allStreams: UpdateStream[],
  ) {}

  /** With no `chosenAlias` each extension has a category of its own, since a category has one list of releases. */
  static async open(writer: ImportWriter, chosenAlias: string | undefined): Promise<StreamPlacer> {
    const { tx, actor } = writer.write;
    const streams = await tx.select().from(updateStreams).orderBy(updateStreams.id);
    const placer = new StreamPlacer(writer, chosenAlias, await tx.select().from(categories), streams);
    authorize(actor, "writeCatalogue", placer.chosen?.id);
    return placer;
  }

  /** The category that the caller named, once it exists. */
  get chosen(): Category | undefined {
    const { chosenAlias } = this;
    return chosenAlias === undefined ? undefined : this.categories.find((each) => answersTo(each, chosenAlias));
  }

  /** The streams that this import may add to. */
  get streams(): UpdateStream[] {
    const { chosenAlias, chosen, writer } = this;
    return this.allStreams.filter(({ categoryId }) =>
      chosenAlias === undefined ? reaches(writer.write.actor, categoryId) : categoryId === chosen?.id,
    );
  }

  /** `alias` names the stream, which is made if it is missing. */
  async findOrCreateStream(extension: Extension, alias: string | undefined): Promise<UpdateStream> {
    const found = alias === undefined ? await this.findEdition(extension) : this.findNamed(extension, alias);
    const stream = found ?? (await this.createStream(extension, alias));
    this.placed.add(stream);
    return stream;
  }

  private siblingsOf({ identity }: Extension): UpdateStream[] {
    return this.streams.filter((stream) => sameIdentity(stream, identity));
  }

  private findNamed({ place, identity }: Extension, alias: string): UpdateStream | undefined {
    const stream = this.allStreams.find((each) => answersTo(each, alias));
    if (!stream) return undefined;
    authorize(this.writer.write.actor, "writeCatalogue", stream.categoryId);
    if (!this.streams.includes(stream))
      throw refusalAt(
        "INVALID",
        place,
        `The stream ${alias} isn't in the category ${this.chosenAlias}. Name only one of the two.`,
      );
    if (sameIdentity(stream, identity)) return stream;
    const message = `This is the ${describeIdentity(identity)}, but the stream ${alias} is for the ${describeIdentity(stream)}. Name another stream, or give only that extension's files.`;
    throw refusalAt("IDENTITY_MISMATCH", place, message);
  }

  /** Answers undefined for what is plainly a new extension or edition, and refuses where it would have to guess. */
  private async findEdition(extension: Extension): Promise<UpdateStream | undefined> {
    const { place, identity, name, links } = extension;
    const streams = this.siblingsOf(extension).filter((stream) => !this.placed.has(stream));
    if (links.length === 0) return streams.find((stream) => stream.name === name) ?? streams[0];
    const editions = [];
    for (const stream of streams) editions.push({ stream, name: stream.name, links: await this.loadLinks(stream) });
    const [same, alsoSame] = sameEditions(extension, editions);
    if (same && !alsoSame) return same.stream;
    if (streams.length <= 1 && streams[0]?.name !== name) return undefined;
    const aliases = allOf(streams.map(({ alias }) => alias));
    const message = `The ${describeIdentity(identity)} has ${aliases} already, and the links don't show which edition this file is. Import it alone and name its stream, or a new one.`;
    throw refusalAt("AMBIGUOUS", place, message);
  }

  private async createStream(extension: Extension, alias: string | undefined): Promise<UpdateStream> {
    const { place, identity, name } = extension;
    const categoryId =
      this.siblingsOf(extension)[0]?.categoryId ?? (this.chosen ?? (await this.createCategory(extension))).id;
    const input = { categoryId, name, alias: alias ?? aliasFor(extension, this.allStreams), ...identity };
    const requests = [{ place, before: null, input }];
    const [stream] = (await this.writer.saveAll("updateStreams", updateStreamKind, requests)) as [UpdateStream];
    this.allStreams.push(stream);
    const notice = `Another stream is for the ${describeIdentity(stream)} too, so this file was taken for another edition. It has the stream ${stream.alias}, which the collections don't list.`;
    if (!stream.listed) this.writer.notices.add(place, notice);
    return stream;
  }

  private async createCategory(extension: Extension): Promise<Category> {
    const input = { title: extension.name, alias: this.chosenAlias ?? aliasFor(extension, this.categories) };
    const requests = [{ place: extension.place, before: null, input }];
    const [category] = (await this.writer.saveAll("categories", categoryKind, requests)) as [Category];
    this.categories.push(category);
    return category;
  }

  private async loadLinks(stream: UpdateStream): Promise<Edition["links"]> {
    const members = await loadItemsInStream(this.writer.write.tx, stream);
    return members.map(({ url, filename, environments, version }) => ({
      version,
      url: url && withoutPlaceholder(url),
      filename,
      environments,
    }));
  }
}

function refusalAt(code: ErrorCode, place: Place, message: string): Refusal {
  return new Refusal(failure(code, "stream", located(place, message)));
}

function aliasFor({ name, identity }: Extension, holders: Aliased[]): string {
  const stem = (aliasFromTitle(name) || aliasFromTitle(identity.element) || identity.type).slice(0, 90);
  return freeAlias([stem], takenAliases(holders));
}
