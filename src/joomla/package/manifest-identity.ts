import { posix } from "node:path";
import { quoted } from "../../runtime/text.js";
import { clients, fixedClientOf, joomlaLimits, type ExtensionType, type Identity } from "../identity.js";
import { childNamed, childText, type XmlElement } from "../xml-document.js";
import { refusal, type Problem } from "./problem.js";

const ELEMENT_CURES: Record<ExtensionType, string> = {
  component: "Add <element>com_example</element>.",
  library: "Add <libraryname>.",
  module: 'Add module="mod_example" to a child of <files>.',
  package: "Add <packagename>.",
  plugin: 'Add plugin="example" to a child of <files>.',
  file: "Give the manifest a file name.",
  template: "Add <element> or <name>.",
};

/** The identity under which Joomla's installer records an extension. */
export function identityOf(root: XmlElement, type: ExtensionType, path: string, isChild: boolean): Identity | Problem {
  const incomplete = (message: string) => refusal("MANIFEST_INCOMPLETE", message, root.line);
  const element = elementOf(root, type, path);
  if (!element) return incomplete(`The manifest doesn't name the ${type}. ${ELEMENT_CURES[type]}`);
  if (element.length > joomlaLimits.element) {
    return incomplete(
      `The element is longer than the ${joomlaLimits.element} characters that Joomla keeps. Shorten it.`,
    );
  }
  const folder = type === "plugin" ? (root.attributes.group ?? "") : null;
  if (folder === "") return incomplete('The plugin has no group. Add one, such as group="system", to <extension>.');
  // A child is updated through its package.
  if (!isChild && folder && folder.length > joomlaLimits.folder) {
    return incomplete(
      `Joomla drops the updates of a plugin whose group is over ${joomlaLimits.folder} characters. Shorten it.`,
    );
  }
  const named = root.attributes.client || "site";
  const client = fixedClientOf(type) ?? clients.find((known) => known === named.toLowerCase());
  if (!client) return incomplete(`A ${type} can't have the client ${quoted(named)}. Write "site" or "administrator".`);
  return { type, element, folder, client };
}

function elementOf(root: XmlElement, type: ExtensionType, path: string): string {
  const fromFiles = (attribute: string) =>
    childNamed(root, "files")?.children.find((file) => file.attributes[attribute])?.attributes[attribute] ?? "";
  const fromName = () => cleaned(childText(root, "element") ?? childText(root, "name")).toLowerCase();
  switch (type) {
    case "component":
      return fromName().replace(/^(?!com_|$)/, "com_");
    case "package":
      return cleaned(childText(root, "packagename")).replace(/^(?!$)/, "pkg_");
    case "plugin":
      return fromFiles("plugin");
    case "module":
      return childText(root, "element") ?? fromFiles("module").toLowerCase();
    case "template":
      return fromName();
    case "library":
      return childText(root, "libraryname") ?? "";
    case "file":
      return posix.basename(path).replaceAll(".xml", "");
  }
}

function cleaned(text: string | null): string {
  return (text ?? "").replace(/[^\w.-]/g, "").replace(/^\.+/, "");
}
