import { ObjectType } from "type-graphql";
import type { Client, ExtensionType } from "../../joomla/identity.js";
import type { DownloadKey, Manifest, PackageChild, UpdateServer } from "../../joomla/manifest.js";
import { ClientEnum, ExtensionTypeEnum } from "./joomla-enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";

@ObjectType({ description: "A `<server>` of a manifest: where the sites that install it ask for updates." })
class ManifestUpdateServer implements UpdateServer {
  @NonNullField(() => String, "Its URL, as written.")
  url!: string;

  @NullableField(() => String, "Its type, as written. Joomla knows `extension` and `collection`.")
  type!: string | null;

  @NullableField(() => String, "The name that Joomla shows for it.")
  name!: string | null;
}

@ObjectType({ description: "The `<dlid>` of a manifest: how a site appends its Download ID to a download's URL." })
class ManifestDownloadKey implements DownloadKey {
  @NonNullField(() => String, "What comes before the key.")
  prefix!: string;

  @NonNullField(() => String, "What comes after the key.")
  suffix!: string;
}

@ObjectType({ description: "An extension inside a package, as the package's manifest lists it." })
class ManifestChild implements PackageChild {
  @NonNullField(() => String, "Its archive or folder in the package.")
  file!: string;

  @NullableField(() => String, "Its `type` attribute.")
  type!: string | null;

  @NullableField(() => String, "Its `id` attribute.")
  element!: string | null;

  @NullableField(() => String, "Its `group` attribute.")
  folder!: string | null;

  @NullableField(() => String, "Its `client` attribute.")
  client!: string | null;
}

@ObjectType("Manifest", { description: "What a Joomla extension says of itself, read as Joomla's installer reads it." })
export class ManifestType implements Manifest {
  @NonNullField(() => ExtensionTypeEnum, "The extension's type.")
  type!: ExtensionType;

  @NonNullField(() => String, "The extension's name in Joomla, such as com_example.")
  element!: string;

  @NullableField(() => String, "A plugin's group. No other type has one.")
  folder!: string | null;

  @NonNullField(() => ClientEnum, "The part of Joomla that it is installed in.")
  client!: Client;

  @NullableField(() => String, "Its `<version>`, as written.")
  version!: string | null;

  @NonNullField(() => String, "Its name. A language key is looked up in the package's en-GB `.sys.ini`.")
  name!: string;

  @NullableField(() => String, "Its `<author>`.")
  author!: string | null;

  @NullableField(() => String, "Its `<license>`.")
  licence!: string | null;

  @NullableField(() => String, "Its description, translated as the name is. It may hold HTML, which is not sanitised.")
  description!: string | null;

  @NonNullField(() => [ManifestUpdateServer], "Its update servers.")
  updateServers!: UpdateServer[];

  @NullableField(() => ManifestDownloadKey, "Its `<dlid>`. Without one, a site has nowhere to enter a Download ID.")
  downloadKey!: DownloadKey | null;

  @NullableField(() => String, "Its `<changelogurl>`.")
  changelogUrl!: string | null;

  @NonNullField(() => [ManifestChild], "The extensions in it. Empty for every type but a package.")
  children!: PackageChild[];

  @NonNullField(() => String, "Where the manifest lies in the archive.")
  path!: string;
}
