// The queries and mutations that every kind of record has. They only pass the call on to its service.
import { upperFirst } from "es-toolkit";
import { Arg, Args, ArgsType, Ctx, ID, Int, Mutation, Query, Resolver, type ClassType } from "type-graphql";
import type { Actor } from "../../../platform/records/permissions.js";
import { badQuery, type Result } from "../../../platform/records/result.js";
import { ConfirmingActor } from "./confirm.js";
import type { ListTypes } from "./connections.js";
import type { Context } from "./context.js";
import { NonNullField, deriveInput, NullableField } from "./fields.js";
import { payloadOf, toPayload, type Payload } from "./payloads.js";

interface Reader {
  get(actor: Actor, id: string): Promise<object | null>;
  page(actor: Actor, request: object): Promise<object>;
}

interface Writer {
  create(actor: Actor, input: object): Promise<Result<object>>;
  update(actor: Actor, id: string, input: object, revision?: number | null): Promise<Result<object>>;
  delete(actor: Actor, id: string, options: { cascade?: boolean }): Promise<Result<object>>;
}

interface Subject<Service> {
  /** As in the schema's fields, such as "updateStream". */
  name: string;
  /** In the users' words, such as "update stream". */
  noun: string;
  type: ClassType;
  service: (context: Context) => Service;
}

interface Queries extends Subject<Reader> {
  /** The name of the list's field. */
  plural: string;
  list: ListTypes;
  listDescription: string;
  /** Other ways to name one record than its id: each argument with its description, and the search for them. */
  lookup?: {
    arguments: Record<string, string>;
    find: (context: Context, given: Record<string, string | undefined>) => Promise<object | null>;
  };
}

interface Mutations extends Subject<Writer> {
  payload: ClassType<Payload>;
  /** A subject with a create mutation of its own gives no description for it. */
  descriptions: { create?: string; update?: string; delete: string };
  /** What `cascade: true` does, for a record that can have children. */
  cascade?: string;
}

/** How `node(id)` finds each type. Like the decorators' own metadata, it is filled as the types are declared. */
export const nodeReaders = new Map<string, (context: Context) => Reader>();

export function recordInput({ name, noun, type }: Subject<unknown>, purpose: "create" | "update"): ClassType {
  const description =
    purpose === "create"
      ? `A new ${noun}.`
      : `Changes to one ${noun}. A field that is left out stays, and null clears one.`;
  return deriveInput(type, purpose, `${upperFirst(name)}${upperFirst(purpose)}Input`, description);
}

export function recordPayload(name: string, noun: string, type: ClassType): ClassType<Payload> {
  return payloadOf(`${upperFirst(name)}Payload`, name, () => type, `The ${noun}.`);
}

/** The argument `id` of a mutation. */
export const IdOf = (noun: string) => Arg("id", () => ID, { description: `The ${noun}'s id.` });

export function recordQueries({
  name,
  noun,
  plural,
  type,
  list,
  listDescription,
  service,
  lookup,
}: Queries): ClassType {
  nodeReaders.set(upperFirst(name), service);

  @ArgsType()
  class Naming {
    id?: string;
  }
  (lookup ? NullableField : NonNullField)(() => ID, "Its id.")(Naming.prototype, "id");
  const others = Object.entries(lookup?.arguments ?? {});
  for (const [argument, description] of others) NullableField(() => String, description)(Naming.prototype, argument);

  @Resolver()
  class RecordQueries {
    @Query(() => type, { name, nullable: true, description: `One ${noun}, or null when there is none.` })
    one(@Args(() => Naming) { id, ...rest }: Naming, @Ctx() context: Context) {
      const given = Object.fromEntries(
        Object.entries(rest).filter((entry): entry is [string, string] => typeof entry[1] === "string"),
      );
      const hasOthers = Object.keys(given).length > 0;
      if (typeof id === "string" && !hasOthers) return service(context).get(context.actor, id);
      if (typeof id !== "string" && hasOthers && lookup) return lookup.find(context, given);
      throw badQuery(`Name the ${noun} in one way: ${["id", ...others.map(([argument]) => argument)].join(", ")}.`);
    }

    @Query(() => list.Connection, { name: plural, description: listDescription })
    all(@Args(() => list.Arguments) request: object, @Ctx() context: Context) {
      return service(context).page(context.actor, request);
    }
  }
  return RecordQueries;
}

export function recordMutations(subject: Mutations): ClassType {
  const { name, noun, payload, service, descriptions, cascade } = subject;
  const [CreateInput, UpdateInput] = [recordInput(subject, "create"), recordInput(subject, "update")];
  const DeletePayload = payloadOf(
    `${upperFirst(name)}DeletePayload`,
    "deletedId",
    () => ID,
    `The id that the ${noun} had.`,
  );

  @ArgsType()
  class DeleteOptions {
    cascade?: boolean | null;
  }
  if (cascade) NullableField(() => Boolean, cascade)(DeleteOptions.prototype, "cascade");

  const Create: MethodDecorator = descriptions.create
    ? Mutation(() => payload, { name: `${name}Create`, description: descriptions.create })
    : () => undefined;

  @Resolver()
  class RecordMutations {
    @Create
    async create(
      @Arg("input", () => CreateInput, { description: `The new ${noun}.` }) input: object,
      @ConfirmingActor() actor: Actor,
      @Ctx() context: Context,
    ) {
      return toPayload(name, await service(context).create(actor, input));
    }

    @Mutation(() => payload, { name: `${name}Update`, description: descriptions.update ?? `Changes one ${noun}.` })
    async update(
      @IdOf(noun) id: string,
      @Arg("input", () => UpdateInput, { description: "What to change." }) input: object,
      @Arg("revision", () => Int, {
        nullable: true,
        description: "The revision that was read. The update fails if there is a newer one.",
      })
      revision: number | null | undefined,
      @ConfirmingActor() actor: Actor,
      @Ctx() context: Context,
    ) {
      return toPayload(name, await service(context).update(actor, id, input, revision));
    }

    @Mutation(() => DeletePayload, { name: `${name}Delete`, description: descriptions.delete })
    async delete(
      @IdOf(noun) id: string,
      @Args(() => DeleteOptions) options: DeleteOptions,
      @ConfirmingActor() actor: Actor,
      @Ctx() context: Context,
    ) {
      const deleted = await service(context).delete(actor, id, { cascade: options.cascade ?? false });
      return toPayload("deletedId", deleted.ok ? { ...deleted, value: id } : deleted);
    }
  }
  return RecordMutations;
}
