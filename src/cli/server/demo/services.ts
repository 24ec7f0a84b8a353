import type { ApiServices } from "../../../api/graphql/kit/services.js";
import type { Uploads } from "../../../catalogue/files/uploads.js";
import type { DownloadGate } from "../../../delivery/downloads/download-gate.js";
import type { TrafficRecorder } from "../../../delivery/downloads/traffic-recorder.js";
import type { LiveCatalogue } from "../../../delivery/read-model/live-catalogue.js";
import type { ShopInbox } from "../../../integrations/shops/inbox.js";
import { systemActor } from "../../../platform/records/permissions.js";
import { messageOf, type Result, type UserError } from "../../../platform/records/result.js";
import type { Clock } from "../../../runtime/clock.js";
import { OperatorError } from "../../../runtime/operator-error.js";

export interface DemoServices {
  api: ApiServices;
  uploads: Uploads;
  clock: Clock;
  shopInbox: ShopInbox;
  liveCatalogue: LiveCatalogue;
  downloadGate: DownloadGate;
  trafficRecorder: TrafficRecorder;
}

export const actor = systemActor("demo");

export async function done<Value>(step: Promise<Result<Value>>): Promise<Value> {
  const result = await step;
  if (!result.ok) throw refused(result.errors);
  return result.value;
}

export function refused(errors: Pick<UserError, "message">[]): OperatorError {
  return new OperatorError(`--demo can't fill this database: ${messageOf(errors)}`);
}
