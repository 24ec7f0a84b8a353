import { PUBLIC, REGISTERED } from "../../licensing/level-references.js";
import type { Db } from "../../platform/db/database.js";
import { failure, Refusal, type ErrorCode, type Result } from "../../platform/records/result.js";
import type { ArsNames } from "../ars-names.js";
import { PUBLIC_LEVEL, REGISTERED_LEVEL } from "../dump/view-levels.js";
import { loadLevelsAndEnvironments } from "../ars-listings.js";

export function refuse(code: ErrorCode, message: string): never {
  throw new Refusal(failure(code, null, message));
}

export function valueOf<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Refusal(result);
  return result.value;
}

/** Translates between ARS's numbers and our ids, level aliases and environment keys. */
export class Translation {
  private constructor(
    readonly names: ArsNames,
    private readonly levels: { id: number; alias: string }[],
    private readonly environments: { id: number; key: string }[],
  ) {}

  static async load(db: Db, names: ArsNames): Promise<Translation> {
    return new Translation(names, ...(await loadLevelsAndEnvironments(db)));
  }

  levelId(alias: string): number {
    const level = this.levels.find((candidate) => candidate.alias === alias);
    return level ? arsIdOfLevel(this.names, level) : 0;
  }

  levelAlias(arsId: number): string {
    const id = this.names.recordId("accessLevel", arsId);
    const stock = arsId === PUBLIC_LEVEL ? PUBLIC : arsId === REGISTERED_LEVEL && id === 0 ? REGISTERED : undefined;
    const alias = this.levels.find((level) => level.id === id)?.alias ?? stock;
    return alias ?? refuse("NOT_FOUND", `No access level has the id ${arsId}. Each has its own as arsId in GraphQL.`);
  }

  environmentIds(keys: string[]): number[] {
    return keys.map((key) => this.names.arsId(this.environments.find((row) => row.key === key)?.id ?? 0));
  }

  environmentKeys(arsIds: number[]): string[] {
    return arsIds.map((arsId) => {
      const id = this.names.recordId("environment", arsId);
      return (
        this.environments.find((row) => row.id === id)?.key ??
        refuse("NOT_FOUND", `No environment has the id ${arsId}.`)
      );
    });
  }
}

/** Joomla's own numbers stand for the built-in levels, unless the imported site used them otherwise. */
export function arsIdOfLevel(names: ArsNames, { id, alias }: { id: number; alias: string }): number {
  if (alias === PUBLIC) return PUBLIC_LEVEL;
  const isStock = alias === REGISTERED && names.recordId("accessLevel", REGISTERED_LEVEL) === 0;
  return isStock ? REGISTERED_LEVEL : names.arsId(id);
}
