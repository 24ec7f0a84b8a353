import type { RecordKind, SaveRequest, StoredRecord, Write } from "../../platform/records/record-kind.js";
import type { ImportFrame, Notices, Tally } from "../import-frame.js";
import { located, type Place } from "./notices.js";

export type PlacedRequest<Row> = SaveRequest<Row> & { place: Place };

const newTally = (): Tally => ({ added: 0, updated: 0, unchanged: 0 });

/** Saves records, and ties what the rules say of each to its place in the files. */
export class ImportWriter {
  readonly tallies = { categories: newTally(), updateStreams: newTally(), releases: newTally(), items: newTally() };
  readonly write: Write;

  constructor(
    readonly frame: ImportFrame,
    readonly notices: Notices<Place>,
  ) {
    this.write = frame.write;
  }

  async saveAll<Row extends StoredRecord>(
    counted: keyof typeof this.tallies,
    kind: RecordKind<Row>,
    requests: PlacedRequest<Row>[],
  ): Promise<Row[]> {
    const saved = await this.frame.saveAll(kind, requests, {
      tally: this.tallies[counted],
      // A fault in the call, such as an unknown access level, would be repeated for every entry.
      maxRecordsNamed: 1,
      explain: (error, { place }) => ({
        ...error,
        field: error.field?.[0] === "accessLevel" ? error.field : ["uploadIds"],
        message: located(place, `The ${kind.noun} can't be saved. ${error.message}`),
      }),
    });
    for (const { request, warnings } of saved)
      for (const { message } of warnings) this.notices.add(request.place, message);
    return saved.map(({ row }) => row);
  }
}
