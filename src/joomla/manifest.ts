import type { Identity } from "./identity.js";

export interface UpdateServer {
  url: string;
  /** As written. Joomla knows `extension` and `collection`. */
  type: string | null;
  name: string | null;
}

// The suffix ends the URL in an archive's extension, which Joomla needs when a link's host names no file.
export const DLID_SNIPPET = '<dlid prefix="dlid=" suffix="&amp;dummy=my.zip"/>';

/** What a site wraps its Download ID in before it appends it to a download URL. */
export interface DownloadKey {
  prefix: string;
  suffix: string;
}

/** An extension inside a package, as the package's own manifest lists it. */
export interface PackageChild {
  /** Its archive or folder in the package. */
  file: string;
  type: string | null;
  element: string | null;
  folder: string | null;
  client: string | null;
}

/** What a Joomla extension says of itself. It is plain JSON, and is stored with its item. */
export interface Manifest extends Identity {
  /** Where the manifest lies in the archive. */
  path: string;
  /** As written, so it may be a build tool's placeholder. */
  version: string | null;
  /** In English, where the manifest holds a language key that the package translates. */
  name: string;
  author: string | null;
  licence: string | null;
  /** Translated as the name is. It may hold HTML, which is not sanitised. */
  description: string | null;
  updateServers: UpdateServer[];
  downloadKey: DownloadKey | null;
  /** True where the only `<dlid>` is one that Joomla won't see. A manifest that 0.1.0 stored doesn't say. */
  misplacedDownloadKey?: boolean;
  changelogUrl: string | null;
  /** Empty for every type but a package. */
  children: PackageChild[];
}
