import { inArray } from "drizzle-orm";
import { z } from "zod";
import { cureIn } from "../platform/records/cures.js";
import type { exportTemplates, importTemplates } from "../platform/db/tables/transfer.js";
import { searchIn } from "../platform/records/conditions.js";
import { isStorable, requiredText } from "../platform/records/field-schemas.js";
import { authorize, may, type Actor, type Permission } from "../platform/records/permissions.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import { RecordService } from "../platform/records/record-service.js";
import { failure, success, toFailure, type Result } from "../platform/records/result.js";
import { validate } from "../platform/records/validate.js";
import { entityNames, sourceOf, type Entities } from "./entities/entities.js";
import type { Entity } from "./entities/entity.js";

export type Template = typeof importTemplates.$inferSelect;

/** What differs between import templates and export templates. */
export interface TemplateDirection<Options extends object> {
  name: "import" | "export";
  table: typeof importTemplates | typeof exportTemplates;
  options: z.ZodType<Options>;
  /** Throws a `Refusal` for options that could never work. */
  check(entity: Entity, actor: Actor, options: Options): unknown;
}

/** The entity, the template and the options that a call names. */
export interface TemplateChoice {
  entity?: string | null;
  template?: string | null;
  options?: object | null;
}

/** An API client may send null for what it leaves open. */
function withoutNulls(options: unknown): unknown {
  return JSON.parse(JSON.stringify(options ?? {}, (_, value: unknown) => value ?? undefined));
}

function changePermission(entity: string): Permission {
  const { kind, source } = sourceOf(entity);
  return kind?.write ?? source.read;
}

function templateKind<Options extends object>(
  entities: Entities,
  direction: TemplateDirection<Options>,
): RecordKind<Template> {
  return {
    name: `${direction.name}Template`,
    noun: `${direction.name} template`,
    table: direction.table,
    // Any role passes these. What counts is the role of the template's entity.
    read: "readAccessLevels",
    write: "readAccessLevels",
    sharedByCategories: true,
    schema: z.strictObject({
      name: requiredText(100),
      entity: z.enum(entityNames),
      options: z.preprocess(withoutNulls, direction.options).optional(),
    }),
    confidential: ["options"],
    unique: [
      {
        fields: ["name"],
        message: ({ name }) =>
          `An ${direction.name} template is called "${name}" already. Update it, or choose another name.`,
      },
    ],
    label: ({ name }) => name,
    defaultOrder: { field: "name", direction: "asc" },
    filters: { search: searchIn(direction.table.name), entity: direction.table.entity },
    visibleTo: (actor) =>
      inArray(
        direction.table.entity,
        entityNames.filter((name) => may(actor, sourceOf(name).source.read)),
      ),
    async check({ actor, tx }, batch) {
      for (const pending of batch) {
        for (const { entity } of [pending.row, pending.before ?? pending.row])
          authorize(actor, changePermission(entity));
        const entity = await entities.describe(pending.row.entity, tx);
        try {
          direction.check(entity, actor, pending.row.options as Options);
        } catch (error) {
          for (const { code, message, params } of toFailure(error).errors)
            pending.refuse(code, "options", message, cureIn(params));
        }
      }
    },
    beforeRemove: ({ actor }, { entity }) => void authorize(actor, changePermission(entity)),
  };
}

/** Saved, named options. A token sees those of the entities that it may read. */
export class Templates<Options extends object> extends RecordService<Template> {
  constructor(
    dependencies: ReadDependencies,
    private readonly entities: Entities,
    private readonly direction: TemplateDirection<Options>,
  ) {
    super(dependencies, templateKind(entities, direction));
  }

  /** Lays a call's own options over those of the template that it names. */
  async choose(actor: Actor, choice: TemplateChoice): Promise<Result<{ entity: Entity; options: Options }>> {
    const name = choice.template?.trim() ?? null;
    const template = name !== null && isStorable(name) ? await this.findBy(actor, "name", name) : null;
    if (name !== null && template === null) {
      const message = `No ${this.kind.noun} is called "${name}". Check the spelling, or save one first.`;
      return failure("NOT_FOUND", "template", message);
    }
    const entity = choice.entity ?? template?.entity;
    if (entity === undefined) return failure("REQUIRED", "entity", "Name an entity, or a template.");
    if (template && template.entity !== entity) {
      return failure("INVALID", "template", `The template "${name}" is for ${template.entity}, not ${entity}.`);
    }
    const given = { options: { ...template?.options, ...(withoutNulls(choice.options) as object) } };
    const checked = validate(z.object({ options: this.direction.options }), given);
    return checked.ok
      ? success({ entity: await this.entities.describe(entity), options: checked.value.options })
      : checked;
  }
}
