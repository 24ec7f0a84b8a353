import type { ChangelogKind } from "../../joomla/changelog/changelog-section.js";
import type { Client, ExtensionType } from "../../joomla/identity.js";
import type { Maturity } from "../../joomla/version.js";
import { enumOf } from "./kit/enums.js";

export const MaturityEnum = enumOf<Maturity>(
  "Maturity",
  "How stable a release is. A Joomla site takes only stable ones unless told otherwise.",
  {
    dev: "A development build.",
    alpha: "An alpha.",
    beta: "A beta.",
    rc: "A release candidate.",
    stable: "For everyone.",
  },
);

export const ExtensionTypeEnum = enumOf<ExtensionType>("ExtensionType", "The kinds of Joomla extension.", {
  component: "A component, such as com_example.",
  library: "A library.",
  module: "A module, such as mod_example.",
  package: "A package of extensions, such as pkg_example. Language packs are packages too.",
  plugin: "A plugin, which also has a folder.",
  file: "A file extension, or software that isn't for Joomla.",
  template: "A template.",
});

export const ClientEnum = enumOf<Client>("Client", "The part of Joomla that an extension is installed in.", {
  site: "The front end.",
  administrator: "The back end.",
});

export const ChangelogKindEnum = enumOf<ChangelogKind>("ChangelogKind", "The groups of Joomla's changelog.", {
  security: "A security fix.",
  fix: "A bug fix.",
  addition: "Something new.",
  change: "A change.",
  remove: "Something removed.",
  language: "A change to translations.",
  note: "Anything else.",
});
