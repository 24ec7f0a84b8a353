import { upperFirst } from "es-toolkit";
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  FieldResolver,
  getMetadataStorage,
  ID,
  Int,
  Mutation,
  Query,
  Resolver,
  Root,
  type ClassType,
} from "type-graphql";
import type { z } from "zod";
import type { Actor } from "../../../platform/records/permissions.js";
import type { FieldOf, GuardedTable, RecordKind, StoredRecord } from "../../../platform/records/record-kind.js";
import type { RecordReader } from "../../../platform/records/record-reader.js";
import { badQuery, type Result } from "../../../platform/records/result.js";
import { withoutNulls } from "../../../platform/records/validate.js";
import { listOf, type ListDeclaration } from "./connections.js";
import { ConfirmingActor, IdempotencyKey, type Context, type GivenKey } from "./context.js";
import { deriveInput, NonNullField, NullableField } from "./fields.js";
import { payloadOf, toPayload } from "./payloads.js";
import type { ApiServices, ResolverClass } from "./services.js";

// The queries and mutations that every kind of record has. They only pass the call on to its service.

interface Reader {
  get(actor: Actor, id: string): Promise<object | null>;
  page(actor: Actor, request: object): Promise<object>;
}

interface Writer {
  create(actor: Actor, input: object): Promise<Result<object>>;
  update(actor: Actor, id: string, input: object, revision?: number | null): Promise<Result<object>>;
  delete(actor: Actor, id: string, options: { cascade?: boolean }): Promise<Result<object>>;
}

/** The names of the services that have these methods. */
type NameOf<Methods> = {
  [Name in keyof ApiServices]: ApiServices[Name] extends Methods ? Name : never;
}[keyof ApiServices];

interface Declaration<Row extends { id: number }> {
  /** The record kind. Where `reader` and `writer` name services that know it, its name and noun are enough. */
  kind: Partial<GuardedTable<Row>> & { name: string; noun: string; schema?: z.ZodObject };
  type: ClassType<Partial<NoInfer<Row>>>;
  /** For a record that is read or written in a way of its own. */
  reader?: NameOf<Reader>;
  writer?: NameOf<Writer>;
  /** The query that lists the records. */
  list: ListDeclaration & { name: string; description: string };
  /** Other ways to name one record than its id: each argument with its description, and the search for them. */
  lookup?: {
    arguments: Record<string, string>;
    find(reader: RecordReader<Row>, actor: Actor, given: Record<string, string | undefined>): Promise<object | null>;
  };
  /** Their descriptions. Leave out `create` to write that one by hand. `cascade` says what `cascade: true` does. */
  mutations?: { create?: string; update?: string; delete: string; cascade?: string };
}

/** The argument `id` of a mutation. */
export const IdOf = (noun: string) => Arg("id", () => ID, { description: `The ${noun}'s id.` });

export const aliasLookup = {
  arguments: { alias: "Its alias, or a former one." },
  find: <Row extends { id: number }>(reader: RecordReader<Row>, actor: Actor, { alias = "" }) =>
    reader.findByAlias(actor, alias),
};

/** A lookup's `find`, where its arguments are filters of the list. */
export async function findByFilter<Row extends { id: number }>(
  reader: RecordReader<Row>,
  actor: Actor,
  filter: object,
) {
  return (await reader.page(actor, { first: 1, filter })).nodes[0] ?? null;
}

/** The base of the queries of one record type, by which `node(id)` finds them all. */
export abstract class NodeSource {
  constructor(
    readonly typeName: string,
    readonly reader: Reader,
  ) {}
}

function queriesOf<Row extends { id: number }>(
  declaration: Declaration<Row>,
  listTypes: ReturnType<typeof listOf>,
): ResolverClass {
  const { kind, type, reader, list, lookup } = declaration;
  const { name, noun } = kind;

  @ArgsType()
  class Naming {
    id?: string;
  }
  (lookup ? NullableField : NonNullField)(() => ID, "Its id.")(Naming.prototype, "id");
  const others = Object.entries(lookup?.arguments ?? {});
  for (const [argument, description] of others) NullableField(() => String, description)(Naming.prototype, argument);

  @Resolver()
  class RecordQueries extends NodeSource {
    constructor(services: ApiServices) {
      super(upperFirst(name), reader ? services[reader] : services.records.reader(kind as GuardedTable<Row>));
    }

    @Query(() => type, { name, nullable: true, description: `One ${noun}, or null when there is none.` })
    one(@Args(() => Naming) naming: Naming, @Ctx() { actor }: Context) {
      const { id, ...given } = withoutNulls(naming) as Record<string, string | undefined>;
      const hasOthers = Object.keys(given).length > 0;
      if (id !== undefined && !hasOthers) return this.reader.get(actor, id);
      if (id === undefined && hasOthers && lookup) return lookup.find(this.reader as RecordReader<Row>, actor, given);
      throw badQuery(`Name the ${noun} in one way: ${["id", ...others.map(([argument]) => argument)].join(", ")}.`);
    }

    @Query(() => listTypes.Connection, { name: list.name, description: list.description })
    all(@Args(() => listTypes.Arguments) request: object, @Ctx() { actor }: Context) {
      return this.reader.page(actor, request);
    }
  }
  return RecordQueries;
}

