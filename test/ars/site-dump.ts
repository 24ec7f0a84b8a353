import { createHash } from "node:crypto";

export const sha256 = (content) => createHash("sha256").update(content).digest("hex");

/** The Download ID of row `id` in `ars_dlidlabels`. */
export const keyOf = (id) => createHash("md5").update(`key ${id}`).digest("hex");

const guarded = { ordering: 0, access: 1, show_unauth_links: 0, redirect_unauth: "", published: 1, language: "*" };
const checksums = { md5: null, sha1: null, sha256: null, sha384: null, sha512: null };

/** The columns of each table, with the value that a row has unless it says otherwise. */
// prettier-ignore
const columns = {
  ars_autoitemdesc: { id: 0, category: 1, packname: "", title: "", access: 0, description: "", environments: null, show_unauth_links: 0, redirect_unauth: "", published: 1 },
  ars_categories: { id: 0, title: "", alias: "", description: "", type: "normal", directory: "repo", is_supported: 1, ...guarded },
  ars_dlidlabels: { id: 0, user_id: 0, primary: 1, title: "_MAIN_", dlid: "", published: 1 },
  ars_environments: { id: 0, title: "", xmltitle: "" },
  ars_items: { id: 0, release_id: 0, title: "", alias: "", description: "", type: "file", filename: "", url: "",
    updatestream: null, ...checksums, filesize: null, hits: 0, environments: null, ...guarded },
  ars_log: { id: 0, user_id: 0, item_id: 0, accessed_on: "2024-05-01 10:00:00", referer: "", ip: "192.0.2.1", authorized: 1 },
  ars_releases: { id: 0, category_id: 1, version: "", alias: "", maturity: "stable", notes: "", created: "2024-01-01 00:00:00", ...guarded },
  ars_updatestreams: { id: 0, name: "", alias: "", type: "packages", element: "", category: 1, packname: "", client_id: 0, folder: "", published: 1 },
  extensions: { extension_id: 0, type: "component", element: "", manifest_cache: "", params: "" },
  languages: { lang_id: 0, lang_code: "", sef: "" },
  menu: { id: 0, title: "", path: "", link: "", type: "component", published: 1, params: "{}", home: 0, language: "*", client_id: 0 },
  modules_menu: { moduleid: 0, menuid: 0 },
  user_usergroup_map: { user_id: 0, group_id: 0 },
  usergroups: { id: 0, parent_id: 0, title: "" },
  users: { id: 0, name: "", email: "", password: "$2y$10$never-leaves-the-machine", block: 0 },
  viewlevels: { id: 0, title: "", rules: "[]" },
};

export const release = (id, version, rest = {}) => ({ id, version, alias: version.replaceAll(".", "-"), ...rest });

/** A file item. `siteFiles` gives each file its own name for content. */
export function fileItem(id, releaseId, filename, rest = {}) {
  const alias = filename.replaceAll(".", "-");
  return { id, release_id: releaseId, title: filename, alias, filename, sha256: sha256(filename), ...rest };
}

export function menuItem(id, path, query, rest = {}) {
  return { id, path, link: `index.php?option=com_ars&${query}`, ...rest };
}

export const user = (id, rest = {}) => ({ id, name: `User ${id}`, email: `user${id}@example.com`, ...rest });
export const key = (id, userId, rest = {}) => ({ id, user_id: userId, dlid: keyOf(id), ...rest });
export const member = (userId, ...groups) => groups.map((group) => ({ user_id: userId, group_id: group }));

