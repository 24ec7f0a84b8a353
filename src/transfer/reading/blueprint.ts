import type { Refusal } from "../../platform/records/result.js";
import { refusal } from "../refusal.js";
import { createImportParser } from "./xml-parser.js";

/** What to do with one element of a record. `field` and the values of `attributes` are column names. */
export interface BlueprintNode {
  name: string;
  field: string | null;
  attributes: Map<string, string>;
  /** The nodes for each child's name: one, or with `add`, one for each successive occurrence. */
  children: Map<string, BlueprintNode[]>;
  mode: "combine" | "add" | null;
}

function fault(message: string): Refusal {
  return refusal("INVALID", `The blueprint ${message}`);
}

function fieldName(text: string): string | null {
  return /^\s*(skip)?\s*$/i.test(text) ? null : text.trim();
}

function createNode(name: string, { csvi: mode, ...given }: Record<string, string>): BlueprintNode {
  if (mode !== undefined && mode !== "combine" && mode !== "add") {
    throw fault(`has csvi="${mode}" on <${name}>. Write csvi="combine" or csvi="add".`);
  }
  const attributes = new Map<string, string>();
  for (const [attribute, text] of Object.entries(given)) {
    const field = fieldName(text);
    if (field !== null && !/^xmlns(:|$)/.test(attribute)) attributes.set(attribute, field);
  }
  return { name, field: null, attributes, children: new Map(), mode: mode ?? null };
}

/** Plain nodes of one name stand for the same path, so the nodes below them follow one another. */
function addChild(parent: BlueprintNode, child: BlueprintNode): void {
  const siblings = parent.children.get(child.name) ?? [];
  const [first] = siblings;
  if (first === undefined || first.mode === "add" || child.mode === "add") {
    for (const node of siblings) node.mode = "add";
    if (first !== undefined) child.mode = "add";
    parent.children.set(child.name, [...siblings, child]);
  } else if (child.field !== null || child.attributes.size > 0) {
    throw fault(`has <${child.name}> twice. Mark each with csvi="add" to fill their fields in turn.`);
  } else {
    for (const grandchild of [...child.children.values()].flat()) addChild(first, grandchild);
  }
}

/** Reads a sample record whose text and attribute values are field names. */
export function parseBlueprint(xml: string, maxDepth: number): BlueprintNode {
  const open: { node: BlueprintNode; text: string }[] = [];
  let record: BlueprintNode | undefined;
  const parser = createImportParser("The blueprint", maxDepth, {
    open: (name, attributes) => open.push({ node: createNode(name, attributes), text: "" }),
    text(text) {
      const current = open.at(-1);
      if (current) current.text += text;
    },
    close() {
      const [closed, parent] = [open.pop(), open.at(-1)];
      if (!closed) return;
      closed.node.field = fieldName(closed.text);
      if (parent) addChild(parent.node, closed.node);
      else record = closed.node;
    },
  });
  parser.write(xml.trimStart()).close();
  if (record === undefined) throw fault("is empty. Give a sample record, such as <item><no>version</no></item>.");
  return record;
}

/** The column names in a blueprint, in its order. None where it only names the record. */
export function blueprintFields(node: BlueprintNode): string[] {
  const below = [...node.children.values()].flat().flatMap(blueprintFields);
  return [...node.attributes.values(), ...(node.field === null ? [] : [node.field]), ...below];
}