function mutationsOf<Row extends { id: number }>(
  { kind, type, writer, mutations }: Declaration<Row>,
  { Payload, CreateInput }: Record<"Payload" | "CreateInput", ClassType>,
): ResolverClass[] {
  if (!mutations) return [];
  const { name, noun } = kind;
  const descriptions = mutations;
  const typeName = upperFirst(name);
  const changes = `Changes to one ${noun}. A field that is left out stays, and null clears one.`;
  const UpdateInput = deriveInput(type, "update", `${typeName}UpdateInput`, changes);
  const DeletePayload = payloadOf(`${typeName}DeletePayload`, "deletedId", () => ID, `The id that the ${noun} had.`);

  @ArgsType()
  class DeleteOptions {
    cascade?: boolean | null;
  }
  if (descriptions.cascade) NullableField(() => Boolean, descriptions.cascade)(DeleteOptions.prototype, "cascade");

  const Create: MethodDecorator = descriptions.create
    ? Mutation(() => Payload, { name: `${name}Create`, description: descriptions.create })
    : () => undefined;

  @Resolver()
  class RecordMutations {
    private readonly writer: Writer;

    constructor(services: ApiServices) {
      this.writer = writer ? services[writer] : services.records.of(kind as unknown as RecordKind<StoredRecord>);
    }

    @Create
    async create(
      @Arg("input", () => CreateInput, { description: `The new ${noun}.` }) input: object,
      @ConfirmingActor() actor: Actor,
      @IdempotencyKey() key: GivenKey,
    ) {
      return toPayload(name, await this.writer.create({ ...actor, ...key }, input));
    }

    @Mutation(() => Payload, { name: `${name}Update`, description: descriptions.update ?? `Changes one ${noun}.` })
    async update(
      @IdOf(noun) id: string,
      @Arg("input", () => UpdateInput, { description: "What to change." }) input: object,
      @Arg("revision", () => Int, {
        nullable: true,
        description: "The revision that was read. The update fails if there is a newer one.",
      })
      revision: number | null | undefined,
      @ConfirmingActor() actor: Actor,
    ) {
      return toPayload(name, await this.writer.update(actor, id, input, revision));
    }

    @Mutation(() => DeletePayload, { name: `${name}Delete`, description: descriptions.delete })
    async delete(
      @IdOf(noun) id: string,
      @Args(() => DeleteOptions) options: DeleteOptions,
      @ConfirmingActor() actor: Actor,
    ) {
      const deleted = await this.writer.delete(actor, id, { cascade: options.cascade ?? false });
      return toPayload("deletedId", deleted.ok ? { ...deleted, value: id } : deleted);
    }
  }
  return [RecordMutations];
}

/** Stops the schema from being built where it offers a field that the record kind would not understand. */
function requireKnownFields(type: ClassType, known: object): void {
  const unknown = getMetadataStorage().fields.find(({ target, name }) => target === type && !(name in known));
  if (unknown)
    throw new Error(`The API has the field ${unknown.name}, and the record kind's schema or filters lack it.`);
}

interface Reference<Row> {
  description: string;
  nullable?: boolean;
  /** The field of the owner that names the record. It is the kind's name and `Id`, unless given. */
  from?: string;
  /** The field of the record that it names. It is the id, unless given. */
  by?: FieldOf<Row>;
}

/** Declares the queries and mutations of one kind of record, and gives what other resolvers need to refer to it. */
export function recordApi<Row extends { id: number }>(declaration: Declaration<Row>) {
  const { kind, type, list, writer } = declaration;
  const { name, noun } = kind;
  const typeName = upperFirst(name);
  const listTypes = listOf(typeName, type, list);
  const Payload = payloadOf(`${typeName}Payload`, name, () => type, `The ${noun}.`);
  const CreateInput = deriveInput(type, "create", `${typeName}CreateInput`, `A new ${noun}.`);
  if (kind.table) requireKnownFields(list.filter, kind.filters ?? {});
  // A writer of its own may take more, such as an item's upload.
  if (kind.schema && !writer) requireKnownFields(CreateInput, kind.schema.shape);

  return {
    ...listTypes,
    Payload,
    CreateInput,
    resolvers: [queriesOf(declaration, listTypes), ...mutationsOf(declaration, { Payload, CreateInput })],

    /** Gives another type a field with the one record that it refers to, such as a release's `category`. */
    asField(owner: ClassType, { description, nullable, from = `${name}Id`, by = "id" }: Reference<Row>): ResolverClass {
      @Resolver(() => owner)
      class ReferenceField {
        @FieldResolver(() => type, { description, nullable })
        [name](@Root() row: Record<string, string | number | null>, @Ctx() { load }: Context) {
          return load.one(kind as GuardedTable<Row>, by, row[from]);
        }
      }
      return ReferenceField;
    },

    /** Gives another type a field with a page of the records that belong to it, such as a category's `releases`. */
    asListField(owner: ClassType, parentField: FieldOf<Row>, description: string): ResolverClass {
      @Resolver(() => owner)
      class ChildrenField {
        @FieldResolver(() => listTypes.Connection, { description })
        [list.name](
          @Root() parent: { id: number },
          @Args(() => listTypes.Arguments) request: object,
          @Ctx() { load }: Context,
        ) {
          return load.page(kind as GuardedTable<Row>, parentField, parent.id, request);
        }
      }
      return ChildrenField;
    },
  };
}
