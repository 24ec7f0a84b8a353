import type { RecordKind, SaveRequest, StoredRecord, Write } from "../../platform/records/record-kind.js";
import type { Failure } from "../../platform/records/result.js";
import { located, type Notices, type Place } from "./notices.js";

export interface RecordCounts {
  categories: number;
  updateStreams: number;
  releases: number;
  items: number;
}

export type PlacedRequest<Row> = SaveRequest<Row> & { place: Place };

/** A record broke a rule, which takes back the whole import. */
export class Refused extends Error {
  constructor(readonly failure: Failure) {
    super("A record was refused.");
  }
}

const none = (): RecordCounts => ({ categories: 0, updateStreams: 0, releases: 0, items: 0 });

/** Saves records by the usual rules, counts them, and ties what the rules say to a place in the files. */
export class ImportWriter {
  readonly created = none();
  readonly updated = none();
  private readonly counted = new Set<number>();

  constructor(
    readonly write: Write,
    readonly notices: Notices,
  ) {}

  async saveAll<Row extends StoredRecord>(
    count: keyof RecordCounts,
    kind: RecordKind<Row>,
    requests: PlacedRequest<Row>[],
  ): Promise<Row[]> {
    const outcomes = await this.write.saveAll(kind, requests);
    return outcomes.map((outcome, index) => {
      const { place } = requests[index] as PlacedRequest<Row>;
      if (!outcome.ok) {
        const errors = outcome.errors.map(({ code, field, message, params }) => ({
          code,
          field: field?.[0] === "accessLevel" ? field : ["uploadIds"],
          params,
          message: located(place, `The ${kind.noun} can't be saved. ${message}`),
        }));
        throw new Refused({ ok: false, errors });
      }
      for (const { message } of outcome.warnings) this.notices.add(place, message);
      if (outcome.effect !== "unchanged" && !this.counted.has(outcome.value.id)) {
        this.counted.add(outcome.value.id);
        this[outcome.effect][count]++;
      }
      return outcome.value;
    });
  }

  async save<Row extends StoredRecord>(count: keyof RecordCounts, kind: RecordKind<Row>, request: PlacedRequest<Row>) {
    return (await this.saveAll(count, kind, [request]))[0] as Row;
  }
}
