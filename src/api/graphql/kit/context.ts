import type { ArsServices } from "../../../ars/ars-services.js";
import type { Services } from "../../http/services.js";
import type { Actor } from "../../../platform/records/permissions.js";
import type { Loaders } from "./loaders.js";

export type ApiServices = Services & ArsServices;

export type Context = ApiServices & { actor: Actor; load: Loaders };
