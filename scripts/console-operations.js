// A step of the GraphQL code generator (see codegen.yml). It writes the console's routine operations from the schema,
// and they get their types as the hand-written ones do:
// - one for each mutation: `categoryCreate` gives `CategoryCreateDocument`;
// - one for each fragment whose name ends in "Row": `CategoryRow` gives `CategoryListDocument`, a page of such rows,
//   and `CategoryReadDocument`, one of them by its id.
import { buildASTSchema, getNamedType, isLeafType, Kind, parse } from "graphql";

/** Every argument of the field becomes a variable of the same name. */
function operation(keyword, name, alias, field, selection) {
  const variables = field.args.map((argument) => `$${argument.name}: ${argument.type}`);
  const values = field.args.map((argument) => `${argument.name}: $${argument.name}`);
  const inBrackets = (list) => (list.length > 0 ? `(${list.join(", ")})` : "");
  return `${keyword} ${name}${inBrackets(variables)} { ${alias}: ${field.name}${inBrackets(values)} { ${selection} } }`;
}

/** Of a record in a payload, only the id is read. A screen that needs more writes its own mutation. */
function payloadSelection({ name, type }) {
  if (name === "userErrors") return "userErrors { ...Error }";
  if (name === "warnings") return "warnings { message params }";
  const namedType = getNamedType(type);
  if (isLeafType(namedType)) return name;
  return namedType.getFields?.().id ? `${name} { id }` : "";
}

function mutation(field) {
  const name = field.name[0].toUpperCase() + field.name.slice(1);
  const selection = Object.values(getNamedType(field.type).getFields()).map(payloadSelection).join(" ");
  return operation("mutation", name, "payload", field, selection);
}

function listQuery(schema, fragment) {
  const [name, type] = [fragment.name.value, fragment.typeCondition.name.value];
  const queries = Object.values(schema.getQueryType().getFields());
  const field = queries.find((query) => getNamedType(query.type).name === `${type}Connection`);
  if (!field) throw new Error(`The fragment ${name} is named as a list's row, but no query lists ${type} records.`);
  const selection = `totalCount pageInfo { ...Paging } nodes { ...${name} }`;
  return operation("query", name.replace(/Row$/, "List"), "list", field, selection);
}

function readQuery(schema, fragment) {
  const [name, type] = [fragment.name.value, fragment.typeCondition.name.value];
  const isNode = schema.getType(type).getInterfaces().includes(schema.getType("Node"));
  return isNode && name === `${type}Row` ? `query ${type}Read($id: ID!) { record: node(id: $id) { ...${name} } }` : "";
}

export function transform({ documents, schema: schemaDocument }) {
  const schema = buildASTSchema(schemaDocument, { assumeValid: true });
  const rowFragments = documents
    .flatMap(({ document }) => document.definitions)
    .filter(({ kind, name }) => kind === Kind.FRAGMENT_DEFINITION && name.value.endsWith("Row"));
  const operations = [
    ...Object.values(schema.getMutationType().getFields()).map(mutation),
    ...rowFragments.flatMap((fragment) => [listQuery(schema, fragment), readQuery(schema, fragment)]),
  ];
  return [...documents, { location: "console-operations", document: parse(operations.join("\n")) }];
}