/** A small site: one product in two editions, and users of every standing. */
export function gallerySite() {
  const pro = { updatestream: 7, access: 10 };
  return {
    ars_categories: [
      {
        id: 1,
        title: "Gallery",
        alias: "gallery",
        description: "<p>Pictures &amp; more</p>",
        directory: "repo/gallery",
      },
    ],
    ars_environments: [
      { id: 1, title: "Joomla! 4.4", xmltitle: "joomla/4.4" },
      { id: 2, title: "Joomla! 5.2", xmltitle: "5.2" },
      { id: 3, title: "PHP 8.1", xmltitle: "php/8.1" },
      { id: 4, title: "PDF", xmltitle: "pdf/1.5" },
    ],
    ars_releases: [
      release(11, "1.0.0", { notes: '<p>It\'s "new"; café \\o/</p>\n' }),
      release(12, "1.1.0", { created: "2024-02-01 00:00:00" }),
      release(13, "2.0.0.b1", { maturity: "beta", created: "2024-03-01 00:00:00" }),
    ],
    ars_items: [
      fileItem(21, 11, "gallery-1.0.0-pro.zip", { ...pro, environments: '["1","3"]', hits: 40 }),
      fileItem(22, 12, "gallery-1.1.0-pro.zip", { ...pro, environments: '{"0":"2","2":"3"}' }),
      fileItem(23, 13, "gallery-2.0.0.b1-pro.zip", { ...pro, environments: '["2"]' }),
      fileItem(24, 12, "gallery-1.1.0-core.zip", { environments: '["2"]' }),
      fileItem(25, 12, "manual.pdf", { type: "link", url: "https://cdn.example.com/manual.pdf", access: 2 }),
    ],
    ars_updatestreams: [
      { id: 7, name: "Gallery Pro", alias: "gallery-pro", element: "pkg_gallery", packname: "gallery-*-pro.zip" },
    ],
    ars_autoitemdesc: [
      { id: 1, packname: "gallery-*-pro.zip", title: "Professional", access: 10, environments: '["2","3"]' },
    ],
    ars_log: [
      { id: 1, user_id: 101, item_id: 21 },
      { id: 2, item_id: 21, authorized: 0 },
    ],
    menu: [menuItem(100, "downloads", "view=categories&layout=repository")],
    usergroups: [
      { id: 1, title: "Public" },
      { id: 2, parent_id: 1, title: "Registered" },
      { id: 9, parent_id: 1, title: "Guest" },
      { id: 10, parent_id: 2, title: "Subscribers" },
      { id: 11, parent_id: 10, title: "Agencies" },
    ],
    viewlevels: [
      { id: 1, title: "Public", rules: "[1]" },
      { id: 2, title: "Registered", rules: "[2]" },
      { id: 10, title: "Subscribers", rules: "[10]" },
    ],
    users: [user(101), user(102), user(103, { block: 1 }), user(104), user(105)],
    user_usergroup_map: [
      ...member(101, 10),
      ...member(102, 11),
      ...member(103, 10),
      ...member(104, 2),
      ...member(105, 2),
    ],
    ars_dlidlabels: [
      key(1, 101),
      key(2, 102),
      key(3, 103),
      key(4, 104),
      key(5, 101, { primary: 0, title: "Client site" }),
      key(6, 101, { primary: 0, title: "Former client", published: 0 }),
    ],
  };
}

/** The files of a site, by their paths under its root. */
export function siteFiles(site) {
  const directoryOf = (item) => {
    const categoryId = site.ars_releases.find((row) => row.id === item.release_id)?.category_id ?? 1;
    return site.ars_categories.find((row) => row.id === categoryId)?.directory ?? "repo";
  };
  const files = site.ars_items.filter((item) => item.type !== "link");
  return Object.fromEntries(files.map((item) => [`${directoryOf(item)}/${item.filename}`, item.filename]));
}

function literal(value) {
  if (typeof value !== "string") return String(value ?? "NULL");
  return `'${value.replace(/['"\\]/g, "\\$&").replaceAll("\n", "\\n")}'`;
}

/** The tables that a site has, as mysqldump writes them. */
export function mysqldump(site, prefix = "jos_") {
  const tables = Object.entries(columns).filter(([table]) => site[table]);
  const statements = tables.flatMap(([table, defaults]) => {
    const names = Object.keys(defaults);
    const rows = site[table].map((row) => `(${names.map((name) => literal({ ...defaults, ...row }[name]))})`);
    const definitions = names.map((name) => `  \`${name}\` varchar(255) DEFAULT 'a,b',\n`).join("");
    return [
      `CREATE TABLE \`${prefix}${table}\` (\n${definitions}  PRIMARY KEY (\`${names[0]}\`)\n) ENGINE=InnoDB;`,
      rows.length > 0 ? `INSERT INTO \`${prefix}${table}\` VALUES\n${rows.join(",\n")};` : "",
    ];
  });
  return ["-- MySQL dump 10.13", "/*!40101 SET NAMES utf8mb4 */;", ...statements, "-- Dump completed\n"].join("\n");
}
