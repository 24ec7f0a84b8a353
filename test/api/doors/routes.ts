// Who may use each route: anyone, a signed-in customer, or an admin's token and those of these roles.
// HEAD follows GET.
type Audience = "anyone" | "customer" | string[];

const each = (audience: Audience, ...names: string[]) => Object.fromEntries(names.map((name) => [name, audience]));
const collections = ["components", "libraries", "modules", "packages", "plugins", "files", "templates"];
const under = (resources: string[], ...shapes: string[]) =>
  ["/api/index.php/v1/ars", "/api/v1/ars"].flatMap((root) =>
    resources.flatMap((resource) => shapes.map((shape) => shape.replace("~", `${root}/${resource}`))),
  );
const writable = ["categories", "releases", "items"];

export const routes: Record<string, Audience> = {
  ...each(
    "anyone",
    "GET /healthz",
    "GET /readyz",
    "GET /updates.xml",
    ...collections.map((type) => `GET /updates/${type}.xml`),
  ),
  ...each("anyone", "GET /streams/:file", "GET /streams/:alias/changelog.xml", "GET /streams/:alias/download"),
  ...each("anyone", "GET /cli/slipway.mjs", "GET /cli/slipway.mjs.sha256", "POST /oidc/token", "OPTIONS /graphql"),
  ...each("anyone", "GET /streams/:alias/status"),
  ...each("customer", "GET /account/sites", "POST /account/sites/:id/delete"),
  ...each("anyone", "GET /download/:category/:version/:filename", "GET /files/:sha256/:filename"),
  ...each(
    "anyone",
    "GET /",
    "GET /releases/:category",
    "GET /releases/:category/:version",
    "POST /releases/:category/:version",
  ),
  // The shop's signature is checked instead of a token.
  ...each("anyone", "POST /shops/:alias/events", "POST /shops/:alias/sign-in"),
  ...each("anyone", "POST /account/lost-download-id"),
  ...each("anyone", "GET /admin", "GET /admin/*", "GET /admin/explorer.html", "GET /admin/assets/*", "GET /assets/*"),
  ...each(
    "anyone",
    ...under(
      ["*"],
      ...["GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "QUERY"].map((method) => `${method} ~`),
    ),
  ),

  ...each(
    "customer",
    "GET /account/sign-in",
    "POST /account/sign-in",
    "POST /account/sign-out",
    "GET /account",
    "POST /account",
  ),
  ...each(
    "customer",
    ...["new", ":id"].flatMap((key) => [`GET /account/download-ids/${key}`, `POST /account/download-ids/${key}`]),
  ),
  ...each(
    "customer",
    ...["delete", "disable", "enable", "regenerate"].map((verb) => `POST /account/download-ids/:id/${verb}`),
  ),
  ...each(
    "customer",
    "GET /account/releases/:category",
    "GET /account/releases/:category/:version",
    "GET /account/download/:category/:version/:filename",
  ),

  ...each(["READ", "PUBLISH", "CUSTOMERS"], "GET /graphql", "POST /graphql", "GET /exports/:id"),
  ...each(
    ["READ", "PUBLISH"],
    "GET /metrics",
    ...under([...writable, "updatestreams", "environments"], "GET ~", "GET ~/:id"),
  ),
  ...each(["PUBLISH"], ...under(writable, "POST ~", "PATCH ~/:id", "DELETE ~/:id")),
  ...each(["PUBLISH", "CUSTOMERS"], "PUT /uploads/:filename"),
  ...each([], "GET /backup", "PUT /imports/ars"),
};
