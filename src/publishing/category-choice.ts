import { answersTo, freeAlias, takenAliases } from "../catalogue/aliases.js";
import { categoryKind } from "../catalogue/categories.js";
import type { Category, UpdateStream } from "../catalogue/rows.js";
import { categories } from "../platform/db/tables/catalogue.js";
import { sameIdentity } from "../joomla/identity.js";
import { authorize, reaches } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { failure, success, type Result } from "../platform/records/result.js";
import { someOf } from "../runtime/text.js";
import { aliasesOf, productTitleOf } from "./new-names.js";
import type { FileToPublish, PublishRequest } from "./publish-request.js";
import { findStream } from "./stream-choice.js";
import type { UpdateServers } from "./update-servers.js";

interface ChosenCategory {
  category: Category;
  created: boolean;
}

interface CategoryFacts {
  request: PublishRequest;
  files: FileToPublish[];
  streams: UpdateStream[];
  servers: UpdateServers;
}

/** The release's category: the one that was named, else the one with the files' streams or editions, else a new one. */
export async function findOrCreateCategory(write: Write, facts: CategoryFacts): Promise<Result<ChosenCategory>> {
  const { request, files, streams } = facts;
  const all = await write.tx.select().from(categories);
  const manifests = files.flatMap((file) => file.manifest ?? []);
  const [manifest] = manifests;
  const existing = (category: Category): Result<ChosenCategory> => {
    authorize(write.actor, "writeCatalogue", category.id);
    return success({ category, created: false });
  };
  const create = async (alias: string): Promise<Result<ChosenCategory>> => {
    authorize(write.actor, "writeCatalogue", "all");
    const saved = await write.save(categoryKind, {
      before: null,
      input: { alias, title: manifest ? productTitleOf(manifest, manifests) : alias },
    });
    return saved.ok ? success({ category: saved.value, created: true }) : saved;
  };

  const givenStream = streams.find((stream) => answersTo(stream, request.stream ?? ""));
  const ofGivenStream = all.find(({ id }) => id === givenStream?.categoryId);
  if (ofGivenStream) {
    const choice = existing(ofGivenStream);
    if (request.category === undefined || answersTo(ofGivenStream, request.category)) return choice;
    const message = `The stream ${request.stream} is in the category ${ofGivenStream.alias}, and not in ${request.category}. Name another stream, or leave the category out.`;
    return failure("INVALID", "stream", message);
  }
  if (request.category !== undefined) {
    const given = all.find((category) => answersTo(category, request.category ?? ""));
    return given ? existing(given) : create(request.category);
  }

  const reached = all.filter(({ id }) => reaches(write.actor, id));
  const likely = await findLikelyCategories(write, facts, reached);
  if (!likely.ok) return likely;
  const isLimited = write.actor.categoryIds !== null;
  const [category, ...others] = likely.value.length === 0 && isLimited ? reached : likely.value;
  if (category && others.length === 0) return existing(category);
  if (category) {
    const aliases = someOf([category, ...others].map(({ alias }) => alias).sort());
    return failure("AMBIGUOUS", "category", `The release could go into several categories (${aliases}). Name one.`);
  }
  if (!manifest)
    return failure(
      "REQUIRED",
      "category",
      "A file that is no Joomla extension doesn't say where it belongs. Name its category.",
    );

  // A category with the extension's name and no stream was prepared for it. One with a stream is another extension's.
  const wanted = aliasesOf(manifest);
  const prepared = all.find(
    ({ id, alias }) => wanted.includes(alias) && !streams.some((stream) => stream.categoryId === id),
  );
  return prepared ? existing(prepared) : create(freeAlias(wanted, takenAliases(all)));
}

/** The categories in which the files have their streams or, failing that, other editions. */
async function findLikelyCategories(
  { tx }: Write,
  { files, streams, servers }: CategoryFacts,
  reached: Category[],
): Promise<Result<Category[]>> {
  const reachedStreams = streams.filter((stream) => reached.some(({ id }) => id === stream.categoryId));
  const categoriesOf = (some: UpdateStream[]) =>
    reached.filter(({ id }) => some.some((stream) => stream.categoryId === id));
  // A name such as manual.pdf says nothing of its category.
  const packages = files.filter((file) => file.manifest);
  const own: UpdateStream[] = [];
  for (const file of packages) {
    const found = await findStream(tx, file, reachedStreams, servers);
    if (!found.ok) return found;
    if (found.value) own.push(found.value.stream);
  }
  if (own.length > 0) return success(categoriesOf(own));
  const editions = reachedStreams.filter((stream) =>
    packages.some(({ manifest }) => manifest && sameIdentity(stream, manifest)),
  );
  return success(categoriesOf(editions));
}
