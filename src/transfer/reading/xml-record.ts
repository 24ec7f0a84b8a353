import type { BlueprintNode } from "./blueprint.js";
import { textOf, type Cell, type NamedColumns, type Row } from "./table.js";

interface Element {
  /** Undefined for an element that is passed over. */
  node: BlueprintNode | undefined;
  combines: boolean;
  text: string;
  hasCdata: boolean;
  hasChildren: boolean;
}

const NOT_DATA = /^(xmlns|xmlns:.*|xsi:.*|xml:.*)$/;

function plainNode(name: string, field: string | null, attributes: string[] = []): BlueprintNode {
  return { name, field, attributes: new Map(attributes.map((key) => [key, key])), children: new Map(), mode: null };
}

/** Gathers the cells of one record. Without a blueprint, the record's attributes and children are its fields. */
export class XmlRecord {
  readonly cells: Row["cells"] = [];
  private readonly openElements: Element[] = [];
  private readonly occurrences = new Map<BlueprintNode[], number>();
  private readonly combined = new Map<number, string[]>();

  constructor(
    private readonly blueprint: BlueprintNode | null,
    private readonly columns: NamedColumns,
  ) {}

  get isComplete(): boolean {
    return this.openElements.length === 0;
  }

  /** The length of the text being gathered. */
  get heldLength(): number {
    return this.openElements.at(-1)?.text.length ?? 0;
  }

  open(name: string, attributes: Record<string, string>): void {
    const parent = this.openElements.at(-1);
    if (parent) parent.hasChildren = true;
    const node = this.blueprint ? this.blueprintNode(name, this.blueprint) : this.basicNode(name, attributes);
    const combines = node?.mode === "combine" || (parent?.combines ?? false);
    this.openElements.push({ node, combines, text: "", hasCdata: false, hasChildren: false });
    for (const [attribute, field] of node?.attributes ?? []) {
      const value = attributes[attribute];
      if (value !== undefined) this.set(field, value, name, combines);
    }
  }

  text(text: string, isCdata: boolean): void {
    const element = this.openElements.at(-1);
    if (!element?.node?.field) return;
    element.text += text;
    element.hasCdata ||= isCdata;
  }

  close(): void {
    const element = this.openElements.pop();
    if (!element?.node?.field) return;
    const { node, text } = element;
    let cell: Cell = element.hasCdata ? { type: "exact", text: text.trim() } : text;
    if (element.hasChildren && node.children.size === 0) {
      const problem = `<${node.name}> holds other elements. Put HTML in <![CDATA[ ]]>, or map them with a blueprint.`;
      cell = { type: "unreadable", text, problem };
    }
    this.set(element.node.field, cell, node.name, element.combines);
  }

  private basicNode(name: string, attributes: Record<string, string>): BlueprintNode | undefined {
    if (this.openElements.length > 0) return this.openElements.length === 1 ? plainNode(name, name) : undefined;
    const fields = Object.keys(attributes).filter((attribute) => !NOT_DATA.test(attribute));
    return plainNode(name, null, fields);
  }

  private blueprintNode(name: string, record: BlueprintNode): BlueprintNode | undefined {
    if (this.openElements.length === 0) return record;
    const nodes = this.openElements.at(-1)?.node?.children.get(name);
    if (nodes?.[0]?.mode !== "add") return nodes?.[0];
    const occurrence = this.occurrences.get(nodes) ?? 0;
    this.occurrences.set(nodes, occurrence + 1);
    return nodes[occurrence];
  }

  private set(field: string, cell: Cell, element: string, combines: boolean): void {
    const position = this.columns.positionOf(field);
    const earlier = this.cells[position];
    const unreadable = [earlier, cell].find((each) => typeof each === "object" && each?.type === "unreadable");
    const text = textOf(cell).trim();
    if (unreadable) {
      this.cells[position] = unreadable;
    } else if (combines) {
      if (text === "") return;
      const value = this.combined.get(position) ?? [];
      this.combined.set(position, value);
      value.push(text);
      this.cells[position] = { type: "structure", text: earlier ? `${textOf(earlier)}, ${text}` : text, value };
    } else if (earlier === undefined) {
      this.cells[position] = cell;
    } else {
      const problem = `<${element}> gives ${field} twice. In a blueprint, mark it csvi="combine" or csvi="add".`;
      this.cells[position] = { type: "unreadable", text, problem };
    }
  }
}
