import { useState } from "react";
import type { UserError } from "../api/client";

/** Ties one input to one value. */
export interface Binding<Value> {
  /** The value's path in the mutation's input, with dots, which is how an error finds its input. */
  path: string;
  value: Value;
  onChange: (value: Value) => void;
  errors: UserError[];
  /** Set in a row of inputs, where only a checkbox shows its label. A screen reader still hears the others. */
  unlabelled?: boolean;
}

export interface Form<Values> {
  values: Values;
  errors: UserError[];
  isDirty: boolean;
  field: FieldBinder<Values>;
  set: (values: Partial<Values>) => void;
  setErrors: (errors: UserError[]) => void;
  /** Treats the present values as saved, so that the form is no longer dirty. */
  markSaved: () => void;
  /** Starts again from these values, which count as saved. */
  reset: (values: Values) => void;
  /** After a save, shows what is stored now. What was typed while the save was on its way stays. */
  rebase: (stored: Values) => void;
  /** For a new record. What is empty is left out, so that the server's defaults apply. */
  filled: () => Values;
  /** For an update: only what was changed, and null for what was emptied. */
  changes: () => Partial<Values>;
}

export function errorPath({ field }: UserError): string {
  return (field?.[0] === "input" ? field.slice(1) : (field ?? [])).join(".");
}

export function isErrorAt(error: UserError, path: string): boolean {
  return `${errorPath(error)}.`.startsWith(`${path}.`);
}

/** Binds one member of an object or a list. */
export function bindMember<Value>(
  parent: Pick<Binding<unknown>, "path" | "errors">,
  name: string | number,
  value: Value,
  onChange: (value: Value) => void,
): Binding<Value> {
  const path = `${parent.path}.${name}`;
  return { path, value, onChange, errors: parent.errors.filter((error) => isErrorAt(error, path)) };
}

export type FieldBinder<Values> = <Name extends keyof Values & string>(name: Name) => Binding<Values[Name]>;

/** Binds the members of an object, as a form binds its own. */
export function bindMembers<Values extends object>(parent: Binding<Values>): FieldBinder<Values> {
  const { value: values, onChange } = parent;
  return (name) => bindMember(parent, name, values[name], (value) => onChange({ ...values, [name]: value }));
}

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

const isEmpty = (value: unknown) => value === "" || value === null || isSame(value, []);

function difference(before: object, after: object): Record<string, unknown> {
  const old = new Map<string, unknown>(Object.entries(before));
  const changed = Object.entries(after).filter(([name, value]) => !isSame(value, old.get(name)));
  return Object.fromEntries(changed.map(([name, value]) => [name, value === "" ? null : value]));
}

type Stored<Values> = { [Name in keyof Values]?: Values[Name] | null };

/** Takes from the record the values that `blank` has keys for. Where the record has none, `blank`'s is used. */
export function withDefaults<Values extends object>(blank: Values, record?: NoInfer<Stored<Values>> | null): Values {
  const names = Object.keys(blank) as (keyof Values)[];
  return Object.fromEntries(names.map((name) => [name, record?.[name] ?? blank[name]])) as Values;
}

export function withoutEmpty<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value))) as Values;
}

/**
 * `overrides` gives what is sent for the inputs that another input has switched off. They keep what was typed, so that
 * switching them on again loses nothing.
 */
export function useForm<Values extends object>(
  blank: Values,
  record?: NoInfer<Stored<Values>> | null,
  overrides?: (values: NoInfer<Values>) => Partial<NoInfer<Values>>,
): Form<Values> {
  const [saved, setSaved] = useState(() => withDefaults(blank, record));
  const [values, setValues] = useState(saved);
  const [errors, setErrors] = useState<UserError[]>([]);

  const asSent = (typed: Values): Values => ({ ...typed, ...overrides?.(typed) });

  function set(changed: Partial<Values>) {
    setValues((present) => ({ ...present, ...changed }));
    setErrors((present) => present.filter((error) => !Object.hasOwn(changed, errorPath(error))));
  }

  return {
    values,
    errors,
    set,
    setErrors,
    isDirty: !isSame(saved, values),
    markSaved: () => setSaved(values),
    reset(fresh) {
      setSaved(fresh);
      set(fresh);
    },
    rebase(stored) {
      setSaved(stored);
      setValues((present) => {
        const names = Object.keys(present) as (keyof Values)[];
        const typedSince = names.filter((name) => !isSame(present[name], values[name]));
        return { ...stored, ...Object.fromEntries(typedSince.map((name) => [name, present[name]])) };
      });
    },
    field: (name) => ({
      path: name,
      value: values[name],
      onChange: (value) => set(Object.fromEntries<unknown>([[name, value]]) as Partial<Values>),
      errors: errors.filter((error) => isErrorAt(error, name)),
    }),
    filled: () => withoutEmpty(asSent(values)),
    changes() {
      const changed = difference(asSent(saved), asSent(values));
      // Custom values are updated key by key.
      if (changed.custom && "custom" in saved) changed.custom = difference(saved.custom as object, changed.custom);
      return changed as Partial<Values>;
    },
  };
}
