import { auditEntries } from "../db/tables/system.js";
import { before, equals, textSearch, refersTo, since, type Filter } from "./conditions.js";
import { RecordReader, type ReadDependencies } from "./record-reader.js";

type AuditEntry = typeof auditEntries.$inferSelect;
type AuditFilter = Filter<{
  search: string;
  action: string;
  tokenId: string;
  recordId: string;
  since: Date;
  before: Date;
}>;

export class AuditLog extends RecordReader<AuditEntry, AuditFilter> {
  constructor(dependencies: ReadDependencies) {
    super(
      dependencies,
      { noun: "audit entry", table: auditEntries, read: "administer" },
      {
        defaultOrder: { field: "at", direction: "desc" },
        where: (filter) => [
          textSearch([auditEntries.action, auditEntries.label, auditEntries.tokenName], filter.search),
          equals(auditEntries.action, filter.action),
          refersTo(auditEntries.tokenId, filter.tokenId),
          refersTo(auditEntries.recordId, filter.recordId),
          since(auditEntries.at, filter.since),
          before(auditEntries.at, filter.before),
        ],
      },
    );
  }
}
